//! The bridge between typed polynomials and those whose ring is known only at run time.

use std::fmt;

use crate::gcd::GcdRing;
use crate::mpoly::{Laurent, PolyOver, clear_denominators};
use crate::ring::{Integer, Integers, PrimeField, Rational, Rationals, Ring};
use crate::runtime::{Error, Result, Runtime};
use crate::text::Notation;

/// One coefficient.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coefficient {
    /// An element of ZZ, or a residue in 0..p.
    Integer(Integer),
    /// An element of QQ.
    Rational(Rational),
}

impl Coefficient {
    /// The value as a fraction, if it is one. Residues count as integers.
    pub fn to_rational(&self) -> Option<Rational> {
        match self {
            Self::Integer(integer) => Some(integer.clone().into()),
            Self::Rational(rational) => Some(rational.clone()),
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
        }
    }
}

/// A polynomial, by the type of its coefficients.
#[derive(PartialEq)]
pub enum Value {
    Integer(Laurent<Integer>),
    Rational(Laurent<Rational>),
    Word(Laurent<u64>),
}

/// A type of coefficient that a [`Value`] can hold.
pub trait Stored: Sized {
    fn wrap(poly: Laurent<Self>) -> Value;
    fn peek(value: &Value) -> Option<&Laurent<Self>>;
}

macro_rules! stored {
    ($($element:ty => $variant:ident),*) => {$(
        impl Stored for $element {
            fn wrap(poly: Laurent<Self>) -> Value {
                Value::$variant(poly)
            }

            fn peek(value: &Value) -> Option<&Laurent<Self>> {
                if let Value::$variant(poly) = value { Some(poly) } else { None }
            }
        }
    )*};
}

stored!(Integer => Integer, Rational => Rational, u64 => Word);

/// A ring that the interface offers.
pub trait Offered: Notation + GcdRing + Ring<Elem: Stored> {
    fn export(&self, element: &Self::Elem) -> Coefficient;

    /// The number of integers that make up an element in an array.
    fn width(&self) -> usize {
        1
    }

    /// The element made of `integer(0)`, `integer(1)`, ..., each asked for once and in turn.
    #[inline]
    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Self::Elem> {
        Ok(self.integer(&integer(0)?))
    }

    /// Visits the integers that make up an element.
    fn disassemble(&self, element: &Self::Elem, visit: impl FnMut(&Integer));

    /// The constant that leaves the interface's normal form of a factor.
    fn content(&self, poly: &PolyOver<Self>, rt: &Runtime) -> Result<Self::Elem> {
        poly.content(self, rt)
    }

    fn import(&self, coefficient: &Coefficient) -> Result<Self::Elem> {
        match coefficient {
            Coefficient::Integer(value) => Ok(self.integer(value)),
            Coefficient::Rational(value) => self
                .divide(&self.integer(value.numerator()), &self.integer(value.denominator()))
                .ok_or_else(|| Error::invalid("a coefficient is a fraction that the ring lacks")),
        }
    }
}

impl Offered for Integers {
    #[inline]
    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Integer> {
        integer(0)
    }

    #[inline]
    fn disassemble(&self, element: &Integer, mut visit: impl FnMut(&Integer)) {
        visit(element);
    }

    fn export(&self, element: &Integer) -> Coefficient {
        element.clone().into()
    }
}

impl Offered for Rationals {
    fn width(&self) -> usize {
        2
    }

    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Rational> {
        Rational::new(integer(0)?, integer(1)?)
    }

    fn disassemble(&self, element: &Rational, visit: impl FnMut(&Integer)) {
        [element.numerator(), element.denominator()].into_iter().for_each(visit);
    }

    fn export(&self, element: &Rational) -> Coefficient {
        element.clone().into()
    }

    fn content(&self, poly: &PolyOver<Self>, rt: &Runtime) -> Result<Rational> {
        Ok(clear_denominators(poly, rt)?.0)
    }
}

impl Offered for PrimeField {
    #[inline]
    fn disassemble(&self, element: &u64, mut visit: impl FnMut(&Integer)) {
        visit(&(*element).into());
    }

    fn export(&self, element: &u64) -> Coefficient {
        Integer::from(*element).into()
    }
}
