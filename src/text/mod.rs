//! Reading and printing. `docs/text.md` describes the language.
//!
//! The lexer makes tokens of a text, and the one parser makes a syntax tree of those. Polynomials,
//! exponents, equations and LaTeX each have an evaluator of that tree.

mod decode;
pub mod exponent;
pub mod frame;
mod latex;
mod lexer;
mod names;
mod notation;
mod parser;
mod points;
mod polynomial;
mod print;
mod short_form;
mod sum;
pub mod survey;
pub mod svg;
pub mod tree;
mod two_dimensional;

pub use decode::decode;
pub use latex::{latex, name as latex_name};
pub use names::{Names, exponential, natural_order, parse_name, split_exponential, split_names};
pub use parser::{Dialect, Parser};
pub use points::each_point;
pub use polynomial::parse;
pub use print::{Text, print, write_coordinates};
pub use sum::Sum;

use crate::runtime::{Error, ErrorKind};

pub fn syntax(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Parse, message)
}

/// Places an error of the text's own at byte `offset`. A stop that came from outside has no place.
pub fn placed(error: Error, text: &str, offset: usize) -> Error {
    match error.kind() {
        ErrorKind::Cancelled | ErrorKind::Interrupted | ErrorKind::TimeLimit => error,
        _ => error.at(text, offset),
    }
}
