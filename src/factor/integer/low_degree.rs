//! Quadratics by their discriminant, and cubics by their 2-adic roots (sections 8.2.1 and 8.2.3 of
//! Schultz's notes).

use super::roots::lifted;
use super::{Poly, primitive, quotient};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Result, Runtime, list};

/// Factors a polynomial of degree 1 to 3.
pub fn factors(poly: Poly, rt: &Runtime) -> Result<List<Poly>> {
    Integer::afford(16 * Integers.max_bits(&poly), rt)?;
    let linear = match &poly[..] {
        [c, b, a] => (&(b * b) - &product(4, &[a, c])).root(2).map(|root| list![b + &root, a + a]),
        [d, c, b, a] => {
            // In y = 3 a x + b the cubic is monic, and has no square term.
            let p = &product(9, &[a, c]) - &product(3, &[b, b]);
            let q = [product(2, &[b, b, b]), product(-9, &[a, b, c]), product(27, &[a, a, d])].iter().sum();
            integer_root(&p, &q, rt)?.map(|y| list![b - &y, product(3, &[a])])
        }
        _ => None,
    };
    let Some(linear) = linear else { return Ok(list![poly]) };
    let linear = primitive(linear, rt)?;
    let cofactor = quotient(&poly, &linear, rt)?.expect("a root gives a factor");
    Ok(factors(cofactor, rt)?.into_iter().chain([linear]).collect())
}

fn product(scale: i32, factors: &[&Integer]) -> Integer {
    factors.iter().fold(scale.into(), |product, factor| &product * factor)
}

fn power_of_two(exponent: u64) -> Integer {
    Integers.pow_word(&2.into(), exponent)
}

/// Returns a root of y^3 + p y + q, which has no repeated one.
fn integer_root(p: &Integer, q: &Integer, rt: &Runtime) -> Result<Option<Integer>> {
    if q.is_zero() || p.is_zero() {
        return Ok(q.abs().root(3).map(|size| if q.is_negative() { size } else { -&size }));
    }
    let alpha = p.trailing_zeros();
    let beta = q.trailing_zeros();
    let bits = (p.bits() / 2).max(q.bits() / 3) + 4;
    // The Newton polygon gives the valuation of a root that is simple modulo 2 once that is scaled away.
    let (valuation, content) = match (2 * beta).cmp(&(3 * alpha)) {
        std::cmp::Ordering::Less if beta.is_multiple_of(3) => (beta / 3, beta),
        std::cmp::Ordering::Greater => (beta - alpha, beta),
        _ => return Ok(None),
    };
    // The square root below loses at most as many bits as the discriminant has factors 2.
    let precision = bits + (&product(4, &[p, p, p]) + &product(27, &[q, q])).trailing_zeros() + 4;
    let scale = power_of_two(valuation);
    let content = power_of_two(content);
    let scaled =
        [q.clone(), p * &scale, Integer::ZERO, product(1, &[&scale; 3])].map(|c| c.div_floor(&content));
    let root = &scale * &lifted(&scaled, Integer::ONE, &2.into(), precision, rt)?.0;

    let mut candidates = list![root.clone()];
    // The other two are the roots of y^2 + root y + root^2 + p.
    let discriminant = &product(-3, &[&root, &root]) - &product(4, &[p]);
    let twos = discriminant.trailing_zeros();
    let odd = discriminant.div_floor(&power_of_two(twos));
    if twos.is_multiple_of(2) && odd.mod_floor(&8.into()).is_one() {
        // (1 + 2 t)^2 = odd.
        let equation = [(&Integer::ONE - &odd).div_floor(&4.into()), Integer::ONE, Integer::ONE];
        let t = lifted(&equation, Integer::ZERO, &2.into(), precision, rt)?.0;
        let width = &(&Integer::ONE + &(&t + &t)) * &power_of_two(twos / 2);
        candidates.extend([&width - &root, -&(&width + &root)].map(|twice| twice.div_floor(&2.into())));
    }
    let modulus = power_of_two(bits);
    let half = power_of_two(bits - 1);
    let mut least = candidates.iter().map(|y| &(y + &half).mod_floor(&modulus) - &half);
    Ok(least.find(|y| (&(y * &(&(y * y) + p)) + q).is_zero()))
}
