//! A small field of odd characteristic on Zech's logarithms. An element is 0, or 1 plus its
//! logarithm to a primitive element.

use super::digits::Digits;

/// The most elements. Then a logarithm fits 16 bits, and the tables fit the second-level cache.
pub const MAX_SIZE: u64 = 1 << 16;

pub struct Table {
    pub digits: Digits,
    /// The number of elements that are not zero.
    units: u64,
    /// For each logarithm n, the element 1 + g^n.
    successors: Vec<u16>,
    /// Between elements and the numbers that their coefficients spell in base p.
    numbers: Vec<u16>,
    elements: Vec<u16>,
}

impl Table {
    pub fn new(digits: Digits, size: u64) -> Self {
        let (p, units) = (digits.prime.modulus(), size - 1);
        let divisors: Vec<_> =
            (1..=units.isqrt()).filter(|d| units % d == 0).flat_map(|d| [d, units / d]).collect();
        let is_primitive = |&g: &u64| divisors.iter().all(|&d| d == units || digits.pow(g, d) != 1);
        let primitive =
            (1..size).map(|index| digits.nth(index)).find(is_primitive).expect("the units are cyclic");

        let (mut numbers, mut elements, mut power) = (vec![0; size as usize], vec![0; size as usize], 1);
        for (element, place) in numbers.iter_mut().enumerate().skip(1) {
            let number = digits.unpack(power).rfold(0, |number, digit| number * p + digit);
            (*place, elements[number as usize]) = (number as u16, element as u16);
            power = digits.mul(power, primitive);
        }
        let successor = |&number: &u16| {
            let number = u64::from(number);
            elements[(if number % p == p - 1 { number + 1 - p } else { number + 1 }) as usize]
        };
        Self { successors: numbers[1..].iter().map(successor).collect(), digits, units, numbers, elements }
    }

    /// The element whose coefficients spell `number`.
    #[inline]
    pub fn nth(&self, number: u64) -> u64 {
        self.elements[number as usize].into()
    }

    pub fn number(&self, a: u64) -> u64 {
        self.numbers[a as usize].into()
    }

    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        let logarithm = (a + b).wrapping_sub(2);
        let product = logarithm.min(logarithm.wrapping_sub(self.units)).wrapping_add(1);
        if a == 0 || b == 0 { 0 } else { product }
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        let (low, high) = (a.min(b), a.max(b));
        if low == 0 { high } else { self.mul(low, self.successors[(high - low) as usize].into()) }
    }

    #[inline(always)]
    pub fn neg(&self, a: u64) -> u64 {
        self.mul(a, self.units / 2 + 1)
    }

    pub fn invert(&self, a: u64) -> u64 {
        if a == 1 { 1 } else { self.units + 2 - a }
    }
}
