//! Sums of products with the reduction put off to the end: the inner loop of every product and
//! quotient of polynomials.
//!
//! The best form of a sum depends on the sizes of the numbers as well as on the ring. So an
//! algorithm is written once, as a [`KernelTask`], and the ring runs it with the fitting [`Kernel`].

use super::{Element, Ring};

/// Bounds on a computation, in the bits of [`Ring::bits`].
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// No left factor has more bits.
    pub left: u64,
    /// No right factor has more bits.
    pub right: u64,
    /// The one element that a sum may hold besides its products has no more bits.
    pub start: u64,
    /// The most products in one sum.
    pub products: usize,
}

impl Sizes {
    /// Returns the sizes for dividing by `divisor`, with the quotient on the right. The quotient's size is
    /// a guess, so a kernel may answer [`Quotient::TooLarge`].
    pub fn of_division<R: Ring>(ring: &R, dividend_bits: u64, divisor: &[R::Elem]) -> Self {
        /// Cancellation seldom makes a product smaller than its factors by more bits than this.
        const SLACK_BITS: u64 = 3;
        let left = ring.max_bits(divisor);
        let right = dividend_bits.saturating_sub(left) + SLACK_BITS;
        Self { left, right, start: dividend_bits, products: divisor.len() }
    }

    /// Returns the bits that adding up the products can add to one of them.
    pub fn carry_bits(&self) -> u64 {
        self.products.next_power_of_two().ilog2().into()
    }

    /// Returns the bits of any sum.
    pub fn sum_bits(&self) -> u64 {
        (self.left + self.right + self.carry_bits()).max(self.start) + u64::from(self.start > 0)
    }
}

/// A sum divided by a factor.
pub enum Quotient<F> {
    Zero,
    Exact(F),
    Inexact,
    /// The quotient is too large to be a right factor of this kernel.
    TooLarge,
}

pub trait Kernel<E>: Sync {
    /// An element, ready to be multiplied.
    type Factor: Element;
    /// An unreduced sum. The default is zero.
    type Sum: Clone + Default + Send + Sync;
    /// An element, ready to be divided by.
    type Divisor: Sync;
    /// Whether four products into neighbouring sums compile to vector instructions.
    const VECTORISES: bool = false;

    fn factor(&self, element: &E) -> Self::Factor;
    fn element(&self, factor: &Self::Factor) -> E;
    fn divisor(&self, element: &E) -> Self::Divisor;

    /// Adds the one element that a sum may hold besides its products.
    fn add_element(&self, sum: &mut Self::Sum, element: &E);
    fn add_product(&self, sum: &mut Self::Sum, left: &Self::Factor, right: &Self::Factor);

    /// Returns the value of `sum` unless that is zero. Leaves zero behind.
    fn take(&self, sum: &mut Self::Sum) -> Option<E>;
    /// Returns the value of `sum` over `divisor`. Leaves zero behind.
    fn take_quotient(&self, sum: &mut Self::Sum, divisor: &Self::Divisor) -> Quotient<Self::Factor>;

    /// Returns the work of one product, for [`Runtime::tick`](crate::runtime::Runtime::tick).
    #[inline]
    fn product_work(&self, _left: &Self::Factor, _right: &Self::Factor) -> usize {
        1
    }
}

/// The conversions of a kernel whose factors are plain elements.
macro_rules! factors_are_elements {
    ($element:ty) => {
        type Factor = $element;

        #[inline]
        fn factor(&self, element: &$element) -> $element {
            element.clone()
        }

        #[inline]
        fn element(&self, factor: &$element) -> $element {
            factor.clone()
        }
    };
}
pub(super) use factors_are_elements;

/// An algorithm that works with any kernel.
pub trait KernelTask<E> {
    type Output;

    fn run<K: Kernel<E>>(self, kernel: &K) -> Self::Output;
}

/// The kernel that every ring has: its own sums of its own elements.
pub struct Plain<'a, R>(pub &'a R);

/// A unit is divided by through its inverse.
pub enum PlainDivisor<E> {
    Inverse(E),
    Itself(E),
}

impl<R: Ring> Kernel<R::Elem> for Plain<'_, R> {
    factors_are_elements!(R::Elem);
    type Sum = R::Sum;
    type Divisor = PlainDivisor<R::Elem>;

    fn divisor(&self, element: &R::Elem) -> Self::Divisor {
        match self.0.divide(&self.0.one(), element) {
            Some(inverse) => PlainDivisor::Inverse(inverse),
            None => PlainDivisor::Itself(element.clone()),
        }
    }

    #[inline]
    fn add_element(&self, sum: &mut R::Sum, element: &R::Elem) {
        self.0.add_element(sum, element);
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut R::Sum, left: &R::Elem, right: &R::Elem) {
        self.0.add_product(sum, left, right);
    }

    #[inline(always)]
    fn take(&self, sum: &mut R::Sum) -> Option<R::Elem> {
        self.0.take(sum)
    }

    #[inline]
    fn take_quotient(&self, sum: &mut R::Sum, divisor: &Self::Divisor) -> Quotient<R::Elem> {
        let Some(value) = self.0.take(sum) else { return Quotient::Zero };
        match divisor {
            PlainDivisor::Inverse(inverse) => Quotient::Exact(self.0.mul(&value, inverse)),
            PlainDivisor::Itself(divisor) => {
                self.0.divide(&value, divisor).map_or(Quotient::Inexact, Quotient::Exact)
            }
        }
    }

    #[inline]
    fn product_work(&self, left: &R::Elem, right: &R::Elem) -> usize {
        self.0.product_work(left, right)
    }
}
