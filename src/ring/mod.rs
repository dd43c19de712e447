//! Coefficient rings. A ring is a value, passed to each algorithm beside its elements.

mod integer;
mod integer_ops;
mod integers;
mod kernel;
mod prime_field;
mod primes;
mod rational;
#[cfg(test)]
pub mod tests;

use std::fmt::Debug;

pub use integer::Integer;
pub use integers::Integers;
pub use kernel::{Kernel, KernelRing, KernelTask, Quotient, Sizes};
pub use prime_field::PrimeField;
pub use primes::{is_prime, modular_fields};
pub use rational::{Rational, Rationals};

use crate::runtime::{Error, Result, Runtime};

/// What every coefficient is. Each value has one representation, and the default is zero.
pub trait Element: Clone + Default + PartialEq + Debug + Send + Sync {
    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::default()
    }
}

impl<T: Clone + Default + PartialEq + Debug + Send + Sync> Element for T {}

/// A unique factorisation domain. The provided methods are those of a field of bounded elements.
pub trait Ring: Sync + Sized {
    type Elem: Element;

    fn characteristic(&self) -> Integer;
    /// The image of an integer.
    fn integer(&self, n: &Integer) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The quotient, if `b` is not zero and divides `a`.
    fn divide(&self, a: &Self::Elem, b: &Self::Elem) -> Option<Self::Elem>;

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

/// A field, with the vector loops that dense algorithms spend their time in.
pub trait Field: Ring {
    /// The inverse of an element that is not zero.
    fn invert(&self, a: &Self::Elem) -> Self::Elem;

    /// The sum of `a[i] * b[i]` over the shorter length.
    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem;

    /// `target[i] += scale * source[i]` over the shorter length.
    fn add_scaled(&self, target: &mut [Self::Elem], source: &[Self::Elem], scale: &Self::Elem);

    fn scale(&self, target: &mut [Self::Elem], scale: &Self::Elem) {
        target.iter_mut().for_each(|t| *t = self.mul(t, scale));
    }
}

pub trait FiniteField: Field {
    /// The number of elements, capped at `u64::MAX`.
    fn size(&self) -> u64;

    /// Distinct elements for the indices below [`size`](Self::size), starting with zero.
    fn nth(&self, index: u64) -> Self::Elem;

    fn random_nonzero(&self, rt: &Runtime) -> Self::Elem {
        self.nth(rt.random(1..self.size()))
    }
}
