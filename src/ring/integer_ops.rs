//! Arithmetic on [`Integer`]. Nothing here checks sizes: callers bound them first, with
//! [`Integer::afford`].

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use rug::integer::IsPrime;
use rug::ops::{DivRounding, RemRounding};
use rug::{Assign, Complete};

use super::Integer;

macro_rules! operator {
    ($trait:ident, $method:ident, $wide:ty) => {
        impl $trait for &Integer {
            type Output = Integer;

            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                match (self.small(), other.small()) {
                    (Some(a), Some(b)) => <$wide>::from(a).$method(<$wide>::from(b)).into(),
                    _ => self.in_gmp(other, |target, a, b| target.assign(a.$method(b))),
                }
            }
        }
    };
}

operator!(Add, add, i64);
operator!(Sub, sub, i64);
operator!(Mul, mul, i128);

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        &Integer::ZERO - self
    }
}

impl Integer {
    #[inline(never)]
    fn in_gmp(
        &self,
        other: &Self,
        operation: impl FnOnce(&mut rug::Integer, &rug::Integer, &rug::Integer),
    ) -> Self {
        Self::computed(|target| self.with_rug(|a| other.with_rug(|b| operation(target, a, b))))
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// Returns the order of two products.
    #[inline]
    pub(crate) fn compare_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Ordering {
        match (a.small(), b.small(), c.small(), d.small()) {
            (Some(a), Some(b), Some(c), Some(d)) => {
                (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)))
            }
            _ => (a * b).cmp(&(c * d)),
        }
    }

    /// Returns the quotient, if `divisor` is not zero and divides.
    #[inline]
    pub(crate) fn divide(&self, divisor: &Self) -> Option<Self> {
        match (self.small(), divisor.small()) {
            (_, Some(0)) => None,
            (Some(a), Some(b)) => (a % b == 0).then(|| (a / b).into()),
            _ => self.divide_in_gmp(divisor),
        }
    }

    #[inline(never)]
    fn divide_in_gmp(&self, divisor: &Self) -> Option<Self> {
        let (quotient, remainder) = self.with_rug(|a| divisor.with_rug(|b| a.div_rem_ref(b).complete()));
        remainder.is_zero().then(|| Self::from_rug(quotient))
    }

    /// Returns the quotient rounded down, for a nonzero `divisor`.
    #[inline]
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        match (self.small(), divisor.small()) {
            (Some(a), Some(b)) => DivRounding::div_floor(a, b).into(),
            _ => self.in_gmp(divisor, |target, a, b| target.assign(a.div_floor(b))),
        }
    }

    /// Returns the remainder that goes with [`div_floor`](Self::div_floor).
    pub(crate) fn mod_floor(&self, divisor: &Self) -> Self {
        match (self.small(), divisor.small()) {
            (Some(a), Some(b)) => a.rem_floor(b).into(),
            _ => self.in_gmp(divisor, |target, a, b| target.assign(a.rem_floor(b))),
        }
    }

    /// Returns the factors 2 of an integer that is not zero.
    pub(crate) fn trailing_zeros(&self) -> u64 {
        self.with_rug(|value| value.find_one(0)).expect("the integer is not zero").into()
    }

    /// Returns up to 64 bits of the absolute value, from bit `start` on.
    pub(crate) fn bit_field(&self, start: u64, count: u64) -> u64 {
        let pair = self.with_limbs(|limbs| {
            let limb = |index: u64| u128::from(limbs.get(index as usize).copied().unwrap_or(0));
            limb(start / 64) | limb(start / 64 + 1) << 64
        });
        (pair >> (start % 64) & ((1 << count) - 1)) as u64
    }

    /// Returns the inverse modulo a number that is coprime to this one.
    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Self {
        self.in_gmp(modulus, |target, a, m| {
            *target = a.invert_ref(m).expect("the numbers are coprime").into()
        })
    }

    /// Returns the `n`-th root that is not negative, if that is an integer.
    pub(crate) fn root(&self, n: u32) -> Option<Self> {
        if self.is_negative() {
            return None;
        }
        let (root, rest) = self.with_rug(|value| value.root_rem_ref(n).complete());
        rest.is_zero().then(|| Self::from_rug(root))
    }

    /// Returns the [`root`](Self::root) for any positive `n`.
    pub(crate) fn wide_root(&self, n: u64) -> Option<Self> {
        // Past its bits, only 0 and 1 have a root.
        self.root(n.min(self.bits() + 1) as u32)
    }

    /// Tests primality, exactly below 2^64. Beyond that it runs the Baillie-PSW test, which no known
    /// composite passes.
    pub(crate) fn is_prime(&self) -> bool {
        /// GMP takes this many rounds to mean Baillie-PSW and one more of Miller-Rabin.
        const ROUNDS: u32 = 25;
        match self.to_u64() {
            Some(word) => super::is_prime(word),
            None => !self.is_negative() && self.with_rug(|n| n.is_probably_prime(ROUNDS) != IsPrime::No),
        }
    }

    /// Returns the greatest common divisor, which is not negative.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => word_gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
            _ => self.in_gmp(other, |target, a, b| target.assign(a.gcd_ref(b))),
        }
    }
}

fn word_gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl<'a> std::iter::Sum<&'a Integer> for Integer {
    fn sum<I: Iterator<Item = &'a Integer>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| &sum + term)
    }
}
