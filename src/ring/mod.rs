//! Coefficient rings. A ring is a value, passed to each algorithm beside its elements.

mod carryless;
mod field;
mod integer;
mod integer_ops;
mod integers;
mod kernel;
pub mod lanes;
mod prime_field;
mod prime_sums;
mod prime_vectors;
mod primes;
mod rational;
#[cfg(test)]
pub mod tests;
pub mod tiny;

use std::fmt::Debug;
use std::hash::Hash;

pub use carryless::Carryless;
pub use field::{Field, FiniteField};
pub use integer::Integer;
pub use integers::{Integers, SplitSum, common_multiple};
pub(crate) use kernel::factors_are_elements;
pub use kernel::{Kernel, KernelRing, KernelTask, Quotient, Sizes};
pub use prime_field::PrimeField;
pub use prime_sums::WordSum;
pub use primes::{FOURIER_PRIMES, is_prime, modular_fields, prime_divisors};
pub use rational::{Rational, Rationals};

use crate::runtime::{Error, Result, Runtime};

/// What every coefficient is. Each value has one representation, and the default is zero.
pub trait Element: Clone + Default + Eq + Hash + Debug + Send + Sync {
    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::default()
    }
}

impl<T: Clone + Default + Eq + Hash + Debug + Send + Sync> Element for T {}

/// A unique factorisation domain, which is its own most general [`Kernel`]. The provided methods are
/// those of a field of bounded elements.
pub trait Ring: Kernel<Self::Elem, Factor = Self::Elem> + Sized {
    type Elem: Element;

    fn characteristic(&self) -> Integer;
    /// The image of an integer.
    fn integer(&self, n: &Integer) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The quotient, if `b` is not zero and divides `a`.
    fn divide(&self, a: &Self::Elem, b: &Self::Elem) -> Option<Self::Elem>;

    /// Returns the quotient by a `b` that is known to divide `a`.
    #[track_caller]
    fn divide_exactly(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.divide(a, b).expect("the divisor is known to divide")
    }

    /// The dimension over the prime ring: k for GF(p^k).
    fn degree(&self) -> usize {
        1
    }

    #[inline]
    fn one(&self) -> Self::Elem {
        self.integer(&Integer::ONE)
    }

    #[inline]
    fn is_one(&self, a: &Self::Elem) -> bool {
        *a == self.one()
    }

    #[inline]
    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        self.sub(&Self::Elem::default(), a)
    }

    /// A quotient by a nonzero `b`, and the remainder: zero in a field, and in 0..|b| over ZZ.
    fn div_rem(&self, a: &Self::Elem, b: &Self::Elem) -> (Self::Elem, Self::Elem) {
        (self.divide_exactly(a, b), Self::Elem::default())
    }

    /// The greatest common divisor, with unit part 1.
    fn gcd(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        if a.is_zero() && b.is_zero() { Self::Elem::default() } else { self.one() }
    }

    /// The unit that a nonzero `a` is divided by to normalise it.
    fn unit_part(&self, a: &Self::Elem) -> Self::Elem {
        a.clone()
    }

    /// The size of an element in a ring where elements grow, and otherwise 0.
    #[inline]
    fn bits(&self, _a: &Self::Elem) -> u64 {
        0
    }

    fn max_bits(&self, elements: &[Self::Elem]) -> u64 {
        elements.iter().map(|a| self.bits(a)).max().unwrap_or(0)
    }

    /// The work of an operation on `a`, for [`Runtime::tick`].
    #[inline]
    fn work(&self, a: &Self::Elem) -> usize {
        let words = 1 + self.bits(a) as usize / 64;
        words * words.min(64)
    }

    /// The product, if it is within the limits.
    #[inline]
    fn mul_checked(&self, a: &Self::Elem, b: &Self::Elem, rt: &Runtime) -> Result<Self::Elem> {
        Integer::afford(self.bits(a) + self.bits(b), rt)?;
        Ok(self.mul(a, b))
    }

    /// A power that is known to be small.
    fn pow_word(&self, a: &Self::Elem, exponent: u64) -> Self::Elem {
        (0..64 - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    /// Any power with an exponent that is not negative, if it is within the limits.
    fn pow(&self, a: &Self::Elem, exponent: &Integer, rt: &Runtime) -> Result<Self::Elem> {
        let times = exponent.to_u64().unwrap_or(u64::MAX);
        Integer::afford(self.bits(a).saturating_sub(1).saturating_mul(times), rt)?;
        exponent.with_limbs(|limbs| {
            (0..exponent.bits() as usize).rev().try_fold(self.one(), |power, bit| {
                rt.tick(2)?;
                let square = self.mul_checked(&power, &power, rt)?;
                let odd = limbs[bit / 64] >> (bit % 64) & 1 == 1;
                if odd { self.mul_checked(&square, a, rt) } else { Ok::<_, Error>(square) }
            })
        })
    }
}
