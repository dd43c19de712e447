//! GF(2^k) for k up to 64, on carry-less multiplication. An element is its bits.

use crate::ring::Carryless;

/// Up to this degree a product fits one word.
const NARROW_DEGREE: u32 = 32;

#[derive(Clone, Copy)]
pub struct Binary {
    pub degree: u32,
    /// The modulus and x^(2k) over it, both without their leading terms.
    tail: u64,
    reciprocal: u64,
    carryless: Carryless,
}

impl Binary {
    pub fn new(modulus: &[u64]) -> Self {
        let degree = modulus.len() as u32 - 1;
        let tail = modulus[..degree as usize].iter().rfold(0, |bits, bit| bits << 1 | bit);
        let mut rest = u128::from(tail);
        let mut reciprocal = 0;
        for _ in 0..degree {
            let bit = (rest >> (degree - 1)) as u64 & 1;
            (rest, reciprocal) = (rest << 1 ^ u128::from(tail * bit), reciprocal << 1 | bit);
        }
        Self { degree, tail, reciprocal, carryless: Carryless::detect() }
    }

    #[inline(always)]
    pub fn wide_mul(&self, a: u64, b: u64) -> u128 {
        self.carryless.mul(a, b)
    }

    /// Barrett's reduction of a product, which is exact for polynomials.
    #[inline(always)]
    pub fn reduce(&self, product: u128) -> u64 {
        if self.degree <= NARROW_DEGREE {
            let product = product as u64;
            let top = 1 << self.degree;
            let quotient = self.wide_mul(product >> self.degree, self.reciprocal | top) as u64 >> self.degree;
            return product ^ self.wide_mul(quotient, self.tail | top) as u64;
        }
        // Shifting in two steps keeps each below 64, which is one instruction.
        let high = |value: u128| (value >> 1 >> ((self.degree - 1) & 63)) as u64;
        let quotient = high(product) ^ high(self.wide_mul(high(product), self.reciprocal));
        (product ^ self.wide_mul(quotient, self.tail)) as u64 & u64::MAX >> (64 - self.degree)
    }

    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce(self.wide_mul(a, b))
    }

    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.reduce(self.carryless.dot(a, b))
    }

    pub fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        let done = match self.degree {
            degree @ ..=NARROW_DEGREE => self.carryless.mul_pointwise(
                target,
                source,
                self.tail | 1 << degree,
                self.reciprocal | 1 << degree,
            ),
            _ => 0,
        };
        target[done..].iter_mut().zip(&source[done..]).for_each(|(t, &s)| *t = self.mul(*t, s));
    }

    /// Euclid's algorithm, a bit at a time.
    pub fn invert(&self, a: u64) -> u64 {
        let mut high = (1 << self.degree | u128::from(self.tail), 0);
        let mut low = (u128::from(a), 1u128);
        while low.0 > 1 {
            let shift = low.0.leading_zeros() - high.0.leading_zeros();
            high = (high.0 ^ low.0 << shift, high.1 ^ low.1 << shift);
            if high.0 < low.0 {
                (high, low) = (low, high);
            }
        }
        low.1 as u64
    }
}
