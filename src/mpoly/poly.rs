//! The sparse polynomial type.

use std::ops::Deref;

use super::TermList;
use crate::monomial::Layout;
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Buffer, ITEMS_PER_TICK, Result, Runtime};

/// A list of terms whose monomials descend strictly. It can be read as that list, but not extended.
#[derive(Debug)]
pub struct Poly<E>(pub(super) TermList<E>);

impl<E> Deref for Poly<E> {
    type Target = TermList<E>;

    #[inline]
    fn deref(&self) -> &TermList<E> {
        &self.0
    }
}

impl<E: Element> Poly<E> {
    pub fn zero(layout: Layout) -> Self {
        Self(TermList::new(layout))
    }

    pub fn into_terms(self) -> TermList<E> {
        self.0
    }

    /// Returns a single term, or zero, in the ring of `layout`.
    pub fn term(layout: Layout, coefficient: E, exponents: &[Integer], rt: &Runtime) -> Result<Self> {
        let mut poly = TermList::new(layout.holding(layout.value_bits(exponents)));
        if !coefficient.is_zero() {
            poly.push_exponents(exponents, coefficient, rt)?;
        }
        Ok(poly.in_order())
    }

    pub fn constant(layout: Layout, value: E, rt: &Runtime) -> Result<Self> {
        Self::term(layout, value, &[], rt)
    }

    pub fn one<R: Ring<Elem = E>>(ring: &R, layout: Layout, rt: &Runtime) -> Result<Self> {
        Self::constant(layout, ring.one(), rt)
    }

    pub fn copy(&self, rt: &Runtime) -> Result<Self> {
        let mut monomials = Buffer::with_capacity(self.monomials.len(), rt)?;
        for run in self.monomials.chunks(ITEMS_PER_TICK) {
            rt.tick(run.len())?;
            monomials.extend_from_slice(run, rt)?;
        }
        TermList::from_parts(self.layout, monomials, Buffer::collect(self.coefficients.iter().cloned(), rt)?)
            .map(Self)
    }

    /// Returns the same monomials with other coefficients. Terms that become zero are dropped.
    pub fn map<F: Element>(&self, mut image: impl FnMut(&E) -> Result<F>, rt: &Runtime) -> Result<Poly<F>> {
        self.map_through(&mut image, rt)
    }

    /// Takes `image` by reference, so that it is compiled once for each pair of types.
    fn map_through<F: Element>(
        &self,
        image: &mut dyn FnMut(&E) -> Result<F>,
        rt: &Runtime,
    ) -> Result<Poly<F>> {
        let mut result = TermList::with_capacity(self.layout, self.len(), rt)?;
        for (monomial, coefficient) in self.terms() {
            rt.tick(monomial.len())?;
            let coefficient = image(coefficient)?;
            if !coefficient.is_zero() {
                result.push(monomial, coefficient, rt)?;
            }
        }
        Ok(Poly(result))
    }

    /// Returns the same monomials with one of `values` for each. Terms that become zero are dropped.
    pub fn with_coefficients<F: Element>(&self, values: &[F], rt: &Runtime) -> Result<Poly<F>> {
        let mut values = values.iter().cloned();
        self.map(|_| Ok(values.next().expect("each term has a value")), rt)
    }

    /// Tells whether this is a constant other than zero.
    pub fn is_constant(&self) -> bool {
        self.len() == 1 && self.monomials.iter().all(|&word| word == 0)
    }

    pub fn is_one<R: Ring<Elem = E>>(&self, ring: &R) -> bool {
        self.is_constant() && ring.is_one(self.leading())
    }

    /// Returns the leading coefficient of a polynomial that is not zero.
    #[inline]
    pub fn leading(&self) -> &E {
        &self.coefficients[0]
    }

    /// Returns the terms whose indices are `wanted`.
    pub fn filter(&self, wanted: impl Fn(usize) -> bool, rt: &Runtime) -> Result<Self> {
        self.select(&Buffer::collect((0..self.len() as u32).filter(|&term| wanted(term as usize)), rt)?, rt)
            .map(Self)
    }
}

/// Equality of polynomials, whatever the widths of their fields.
impl<E: Element> PartialEq for Poly<E> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients[..] == other.coefficients[..]
            && if self.layout == other.layout {
                self.monomials == other.monomials
            } else {
                (0..self.len()).all(|term| self.exponents(term) == other.exponents(term))
            }
    }
}
