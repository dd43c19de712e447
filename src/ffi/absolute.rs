//! Factorisation over the algebraic closure.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, handle, need, string};
use super::handles::{ntp_absolute_factors, ntp_poly};
use super::matrix::ntp_matrix;
use super::poly::polynomial;
use super::status::ntp_status;
use crate::{AbsoluteFactor, Result};

fn class_of(factors: Option<&ntp_absolute_factors>, index: usize) -> Result<&AbsoluteFactor> {
    entry(need(factors, "factors")?.0.factors().get(index), index, "factor")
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

/// The monic minimal polynomial of a class. For a class of one conjugate it is the generator.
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
