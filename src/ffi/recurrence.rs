//! Difference and q-difference equations, and the dispersion.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, free, handle, need, optional_text, string, text};
use super::matrix::ntp_matrix;
use super::options::{ntp_options, settings};
use super::poly::{ntp_poly, polynomials};
use super::status::ntp_status;
use crate::{Fraction, Recurrence, Result};

/// A linear equation for y under the shift s, which takes x to x + 1 or to q x. All variables but x
/// are generic parameters.
pub struct ntp_recurrence(pub(super) Recurrence);

/// # Safety
/// The contract for strings.
unsafe fn name_of_q<'a>(q: *const c_char) -> Result<Option<&'a str>> {
    // SAFETY: the caller's promise.
    Ok(unsafe { optional_text(q, "q") }?.filter(|name| !name.is_empty()))
}

/// One row of every h >= 0, ascending, for which nonzero `f` and `g` at x + h have a common factor in
/// x. Unless `q` is null or empty that is at q^h x, and the factor x does not count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_dispersion_set(
    f: Option<&ntp_poly>,
    g: Option<&ntp_poly>,
    variable: *const c_char,
    q: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contract for strings.
        let (variable, q) = unsafe { (text(variable, "variable")?, name_of_q(q)?) };
        let shifts = need(f, "f")?.0.dispersion_set(&need(g, "g")?.0, variable, q, settings(options))?;
        Ok(ntp_matrix::new(shifts.len(), [shifts]))
    })
}

/// Reads an equation such as "(n+3)*u(n+1) - n*u(n) = 1/(n+1)" or "y(q*x) = (1-x)*y(x)", or a system
/// such as `Y(x+1) = [[0, 1], [x, 1/x]]*Y(x) + [1, 0]`. Its results are over ZZ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_recurrence_parse(
    equation: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_recurrence>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contract for strings.
        let equation = unsafe { text(equation, "equation") }?;
        Recurrence::parse(equation, settings(options)).map(ntp_recurrence)
    })
}

/// The equation whose left side has `count` coefficients, of y, s(y), s(s(y)), ... It is a
/// q-difference equation unless `q` is null or empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_recurrence_scalar(
    count: usize,
    coefficients: *const *const ntp_poly,
    right: Option<&ntp_poly>,
    variable: *const c_char,
    q: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_recurrence>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contracts for arrays and strings.
        let (coefficients, variable, q) = unsafe {
            (polynomials(coefficients, count, "coefficients")?, text(variable, "variable")?, name_of_q(q)?)
        };
        Recurrence::scalar(&coefficients, &need(right, "right")?.0, variable, q, settings(options))
            .map(ntp_recurrence)
    })
}

/// The system s(Y) = A Y + G of this size. Both arrays have size * (size + 1) entries: each row of A,
/// followed by its entry of G.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_recurrence_system(
    size: usize,
    numerators: *const *const ntp_poly,
    denominators: *const *const ntp_poly,
    variable: *const c_char,
    q: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_recurrence>>,
) -> ntp_status {
    handle(out, || {
        let (width, count) = (size.saturating_add(1), size.saturating_mul(size.saturating_add(1)));
        // SAFETY: the contract for arrays.
        let (above, below) = unsafe {
            (polynomials(numerators, count, "numerators")?, polynomials(denominators, count, "denominators")?)
        };
        // SAFETY: the contract for strings.
        let (variable, q) = unsafe { (text(variable, "variable")?, name_of_q(q)?) };
        let entries: Vec<_> =
            above.into_iter().zip(below).map(|(above, below)| Fraction::new(above, below)).collect();
        let (matrix, right): (Vec<_>, Vec<_>) =
            entries.chunks(width).map(|row| (row[..size].to_vec(), row[size].clone())).unzip();
        Recurrence::system(&matrix, &right, variable, q, settings(options)).map(ntp_recurrence)
    })
}

/// Frees an equation. Its results stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_free(recurrence: Option<Box<ntp_recurrence>>) {
    free(recurrence);
}

/// The name of x.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_variable(
    recurrence: Option<&ntp_recurrence>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(recurrence, "recurrence")?.0.variable().into()))
}

/// The name of q, which is empty for a difference equation.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_q(
    recurrence: Option<&ntp_recurrence>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(recurrence, "recurrence")?.0.q().unwrap_or_default().into()))
}

/// 1 if it was given with a matrix, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_is_system(
    recurrence: Option<&ntp_recurrence>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || Ok(need(recurrence, "recurrence")?.0.is_system().into()))
}
