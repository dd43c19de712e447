//! The q-integer linear decomposition.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, handle, need, string, words};
use super::handles::{ntp_factors, ntp_poly, ntp_qild};
use super::options::no_settings;
use super::poly::polynomial;
use super::status::ntp_status;
use crate::{Error, QildPart, Result};

fn part_of(qild: Option<&ntp_qild>, part: usize) -> Result<&QildPart> {
    entry(need(qild, "qild")?.0.parts().get(part), part, "part")
}

/// The factors of a part, in a result of `ntp_qild_split`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_part_factors(
    qild: Option<&ntp_qild>,
    part: usize,
    out: Option<&mut MaybeUninit<*mut ntp_factors>>,
) -> ntp_status {
    let unsplit = || Error::invalid("the decomposition has not been split");
    handle(out, || part_of(qild, part)?.factors().cloned().map(ntp_factors).ok_or_else(unsplit))
}

/// The product as an expression, which expands back to the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_string(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(qild, "qild")?.0.to_text(no_settings()))
}

/// 1 if the rest is 1, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_is_q_integer_linear(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || Ok(need(qild, "qild")?.0.is_q_integer_linear().into()))
}

/// The sign, the rational content and every factor in q and the parameters alone.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_content(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(need(qild, "qild")?.0.content().clone()))
}

/// The product of the factors that are not q-integer linear.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_rest(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(need(qild, "qild")?.0.rest().clone()))
}

/// The number of variables x, which is the length of the monomial and of each type.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_dimension(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(qild, "qild")?.0.variables().len()))
}

/// The name of one of the variables x.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_axis(
    qild: Option<&ntp_qild>,
    axis: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || entry(need(qild, "qild")?.0.variables().get(axis).cloned(), axis, "axis"))
}

/// The name of the parts' own variable: "z", unless the ring has that name.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_variable(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(qild, "qild")?.0.variable().to_owned()))
}

/// The exponents of the monomial factor, if they fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_qild_monomial(
    qild: Option<&ntp_qild>,
    capacity: usize,
    out: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { words(capacity, out, || Ok(need(qild, "qild")?.0.monomial().to_vec())) }
}

/// One exponent of the monomial factor, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_monomial_string(
    qild: Option<&ntp_qild>,
    axis: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(entry(need(qild, "qild")?.0.monomial().get(axis), axis, "axis")?.to_string()))
}

/// The number of parts. They are sorted by type.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_part_count(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(qild, "qild")?.0.parts().len()))
}

/// The polynomial of a part, in the ring of q, the parameters and then `ntp_qild_variable`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_part(
    qild: Option<&ntp_qild>,
    part: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(part_of(qild, part)?.poly().clone()))
}

/// The type of a part, if its entries fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_qild_type(
    qild: Option<&ntp_qild>,
    part: usize,
    capacity: usize,
    out: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { words(capacity, out, || Ok(part_of(qild, part)?.direction().to_vec())) }
}

/// One entry of the type of a part, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_type_string(
    qild: Option<&ntp_qild>,
    part: usize,
    axis: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(entry(part_of(qild, part)?.direction().get(axis), axis, "axis")?.to_string()))
}
