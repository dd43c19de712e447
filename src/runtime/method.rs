//! The names of the algorithms that a caller can ask for.

use std::fmt;
use std::str::FromStr;

use super::{Error, Result};

/// An algorithm, chosen by name. An operation refuses a method that is not one of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The library chooses.
    #[default]
    Auto,
    /// Products and quotients by merging through a heap.
    Heap,
    /// GCD by Brown's dense modular algorithm.
    Brown,
    /// GCD by the subresultant remainder sequence.
    Subresultant,
    /// q-integer linear decomposition from a plane shadow of the Newton polytope.
    Shadow,
}

const NAMES: &[(Method, &str)] = &[
    (Method::Auto, "auto"),
    (Method::Heap, "heap"),
    (Method::Brown, "brown"),
    (Method::Subresultant, "subresultant"),
    (Method::Shadow, "shadow"),
];

impl Method {
    /// Itself, if it is [`Method::Auto`] or one of the methods that `operation` has.
    pub(crate) fn among(self, methods: &[Method], operation: &str) -> Result<Self> {
        if self == Self::Auto || methods.contains(&self) {
            return Ok(self);
        }
        let names: Vec<_> = methods.iter().map(Self::to_string).collect();
        let names = names.join(", ");
        Err(Error::invalid(format!("{operation} has no method '{self}': it has auto, {names}")))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(NAMES.iter().find(|(method, _)| method == self).map_or("", |entry| entry.1))
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let found = NAMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(text.trim()));
        found.map(|entry| entry.0).ok_or_else(|| {
            let names: Vec<_> = NAMES.iter().map(|entry| entry.1).collect();
            Error::invalid(format!("unknown method '{text}': the methods are {}", names.join(", ")))
        })
    }
}
