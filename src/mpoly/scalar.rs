//! A polynomial and one coefficient or one monomial: scaling, content and shifts.

use super::{Poly, TermList};
use crate::monomial::Layout;
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Result, Runtime};

/// These keep the order of the terms.
impl<E: Element> TermList<E> {
    /// Replaces each coefficient by an image that is not zero.
    fn updated<R: Ring<Elem = E>>(
        mut self,
        ring: &R,
        image: impl Fn(&E) -> Result<E>,
        rt: &Runtime,
    ) -> Result<Self> {
        for coefficient in self.coefficients.iter_mut() {
            rt.tick(ring.work(coefficient))?;
            *coefficient = image(coefficient)?;
        }
        Ok(self)
    }

    pub fn negated<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Self> {
        self.updated(ring, |c| Ok(ring.neg(c)), rt)
    }

    /// Multiplies by a monomial. Its exponents may be negative as far as the result's are not.
    pub fn shifted(mut self, exponents: &[Integer], rt: &Runtime) -> Result<Self> {
        if self.is_zero() || exponents.iter().all(Integer::is_zero) {
            return Ok(self);
        }
        let up: Vec<_> = exponents.iter().map(|e| e.clone().max(Integer::ZERO)).collect();
        let down: Vec<_> = up.iter().zip(exponents).map(|(up, e)| up - e).collect();
        self.widen(self.layout.value_bits(&up), rt)?;
        let mut ceiling = self.bounds(rt)?.1;
        Layout::multiply(&mut ceiling, &self.layout.pack(&up));
        self.widen(self.layout.field_bits(&ceiling), rt)?;
        let mut step = self.layout.pack(&up);
        Layout::divide(&mut step, &self.layout.pack(&down));
        for monomial in self.monomials.chunks_exact_mut(step.len()) {
            rt.tick(step.len())?;
            Layout::multiply(monomial, &step);
        }
        Ok(self)
    }
}

impl<E: Element> Poly<E> {
    pub fn negated<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Self> {
        self.0.negated(ring, rt).map(Self)
    }

    /// Multiplies by a monomial, as [`TermList::shifted`] does.
    pub fn shifted(self, exponents: &[Integer], rt: &Runtime) -> Result<Self> {
        self.0.shifted(exponents, rt).map(Self)
    }

    pub fn scaled<R: Ring<Elem = E>>(self, ring: &R, scale: &E, rt: &Runtime) -> Result<Self> {
        match scale {
            _ if scale.is_zero() => Ok(Self::zero(self.layout)),
            _ if ring.is_one(scale) => Ok(self),
            _ if ring.is_one(&ring.neg(scale)) => self.negated(ring, rt),
            _ => self.0.updated(ring, |c| ring.mul_checked(c, scale, rt), rt).map(Self),
        }
    }

    /// Divides by an element that divides every coefficient.
    pub fn unscaled<R: Ring<Elem = E>>(self, ring: &R, scale: &E, rt: &Runtime) -> Result<Self> {
        match ring.divide(&ring.one(), scale) {
            Some(inverse) => self.scaled(ring, &inverse, rt),
            None => self.0.updated(ring, |c| Ok(ring.divide_exactly(c, scale)), rt).map(Self),
        }
    }

    /// Returns the value at (1, ..., 1).
    pub fn value_at_one<R: Ring<Elem = E>>(&self, ring: &R, rt: &Runtime) -> Result<E> {
        self.coefficients.iter().try_fold(E::default(), |sum, c| {
            rt.tick(ring.work(c).max(ring.work(&sum)))?;
            Ok(ring.add(&sum, c))
        })
    }

    /// Returns the GCD of the coefficients, times the unit that leaves a normalised leading coefficient:
    /// the signed content over ZZ, the leading coefficient over a field, and 0 for zero.
    pub fn content<R: Ring<Elem = E>>(&self, ring: &R, rt: &Runtime) -> Result<E> {
        let Some(mut gcd) = self.coefficients.last().cloned() else { return Ok(E::default()) };
        for coefficient in self.coefficients() {
            rt.tick(ring.work(coefficient))?;
            gcd = ring.gcd(&gcd, coefficient);
            if ring.is_one(&gcd) {
                break;
            }
        }
        Ok(ring.mul(&gcd, &ring.unit_part(self.leading())))
    }

    /// Returns the polynomial over its [content](Self::content).
    pub fn primitive<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Self> {
        let content = self.content(ring, rt)?;
        if self.is_zero() { Ok(self) } else { self.unscaled(ring, &content, rt) }
    }

    /// Returns the associate whose leading coefficient is positive over ZZ, and 1 over a field.
    pub fn normalised<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Self> {
        match self.coefficients.first().map(|leading| ring.unit_part(leading)) {
            Some(unit) => self.unscaled(ring, &unit, rt),
            None => Ok(self),
        }
    }

    /// Splits off the greatest monomial factor, and returns its exponents.
    pub fn without_monomial(self, rt: &Runtime) -> Result<(Self, Vec<Integer>)> {
        let least = self.exponent_range(rt)?.0;
        let inverse: Vec<_> = least.iter().map(|e| -e).collect();
        Ok((self.shifted(&inverse, rt)?, least))
    }
}
