//! Factorisation by degrees, with the two levels of blocking of Brent and Zimmermann.
//!
//! The factors of degree d divide x^(2^d) + x. One GCD serves the product of a long block of those.
//! Within it one multiplication serves m of them, at the price of m^2 squares, which pays where the
//! modulus is sparse. So the work stays modulo a sparse input long after its first factors are out.

use std::borrow::Cow;
use std::ops::Range;

use super::{Modulus, add_assign, div_rem, gcd, length, reversed};
use crate::ring::prime_divisors;
use crate::runtime::{List, Result, Runtime, ToList, list};

const X: &[u64] = &[2];
/// A block is long enough to cost this many GCDs.
const GCDS_PER_BLOCK: f64 = 8.0;
/// A block that holds several factors is searched again in this many parts.
const PARTS_PER_BLOCK: usize = 4;
/// The greatest m.
const MAX_INNER_BLOCK: usize = 64;
/// The irreducibility test first looks for factors up to this degree, which most polynomials have.
const SIEVED_DEGREE: usize = 16;

/// The factors of a square-free polynomial that x does not divide.
pub fn irreducible_factors(poly: &[u64], rt: &Runtime) -> Result<List<List<u64>>> {
    let (modulus, is_reversed) = cheaper_way_round(poly, rt)?;
    let (mut factors, degrees) = (List::new(), 1..length(poly));
    search(modulus.poly().to_list(), &modulus, X.to_list(), degrees, usize::MAX, &mut factors, rt)?;
    Ok(if is_reversed { factors.iter().map(|factor| reversed(factor)).collect() } else { factors })
}

/// For a polynomial of degree 2 or more.
pub fn is_irreducible(poly: &[u64], rt: &Runtime) -> Result<bool> {
    if poly[0] & 1 == 0 {
        return Ok(false);
    }
    let small = smooth_part(poly, SIEVED_DEGREE.min((length(poly) - 1) / 2), rt)?;
    let modulus = cheaper_way_round(poly, rt)?.0;
    Ok(length(&small) == 1 && passes_rabin(modulus.poly(), &modulus, rt)?)
}

/// The nanoseconds of [`irreducible_factors`], whose search ends near a third of the degree on average.
pub fn search_cost(poly: &[u64]) -> f64 {
    let count = length(poly).div_ceil(3);
    count as f64 * inner_block(poly, count).1.min(inner_block(&reversed(poly), count).1)
}

/// The product of the factors up to this degree, of a square-free polynomial that x does not divide.
pub fn smooth_part(poly: &[u64], degree: usize, rt: &Runtime) -> Result<List<u64>> {
    let (modulus, is_reversed) = cheaper_way_round(poly, rt)?;
    let part = gcd(modulus.poly().to_list(), block_product(&modulus, &mut X.to_list(), degree, rt)?, rt)?;
    Ok(if is_reversed { reversed(&part) } else { part })
}

/// A sparse reduction wants a wide gap below the leading term, which the reverse may have.
fn cheaper_way_round(poly: &[u64], rt: &Runtime) -> Result<(Modulus, bool)> {
    let reverse = reversed(poly);
    let is_reversed = Modulus::costs(&reverse) < Modulus::costs(poly);
    Ok((Modulus::new(if is_reversed { &reverse } else { poly }, rt)?, is_reversed))
}

