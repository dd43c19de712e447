//! The expressions within the description of a ring: a modulus, and the size of a field.

use super::base::with_ground;
use super::{BaseRing, Polynomial, Ring};
use crate::monomial::Order;
use crate::mpoly::PowerMethod;
use crate::ring::{Integer, Rational};
use crate::runtime::{Error, ErrorKind, Request, Result, Runtime};
use crate::text::{self, survey};

impl Polynomial {
    /// The value of `text` in `ring`. A `Mod(value, modulus)` there is taken for its value.
    pub(super) fn evaluated(
        ring: &Ring,
        text: &str,
        method: Request<PowerMethod>,
        rt: &Runtime,
    ) -> Result<Self> {
        with_ground!(ring.base(), r => {
            Ok(Self::new(ring, text::parse(r, ring.names(), ring.layout(), text, method, rt)?))
        })
    }
}

/// The value of an expression without names, such as `2^31 - 1`, if it is an integer.
pub fn read_integer(text: &str, rt: &Runtime) -> Result<Option<Integer>> {
    Ok(read_rational(text, rt)?.and_then(|value| value.to_integer().cloned()))
}

/// The value of `text`, if that is an expression without names.
pub fn read_rational(text: &str, rt: &Runtime) -> Result<Option<Rational>> {
    let ring = Ring::from_names(BaseRing::rationals(), Vec::new(), Order::Lex)?;
    match Polynomial::evaluated(&ring, text, Request::AUTO, rt) {
        Ok(poly) => Ok(poly.to_constant().and_then(|value| value.to_rational())),
        Err(error) if matches!(error.kind(), ErrorKind::Parse | ErrorKind::DivisionByZero) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The minimal polynomial of a generator.
pub struct Modulus {
    /// The primitive part of the polynomial, over QQ or a prime field.
    pub poly: Polynomial,
    pub name: String,
    pub degree: Integer,
}

impl Modulus {
    pub fn read(prime: BaseRing, text: &str, rt: &Runtime) -> Result<Self> {
        let ring = Ring::from_names(prime, survey::names(&[text], rt)?, Order::Lex)?;
        let poly = Polynomial::evaluated(&ring, text, Request::AUTO, rt)?.primitive_part_within(rt)?;
        let is_proper = poly.terms().all(|term| !term.exponents.iter().any(Integer::is_negative));
        let ([name], true) = (ring.variables(), is_proper) else {
            return Err(Error::invalid("a modulus is a polynomial in one name, such as a^2 + a + 1"));
        };
        let degree = poly.term(0).map_or(Integer::ZERO, |mut term| term.exponents.swap_remove(0));
        if degree.is_zero() || name.contains(['`', '[']) {
            return Err(Error::invalid(
                "a modulus has a positive degree in a plain name, such as a^2 + a + 1",
            ));
        }
        Ok(Self { poly, name: name.clone(), degree })
    }

    /// The coefficients, constant first, unless the degree is past `max_degree`.
    pub fn coefficients(&self, max_degree: u64) -> Option<Vec<Integer>> {
        let degree = self.degree.to_u64().filter(|&degree| degree <= max_degree)?;
        let mut coefficients = vec![Integer::ZERO; degree as usize + 1];
        for term in self.poly.terms() {
            coefficients[term.exponents[0].to_u64()? as usize] =
                term.coefficient.to_rational()?.numerator().clone();
        }
        Some(coefficients)
    }
}
