//! How each ring reaches finite fields that are large enough, and comes back.

mod finite;
mod integer;
mod number;

pub use integer::reconstruct_surely;

use crate::mpoly::{Poly, PolyOver};
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{DenseField, DenseRing};

/// The first attempt accepts a result that chance would explain once in 2^this. A mistake only costs
/// another attempt.
const FIRST_CONFIDENCE_BITS: u64 = 24;
const CONFIDENCE_BITS_PER_ATTEMPT: u64 = 48;

/// A ring whose polynomials have images over finite fields, from which they can be recovered.
pub trait Modular: DenseRing {
    /// Runs `task` on images of the inputs, and recovers the polynomial that it computes images of. That
    /// is very likely right, and the caller verifies it. Over ZZ, it divides the product of the inputs.
    fn reconstruct<T: ImageTask>(
        &self,
        inputs: &[&PolyOver<Self>],
        task: &mut T,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Outcome<Self::Elem, T::Finding>>;
}

/// An algorithm over any finite field, which computes the image of one fixed polynomial from the images
/// of some inputs.
pub trait ImageTask {
    /// What one image can show that makes further ones needless.
    type Finding;

    /// `coefficients` has those of each input, zeros included.
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>>;
}

/// How an [`ImageTask`] ends in one field, or in all that a ring takes it to.
pub enum Outcome<E, F> {
    Poly(Poly<E>),
    Finding(F),
    /// A field or a random choice was visibly unlucky.
    Unlucky,
}

/// The finding of a task that has none.
pub enum NoFinding {}

impl<E> Outcome<E, NoFinding> {
    pub fn into_poly(self) -> Option<Poly<E>> {
        if let Self::Poly(poly) = self { Some(poly) } else { None }
    }
}

impl<E, F> From<Option<Poly<E>>> for Outcome<E, F> {
    fn from(poly: Option<Poly<E>>) -> Self {
        poly.map_or(Self::Unlucky, Self::Poly)
    }
}

/// Evaluates to the polynomial of an outcome, and returns any other outcome from the function.
macro_rules! poly_or_return {
    ($outcome:expr) => {
        match $outcome {
            Outcome::Poly(poly) => poly,
            Outcome::Finding(finding) => return Ok(Outcome::Finding(finding)),
            Outcome::Unlucky => return Ok(Outcome::Unlucky),
        }
    };
}
use poly_or_return;

#[derive(Clone, Copy)]
pub struct Effort {
    /// Each attempt is independent of the earlier ones, and takes more care.
    pub attempt: usize,
    /// The task needs a field of this many elements.
    pub field_size: u64,
}

impl Effort {
    fn confidence(self) -> u64 {
        FIRST_CONFIDENCE_BITS + CONFIDENCE_BITS_PER_ATTEMPT * self.attempt as u64
    }
}
