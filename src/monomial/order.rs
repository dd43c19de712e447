//! Term orders.

use std::fmt;
use std::str::FromStr;

use crate::runtime::{Error, Result};

/// A term order. In each, earlier variables are greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Lexicographic.
    #[default]
    Lex,
    /// Monomials compare by total degree, and then lexicographically.
    DegLex,
    /// Monomials compare by total degree, and then in reverse lexicographic order.
    DegRevLex,
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Lex => "lex",
            Self::DegLex => "deglex",
            Self::DegRevLex => "degrevlex",
        })
    }
}

impl FromStr for Order {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().to_ascii_lowercase().as_str() {
            "lex" => Ok(Self::Lex),
            "deglex" | "grlex" | "glex" => Ok(Self::DegLex),
            "degrevlex" | "grevlex" => Ok(Self::DegRevLex),
            _ => Err(Error::invalid(format!(
                "unknown term order '{text}': the orders are lex, deglex and degrevlex"
            ))),
        }
    }
}
