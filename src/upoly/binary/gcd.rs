//! Euclid's algorithm, a word at a time as in Lehmer's.

use super::{add_shifted, div_rem, length, reduce, shifted_down};
use crate::ring::Carryless;
use crate::runtime::{List, Result, Runtime, ToList, list};
use crate::upoly::trim;

/// Returns the nanoseconds of a GCD of this many words.
pub fn cost(words: f64) -> f64 {
    words * (400.0 + 1.2 * words)
}

pub fn gcd(mut a: List<u64>, mut b: List<u64>, rt: &Runtime) -> Result<List<u64>> {
    let carryless = Carryless::detect();
    let mut spare = [List::new(), List::new()];
    loop {
        trim(&mut a);
        trim(&mut b);
        if length(&a) < length(&b) {
            std::mem::swap(&mut a, &mut b);
        }
        rt.tick(64 + 2 * a.len())?;
        match length(&a).checked_sub(128) {
            _ if b.is_empty() => return Ok(a),
            None => reduce(&mut a, &b),
            Some(shift) if length(&b) <= shift + 64 => drop(div_rem(&mut a, &b, rt)?),
            Some(shift) => {
                for (row, target) in steps([&a, &b].map(|poly| top(poly, shift))).iter().zip(&mut spare) {
                    target.clear();
                    target.resize(a.len() + 1, 0);
                    carryless.add_product(target, &row[..1], &a);
                    carryless.add_product(target, &row[1..], &b);
                }
                std::mem::swap(&mut a, &mut spare[0]);
                std::mem::swap(&mut b, &mut spare[1]);
            }
        }
    }
}

/// Returns the quotient by x^shift, which fits two words.
fn top(poly: &[u64], shift: usize) -> u128 {
    shifted_down(poly, shift).iter().rfold(0, |value, &word| value << 64 | u128::from(word))
}

/// The matrix of Euclid's steps until the lesser remainder fits a word. It is invertible, so it
/// keeps the GCD whatever the lower coefficients are.
fn steps([a, b]: [u128; 2]) -> [[u64; 2]; 2] {
    let mut high = (a, [1, 0]);
    let mut low = (b, [0, 1]);
    while low.0 >> 64 != 0 {
        let shift = low.0.leading_zeros() - high.0.leading_zeros();
        high = (high.0 ^ low.0 << shift, [0, 1].map(|side| high.1[side] ^ low.1[side] << shift));
        (high, low) = std::hint::select_unpredictable(high.0 < low.0, (low, high), (high, low));
    }
    [high.1, low.1]
}

/// Returns the inverse of `a` modulo a coprime `modulus` of a few words.
pub fn inverse(a: &[u64], modulus: &[u64]) -> List<u64> {
    let mut high = (modulus.to_list(), list![0; modulus.len()]);
    let mut low = (a.to_list(), list![0; modulus.len()]);
    low.1[0] = 1;
    while length(&low.0) > 1 {
        match length(&high.0).checked_sub(length(&low.0)) {
            Some(shift) => {
                add_shifted(&mut high.0, &low.0, shift);
                add_shifted(&mut high.1, &low.1, shift);
            }
            None => std::mem::swap(&mut high, &mut low),
        }
    }
    low.1
}
