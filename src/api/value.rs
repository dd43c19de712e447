//! The bridge between typed polynomials and those whose ring is known only at run time.

use std::fmt;

use crate::extension::Algebraic;
use crate::mpoly::Laurent;
use crate::ring::{Integer, Rational};

/// One coefficient.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coefficient {
    /// An element of ZZ, or a residue in 0..p.
    Integer(Integer),
    /// An element of QQ.
    Rational(Rational),
    /// An element of GF(p^k) for k > 1: its k coefficients in 0..p, as a polynomial in the
    /// generator, constant first.
    Extension(Vec<Integer>),
    /// An element of a number field: its coefficients as a polynomial in the generator, constant first.
    Algebraic(Vec<Rational>),
}

impl Coefficient {
    /// The value as a fraction, if it is one. Residues count as integers.
    pub fn to_rational(&self) -> Option<Rational> {
        match self {
            Self::Integer(integer) => Some(integer.clone().into()),
            Self::Rational(rational) => Some(rational.clone()),
            Self::Extension(coordinates) => {
                let constant = coordinates.first().cloned().unwrap_or_default();
                coordinates.iter().skip(1).all(Integer::is_zero).then(|| constant.into())
            }
            Self::Algebraic(coordinates) => {
                let constant = coordinates.first().cloned().unwrap_or_default();
                coordinates.iter().skip(1).all(|c| c.numerator().is_zero()).then_some(constant)
            }
        }
    }
}

impl From<Integer> for Coefficient {
    fn from(value: Integer) -> Self {
        Self::Integer(value)
    }
}

impl From<Rational> for Coefficient {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl fmt::Display for Coefficient {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(value) => value.fmt(f),
            Self::Rational(value) => value.fmt(f),
            Self::Extension(coordinates) => write!(f, "{coordinates:?}"),
            Self::Algebraic(coordinates) => write!(f, "{coordinates:?}"),
        }
    }
}

/// A polynomial, by the type of its coefficients.
#[derive(PartialEq)]
pub enum Value {
    Integer(Laurent<Integer>),
    Rational(Laurent<Rational>),
    Word(Laurent<u64>),
    Algebraic(Laurent<Algebraic>),
}

/// A type of coefficient that a [`Value`] can hold.
pub trait StoredElement: Sized {
    fn wrap(poly: Laurent<Self>) -> Value;
    fn peek(value: &Value) -> Option<&Laurent<Self>>;
}

macro_rules! stored {
    ($($element:ty => $variant:ident),*) => {$(
        impl StoredElement for $element {
            fn wrap(poly: Laurent<Self>) -> Value {
                Value::$variant(poly)
            }

            fn peek(value: &Value) -> Option<&Laurent<Self>> {
                if let Value::$variant(poly) = value { Some(poly) } else { None }
            }
        }
    )*};
}

stored!(Integer => Integer, Rational => Rational, u64 => Word, Algebraic => Algebraic);
