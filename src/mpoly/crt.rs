//! An integer polynomial from its images modulo primes, by the Chinese remainder theorem (CRT).

use super::Poly;
use crate::monomial::Layout;
use crate::ring::{Crt, Integer, Integers, PrimeField, Rational, Ring, rational_reconstruction};
use crate::runtime::{Buffer, Result, Runtime};

/// The polynomial with the least coefficients that has the images so far.
pub struct CrtPoly {
    pub poly: Poly<Integer>,
    crt: Crt,
}

impl CrtPoly {
    pub fn new(layout: Layout) -> Self {
        Self { poly: Poly::zero(layout), crt: Crt::new() }
    }

    pub fn add(&mut self, field: PrimeField, image: &Poly<u64>, rt: &Runtime) -> Result<()> {
        let lift = self.crt.step(field, rt)?;
        let zero = Integer::ZERO;
        let error = image.sub(&field, &self.poly.map(|c| Ok(field.integer(c)), rt)?, rt)?;
        self.poly = self.poly.add(&Integers, &error.map(|&residue| Ok(lift(&zero, residue)), rt)?, rt)?;
        Ok(())
    }

    /// [Adds](Self::add) an image and returns true, unless its leading monomial differs from the earlier
    /// ones: images of different polynomials would never settle. The first may be in any ring.
    pub fn add_alike(&mut self, field: PrimeField, image: &Poly<u64>, rt: &Runtime) -> Result<bool> {
        if self.poly.is_zero() {
            self.poly = Poly::zero(image.layout());
        } else if image.is_zero() || image.exponents(0) != self.poly.exponents(0) {
            return Ok(false);
        }
        self.add(field, image, rt).map(|()| true)
    }

    /// Returns the product of the primes.
    pub fn modulus(&self) -> &Integer {
        self.crt.modulus()
    }

    /// Returns the bits of the product of the primes.
    pub fn precision(&self) -> u64 {
        self.crt.modulus().bits()
    }

    /// Tells whether the coefficients are so far below the modulus that chance would explain it only once
    /// in about 2^confidence.
    pub fn is_settled(&self, confidence: u64) -> bool {
        let margin = 2 + confidence.div_ceil(self.poly.len().max(1) as u64);
        Integers.max_bits(self.poly.coefficients()) + margin <= self.precision()
    }

    /// Returns the polynomial with small fractions that has the same images, if there is one with
    /// `confidence` bits to spare.
    pub fn fractions(&self, confidence: u64, rt: &Runtime) -> Result<Option<Poly<Rational>>> {
        let bits = self.precision().saturating_sub(confidence) / 2;
        let mut fractions = Buffer::with_capacity(self.poly.len(), rt)?;
        for value in self.poly.coefficients() {
            let Some(fraction) = rational_reconstruction(value, self.modulus(), bits, rt)? else {
                return Ok(None);
            };
            fractions.push(fraction, rt)?;
        }
        self.poly.with_coefficients(&fractions, rt).map(Some)
    }
}
