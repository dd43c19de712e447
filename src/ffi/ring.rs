//! Rings.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, handle, need, string, text};
use super::handles::ntp_ring;
use super::options::{ntp_options, settings};
use super::status::ntp_status;
use crate::{Order, Ring};

/// A term order, numbered as in FLINT.
#[repr(C)]
pub enum ntp_order {
    /// Lexicographic.
    NTP_LEX = 0,
    /// By total degree, then lexicographic.
    NTP_DEGLEX = 1,
    /// By total degree, then reverse lexicographic.
    NTP_DEGREVLEX = 2,
}

/// The ring of a description such as "ZZ[q,x,y]", "QQ[x]", "GF(7)[x,y] degrevlex" or
/// "GF(2^2, a^2+a+1)[x]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_ring_new(
    spec: *const c_char,
    out: Option<&mut MaybeUninit<*mut ntp_ring>>,
) -> ntp_status {
    // SAFETY: the contract for strings.
    handle(out, || unsafe { text(spec, "spec") }?.parse().map(ntp_ring))
}

/// As `ntp_ring_new`, within the limits of `options`. Proving a large modulus irreducible takes time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_ring_new_with(
    spec: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_ring>>,
) -> ntp_status {
    let options = settings(options);
    // SAFETY: the contract for strings.
    handle(out, || Ring::parse(unsafe { text(spec, "spec") }?, options).map(ntp_ring))
}

/// The description, which `ntp_ring_new` reads.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_to_string(
    ring: Option<&ntp_ring>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(ring, "ring")?.0.to_string()))
}

/// The ring of coefficients: "ZZ", "QQ", "GF(7)", "GF(2^2, a^2 + a + 1)".
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_base(
    ring: Option<&ntp_ring>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(ring, "ring")?.0.base().to_string()))
}

/// The term order.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_order(
    ring: Option<&ntp_ring>,
    out: Option<&mut MaybeUninit<ntp_order>>,
) -> ntp_status {
    answer(out, || {
        Ok(match need(ring, "ring")?.0.order() {
            Order::Lex => ntp_order::NTP_LEX,
            Order::DegLex => ntp_order::NTP_DEGLEX,
            Order::DegRevLex => ntp_order::NTP_DEGREVLEX,
        })
    })
}

/// The number of variables.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_variable_count(
    ring: Option<&ntp_ring>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(ring, "ring")?.0.variables().len()))
}

/// The name of a variable.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_variable(
    ring: Option<&ntp_ring>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || entry(need(ring, "ring")?.0.variables().get(index).cloned(), index, "variable"))
}
