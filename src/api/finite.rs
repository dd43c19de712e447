//! Finite fields from their descriptions.

use std::sync::Arc;

use super::base::{Generator, Ground};
use super::modulus::{limits, read_modulus};
use super::{BaseRing, Polynomial};
use crate::extension::{Extension, LargeField, default_modulus, is_modulus};
use crate::ring::{Integer, Integers, PrimeField};
use crate::runtime::{Error, ErrorKind, Result, Runtime};
use crate::text::{Text, write_coordinates};

/// A ring is made without options, so these keep its making short.
const MAX_FIELD_BITS: u64 = 4096;
const MAX_DEGREE: u64 = 1024;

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
        Some(text) => {
            let max_degree = MAX_DEGREE.min(MAX_FIELD_BITS / (p.bits() - 1));
            let (poly, coefficients) = read_modulus(prime, text, max_degree, too_large)?;
            (poly.ring().variables()[0].clone(), coefficients)
        }
    };
    if degree > 1 && modulus.len() != degree + 1 {
        return Err(Error::invalid(format!(
            "the modulus has degree {}, but the field has degree {degree}",
            modulus.len() - 1
        )));
    }
    let printed = Runtime::run(&limits(), |rt| {
        let mut text = Text::new(rt);
        write_coordinates(&Integers, &modulus, &name, &mut text)?;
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
