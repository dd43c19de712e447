//! A sum as it is read: terms are packed as they come and sorted once, at the end.

use crate::monomial::Layout;
use crate::mpoly::{Laurent, TermList};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Result, Runtime};

pub struct Sum<E> {
    terms: TermList<E>,
    /// Added to every exponent of `terms`, so that none is negative. It at least doubles whenever
    /// it changes, which keeps the rewriting of earlier terms cheap.
    bias: Integer,
    /// Whether the sum is the negative of `terms`.
    negated: bool,
}

impl<E: Element> Sum<E> {
    pub fn new(layout: Layout) -> Self {
        Self { terms: TermList::new(layout), bias: Integer::ZERO, negated: false }
    }

    /// Adds `coefficient` times a product of powers, in which a variable may recur.
    #[inline]
    pub fn add_term<R: Ring<Elem = E>>(
        &mut self,
        ring: &R,
        coefficient: E,
        powers: &[(usize, Integer)],
        rt: &Runtime,
    ) -> Result<()> {
        if coefficient.is_zero() {
            return Ok(());
        }
        let coefficient = if self.negated { ring.neg(&coefficient) } else { coefficient };
        let layout = self.terms.layout();
        rt.tick(layout.words())?;
        let mut monomial = layout.one();
        if self.bias.is_zero() && layout.is_narrow() && pack(&layout, powers, &mut monomial).is_some() {
            return self.terms.push(&monomial, coefficient, rt);
        }
        let mut exponents = exponents_of(powers, layout.variables());
        self.make_room(&exponents, rt)?;
        exponents.iter_mut().for_each(|exponent| *exponent = &*exponent + &self.bias);
        self.terms.push_exponents(&exponents, coefficient, rt)
    }

    /// Adds `poly` times the monomial with these exponents.
    pub fn add_poly<R: Ring<Elem = E>>(
        &mut self,
        ring: &R,
        poly: TermList<E>,
        exponents: &[Integer],
        rt: &Runtime,
    ) -> Result<()> {
        self.make_room(exponents, rt)?;
        let shift: Vec<_> = exponents.iter().map(|exponent| exponent + &self.bias).collect();
        let poly = if self.negated { poly.negated(ring, rt)? } else { poly };
        self.terms.append(poly.shifted(&shift, rt)?, rt)
    }

    /// Adds or subtracts another sum. The shorter moves, so nesting costs no repeated copying.
    pub fn add_sum<R: Ring<Elem = E>>(
        &mut self,
        ring: &R,
        mut other: Self,
        subtract: bool,
        rt: &Runtime,
    ) -> Result<()> {
        other.negated ^= subtract;
        if other.terms.len() > self.terms.len() {
            std::mem::swap(self, &mut other);
        }
        let offset = other.offset();
        let terms = if other.negated { other.terms.negated(ring, rt)? } else { other.terms };
        self.add_poly(ring, terms, &offset, rt)
    }

    pub fn finish<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Laurent<E>> {
        let offset = self.offset();
        let poly = self.terms.sorted(ring, rt)?;
        Laurent::new(if self.negated { poly.negated(ring, rt)? } else { poly }, &offset, rt)
    }

    /// The exponents that undo the bias.
    fn offset(&self) -> Vec<Integer> {
        vec![-&self.bias; self.terms.variables()]
    }

    /// Raises the bias until it makes up for the least of `exponents`.
    fn make_room(&mut self, exponents: &[Integer], rt: &Runtime) -> Result<()> {
        let needed = exponents.iter().min().map_or(Integer::ZERO, |least| -least);
        if needed > self.bias {
            let step = (&needed - &self.bias).max(self.bias.clone());
            self.bias = &self.bias + &step;
            let empty = TermList::new(self.terms.layout());
            let terms = std::mem::replace(&mut self.terms, empty);
            self.terms = terms.shifted(&vec![step; exponents.len()], rt)?;
        }
        Ok(())
    }
}

/// The exponent vector of a product of powers.
pub fn exponents_of(powers: &[(usize, Integer)], variables: usize) -> Vec<Integer> {
    let mut exponents = vec![Integer::ZERO; variables];
    for (variable, exponent) in powers {
        exponents[*variable] = &exponents[*variable] + exponent;
    }
    exponents
}

/// Packs a product of powers straight into the words of a narrow layout, if it fits.
#[inline]
fn pack(layout: &Layout, powers: &[(usize, Integer)], monomial: &mut [u64]) -> Option<()> {
    for (variable, exponent) in powers {
        let exponent = u64::try_from(exponent.small()?).ok()?;
        let degree = layout.is_graded().then(|| layout.variables());
        for index in std::iter::once(layout.index_of(*variable)).chain(degree) {
            let field = layout.field_at(index);
            if field.get(monomial) + exponent > field.mask / 2 {
                return None;
            }
            monomial[field.word] += exponent << field.shift;
        }
    }
    Some(())
}
