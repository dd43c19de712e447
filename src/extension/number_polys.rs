//! Dense polynomials over a number field: over ZZ, the generator becomes a second variable.

use super::{Algebraic, NumberField};
use crate::ring::{Field, Integer, Integers, Ring, common_multiple};
use crate::runtime::{Error, List, Result, Runtime};
use crate::upoly::{DenseRing, div_rem, zeros};

impl DenseRing for NumberField {
    fn convolve(&self, a: &[Algebraic], b: &[Algebraic], rt: &Runtime) -> Result<List<Algebraic>> {
        let k = self.degree();
        let stride = 2 * self.degree() - 1;
        let spread = |poly: &[Algebraic]| {
            let common = common_multiple(poly.iter().map(Algebraic::denominator), rt)?;
            let mut spread = zeros(poly.len() * stride - (k - 1), rt)?;
            for (places, element) in spread.chunks_mut(stride).zip(poly) {
                rt.tick(self.work(element) + k * Integers.work(&common))?;
                places.iter_mut().zip(element.over(&common)).for_each(|(place, c)| *place = c);
            }
            Ok::<(List<Integer>, _), Error>((spread, common))
        };
        let (a, left) = spread(a)?;
        let (b, right) = spread(b)?;
        let denominator = Integers.mul_checked(&left, &right, rt)?;
        let gather = |digits: &[Integer]| {
            let element = self.fraction(digits.to_vec(), denominator.clone());
            rt.tick(self.work(&element) + Integers.work(&denominator)).map(|()| element)
        };
        Integers.convolve(&a, &b, rt)?.chunks(stride).map(gather).collect()
    }

    fn convolution_cost(&self, length: f64, bits: [u64; 2]) -> f64 {
        Integers.convolution_cost(length * (2 * self.degree() - 1) as f64, bits) + 2.0 * length * self.cost()
    }

    fn product_cost(&self, bits: [u64; 2]) -> f64 {
        self.degree().pow(2) as f64 * (4.0 + Integers.product_cost(bits)) + 20.0
    }

    fn dense_div_rem(
        &self,
        a: &mut List<Algebraic>,
        b: &[Algebraic],
        rt: &Runtime,
    ) -> Result<Option<List<Algebraic>>> {
        div_rem(self, a, b, rt).map(Some)
    }
}
