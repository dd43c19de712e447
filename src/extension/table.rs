//! A small field of odd characteristic on Zech's logarithms. An element is 0, or 1 plus its
//! logarithm to a primitive element.

use super::digits::Digits;
use crate::ring::PrimeField;

/// The most elements. Then a logarithm fits 16 bits, and the tables fit the second-level cache.
const MAX_SIZE: u64 = 1 << 16;

pub struct ZechTable {
    pub digits: Digits,
    /// The number of elements that are not zero.
    units: u64,
    /// For each logarithm n, the element 1 + g^n.
    successors: Vec<u16>,
    /// The digits of each element.
    expansions: Vec<u64>,
    /// The element for each number that coefficients spell in base p.
    elements: Vec<u16>,
    /// The expansions that may be added as words.
    capacity: usize,
}

impl ZechTable {
    /// Returns nothing if the field is too large.
    pub fn new(prime: PrimeField, modulus: &[u64]) -> Option<Self> {
        let size = Self::size(prime.modulus(), modulus.len() - 1)?;
        let digits = Digits::new(prime, modulus)?;
        let units = size - 1;
        let divisors: Vec<_> =
            (1..=units.isqrt()).filter(|d| units % d == 0).flat_map(|d| [d, units / d]).collect();
        let is_primitive = |&g: &u64| divisors.iter().all(|&d| d == units || digits.pow(g, d) != 1);
        let primitive =
            (1..size).map(|index| digits.nth(index)).find(is_primitive).expect("the units are cyclic");

        let mut expansions = vec![0, 1];
        let mut elements = vec![0; size as usize];
        (1..units as usize).for_each(|last| expansions.push(digits.mul(expansions[last], primitive)));
        for (element, &expansion) in (0..=u16::MAX).zip(&expansions) {
            elements[number(&digits, expansion)] = element;
        }
        let successors = expansions[1..].iter().map(|&power| elements[number(&digits, power + 1)]).collect();
        Some(Self { capacity: digits.summands(), digits, units, successors, expansions, elements })
    }

    /// p^degree, if a table can have as many elements.
    pub fn size(p: u64, degree: usize) -> Option<u64> {
        p.checked_pow(degree as u32).filter(|&size| p != 2 && size <= MAX_SIZE)
    }

    /// Returns the element whose coefficients spell `number`.
    #[inline]
    pub fn nth(&self, number: u64) -> u64 {
        self.elements[number as usize].into()
    }

    pub fn coordinates(&self, a: u64) -> impl Iterator<Item = u64> + use<> {
        self.digits.unpack(self.expansions[a as usize])
    }

    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        let logarithm = (a + b).wrapping_sub(2);
        let product = logarithm.min(logarithm.wrapping_sub(self.units)).wrapping_add(1);
        if a == 0 || b == 0 { 0 } else { product }
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        let low = a.min(b);
        let high = a.max(b);
        if low == 0 { high } else { self.mul(low, self.successors[(high - low) as usize].into()) }
    }

    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.sums(a, b, |a, b| [self.mul(a, b)])[0]
    }

    /// Returns the sums of the `terms` of each pair. They are taken in digits, where no lookup waits for the
    /// one before.
    #[inline(always)]
    pub fn sums<const N: usize>(
        &self,
        a: &[u64],
        b: &[u64],
        terms: impl Fn(u64, u64) -> [u64; N],
    ) -> [u64; N] {
        /// Fewer terms do not repay the way back from digits.
        const MIN_LENGTH: usize = 6;
        let mut totals = [0; N];
        let mut add = |terms: [u64; N]| (0..N).for_each(|i| totals[i] = self.add(totals[i], terms[i]));
        for (a, b) in a.chunks(self.capacity).zip(b.chunks(self.capacity)) {
            let terms = a.iter().zip(b).map(|(&a, &b)| terms(a, b));
            let mut sums = [0; N];
            if terms.len() < MIN_LENGTH {
                terms.for_each(&mut add);
                continue;
            }
            terms.for_each(|terms| (0..N).for_each(|i| sums[i] += self.expansions[terms[i] as usize]));
            add(sums.map(|sum| self.elements[number(&self.digits, sum)].into()));
        }
        totals
    }

    #[inline(always)]
    pub fn neg(&self, a: u64) -> u64 {
        self.mul(a, self.units / 2 + 1)
    }

    pub fn invert(&self, a: u64) -> u64 {
        if a == 1 { 1 } else { self.units + 2 - a }
    }
}

/// What the digits of a sum spell in base p, once each is reduced.
#[inline]
fn number(digits: &Digits, sum: u64) -> usize {
    digits.unpack(sum).rfold(0, |number, digit| number * digits.prime.modulus() + digits.residue(digit))
        as usize
}
