//! Cyclotomic factors, found by their values at roots of unity modulo primes.

use super::{Poly, quotient};
use crate::ring::{FOURIER_PRIMES, Field, Integer, PrimeField, Ring, is_prime, prime_divisors};
use crate::runtime::{Buffer, List, Result, Runtime, list};
use crate::upoly::{self, product_of};

/// An index is less than this many times the degree of its polynomial, up to degree 10^12.
const INDEX_PER_DEGREE: usize = 7;
/// Modulo a prime past this, a value is seldom zero by chance.
const MIN_PRIME: u64 = 1 << 30;

/// Returns the polynomial of this index, as the product of (1 - x^d)^μ(index / d).
pub fn polynomial(index: u64, rt: &Runtime) -> Result<Poly> {
    if index == 1 {
        return Ok(list![(-1).into(), Integer::ONE]);
    }
    let primes = prime_divisors(index, rt)?;
    let degree = primes.iter().fold(index, |rest, prime| rest / prime * (prime - 1)) as usize;
    let mut series: Poly = upoly::zeros(degree + 1, rt)?;
    series[0] = Integer::ONE;
    for subset in 0..1u32 << primes.len() {
        let chosen = primes.iter().enumerate().filter(|prime| subset >> prime.0 & 1 == 1);
        let d = (index / chosen.map(|prime| prime.1).product::<u64>()) as usize;
        for step in d..=degree {
            rt.tick(1)?;
            if subset.count_ones() % 2 == 0 {
                let k = degree + d - step;
                series[k] = &series[k] - &series[k - d];
            } else {
                series[step] = &series[step] + &series[step - d];
            }
        }
    }
    Ok(series)
}

/// Returns the indices of cyclotomic factors, and their cofactor.
pub fn split_off(poly: Poly, rt: &Runtime) -> Result<(List<u64>, Poly)> {
    // They all divide the reverse too.
    let field = PrimeField::new(FOURIER_PRIMES[0].0);
    let image: List<_> = field.residues(&poly).collect();
    let mut room =
        upoly::gcd(&field, &image, &image.iter().rev().copied().collect::<List<_>>(), rt)?.len() - 1;
    let mut indices = List::new();
    let mut rest = poly;
    for (index, &degree) in (0..).zip(&totients(INDEX_PER_DEGREE * room, rt)?[..]).skip(1) {
        if degree <= room && vanishes(&rest, index, rt)? {
            room -= degree;
            indices.push(index);
        }
    }
    if !indices.is_empty() {
        let factors = indices.iter().map(|&index| polynomial(index, rt)).collect::<Result<List<_>>>()?;
        match quotient(&rest, &product_of(factors, |a, b| upoly::integer_product(a, b, rt))?, rt)? {
            Some(cofactor) => rest = cofactor,
            None => indices.clear(),
        }
    }
    Ok((indices, rest))
}

/// Euler's function of 0 to `last`.
fn totients(last: usize, rt: &Runtime) -> Result<Buffer<usize>> {
    let mut totients = Buffer::collect(0..=last, rt)?;
    for prime in 2..=last {
        if totients[prime] == prime {
            rt.tick(last / prime)?;
            totients[prime..].iter_mut().step_by(prime).for_each(|totient| *totient -= *totient / prime);
        }
    }
    Ok(totients)
}

/// Tells whether `poly` vanishes at a root of unity of this order, modulo a prime.
fn vanishes(poly: &[Integer], order: u64, rt: &Runtime) -> Result<bool> {
    let primes = prime_divisors(order, rt)?;
    let times =
        (MIN_PRIME / order + 1..).find(|times| is_prime(times * order + 1)).expect("by Dirichlet's theorem");
    let field = PrimeField::new(times * order + 1);
    let is_primitive = |root: &u64| primes.iter().all(|prime| field.pow_word(root, order / prime) != 1);
    let root =
        (2..).map(|base| field.pow_word(&base, times)).find(is_primitive).expect("the group is cyclic");
    let image: List<_> = field.residues(poly).collect();
    Ok(field.dot(&image, &upoly::powers(&field, &root, image.len(), rt)?) == 0)
}
