//! Dense polynomials over a prime field of one word.

use super::convolve::{self, convolve, primes_for};
use super::{Convolution, DenseField, binary, gcd_generic};
use crate::ring::{FOURIER_PRIMES, PrimeField, Ring, WordSum};
use crate::runtime::{Result, Runtime};

impl PrimeField {
    /// The primes to transform by, for sums of this many products.
    fn transform_primes(&self, count: f64) -> &'static [(u64, u64)] {
        match FOURIER_PRIMES.iter().position(|prime| prime.0 == self.modulus()) {
            Some(own) => &FOURIER_PRIMES[own..=own],
            None => primes_for(2 * u64::from((self.modulus() - 1).ilog2() + 1), count),
        }
    }
}

impl Convolution for PrimeField {
    fn convolve(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<Vec<u64>> {
        let (p, length) = (self.modulus(), a.len() + b.len() - 1);
        rt.afford(8 * length)?;
        if p == 2 && binary::cost(length as f64 / 64.0) < convolve::cost(length as f64, 1) {
            return Ok(binary::unpack(&binary::mul(&binary::pack(a), &binary::pack(b), rt)?, length));
        }
        let primes = self.transform_primes(a.len().min(b.len()) as f64);
        let mut weights = [0; 4];
        primes.iter().zip(&mut weights).fold(1, |weight, (prime, place)| {
            *place = weight;
            self.mul(&weight, &(prime.0 % p))
        });
        let mut product = Vec::with_capacity(length);
        let emit = |digits: convolve::Digits| {
            // The multiple of p makes the sum positive.
            let terms =
                digits.iter().zip(weights).map(|(&digit, weight)| i128::from(digit) * i128::from(weight));
            product.push(((terms.sum::<i128>() + (i128::from(p) << 52)) as u128).residue(self));
            Ok(())
        };
        convolve(a, b, primes, emit, rt)?;
        Ok(product)
    }

    fn convolution_cost(&self, length: f64, _: [u64; 2]) -> f64 {
        let by_transform = convolve::cost(length, self.transform_primes(length / 2.0).len());
        if self.modulus() == 2 {
            by_transform.min(2.0 * length + binary::cost(length / 64.0))
        } else {
            by_transform
        }
    }

    fn product_cost(&self, _: [u64; 2]) -> f64 {
        if self.modulus() >> 31 == 0 { 0.5 } else { 0.9 }
    }
}

impl DenseField for PrimeField {
    fn dense_gcd(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<Vec<u64>> {
        /// Up to this degree, Euclid on packed bits beats the half-GCD on words.
        const PACKED_EUCLID_MAX: usize = 1 << 18;
        if self.modulus() != 2 || a.len().min(b.len()) > PACKED_EUCLID_MAX {
            return gcd_generic(self, a, b, rt);
        }
        let gcd = binary::gcd(binary::pack(a), binary::pack(b), rt)?;
        Ok(binary::unpack(&gcd, binary::length(&gcd)))
    }
}
