//! What the modular methods know of their inputs, apart from the coefficients. It holds for every
//! prime and point, so it is worked out once.

use std::ops::Range;

use crate::monomial::{Field, Layout};
use crate::mpoly::Poly;
use crate::ring::Element;
use crate::runtime::{Result, Runtime};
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
        Ok(Self::new(
            poly,
            poly.degrees(rt)?.iter().map(|degree| degree.to_u64().unwrap_or(0) as usize).collect(),
        ))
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

    /// The first variable in which two different terms differ.
    #[inline]
    pub fn first_difference(&self, a: usize, b: usize) -> usize {
        let (a, b, bits) = (self.monomial(a), self.monomial(b), self.layout.bits() as u32);
        let word = (0..a.len()).rfind(|&word| a[word] != b[word]).unwrap_or(0);
        self.places.len() - 1 - (word * (64 / bits) as usize + ((a[word] ^ b[word]).ilog2() / bits) as usize)
    }

    /// The exponents of one variable in a run of terms.
    #[inline]
    pub fn exponents(&self, terms: Range<usize>, variable: usize) -> impl Iterator<Item = usize> {
        let (place, words) = (self.places[variable], self.layout.words());
        self.monomials[terms.start * words..terms.end * words]
            .chunks_exact(words)
            .map(move |monomial| place.get(monomial) as usize)
    }

    /// How many terms have each power of a variable.
    pub fn histogram(&self, variable: usize, rt: &Runtime) -> Result<Vec<u32>> {
        rt.tick(self.len())?;
        let mut counts = zeros(self.degrees[variable] + 1, rt)?;
        self.exponents(0..self.len(), variable).for_each(|exponent| counts[exponent] += 1);
        Ok(counts)
    }
}

/// Two polynomials in which every variable occurs, and what is known of their GCD.
pub struct Shape<'a> {
    pub supports: [Support<'a>; 2],
    /// No degree of the GCD is greater.
    pub bounds: Vec<usize>,
}

impl<'a> Shape<'a> {
    pub fn new(supports: [Support<'a>; 2]) -> Self {
        Self {
            bounds: supports[0].degrees.iter().zip(&supports[1].degrees).map(|(a, b)| *a.min(b)).collect(),
            supports,
        }
    }

    pub fn variables(&self) -> usize {
        self.bounds.len()
    }

    pub fn terms(&self) -> usize {
        self.supports[0].len() + self.supports[1].len()
    }

    /// The greater of the two degrees in a variable.
    pub fn degree(&self, variable: usize) -> usize {
        self.supports[0].degrees[variable].max(self.supports[1].degrees[variable])
    }

    /// The nanoseconds of one univariate GCD in a variable, at this cost per step.
    pub fn image_cost(&self, variable: usize, step: f64) -> f64 {
        let (degree, steps) =
            (self.degree(variable) as f64, (self.degree(variable) - self.bounds[variable] + 1) as f64);
        400.0 + steps * (40.0 + 1.5 * degree * step)
    }
}
