//! Factorisations.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, need, string, word};
use super::handles::{ntp_factors, ntp_poly};
use super::options::no_settings;
use super::poly::polynomial;
use super::status::ntp_status;
use crate::{Factor, Result};

fn factor_of(factors: Option<&ntp_factors>, index: usize) -> Result<&Factor> {
    entry(need(factors, "factors")?.0.factors().get(index), index, "factor")
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_string(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(factors, "factors")?.0.to_text(no_settings()))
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

/// The polynomial of the factor at `index`.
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
