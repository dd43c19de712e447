//! The exponents of a polynomial as words, for algorithms that go over its terms many times.

use std::ops::Range;

use super::Poly;
use crate::monomial::{Field, Layout};
use crate::ring::{Element, Integer};
use crate::runtime::{Error, List, Result, Runtime};
use crate::upoly::zeros;

/// The monomials of a nonzero polynomial in a narrow lexicographic layout.
#[derive(Clone)]
pub struct Support<'a> {
    pub layout: Layout,
    monomials: &'a [u64],
    places: Vec<Field>,
    pub degrees: Vec<usize>,
}

impl<'a> Support<'a> {
    pub fn new<E: Element>(poly: &'a Poly<E>, degrees: Vec<usize>) -> Self {
        let places = (0..poly.variables()).map(|variable| poly.layout().field(variable)).collect();
        Self { layout: poly.layout(), monomials: poly.monomials(), places, degrees }
    }

    pub fn of<E: Element>(poly: &'a Poly<E>, rt: &Runtime) -> Result<Self> {
        let too_large = || Error::too_large("a degree is past the limit of 2^63");
        let word = |degree: &Integer| degree.to_i64().map(|degree| degree as usize).ok_or_else(too_large);
        Ok(Self::new(poly, poly.degrees(rt)?.iter().map(word).collect::<Result<_>>()?))
    }

    pub fn len(&self) -> usize {
        self.monomials.len() / self.layout.words()
    }

    #[inline]
    pub fn monomial(&self, term: usize) -> &[u64] {
        &self.monomials[term * self.layout.words()..][..self.layout.words()]
    }

    #[inline]
    pub fn exponent(&self, term: usize, variable: usize) -> usize {
        let place = &self.places[variable];
        (self.monomials[term * self.layout.words() + place.word] >> place.shift & place.mask) as usize
    }

    /// Returns the first variable in which two different terms differ.
    #[inline]
    pub fn first_difference(&self, a: usize, b: usize) -> usize {
        let a = self.monomial(a);
        let b = self.monomial(b);
        let bits = self.layout.bits() as u32;
        let word = (0..a.len()).rfind(|&word| a[word] != b[word]).expect("the terms differ");
        self.places.len() - 1 - (word * (64 / bits) as usize + ((a[word] ^ b[word]).ilog2() / bits) as usize)
    }

    /// Returns the exponents of one variable in a run of terms.
    #[inline]
    pub fn exponents(&self, terms: Range<usize>, variable: usize) -> impl Iterator<Item = usize> {
        let place = self.places[variable];
        let words = self.layout.words();
        self.monomials[terms.start * words..terms.end * words]
            .chunks_exact(words)
            .map(move |monomial| place.get(monomial) as usize)
    }

    /// How many terms have each power of a variable.
    pub fn histogram(&self, variable: usize, rt: &Runtime) -> Result<List<u32>> {
        rt.tick(self.len())?;
        let mut counts = zeros(self.degrees[variable] + 1, rt)?;
        self.exponents(0..self.len(), variable).for_each(|exponent| counts[exponent] += 1);
        Ok(counts)
    }
}
