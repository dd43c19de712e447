//! The ring of integers and its kernels.

use std::marker::PhantomData;

use rug::Assign;

use super::integer::Form;
use super::{Element, Integer, Kernel, KernelTask, Plain, Quotient, Ring, Sizes};
use crate::runtime::{Result, Runtime, meter};

/// The ring ZZ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers;

impl Ring for Integers {
    type Elem = Integer;
    type Sum = SplitSum;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    #[inline]
    fn integer(&self, n: &Integer) -> Integer {
        n.clone()
    }

    #[inline]
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        a + b
    }

    #[inline]
    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        a - b
    }

    #[inline]
    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        a * b
    }

    #[inline]
    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        a.divide(b)
    }

    fn div_rem(&self, a: &Integer, b: &Integer) -> (Integer, Integer) {
        let remainder = a.mod_floor(&b.abs());
        ((a - &remainder).div_floor(b), remainder)
    }

    fn gcd(&self, a: &Integer, b: &Integer) -> Integer {
        a.gcd(b)
    }

    fn unit_part(&self, a: &Integer) -> Integer {
        if a.is_negative() { Integer::from(-1) } else { Integer::ONE }
    }

    #[inline]
    fn bits(&self, a: &Integer) -> u64 {
        a.bits()
    }

    fn max_bits(&self, elements: &[Integer]) -> u64 {
        let mut small = 0;
        let mut large = 0;
        for element in elements {
            match element.small() {
                Some(value) => small |= value.unsigned_abs(),
                None => large = large.max(element.bits()),
            }
        }
        large.max((64 - small.leading_zeros()).into())
    }

    #[inline]
    fn add_element(&self, sum: &mut SplitSum, element: &Integer) {
        self.add_product(sum, element, &Integer::ONE);
    }

    #[inline]
    fn add_product(&self, sum: &mut SplitSum, left: &Integer, right: &Integer) {
        match (left.form(), right.form()) {
            (Form::Small(a), Form::Small(b)) => {
                let product = i128::from(a) * i128::from(b);
                match sum.small.checked_add(product) {
                    Some(total) => sum.small = total,
                    None => sum.large.change(|large| *large += std::mem::replace(&mut sum.small, product)),
                }
            }
            (Form::Small(a), Form::Large(b)) | (Form::Large(b), Form::Small(a)) => {
                sum.large.change(|large| *large += b * a)
            }
            (Form::Large(a), Form::Large(b)) => sum.large.change(|large| *large += a * b),
        }
    }

    #[inline]
    fn take(&self, sum: &mut SplitSum) -> Option<Integer> {
        let small = std::mem::take(&mut sum.small);
        let value = if sum.large.0.is_zero() {
            Integer::from(small)
        } else {
            sum.large.change(|large| *large += small);
            // The sum keeps its room for the next use.
            let value = Integer::computed(|target| target.assign(&sum.large.0));
            sum.large.change(|large| large.assign(0));
            value
        };
        (!value.is_zero()).then_some(value)
    }

    #[inline]
    fn product_work(&self, left: &Integer, right: &Integer) -> usize {
        match (left.small(), right.small()) {
            (Some(_), Some(_)) => 1,
            _ => (1 + left.bits() as usize / 64) * (1 + right.bits() as usize / 64),
        }
    }

    fn with_kernel<T: KernelTask<Integer>>(&self, sizes: Sizes, task: T) -> T::Output {
        match (sizes.left.max(sizes.right), sizes.sum_bits()) {
            (..64, ..64) => task.run(&Machine::<i64, i64>::new(sizes)),
            (..64, ..128) => task.run(&Machine::<i64, i128>::new(sizes)),
            (..128, ..128) => task.run(&Machine::<i128, i128>::new(sizes)),
            _ => task.run(&Plain(self)),
        }
    }

    fn coordinates(&self, a: &Integer) -> Vec<Integer> {
        vec![a.clone()]
    }

    fn generator(&self) -> Integer {
        Integer::ZERO
    }

    #[inline]
    fn each_coordinate(&self, a: &Integer, mut visit: impl FnMut(&Integer)) {
        visit(a);
    }

    #[inline]
    fn is_negative(&self, a: &Integer) -> bool {
        a.is_negative()
    }
}

/// A signed machine integer.
trait Word: Element + Copy + Into<i128> + Into<Integer> {
    const BITS: u64 = 8 * size_of::<Self>() as u64;

    fn wrap(value: i128) -> Self;

    #[inline]
    fn wide(self) -> i128 {
        self.into()
    }
}

impl Word for i64 {
    #[inline]
    fn wrap(value: i128) -> Self {
        value as i64
    }
}

impl Word for i128 {
    #[inline]
    fn wrap(value: i128) -> Self {
        value
    }
}

