//! From residues back to numbers: the Chinese remainder theorem (CRT), and rational reconstruction.

use super::{Field, Integer, Integers, PrimeField, Rational, Ring};
use crate::runtime::{Result, Runtime};

/// Garner's algorithm, which takes in one prime at a time and keeps the values of least size.
pub struct Crt {
    modulus: Integer,
}

impl Crt {
    pub fn new() -> Self {
        Self { modulus: Integer::ONE }
    }

    /// Returns the product of the primes so far.
    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    /// Takes in another prime. Returns the map from a value so far and its residue to the new value.
    pub fn step(
        &mut self,
        field: PrimeField,
        rt: &Runtime,
    ) -> Result<impl Fn(&Integer, u64) -> Integer + use<>> {
        debug_assert!(field.integer(&self.modulus) != 0, "the primes are distinct");
        let next = Integers.mul_checked(&self.modulus, &field.characteristic(), rt)?;
        let modulus = std::mem::replace(&mut self.modulus, next);
        let weight = field.invert(&field.integer(&modulus));
        Ok(move |value: &Integer, residue: u64| {
            let digit = field.mul(&field.sub(&residue, &field.integer(value)), &weight);
            value + &(&field.balanced(digit) * &modulus)
        })
    }
}

/// Returns the fraction that is congruent to `value` and whose numerator and denominator have at most
/// this many bits, if there is one. It is unique if `bits` is below half of those of the modulus.
pub fn rational_reconstruction(
    value: &Integer,
    modulus: &Integer,
    bits: u64,
    rt: &Runtime,
) -> Result<Option<Rational>> {
    // Each remainder of Euclid's algorithm is its cofactor times the value.
    let mut remainders = [modulus.clone(), value.clone()];
    let mut cofactors = [Integer::ZERO, Integer::ONE];
    while remainders[1].bits() > bits {
        rt.tick(1 + remainders[1].bits() as usize / 64)?;
        let quotient = Integers.div_rem(&remainders[0], &remainders[1]).0;
        for pair in [&mut remainders, &mut cofactors] {
            pair[0] = &pair[0] - &(&quotient * &pair[1]);
            pair.swap(0, 1);
        }
    }
    let [_, numerator] = remainders;
    let [_, denominator] = cofactors;
    Ok((denominator.bits() <= bits && !denominator.is_zero())
        .then(|| Rational::reduced(numerator, denominator)))
}
