//! GF(p^k) with each element in one word. In every form, 0 is zero and 1 is one.

use std::sync::Arc;

use super::binary::Binary;
use super::digits::Digits;
use super::quadratic::Quadratic;
use super::table::ZechTable;
use crate::ring::{Field, FiniteField, Integer, PrimeField, Ring};

#[derive(Clone)]
pub struct WordField {
    prime: PrimeField,
    modulus: Arc<[u64]>,
    pub(super) form: Form,
}

#[derive(Clone)]
pub(super) enum Form {
    Binary(Binary),
    Table(Arc<ZechTable>),
    Quadratic(Arc<Quadratic>),
    Digits(Digits),
}

/// Evaluates `$body` with the sum and the product of the field's form, so that a loop in it does
/// not choose the form at every step.
macro_rules! with_operations {
    ($field:expr, $add:ident, $mul:ident => $body:expr) => {
        match &$field.form {
            Form::Binary(form) => {
                let ($add, $mul) = (|a: u64, b: u64| a ^ b, |a, b| form.mul(a, b));
                $body
            }
            Form::Table(form) => {
                let ($add, $mul) = (|a, b| form.add(a, b), |a, b| form.mul(a, b));
                $body
            }
            Form::Quadratic(form) => {
                let ($add, $mul) = (|a, b| form.add(a, b), |a, b| form.mul(a, b));
                $body
            }
            Form::Digits(form) => {
                let ($add, $mul) = (|a, b| form.add(a, b), |a, b| form.mul(a, b));
                $body
            }
        }
    };
}

impl WordField {
    /// Returns nothing if the elements do not fit a word.
    pub(super) fn new(prime: PrimeField, modulus: &[u64]) -> Option<Self> {
        let degree = modulus.len() - 1;
        let form = if prime.modulus() == 2 {
            Form::Binary((degree <= 64).then(|| Binary::new(modulus))?)
        } else if let Some(table) = ZechTable::new(prime, modulus) {
            Form::Table(Arc::new(table))
        } else if let Some(quadratic) = Quadratic::new(prime, modulus) {
            Form::Quadratic(Arc::new(quadratic))
        } else {
            Form::Digits(Digits::new(prime, modulus)?)
        };
        Some(Self { prime, modulus: modulus.into(), form })
    }
}

impl Ring for WordField {
    type Elem = u64;
    /// A binary sum is reduced at the end, and the others at each step.
    type Sum = u128;

    fn characteristic(&self) -> Integer {
        self.prime.characteristic()
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn integer(&self, n: &Integer) -> u64 {
        self.nth(self.prime.integer(n))
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        with_operations!(self, add, _mul => add(*a, *b))
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        match &self.form {
            Form::Binary(_) => a ^ b,
            Form::Table(table) => table.add(*a, table.neg(*b)),
            Form::Quadratic(quadratic) => quadratic.add(*a, quadratic.neg(*b)),
            Form::Digits(digits) => digits.sub(*a, *b),
        }
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        with_operations!(self, _add, mul => mul(*a, *b))
    }

    fn divide(&self, a: &u64, b: &u64) -> Option<u64> {
        (*b != 0).then(|| self.mul(a, &self.invert(b)))
    }

    #[inline]
    fn add_element(&self, sum: &mut u128, element: &u64) {
        self.add_product(sum, element, &1);
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut u128, left: &u64, right: &u64) {
        *sum = match &self.form {
            Form::Binary(binary) => *sum ^ binary.wide_mul(*left, *right),
            _ => with_operations!(self, add, mul => add(*sum as u64, mul(*left, *right))).into(),
        };
    }

    #[inline(always)]
    fn take(&self, sum: &mut u128) -> Option<u64> {
        let sum = std::mem::take(sum);
        Some(if let Form::Binary(binary) = &self.form { binary.reduce(sum) } else { sum as u64 })
            .filter(|&value| value != 0)
    }

    #[inline]
    fn product_work(&self, _: &u64, _: &u64) -> usize {
        if let Form::Digits(digits) = &self.form { digits.degree } else { 1 }
    }

    fn coordinates(&self, a: &u64) -> Vec<Integer> {
        match &self.form {
            Form::Binary(_) => (0..self.degree()).map(|bit| (a >> bit & 1).into()).collect(),
            Form::Table(table) => table.coordinates(*a).map(Integer::from).collect(),
            Form::Quadratic(quadratic) => quadratic.coordinates(*a).map(Integer::from).collect(),
            Form::Digits(digits) => digits.unpack(*a).map(Integer::from).collect(),
        }
    }

    fn generator(&self) -> u64 {
        self.root_of_modulus()
    }
}

impl Field for WordField {
    fn invert(&self, a: &u64) -> u64 {
        match &self.form {
            Form::Binary(binary) => binary.invert(*a),
            Form::Table(table) => table.invert(*a),
            Form::Quadratic(quadratic) => quadratic.invert(*a),
            Form::Digits(digits) => digits.invert(*a),
        }
    }

