//! Polynomials over GF(2), packed 64 coefficients to a word, low bit first.

use super::{trim, trimmed, zeros};
use crate::ring::Carryless;
use crate::runtime::{Result, Runtime};

/// Shorter factors, in words, are multiplied by the schoolbook.
const KARATSUBA_MIN: usize = 16;

/// The nanoseconds of a product of this many words.
pub fn cost(words: f64) -> f64 {
    100.0 + 3.5 * (words / 2.0).powf(1.585)
}

pub fn pack(coefficients: &[u64]) -> Vec<u64> {
    coefficients.chunks(64).map(|bits| bits.iter().rfold(0, |word, bit| word << 1 | bit)).collect()
}

pub fn unpack(poly: &[u64], length: usize) -> Vec<u64> {
    (0..length).map(|bit| poly.get(bit / 64).map_or(0, |word| word >> (bit % 64) & 1)).collect()
}

/// The degree plus one.
pub fn length(poly: &[u64]) -> usize {
    let poly = trimmed(poly);
    poly.last().map_or(0, |top| 64 * poly.len() - top.leading_zeros() as usize)
}

/// Adds `source * x^shift`, as far as `target` reaches.
#[inline]
pub fn add_shifted(target: &mut [u64], source: &[u64], shift: usize) {
    let (target, bits) = (&mut target[shift / 64..], shift % 64);
    target.iter_mut().zip(source).for_each(|(t, s)| *t ^= s << bits);
    if bits > 0 {
        target.iter_mut().skip(1).zip(source).for_each(|(t, s)| *t ^= s >> (64 - bits));
    }
}

/// The product, in `a.len() + b.len()` words.
pub fn mul(a: &[u64], b: &[u64], rt: &Runtime) -> Result<Vec<u64>> {
    let mut product = zeros(a.len() + b.len(), rt)?;
    add_product(Carryless::detect(), &mut product, a, b, rt)?;
    Ok(product)
}

/// The schoolbook, for factors of a few words.
pub fn add_short_product(carryless: Carryless, target: &mut [u64], a: &[u64], b: &[u64]) {
    for (shift, &a) in a.iter().enumerate() {
        let mut high = 0;
        for (t, &b) in target[shift..].iter_mut().zip(b) {
            let product = carryless.mul(a, b);
            (*t, high) = (*t ^ product as u64 ^ high, (product >> 64) as u64);
        }
        target[shift + b.len()] ^= high;
    }
}

/// Karatsuba's algorithm.
fn add_product(carryless: Carryless, target: &mut [u64], a: &[u64], b: &[u64], rt: &Runtime) -> Result<()> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let half = b.len().div_ceil(2);
    if a.len() < KARATSUBA_MIN {
        add_short_product(carryless, target, a, b);
        return rt.tick(a.len() * b.len());
    }
    if a.len() <= half {
        add_product(carryless, target, a, &b[..half], rt)?;
        return add_product(carryless, &mut target[half..], a, &b[half..], rt);
    }
    let mut scratch = vec![0; 2 * half];
    for (shift, a, b) in [(0, &a[..half], &b[..half]), (half, &a[half..], &b[half..])] {
        add_product(carryless, &mut scratch, a, b, rt)?;
        add_shifted(target, &scratch, 64 * shift);
        add_shifted(target, &scratch, 64 * (shift + half));
        scratch.fill(0);
    }
    let (left, right) = scratch.split_at_mut(half);
    for (sum, poly) in [(&mut *left, a), (&mut *right, b)] {
        sum.copy_from_slice(&poly[..half]);
        add_shifted(sum, &poly[half..], 0);
    }
    add_product(carryless, &mut target[half..], left, right, rt)
}

/// Reduces `a` modulo a nonzero `b`, and tells `step` each power of x in the quotient.
pub fn reduce(a: &mut Vec<u64>, b: &[u64], mut step: impl FnMut(usize) -> Result<()>) -> Result<()> {
    let (b, needed) = (trimmed(b), length(b));
    loop {
        trim(a);
        let Some(shift) = length(a).checked_sub(needed) else { return Ok(()) };
        add_shifted(a, b, shift);
        step(shift)?;
    }
}

pub fn gcd(mut a: Vec<u64>, mut b: Vec<u64>, rt: &Runtime) -> Result<Vec<u64>> {
    while length(&b) > 0 {
        reduce(&mut a, &b, |_| rt.tick(1 + b.len() / 4))?;
        std::mem::swap(&mut a, &mut b);
    }
    Ok(a)
}

/// The inverse of `a` modulo a coprime `modulus`.
pub fn inverse(a: &[u64], modulus: &[u64]) -> Vec<u64> {
    let (mut high, mut low) =
        ((modulus.to_vec(), vec![0; modulus.len()]), (a.to_vec(), vec![0; modulus.len()]));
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
