//! The factor q of a q-shift: a variable, or a rational number.

use super::Poly;
use crate::ring::{Integer, Integers, Rational, Rationals, Ring};
use crate::runtime::{Error, Result, Runtime};

/// The factor of a q-shift.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Q {
    /// The variable with this index.
    Variable(usize),
    /// A number other than 0 and ±1, so that its powers are distinct.
    Number(Rational),
}

impl Q {
    pub fn number(value: Rational) -> Result<Self> {
        if value.numerator().is_zero() || value.numerator().abs() == *value.denominator() {
            return Err(Error::invalid(format!("q is {value}, but a number for q must not be 0, 1 or -1")));
        }
        Ok(Self::Number(value))
    }

    /// `poly` times u^above v^below, where q = u/v. For a variable, v is 1.
    pub fn scale(&self, poly: Poly, above: &Integer, below: &Integer, rt: &Runtime) -> Result<Poly> {
        match self {
            Self::Variable(q) => {
                let mut exponents = vec![Integer::ZERO; poly.variables()];
                exponents[*q] = above.clone();
                poly.shifted(&exponents, rt)
            }
            Self::Number(q) => poly.scaled(&Integers, &homogeneous_power(q, above, below, rt)?, rt),
        }
    }
}

/// u^above v^below, where q = u/v.
pub fn homogeneous_power(q: &Rational, above: &Integer, below: &Integer, rt: &Runtime) -> Result<Integer> {
    let u = Integers.pow(q.numerator(), above, rt)?;
    Integers.mul_checked(&u, &Integers.pow(q.denominator(), below, rt)?, rt)
}

/// A function of a nonzero `value` that is 0 at 1, and grows by 1 when the value is multiplied by q.
/// With q = u/v, it is the greatest n for which the denominator of value / u^n is prime to u.
pub fn logarithm(q: &Rational, value: &Rational, rt: &Runtime) -> Result<Integer> {
    let [mut base, mut above, mut below] =
        [q.numerator(), value.numerator(), value.denominator()].map(Integer::abs);
    if base.is_one() {
        base = q.denominator().clone();
        std::mem::swap(&mut above, &mut below);
    }
    let mut count = 0i64;
    while let common = below.gcd(&base)
        && !common.is_one()
    {
        rt.tick(Integers.work(&below))?;
        below = below.div_floor(&common);
        count -= 1;
    }
    while let Some(quotient) = above.divide(&base).filter(|_| count >= 0) {
        rt.tick(Integers.work(&above))?;
        above = quotient;
        count += 1;
    }
    Ok(count.into())
}

/// The n with q^n = `value`, if there is one.
pub fn exact_logarithm(q: &Rational, value: &Rational, rt: &Runtime) -> Result<Option<Integer>> {
    if value.numerator().is_zero() {
        return Ok(None);
    }
    let n = logarithm(q, value, rt)?;
    let height = |x: &Rational| x.numerator().bits().max(x.denominator().bits());
    if &n.abs() * &(height(q) - 1).into() > height(value).into() {
        return Ok(None);
    }
    let power = Rationals.pow(q, &n.abs(), rt)?;
    let is_power =
        if n.is_negative() { Rationals.is_one(&Rationals.mul(&power, value)) } else { power == *value };
    Ok(is_power.then_some(n))
}
