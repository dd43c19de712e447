//! Polynomials over GF(2), packed 64 coefficients to a word, low bit first.

mod divide;
mod gcd;
mod irreducible;
mod mul;
#[cfg(test)]
mod tests;

pub use divide::{BinaryModulus, div_rem, reduce};
pub use gcd::{cost as gcd_cost, gcd, inverse};
pub use irreducible::{
    SIEVED_DEGREE, X, block_product, cheaper_way_round, inner_block, is_irreducible, passes_rabin,
    smooth_part,
};
pub use mul::{cost, mul, square};

use super::{trim, trimmed};
use crate::ring::{Element, Ring};
use crate::runtime::simd::vectorised;
use crate::runtime::{List, Result, Runtime, list};

/// Returns a bit for each coefficient that is not zero.
pub fn pack<E: Element>(coefficients: &[E]) -> List<u64> {
    let word = |bits: &[E]| bits.iter().rfold(0, |word, bit| word << 1 | u64::from(!bit.is_zero()));
    coefficients.chunks(64).map(word).collect()
}

pub fn unpack(poly: &[u64], length: usize) -> List<u64> {
    (0..length).map(|bit| poly.get(bit / 64).map_or(0, |word| word >> (bit % 64) & 1)).collect()
}

/// Returns the coefficients in any form of GF(2).
pub fn unpack_in<R: Ring>(field: &R, poly: &[u64], rt: &Runtime) -> Result<List<R::Elem>> {
    let mut coefficients = super::zeros(length(poly), rt)?;
    exponents(poly).for_each(|exponent| coefficients[exponent] = field.one());
    Ok(coefficients)
}

/// Returns the degree plus one.
pub fn length(poly: &[u64]) -> usize {
    let poly = trimmed(poly);
    poly.last().map_or(0, |top| 64 * poly.len() - top.leading_zeros() as usize)
}

pub fn has_term(poly: &[u64], exponent: usize) -> bool {
    poly.get(exponent / 64).is_some_and(|word| word >> (exponent % 64) & 1 == 1)
}

/// Returns the exponents that occur, ascending.
pub fn exponents(poly: &[u64]) -> impl Iterator<Item = usize> + '_ {
    poly.iter().enumerate().flat_map(|(index, &word)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(move |rest| 64 * index + rest.trailing_zeros() as usize)
    })
}

/// Adds `source * x^shift`, as far as `target` reaches.
#[inline]
pub fn add_shifted(target: &mut [u64], source: &[u64], shift: usize) {
    /// Shorter loops gain nothing from wide vectors.
    const MIN_VECTOR_WORDS: usize = 16;
    #[inline(always)]
    fn add(target: &mut [u64], source: &[u64], bits: usize) {
        target.iter_mut().zip(source).for_each(|(t, s)| *t ^= s << bits);
        if let ([_, later @ ..], 1..) = (target, bits) {
            later.iter_mut().zip(source).for_each(|(t, s)| *t ^= s >> (64 - bits));
        }
    }
    let target = &mut target[shift / 64..];
    let bits = shift % 64;
    if source.len() < MIN_VECTOR_WORDS {
        return add(target, source, bits);
    }
    vectorised(
        #[inline(always)]
        || add(target, source, bits),
    );
}

/// `a += b * x^shift`.
pub fn add_assign(a: &mut List<u64>, b: &[u64], shift: usize) {
    a.resize(a.len().max(b.len() + shift.div_ceil(64)), 0);
    add_shifted(a, b, shift);
    trim(a);
}

/// Returns the quotient by x^shift.
pub fn shifted_down(poly: &[u64], shift: usize) -> List<u64> {
    let high = poly.get(shift / 64..).unwrap_or_default();
    let mut quotient = list![0; high.len() + 1];
    add_shifted(&mut quotient, high, 64 - shift % 64);
    quotient.remove(0);
    trim(&mut quotient);
    quotient
}

/// Returns the coefficients in the opposite order.
pub fn reversed(poly: &[u64]) -> List<u64> {
    let words: List<_> = poly.iter().rev().map(|word| word.reverse_bits()).collect();
    shifted_down(&words, 64 * poly.len() - length(poly))
}
