//! Dense products over GF(p^k): the generator becomes a second variable, with room for a product.

use super::word::Form;
use super::{LargeField, WordField};
use crate::ring::{Field, FiniteField, Integer, Integers, Ring};
use crate::runtime::{Error, List, Result, Runtime};
use crate::upoly::{DenseField, DenseRing, binary, div_rem, zeros};

/// The nanoseconds of taking one coefficient of an element apart and putting it back.
const COORDINATE_COST: f64 = 40.0;

fn convolve_coordinates<F: FiniteField>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let k = field.degree();
    let work = 16 * field.degree() + field.cost() as usize / 16;
    let spread = |poly: &[F::Elem]| {
        let mut spread = zeros(poly.len() * (2 * k - 1) - (k - 1), rt)?;
        for (places, element) in spread.chunks_mut(2 * k - 1).zip(poly) {
            rt.tick(work)?;
            places[..k].swap_with_slice(&mut field.coordinates(element));
        }
        Ok::<List<Integer>, Error>(spread)
    };
    let overflow = field.neg(&field.with_coordinates(&field.modulus_coordinates()[..k]));
    let gather = |digits: &[Integer]| {
        rt.tick(work)?;
        let low = field.with_coordinates(&digits[..k]);
        let high = field.with_coordinates(&digits[k..]);
        Ok(field.add(&low, &field.mul(&high, &overflow)))
    };
    Integers.convolve(&spread(a)?, &spread(b)?, rt)?.chunks(2 * k - 1).map(gather).collect()
}

fn coordinates_cost<F: FiniteField>(field: &F, length: f64) -> f64 {
    let digits = length * (2 * field.degree() - 1) as f64;
    Integers.convolution_cost(digits, [field.characteristic().bits(); 2])
        + COORDINATE_COST * digits
        + 2.0 * length * field.cost()
}

impl DenseRing for WordField {
    fn convolve(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
        let Form::Binary(form) = &self.form else { return convolve_coordinates(self, a, b, rt) };
        let stride = 2 * form.degree as usize - 1;
        let spread = |poly: &[u64]| {
            let mut bits = zeros((poly.len() * stride).div_ceil(64) + 1, rt)?;
            for (index, &c) in poly.iter().enumerate() {
                rt.tick(1)?;
                binary::add_shifted(&mut bits, &[c], index * stride);
            }
            Ok::<List<u64>, Error>(bits)
        };
        let bits = binary::mul(&spread(a)?, &spread(b)?, rt)?;
        let gather = |index: usize| {
            let word = index * stride / 64;
            let shift = index * stride % 64;
            let pair = |word: usize| u128::from(bits[word]) | u128::from(bits[word + 1]) << 64;
            let value = u128::from((pair(word) >> shift) as u64) | pair(word + 1) >> shift << 64;
            form.reduce(value & ((1 << stride) - 1))
        };
        let mut product = zeros(a.len() + b.len() - 1, rt)?;
        for (index, coefficient) in product.iter_mut().enumerate() {
            rt.tick(1)?;
            *coefficient = gather(index);
        }
        Ok(product)
    }

    fn convolution_cost(&self, length: f64, _: [u64; 2]) -> f64 {
        match &self.form {
            Form::Binary(form) => 12.0 * length + binary::cost(length * f64::from(form.degree) / 32.0),
            _ => coordinates_cost(self, length),
        }
    }

    fn product_cost(&self, _: [u64; 2]) -> f64 {
        self.cost()
    }

    fn dense_div_rem(&self, a: &mut List<u64>, b: &[u64], rt: &Runtime) -> Result<Option<List<u64>>> {
        div_rem(self, a, b, rt).map(Some)
    }
}

impl DenseField for WordField {}

impl DenseRing for LargeField {
    fn convolve(&self, a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<List<Integer>> {
        if self.degree() > 1 {
            return convolve_coordinates(self, a, b, rt);
        }
        rt.gather(self.work(&a[0]), Integers.convolve(a, b, rt)?.into_iter().map(|c| self.integer(&c)))
    }

    fn convolution_cost(&self, length: f64, _: [u64; 2]) -> f64 {
        coordinates_cost(self, length)
    }

    fn product_cost(&self, _: [u64; 2]) -> f64 {
        if self.degree() == 1 {
            Integers.product_cost([self.characteristic().bits(); 2])
        } else {
            self.cost()
        }
    }

    fn dense_div_rem(
        &self,
        a: &mut List<Integer>,
        b: &[Integer],
        rt: &Runtime,
    ) -> Result<Option<List<Integer>>> {
        div_rem(self, a, b, rt).map(Some)
    }
}

impl DenseField for LargeField {}
