//! Dense univariate polynomials: coefficient vectors, constant term first, whose last entry is not
//! zero.

pub mod binary;
mod convolve;
mod cycle;
mod distinct;
mod divide;
mod evaluate;
mod frobenius;
mod gcd;
mod integer;
mod irreducible;
mod modulus;
mod narrow;
mod ntt;
mod prime;
mod product;
mod spectral;
mod split;
mod table;
#[cfg(test)]
pub mod tests;

pub use distinct::{EqualDegree, distinct_degrees};
pub use divide::{div_rem, exact_quotient};
pub use evaluate::{Points, powers};
pub use frobenius::image_of_x;
pub use gcd::{bezout, euclid_step, gcd, gcd_generic, gcd_of, half_gcd, inverse_mod, resultant};
pub use integer::{Lifting, integer_product};
pub use irreducible::{first_even_irreducible, first_irreducible, is_irreducible};
pub use modulus::{Modulus, Multiplier, Spectral};
pub use product::{mul, mul_cost, product_of};
pub use split::{equal_degree_factors, roots, separate};

use std::ops::Range;

use crate::ring::{Element, Field, FiniteField, Integer, KernelRing, Ring};
use crate::runtime::{List, Result, Runtime};

/// A ring with a subquadratic product of dense polynomials.
pub trait Convolution: KernelRing {
    /// The `a.len() + b.len() - 1` coefficients of the product of two vectors that are not empty.
    fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem], rt: &Runtime) -> Result<List<Self::Elem>>;

    /// The nanoseconds that [`convolve`](Self::convolve) takes for a product of this length, whose
    /// factors have coefficients of these [`bits`](Ring::bits).
    fn convolution_cost(&self, length: f64, bits: [u64; 2]) -> f64;

    /// The nanoseconds of one product of such coefficients in the ring's best kernel.
    fn product_cost(&self, bits: [u64; 2]) -> f64;
}

/// A ring with subquadratic products and quotients of dense polynomials.
pub trait DenseRing: Convolution {
    /// Returns the least positive integer whose product with `element` has a [`lift`](Self::lift).
    fn denominator(&self, element: &Self::Elem) -> Integer;

    /// Returns an integer polynomial whose value at the ring's generator is `element` times its
    /// [`denominator`](Self::denominator).
    fn lift(&self, element: &Self::Elem) -> Vec<Integer>;

    /// `value` times a power of that generator.
    fn descend(&self, value: &Integer, power: u64) -> Self::Elem;

