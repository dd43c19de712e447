//! Makes the finite fields and the number fields.

use std::sync::Arc;

use super::BaseRing;
use super::base::{Generator, Ground};
use super::modulus::{Modulus, read_integer};
use crate::extension::{Extension, LargeField, NumberField, default_modulus, is_modulus};
use crate::ring::{Integer, Integers, PrimeField};
use crate::runtime::{Error, ErrorKind, Request, Result, Runtime};
use crate::text::{Text, syntax, write_coordinates};

/// A test of primality cannot be interrupted, and these keep it short.
const MAX_FINITE_BITS: u64 = 4096;
const MAX_FINITE_DEGREE: u64 = 1024;
/// An inverse in a number field cannot be interrupted, and these keep it short.
const MAX_NUMBER_DEGREE: u64 = 64;
const MAX_NUMBER_BITS: u64 = 1 << 16;

fn too_large() -> Error {
    Error::too_large(format!(
        "a finite field is limited to 2^{MAX_FINITE_BITS} elements and degree {MAX_FINITE_DEGREE}"
    ))
}

/// The value of an expression for the size of a field, such as `9`, `3^2` or `2^31 - 1`.
pub fn read_size(text: &str, rt: &Runtime) -> Result<Integer> {
    match read_integer(text, rt) {
        Ok(Some(size)) if size.bits() <= MAX_FINITE_BITS + 1 => Ok(size),
        Ok(Some(_)) => Err(too_large()),
        Ok(None) => Err(syntax(format!("'{}' is not the size of a field", text.trim().escape_debug()))),
        Err(error) if matches!(error.kind(), ErrorKind::SizeLimit | ErrorKind::MemoryLimit) => {
            Err(too_large())
        }
        Err(error) => Err(error),
    }
}

/// The size as a power with the greatest exponent.
pub fn as_power(size: Integer) -> (Integer, Integer) {
    let power = (2..size.bits() as u32).rev().find_map(|degree| Some((size.root(degree)?, degree.into())));
    power.unwrap_or((size, Integer::ONE))
}

pub fn prime_field(p: &Integer) -> Result<BaseRing> {
    if p.bits() > MAX_FINITE_BITS {
        return Err(too_large());
    }
    if !p.is_prime() {
        return Err(Error::new(
            ErrorKind::CompositeCharacteristic,
            format!("the characteristic {p} is not prime"),
        ));
    }
    let ground =
        p.to_u64().map_or_else(|| Ground::Large(LargeField::prime(p)), |p| Ground::Prime(PrimeField::new(p)));
    Ok(BaseRing(ground, None))
}

/// GF(p^degree) over a modulus, or over the first one. With a modulus, a degree of 1 stands for any.
pub fn finite_field(p: &Integer, degree: &Integer, modulus: Option<&str>, rt: &Runtime) -> Result<BaseRing> {
    let prime = prime_field(p)?;
    let max_degree = MAX_FINITE_DEGREE.min(MAX_FINITE_BITS / (p.bits() - 1));
    let degree = degree.to_u64().filter(|&degree| degree <= max_degree).ok_or_else(too_large)? as usize;
    let (name, modulus) = match modulus {
        None if degree == 1 => return Ok(prime),
        None => ("a".into(), default_modulus(p, degree, rt)?),
        Some(text) => {
            let modulus = Modulus::read(prime, text, rt)?;
            let coefficients = modulus.coefficients(max_degree).ok_or_else(too_large)?;
            (modulus.name, coefficients)
        }
    };
    if degree > 1 && modulus.len() != degree + 1 {
        let found = modulus.len() - 1;
        return Err(Error::invalid(format!(
            "the modulus has degree {found}, but the field has degree {degree}"
        )));
    }
    let mut text = Text::new(rt);
    write_coordinates(&Integers, &modulus, &name, &mut text)?;
    let generator = Generator { name, modulus: text.finish() };
    if !is_modulus(p, &modulus, rt)? {
        return Err(reducible(&generator, &format!("GF({p})")));
    }
    let ground = match Extension::new(p, &modulus) {
        Extension::Word(field) => Ground::Word(field),
        Extension::Large(field) => Ground::Large(field),
    };
    Ok(BaseRing(ground, Some(Arc::new(generator))))
}

pub fn number_field(modulus: &str, rt: &Runtime) -> Result<BaseRing> {
    let modulus = Modulus::read(BaseRing::rationals(), modulus, rt)?;
    let is_short =
        |coefficients: &Vec<Integer>| coefficients.iter().map(Integer::bits).sum::<u64>() <= MAX_NUMBER_BITS;
    let coefficients = modulus.coefficients(MAX_NUMBER_DEGREE).filter(is_short).ok_or_else(|| {
        Error::too_large(format!(
            "a number field is limited to degree {MAX_NUMBER_DEGREE} and a modulus of {MAX_NUMBER_BITS} bits"
        ))
    })?;
    let generator = Generator { name: modulus.name, modulus: modulus.poly.to_text_within(rt)? };
    if !modulus.poly.is_irreducible_within(Request::AUTO, rt)? {
        return Err(reducible(&generator, "QQ"));
    }
    Ok(BaseRing(Ground::Number(NumberField::new(&coefficients)), Some(Arc::new(generator))))
}

fn reducible(generator: &Generator, over: &str) -> Error {
    Error::new(
        ErrorKind::ReducibleModulus,
        format!("the modulus {} is reducible over {over}", generator.modulus),
    )
}