    fn add_scaled(&self, target: &mut [u64], source: &[u64], scale: &u64) {
        with_operations!(self, add, mul => target.iter_mut().zip(source).for_each(|(t, &s)| *t = add(*t, mul(s, *scale))));
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        match &self.form {
            Form::Binary(binary) => binary.dot(a, b),
            Form::Table(table) => table.dot(a, b),
            Form::Quadratic(quadratic) => quadratic.dot(a, b),
            Form::Digits(digits) => digits.dot(a, b),
        }
    }

    fn recombine(&self, target: &mut [u64], source: &[u64], scales: &[u64; 3]) {
        let entries = target.iter_mut().zip(source.windows(2));
        let [s, u, v] = *scales;
        match &self.form {
            Form::Binary(form) => entries.for_each(|(t, pair)| {
                *t = form.reduce(form.wide_mul(s, *t) ^ form.wide_mul(u, pair[0]) ^ form.wide_mul(v, pair[1]))
            }),
            Form::Digits(form) => {
                entries.for_each(|(t, pair)| *t = form.dot(&[*t, pair[0], pair[1]], scales))
            }
            _ => with_operations!(self, add, mul => {
                entries.for_each(|(t, pair)| *t = add(mul(s, *t), add(mul(u, pair[0]), mul(v, pair[1]))))
            }),
        }
    }

    fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        match &self.form {
            Form::Binary(binary) => binary.mul_pointwise(target, source),
            _ => {
                with_operations!(self, _add, mul => target.iter_mut().zip(source).for_each(|(t, &s)| *t = mul(*t, s)))
            }
        }
    }

    fn cost(&self) -> f64 {
        match &self.form {
            Form::Binary(_) => 2.5,
            Form::Table(_) => 3.0,
            Form::Quadratic(_) => 12.0,
            Form::Digits(digits) => digits.costs()[0],
        }
    }

    fn dot_cost(&self) -> f64 {
        match &self.form {
            Form::Binary(_) => 0.6,
            Form::Table(_) => 1.5,
            Form::Quadratic(_) => 4.5,
            Form::Digits(digits) => digits.costs()[1],
        }
    }
}

impl FiniteField for WordField {
    fn modulus_coordinates(&self) -> Vec<Integer> {
        self.modulus.iter().map(|&c| c.into()).collect()
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> u64 {
        self.nth(
            coordinates.iter().rfold(0, |number, c| number * self.prime.modulus() + self.prime.integer(c)),
        )
    }

    fn size(&self) -> u64 {
        self.prime.modulus().saturating_pow(self.degree() as u32)
    }

    #[inline]
    fn nth(&self, index: u64) -> u64 {
        match &self.form {
            Form::Binary(_) => index,
            Form::Table(table) => table.nth(index),
            Form::Quadratic(quadratic) => quadratic.nth(index),
            Form::Digits(digits) => digits.nth(index),
        }
    }
}
