//! Dense polynomials over a prime field of one word.

use std::ops::Range;

use super::convolve::{self, PerPrime, blocks, convolve, primes_for};
use super::gcd::inverse_generic;
use super::modulus::Spectral;
use super::spectral::PrimeSpectral;
use super::{DenseField, DenseRing, binary, div_rem, gcd_generic, narrow};
use crate::ring::lanes::{LANE_LIMIT, Lanes, Vector, with_lanes};
use crate::ring::tiny::TinyPrime;
use crate::ring::{FOURIER_PRIMES, PrimeField, Ring};
use crate::runtime::{List, Result, Runtime};

impl PrimeField {
    /// Returns the primes to transform by, for sums of this many products.
    pub(super) fn transform_primes(&self, count: f64) -> &'static [(u64, u64)] {
        match FOURIER_PRIMES.iter().position(|prime| prime.0 == self.modulus()) {
            Some(own) => &FOURIER_PRIMES[own..=own],
            None => primes_for(2 * u64::from((self.modulus() - 1).ilog2() + 1), count),
        }
    }

    /// Returns the prime, if Euclid's algorithm on these polynomials is faster in 16 bits.
    fn narrow(&self, a: &[u64], b: &[u64]) -> Option<TinyPrime> {
        TinyPrime::new(self.modulus())
            .filter(|_| [a, b].iter().all(|poly| narrow::LENGTHS.contains(&poly.len())))
    }

    /// Returns the residues of these entries, from their digits.
    pub(super) fn reduce_digits(
        &self,
        rows: &PerPrime,
        primes: &[(u64, u64)],
        entries: Range<usize>,
        rt: &Runtime,
    ) -> Result<List<u64>> {
        let p = self.modulus();
        let mut weights = [1, 0, 0, 0];
        (1..primes.len()).for_each(|i| weights[i] = self.mul(&weights[i - 1], &(primes[i - 1].0 % p)));
        let mut quads = List::filled([0; 4], entries.end.div_ceil(4) - entries.start / 4, rt)?;
        for block in blocks(entries.clone()) {
            rt.tick(4 * block.len())?;
            let target = &mut quads[block.start - entries.start / 4..];
            if p >= LANE_LIMIT {
                for (words, quad) in target.iter_mut().zip(block) {
                    // The multiple of p makes the sums positive.
                    let mut sums = [i128::from(p) << 52; 4];
                    for (row, &weight) in rows.iter().zip(&weights) {
                        sums.iter_mut()
                            .zip(row[quad].0)
                            .for_each(|(sum, digit)| *sum += i128::from(digit as i64) * i128::from(weight));
                    }
                    *words = sums.map(|sum| self.reduce_pair((sum >> 64) as u64, sum as u64));
                }
                continue;
            }
            with_lanes!(lanes => {
                let modulus = lanes.modulus(p);
                for (words, quad) in target.iter_mut().zip(block) {
                    let mut sum = lanes.load(&rows[0][quad].0);
                    for (row, &weight) in rows.iter().zip(&weights).skip(1) {
                        sum = sum.add(lanes.load(&row[quad].0).reduce(modulus).mul(lanes.splat(weight as f64), modulus));
                    }
                    *words = sum.to_words(modulus);
                }
            });
        }
        let mut residues = quads.into_flattened();
        residues.drain(..entries.start % 4);
        residues.truncate(entries.len());
        Ok(residues)
    }
}

impl DenseRing for PrimeField {
    fn convolve(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
        let p = self.modulus();
        let length = a.len() + b.len() - 1;
        if p == 2 && binary::cost(length as f64 / 64.0) < convolve::cost(length as f64, 1) {
            return Ok(binary::unpack(&binary::mul(&binary::pack(a), &binary::pack(b), rt)?, length));
        }
        let primes = self.transform_primes(a.len().min(b.len()) as f64);
        self.reduce_digits(&convolve(a, b, primes, rt)?, primes, 0..length, rt)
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

    fn dense_div_rem(&self, a: &mut List<u64>, b: &[u64], rt: &Runtime) -> Result<Option<List<u64>>> {
        div_rem(self, a, b, rt).map(Some)
    }
}

impl DenseField for PrimeField {
    fn dense_gcd(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
        /// Up to this degree, Euclid on packed bits beats the half-GCD on words.
        const PACKED_EUCLID_MAX: usize = 1 << 22;
        if self.modulus() == 2 && a.len().min(b.len()) <= PACKED_EUCLID_MAX {
            return binary::unpack_in(self, &binary::gcd(binary::pack(a), binary::pack(b), rt)?, rt);
        }
        match self.narrow(a, b) {
            Some(prime) => narrow::euclid(prime, a, b, false, rt).map(|[gcd, _]| gcd),
            None => gcd_generic(self, a, b, rt),
        }
    }

    fn dense_inverse(&self, a: &[u64], modulus: &[u64], rt: &Runtime) -> Result<Option<List<u64>>> {
        match self.narrow(a, modulus) {
            Some(prime) => narrow::euclid(prime, modulus, a, true, rt)
                .map(|[gcd, inverse]| (gcd.len() == 1).then_some(inverse)),
            None => inverse_generic(self, a, modulus, rt),
        }
    }

    fn has_spectra(&self, length: usize) -> bool {
        PrimeSpectral::pays(self, length)
    }

    fn spectral(
        &self,
        poly: &[u64],
        reciprocal: &[u64],
        rt: &Runtime,
    ) -> Result<Option<Box<dyn Spectral<u64>>>> {
        if !self.has_spectra(poly.len()) {
            return Ok(None);
        }
        Ok(Some(Box::new(PrimeSpectral::new(*self, poly, reciprocal, rt)?)))
    }
}
