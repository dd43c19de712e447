//! Residues modulo a tiny prime in 16 bits, of which a vector register holds four times as many.

/// A residue and two products must fit an entry.
const MAX_PRIME: u64 = 181;
/// Vectors are padded to a multiple of this many entries.
pub const LANES: usize = 16;

#[derive(Clone, Copy)]
pub struct TinyPrime {
    pub p: u16,
    reciprocal: u16,
}

impl TinyPrime {
    /// Returns nothing if the prime is too large.
    pub fn new(p: u64) -> Option<Self> {
        (p <= MAX_PRIME).then(|| Self { p: p as u16, reciprocal: u16::MAX / p as u16 })
    }

    /// Returns the products that may be added to a residue before a reduction.
    pub fn capacity(self) -> usize {
        usize::from((u16::MAX - self.p) / (self.p - 1).pow(2))
    }

    /// The estimate of the quotient is short by at most one.
    #[inline(always)]
    pub fn reduce(self, value: u16) -> u16 {
        let quotient = ((u32::from(value) * u32::from(self.reciprocal)) >> 16) as u16;
        let rest = value.wrapping_sub(quotient.wrapping_mul(self.p));
        rest.min(rest.wrapping_sub(self.p))
    }

    /// `-a * b`, for residues.
    #[inline(always)]
    pub fn negated_product(self, a: u16, b: u16) -> u16 {
        self.reduce((self.p - a) * b)
    }

    /// Returns the inverse of each residue, from p = (p / a) a + p % a.
    pub fn inverses(self) -> Vec<u16> {
        let mut inverses = vec![1; self.p.into()];
        for a in 2..self.p {
            inverses[usize::from(a)] = self.negated_product(self.p / a, inverses[usize::from(self.p % a)]);
        }
        inverses
    }
}

#[test]
fn reductions_and_inverses_are_exact() {
    for prime in (2..).filter(|&p| super::is_prime(p)).map_while(TinyPrime::new) {
        assert!((0..=u16::MAX).all(|value| prime.reduce(value) == value % prime.p));
        assert!((0..).zip(prime.inverses()).skip(1).all(|(a, inverse)| a * inverse % prime.p == 1));
    }
}
