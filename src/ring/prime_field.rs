//! The integers modulo a prime of one word.

use super::field::{power_sums_in_blocks, recombine_plainly};
use super::integer::Form;
use super::lanes::{LANE_LIMIT, with_lanes};
use super::prime_sums::WideSum;
use super::{Field, FiniteField, Integer, KernelTask, Ring, Sizes, WordSum, prime_vectors};
use crate::runtime::simd::avx2;

/// GF(p) for p < 2^64. Elements are the residues 0..p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    p: u64,
    /// The leading zeros of `p`.
    shift: u32,
    /// floor((2^128 - 1) / (p << shift)) - 2^64.
    reciprocal: u64,
}

impl PrimeField {
    pub fn new(p: u64) -> Self {
        debug_assert!(
            super::FOURIER_PRIMES.iter().any(|known| known.0 == p) || super::is_prime(p),
            "{p} is prime"
        );
        Self::borrowed_for(p)
    }

    /// Returns the same arithmetic modulo any `p >= 2`, where only units may be inverted. It is for the
    /// test of primality and for `Residues`, which let no other code take it for a field.
    pub fn borrowed_for(p: u64) -> Self {
        let shift = p.leading_zeros();
        Self { p, shift, reciprocal: (u128::MAX / u128::from(p << shift)) as u64 }
    }

    pub fn modulus(&self) -> u64 {
        self.p
    }

    /// Returns the integer of least size in the class of `residue`.
    pub fn balanced(&self, residue: u64) -> Integer {
        (if residue > self.p / 2 { residue.wrapping_sub(self.p) } else { residue } as i64).into()
    }

    /// `value` modulo p, for `value < p * 2^64`: Möller and Granlund's division by a reciprocal.
    #[inline]
    fn reduce(&self, value: u128) -> u64 {
        let divisor = self.p << self.shift;
        let value = value << (self.shift & 63);
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = if rest > estimate as u64 { rest.wrapping_add(divisor) } else { rest };
        rest.min(rest.wrapping_sub(divisor)) >> self.shift
    }

    /// `high * 2^64 + low` modulo p, for `high < p`.
    #[inline]
    pub fn reduce_pair(&self, high: u64, low: u64) -> u64 {
        self.reduce(u128::from(high) << 64 | u128::from(low))
    }

    #[inline]
    fn dot_in<S: WordSum>(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = S::default();
        a.iter().zip(b).for_each(|(&a, &b)| sum.add_product(a, b));
        sum.residue(self)
    }

    /// Returns the residues of many integers. A large one is a dot product with the powers of 2^64.
    pub fn residues<'a>(&'a self, integers: &'a [Integer]) -> impl ExactSizeIterator<Item = u64> + 'a {
        let mut powers = Vec::new();
        integers.iter().map(move |n| {
            let Form::Large(large) = n.form() else { return self.integer(n) };
            let limbs = large.as_limbs();
            while powers.len() < limbs.len() {
                powers.push(powers.last().map_or(1, |&power| self.reduce_pair(power, 0)));
            }
            // Up to 2^14 products below 2^114 add up in two words.
            let is_short = self.p < LANE_LIMIT && limbs.len() >> 14 == 0;
            let size = if is_short {
                self.dot_in::<u128>(limbs, &powers)
            } else {
                self.dot_in::<WideSum>(limbs, &powers)
            };
            if large.is_negative() { self.neg(&size) } else { size }
        })
    }

    /// Tells whether a loop of this length is faster in lanes. The portable ones do not beat words.
    #[inline]
    fn vectorises(&self, length: usize) -> bool {
        const MIN_VECTOR_LENGTH: usize = 4;
        length >= MIN_VECTOR_LENGTH && self.p < LANE_LIMIT && avx2().is_some()
    }
}

impl Ring for PrimeField {
    type Elem = u64;
    type Sum = WideSum;

    fn characteristic(&self) -> Integer {
        self.p.into()
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn integer(&self, n: &Integer) -> u64 {
        let size = match n.form() {
            Form::Small(value) if value.unsigned_abs() < self.p => value.unsigned_abs(),
            _ => n.with_limbs(|limbs| limbs.iter().rfold(0, |r, &limb| self.reduce_pair(r, limb))),
        };
        if n.is_negative() { self.neg(&size) } else { size }
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.p - b))
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(*b);
        std::hint::select_unpredictable(borrow, difference.wrapping_add(self.p), difference)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    fn divide(&self, a: &u64, b: &u64) -> Option<u64> {
        (*b != 0).then(|| self.mul(a, &self.invert(b)))
    }

    fn coordinates(&self, a: &u64) -> Vec<Integer> {
        vec![(*a).into()]
    }

    fn generator(&self) -> u64 {
        0
    }

