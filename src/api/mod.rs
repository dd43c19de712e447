//! The public Rust interface, where the coefficient ring is chosen at run time. The C interface
//! and the command are both written against it.

mod absolute;
mod arithmetic;
mod arrays;
mod base;
mod calculus;
mod convert;
mod denominator;
mod factors;
mod finite;
mod integral;
mod interpolation;
mod irreducible;
mod json;
mod modulus;
mod number;
mod offered;
mod picture;
mod polygon;
mod polynomial;
mod polytope;
mod product;
mod qild;
mod recurrence;
mod ring;
mod roots;
mod solutions;
mod value;

pub use absolute::{AbsoluteFactor, AbsoluteFactors};
pub use arrays::{Coefficients, Exponents};
pub use base::BaseRing;
pub use denominator::{Denominator, ShiftedFactor};
pub use factors::{Factor, Factors};
pub use interpolation::Interpolation;
pub use irreducible::PolytopeTest;
pub use polygon::Summands;
pub use polynomial::{Polynomial, Term};
pub use polytope::{LatticePoints, Polytope};
pub use qild::{Qild, QildPart};
pub use recurrence::Recurrence;
pub use ring::Ring;
pub use roots::{Root, Roots};
pub use solutions::{Fraction, Solutions};
pub use value::Coefficient;
