//! Dense univariate polynomials: coefficient vectors, constant term first, whose last entry is not
//! zero.

pub mod binary;
mod convolve;
mod cycle;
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
mod roots;
mod spectral;
mod table;
#[cfg(test)]
pub mod tests;

pub use divide::{div_rem, rem};
pub use evaluate::{Points, powers};
pub use frobenius::{Frobenius, image_of_x, iterate_frobenius};
pub use gcd::{bezout, euclid_step, gcd, gcd_generic, gcd_of, half_gcd, inverse_mod, resultant};
pub use integer::integer_product;
pub use irreducible::{first_even_irreducible, first_irreducible, is_irreducible};
pub use modulus::{Modulus, Multiplier, Spectral};
pub use product::{mul, mul_cost, product_of};
pub use roots::{roots, separate};

use std::ops::Range;

use crate::ring::{Element, Field, FiniteField, Ring};
use crate::runtime::{List, Result, Runtime, ToList};

/// A ring with subquadratic products and quotients of dense polynomials, which is all that the arithmetic
/// of sparse ones needs.
pub trait DenseRing: Ring {
    /// Returns the `a.len() + b.len() - 1` coefficients of the product of two lists that are not empty.
    fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem], rt: &Runtime) -> Result<List<Self::Elem>>;

    /// Returns the nanoseconds that [`convolve`](Self::convolve) takes for a product of this length, whose
    /// factors have coefficients of these [`bits`](Ring::bits).
    fn convolution_cost(&self, length: f64, bits: [u64; 2]) -> f64;

    /// Returns the nanoseconds of one product of such coefficients in the ring's best kernel.
    fn product_cost(&self, bits: [u64; 2]) -> f64;

    /// Divides as [`div_rem`] does. A ring that is not a field returns nothing.
    fn dense_div_rem(
        &self,
        a: &mut List<Self::Elem>,
        b: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>>;

    /// Returns `a / b`, if a nonzero `b` divides. The provided method is that of a field.
    fn dense_quotient(
        &self,
        a: &[Self::Elem],
        b: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>> {
        let mut remainder = a.to_list();
        let quotient =
            self.dense_div_rem(&mut remainder, b, rt)?.expect("a field has a division with remainder");
        Ok(remainder.is_empty().then_some(quotient))
    }
}

/// A finite field with dense polynomials. One with a better representation overrides the methods.
pub trait DenseField: DenseRing + FiniteField {
    /// Computes the [`gcd()`] of two trimmed polynomials.
    fn dense_gcd(&self, a: &[Self::Elem], b: &[Self::Elem], rt: &Runtime) -> Result<List<Self::Elem>> {
        gcd_generic(self, a, b, rt)
    }

    /// Computes [`inverse_mod`] for a trimmed polynomial.
    fn dense_inverse(
        &self,
        a: &[Self::Elem],
        modulus: &[Self::Elem],
        rt: &Runtime,
    ) -> Result<Option<List<Self::Elem>>> {
        gcd::inverse_generic(self, a, modulus, rt)
    }

    /// Tells whether a modulus of this length gains from keeping its transforms.
    fn has_spectra(&self, _length: usize) -> bool {
        false
    }

    /// Returns the transforms of a modulus that gains from them. `reciprocal` is the power series 1 /
    /// reverse(poly), as long as `poly`.
    fn spectral(
        &self,
        _poly: &[Self::Elem],
        _reciprocal: &[Self::Elem],
        _rt: &Runtime,
    ) -> Result<Option<Box<dyn Spectral<Self::Elem>>>> {
        Ok(None)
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

/// Returns the work of one step of a vector loop, for [`Runtime::tick`].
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
    let work = step_work(field);
    let mut start = 0;
    while start < length {
        let end = length.min(start + if work == 1 { CHEAP_RUN } else { COSTLY_RUN });
        rt.tick((end - start) * work)?;
        body(start..end);
        start = end;
    }
    Ok(())
}
