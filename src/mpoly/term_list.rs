//! Lists of terms in any order, from which polynomials are built.

use std::ops::Deref;

use super::Poly;
use crate::monomial::{Key, Layout, Words};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, Error, ITEMS_PER_TICK, Result, Runtime};

/// Terms are indexed by `u32` wherever many indices are stored.
const MAX_TERMS: usize = u32::MAX as usize - 1;

/// Terms in any order, whose monomials may repeat. No coefficient is zero.
///
/// It becomes a [`Poly`] through [`sorted`](Self::sorted), or through [`in_order`](Self::in_order) if it
/// was built so.
#[derive(Debug)]
pub struct TermList<E> {
    pub(super) layout: Layout,
    pub(super) monomials: Buffer<u64>,
    pub(super) coefficients: Buffer<E>,
}

/// The monomials of a polynomial in a given layout, copied only if that is not their own.
pub enum Monomials<'a> {
    Own(&'a [u64]),
    Repacked(Buffer<u64>),
}

impl Deref for Monomials<'_> {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Own(words) => words,
            Self::Repacked(words) => words,
        }
    }
}

impl<E: Element> TermList<E> {
    pub fn new(layout: Layout) -> Self {
        Self { layout, monomials: Buffer::new(), coefficients: Buffer::new() }
    }

    /// Returns the polynomial of terms whose monomials are known to descend, without spare capacity.
    #[track_caller]
    #[inline(never)]
    pub fn in_order(mut self) -> Poly<E> {
        debug_assert!(!self.coefficients.iter().any(E::is_zero), "no coefficient is zero");
        debug_assert!(
            (1..self.len())
                .all(|term| self.layout.compare(self.monomial(term - 1), self.monomial(term)).is_gt()),
            "the monomials descend"
        );
        self.monomials.shrink();
        self.coefficients.shrink();
        Poly(self)
    }

    #[inline(never)]
    pub fn with_capacity(layout: Layout, terms: usize, rt: &Runtime) -> Result<Self> {
        Ok(Self {
            layout,
            monomials: Buffer::with_capacity(terms.saturating_mul(layout.words()), rt)?,
            coefficients: Buffer::with_capacity(terms, rt)?,
        })
    }

    pub(super) fn from_parts(
        layout: Layout,
        monomials: Buffer<u64>,
        coefficients: Buffer<E>,
    ) -> Result<Self> {
        debug_assert_eq!(monomials.len(), coefficients.len() * layout.words());
        check_length(coefficients.len())?;
        Ok(Self { layout, monomials, coefficients })
    }

    #[inline]
    pub fn layout(&self) -> Layout {
        self.layout
    }

    #[inline]
    pub fn variables(&self) -> usize {
        self.layout.variables()
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    #[inline]
    pub fn monomials(&self) -> &[u64] {
        &self.monomials
    }

    #[inline]
    pub fn monomial(&self, term: usize) -> &[u64] {
        &self.monomials[term * self.layout.words()..][..self.layout.words()]
    }

    pub fn exponents(&self, term: usize) -> Vec<Integer> {
        self.layout.unpack(self.monomial(term))
    }

    #[inline]
    pub fn coefficients(&self) -> &[E] {
        &self.coefficients
    }

    #[inline]
    pub fn terms(&self) -> impl Iterator<Item = (&[u64], &E)> {
        self.monomials.chunks_exact(self.layout.words()).zip(self.coefficients.iter())
    }

    #[inline(always)]
    pub fn push(&mut self, monomial: &[u64], coefficient: E, rt: &Runtime) -> Result<()> {
        match monomial {
            [word] => self.monomials.push(*word, rt)?,
            _ => self.monomials.extend_from_slice(monomial, rt)?,
        }
        self.push_coefficient(coefficient, rt)
    }

    #[inline(always)]
    pub fn push_key(&mut self, monomial: &impl Key, coefficient: E, rt: &Runtime) -> Result<()> {
        monomial.append_to(&mut self.monomials, rt)?;
        self.push_coefficient(coefficient, rt)
    }

    /// Appends a term with any exponents that are not negative, widening the fields if need be.
    pub fn push_exponents(&mut self, exponents: &[Integer], coefficient: E, rt: &Runtime) -> Result<()> {
        self.widen(self.layout.value_bits(exponents), rt)?;
        rt.tick(exponents.len() + self.layout.words())?;
        self.push(&self.layout.pack(exponents), coefficient, rt)
    }

    #[inline(always)]
    fn push_coefficient(&mut self, coefficient: E, rt: &Runtime) -> Result<()> {
        check_length(self.len() + 1)?;
        self.coefficients.push(coefficient, rt)
    }

    /// Moves the terms of `other` to the end.
    pub fn append(&mut self, mut other: Self, rt: &Runtime) -> Result<()> {
        check_length(self.len() + other.len())?;
        let layout = self.layout.join(&other.layout);
        self.repack(layout, rt)?;
        other.repack(layout, rt)?;
        self.monomials.append(other.monomials, rt)?;
        self.coefficients.append(other.coefficients, rt)
    }

    /// Returns the terms with these indices, in that order.
    pub fn select(&self, terms: &[u32], rt: &Runtime) -> Result<Self> {
        let mut selection = Self::with_capacity(self.layout, terms.len(), rt)?;
        for term in terms.iter().map(|&term| term as usize) {
            rt.tick(self.layout.words())?;
            selection.push(self.monomial(term), self.coefficients[term].clone(), rt)?;
        }
        Ok(selection)
    }

    pub fn truncate(&mut self, terms: usize) {
        self.monomials.truncate(terms * self.layout.words());
        self.coefficients.truncate(terms);
    }

    /// Returns the monomials in a layout that holds them.
    pub fn monomials_in(&self, layout: Layout, rt: &Runtime) -> Result<Monomials<'_>> {
        if layout == self.layout {
            return Ok(Monomials::Own(&self.monomials));
        }
        let mut words = Buffer::filled(0, self.len().saturating_mul(layout.words()), rt)?;
        for ((source, _), target) in self.terms().zip(words.chunks_exact_mut(layout.words())) {
            rt.tick(layout.fields() + layout.words())?;
            layout.repack(&self.layout, source, target);
        }
        Ok(Monomials::Repacked(words))
    }

