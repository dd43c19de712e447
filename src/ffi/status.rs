//! Statuses, and each thread's last message.

use std::cell::Cell;
use std::ffi::{CString, c_char};

use super::boundary::call;
use super::options::{ntp_options, settings};
use crate::runtime::{Runtime, journal};
use crate::{Error, ErrorKind};

/// The outcome of a call. Later releases may add values.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ntp_status {
    /// Success.
    NTP_OK = 0,
    /// An argument is null, out of range, or outside the operation's domain.
    NTP_INVALID_ARGUMENT = 1,
    /// The text is not a polynomial of the ring, or not a ring.
    NTP_PARSE_ERROR = 2,
    /// The polynomials belong to different rings.
    NTP_RING_MISMATCH = 3,
    /// The divisor is zero.
    NTP_DIVISION_BY_ZERO = 4,
    /// The divisor does not divide.
    NTP_INEXACT_DIVISION = 5,
    /// The characteristic of a finite field is not prime.
    NTP_COMPOSITE_CHARACTERISTIC = 6,
    /// `ntp_options_cancel` was called.
    NTP_CANCELLED = 7,
    /// The poll callback asked to stop.
    NTP_INTERRUPTED = 8,
    /// The time limit passed.
    NTP_TIME_LIMIT = 9,
    /// The work does not fit the memory budget.
    NTP_MEMORY_LIMIT = 10,
    /// Something is past a fixed limit, or does not fit the type that it was asked for in.
    NTP_SIZE_LIMIT = 11,
    /// The method that was asked for by name cannot decide this input.
    NTP_UNDECIDED = 12,
    /// A bug in the library, which stays usable.
    NTP_INTERNAL_ERROR = 13,
    /// The modulus of an extension field is not irreducible.
    NTP_REDUCIBLE_MODULUS = 14,
    /// The polynomial is not a square.
    NTP_NOT_A_SQUARE = 15,
}

/// Longer messages are cut.
const MESSAGE_BYTES: usize = 1024;

thread_local! {
    // An array needs no destructor, which could outlive the library's code.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// Keeps the message of `error` for this thread, and returns its status.
#[cold]
pub fn record(error: &Error) -> ntp_status {
    let text = error.to_string().replace('\0', "\\0");
    let mut message = [0; MESSAGE_BYTES];
    let end = (0..MESSAGE_BYTES).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    message[..end].copy_from_slice(&text.as_bytes()[..end]);
    MESSAGE.set(message);
    match error.kind() {
        ErrorKind::InvalidArgument => ntp_status::NTP_INVALID_ARGUMENT,
        ErrorKind::Parse => ntp_status::NTP_PARSE_ERROR,
        ErrorKind::RingMismatch => ntp_status::NTP_RING_MISMATCH,
        ErrorKind::DivisionByZero => ntp_status::NTP_DIVISION_BY_ZERO,
        ErrorKind::InexactDivision => ntp_status::NTP_INEXACT_DIVISION,
        ErrorKind::CompositeCharacteristic => ntp_status::NTP_COMPOSITE_CHARACTERISTIC,
        ErrorKind::ReducibleModulus => ntp_status::NTP_REDUCIBLE_MODULUS,
        ErrorKind::NotASquare => ntp_status::NTP_NOT_A_SQUARE,
        ErrorKind::Cancelled => ntp_status::NTP_CANCELLED,
        ErrorKind::Interrupted => ntp_status::NTP_INTERRUPTED,
        ErrorKind::TimeLimit => ntp_status::NTP_TIME_LIMIT,
        ErrorKind::MemoryLimit => ntp_status::NTP_MEMORY_LIMIT,
        ErrorKind::SizeLimit => ntp_status::NTP_SIZE_LIMIT,
        ErrorKind::Undecided => ntp_status::NTP_UNDECIDED,
        ErrorKind::Internal => ntp_status::NTP_INTERNAL_ERROR,
    }
}

/// The message of this thread's last failure, or "". Never null. The next failure overwrites it.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// The notes of this thread's last call that takes options, a line each, or "". A note is for the user,
/// on something that may not be what was meant. Never null. The next such call overwrites it.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_last_notes() -> *const c_char {
    journal::thread_notes()
}

/// The methods that this thread's last call that takes options ran, between commas, such as "zippel".
/// It is "" if the input needed none. Never null. The next such call overwrites it.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_last_methods() -> *const c_char {
    journal::thread_methods()
}

/// The library's version, such as "0.1.0". Not to be freed.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Frees a string that the library returned through a `char **`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_string_free(string: *mut c_char) {
    if !string.is_null() {
        // SAFETY: by the contract it came from `CString::into_raw`, and is freed once.
        drop(unsafe { CString::from_raw(string) });
    }
}

/// Returns `string`, or "" for null. A host that holds pointers as integers, as Maple does, declares
/// this to take an integer and return a string, and so reads what a `char **` gave it.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_string_view(string: *const c_char) -> *const c_char {
    if string.is_null() { c"".as_ptr() } else { string }
}

/// Panics on purpose, on as many threads as `options` allows, and so returns `NTP_INTERNAL_ERROR`.
/// It lets a host test how it handles a bug in the library.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_provoke_panic(options: Option<&ntp_options>) -> ntp_status {
    let options = settings(options);
    let provoke = |_, _: &Runtime| -> crate::Result<()> { panic!("provoked by ntp_provoke_panic") };
    call(|| Runtime::run(options, |rt| rt.map(rt.threads(), provoke)).map(drop))
}
