//! Finite fields from their descriptions.

use std::sync::Arc;
use std::time::Duration;

use super::base::{Generator, Ground};
use super::{BaseRing, Polynomial, Ring};
use crate::extension::{Extension, LargeField, default_modulus, is_modulus};
use crate::monomial::Order;
use crate::ring::{Integer, PrimeField};
use crate::runtime::{Error, ErrorKind, Options, Result, Runtime};
use crate::text::{Text, write_coordinates};

/// A ring is made without options, so these keep its making short: the bits of the number of
/// elements, the degree, and the time and memory for reading a modulus or finding one.
const MAX_FIELD_BITS: u64 = 4096;
const MAX_DEGREE: u64 = 1024;
const MAX_TIME: Duration = Duration::from_secs(60);
const MAX_BYTES: usize = 64 << 20;

fn limits() -> Options {
    Options::new().threads(1).time_limit(MAX_TIME).memory_limit(MAX_BYTES)
}

fn too_large() -> Error {
    Error::too_large(format!(
        "a finite field is limited to 2^{MAX_FIELD_BITS} elements and degree {MAX_DEGREE}"
    ))
}

pub fn prime_field(p: &Integer) -> Result<BaseRing> {
    if p.bits() > MAX_FIELD_BITS {
        return Err(too_large());
    }
    if !p.is_prime() {
        return Err(Error::new(
            ErrorKind::CompositeCharacteristic,
            format!("the characteristic {p} is not prime"),
        ));
    }
    Ok(BaseRing(
        p.to_u64().map_or_else(|| Ground::Large(LargeField::prime(p)), |p| Ground::Prime(PrimeField::new(p))),
        None,
    ))
}

/// The field whose number of elements is the expression `order`, such as `9`, `3^2` or `2^31 - 1`.
pub fn field(order: &str, modulus: Option<&str>) -> Result<BaseRing> {
    let (p, degree) = prime_power(order)?;
    let prime = prime_field(&p)?;
    let (name, modulus) = match modulus {
        None if degree == 1 => return Ok(prime),
        None => ("a".into(), Runtime::run(&limits(), |rt| default_modulus(&p, degree, rt))?),
        Some(text) => read_modulus(prime, text)?,
    };
    if degree > 1 && modulus.len() != degree + 1 {
        return Err(Error::invalid(format!(
            "the modulus has degree {}, but the field has degree {degree}",
            modulus.len() - 1
        )));
    }
    let printed = Runtime::run(&limits(), |rt| {
        let mut text = Text::new(rt);
        write_coordinates(&modulus, &name, &mut text)?;
        match is_modulus(&p, &modulus, rt)? {
            true => Ok(text.finish()),
            false => Err(Error::new(
                ErrorKind::ReducibleModulus,
                format!("the modulus {} is reducible over GF({p})", text.finish()),
            )),
        }
    })?;
    let ground = match Extension::new(&p, &modulus) {
        Extension::Word(field) => Ground::Word(field),
        Extension::Large(field) => Ground::Large(field),
    };
    Ok(BaseRing(ground, Some(Arc::new(Generator { name, modulus: printed }))))
}

/// The order as a power with the greatest exponent.
fn prime_power(order: &str) -> Result<(Integer, usize)> {
    let value = Polynomial::read(order, &limits())
        .map(|poly| poly.to_constant().and_then(|c| c.to_rational()?.to_integer().cloned()));
    let order = match value {
        Ok(Some(order)) if order.bits() <= MAX_FIELD_BITS + 1 => order,
        Ok(Some(_)) => return Err(too_large()),
        Err(error) if matches!(error.kind(), ErrorKind::SizeLimit | ErrorKind::MemoryLimit) => {
            return Err(too_large());
        }
        _ => {
            return Err(Error::new(
                ErrorKind::Parse,
                format!("'{}' is not the size of a field", order.trim().escape_debug()),
            ));
        }
    };
    let power =
        (2..order.bits() as u32).rev().find_map(|degree| Some((order.root(degree)?, degree as usize)));
    Some(power.unwrap_or((order, 1))).filter(|power| power.1 as u64 <= MAX_DEGREE).ok_or_else(too_large)
}

/// The name in a modulus, and its coefficients once it is monic.
fn read_modulus(prime: BaseRing, text: &str) -> Result<(String, Vec<Integer>)> {
    let bits = prime.characteristic().bits() - 1;
    let ring = Ring::for_texts(prime, &[text], Order::Lex, &limits())?;
    let monic = Polynomial::parse(&ring, text, &limits())?.primitive_part(&limits())?;
    let powers =
        monic.terms().map(|term| Some((term.exponents.first()?.to_u64()?, term.coefficient.to_rational()?)));
    let (Some(terms), [name]) = (powers.collect::<Option<Vec<_>>>(), ring.variables()) else {
        return Err(Error::invalid("a modulus is a polynomial in one name, such as a^2 + a + 1"));
    };
    let degree = terms.first().map_or(0, |term| term.0);
    if degree == 0 || name.contains(['`', '[']) {
        return Err(Error::invalid("a modulus has a positive degree in a plain name, such as a^2 + a + 1"));
    }
    if degree > MAX_DEGREE || degree * bits > MAX_FIELD_BITS {
        return Err(too_large());
    }
    let mut coefficients = vec![Integer::ZERO; degree as usize + 1];
    terms.into_iter().for_each(|(power, value)| coefficients[power as usize] = value.numerator().clone());
    Ok((name.clone(), coefficients))
}
