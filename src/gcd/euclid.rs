//! The GCD in one variable over a finite field, which needs neither points nor a proof.

use super::shape::Shape;
use crate::modular::{ImageTask, NoFinding, Outcome};
use crate::mpoly::Poly;
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{self, DenseField};

pub struct Euclid<'a>(pub &'a Shape<'a>);

impl ImageTask for Euclid<'_> {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, NoFinding>> {
        let dense = |side: usize| -> Result<_> {
            let support = &self.0.supports[side];
            let mut dense = upoly::zeros(support.degrees[0] + 1, rt)?;
            let terms = support.exponents(0..support.len(), 0).zip(coefficients[side].iter());
            terms.for_each(|(power, coefficient)| dense[power] = coefficient.clone());
            Ok(dense)
        };
        let gcd = upoly::gcd(field, &dense(0)?, &dense(1)?, rt)?;
        Poly::from_dense(self.0.supports[0].layout, 0, gcd, rt).map(Outcome::Poly)
    }
}
