//! Conversions to and from the types of `num-bigint` and `num-rational`.
//!
//! The way in can fail, because an [`Integer`] has at most 2^26 bits.

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use super::{Coefficient, Polynomial, Ring};
use crate::ring::{Integer, Rational};
use crate::runtime::{Error, Options, Result};

impl From<&Integer> for BigInt {
    fn from(value: &Integer) -> Self {
        let halves =
            |limbs: &[u64]| limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect();
        Self::new(if value.is_negative() { Sign::Minus } else { Sign::Plus }, value.with_limbs(halves))
    }
}

impl From<&Rational> for BigRational {
    fn from(value: &Rational) -> Self {
        Self::new_raw(value.numerator().into(), value.denominator().into())
    }
}

impl TryFrom<&BigInt> for Integer {
    type Error = Error;

    fn try_from(value: &BigInt) -> Result<Self> {
        Self::from_limbs(value.sign() == Sign::Minus, &value.magnitude().to_u64_digits())
    }
}

impl TryFrom<&BigUint> for Integer {
    type Error = Error;

    fn try_from(value: &BigUint) -> Result<Self> {
        Self::from_limbs(false, &value.to_u64_digits())
    }
}

impl TryFrom<&BigRational> for Rational {
    type Error = Error;

    fn try_from(value: &BigRational) -> Result<Self> {
        Self::new(value.numer().try_into()?, value.denom().try_into()?)
    }
}

impl TryFrom<&BigInt> for Coefficient {
    type Error = Error;

    fn try_from(value: &BigInt) -> Result<Self> {
        value.try_into().map(Self::Integer)
    }
}

impl TryFrom<&BigRational> for Coefficient {
    type Error = Error;

    fn try_from(value: &BigRational) -> Result<Self> {
        value.try_into().map(Self::Rational)
    }
}

/// A residue counts as an integer in 0..p. An element that needs its field's generator has no such value.
impl TryFrom<&Coefficient> for BigRational {
    type Error = Error;

    fn try_from(value: &Coefficient) -> Result<Self> {
        let rational =
            value.to_rational().ok_or_else(|| Error::invalid("the coefficient is not rational"))?;
        Ok((&rational).into())
    }
}

impl TryFrom<&Coefficient> for BigInt {
    type Error = Error;

    fn try_from(value: &Coefficient) -> Result<Self> {
        let integer = value.to_rational().and_then(|rational| rational.to_integer().map(Self::from));
        integer.ok_or_else(|| Error::invalid("the coefficient is not an integer"))
    }
}

/// Lets each conversion from a reference take the value too.
macro_rules! by_value {
    ($($from:ty => $to:ty),*; fallible: $($checked_from:ty => $checked_to:ty),*) => {
        $(impl From<$from> for $to {
            fn from(value: $from) -> Self {
                (&value).into()
            }
        })*

        $(impl TryFrom<$checked_from> for $checked_to {
            type Error = Error;

            fn try_from(value: $checked_from) -> Result<Self> {
                (&value).try_into()
            }
        })*
    };
}

by_value! {
    Integer => BigInt, Rational => BigRational;
    fallible: BigInt => Integer, BigUint => Integer, BigRational => Rational, BigInt => Coefficient,
        BigRational => Coefficient, Coefficient => BigInt, Coefficient => BigRational
}

impl Polynomial {
    /// As [`from_terms`](Self::from_terms), for coefficients that are `BigInt` or `BigRational`.
    ///
    /// # Errors
    /// Those of `from_terms`, and [`ErrorKind::SizeLimit`](crate::ErrorKind::SizeLimit) for an integer past
    /// 2^26 bits.
    pub fn from_big_terms<C: TryInto<Coefficient, Error = Error>>(
        ring: &Ring,
        terms: impl IntoIterator<Item = (C, Vec<BigInt>)>,
        options: &Options,
    ) -> Result<Self> {
        let convert = |(coefficient, exponents): (C, Vec<BigInt>)| {
            Ok((coefficient.try_into()?, exponents.iter().map(Integer::try_from).collect::<Result<_>>()?))
        };
        Self::from_fallible_terms(ring, &mut terms.into_iter().map(convert), options)
    }

    /// The [terms](Self::terms), with coefficients that are `BigInt` or `BigRational`. One that has no value
    /// of that type gives an error.
    pub fn big_terms<C: TryFrom<Coefficient, Error = Error>>(
        &self,
    ) -> impl Iterator<Item = Result<(C, Vec<BigInt>)>> {
        self.terms()
            .map(|term| Ok((term.coefficient.try_into()?, term.exponents.iter().map(BigInt::from).collect())))
    }
}
