//! GF(p^k) of any size, GF(p) included.
//!
//! An element is one integer that holds its k coefficients: a bit each in characteristic 2, where
//! products are carry-less, and otherwise whole limbs each.

use std::sync::Arc;

use crate::ring::{Carryless, Field, FiniteField, Integer, Integers, Ring, SplitSum};
use crate::runtime::list;
use crate::upoly::{DenseRing, binary};

#[derive(Clone)]
pub struct LargeField {
    p: Integer,
    modulus: Arc<[Integer]>,
    /// The modulus as bits, in characteristic 2.
    bits: Option<Arc<[u64]>>,
}

impl LargeField {
    pub(super) fn new(p: &Integer, modulus: &[Integer]) -> Self {
        let bits = (*p == 2.into()).then(|| binary::pack(modulus)[..].into());
        Self { p: p.clone(), modulus: modulus.into(), bits }
    }

    /// Returns GF(p). Only [`Residues`](super::Residues) may pass a `p` that is not prime.
    pub fn prime(p: &Integer) -> Self {
        Self::new(p, &[Integer::ZERO, Integer::ONE])
    }

    fn limbs_per_digit(&self) -> usize {
        self.p.bits().div_ceil(64) as usize
    }

    /// Returns the sum or the difference.
    fn combine(
        &self,
        a: &Integer,
        b: &Integer,
        operation: impl Fn(&Integer, &Integer) -> Integer,
    ) -> Integer {
        if self.degree() == 1 {
            let value = operation(a, b);
            return if value.is_negative() {
                &value + &self.p
            } else if value >= self.p {
                &value - &self.p
            } else {
                value
            };
        }
        if self.bits.is_some() {
            let mut sum = a.to_limbs();
            sum.resize(self.degree().div_ceil(64), 0);
            b.with_limbs(|b| binary::add_shifted(&mut sum, b, 0));
            return Integer::from_magnitude(&sum);
        }
        let digits: Vec<_> =
            self.coordinates(a).iter().zip(&self.coordinates(b)).map(|(a, b)| operation(a, b)).collect();
        self.with_coordinates(&digits)
    }

    fn binary_product(&self, a: &[u64], b: &[u64], modulus: &[u64]) -> Integer {
        let mut product = list![0; a.len() + b.len()];
        Carryless::detect().add_product(&mut product, a, b);
        binary::reduce(&mut product, modulus);
        Integer::from_magnitude(&product)
    }

    /// Inverts by Euclid's algorithm, where each remainder comes with its quotient by the element. The
    /// size of a field is limited, so this is short.
    fn digit_inverse(&self, mut digits: Vec<Integer>) -> Integer {
        let prime = Self::prime(&self.p);
        super::trim(&mut digits);
        let mut high = [self.modulus.to_vec(), Vec::new()];
        let mut low = [digits, vec![Integer::ONE]];
        loop {
            let inverse = prime.invert(low[0].last().expect("the modulus is irreducible"));
            if low[0].len() == 1 {
                prime.scale(&mut low[1], &inverse);
                return self.with_coordinates(&low[1]);
            }
            while let Some(shift) = high[0].len().checked_sub(low[0].len()) {
                let scale = prime.neg(&prime.mul(&high[0][high[0].len() - 1], &inverse));
                for (target, source) in high.iter_mut().zip(&low) {
                    target.resize(target.len().max(shift + source.len()), Integer::ZERO);
                    prime.add_scaled(&mut target[shift..], source, &scale);
                    super::trim(target);
                }
            }
            std::mem::swap(&mut high, &mut low);
        }
    }

    fn digit_product(&self, a: &[Integer], b: &[Integer]) -> Integer {
        let k = self.degree();
        let mut sums = vec![SplitSum::default(); 2 * k - 1];
        let add_multiple = |sums: &mut [SplitSum], poly: &[Integer], scale: &Integer| {
            if !scale.is_zero() {
                sums.iter_mut().zip(poly).for_each(|(sum, c)| Integers.add_product(sum, c, scale));
            }
        };
        a.iter().enumerate().for_each(|(shift, scale)| add_multiple(&mut sums[shift..], b, scale));
        for top in (k..2 * k - 1).rev() {
            let scale = Integers.take(&mut sums[top]).unwrap_or_default().mod_floor(&self.p);
            add_multiple(&mut sums[top - k..top], &self.modulus, &-&scale);
        }
        self.with_coordinates(
            &sums[..k].iter_mut().map(|sum| Integers.take(sum).unwrap_or_default()).collect::<Vec<_>>(),
        )
    }
}

