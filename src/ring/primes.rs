//! Primes of one word.

use super::{PrimeField, Ring};
use crate::runtime::{Result, Runtime};

/// No composite below 2^64 is a strong pseudoprime to all of these bases.
const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The largest primes below 2^50 that are 1 modulo 2^32, each with a root of unity of that order.
pub const FOURIER_PRIMES: [(u64, u64); 4] = [
    (0x3_fff3_0000_0001, 786_008_014_450_235),
    (0x3_ffed_0000_0001, 147_641_925_747_491),
    (0x3_ffeb_0000_0001, 981_578_757_977_294),
    (0x3_ffc1_0000_0001, 471_535_527_357_524),
];

/// Runs the Miller-Rabin test, made deterministic.
pub fn is_prime(n: u64) -> bool {
    if n < 2 || WITNESSES.iter().any(|&p| n.is_multiple_of(p)) {
        return WITNESSES.contains(&n);
    }
    let residues = PrimeField::borrowed_for(n);
    let twos = (n - 1).trailing_zeros();
    WITNESSES.iter().all(|base| {
        let start = residues.pow_word(base, (n - 1) >> twos);
        let squares = std::iter::successors(Some(start), |x| Some(residues.mul(x, x)));
        start == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// Returns distinct fields for a modular algorithm, all small enough for lanes. Those of the first attempt
/// cost nothing to find and have fast transforms. An input can be built to defeat them, so later
/// attempts start at random.
pub fn modular_fields(attempt: usize, rt: &Runtime) -> impl Iterator<Item = PrimeField> + use<> {
    let least = FOURIER_PRIMES[FOURIER_PRIMES.len() - 1].0;
    let (known, start) =
        if attempt == 0 { (&FOURIER_PRIMES[..], least) } else { (&[][..], rt.random(least / 2..least)) };
    known.iter().map(|prime| prime.0).chain((0..start).rev().filter(|&n| is_prime(n))).map(PrimeField::new)
}

/// Returns the distinct primes that divide a positive `n`, ascending.
pub fn prime_divisors(mut n: u64, rt: &Runtime) -> Result<Vec<u64>> {
    let mut primes = Vec::new();
    let mut trial = 2;
    while n > 1 {
        trial = if is_prime(n) { n } else { trial };
        while !n.is_multiple_of(trial) {
            rt.tick(4)?;
            trial += 1;
        }
        primes.push(trial);
        while n.is_multiple_of(trial) {
            n /= trial;
        }
    }
    Ok(primes)
}
