//! Sums and differences, by merging.

use std::cmp::Ordering;

use super::{Poly, TermList};
use crate::ring::{Element, Ring};
use crate::runtime::{Result, Runtime};

impl<E: Element> Poly<E> {
    pub fn add<R: Ring<Elem = E>>(&self, ring: &R, other: &Self, rt: &Runtime) -> Result<Self> {
        self.merge(ring, other, R::add, rt)
    }

    pub fn sub<R: Ring<Elem = E>>(&self, ring: &R, other: &Self, rt: &Runtime) -> Result<Self> {
        self.merge(ring, other, R::sub, rt)
    }

    fn merge<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        other: &Self,
        combine: impl Fn(&R, &E, &E) -> E,
        rt: &Runtime,
    ) -> Result<Self> {
        let layout = self.layout.join(&other.layout);
        let left = self.monomials_in(layout, rt)?;
        let right = other.monomials_in(layout, rt)?;
        let mut left = left.chunks_exact(layout.words()).zip(self.coefficients()).peekable();
        let mut right = right.chunks_exact(layout.words()).zip(other.coefficients()).peekable();
        let mut result = TermList::with_capacity(layout, self.len() + other.len(), rt)?;
        let zero = E::default();
        loop {
            let side = match (left.peek(), right.peek()) {
                (Some(a), Some(b)) => layout.compare(a.0, b.0),
                (Some(_), None) => Ordering::Greater,
                (None, _) => Ordering::Less,
            };
            let (monomial, sum) = match (left.next_if(|_| side.is_ge()), right.next_if(|_| side.is_le())) {
                (Some((monomial, a)), Some((_, b))) => (monomial, combine(ring, a, b)),
                (Some((monomial, a)), None) => (monomial, a.clone()),
                (None, Some((monomial, b))) => (monomial, combine(ring, &zero, b)),
                (None, None) => return Ok(result.in_order()),
            };
            rt.tick(layout.words() + ring.work(&sum))?;
            if !sum.is_zero() {
                result.push(monomial, sum, rt)?;
            }
        }
    }
}
