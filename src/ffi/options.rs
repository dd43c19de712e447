//! Options: limits, threads, the method and callbacks.

use std::cell::UnsafeCell;
use std::ffi::{CString, c_char, c_void};
use std::mem::MaybeUninit;
use std::time::Duration;

use super::boundary::{call, free, handle, need, text};
use super::status::ntp_status;
use crate::runtime::{Sink, journal};
use crate::{CancelToken, Error, Options, Progress, Result};

/// The settings of calls. Calls on many threads may share one, but no setter may run meanwhile.
/// `ntp_options_cancel` and `ntp_options_resume` may run at any time, even during a setter.
pub struct ntp_options {
    /// A setter borrows this alone, and never the whole handle, whose token another thread may be using.
    settings: UnsafeCell<Options>,
    token: CancelToken,
}

/// Returns nonzero to stop the call. It must return: no `longjmp`, no exception.
pub type ntp_poll_callback = Option<unsafe extern "C" fn(data: *mut c_void) -> i32>;

/// Learns that `done` of the `total` steps of a stage are done; `total` is 0 if unknown. `stage`
/// lasts until the callback returns, which it must.
pub type ntp_progress_callback =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64, total: u64)>;

/// The settings for a call that takes options. It begins the call, so it forgets the notes and the
/// methods of this thread's last one.
#[inline]
pub fn settings(options: Option<&ntp_options>) -> &Options {
    static DEFAULTS: Options = defaults();
    journal::clear_thread();
    // SAFETY: by the contract no setter runs while a call uses the options.
    options.map_or(&DEFAULTS, |options| unsafe { &*options.settings.get() })
}

/// The settings for a call that takes no options, and so leaves the notes and the methods alone.
#[inline]
pub fn no_settings() -> &'static Options {
    static UNRECORDED: Options = Options::new();
    &UNRECORDED
}

const fn defaults() -> Options {
    let mut options = Options::new();
    // A constant may not drop a value, and the sink that is replaced owns nothing.
    std::mem::forget(std::mem::replace(&mut options.journal, Sink::Thread));
    options
}

/// # Safety
/// `options` is null, or a live handle that no call and no other setter is using.
unsafe fn set(options: *mut ntp_options, change: impl FnOnce(Options) -> Result<Options>) -> ntp_status {
    call(|| {
        // SAFETY: the caller's promise. This reference is shared, as that of `ntp_options_cancel` is.
        let options = need(unsafe { options.as_ref() }, "options")?;
        // SAFETY: the caller's promise leaves only the token to other threads.
        let settings = unsafe { &mut *options.settings.get() };
        *settings = change(settings.clone())?;
        Ok(())
    })
}

/// The defaults: every core for large work, no time limit, and half the machine's memory.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_new(out: Option<&mut MaybeUninit<*mut ntp_options>>) -> ntp_status {
    handle(out, || {
        let token = CancelToken::new();
        Ok(ntp_options { settings: UnsafeCell::new(defaults().cancel_token(token.clone())), token })
    })
}

/// Frees options that no call is using.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_free(options: Option<Box<ntp_options>>) {
    free(options);
}

/// Uses at most this many threads, the caller's included. 0 means one per core.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_threads(options: *mut ntp_options, threads: usize) -> ntp_status {
    // SAFETY: the contract for setters.
    unsafe { set(options, |settings| Ok(settings.threads(threads))) }
}

/// Seeds the random choices, which affect the time alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_seed(options: *mut ntp_options, seed: u64) -> ntp_status {
    // SAFETY: the contract for setters.
    unsafe { set(options, |settings| Ok(settings.seed(seed))) }
}

/// Names the algorithm, as the command's `--method` does. "auto" lets the library choose.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_method(
    options: *mut ntp_options,
    method: *const c_char,
) -> ntp_status {
    // SAFETY: the contracts for setters and strings.
    unsafe { set(options, |settings| Ok(settings.method(text(method, "method")?.parse()?))) }
}

/// Stops each call with `NTP_TIME_LIMIT` after this long. 0 removes the limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_time_limit(options: *mut ntp_options, seconds: f64) -> ntp_status {
    let change = |settings: Options| {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Error::invalid(format!("{seconds} is not a number of seconds")));
        }
        let time_limit = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
        Ok(Options { time_limit, ..settings })
    };
    // SAFETY: the contract for setters.
    unsafe { set(options, change) }
}

/// Bounds the bytes that each call holds at once, with `NTP_MEMORY_LIMIT`. 0 restores the default.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_memory_limit(options: *mut ntp_options, bytes: usize) -> ntp_status {
    // SAFETY: the contract for setters.
    unsafe { set(options, |settings| Ok(Options { memory_limit: bytes.try_into().ok(), ..settings })) }
}

/// Calls `poll(data)` on the calling thread about every 10 ms, and stops with `NTP_INTERRUPTED` if
/// it asks. Null removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_poll(
    options: *mut ntp_options,
    poll: ntp_poll_callback,
    data: *mut c_void,
) -> ntp_status {
    let data = data.expose_provenance();
    let change = |settings: Options| {
        let Some(poll) = poll else { return Ok(Options { poll: None, ..settings }) };
        // SAFETY: the host gave this function and its data to be called like this.
        Ok(settings.poll(move || unsafe { poll(std::ptr::with_exposed_provenance_mut(data)) } != 0))
    };
    // SAFETY: the contract for setters.
    unsafe { set(options, change) }
}

/// Calls `progress` on the calling thread about every 10 ms. Null removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_progress(
    options: *mut ntp_options,
    progress: ntp_progress_callback,
    data: *mut c_void,
) -> ntp_status {
    let data = data.expose_provenance();
    let change = |settings: Options| {
        let Some(progress) = progress else { return Ok(Options { progress: None, ..settings }) };
        Ok(settings.progress(move |Progress { stage, done, total }| {
            let stage = CString::new(stage).unwrap_or_default();
            // SAFETY: the host gave this function and its data to be called like this.
            unsafe { progress(std::ptr::with_exposed_provenance_mut(data), stage.as_ptr(), done, total) }
        }))
    };
    // SAFETY: the contract for setters.
    unsafe { set(options, change) }
}

/// Stops every call that uses `options` with `NTP_CANCELLED`, now and until `ntp_options_resume`.
/// Safe from any thread, and from a signal handler. Null is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_cancel(options: Option<&ntp_options>) {
    if let Some(options) = options {
        options.token.cancel();
    }
}

/// Undoes `ntp_options_cancel`. Null is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_resume(options: Option<&ntp_options>) {
    if let Some(options) = options {
        options.token.reset();
    }
}
