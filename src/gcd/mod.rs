//! Greatest common divisors.
//!
//! The dispatcher strips what needs no algorithm, and bounds the degree of the GCD in each variable
//! from univariate images. A modular method then only has to propose a candidate: one that divides
//! both inputs and attains every bound is the GCD, however it was found.

mod bounds;
mod brown;
mod compress;
mod content;
mod dispatch;
mod estimate;
mod euclid;
mod extended;
mod hensel;
mod propose;
mod shape;
mod sparse;
mod subresultant;

pub use content::{content_in, gcd_of, primitive_in, proper_content};
pub use dispatch::gcd_by;
pub use extended::extended_gcd;

use crate::modular::Modular;
use crate::mpoly::PolyOver;
use crate::runtime::{Request, Result, Runtime, methods};

methods! {
    /// The methods of GCDs.
    pub enum GcdMethod { Brown, Zippel, BerlekampMassey, Hensel, Subresultant }
}

/// Returns the GCD as a helper of another operation.
pub fn gcd<R: Modular>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
    gcd_by(ring, a, b, Request::AUTO, rt)
}
