//! Coefficient rings. A ring is a value, passed to each algorithm beside its elements.

mod carryless;
mod crt;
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
pub use crt::{Crt, rational_reconstruction};
pub use field::{Field, FiniteField};
pub use integer::Integer;
pub use integers::{Integers, SplitSum, common_multiple, content};
pub use kernel::{Kernel, KernelTask, Plain, Quotient, Sizes};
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

/// The elements of a unique factorisation domain, and their arithmetic. The provided methods are those
/// of a field of bounded elements.
pub trait Ring: Sync + Sized {
    type Elem: Element;
    /// A sum of products whose reduction is put off. The default is zero.
    type Sum: Clone + Default + Send + Sync;

    fn characteristic(&self) -> Integer;
    /// Returns the image of an integer.
    fn integer(&self, n: &Integer) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// Returns the quotient, if `b` is not zero and divides `a`.
    fn divide(&self, a: &Self::Elem, b: &Self::Elem) -> Option<Self::Elem>;

    /// Adds to `sum` the one element that it may hold besides its products.
    fn add_element(&self, sum: &mut Self::Sum, element: &Self::Elem);

    fn add_product(&self, sum: &mut Self::Sum, left: &Self::Elem, right: &Self::Elem);

    /// Returns the value of `sum` unless that is zero, and leaves zero behind.
    fn take(&self, sum: &mut Self::Sum) -> Option<Self::Elem>;

    /// Returns the element that generates the ring over its prime ring. A prime ring has 0.
    fn generator(&self) -> Self::Elem;

    /// Returns an element times its [`denominator`](Self::denominator) as an integer polynomial in the
    /// generator, in [`degree`](Self::degree) coefficients from the constant up. In characteristic p
    /// they are in 0..p.
    fn coordinates(&self, a: &Self::Elem) -> Vec<Integer>;

    /// Returns the least positive integer whose product with `a` is an integer polynomial in the generator.
    fn denominator(&self, _a: &Self::Elem) -> Integer {
        Integer::ONE
    }

    /// Returns the work of one [`add_product`](Self::add_product), for [`Runtime::tick`].
    #[inline]
    fn product_work(&self, _left: &Self::Elem, _right: &Self::Elem) -> usize {
        1
    }

    /// Runs `task` with the fastest kernel that is exact at these sizes.
    fn with_kernel<T: KernelTask<Self::Elem>>(&self, _sizes: Sizes, task: T) -> T::Output {
        task.run(&Plain(self))
    }

    /// Returns the quotient by a `b` that is known to divide `a`.
    #[track_caller]
    fn divide_exactly(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.divide(a, b).expect("the divisor is known to divide")
    }

    /// Returns the dimension over the prime ring: k for GF(p^k).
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

    /// Returns a quotient by a nonzero `b`, and the remainder: zero in a field, and in 0..|b| over ZZ.
    fn div_rem(&self, a: &Self::Elem, b: &Self::Elem) -> (Self::Elem, Self::Elem) {
        (self.divide_exactly(a, b), Self::Elem::default())
    }

    /// Returns the greatest common divisor, with unit part 1.
    fn gcd(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        if a.is_zero() && b.is_zero() { Self::Elem::default() } else { self.one() }
    }

    /// Returns the unit that a nonzero `a` is divided by to normalise it.
    fn unit_part(&self, a: &Self::Elem) -> Self::Elem {
        a.clone()
    }

    /// Returns the size of an element in a ring where elements grow, and otherwise 0.
    #[inline]
    fn bits(&self, _a: &Self::Elem) -> u64 {
        0
    }

    fn max_bits(&self, elements: &[Self::Elem]) -> u64 {
        elements.iter().map(|a| self.bits(a)).max().unwrap_or(0)
    }

    /// Returns the work of an operation on `a`, for [`Runtime::tick`].
    #[inline]
    fn work(&self, a: &Self::Elem) -> usize {
        let words = 1 + self.bits(a) as usize / 64;
        words * words.min(64)
    }

    /// Returns the product, if it is within the limits.
    #[inline]
    fn mul_checked(&self, a: &Self::Elem, b: &Self::Elem, rt: &Runtime) -> Result<Self::Elem> {
        Integer::afford(self.bits(a) + self.bits(b), rt)?;
        Ok(self.mul(a, b))
    }

    /// Returns a power that is known to be small.
    fn pow_word(&self, a: &Self::Elem, exponent: u64) -> Self::Elem {
        (0..64 - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    /// Returns any power with an exponent that is not negative, if it is within the limits.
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

    /// Visits the [`coordinates`](Ring::coordinates).
    fn each_coordinate(&self, a: &Self::Elem, visit: impl FnMut(&Integer)) {
        self.coordinates(a).iter().for_each(visit);
    }

    /// Tells whether an element is written with a minus sign: whether its last coordinate that is not zero is
    /// negative.
    fn is_negative(&self, _a: &Self::Elem) -> bool {
        false
    }
}
