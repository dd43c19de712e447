//! Difference and q-difference equations, and the dispersion.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, handle, need, optional_text, string, text};
use super::handles::{ntp_poly, ntp_recurrence};
use super::options::{ntp_options, settings};
use super::poly::polynomials;
use super::status::ntp_status;
use crate::{Fraction, Recurrence, Result};

/// # Safety
/// The contract for strings.
unsafe fn name_of_q<'a>(q: *const c_char) -> Result<Option<&'a str>> {
    // SAFETY: the caller's promise.
    Ok(unsafe { optional_text(q, "q") }?.filter(|name| !name.is_empty()))
}

/// Reads an equation such as "(n+3)*u(n+1) - n*u(n) = 1/(n+1)" or "y(q*x) = (1-x)*y(x)", or a system
/// such as `Y(x+1) = [[0, 1], [x, 1/x]]*Y(x) + [1, 0]`. Its results are over ZZ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_recurrence_parse(
    equation: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_recurrence>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        // SAFETY: the contract for strings.
        let equation = unsafe { text(equation, "equation") }?;
        Recurrence::parse(equation, options).map(ntp_recurrence)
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
    let options = settings(options);
    handle(out, || {
        // SAFETY: the contracts for arrays and strings.
        let (coefficients, variable, q) = unsafe {
            (polynomials(coefficients, count, "coefficients")?, text(variable, "variable")?, name_of_q(q)?)
        };
        Recurrence::scalar(&coefficients, &need(right, "right")?.0, variable, q, options).map(ntp_recurrence)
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
    let options = settings(options);
    handle(out, || {
        let width = size.saturating_add(1);
        let count = size.saturating_mul(size.saturating_add(1));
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
        Recurrence::system(&matrix, &right, variable, q, options).map(ntp_recurrence)
    })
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
