//! Over a number field, the absolute factors are among those of the norm.

use super::{Class, absolute_factor, class_of, degree};
use crate::extension::{Algebraic, NumberField};
use crate::factor::factor;
use crate::factor::norms::norm;
use crate::modular::{Effort, ImageTask, Modular, Outcome};
use crate::mpoly::{Arithmetic, Poly};
use crate::resultant::resultant;
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Buffer, Request, Result, Runtime};
use crate::upoly::DenseField;

/// Looks for an image that proves a polynomial absolutely irreducible.
struct Proof<'a>(&'a Poly<Algebraic>);

struct AbsolutelyIrreducible;

impl ImageTask for Proof<'_> {
    type Finding = AbsolutelyIrreducible;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        if coefficients[0].iter().any(Element::is_zero) {
            return Ok(Outcome::Unlucky);
        }
        let least = absolute_factor(field, &self.0.with_coefficients(&coefficients[0], rt)?, rt)?;
        let stays_whole = least.is_some_and(|least| degree(&least) == degree(self.0));
        Ok(if stays_whole { Outcome::Finding(AbsolutelyIrreducible) } else { Outcome::Unlucky })
    }
}

/// Returns the class of conjugate factors, unless the polynomial is absolutely irreducible.
pub fn class_of_conjugates(
    field: &NumberField,
    poly: &Poly<Algebraic>,
    rt: &Runtime,
) -> Result<Option<Class<Algebraic>>> {
    let effort = Effort { attempt: 1, field_size: 0 };
    if let Outcome::Finding(AbsolutelyIrreducible) =
        field.reconstruct(&[poly], &mut Proof(poly), effort, rt)?
    {
        return Ok(None);
    }
    let radical = factor(&Integers, &norm(field, poly, rt)?, Request::AUTO, rt)?.swap_remove(0).0;
    let Some(class) = class_of(&Integers, &radical, rt)? else { return Ok(None) };
    let raised = |poly: &Poly<Integer>| poly.map(|c| Ok(field.integer(c)), rt);
    let member = raised(&class.poly)?;
    let generator = poly.variables();
    let widened = |poly: &Poly<Algebraic>, first: usize| {
        let place = |old: &[Integer], new: &mut [Integer]| new[first..][..old.len()].clone_from_slice(old);
        poly.map_exponents(field, member.layout(), place, rt)
    };
    // Each factor of the minimal polynomial belongs to one conjugate of `poly`.
    let target = widened(poly, 0)?.normalised(field, rt)?;
    for (minpoly, _) in factor(field, &raised(&class.minpoly)?, Request::AUTO, rt)? {
        let modulus = widened(&minpoly, generator)?;
        if resultant(field, [&modulus, &member], generator, Request::AUTO, rt)?.normalised(field, rt)?
            == target
        {
            let [_, poly] = field.div_rem_polys(&member, &modulus, Request::AUTO, rt)?;
            let class = Class { poly, leading: field.integer(&class.leading), minpoly };
            return Ok((!degree(&class.minpoly).is_one()).then_some(class));
        }
    }
    unreachable!("the norm of some factor is the polynomial")
}
