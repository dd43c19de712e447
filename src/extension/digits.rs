//! GF(p^k) for an odd p, with the k coefficients side by side in one word.

use crate::ring::{Field, PrimeField, Ring};
use crate::upoly::trim;

/// GF(3^21) has the most digits that fit.
const MAX_DEGREE: usize = 21;

#[derive(Clone)]
pub struct Digits {
    pub prime: PrimeField,
    pub degree: usize,
    /// The bits of a digit, with one to spare for a sum.
    width: u32,
    /// 1 in every digit.
    ones: u64,
    /// The nonzero terms of the modulus below its leading one, negated.
    tail: Vec<(usize, u64)>,
}

impl Digits {
    /// Nothing if the elements do not fit.
    pub fn new(prime: PrimeField, modulus: &[u64]) -> Option<Self> {
        let (degree, width) = (modulus.len() - 1, prime.modulus().ilog2() + 2);
        let tail =
            modulus[..degree].iter().map(|c| prime.neg(c)).enumerate().filter(|term| term.1 != 0).collect();
        (width <= 32 && degree * width as usize <= 64).then(|| {
            let ones = (0..degree).fold(0, |ones, _| ones << width | 1);
            Self { prime, degree, width, ones, tail }
        })
    }

    #[inline]
    pub fn unpack(&self, a: u64) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator + use<> {
        let width = self.width;
        (0..self.degree as u32).map(move |place| a >> (place * width) & ((1 << width) - 1))
    }

    #[inline]
    pub fn pack(&self, digits: impl DoubleEndedIterator<Item = u64>) -> u64 {
        digits.rfold(0, |packed, digit| packed << self.width | digit)
    }

    /// The element whose digits spell `index` in base p.
    pub fn nth(&self, mut index: u64) -> u64 {
        let p = self.prime.modulus();
        (0..self.degree as u32).fold(0, |packed, place| {
            let digit = index % p;
            index /= p;
            packed | digit << (place * self.width)
        })
    }

    /// Brings digits below 2p into 0..p, all at once.
    #[inline]
    fn settle(&self, digits: u64) -> u64 {
        let (p, top) = (self.prime.modulus(), self.width - 1);
        digits - ((digits + self.ones * ((1 << top) - p)) >> top & self.ones) * p
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.settle(a + b)
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        self.settle(a + (self.ones * self.prime.modulus() - b))
    }

    /// Sums stay below 2k p^2, which fits: p has at most 64/k - 1 bits.
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        let (k, mut product) = (self.degree, [0; 2 * MAX_DEGREE]);
        for (shift, scale) in self.unpack(b).enumerate().filter(|term| term.1 != 0) {
            product[shift..].iter_mut().zip(self.unpack(a)).for_each(|(sum, digit)| *sum += scale * digit);
        }
        for top in (k..2 * k - 1).rev() {
            if product[top] != 0 {
                let scale = self.prime.reduce_pair(0, product[top]);
                self.tail.iter().for_each(|&(power, c)| product[top - k + power] += scale * c);
            }
        }
        self.pack(product[..k].iter().map(|&sum| self.prime.reduce_pair(0, sum)))
    }

    pub fn pow(&self, a: u64, exponent: u64) -> u64 {
        (0..64 - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, a) } else { square }
        })
    }

    /// Euclid's algorithm, a digit at a time. The cofactors are elements themselves.
    pub fn invert(&self, a: u64) -> u64 {
        let field = &self.prime;
        let mut modulus = vec![0; self.degree + 1];
        modulus[self.degree] = 1;
        self.tail.iter().for_each(|&(power, c)| modulus[power] = field.neg(&c));
        let (mut high, mut low) = ((modulus, 0), (self.unpack(a).collect::<Vec<_>>(), 1));
        loop {
            trim(&mut low.0);
            let inverse = field.invert(&low.0[low.0.len() - 1]);
            if low.0.len() == 1 {
                return self.mul(low.1, inverse);
            }
            let mut quotient = 0;
            for shift in (0..=high.0.len() - low.0.len()).rev() {
                let digit = field.mul(&high.0[shift + low.0.len() - 1], &inverse);
                field.add_scaled(&mut high.0[shift..], &low.0, &field.neg(&digit));
                quotient = quotient << self.width | digit;
            }
            high.1 = self.sub(high.1, self.mul(low.1, quotient));
            (high, low) = (low, high);
        }
    }
}
