//! Primes of one word.

use super::{PrimeField, Ring};

/// No composite below 2^64 is a strong pseudoprime to all of these bases.
const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The largest primes below 2^62, which most modular algorithms never get past.
const FIRST_PRIMES: [u64; 4] = [(1 << 62) - 57, (1 << 62) - 87, (1 << 62) - 117, (1 << 62) - 143];

/// The Miller-Rabin test, made deterministic.
pub fn is_prime(n: u64) -> bool {
    if n < 2 || WITNESSES.iter().any(|&p| n.is_multiple_of(p)) {
        return WITNESSES.contains(&n);
    }
    let (residues, twos) = (PrimeField::new(n), (n - 1).trailing_zeros());
    WITNESSES.iter().all(|base| {
        let start = residues.pow_word(base, (n - 1) >> twos);
        let squares = std::iter::successors(Some(start), |x| Some(residues.mul(x, x)));
        start == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// The fields of the primes below both `start` and 2^62, descending.
pub fn modular_fields(start: u64) -> impl Iterator<Item = PrimeField> {
    let later = (0..start.min(FIRST_PRIMES[FIRST_PRIMES.len() - 1])).rev().filter(|&n| is_prime(n));
    FIRST_PRIMES.into_iter().filter(move |&p| p < start).chain(later).map(PrimeField::new)
}
