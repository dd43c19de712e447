//! Over a number field, the absolute factors are among those of the norm.

use super::{Absolute, Class, absolute_factor, class_of, degree};
use crate::extension::{Algebraic, NumberField};
use crate::factor::factor;
use crate::factor::norms::norm;
use crate::gcd::{Effort, GcdRing, ImageTask, Modular};
use crate::mpoly::{Arithmetic, Poly};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Buffer, Request, Result, Runtime};
use crate::upoly::DenseField;

/// Looks for an image that proves a polynomial absolutely irreducible, and answers zero if so.
struct Proof<'a>(&'a Poly<Algebraic>);

impl ImageTask for Proof<'_> {
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>> {
        if coefficients[0].iter().any(Element::is_zero) {
            return Ok(None);
        }
        let least = absolute_factor(field, &self.0.with_coefficients(&coefficients[0], rt)?, rt)?;
        Ok(least.filter(|least| degree(least) == degree(self.0)).map(|_| Poly::zero(self.0.layout())))
    }
}

impl Absolute for NumberField {
    fn split(&self, poly: &Poly<Algebraic>, _: Integer, rt: &Runtime) -> Result<Option<Class<Algebraic>>> {
        if self.reconstruct(&[poly], &mut Proof(poly), Effort { attempt: 1, field_size: 0 }, rt)?.is_some() {
            return Ok(None);
        }
        let radical = factor(&Integers, &norm(self, poly, rt)?, Request::AUTO, rt)?.swap_remove(0).0;
        let Some(class) = class_of(&Integers, &radical, rt)? else { return Ok(None) };
        let raised = |poly: &Poly<Integer>| poly.map(|c| Ok(self.integer(c)), rt);
        let (member, generator) = (raised(&class.poly)?, poly.variables());
        let widened = |poly: &Poly<Algebraic>, first: usize| {
            let place =
                |old: &[Integer], new: &mut [Integer]| new[first..][..old.len()].clone_from_slice(old);
            poly.map_exponents(self, member.layout(), place, rt)
        };
        // Each factor of the minimal polynomial belongs to one conjugate of `poly`.
        let target = widened(poly, 0)?.normalised(self, rt)?;
        for (minpoly, _) in factor(self, &raised(&class.minpoly)?, Request::AUTO, rt)? {
            let modulus = widened(&minpoly, generator)?;
            if self.resultant([&modulus, &member], generator, Request::AUTO, rt)?.normalised(self, rt)?
                == target
            {
                let [_, poly] = self.div_rem_polys(&member, &modulus, Request::AUTO, rt)?;
                let class = Class { poly, leading: self.integer(&class.leading), minpoly };
                return Ok((!degree(&class.minpoly).is_one()).then_some(class));
            }
        }
        unreachable!("the norm of some factor is the polynomial")
    }
}