    #[inline]
    fn add_element(&self, sum: &mut WideSum, element: &u64) {
        sum.add((*element).into());
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut WideSum, left: &u64, right: &u64) {
        sum.add_product(*left, *right);
    }

    #[inline]
    fn take(&self, sum: &mut WideSum) -> Option<u64> {
        Some(std::mem::take(sum).residue(self)).filter(|&value| value != 0)
    }

    fn with_kernel<T: KernelTask<u64>>(&self, sizes: Sizes, task: T) -> T::Output {
        self.with_word_kernel(sizes, task)
    }

    #[inline]
    fn each_coordinate(&self, a: &u64, mut visit: impl FnMut(&Integer)) {
        visit(&(*a).into());
    }
}

impl Field for PrimeField {
    fn invert(&self, a: &u64) -> u64 {
        // The cofactors of Euclid's algorithm alternate in sign, so their sizes add.
        let mut r0 = self.p;
        let mut r1 = *a;
        let mut t0 = 0;
        let mut t1 = 1;
        let mut negative = false;
        while r1 > 1 {
            (r0, r1, t0, t1, negative) = (r1, r0 % r1, t1, t0 + r0 / r1 * t1, !negative);
        }
        if negative { self.p - t1 } else { t1 }
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u64], source: &[u64], scale: &u64) {
        let mut done = 0;
        if self.vectorises(target.len().min(source.len())) {
            done = with_lanes!(lanes => prime_vectors::add_scaled(lanes, self.p, target, source, *scale));
        }
        for (t, &s) in target[done..].iter_mut().zip(&source[done..]) {
            *t = self.reduce(u128::from(s) * u128::from(*scale) + u128::from(*t));
        }
    }

    #[inline]
    fn recombine(&self, target: &mut [u64], source: &[u64], scales: &[u64; 3]) {
        let mut done = 0;
        if self.vectorises(target.len()) {
            done = with_lanes!(lanes => prime_vectors::recombine(lanes, self.p, target, source, scales));
        }
        if self.p >> 62 != 0 {
            return recombine_plainly(self, target, source, scales);
        }
        // Three products are below p 2^64.
        let [s, u, v] = scales.map(u128::from);
        for (t, pair) in target[done..].iter_mut().zip(source[done..].windows(2)) {
            *t = self.reduce(s * u128::from(*t) + u * u128::from(pair[0]) + v * u128::from(pair[1]));
        }
    }

    fn power_sums(&self, values: &mut [u64], ratios: &[u64], sums: &mut [u64]) {
        let mut done = 0;
        if self.vectorises(values.len()) && values.len() >= prime_vectors::POWER_SUM_GROUP {
            done = with_lanes!(lanes => prime_vectors::power_sums(lanes, self.p, values, ratios, sums));
        }
        if done < values.len() {
            power_sums_in_blocks(self, &mut values[done..], &ratios[done..], sums);
        }
    }

    fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        let mut done = 0;
        if self.vectorises(target.len()) {
            done = with_lanes!(lanes => prime_vectors::mul_pointwise(lanes, self.p, target, source));
        }
        target[done..].iter_mut().zip(&source[done..]).for_each(|(t, s)| *t = self.mul(t, s));
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        /// Shorter products of half words gain nothing from vectors.
        const MIN_VECTOR_LENGTH: usize = 16;
        if self.p >> 32 == 0 && (MIN_VECTOR_LENGTH..1 << 32).contains(&a.len().min(b.len())) {
            prime_vectors::narrow_dot(self.p, a, b).residue(self)
        } else if a.len().min(b.len()) >> (2 * self.shift).min(63) == 0 {
            self.dot_in::<u128>(a, b)
        } else if self.shift >= 2 {
            // Sixteen products still fit two words.
            let mut total = WideSum::default();
            for (a, b) in a.chunks(16).zip(b.chunks(16)) {
                total.add(a.iter().zip(b).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum());
            }
            total.residue(self)
        } else {
            self.dot_in::<WideSum>(a, b)
        }
    }

    fn cost(&self) -> f64 {
        if self.vectorises(usize::MAX) { 0.4 } else { 2.0 }
    }

    fn dot_cost(&self) -> f64 {
        if self.p >> 32 == 0 { 0.2 } else { 0.6 }
    }
}

impl FiniteField for PrimeField {
    fn modulus_coordinates(&self) -> Vec<Integer> {
        vec![Integer::ZERO, Integer::ONE]
    }

    #[inline]
    fn small_residue(&self, a: &u64) -> u16 {
        *a as u16
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> u64 {
        coordinates.first().map_or(0, |value| self.integer(value))
    }

    fn size(&self) -> u64 {
        self.p
    }

    fn nth(&self, index: u64) -> u64 {
        index
    }
}
