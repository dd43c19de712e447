//! Rational numbers and their field.

use std::fmt;

use super::{Integer, Integers, Ring};
use crate::runtime::{Error, Result, Runtime};

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    /// Returns the fraction `numerator / denominator`, reduced.
    ///
    /// # Errors
    /// [`ErrorKind::DivisionByZero`](crate::ErrorKind::DivisionByZero) if the denominator is 0.
    pub fn new(numerator: Integer, denominator: Integer) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        Ok(Self::reduced(numerator, denominator))
    }

    /// Returns the numerator, which carries the sign.
    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    /// Returns the denominator.
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    pub(crate) fn to_integer(&self) -> Option<&Integer> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    /// Reduces a fraction with a denominator that is not zero.
    pub(crate) fn reduced(numerator: Integer, denominator: Integer) -> Self {
        if denominator.is_one() {
            return Self { numerator, denominator };
        }
        let gcd = numerator.gcd(&denominator);
        let gcd = if denominator.is_negative() { -&gcd } else { gcd };
        Self { numerator: numerator.div_floor(&gcd), denominator: denominator.div_floor(&gcd) }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Integer::ZERO.into()
    }
}

impl From<Integer> for Rational {
    fn from(numerator: Integer) -> Self {
        Self { numerator, denominator: Integer::ONE }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_integer() {
            Some(integer) => write!(f, "{integer}"),
            None => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The field QQ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rationals;

impl Ring for Rationals {
    type Elem = Rational;
    /// These sums are only for what cannot go through ZZ, since every step of a sum takes a GCD.
    type Sum = Rational;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    fn integer(&self, n: &Integer) -> Rational {
        n.clone().into()
    }

    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        if a.denominator == b.denominator {
            return Rational::reduced(&a.numerator + &b.numerator, a.denominator.clone());
        }
        let numerator = &(&a.numerator * &b.denominator) + &(&b.numerator * &a.denominator);
        Rational::reduced(numerator, &a.denominator * &b.denominator)
    }

    fn sub(&self, a: &Rational, b: &Rational) -> Rational {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Rational) -> Rational {
        Rational { numerator: -&a.numerator, denominator: a.denominator.clone() }
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        Rational::reduced(&a.numerator * &b.numerator, &a.denominator * &b.denominator)
    }

    fn pow(&self, a: &Rational, exponent: &Integer, rt: &Runtime) -> Result<Rational> {
        let power = |n| Integers.pow(n, exponent, rt);
        Ok(Rational { numerator: power(&a.numerator)?, denominator: power(&a.denominator)? })
    }

    fn divide(&self, a: &Rational, b: &Rational) -> Option<Rational> {
        Rational::new(&a.numerator * &b.denominator, &a.denominator * &b.numerator).ok()
    }

    fn bits(&self, a: &Rational) -> u64 {
        a.numerator.bits().max(a.denominator.bits())
    }

    fn add_element(&self, sum: &mut Rational, element: &Rational) {
        *sum = self.add(sum, element);
    }

    fn add_product(&self, sum: &mut Rational, left: &Rational, right: &Rational) {
        self.add_element(sum, &self.mul(left, right));
    }

    fn take(&self, sum: &mut Rational) -> Option<Rational> {
        Some(std::mem::take(sum)).filter(|value| !value.numerator.is_zero())
    }

    fn product_work(&self, left: &Rational, right: &Rational) -> usize {
        4 * (self.work(left) + self.work(right))
    }

    fn coordinates(&self, a: &Rational) -> Vec<Integer> {
        vec![a.numerator.clone()]
    }

    fn denominator(&self, a: &Rational) -> Integer {
        a.denominator.clone()
    }

    fn generator(&self) -> Rational {
        Rational::default()
    }

    #[inline]
    fn each_coordinate(&self, a: &Rational, mut visit: impl FnMut(&Integer)) {
        visit(&a.numerator);
    }

    #[inline]
    fn is_negative(&self, a: &Rational) -> bool {
        a.numerator.is_negative()
    }
}
