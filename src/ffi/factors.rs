//! Factorisations.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, free, handle, need, string, word};
use super::options::{no_settings, ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::status::ntp_status;
use crate::{Factor, Factors, Result};

/// A polynomial as its content, the unit, times powers of primitive parts.
pub struct ntp_factors(pub(super) Factors);

fn factor_of(factors: Option<&ntp_factors>, index: usize) -> Result<&Factor> {
    entry(need(factors, "factors")?.0.factors().get(index), index, "factor")
}

/// The square-free factorisation: one factor for each multiplicity, ascending.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_squarefree(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_factors>>,
) -> ntp_status {
    handle(out, || need(poly, "poly")?.0.squarefree(settings(options)).map(ntp_factors))
}

/// The factorisation into irreducibles, ascending by their terms from the leading one.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_factor(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_factors>>,
) -> ntp_status {
    handle(out, || need(poly, "poly")?.0.factor(settings(options)).map(ntp_factors))
}

/// 1 if `ntp_poly_factor` would find a single factor, and that once, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_is_irreducible(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || need(poly, "poly")?.0.is_irreducible(settings(options)).map(i32::from))
}

/// Frees a factorisation. The polynomials taken from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_free(factors: Option<Box<ntp_factors>>) {
    free(factors);
}

/// The object that the command prints with `--json`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_json(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_json(no_settings()))
}

/// As `ntp_factors_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_json_with(
    factors: Option<&ntp_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_json(settings(options)))
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_string(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_text(no_settings()))
}

/// As `ntp_factors_to_string`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_text(
    factors: Option<&ntp_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_text(settings(options)))
}

/// The unit: a constant, which is not factored. It is 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_unit(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(need(factors, "factors")?.0.unit().clone()))
}

/// The number of factors.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_count(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(factors, "factors")?.0.factors().len()))
}

/// One factor.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_poly(
    factors: Option<&ntp_factors>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(factor_of(factors, index)?.poly.clone()))
}

/// The multiplicity of a factor, if it fits.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_multiplicity(
    factors: Option<&ntp_factors>,
    index: usize,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    answer(out, || word(&factor_of(factors, index)?.multiplicity))
}

/// The multiplicity of a factor, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_multiplicity_string(
    factors: Option<&ntp_factors>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(factor_of(factors, index)?.multiplicity.to_string()))
}
