//! The public Rust interface, where the coefficient ring is chosen at run time. The C interface
//! and the command are both written against it.

mod arithmetic;
mod arrays;
mod base;
mod convert;
mod json;
mod polynomial;
mod qild;
mod ring;
mod value;

pub use arrays::{Coefficients, Exponents};
pub use base::BaseRing;
pub use polynomial::{Polynomial, Term};
pub use qild::{Qild, QildPart};
pub use ring::Ring;
pub use value::Coefficient;
