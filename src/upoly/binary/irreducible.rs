//! Rabin's irreducibility test, and products of x^(2^d) + x over blocks of degrees.
//!
//! The factors of degree d divide x^(2^d) + x. One multiplication serves m of those, at the price of m^2
//! squares, which pays where the modulus is sparse (Brent and Zimmermann).

use super::{BinaryModulus, add_assign, gcd, length, reversed};
use crate::ring::prime_divisors;
use crate::runtime::{List, Result, Runtime, ToList, list};

pub const X: &[u64] = &[2];
/// The greatest m.
const MAX_INNER_BLOCK: usize = 64;
/// The irreducibility test first looks for factors up to this degree, which most polynomials have.
pub const SIEVED_DEGREE: usize = 16;

/// Tells whether a polynomial of degree 2 or more is irreducible.
pub fn is_irreducible(poly: &[u64], rt: &Runtime) -> Result<bool> {
    if poly[0] & 1 == 0 {
        return Ok(false);
    }
    let small = smooth_part(poly, SIEVED_DEGREE.min((length(poly) - 1) / 2), rt)?;
    let modulus = cheaper_way_round(poly, rt)?.0;
    Ok(length(&small) == 1 && passes_rabin(modulus.poly(), &modulus, rt)?)
}

/// Returns the product of the factors up to this degree, of a square-free polynomial that x does not divide.
pub fn smooth_part(poly: &[u64], degree: usize, rt: &Runtime) -> Result<List<u64>> {
    let (modulus, is_reversed) = cheaper_way_round(poly, rt)?;
    let part = gcd(modulus.poly().to_list(), block_product(&modulus, &mut X.to_list(), degree, rt)?, rt)?;
    Ok(if is_reversed { reversed(&part) } else { part })
}

/// A sparse reduction wants a wide gap below the leading term, which the reverse may have.
pub fn cheaper_way_round(poly: &[u64], rt: &Runtime) -> Result<(BinaryModulus, bool)> {
    let reverse = reversed(poly);
    let is_reversed = BinaryModulus::costs(&reverse) < BinaryModulus::costs(poly);
    Ok((BinaryModulus::new(if is_reversed { &reverse } else { poly }, rt)?, is_reversed))
}

/// Rabin's test of a divisor of `modulus`.
pub fn passes_rabin(poly: &[u64], modulus: &BinaryModulus, rt: &Runtime) -> Result<bool> {
    let degree = length(poly) - 1;
    let mut power = X.to_list();
    let mut done = 0;
    for prime in prime_divisors(degree as u64, rt)?.into_iter().rev().chain([1]) {
        let next = degree / prime as usize;
        (power, done) = (modulus.square(power, next - done, rt)?, next);
        let mut difference = power.clone();
        add_assign(&mut difference, X, 0);
        if length(&gcd(poly.to_list(), difference, rt)?) != if prime == 1 { degree + 1 } else { 1 } {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Returns the best m for a block of `count` degrees modulo `poly`, and the nanoseconds for each degree.
pub fn inner_block(poly: &[u64], count: usize) -> (usize, f64) {
    let [square, product] = BinaryModulus::costs(poly);
    let cost = |m: f64| product * (1.0 / m + m * (m - 1.0) / 2.0 / count as f64) + square * (m + 1.0);
    let plans = (2..=MAX_INNER_BLOCK.min(count)).map(|m| (m, cost(m as f64)));
    plans.fold((1, product + square), |best, plan| if plan.1 < best.1 { plan } else { best })
}

/// Takes `power` = x^(2^d) to x^(2^(d + count)), and returns the product of x^(2^i) + x on the way.
pub fn block_product(
    modulus: &BinaryModulus,
    power: &mut List<u64>,
    count: usize,
    rt: &Runtime,
) -> Result<List<u64>> {
    let m = inner_block(modulus.poly(), count).0;
    let rounds = if m > 1 { count / m } else { 0 };
    // The coefficients of the product of (t + x^(2^i)) over the next m of the i, descending. Squaring
    // each of them m times moves on to the next m.
    let mut symmetric = list![list![1]];
    let mut product = list![1];
    for round in 0..rounds {
        if round == 0 {
            for _ in 0..m {
                *power = modulus.square(std::mem::take(power), 1, rt)?;
                symmetric.push(List::new());
                for j in (1..symmetric.len()).rev() {
                    let term = modulus.mul(&symmetric[j - 1], power, rt)?;
                    add_assign(&mut symmetric[j], &term, 0);
                }
            }
        } else {
            for poly in symmetric[1..].iter_mut().chain([&mut *power]) {
                *poly = modulus.square(std::mem::take(poly), m, rt)?;
            }
        }
        let mut value = List::new();
        symmetric.iter().enumerate().for_each(|(j, poly)| add_assign(&mut value, poly, m - j));
        product = modulus.mul(&product, &modulus.reduce(value, rt)?, rt)?;
    }
    for _ in rounds * m..count {
        *power = modulus.square(std::mem::take(power), 1, rt)?;
        let mut value = power.clone();
        add_assign(&mut value, X, 0);
        product = modulus.mul(&product, &value, rt)?;
    }
    Ok(product)
}
