//! Factorisation over the algebraic closure.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, free, handle, need, string};
use super::matrix::ntp_matrix;
use super::options::{no_settings, ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::status::ntp_status;
use crate::{AbsoluteFactor, AbsoluteFactors, Result};

/// A polynomial as a unit times classes of conjugate factors. A class stands for its polynomial at
/// every root of its minimal polynomial. Their ring has the generator as a last variable, and QQ in
/// place of ZZ.
pub struct ntp_absolute_factors(AbsoluteFactors);

fn class_of(factors: Option<&ntp_absolute_factors>, index: usize) -> Result<&AbsoluteFactor> {
    entry(need(factors, "factors")?.0.factors().get(index), index, "factor")
}

/// One class for each factor of `ntp_poly_factor`, over a field of least degree.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_absolute_factor(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_absolute_factors>>,
) -> ntp_status {
    handle(out, || need(poly, "poly")?.0.absolute_factor(settings(options)).map(ntp_absolute_factors))
}

/// 1 if it is irreducible over the algebraic closure, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_is_absolutely_irreducible(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || need(poly, "poly")?.0.is_absolutely_irreducible(settings(options)).map(i32::from))
}

/// Frees a factorisation. The polynomials taken from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_free(factors: Option<Box<ntp_absolute_factors>>) {
    free(factors);
}

/// The object that `newtope absfactor --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_json(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_json(no_settings()))
}

/// As `ntp_absolute_factors_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_json_with(
    factors: Option<&ntp_absolute_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_json(settings(options)))
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_text(
    factors: Option<&ntp_absolute_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_text(settings(options)))
}

/// The name of the generator.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_generator(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(factors, "factors")?.0.generator().into()))
}

/// The unit: a constant, which is 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_unit(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(need(factors, "factors")?.0.unit().clone()))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_count(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(factors, "factors")?.0.factors().len()))
}

/// The polynomial of a class.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_poly(
    factors: Option<&ntp_absolute_factors>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(class_of(factors, index)?.poly.clone()))
}

/// Its monic minimal polynomial, which for one conjugate is the generator.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_minpoly(
    factors: Option<&ntp_absolute_factors>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(class_of(factors, index)?.minpoly.clone()))
}

/// A row for each class: the multiplicity, and the number of conjugates.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_shape(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let classes = need(factors, "factors")?.0.factors().iter();
        Ok(ntp_matrix::new(
            2,
            classes.map(|class| vec![class.multiplicity.clone(), class.conjugates.clone()]),
        ))
    })
}