impl Ring for LargeField {
    type Elem = Integer;
    /// Over a prime field the products add up unreduced.
    type Sum = SplitSum;

    fn characteristic(&self) -> Integer {
        self.p.clone()
    }

    fn one(&self) -> Integer {
        Integer::ONE
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn integer(&self, n: &Integer) -> Integer {
        if n.is_negative() || *n >= self.p { n.mod_floor(&self.p) } else { n.clone() }
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        self.combine(a, b, |a, b| a + b)
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        self.combine(a, b, |a, b| a - b)
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        match &self.bits {
            _ if self.degree() == 1 => (a * b).mod_floor(&self.p),
            Some(modulus) => a.with_limbs(|a| b.with_limbs(|b| self.binary_product(a, b, modulus))),
            None => self.digit_product(&self.coordinates(a), &self.coordinates(b)),
        }
    }

    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        (!b.is_zero()).then(|| self.mul(a, &self.invert(b)))
    }

    fn work(&self, _: &Integer) -> usize {
        self.cost() as usize / 4
    }

    fn add_element(&self, sum: &mut SplitSum, element: &Integer) {
        let total = self.add(&Integers.take(sum).unwrap_or_default(), element);
        Integers.add_element(sum, &total);
    }

    fn add_product(&self, sum: &mut SplitSum, left: &Integer, right: &Integer) {
        match self.degree() {
            1 => Integers.add_product(sum, left, right),
            _ => self.add_element(sum, &self.mul(left, right)),
        }
    }

    fn take(&self, sum: &mut SplitSum) -> Option<Integer> {
        let value = Integers.take(sum)?;
        Some(if self.degree() == 1 { self.integer(&value) } else { value }).filter(|value| !value.is_zero())
    }

    fn product_work(&self, left: &Integer, _: &Integer) -> usize {
        self.work(left)
    }

    fn coordinates(&self, a: &Integer) -> Vec<Integer> {
        let mut digits: Vec<_> = a.with_limbs(|limbs| match self.bits {
            Some(_) => binary::unpack(limbs, self.degree()).into_iter().map(Integer::from).collect(),
            None => limbs.chunks(self.limbs_per_digit()).map(Integer::from_magnitude).collect(),
        });
        digits.resize(self.degree(), Integer::ZERO);
        digits
    }

    fn generator(&self) -> Integer {
        self.root_of_modulus()
    }
}

impl Field for LargeField {
    fn invert(&self, a: &Integer) -> Integer {
        match &self.bits {
            _ if self.degree() == 1 => a.inverse_mod(&self.p),
            Some(modulus) => Integer::from_magnitude(&a.with_limbs(|a| binary::inverse(a, modulus))),
            None => self.digit_inverse(self.coordinates(a)),
        }
    }

    fn cost(&self) -> f64 {
        let k = self.degree() as f64;
        let limbs = self.limbs_per_digit() as f64;
        if self.bits.is_some() { 200.0 + 6.0 * k } else { k * (150.0 + k * (3.0 + 2.0 * limbs * limbs)) }
    }

    fn dot_cost(&self) -> f64 {
        if self.degree() == 1 { self.product_cost([0, 0]) } else { self.cost() }
    }
}

impl FiniteField for LargeField {
    fn modulus_coordinates(&self) -> Vec<Integer> {
        self.modulus.to_vec()
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> Integer {
        let mut limbs = vec![0; coordinates.len() * self.limbs_per_digit()];
        for (places, c) in limbs.chunks_mut(self.limbs_per_digit()).zip(coordinates) {
            self.integer(c).with_limbs(|digit| places[..digit.len()].copy_from_slice(digit));
        }
        Integer::from_magnitude(&if self.bits.is_some() { binary::pack(&limbs).into_vec() } else { limbs })
    }

    fn size(&self) -> u64 {
        self.p.to_u64().map_or(u64::MAX, |p| p.saturating_pow(self.degree() as u32))
    }

    fn nth(&self, index: u64) -> Integer {
        let Some(p) = self.p.to_u64() else { return index.into() };
        let rests = std::iter::successors(Some(index), |rest| Some(rest / p).filter(|&rest| rest > 0));
        self.with_coordinates(&rests.map(|rest| (rest % p).into()).collect::<Vec<_>>())
    }
}