/// Factors of type `F` summed in type `S`, which the sizes keep from overflowing.
struct Machine<F, S> {
    /// Right factors up to this size cannot overflow a sum.
    max_right: u128,
    words: PhantomData<(F, S)>,
}

impl<F: Word, S: Word> Machine<F, S> {
    fn new(sizes: Sizes) -> Self {
        let room = (S::BITS - 2).saturating_sub(sizes.left + sizes.carry_bits());
        Self { max_right: (1 << room.min(F::BITS - 1)) - 1, words: PhantomData }
    }

    #[inline]
    fn narrow<W: Word>(element: &Integer) -> W {
        W::wrap(element.to_i128().expect("the kernel was chosen to hold every element"))
    }
}

/// The divisor `odd * 2^shift`, with the inverse of `odd` modulo 2^128.
struct OddInverse {
    shift: u32,
    inverse: i128,
    size: u128,
}

impl<F: Word, S: Word> Kernel<Integer> for Machine<F, S> {
    type Factor = F;
    type Sum = S;
    type Divisor = OddInverse;

    #[inline]
    fn factor(&self, element: &Integer) -> F {
        Self::narrow(element)
    }

    #[inline]
    fn element(&self, factor: &F) -> Integer {
        (*factor).into()
    }

    fn divisor(&self, element: &Integer) -> OddInverse {
        let value: i128 = Self::narrow(element);
        let shift = value.trailing_zeros();
        let odd = value >> shift;
        // An odd number is its own inverse modulo 8, and each Newton step doubles the bits.
        let newton = |x: i128, _| x.wrapping_mul(2i128.wrapping_sub(odd.wrapping_mul(x)));
        OddInverse { shift, inverse: (0..6).fold(odd, newton), size: value.unsigned_abs() }
    }

    #[inline]
    fn add_element(&self, sum: &mut S, element: &Integer) {
        *sum = S::wrap(sum.wide() + Self::narrow::<i128>(element));
    }

    #[inline]
    fn add_product(&self, sum: &mut S, left: &F, right: &F) {
        *sum = S::wrap(sum.wide() + left.wide() * right.wide());
    }

    #[inline]
    fn take(&self, sum: &mut S) -> Option<Integer> {
        (sum.wide() != 0).then(|| std::mem::take(sum).into())
    }

    #[inline]
    fn take_quotient(&self, sum: &mut S, divisor: &OddInverse) -> Quotient<F> {
        let value = std::mem::take(sum).wide();
        if value == 0 {
            return Quotient::Zero;
        }
        // If this is small, its product with the divisor does not wrap, and so is `value`.
        let quotient = S::wrap((value >> divisor.shift).wrapping_mul(divisor.inverse)).wide();
        if quotient.unsigned_abs() <= self.max_right && value.trailing_zeros() >= divisor.shift {
            Quotient::Exact(F::wrap(quotient))
        } else if value.unsigned_abs().is_multiple_of(divisor.size) {
            Quotient::TooLarge
        } else {
            Quotient::Inexact
        }
    }
}

/// A sum of any size. Products of small integers still stay out of GMP.
#[derive(Clone, Default)]
pub struct SplitSum {
    small: i128,
    large: LargeSum,
}

/// A GMP integer that changes in place, and reports its storage to the meter.
#[derive(Default)]
struct LargeSum(rug::Integer);

impl LargeSum {
    #[inline]
    fn change(&mut self, change: impl FnOnce(&mut rug::Integer)) {
        let before = self.0.capacity();
        change(&mut self.0);
        if self.0.capacity() != before {
            meter::acquired(meter::block(self.0.capacity() / 8));
            meter::released(meter::block(before / 8));
        }
    }
}

impl Clone for LargeSum {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        if !self.0.is_zero() {
            copy.change(|copy| copy.assign(&self.0));
        }
        copy
    }
}

impl Drop for LargeSum {
    #[inline]
    fn drop(&mut self) {
        if self.0.capacity() > 0 {
            meter::released(meter::block(self.0.capacity() / 8));
        }
    }
}

/// Returns the GCD of some integers. For a lattice vector, that is the number of steps that make it up.
pub fn content<'a>(integers: impl IntoIterator<Item = &'a Integer>) -> Integer {
    let mut gcd = Integer::ZERO;
    for integer in integers {
        gcd = gcd.gcd(integer);
        if gcd.is_one() {
            break;
        }
    }
    gcd
}

/// Returns the least common multiple of positive integers.
pub fn common_multiple(mut values: impl Iterator<Item = Integer>, rt: &Runtime) -> Result<Integer> {
    values.try_fold(Integer::ONE, |common, value| {
        rt.tick(Integers.work(&common))?;
        Integers.mul_checked(&common, &value.div_floor(&common.gcd(&value)), rt)
    })
}
