//! Polynomials in x^k: the factors in x, each then inflated by one prime after another.
//!
//! By Capelli's theorem g(x^k) is irreducible for an irreducible g with the root α, unless α is an
//! l-th power in Q(α) for a prime l that divides k, or 4 divides k and α is -4 times a fourth power.

use super::{Poly, cyclotomic, factors, local};
use crate::factor::{UnivariateMethod, finite};
use crate::ring::{Integer, Integers, Ring, prime_divisors};
use crate::runtime::{List, Request, Result, Runtime, list};
use crate::upoly::inflated;

/// A root that is an l-th power modulo this many primes is taken to be one.
const RESIDUE_TRIALS: usize = 2;

/// Returns the irreducible factors of `poly(x^stride)`, each as a polynomial in a power of x.
pub fn factors_in_power(
    poly: Poly,
    stride: u64,
    method: Request<UnivariateMethod>,
    rt: &Runtime,
) -> Result<List<(Poly, u64)>> {
    if !method.is_auto() {
        return Ok(factors(inflated(&poly, stride, rt)?, method, rt)?
            .into_iter()
            .map(|factor| (factor, 1))
            .collect());
    }
    let mut found = List::new();
    let primes = prime_divisors(stride, rt)?;
    let (indices, rest) =
        if poly.len() > 4 || stride > 1 { cyclotomic::split_off(poly, rt)? } else { (List::new(), poly) };
    for index in indices {
        inflate_cyclotomic(index, stride, &primes, &mut found, rt)?;
    }
    let mut pending = List::new();
    if rest.len() > 1 {
        pending.extend(factors(rest, method, rt)?.into_iter().map(|factor| (factor, stride)));
    }
    while let Some((poly, stride)) = pending.pop() {
        match splitting_prime(&poly, stride, &primes, rt)? {
            Some(prime) => {
                let factors = factors(inflated(&poly, prime, rt)?, method, rt)?;
                pending.extend(factors.into_iter().map(|factor| (factor, stride / prime)));
            }
            None => found.push((poly, stride)),
        }
    }
    Ok(found)
}

/// Φ_m(x^l) is Φ_ml if l divides m, and otherwise Φ_ml Φ_m.
fn inflate_cyclotomic(
    index: u64,
    stride: u64,
    primes: &[u64],
    found: &mut List<(Poly, u64)>,
    rt: &Runtime,
) -> Result<()> {
    let mut pending = list![(index, 1, stride)];
    while let Some((index, power, left)) = pending.pop() {
        match primes.iter().find(|&&prime| left.is_multiple_of(prime)) {
            Some(&prime) if index.is_multiple_of(prime) => pending.push((index, power * prime, left / prime)),
            Some(&prime) => pending
                .extend([(index.saturating_mul(prime), power, left / prime), (index, power, left / prime)]),
            None => found.push((cyclotomic::polynomial(index, rt)?, power)),
        }
    }
    Ok(())
}

/// Returns a prime to inflate an irreducible `poly` by, unless `poly(x^stride)` is proved irreducible.
fn splitting_prime(poly: &[Integer], stride: u64, primes: &[u64], rt: &Runtime) -> Result<Option<u64>> {
    for &prime in primes.iter().filter(|&&prime| stride.is_multiple_of(prime)) {
        if may_be_power(poly, prime, 1, rt)?
            || prime == 2 && stride.is_multiple_of(4) && may_be_power(poly, 2, -1, rt)?
        {
            return Ok(Some(prime));
        }
    }
    Ok(None)
}

/// False proves that `sign` times a root is no l-th power in its field. The norm of an l-th power is
/// one, over QQ and from each residue field.
fn may_be_power(poly: &[Integer], l: u64, sign: i32, rt: &Runtime) -> Result<bool> {
    let norm_sign = |length: usize| Integer::from(if length.is_multiple_of(2) { -sign } else { 1 });
    let constant = &poly[0] * &norm_sign(poly.len());
    let leading = &poly[poly.len() - 1];
    let common = constant.gcd(leading);
    let is_power = |n: &Integer| n.abs().div_floor(&common).wide_root(l).is_some();
    Integer::afford(Integers.max_bits(poly), rt)?;
    if l == 2 && constant.is_negative() || !is_power(&constant) || !is_power(leading) {
        return Ok(false);
    }
    let Some(step) = l.checked_mul(2).filter(|step| step >> 48 == 0) else { return Ok(true) };
    let mut p = 1;
    for _ in 0..RESIDUE_TRIALS {
        let image =
            local::images(poly, p, if l == 2 { 2 } else { step }, rt).next().expect("by Dirichlet's theorem");
        let (field, image) = image?;
        p = field.modulus();
        for factor in finite::factors(&field, &image, Request::AUTO, rt)? {
            let norm = field.mul(&factor[0], &field.integer(&norm_sign(factor.len())));
            if field.pow_word(&norm, (p - 1) / l) != 1 {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
