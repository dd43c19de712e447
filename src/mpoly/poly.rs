//! The sparse polynomial type.

use std::ops::Deref;

use crate::monomial::{Key, Layout, Words};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Buffer, Error, ITEMS_PER_TICK, Result, Runtime};

/// Terms are indexed by `u32` wherever many indices are stored.
const MAX_TERMS: usize = u32::MAX as usize - 1;

/// A list of terms. Between operations the monomials descend strictly and no coefficient is zero;
/// a list built in another order gets there through [`Poly::sorted`].
#[derive(Debug)]
pub struct Poly<E> {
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

impl<E: Element> Poly<E> {
    pub fn zero(layout: Layout) -> Self {
        Self { layout, monomials: Buffer::new(), coefficients: Buffer::new() }
    }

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

    /// A single term, or zero, in the ring of `layout`.
    pub fn term(layout: Layout, coefficient: E, exponents: &[Integer], rt: &Runtime) -> Result<Self> {
        let mut poly = Self::zero(layout.holding(layout.value_bits(exponents)));
        if !coefficient.is_zero() {
            poly.push_exponents(exponents, coefficient, rt)?;
        }
        Ok(poly)
    }

    pub fn constant(layout: Layout, value: E, rt: &Runtime) -> Result<Self> {
        Self::term(layout, value, &[], rt)
    }

    pub fn one<R: Ring<Elem = E>>(ring: &R, layout: Layout, rt: &Runtime) -> Result<Self> {
        Self::constant(layout, ring.one(), rt)
    }

    pub fn copy(&self, rt: &Runtime) -> Result<Self> {
        self.map(|coefficient| Ok(coefficient.clone()), rt)
    }

    /// The same monomials with other coefficients. Terms that become zero are dropped.
    pub fn map<F: Element>(&self, mut image: impl FnMut(&E) -> Result<F>, rt: &Runtime) -> Result<Poly<F>> {
        let mut result = Poly::with_capacity(self.layout, self.len(), rt)?;
        for (monomial, coefficient) in self.terms() {
            rt.tick(monomial.len())?;
            let coefficient = image(coefficient)?;
            if !coefficient.is_zero() {
                result.push(monomial, coefficient, rt)?;
            }
        }
        Ok(result)
    }

    /// Likewise, with one of `values` for each term.
    pub fn with_coefficients<F: Element>(&self, values: &[F], rt: &Runtime) -> Result<Poly<F>> {
        let mut values = values.iter().cloned();
        self.map(|_| Ok(values.next().expect("each term has a value")), rt)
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

    /// Whether this is a constant other than zero.
    pub fn is_constant(&self) -> bool {
        self.len() == 1 && self.monomials.iter().all(|&word| word == 0)
    }

    pub fn is_one<R: Ring<Elem = E>>(&self, ring: &R) -> bool {
        self.is_constant() && ring.is_one(self.leading())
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

    /// The leading coefficient of a polynomial that is not zero.
    #[inline]
    pub fn leading(&self) -> &E {
        &self.coefficients[0]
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

    /// The terms with these indices, in that order.
    pub fn select(&self, terms: &[u32], rt: &Runtime) -> Result<Self> {
        let mut selection = Self::with_capacity(self.layout, terms.len(), rt)?;
        for term in terms.iter().map(|&term| term as usize) {
            rt.tick(self.layout.words())?;
            selection.push(self.monomial(term), self.coefficients[term].clone(), rt)?;
        }
        Ok(selection)
    }

    /// The terms whose indices are `wanted`.
    pub fn filter(&self, wanted: impl Fn(usize) -> bool, rt: &Runtime) -> Result<Self> {
        self.select(&Buffer::collect((0..self.len() as u32).filter(|&term| wanted(term as usize)), rt)?, rt)
    }

    pub fn truncate(&mut self, terms: usize) {
        self.monomials.truncate(terms * self.layout.words());
        self.coefficients.truncate(terms);
    }

    /// Returns the spare capacity of a finished polynomial.
    pub fn shrunk(mut self) -> Self {
        self.monomials.shrink();
        self.coefficients.shrink();
        self
    }

    /// The monomials in a layout that holds them.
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

    /// The least and the greatest value of each field, packed. Both are 1 for zero.
    pub fn bounds(&self, rt: &Runtime) -> Result<(Words, Words)> {
        let (mut least, mut greatest) = (self.layout.one(), self.layout.one());
        least.iter_mut().zip(self.monomials.iter()).for_each(|(bound, word)| *bound = *word);
        let terms_per_tick = ITEMS_PER_TICK.div_ceil(self.layout.words());
        for chunk in self.monomials.chunks(terms_per_tick * self.layout.words()) {
            rt.tick(chunk.len())?;
            self.layout.extend_bounds(chunk, &mut least, &mut greatest);
        }
        Ok((least, greatest))
    }

    /// The least and the greatest exponent of each variable.
    pub fn exponent_range(&self, rt: &Runtime) -> Result<(Vec<Integer>, Vec<Integer>)> {
        let (least, greatest) = self.bounds(rt)?;
        Ok((self.layout.unpack(&least), self.layout.unpack(&greatest)))
    }

    pub fn degrees(&self, rt: &Runtime) -> Result<Vec<Integer>> {
        Ok(self.exponent_range(rt)?.1)
    }

    /// The [`bounds`](Self::bounds), packed in a layout that holds them.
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
    if terms > MAX_TERMS {
        return Err(Error::too_large("a polynomial would be past the limit of 2^32 - 2 terms"));
    }
    Ok(())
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
