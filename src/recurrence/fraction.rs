//! Quotients of polynomials over ZZ.

use super::{Poly, gcd, mul, over};
use crate::mpoly::{Arithmetic, Laurent, TermList};
use crate::ring::{Integer, Integers, Rational, Ring};
use crate::runtime::{Error, Request, Result, Runtime};

/// A quotient in lowest terms, whose denominator has a positive leading coefficient.
#[derive(PartialEq)]
pub struct Fraction {
    pub numerator: Poly,
    pub denominator: Poly,
}

impl Fraction {
    pub fn new(numerator: Poly, denominator: Poly, rt: &Runtime) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        if denominator.is_one(&Integers) {
            return Ok(Self { numerator, denominator });
        }
        let common = gcd(&numerator, &denominator, rt)?.scaled(
            &Integers,
            &Integers.unit_part(denominator.leading()),
            rt,
        )?;
        Ok(Self { numerator: over(&numerator, &common, rt)?, denominator: over(&denominator, &common, rt)? })
    }

    pub fn whole(numerator: Poly, rt: &Runtime) -> Result<Self> {
        Ok(Self { denominator: Poly::one(&Integers, numerator.layout(), rt)?, numerator })
    }

    /// The fraction `scale * poly`.
    pub fn of_laurent(scale: &Rational, poly: &Laurent<Integer>, rt: &Runtime) -> Result<Self> {
        let offset = poly.offset();
        let layout = poly.numerator().layout();
        let [up, down] = [1, -1]
            .map(|sign| offset.iter().map(|e| (e * &sign.into()).max(Integer::ZERO)).collect::<Vec<_>>());
        let numerator =
            poly.numerator().copy(rt)?.scaled(&Integers, scale.numerator(), rt)?.shifted(&up, rt)?;
        Self::new(numerator, Poly::term(layout, scale.denominator().clone(), &down, rt)?, rt)
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn negated(self, rt: &Runtime) -> Result<Self> {
        Ok(Self { numerator: self.numerator.negated(&Integers, rt)?, ..self })
    }

    pub fn mul(&self, other: &Self, rt: &Runtime) -> Result<Self> {
        Self::new(
            mul(&self.numerator, &other.numerator, rt)?,
            mul(&self.denominator, &other.denominator, rt)?,
            rt,
        )
    }

    pub fn pow(&self, exponent: &Integer, rt: &Runtime) -> Result<Self> {
        let [top, bottom] = [&self.numerator, &self.denominator]
            .map(|poly| Integers.power(poly, &exponent.abs(), Request::AUTO, rt));
        if exponent.is_negative() {
            Self::new(bottom?, top?, rt)
        } else {
            Ok(Self { numerator: top?, denominator: bottom? })
        }
    }

    /// The sum of one or more terms.
    pub fn sum(terms: &[Self], rt: &Runtime) -> Result<Self> {
        let (denominator, numerators) = Self::cleared(terms.iter(), rt)?;
        let mut sum = TermList::new(denominator.layout());
        numerators.into_iter().try_for_each(|numerator| sum.append(numerator.into_terms(), rt))?;
        Self::new(sum.sorted(&Integers, rt)?, denominator, rt)
    }

    /// The least common denominator of one or more fractions, and their numerators over it.
    pub fn cleared<'a>(
        fractions: impl Iterator<Item = &'a Self> + Clone,
        rt: &Runtime,
    ) -> Result<(Poly, Vec<Poly>)> {
        let mut denominators = fractions.clone().map(|fraction| &fraction.denominator);
        let mut common = denominators.next().expect("there is a fraction").copy(rt)?;
        for denominator in denominators.filter(|denominator| !denominator.is_one(&Integers)) {
            common = mul(&common, &over(denominator, &gcd(&common, denominator, rt)?, rt)?, rt)?;
        }
        let numerator =
            |fraction: &Self| mul(&fraction.numerator, &over(&common, &fraction.denominator, rt)?, rt);
        let numerators = fractions.map(numerator).collect::<Result<_>>()?;
        Ok((common, numerators))
    }
}