    /// `a / b`, if a nonzero `b` divides.
    fn dense_quotient(
        &self,
        a: &[Self::Elem],
        b: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>>;

    /// As [`div_rem`], or nothing in a ring that is not a field.
    fn dense_div_rem(
        &self,
        a: &mut List<Self::Elem>,
        b: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>>;
}

/// A finite field with dense polynomials. One with a better representation overrides the methods.
pub trait DenseField: Convolution + FiniteField {
    /// As [`gcd`].
    fn dense_gcd(&self, a: &[Self::Elem], b: &[Self::Elem], rt: &Runtime) -> Result<List<Self::Elem>> {
        gcd_generic(self, a, b, rt)
    }

    /// As [`inverse_mod`].
    fn dense_inverse(
        &self,
        a: &[Self::Elem],
        modulus: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>> {
        gcd::inverse_generic(self, a, modulus, rt)
    }

    /// Whether a modulus of this length gains from keeping its transforms.
    fn has_spectra(&self, _length: usize) -> bool {
        false
    }

    /// Those transforms, if so. `reciprocal` is the power series 1 / reverse(poly), as long as `poly`.
    fn spectral(
        &self,
        _poly: &[Self::Elem],
        _reciprocal: &[Self::Elem],
        _rt: &Runtime,
    ) -> Result<Option<Box<dyn Spectral<Self::Elem>>>> {
        Ok(None)
    }
}

impl<F: DenseField> DenseRing for F {
    fn denominator(&self, _: &F::Elem) -> Integer {
        Integer::ONE
    }
    fn lift(&self, element: &F::Elem) -> Vec<Integer> {
        self.coordinates(element)
    }

    fn descend(&self, value: &Integer, power: u64) -> F::Elem {
        self.mul(&self.integer(value), &self.pow_word(&self.generator(), power))
    }

    fn dense_quotient(&self, a: &[F::Elem], b: &[F::Elem], rt: &Runtime) -> Result<Option<List<F::Elem>>> {
        exact_quotient(self, a, b, rt)
    }

    fn dense_div_rem(
        &self,
        a: &mut List<F::Elem>,
        b: &[F::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<F::Elem>>> {
        div_rem(self, a, b, rt).map(Some)
    }
}

pub fn trim<E: Element>(poly: &mut List<E>) {
    poly.truncate(trimmed(poly).len());
}

pub fn trimmed<E: Element>(poly: &[E]) -> &[E] {
    &poly[..poly.iter().rposition(|c| !c.is_zero()).map_or(0, |top| top + 1)]
}

/// Returns a list of zeros, if the budget has room for it.
#[inline]
pub fn zeros<E: Element>(length: usize, rt: &Runtime) -> Result<List<E>> {
    List::filled(E::default(), length, rt)
}

pub fn make_monic<F: Field>(field: &F, poly: &mut [F::Elem], rt: &Runtime) -> Result<()> {
    let Some(inverse) = poly.last().filter(|c| !field.is_one(c)).map(|c| field.invert(c)) else {
        return Ok(());
    };
    in_runs(field, poly.len(), rt, |run| field.scale(&mut poly[run], &inverse))
}

/// `a += b`.
pub fn add_assign<R: Ring>(ring: &R, a: &mut List<R::Elem>, b: &[R::Elem]) {
    combine(a, b, |a, b| ring.add(a, b));
}

/// `a -= b`.
pub fn sub_assign<R: Ring>(ring: &R, a: &mut List<R::Elem>, b: &[R::Elem]) {
    combine(a, b, |a, b| ring.sub(a, b));
}

fn combine<E: Element>(a: &mut List<E>, b: &[E], operation: impl Fn(&E, &E) -> E) {
    a.resize(a.len().max(b.len()), E::default());
    a.iter_mut().zip(b).for_each(|(a, b)| *a = operation(a, b));
    trim(a);
}

/// `poly(x^stride)`, for a nonzero `poly`.
pub fn inflated<E: Element>(poly: &[E], stride: u64, rt: &Runtime) -> Result<List<E>> {
    let mut result: List<E> = zeros((poly.len() - 1).saturating_mul(stride as usize).saturating_add(1), rt)?;
    result.iter_mut().step_by(stride as usize).zip(poly).for_each(|(place, c)| *place = c.clone());
    Ok(result)
}

pub fn derivative<R: Ring>(ring: &R, poly: &[R::Elem]) -> List<R::Elem> {
    let mut result =
        poly.iter().enumerate().skip(1).map(|(i, c)| ring.mul(c, &ring.integer(&i.into()))).collect();
    trim(&mut result);
    result
}

/// The work of one step of a vector loop, for [`Runtime::tick`].
pub fn step_work<F: Field>(field: &F) -> usize {
    1 + field.cost() as usize / 16
}

/// Runs a vector loop of this length in pieces, between which the limits are checked.
#[inline]
fn in_runs<F: Field>(
    field: &F,
    length: usize,
    rt: &Runtime,
    mut body: impl FnMut(Range<usize>),
) -> Result<()> {
    const CHEAP_RUN: usize = 1 << 16;
    const COSTLY_RUN: usize = 1 << 8;
    let (work, mut start) = (step_work(field), 0);
    while start < length {
        let end = length.min(start + if work == 1 { CHEAP_RUN } else { COSTLY_RUN });
        rt.tick((end - start) * work)?;
        body(start..end);
        start = end;
    }
    Ok(())
}
