//! Polynomials whose exponents may be negative.

use super::{Arithmetic, Poly, PowerMethod, ProductMethod};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Request, Result, Runtime};

/// A polynomial over a monomial, in lowest terms.
#[derive(Debug)]
pub struct Laurent<E> {
    numerator: Poly<E>,
    /// The exponents of the monomial, or nothing if it is 1.
    denominator: Vec<Integer>,
}

impl<E> From<Poly<E>> for Laurent<E> {
    fn from(numerator: Poly<E>) -> Self {
        Self { numerator, denominator: Vec::new() }
    }
}

impl<E: Element> PartialEq for Laurent<E> {
    fn eq(&self, other: &Self) -> bool {
        self.denominator == other.denominator && self.numerator == other.numerator
    }
}

impl<E: Element> Laurent<E> {
    /// `poly` times the monomial with these exponents, of any sign.
    pub fn new(poly: Poly<E>, exponents: &[Integer], rt: &Runtime) -> Result<Self> {
        if poly.is_zero() || !exponents.iter().any(Integer::is_negative) {
            return Ok(poly.shifted(exponents, rt)?.into());
        }
        let least = poly.exponent_range(rt)?.0;
        let mut denominator: Vec<_> =
            least.iter().zip(exponents).map(|(l, e)| (-&(l + e)).max(Integer::ZERO)).collect();
        let shift: Vec<_> = exponents.iter().zip(&denominator).map(|(e, d)| e + d).collect();
        if denominator.iter().all(Integer::is_zero) {
            denominator.clear();
        }
        Ok(Self { numerator: poly.shifted(&shift, rt)?, denominator })
    }

    pub fn numerator(&self) -> &Poly<E> {
        &self.numerator
    }

    pub fn into_numerator(self) -> Poly<E> {
        self.numerator
    }

    /// Returns the exponents of the monomial that the numerator is multiplied by: none of them positive.
    pub fn offset(&self) -> Vec<Integer> {
        let exponent = |variable| self.denominator.get(variable).map_or(Integer::ZERO, |d| -d);
        (0..self.numerator.variables()).map(exponent).collect()
    }

    /// Returns the first variable that has a negative exponent.
    pub fn inverted_variable(&self) -> Option<usize> {
        self.denominator.iter().position(|exponent| !exponent.is_zero())
    }

    #[inline]
    pub fn exponent(&self, term: usize, variable: usize) -> Integer {
        let exponent = self.numerator.layout.exponent(self.numerator.monomial(term), variable);
        if let Some(below) = self.denominator.get(variable) { &exponent - below } else { exponent }
    }

    /// The greatest sum of the exponents of a term. The zero polynomial has none.
    pub fn total_degree(&self, rt: &Runtime) -> Result<Option<Integer>> {
        let layout = &self.numerator.layout;
        // A graded order puts a term of the greatest total degree first.
        let candidates = if layout.is_graded() { 1 } else { usize::MAX };
        let mut greatest = None;
        for (monomial, _) in self.numerator.terms().take(candidates) {
            rt.tick(layout.fields() + layout.words())?;
            let exponents = (0..layout.variables()).map(|variable| layout.exponent(monomial, variable));
            greatest = greatest.max(Some(exponents.fold(Integer::ZERO, |sum, exponent| &sum + &exponent)));
        }
        Ok(greatest.map(|degree| &degree - &self.denominator.iter().sum::<Integer>()))
    }

    /// Applies to the numerator a function that keeps its monomials.
    pub fn map<F>(&self, image: impl FnOnce(&Poly<E>) -> Result<Poly<F>>) -> Result<Laurent<F>> {
        Ok(Laurent { numerator: image(&self.numerator)?, denominator: self.denominator.clone() })
    }

    /// Applies a sum or a difference to the numerators over a common denominator.
    pub fn combine(
        &self,
        other: &Self,
        operation: impl FnOnce(&Poly<E>, &Poly<E>) -> Result<Poly<E>>,
        rt: &Runtime,
    ) -> Result<Self> {
        if self.denominator.is_empty() && other.denominator.is_empty() {
            return Ok(operation(&self.numerator, &other.numerator)?.into());
        }
        let common = pairwise(&self.offset(), &other.offset(), |a, b| a.min(b).clone());
        let lift =
            |f: &Self| f.numerator.copy(rt)?.shifted(&pairwise(&f.offset(), &common, |a, b| a - b), rt);
        Self::new(operation(&lift(self)?, &lift(other)?)?, &common, rt)
    }

    pub fn mul<R: Arithmetic<Elem = E>>(
        &self,
        ring: &R,
        other: &Self,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Self> {
        let product = ring.product(&self.numerator, &other.numerator, method, rt)?;
        if self.denominator.is_empty() && other.denominator.is_empty() {
            return Ok(product.into());
        }
        Self::new(product, &pairwise(&self.offset(), &other.offset(), |a, b| a + b), rt)
    }

    /// Returns the quotient, if it is a Laurent polynomial.
    pub fn divide<R: Arithmetic<Elem = E>>(
        &self,
        ring: &R,
        other: &Self,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        let (divisor, monomial) = other.numerator.copy(rt)?.without_monomial(rt)?;
        let below = pairwise(&other.offset(), &monomial, |a, b| a + b);
        let quotient = ring.quotient(&self.numerator, &divisor, method, rt)?;
        quotient.map(|q| Self::new(q, &pairwise(&self.offset(), &below, |a, b| a - b), rt)).transpose()
    }

    /// Returns a power with an exponent that is not negative.
    pub fn pow<R: Arithmetic<Elem = E>>(
        &self,
        ring: &R,
        exponent: &Integer,
        method: Request<PowerMethod>,
        rt: &Runtime,
    ) -> Result<Self> {
        let scale = |d: &Integer| Integers.mul_checked(&-d, exponent, rt);
        let offset = self.denominator.iter().map(scale).collect::<Result<Vec<_>>>()?;
        Self::new(ring.power(&self.numerator, exponent, method, rt)?, &offset, rt)
    }
}

fn pairwise(a: &[Integer], b: &[Integer], operation: impl Fn(&Integer, &Integer) -> Integer) -> Vec<Integer> {
    a.iter().zip(b).map(|(a, b)| operation(a, b)).collect()
}
