//! The q-integer linear decomposition.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, free, handle, need, optional_text, string, words};
use super::factors::ntp_factors;
use super::options::{no_settings, ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::status::ntp_status;
use crate::{Error, Qild, QildPart, Result, Ring};

/// The identity p = content * x^monomial * rest * product of part(x^type), where the variables x
/// are all but q and the parameters, in the ring's order.
pub struct ntp_qild(pub(super) Qild);

/// Runs `body` with the name of q and the names of the parameters.
///
/// # Safety
/// The contract for strings.
unsafe fn with_roles<T>(
    q: *const c_char,
    params: *const c_char,
    body: impl FnOnce(&str, &[&str]) -> Result<T>,
) -> Result<T> {
    // SAFETY: the caller's promise.
    let (q, params) = unsafe { (optional_text(q, "q")?, optional_text(params, "params")?) };
    let params = Ring::split_names(params.unwrap_or_default())?;
    body(q.unwrap_or("q"), &params.iter().map(String::as_str).collect::<Vec<_>>())
}

fn part_of(qild: Option<&ntp_qild>, part: usize) -> Result<&QildPart> {
    entry(need(qild, "qild")?.0.parts().get(part), part, "part")
}

/// Decomposes a nonzero polynomial in characteristic 0. `q` is a name that the ring need not have, or
/// null for "q". `params` is names of the ring separated by commas, or null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_qild(
    poly: Option<&ntp_poly>,
    q: *const c_char,
    params: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_qild>>,
) -> ntp_status {
    let decompose = |q: &str, params: &[&str]| need(poly, "poly")?.0.qild(q, params, settings(options));
    // SAFETY: the contract for strings.
    handle(out, || unsafe { with_roles(q, params, decompose) }.map(ntp_qild))
}

/// 1 if every irreducible factor is q-integer linear, else 0, which usually costs far less than
/// the decomposition. The arguments are those of `ntp_poly_qild`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_is_q_integer_linear(
    poly: Option<&ntp_poly>,
    q: *const c_char,
    params: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let test =
        |q: &str, params: &[&str]| need(poly, "poly")?.0.is_q_integer_linear(q, params, settings(options));
    // SAFETY: the contract for strings.
    answer(out, || unsafe { with_roles(q, params, test) }.map(i32::from))
}

/// The same decomposition, with each part split into irreducible factors.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_split(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_qild>>,
) -> ntp_status {
    handle(out, || need(qild, "qild")?.0.split(settings(options)).map(ntp_qild))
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

/// Frees a decomposition. The polynomials taken from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_free(qild: Option<Box<ntp_qild>>) {
    free(qild);
}

/// The object that `newtope qild --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_json(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(qild, "qild")?.0.to_json(no_settings()))
}

/// As `ntp_qild_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_json_with(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(qild, "qild")?.0.to_json(settings(options)))
}

/// The product as an expression, which expands back to the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_string(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(qild, "qild")?.0.to_text(no_settings()))
}

/// As `ntp_qild_to_string`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_text(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(qild, "qild")?.0.to_text(settings(options)))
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
