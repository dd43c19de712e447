//! Arithmetic modulo one polynomial.

use super::convolve::PerPrime;
use super::divide::{divide, newton_pays, reciprocal};
use super::{DenseField, mul, mul_cost, sub_assign, trim, trimmed};
use crate::ring::{Element, Integer};
use crate::runtime::{List, Result, Runtime, ToList, list};

/// A product with a factor this short is reduced term by term.
const SHORT_FACTOR: usize = 4;

/// The transforms of a fixed factor.
pub type Spectra = [PerPrime; 2];

/// Products modulo a polynomial whose transforms are kept. All operands are reduced.
pub trait Spectral<E>: Send + Sync {
    /// Returns the nanoseconds of a product.
    fn cost(&self) -> f64;
    fn mul(&self, a: &[E], b: &[E], rt: &Runtime) -> Result<List<E>>;
    fn prepare(&self, b: &[E], rt: &Runtime) -> Result<Spectra>;
    /// `a * (b - less)`, in half the time of a product.
    fn mul_prepared(&self, a: &[E], b: &Spectra, less: Option<&Spectra>, rt: &Runtime) -> Result<List<E>>;
}

/// A polynomial of positive degree, prepared for many reductions.
pub struct Modulus<E> {
    poly: List<E>,
    reciprocal: List<E>,
    spectral: Option<Box<dyn Spectral<E>>>,
}

/// A residue, prepared to be a factor many times.
pub struct Multiplier<E> {
    pub poly: List<E>,
    spectra: Option<Spectra>,
}

impl<E: Element> Modulus<E> {
    pub fn new<F: DenseField<Elem = E>>(field: &F, poly: &[E], rt: &Runtime) -> Result<Self> {
        let length = poly.len();
        let precision =
            if field.has_spectra(length) || newton_pays(field, length, length, 1.0) { length } else { 1 };
        let reciprocal = reciprocal(field, poly, precision, rt)?;
        Ok(Self { poly: poly.to_list(), spectral: field.spectral(poly, &reciprocal, rt)?, reciprocal })
    }

    pub fn degree(&self) -> usize {
        self.poly.len() - 1
    }

    /// Returns the nanoseconds of a product, and of one by a [`Multiplier`].
    pub fn costs<F: DenseField<Elem = E>>(&self, field: &F) -> [f64; 2] {
        match &self.spectral {
            Some(spectral) => [spectral.cost(), spectral.cost() / 2.0],
            None => [3.0 * mul_cost(field, self.degree(), self.degree()); 2],
        }
    }

    pub fn reduce<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        mut a: List<E>,
        rt: &Runtime,
    ) -> Result<List<E>> {
        let precision = if a.len() < self.poly.len() + SHORT_FACTOR { 1 } else { self.reciprocal.len() };
        divide(field, &mut a, &self.poly, &self.reciprocal[..precision], rt)?;
        a.truncate(self.degree());
        trim(&mut a);
        Ok(a)
    }

    pub fn mul<F: DenseField<Elem = E>>(&self, field: &F, a: &[E], b: &[E], rt: &Runtime) -> Result<List<E>> {
        let a = trimmed(a);
        let b = trimmed(b);
        let suits = |poly: &[E]| (SHORT_FACTOR + 1..self.poly.len()).contains(&poly.len());
        match &self.spectral {
            Some(spectral) if suits(a) && suits(b) && a.len() + b.len() > self.poly.len() => {
                spectral.mul(a, b, rt)
            }
            _ => self.reduce(field, mul(field, a, b, rt)?, rt),
        }
    }

    /// Prepares a reduced `poly`.
    pub fn multiplier(&self, poly: List<E>, rt: &Runtime) -> Result<Multiplier<E>> {
        let spectra = self.spectral.as_ref().map(|spectral| spectral.prepare(&poly, rt)).transpose()?;
        Ok(Multiplier { poly, spectra })
    }

    /// `a * (b - less)`, for a reduced `a`.
    pub fn mul_by<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        a: &[E],
        b: &Multiplier<E>,
        less: Option<&Multiplier<E>>,
        rt: &Runtime,
    ) -> Result<List<E>> {
        if let Some((spectral, spectra)) = self.spectral.as_ref().zip(b.spectra.as_ref()) {
            return spectral.mul_prepared(a, spectra, less.and_then(|less| less.spectra.as_ref()), rt);
        }
        let mut factor = b.poly.clone();
        sub_assign(field, &mut factor, less.map_or(&[], |less| &less.poly));
        self.mul(field, a, &factor, rt)
    }

    pub fn pow<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        base: &[E],
        exponent: &Integer,
        rt: &Runtime,
    ) -> Result<List<E>> {
        let limbs = exponent.to_limbs();
        (0..exponent.bits() as usize).rev().try_fold(list![field.one()], |power, bit| {
            let square = self.mul(field, &power, &power, rt)?;
            if limbs[bit / 64] >> (bit % 64) & 1 == 1 {
                self.mul(field, &square, base, rt)
            } else {
                Ok(square)
            }
        })
    }
}
