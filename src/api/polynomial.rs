//! The polynomial type: printing, and looking at terms.

use std::fmt;
use std::sync::Arc;

use super::base::with_ground;
use super::interface_ring::InterfaceRing;
use super::value::{StoredElement, Value};
use super::{Coefficient, Ring};
use crate::mpoly::{Laurent, PolyOver};
use crate::ring::Integer;
use crate::runtime::{Error, Options, Result, Runtime};
use crate::text::{self, Text};

const SAMPLED_COEFFICIENTS: usize = 32;

/// An immutable polynomial, whose exponents may be negative. Clones share one value.
///
/// Besides the errors that a method lists, any method that takes [`Options`] fails when it reaches
/// one of their limits, and any that takes two polynomials fails if their rings differ.
#[derive(Clone)]
pub struct Polynomial(Arc<(Ring, Value)>);

/// One term of a polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The coefficient, which is not zero.
    pub coefficient: Coefficient,
    /// One exponent for each variable of the ring.
    pub exponents: Vec<Integer>,
}

impl Polynomial {
    pub(super) fn new<E: StoredElement>(ring: &Ring, poly: impl Into<Laurent<E>>) -> Self {
        Self(Arc::new((ring.clone(), E::wrap(poly.into()))))
    }

    /// The value, given the typed form of its own base ring.
    #[inline]
    pub(super) fn value<R: InterfaceRing>(&self, _: &R) -> &Laurent<R::Elem> {
        StoredElement::peek(&self.0.1).expect("a value has the coefficients of its ring")
    }

    /// The value, for an `operation` that has no meaning with negative exponents.
    #[inline]
    pub(super) fn proper<R: InterfaceRing>(&self, ring: &R, operation: &str) -> Result<&PolyOver<R>> {
        match self.value(ring).inverted_variable() {
            None => Ok(self.value(ring).numerator()),
            Some(variable) => Err(Error::invalid(format!(
                "{operation} takes no negative exponents, and {} has one",
                self.ring().variables()[variable]
            ))),
        }
    }

    /// The ring that this polynomial belongs to.
    #[inline]
    pub fn ring(&self) -> &Ring {
        &self.0.0
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        with_ground!(self.ring().base(), r => self.value(r).numerator().len())
    }

    /// About how many bytes the terms take. A host with a collector can report that to it.
    pub fn bytes(&self) -> usize {
        with_ground!(self.ring().base(), r => {
            let poly = self.value(r).numerator();
            // Coefficients of one polynomial are alike in size, so a sample serves, in constant time.
            let sample = poly.coefficients().iter().step_by(poly.len() / SAMPLED_COEFFICIENTS + 1);
            let sampled = sample.len().max(1);
            let mut apart = 0;
            sample.for_each(|coefficient| r.disassemble(coefficient, |integer| apart += integer.heap_bytes()));
            size_of_val(poly.monomials()) + size_of_val(poly.coefficients()) + apart / sampled * poly.len()
        })
    }

    /// Whether this is zero, which has no terms.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        with_ground!(self.ring().base(), r => {
            self.value(r).inverted_variable().is_none() && self.value(r).numerator().is_one(r)
        })
    }

    /// The term at `index`, counting from the leading term.
    pub fn term(&self, index: usize) -> Option<Term> {
        with_ground!(self.ring().base(), r => {
            let value = self.value(r);
            let coefficient = r.export(value.numerator().coefficients().get(index)?);
            let exponents = (0..self.ring().variables().len()).map(|v| value.exponent(index, v)).collect();
            Some(Term { coefficient, exponents })
        })
    }

    /// The coefficient of the term at `index`, as a constant of the ring.
    pub fn coefficient(&self, index: usize, options: &Options) -> Result<Option<Self>> {
        let constant = |term: Term| Self::constant(self.ring(), term.coefficient, options);
        self.term(index).map(constant).transpose()
    }

    /// The terms, in descending order.
    pub fn terms(&self) -> impl Iterator<Item = Term> + '_ {
        (0..).map_while(|index| self.term(index))
    }

    /// The expanded form, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| self.to_text_within(rt))
    }

    pub(super) fn to_text_within(&self, rt: &Runtime) -> Result<String> {
        let mut text = Text::new(rt);
        self.write_with(self.ring().variables(), &mut text)?;
        Ok(text.finish())
    }

    pub(super) fn write_with(&self, names: &[String], text: &mut Text) -> Result<()> {
        with_ground!(self.ring().base(), r => text::print(r, names, self.ring().base().generator().unwrap_or_default(), self.value(r), text))
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Polynomial {}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} in {}", self.ring())
    }
}
