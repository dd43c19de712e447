//! Euclid's algorithm modulo a tiny prime, in coefficients of 16 bits.

use crate::ring::tiny::{LANES, TinyPrime};
use crate::runtime::simd::vectorised;
use crate::runtime::{List, Result, Runtime, list};

/// The lengths at which this beats both the steps on words and the half-GCD.
pub const LENGTHS: std::ops::Range<usize> = 16..25_000;

/// A polynomial between zeros: one before it, and after it enough for a whole vector past any place.
struct Padded {
    entries: List<u16>,
    length: usize,
}

impl Padded {
    fn new(poly: &[u64], room: usize) -> Self {
        let mut entries = list![0; room + 2 * LANES];
        entries[1..].iter_mut().zip(poly).for_each(|(entry, &c)| *entry = c as u16);
        Self { entries, length: poly.len() }
    }

    /// Adds (`scales[0]` + `scales[1]` x) x^shift `other`.
    #[inline(always)]
    fn add_multiple(&mut self, prime: TinyPrime, other: &Self, scales: [u16; 2], shift: usize) {
        let own = &mut self.entries[1 + shift..][..(other.length + 1).next_multiple_of(LANES)];
        for ((own, level), below) in own.iter_mut().zip(&other.entries[1..]).zip(&other.entries) {
            let products = scales[0].wrapping_mul(*level).wrapping_add(scales[1].wrapping_mul(*below));
            *own = prime.reduce(own.wrapping_add(products));
        }
        self.length = self.length.max(other.length + shift + 1);
        while self.length > 0 && self.entries[self.length] == 0 {
            self.length -= 1;
        }
    }

    fn scaled(&self, prime: TinyPrime, scale: u16) -> List<u64> {
        self.entries[1..=self.length].iter().map(|c| prime.reduce(c * scale).into()).collect()
    }
}

/// Returns the monic GCD of trimmed polynomials, not both zero. If `extended`, also the t of least degree for
/// which that is t b modulo a.
pub fn euclid(
    prime: TinyPrime,
    a: &[u64],
    b: &[u64],
    extended: bool,
    rt: &Runtime,
) -> Result<[List<u64>; 2]> {
    let room = a.len().max(b.len());
    let inverses = prime.inverses();
    let [mut high, mut low] = [a, b].map(|poly| Padded::new(poly, room));
    let mut cofactors = [&[][..], &[1]].map(|poly| Padded::new(poly, if extended { room } else { 0 }));
    vectorised(
        #[inline(always)]
        || {
            while low.length > 0 {
                let [next, top] = [low.length - 1, low.length].map(|place| low.entries[place]);
                let inverse = inverses[usize::from(top)];
                // Two coefficients of the quotient at a time.
                while high.length >= low.length {
                    rt.tick(1 + room / LANES)?;
                    let shift = (high.length - low.length).saturating_sub(1);
                    let upper = prime.negated_product(high.entries[low.length + shift + 1], inverse);
                    let lower = prime.reduce(high.entries[low.length + shift] + upper * next);
                    let scales = [prime.negated_product(lower, inverse), upper];
                    high.add_multiple(prime, &low, scales, shift);
                    if extended {
                        let [high, low] = &mut cofactors;
                        high.add_multiple(prime, low, scales, shift);
                    }
                }
                std::mem::swap(&mut high, &mut low);
                cofactors.swap(0, 1);
            }
            let inverse = inverses[usize::from(high.entries[high.length])];
            Ok([&high, &cofactors[0]].map(|poly| poly.scaled(prime, inverse)))
        },
    )
}
