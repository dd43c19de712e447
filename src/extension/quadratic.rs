//! GF(q^2) over a table of GF(q), for a modulus in x^2. With δ the generator, u + v δ has u in its
//! low half and v in its high half.

use super::table::ZechTable;
use crate::ring::PrimeField;

const HALF: u32 = 32;

pub struct Quadratic {
    table: ZechTable,
    /// δ^2, which is the generator of the table.
    square: u64,
}

#[inline(always)]
fn halves(a: u64) -> [u64; 2] {
    [a & u64::from(u32::MAX), a >> HALF]
}

#[inline(always)]
fn joined([u, v]: [u64; 2]) -> u64 {
    u | v << HALF
}

impl Quadratic {
    /// Returns nothing if the modulus has an odd power, or the table would be too large.
    pub fn new(prime: PrimeField, modulus: &[u64]) -> Option<Self> {
        if modulus.iter().skip(1).step_by(2).any(|&c| c != 0) {
            return None;
        }
        let p = prime.modulus();
        let deflated = modulus.iter().copied().step_by(2).collect::<Vec<_>>();
        let table = ZechTable::new(prime, &deflated)?;
        Some(Self {
            square: table.nth(if let [constant, _] = deflated[..] { p - constant } else { p }),
            table,
        })
    }

    /// Returns the element whose coefficients spell `number` in base p.
    pub fn nth(&self, mut number: u64) -> u64 {
        let p = self.table.digits.prime.modulus();
        let mut numbers = [0, 0];
        let mut weight = 1;
        while number > 0 {
            for half in &mut numbers {
                (*half, number) = (*half + number % p * weight, number / p);
            }
            weight *= p;
        }
        joined(numbers.map(|number| self.table.nth(number)))
    }

    pub fn coordinates(&self, a: u64) -> impl Iterator<Item = u64> {
        let [even, odd] = halves(a).map(|half| self.table.coordinates(half));
        even.zip(odd).flat_map(<[u64; 2]>::from)
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        let [u, v] = halves(a);
        let [s, t] = halves(b);
        joined([self.table.add(u, s), self.table.add(v, t)])
    }

    #[inline(always)]
    pub fn neg(&self, a: u64) -> u64 {
        joined(halves(a).map(|half| self.table.neg(half)))
    }

    /// Returns the product of u + v δ and s + t δ, from us, vt, ut and vs.
    #[inline(always)]
    fn gather(&self, [us, vt, ut, vs]: [u64; 4]) -> u64 {
        joined([self.table.add(us, self.table.mul(vt, self.square)), self.table.add(ut, vs)])
    }

    #[inline(always)]
    fn products(&self, a: u64, b: u64) -> [u64; 4] {
        let [u, v] = halves(a);
        let [s, t] = halves(b);
        let table = &self.table;
        [table.mul(u, s), table.mul(v, t), table.mul(u, t), table.mul(v, s)]
    }

    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.gather(self.products(a, b))
    }

    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.gather(self.table.sums(a, b, |a, b| self.products(a, b)))
    }

    /// Returns the conjugate over the norm.
    pub fn invert(&self, a: u64) -> u64 {
        let [u, v] = halves(a);
        let conjugate = joined([u, self.table.neg(v)]);
        self.mul(conjugate, self.table.invert(self.mul(a, conjugate)))
    }
}
