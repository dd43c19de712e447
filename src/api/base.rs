//! The coefficient ring of a polynomial ring.

use std::fmt;
use std::str::FromStr;

use super::value::Offered;
use crate::ring::{Integer, Integers, PrimeField, Rationals, Ring as _, is_prime};
use crate::runtime::{Error, ErrorKind, Result};

/// A ring of coefficients. Its text form is `ZZ`, `QQ` or `GF(p)`.
#[derive(Clone, PartialEq, Eq)]
pub struct BaseRing(pub(super) Ground);

#[derive(Clone, PartialEq, Eq)]
pub enum Ground {
    Integers(Integers),
    Rationals(Rationals),
    Prime(PrimeField),
}

/// Evaluates `$body` with `$ring` as the typed ring within the [`BaseRing`] `$base`.
macro_rules! with_ground {
    ($base:expr, $ring:ident => $body:expr) => {
        match &$base.0 {
            $crate::api::base::Ground::Integers($ring) => $body,
            $crate::api::base::Ground::Rationals($ring) => $body,
            $crate::api::base::Ground::Prime($ring) => $body,
        }
    };
}
pub(super) use with_ground;

impl BaseRing {
    /// The integers, ZZ.
    pub fn integers() -> Self {
        Self(Ground::Integers(Integers))
    }

    /// The rationals, QQ.
    pub fn rationals() -> Self {
        Self(Ground::Rationals(Rationals))
    }

    /// The field GF(p).
    ///
    /// # Errors
    /// [`ErrorKind::CompositeCharacteristic`] unless `p` is prime, and [`ErrorKind::SizeLimit`]
    /// from 2^64 on.
    pub fn prime_field(p: &Integer) -> Result<Self> {
        match p.to_u64() {
            Some(p) if is_prime(p) => Ok(Self(Ground::Prime(PrimeField::new(p)))),
            None if !p.is_negative() => {
                Err(Error::too_large("the characteristic is limited to primes below 2^64"))
            }
            _ => Err(Error::new(
                ErrorKind::CompositeCharacteristic,
                format!("the characteristic {p} is not prime"),
            )),
        }
    }

    /// The number of integers that make up one coefficient in [`Coefficients`](crate::Coefficients):
    /// 2 over QQ, a numerator and then a denominator, and 1 over ZZ and GF(p).
    pub fn width(&self) -> usize {
        with_ground!(self, ring => ring.width())
    }

    /// 0, or the prime p of a finite field.
    pub fn characteristic(&self) -> Integer {
        with_ground!(self, ring => ring.characteristic())
    }
}

impl FromStr for BaseRing {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let order =
            text.strip_prefix("GF").and_then(|rest| rest.trim_start().strip_prefix('(')?.strip_suffix(')'));
        match (text, order.map(|order| order.trim().parse::<Integer>())) {
            ("ZZ" | "Z", _) => Ok(Self::integers()),
            ("QQ" | "Q", _) => Ok(Self::rationals()),
            (_, Some(Ok(p))) => Self::prime_field(&p),
            _ => Err(Error::new(
                ErrorKind::Parse,
                format!("unknown ring '{}': the rings are ZZ, QQ and GF(p)", text.escape_debug()),
            )),
        }
    }
}

impl fmt::Display for BaseRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Ground::Integers(_) => f.write_str("ZZ"),
            Ground::Rationals(_) => f.write_str("QQ"),
            Ground::Prime(field) => write!(f, "GF({})", field.modulus()),
        }
    }
}

impl fmt::Debug for BaseRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