/// Rabin's test of a divisor of `modulus`.
fn passes_rabin(poly: &[u64], modulus: &Modulus, rt: &Runtime) -> Result<bool> {
    let (degree, mut power, mut done) = (length(poly) - 1, X.to_list(), 0);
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

/// The best m for a block of `count` degrees modulo `poly`, and the nanoseconds for each degree.
fn inner_block(poly: &[u64], count: usize) -> (usize, f64) {
    let [square, product] = Modulus::costs(poly);
    let cost = |m: f64| product * (1.0 / m + m * (m - 1.0) / 2.0 / count as f64) + square * (m + 1.0);
    let plans = (2..=MAX_INNER_BLOCK.min(count)).map(|m| (m, cost(m as f64)));
    plans.fold((1, product + square), |best, plan| if plan.1 < best.1 { plan } else { best })
}

/// Takes `power` = x^(2^d) to x^(2^(d + count)), and returns the product of x^(2^i) + x on the way.
fn block_product(modulus: &Modulus, power: &mut List<u64>, count: usize, rt: &Runtime) -> Result<List<u64>> {
    let m = inner_block(modulus.poly(), count).0;
    let rounds = if m > 1 { count / m } else { 0 };
    // The coefficients of the product of (t + x^(2^i)) over the next m of the i, descending. Squaring
    // each of them m times moves on to the next m.
    let (mut symmetric, mut product) = (list![list![1]], list![1]);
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

/// Finds the factors of `rest`, a divisor of `ambient`, whose degrees are all within `degrees`.
/// `power` is x^(2^d) for the degree d before those.
fn search(
    mut rest: List<u64>,
    ambient: &Modulus,
    mut power: List<u64>,
    mut degrees: Range<usize>,
    longest_block: usize,
    factors: &mut List<List<u64>>,
    rt: &Runtime,
) -> Result<()> {
    let mut modulus = Cow::Borrowed(ambient);
    // The nanoseconds since `rest` changed, until it is known to be reducible.
    let mut untested = Some(0.0);
    while length(&rest) > 2 * degrees.start {
        if degrees.len() == 1 {
            return split(rest, &modulus, degrees.start, factors, rt);
        }
        let left = degrees.len().min(length(&rest).div_ceil(2) - degrees.start);
        if inner_block(&rest, left).1 < inner_block(modulus.poly(), left).1 {
            modulus = Cow::Owned(Modulus::new(&rest, rt)?);
            power = modulus.reduce(power, rt)?;
        }
        let step_cost = inner_block(modulus.poly(), left).1;
        if longest_block == usize::MAX {
            rt.report("separating degrees", degrees.start, degrees.start + left);
            let test_cost = length(&rest) as f64 * Modulus::costs(modulus.poly())[0];
            let test_pays = |spent: &mut f64| test_cost < spent.min(left as f64 * step_cost / 2.0);
            if untested.take_if(test_pays).is_some() && passes_rabin(&rest, &modulus, rt)? {
                break;
            }
        }
        let balanced = (GCDS_PER_BLOCK * gcd::cost(rest.len() as f64) / step_cost) as usize;
        let count = balanced.clamp(1, degrees.start + SIEVED_DEGREE).min(longest_block).min(left);
        let (before, block) = (power.clone(), degrees.start..degrees.start + count);
        let found = gcd(rest.clone(), block_product(&modulus, &mut power, count, rt)?, rt)?;
        (degrees.start, untested) = (block.end, untested.map(|spent| spent + count as f64 * step_cost));
        if length(&found) > 1 {
            (rest, untested) = (div_rem(&mut rest, &found, rt)?, Some(0.0));
            search(found, &modulus, before, block, count.div_ceil(PARTS_PER_BLOCK), factors, rt)?;
        }
    }
    factors.extend((length(&rest) > 1).then_some(rest));
    Ok(())
}

/// Splits a divisor of `ambient` whose factors all have this degree. Modulo each of them a trace is
/// 0 or 1.
fn split(
    poly: List<u64>,
    ambient: &Modulus,
    degree: usize,
    factors: &mut List<List<u64>>,
    rt: &Runtime,
) -> Result<()> {
    let mut pending = list![poly];
    while let Some(mut poly) = pending.pop() {
        if length(&poly) <= degree + 1 {
            factors.extend((length(&poly) > 1).then_some(poly));
            continue;
        }
        let is_cheaper = Modulus::costs(&poly) < Modulus::costs(ambient.poly());
        let modulus = if is_cheaper { Cow::Owned(Modulus::new(&poly, rt)?) } else { Cow::Borrowed(ambient) };
        let random = modulus.reduce(poly.iter().map(|_| rt.random(..)).collect(), rt)?;
        let mut trace = random.clone();
        for _ in 1..degree {
            trace = modulus.square(trace, 1, rt)?;
            add_assign(&mut trace, &random, 0);
        }
        let part = gcd(poly.clone(), trace, rt)?;
        pending.extend([div_rem(&mut poly, &part, rt)?, part]);
    }
    Ok(())
}