    pub fn keys<K: Key>(&self, layout: Layout, rt: &Runtime) -> Result<Buffer<K>> {
        Buffer::collect(self.monomials_in(layout, rt)?.chunks_exact(layout.words()).map(K::load), rt)
    }

    pub fn repack(&mut self, layout: Layout, rt: &Runtime) -> Result<()> {
        if let Monomials::Repacked(words) = self.monomials_in(layout, rt)? {
            (self.layout, self.monomials) = (layout, words);
        }
        Ok(())
    }

    /// Makes room for fields of `value_bits` bits.
    #[inline]
    pub fn widen(&mut self, value_bits: u64, rt: &Runtime) -> Result<()> {
        if value_bits < self.layout.bits() as u64 {
            return Ok(());
        }
        Integer::afford(value_bits, rt)?;
        self.repack(self.layout.holding(value_bits), rt)
    }

    /// Returns the least and the greatest value of each field, packed. Both are 1 for zero.
    pub fn bounds(&self, rt: &Runtime) -> Result<(Words, Words)> {
        let mut least = self.layout.one();
        let mut greatest = self.layout.one();
        least.iter_mut().zip(self.monomials.iter()).for_each(|(bound, word)| *bound = *word);
        let terms_per_tick = ITEMS_PER_TICK.div_ceil(self.layout.words());
        for chunk in self.monomials.chunks(terms_per_tick * self.layout.words()) {
            rt.tick(chunk.len())?;
            self.layout.extend_bounds(chunk, &mut least, &mut greatest);
        }
        Ok((least, greatest))
    }

    /// Returns the least and the greatest exponent of each variable.
    pub fn exponent_range(&self, rt: &Runtime) -> Result<(Vec<Integer>, Vec<Integer>)> {
        let (least, greatest) = self.bounds(rt)?;
        Ok((self.layout.unpack(&least), self.layout.unpack(&greatest)))
    }

    #[inline(never)]
    pub fn degrees(&self, rt: &Runtime) -> Result<Vec<Integer>> {
        Ok(self.exponent_range(rt)?.1)
    }

    /// Returns the [`bounds`](Self::bounds), packed in a layout that holds them.
    pub fn bounds_in(&self, layout: Layout, rt: &Runtime) -> Result<[Words; 2]> {
        let (least, greatest) = self.bounds(rt)?;
        if layout == self.layout {
            return Ok([least, greatest]);
        }
        Ok([least, greatest].map(|bound| {
            let mut repacked = layout.one();
            layout.repack(&self.layout, &bound, &mut repacked);
            repacked
        }))
    }
}

#[inline]
fn check_length(terms: usize) -> Result<()> {
    #[cold]
    fn too_many() -> Error {
        Error::too_large("a polynomial would be past the limit of 2^32 - 2 terms")
    }
    if terms > MAX_TERMS { Err(too_many()) } else { Ok(()) }
}
