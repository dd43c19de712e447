//! Sums of products with the reduction put off to the end: the inner loop of every product and
//! quotient of polynomials.
//!
//! The best form of a sum depends on the sizes of the numbers as well as on the ring. So an
//! algorithm is written once, as a [`KernelTask`], and the ring runs it with the fitting [`Kernel`].

use super::{Element, Ring};

/// Bounds on a computation, in the bits of [`Ring::bits`].
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// Of the left factors.
    pub left: u64,
    /// Of the right factors.
    pub right: u64,
    /// Of the one element that a sum may hold besides its products.
    pub start: u64,
    /// The most products in one sum.
    pub products: usize,
}

impl Sizes {
    /// For dividing by `divisor`, with the quotient on the right. Its size is a guess, so a kernel
    /// may answer [`Quotient::TooLarge`].
    pub fn of_division<R: Ring>(ring: &R, dividend_bits: u64, divisor: &[R::Elem]) -> Self {
        /// Cancellation seldom makes a product smaller than its factors by more bits than this.
        const SLACK_BITS: u64 = 3;
        let left = ring.max_bits(divisor);
        let right = dividend_bits.saturating_sub(left) + SLACK_BITS;
        Self { left, right, start: dividend_bits, products: divisor.len() }
    }

    /// The bits that adding up the products can add to one of them.
    pub fn carry_bits(&self) -> u64 {
        self.products.next_power_of_two().ilog2().into()
    }

    /// The bits of any sum.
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

    /// The value of `sum` unless that is zero. Leaves zero behind.
    fn take(&self, sum: &mut Self::Sum) -> Option<E>;
    /// The value of `sum` over `divisor`. Leaves zero behind.
    fn take_quotient(&self, sum: &mut Self::Sum, divisor: &Self::Divisor) -> Quotient<Self::Factor>;

    /// The work of one product, for [`Runtime::tick`](crate::runtime::Runtime::tick).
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
pub(crate) use factors_are_elements;

/// An algorithm that works with any kernel.
pub trait KernelTask<E> {
    type Output;

    fn run<K: Kernel<E>>(self, kernel: &K) -> Self::Output;
}

/// A ring whose polynomials are multiplied and divided directly.
pub trait KernelRing: Ring {
    /// Runs `task` with the fastest kernel that is exact at these sizes.
    fn with_kernel<T: KernelTask<Self::Elem>>(&self, _sizes: Sizes, task: T) -> T::Output {
        task.run(self)
    }
}
