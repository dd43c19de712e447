//! An integer polynomial from its images modulo primes.

use crate::monomial::Layout;
use crate::mpoly::Poly;
use crate::ring::{Integer, Integers, PrimeField, Rational, Ring};
use crate::runtime::{Result, Runtime};
use crate::upoly::Lifting;

/// The polynomial with the least coefficients that has the images so far.
pub struct Lifted {
    pub poly: Poly<Integer>,
    lifting: Lifting,
}

impl Lifted {
    pub fn new(layout: Layout) -> Self {
        Self { poly: Poly::zero(layout), lifting: Lifting::new() }
    }

    pub fn add(&mut self, field: PrimeField, image: &Poly<u64>, rt: &Runtime) -> Result<()> {
        let (lift, zero) = (self.lifting.step(field, rt)?, Integer::ZERO);
        let error = image.sub(&field, &self.poly.map(|c| Ok(field.integer(c)), rt)?, rt)?;
        self.poly = self.poly.add(&Integers, &error.map(|&residue| Ok(lift(&zero, residue)), rt)?, rt)?;
        Ok(())
    }

    /// As [`add`](Self::add), unless the leading monomial differs from the earlier ones: images of
    /// different polynomials would never settle. The first may be in any ring.
    pub fn add_alike(&mut self, field: PrimeField, image: &Poly<u64>, rt: &Runtime) -> Result<bool> {
        if self.poly.is_zero() {
            self.poly = Poly::zero(image.layout());
        } else if image.is_zero() || image.exponents(0) != self.poly.exponents(0) {
            return Ok(false);
        }
        self.add(field, image, rt).map(|()| true)
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &Integer {
        self.lifting.modulus()
    }

    /// The bits of the product of the primes.
    pub fn precision(&self) -> u64 {
        self.lifting.modulus().bits()
    }

    /// Whether the coefficients are so far below the modulus that chance would explain it only once
    /// in about 2^confidence.
    pub fn is_settled(&self, confidence: u64) -> bool {
        let margin = 2 + confidence.div_ceil(self.poly.len().max(1) as u64);
        Integers.max_bits(self.poly.coefficients()) + margin <= self.precision()
    }

    /// The polynomial with small fractions that has the same images, if there is one with
    /// `confidence` bits to spare.
    pub fn fractions(&self, confidence: u64, rt: &Runtime) -> Result<Option<Poly<Rational>>> {
        let (limit, mut fits) = (self.precision().saturating_sub(confidence) / 2, true);
        let reconstruct = |value: &Integer| {
            let (mut high, mut low) =
                ((self.lifting.modulus().clone(), Integer::ZERO), (value.clone(), Integer::ONE));
            while fits && low.0.bits() > limit {
                rt.tick(1 + low.0.bits() as usize / 64)?;
                let quotient = Integers.div_rem(&high.0, &low.0).0;
                (high, low) =
                    (low.clone(), (&high.0 - &(&quotient * &low.0), &high.1 - &(&quotient * &low.1)));
            }
            fits &= low.1.bits() <= limit && !low.1.is_zero();
            Ok(if fits { Rational::reduced(low.0, low.1) } else { Rational::default() })
        };
        let poly = self.poly.map(reconstruct, rt)?;
        Ok(fits.then_some(poly))
    }
}
