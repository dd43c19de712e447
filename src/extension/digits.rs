//! GF(p^k) for an odd p, with the k coefficients side by side in one word.
//!
//! A product of words is that of the polynomials as long as no coefficient runs into the next. So
//! each factor is cut into phases that hold every second or third digit, with room between them.

use super::trim;
use crate::ring::{Field, PrimeField, Ring};

/// A third phase is taken if two leave no room for a sum of this many products.
const MIN_CAPACITY: usize = 8;

#[derive(Clone)]
pub struct Digits {
    pub prime: PrimeField,
    pub degree: usize,
    /// The bits of a digit, with at least one to spare for a sum.
    width: u32,
    /// 1 in every digit.
    ones: u64,
    /// floor(2^64 / p).
    reciprocal: u64,
    /// The generator to the powers k to 2k - 2.
    overflows: Vec<u64>,
    /// The digits of each phase.
    phases: Vec<u64>,
    /// The products that may be summed before a reduction.
    capacity: usize,
}

impl Digits {
    /// Returns nothing if the elements do not fit.
    pub fn new(prime: PrimeField, modulus: &[u64]) -> Option<Self> {
        let p = prime.modulus();
        let degree = modulus.len() - 1;
        let width = (64 / degree as u32).min(32);
        if width < p.ilog2() + 2 {
            return None;
        }
        // A coefficient has k terms from each product, and k - 1 more from the reduction. The top one
        // has one term, and only two digits before the end of the double word.
        let terms = |digits: u32| (lane(digits * width) / (p - 1).pow(2)) as usize;
        let capacity = |phases: u32| (terms(phases).saturating_sub(degree - 1) / degree).min(terms(2));
        let count = if capacity(2) >= MIN_CAPACITY.min(capacity(3)) { 2 } else { 3 };
        let every = |first: u32, step: u32| {
            (first..degree as u32).step_by(step as usize).fold(0, |ones, place| ones | 1 << (place * width))
        };
        let mut digits = Self {
            prime,
            degree,
            width,
            ones: every(0, 1),
            reciprocal: u64::MAX / p,
            overflows: Vec::new(),
            phases: (0..count).map(|first| every(first, count) * lane(width)).collect(),
            capacity: capacity(count),
        };
        let mut power = vec![0; degree];
        power[degree - 1] = 1;
        for _ in 1..degree {
            power.rotate_right(1);
            let top = prime.neg(&std::mem::take(&mut power[0]));
            prime.add_scaled(&mut power, &modulus[..degree], &top);
            digits.overflows.push(digits.pack(power.iter().copied()));
        }
        Some(digits)
    }

    #[inline]
    pub fn unpack(&self, a: u64) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator + use<> {
        let width = self.width;
        (0..self.degree as u32).map(move |place| a >> (place * width) & lane(width))
    }

    #[inline]
    pub fn pack(&self, digits: impl DoubleEndedIterator<Item = u64>) -> u64 {
        digits.rfold(0, |packed, digit| packed << self.width | digit)
    }

    /// Returns the element whose digits spell `index` in base p.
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
        let p = self.prime.modulus();
        let top = self.width - 1;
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

    /// Returns the elements that may be added as words before a digit runs into the next.
    pub fn summands(&self) -> usize {
        (lane(self.width) / (self.prime.modulus() - 1)) as usize
    }

    /// Reduces any word modulo p.
    #[inline(always)]
    pub fn residue(&self, value: u64) -> u64 {
        let p = self.prime.modulus();
        let quotient = (u128::from(value) * u128::from(self.reciprocal)) >> 64;
        let rest = value - quotient as u64 * p;
        rest.min(rest.wrapping_sub(p))
    }

    /// Returns the sum of at most `capacity` products, for N phases.
    #[inline(always)]
    fn sum_of_products<const N: usize>(&self, a: &[u64], b: &[u64]) -> u64 {
        let masks: [u64; N] = std::array::from_fn(|phase| self.phases[phase]);
        let mut sums = [0u128; N];
        for (a, b) in a.iter().zip(b) {
            for i in 0..N {
                (0..N).for_each(|j| sums[(i + j) % N] += u128::from(a & masks[i]) * u128::from(b & masks[j]));
            }
        }
        self.reduce(sums, masks)
    }

    /// Reduces the sums. This is kept apart from the loop above, whose sums could not otherwise stay in
    /// registers.
    #[inline(never)]
    fn reduce<const N: usize>(&self, sums: [u128; N], masks: [u64; N]) -> u64 {
        let room = lane(N as u32 * self.width);
        let digit = |sums: &[u128; N], place: usize| {
            self.residue((sums[place % N] >> (place as u32 * self.width)) as u64 & room)
        };
        let mut folded = sums;
        for (place, power) in (self.degree..).zip(&self.overflows) {
            let scale = u128::from(digit(&sums, place));
            (0..N).for_each(|phase| folded[phase] += scale * u128::from(power & masks[phase]));
        }
        self.pack((0..self.degree).map(|place| digit(&folded, place)))
    }

    fn short_dot(&self, a: &[u64], b: &[u64]) -> u64 {
        if self.phases.len() == 2 { self.sum_of_products::<2>(a, b) } else { self.sum_of_products::<3>(a, b) }
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.short_dot(&[a], &[b])
    }

    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let runs = a.chunks(self.capacity).zip(b.chunks(self.capacity));
        runs.fold(0, |sum, (a, b)| self.add(sum, self.short_dot(a, b)))
    }

    /// Returns the nanoseconds of a product, and of one within a long [`dot`](Self::dot).
    pub fn costs(&self) -> [f64; 2] {
        let reduction = 6.0 + 7.0 * self.degree as f64;
        let products = 0.6 * self.phases.len().pow(2) as f64;
        [reduction + products, reduction / self.capacity as f64 + products]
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
        if self.degree == 1 {
            return field.invert(&a);
        }
        let tail = self.sub(0, self.overflows[0]);
        let modulus: Vec<_> = self.unpack(tail).chain([1]).collect();
        let mut high = (modulus, 0);
        let mut low = (self.unpack(a).collect::<Vec<_>>(), 1);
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

/// This many low bits, or all of a word.
#[inline]
fn lane(bits: u32) -> u64 {
    u64::MAX >> 64u32.saturating_sub(bits)
}
