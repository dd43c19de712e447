//! Operations with respect to named variables.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, need, text, word};
use super::handles::ntp_poly;
use super::options::{no_settings, ntp_options, settings};
use super::poly::{polynomial, polynomials};
use super::status::ntp_status;
use crate::{Error, Options, Ring};

/// # Safety
/// The contract for strings.
unsafe fn degree(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    options: &Options,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    answer(out, || {
        // SAFETY: the caller's promise.
        let variable = unsafe { text(variable, "variable") }?;
        let degree = need(poly, "poly")?.0.degree_with(variable, options)?;
        word(&degree.ok_or_else(|| Error::invalid("the zero polynomial has no degree"))?)
    })
}

/// The greatest exponent of a variable, if it fits. The zero polynomial has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_degree(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    // SAFETY: the contract for strings.
    unsafe { degree(poly, variable, no_settings(), out) }
}

/// As `ntp_poly_degree`, within the limits of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_degree_with(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    // SAFETY: the contract for strings.
    unsafe { degree(poly, variable, settings(options), out) }
}

/// Replaces `count` variables, whose names are separated by commas, by `images`, all at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_substitute(
    poly: Option<&ntp_poly>,
    variables: *const c_char,
    count: usize,
    images: *const *const ntp_poly,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    polynomial(out, || {
        // SAFETY: the contracts for strings and arrays.
        let (names, images) =
            unsafe { (text(variables, "variables")?, polynomials(images, count, "images")?) };
        let names = Ring::split_names(names)?;
        if names.len() != count {
            return Err(Error::invalid(format!("there are {count} images for {} variables", names.len())));
        }
        let pairs: Vec<_> = names.iter().map(String::as_str).zip(&images).collect();
        need(poly, "poly")?.0.substitute(&pairs, options)
    })
}

/// The value, as a constant, at a point of `count` constants: one for each variable, in order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_evaluate(
    poly: Option<&ntp_poly>,
    count: usize,
    point: *const *const ntp_poly,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    polynomial(out, || {
        // SAFETY: the contract for arrays.
        let point = unsafe { polynomials(point, count, "point") }?;
        need(poly, "poly")?.0.evaluate(&point, options)
    })
}
