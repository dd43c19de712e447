//! The quotients in equations and in their solutions.

use super::{Polynomial, Term};
use crate::ring::Integer;
use crate::runtime::Result;
use crate::text::Text;

/// A quotient of two polynomials of one ring.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fraction {
    /// The numerator. In a result it has integer coefficients and is prime to the denominator.
    pub numerator: Polynomial,
    /// The denominator. In a result it has a positive leading coefficient.
    pub denominator: Polynomial,
}

impl Fraction {
    /// The quotient, as it is given.
    pub fn new(numerator: Polynomial, denominator: Polynomial) -> Self {
        Self { numerator, denominator }
    }

    pub(super) fn write(&self, text: &mut Text) -> Result<()> {
        let names = self.numerator.ring().variables();
        let is_whole = self.denominator.is_one();
        let part = |poly: &Polynomial, is_bare: bool, text: &mut Text| {
            text.push(if is_bare { "" } else { "(" })?;
            poly.write_with(names, text)?;
            text.push(if is_bare { "" } else { ")" })
        };
        part(&self.numerator, is_whole || self.numerator.len() == 1, text)?;
        if is_whole {
            return Ok(());
        }
        text.push("/")?;
        let is_power = |term: Term| {
            let factors = term.exponents.iter().filter(|exponent| !exponent.is_zero()).count();
            factors + usize::from(term.coefficient.to_rational() != Some(Integer::ONE.into())) == 1
        };
        part(&self.denominator, self.denominator.len() == 1 && self.denominator.terms().all(is_power), text)
    }
}
