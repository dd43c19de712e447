//! The integers modulo a prime of one word.

use super::integer::Form;
use super::{Field, FiniteField, Integer, Kernel, KernelRing, KernelTask, Quotient, Ring, Sizes};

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
    /// Arithmetic modulo `p >= 2`. Division needs `p` to be prime, which is the caller's to check.
    pub fn new(p: u64) -> Self {
        let shift = p.leading_zeros();
        Self { p, shift, reciprocal: (u128::MAX / u128::from(p << shift)) as u64 }
    }

    pub fn modulus(&self) -> u64 {
        self.p
    }

    /// The integer of least size in the class of `residue`.
    pub fn balanced(&self, residue: u64) -> Integer {
        (if residue > self.p / 2 { residue.wrapping_sub(self.p) } else { residue } as i64).into()
    }

    /// `value` modulo p, for `value < p * 2^64`: Möller and Granlund's division by a reciprocal.
    #[inline]
    fn reduce(&self, value: u128) -> u64 {
        let (divisor, value) = (self.p << self.shift, value << (self.shift & 63));
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = if rest > estimate as u64 { rest.wrapping_add(divisor) } else { rest };
        rest.min(rest.wrapping_sub(divisor)) >> self.shift
    }

    /// `high * 2^64 + low` modulo p, for `high < p`.
    #[inline]
    fn reduce_pair(&self, high: u64, low: u64) -> u64 {
        self.reduce(u128::from(high) << 64 | u128::from(low))
    }

    #[inline]
    fn reduce_sum(&self, sum: WideSum) -> u64 {
        let mut high = (sum.low >> 64) as u64;
        if sum.carries > 0 || high >= self.p {
            high = self.reduce_pair(self.reduce_pair(0, sum.carries), high);
        }
        self.reduce_pair(high, sum.low as u64)
    }
}

/// An unreduced sum of three words.
#[derive(Clone, Copy, Default)]
pub struct WideSum {
    low: u128,
    carries: u64,
}

impl WideSum {
    #[inline]
    fn add_product(&mut self, a: u64, b: u64) {
        let (low, carry) = self.low.overflowing_add(u128::from(a) * u128::from(b));
        *self = Self { low, carries: self.carries + u64::from(carry) };
    }
}

impl Ring for PrimeField {
    type Elem = u64;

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
}

impl Field for PrimeField {
    fn invert(&self, a: &u64) -> u64 {
        // The cofactors of Euclid's algorithm alternate in sign, so their sizes add.
        let (mut r0, mut r1, mut t0, mut t1, mut negative) = (self.p, *a, 0, 1, false);
        while r1 > 1 {
            (r0, r1, t0, t1, negative) = (r1, r0 % r1, t1, t0 + r0 / r1 * t1, !negative);
        }
        if negative { self.p - t1 } else { t1 }
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = WideSum::default();
        a.iter().zip(b).for_each(|(&a, &b)| sum.add_product(a, b));
        self.reduce_sum(sum)
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u64], source: &[u64], scale: &u64) {
        for (t, &s) in target.iter_mut().zip(source) {
            *t = self.reduce(u128::from(s) * u128::from(*scale) + u128::from(*t));
        }
    }
}

impl FiniteField for PrimeField {
    fn size(&self) -> u64 {
        self.p
    }

    fn nth(&self, index: u64) -> u64 {
        index
    }
}

impl KernelRing for PrimeField {
    fn with_kernel<T: KernelTask<u64>>(&self, _: Sizes, task: T) -> T::Output {
        task.run(self)
    }
}

impl Kernel<u64> for PrimeField {
    type Factor = u64;
    type Sum = WideSum;
    type Divisor = u64;

    #[inline]
    fn factor(&self, element: &u64) -> u64 {
        *element
    }

    #[inline]
    fn element(&self, factor: &u64) -> u64 {
        *factor
    }

    fn divisor(&self, element: &u64) -> u64 {
        self.invert(element)
    }

    #[inline]
    fn start(&self, sum: &mut WideSum, element: &u64) {
        sum.low = (*element).into();
    }

    #[inline]
    fn add_product(&self, sum: &mut WideSum, left: &u64, right: &u64) {
        sum.add_product(*left, *right);
    }

    #[inline]
    fn take(&self, sum: &mut WideSum) -> Option<u64> {
        Some(self.reduce_sum(std::mem::take(sum))).filter(|&value| value != 0)
    }

    #[inline]
    fn take_quotient(&self, sum: &mut WideSum, inverse: &u64) -> Quotient<u64> {
        self.take(sum).map_or(Quotient::Zero, |value| Quotient::Exact(self.mul(&value, inverse)))
    }
}
