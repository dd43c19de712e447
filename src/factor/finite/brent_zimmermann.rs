//! Factorisation by degrees, with the two levels of blocking of Brent and Zimmermann.
//!
//! The factors of degree d divide x^(2^d) + x. One GCD serves the product of a long block of those.
//! Within it one multiplication serves m of them, at the price of m^2 squares, which pays where the
//! modulus is sparse. So the work stays modulo a sparse input long after its first factors are out.

use std::borrow::Cow;
use std::ops::Range;

use crate::runtime::{List, Result, Runtime, ToList, list};
use crate::upoly::binary::{
    BinaryModulus, SIEVED_DEGREE, X, add_assign, block_product, cheaper_way_round, div_rem, gcd, gcd_cost,
    inner_block, length, passes_rabin, reversed,
};

/// A block is long enough to cost this many GCDs.
const GCDS_PER_BLOCK: f64 = 8.0;

/// A block that holds several factors is searched again in this many parts.
const PARTS_PER_BLOCK: usize = 4;

/// Returns the factors of a square-free polynomial that x does not divide.
pub fn irreducible_factors(poly: &[u64], rt: &Runtime) -> Result<List<List<u64>>> {
    let (modulus, is_reversed) = cheaper_way_round(poly, rt)?;
    let mut factors = List::new();
    let degrees = 1..length(poly);
    search(modulus.poly().to_list(), &modulus, X.to_list(), degrees, usize::MAX, &mut factors, rt)?;
    Ok(if is_reversed { factors.iter().map(|factor| reversed(factor)).collect() } else { factors })
}

/// Returns the nanoseconds of [`irreducible_factors`], whose search ends near a third of the degree on
/// average.
pub fn search_cost(poly: &[u64]) -> f64 {
    let count = length(poly).div_ceil(3);
    count as f64 * inner_block(poly, count).1.min(inner_block(&reversed(poly), count).1)
}

/// Finds the factors of `rest`, a divisor of `ambient`, whose degrees are all within `degrees`.
/// `power` is x^(2^d) for the degree d before those.
fn search(
    mut rest: List<u64>,
    ambient: &BinaryModulus,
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
            modulus = Cow::Owned(BinaryModulus::new(&rest, rt)?);
            power = modulus.reduce(power, rt)?;
        }
        let step_cost = inner_block(modulus.poly(), left).1;
        if longest_block == usize::MAX {
            rt.report("separating degrees", degrees.start, degrees.start + left);
            let test_cost = length(&rest) as f64 * BinaryModulus::costs(modulus.poly())[0];
            let test_pays = |spent: &mut f64| test_cost < spent.min(left as f64 * step_cost / 2.0);
            if untested.take_if(test_pays).is_some() && passes_rabin(&rest, &modulus, rt)? {
                break;
            }
        }
        let balanced = (GCDS_PER_BLOCK * gcd_cost(rest.len() as f64) / step_cost) as usize;
        let count = balanced.clamp(1, degrees.start + SIEVED_DEGREE).min(longest_block).min(left);
        let before = power.clone();
        let block = degrees.start..degrees.start + count;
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
    ambient: &BinaryModulus,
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
        let is_cheaper = BinaryModulus::costs(&poly) < BinaryModulus::costs(ambient.poly());
        let modulus =
            if is_cheaper { Cow::Owned(BinaryModulus::new(&poly, rt)?) } else { Cow::Borrowed(ambient) };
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::test;
    use crate::upoly::binary::{is_irreducible, mul};
    use crate::upoly::trimmed;

    /// The first three are primitive trinomials of Mersenne exponents.
    #[test]
    fn trinomials() {
        test(|rt| {
            let known = [
                (521, 32, true),
                (2281, 1566, true),
                (4423, 271, true),
                (4423, 272, false),
                (4000, 5, false),
            ];
            for (degree, middle, expected) in known {
                let mut poly = List::new();
                [degree, middle, 0].into_iter().for_each(|exponent| add_assign(&mut poly, &[1], exponent));
                let factors = irreducible_factors(&poly, rt)?;
                assert_eq!((is_irreducible(&poly, rt)?, factors.len() == 1), (expected, expected));
                let product =
                    factors.iter().try_fold(list![1], |product, factor| mul(factor, &product, rt))?;
                assert_eq!(trimmed(&product), &poly[..]);
                assert!(factors.iter().all(|factor| is_irreducible(factor, rt).unwrap()));
            }
            Ok(())
        });
    }
}
