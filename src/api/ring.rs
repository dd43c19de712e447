//! Polynomial rings.

use std::fmt;
use std::sync::Arc;

use super::BaseRing;
use crate::monomial::{Layout, Order};
use crate::runtime::{Error, Result};
use crate::text::{Names, parse_name, split_names};

/// A polynomial ring: coefficients, named variables and a term order. Clones share one value.
///
/// Its text form is `ZZ[q,x,y]`, followed by the order unless that is lexicographic:
/// `GF(7)[x,y] degrevlex`. Rings with the same text form are equal.
#[derive(Clone)]
pub struct Ring(Arc<Parts>);

struct Parts {
    base: BaseRing,
    names: Names,
    /// The narrowest layout.
    layout: Layout,
}

impl Ring {
    /// The ring in these variables, greatest first.
    ///
    /// # Errors
    /// A name that is repeated or is no name, and more than 65,536 variables.
    pub fn new(base: BaseRing, variables: &[impl AsRef<str>], order: Order) -> Result<Self> {
        let names = variables.iter().map(|name| parse_name(name.as_ref())).collect::<Result<_>>()?;
        Self::from_names(base, names, order)
    }

    /// The names in a list such as `q, x[1,2], y`.
    ///
    /// # Errors
    /// An entry that is no name.
    pub fn split_names(list: &str) -> Result<Vec<String>> {
        split_names(list)
    }

    pub(super) fn from_names(base: BaseRing, names: Vec<String>, order: Order) -> Result<Self> {
        let mut names = Names::new(names, base.generator())?;
        names.generator_is_zero =
            base.1.as_ref().is_some_and(|generator| generator.modulus == generator.name);
        Ok(Self(Arc::new(Parts { base, layout: Layout::new(names.list().len(), order), names })))
    }

    /// The same variables and order over other coefficients.
    ///
    /// # Errors
    /// A variable with the name of their generator.
    pub fn with_base(&self, base: BaseRing) -> Result<Self> {
        Self::from_names(base, self.variables().to_vec(), self.order())
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &BaseRing {
        &self.0.base
    }

    /// The names of the variables, as they are printed.
    pub fn variables(&self) -> &[String] {
        self.0.names.list()
    }

    /// The term order.
    pub fn order(&self) -> Order {
        self.0.layout.order()
    }

    pub(super) fn names(&self) -> &Names {
        &self.0.names
    }

    pub(crate) fn layout(&self) -> Layout {
        self.0.layout
    }

    /// The index of the variable that `name` spells.
    pub(super) fn index_of(&self, name: &str) -> Result<usize> {
        let found = self.names().find(&parse_name(name)?);
        found.ok_or_else(|| Error::invalid(format!("{} is not a variable of {self}", name.trim())))
    }
}

impl PartialEq for Ring {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.base() == other.base()
                && self.order() == other.order()
                && self.variables() == other.variables()
    }
}

impl Eq for Ring {}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]", self.base(), self.variables().join(","))?;
        if self.order() == Order::Lex { Ok(()) } else { write!(f, " {}", self.order()) }
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
