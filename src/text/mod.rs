//! Polynomials as text. `docs/text.md` describes the language.

mod decode;
mod exponent;
mod lexer;
mod names;
mod parser;
mod print;
mod sum;

pub use decode::decode;
pub use lexer::names_in;
pub use names::{Names, natural_order, parse_name, split_names};
pub use parser::parse;
pub use print::{Text, print};
pub use sum::Sum;

use crate::mpoly::Arithmetic;
use crate::ring::{Integer, Integers, PrimeField, Rational, Rationals};
use crate::runtime::{Error, ErrorKind, Result};

/// The most brackets that may be open at once.
const MAX_NESTING: usize = 100_000;

fn syntax(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Parse, message)
}

fn too_deep() -> Error {
    Error::too_large(format!("brackets are nested past the limit of {MAX_NESTING}"))
}

/// A ring whose elements can be written.
pub trait Notation: Arithmetic {
    /// Whether the element is written with a minus sign.
    fn is_negative(&self, element: &Self::Elem) -> bool;
    fn write(&self, element: &Self::Elem, text: &mut Text) -> Result<()>;
}

impl Notation for Integers {
    fn is_negative(&self, element: &Integer) -> bool {
        element.is_negative()
    }

    fn write(&self, element: &Integer, text: &mut Text) -> Result<()> {
        text.integer(element)
    }
}

impl Notation for Rationals {
    fn is_negative(&self, element: &Rational) -> bool {
        element.numerator().is_negative()
    }

    fn write(&self, element: &Rational, text: &mut Text) -> Result<()> {
        text.integer(element.numerator())?;
        if element.to_integer().is_none() {
            text.push("/")?;
            text.integer(element.denominator())?;
        }
        Ok(())
    }
}

impl Notation for PrimeField {
    fn is_negative(&self, _: &u64) -> bool {
        false
    }

    fn write(&self, element: &u64, text: &mut Text) -> Result<()> {
        text.push(itoa::Buffer::new().format(*element))
    }
}
