//! Polynomials over a finite field from their values.
//!
//! The sparse methods recover several polynomials from the same points, since each image of a GCD
//! gives all its coefficients at once. They return nothing when a random choice was visibly bad,
//! and may rarely be wrong, so their callers verify.

mod berlekamp_massey;
mod driver;
mod logarithm;
mod newton;
mod recurrence;
mod vandermonde;
mod zippel;

pub use berlekamp_massey::{Group, berlekamp_massey};
pub use driver::{InterpolationMethod, Oracle, over_field, over_rationals};
pub use newton::Interpolant;
pub use vandermonde::{Vandermonde, on_support};
pub use zippel::zippel;

use crate::ring::{FiniteField, Ring};
use crate::runtime::{List, Result, Runtime};

/// The work of storing or converting one value or coordinate.
pub const VALUE_WORK: usize = 32;

/// For each polynomial, its values at a sequence of points.
pub type Series<E> = List<List<E>>;

/// For each polynomial, its terms in no particular order.
pub type Terms<E> = List<List<(List<u32>, E)>>;

/// Polynomials that can be evaluated along geometric sequences of points.
pub trait BlackBox<E> {
    /// Returns, for each start, the values at `start * ratio^k` for k below `count`. Returns nothing if a
    /// point is unusable.
    fn probe(
        &mut self,
        starts: &[List<E>],
        ratio: &[E],
        count: usize,
        rt: &Runtime,
    ) -> Result<Option<List<Series<E>>>>;
}

pub fn random_point<F: FiniteField>(field: &F, variables: usize, rt: &Runtime) -> List<F::Elem> {
    (0..variables).map(|_| field.random_nonzero(rt)).collect()
}

pub fn monomial_at<R: Ring>(ring: &R, exponents: &[u32], point: &[R::Elem]) -> R::Elem {
    let powers =
        exponents.iter().zip(point).filter(|power| *power.0 > 0).map(|(&e, x)| ring.pow_word(x, e.into()));
    powers.fold(ring.one(), |product, power| ring.mul(&product, &power))
}

/// `start * ratio^steps`.
pub fn advanced<R: Ring>(ring: &R, start: &[R::Elem], ratio: &[R::Elem], steps: usize) -> List<R::Elem> {
    start.iter().zip(ratio).map(|(s, r)| ring.mul(s, &ring.pow_word(r, steps as u64))).collect()
}
