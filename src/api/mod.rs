//! The public Rust interface, where the coefficient ring is chosen at run time. The C interface
//! and the command are both written against it.

mod absolute;
mod arithmetic;
mod arrays;
mod base;
#[cfg(feature = "num-bigint")]
mod bigint;
mod calculus;
mod convert;
mod denominator;
mod describe;
mod factors;
mod fields;
mod fraction;
mod implied;
mod integral;
mod interface_ring;
mod interpolation;
mod irreducible;
mod json;
mod latex;
mod modulus;
mod number;
mod picture;
mod points;
mod polygon;
mod polynomial;
mod polytope;
mod product;
mod qild;
mod read;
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
pub use fraction::Fraction;
pub use interpolation::Interpolation;
pub use irreducible::PolytopeTest;
pub use json::Json;
pub use points::{read_support, read_vector};
pub use polygon::Summands;
pub use polynomial::{Polynomial, Term};
pub use polytope::{LatticePoints, Polytope};
pub use qild::{Qild, QildPart};
pub use recurrence::Recurrence;
pub use ring::Ring;
pub use roots::{Root, Roots};
pub use solutions::Solutions;
pub use value::Coefficient;
