//! The coefficient ring of a polynomial ring.

use std::fmt;
use std::sync::Arc;

use super::interface_ring::InterfaceRing;
use crate::extension::{LargeField, NumberField, WordField};
use crate::ring::{Integer, Integers, PrimeField, Rationals, Ring as _};

/// A ring of coefficients.
///
/// Its text form is `ZZ`, `QQ`, `GF(p)`, or `GF(p^k, modulus)`, whose modulus names the generator:
/// `GF(2^2, a^2 + a + 1)`. Without a modulus, `GF(p^k)` and `GF(4)` get the first irreducible one in
/// `a`. A number field is `QQ(modulus)`, such as `QQ(a^2 - 2)`. Rings with the same text form are equal.
/// `docs/text.md` lists the spellings of other systems that are read too.
#[derive(Clone)]
pub struct BaseRing(pub(super) Ground, pub(super) Option<Arc<Generator>>);

#[derive(Clone)]
pub enum Ground {
    Integers(Integers),
    Rationals(Rationals),
    Prime(PrimeField),
    Word(WordField),
    Large(LargeField),
    Number(NumberField),
}

#[derive(PartialEq)]
pub struct Generator {
    pub name: String,
    /// The generator's minimal polynomial, as it is printed.
    pub modulus: String,
}

/// Evaluates `$body` with `$ring` as the typed ring within the [`BaseRing`] `$base`.
macro_rules! with_ground {
    ($base:expr, $ring:ident => $body:expr) => {
        match &$base.0 {
            $crate::api::base::Ground::Integers($ring) => $body,
            $crate::api::base::Ground::Rationals($ring) => $body,
            $crate::api::base::Ground::Prime($ring) => $body,
            $crate::api::base::Ground::Word($ring) => $body,
            $crate::api::base::Ground::Large($ring) => $body,
            $crate::api::base::Ground::Number($ring) => $body,
        }
    };
}
pub(super) use with_ground;

impl BaseRing {
    /// The integers, ZZ.
    pub fn integers() -> Self {
        Self(Ground::Integers(Integers), None)
    }

    /// The rationals, QQ.
    pub fn rationals() -> Self {
        Self(Ground::Rationals(Rationals), None)
    }

    /// 0, or the prime p of a finite field.
    pub fn characteristic(&self) -> Integer {
        with_ground!(self, ring => ring.characteristic())
    }

    /// The name of the generator of an extension field.
    pub fn generator(&self) -> Option<&str> {
        self.1.as_ref().map(|generator| &*generator.name)
    }

    /// The number of integers that make up one coefficient in [`Coefficients`](crate::Coefficients):
    /// 1 over ZZ and GF(p); over QQ a numerator and then a denominator; over GF(p^k) the k
    /// coefficients of the powers of the generator, constant first; over a number field those, and then
    /// their common denominator.
    pub fn width(&self) -> usize {
        with_ground!(self, ring => ring.width())
    }
}

impl PartialEq for BaseRing {
    fn eq(&self, other: &Self) -> bool {
        std::mem::discriminant(&self.0) == std::mem::discriminant(&other.0)
            && self.characteristic() == other.characteristic()
            && self.1 == other.1
    }
}

impl Eq for BaseRing {}

impl fmt::Display for BaseRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0, &self.1) {
            (Ground::Integers(_), _) => f.write_str("ZZ"),
            (Ground::Rationals(_), _) => f.write_str("QQ"),
            (Ground::Number(_), Some(generator)) => write!(f, "QQ({})", generator.modulus),
            (_, None) => write!(f, "GF({})", self.characteristic()),
            (_, Some(generator)) => {
                write!(f, "GF({}^{}, {})", self.characteristic(), self.width(), generator.modulus)
            }
        }
    }
}

impl fmt::Debug for BaseRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
