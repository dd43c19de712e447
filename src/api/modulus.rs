//! The minimal polynomial of a generator, from its text.

use std::time::Duration;

use super::{BaseRing, Polynomial, Ring};
use crate::monomial::Order;
use crate::ring::Integer;
use crate::runtime::{Error, Options, Result};

/// A ring is made without options, so these bound the reading of a modulus, and the search for one.
const MAX_TIME: Duration = Duration::from_secs(60);
const MAX_BYTES: usize = 64 << 20;

pub fn limits() -> Options {
    Options::new().threads(1).time_limit(MAX_TIME).memory_limit(MAX_BYTES)
}

/// Its primitive part over QQ or a prime field, and the coefficients of that, constant first.
pub fn read_modulus(
    prime: BaseRing,
    text: &str,
    max_degree: u64,
    too_large: impl Fn() -> Error,
) -> Result<(Polynomial, Vec<Integer>)> {
    let ring = Ring::for_texts(prime, &[text], Order::Lex, &limits())?;
    let poly = Polynomial::parse(&ring, text, &limits())?.primitive_part(&limits())?;
    let powers =
        poly.terms().map(|term| Some((term.exponents.first()?.to_u64()?, term.coefficient.to_rational()?)));
    let (Some(terms), [name]) = (powers.collect::<Option<Vec<_>>>(), ring.variables()) else {
        return Err(Error::invalid("a modulus is a polynomial in one name, such as a^2 + a + 1"));
    };
    let degree = terms.first().map_or(0, |term| term.0);
    if degree == 0 || name.contains(['`', '[']) {
        return Err(Error::invalid("a modulus has a positive degree in a plain name, such as a^2 + a + 1"));
    }
    if degree > max_degree {
        return Err(too_large());
    }
    let mut coefficients = vec![Integer::ZERO; degree as usize + 1];
    terms.into_iter().for_each(|(power, value)| coefficients[power as usize] = value.numerator().clone());
    Ok((poly, coefficients))
}
