//! Polynomials: reading, printing and looking at terms.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{self, answer, entry, handle, need, string, word, words};
use super::handles::{ntp_poly, ntp_ring};
use super::options::{no_settings, ntp_options, settings};
use super::status::ntp_status;
use crate::{Error, Polynomial, Result, Term};

/// Runs the body of an export whose output is a polynomial.
#[inline]
pub fn polynomial(
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
    body: impl FnOnce() -> Result<Polynomial>,
) -> ntp_status {
    handle(out, || body().map(ntp_poly))
}

/// An input array of handles.
///
/// # Safety
/// The contracts for arrays and handles.
pub unsafe fn polynomials(
    handles: *const *const ntp_poly,
    count: usize,
    name: &str,
) -> Result<Vec<Polynomial>> {
    // SAFETY: the caller's promise. An optional reference has the layout of a pointer.
    let handles = unsafe { boundary::array(handles.cast::<Option<&ntp_poly>>(), count, name) }?;
    handles.iter().map(|&handle| Ok(need(handle, name)?.0.clone())).collect()
}

fn term_of(poly: Option<&ntp_poly>, term: usize) -> Result<Term> {
    entry(need(poly, "poly")?.0.term(term), term, "term")
}

/// Reads and expands an expression in the variables of `ring`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_parse(
    ring: Option<&ntp_ring>,
    text: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    polynomial(out, || {
        // SAFETY: the contract for strings.
        let text = unsafe { boundary::text(text, "text") }?;
        Polynomial::parse(&need(ring, "ring")?.0, text, options)
    })
}

/// Reads an expression in the ring of its own variables, over ZZ or, if a fraction occurs, QQ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_read(
    text: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    polynomial(out, || {
        // SAFETY: the contract for strings.
        let text = unsafe { boundary::text(text, "text") }?;
        Polynomial::read(text, options)
    })
}

/// The expanded form, in descending order.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_to_string(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(poly, "poly")?.0.to_text(no_settings()))
}

/// A new handle to the polynomial's ring.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_ring(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<*mut ntp_ring>>,
) -> ntp_status {
    handle(out, || Ok(ntp_ring(need(poly, "poly")?.0.ring().clone())))
}

/// The number of terms.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_length(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(poly, "poly")?.0.len()))
}

/// About how many bytes the terms take. A host with a garbage collector can report that to it.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_bytes(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(poly, "poly")?.0.bytes()))
}

/// 1 if the rings and the polynomials are equal, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_equal(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || Ok((need(a, "a")?.0 == need(b, "b")?.0).into()))
}

/// The coefficient of a term, if it is an integer that fits.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_coefficient(
    poly: Option<&ntp_poly>,
    term: usize,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    answer(out, || {
        let value = term_of(poly, term)?.coefficient.to_rational();
        let integer = value.as_ref().and_then(|value| value.to_integer());
        word(integer.ok_or_else(|| Error::invalid("the coefficient is not an integer: ask for its string"))?)
    })
}

/// The coefficient of a term as text, such as "-3/2" or "a + 1".
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_coefficient_string(
    poly: Option<&ntp_poly>,
    term: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || {
        entry(need(poly, "poly")?.0.coefficient(term, no_settings())?, term, "term")?.to_text(no_settings())
    })
}

/// The exponents of a term, one per variable, if they fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_exponents(
    poly: Option<&ntp_poly>,
    term: usize,
    capacity: usize,
    out: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { words(capacity, out, || Ok(term_of(poly, term)?.exponents)) }
}

/// One exponent of a term, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_exponent_string(
    poly: Option<&ntp_poly>,
    term: usize,
    variable: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(entry(term_of(poly, term)?.exponents.get(variable), variable, "variable")?.to_string()))
}
