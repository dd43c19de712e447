//! An attempt in characteristic 0. By Hilbert's theorem, most images in one variable split just as the
//! polynomial does, so their factors are lifted as they are, modulo one prime after another.

use super::{Attempt, divide_out, leading};
use crate::evaluate::PartialValues;
use crate::factor::univariate::Axis;
use crate::factor::{FactorMethod, Factoring};
use crate::hensel::lift_sparsely;
use crate::modular::{Effort, ImageTask, NoFinding, Outcome};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Support, TermList};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, List, Request, Result, Runtime, list, sort_compactly};
use crate::upoly::DenseField;

/// In the first attempt, the second variable's value has this many bits.
const SECOND_COORDINATE_BITS: usize = 2;
/// The later ones have more, since a sparse lifting needs that no coefficient vanishes.
const LATER_COORDINATE_BITS: usize = 6;

/// Tries once to factor a primitive polynomial without content in its first variable.
pub fn attempt<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    number: usize,
    rt: &Runtime,
) -> Result<Attempt<R::Elem>> {
    let coordinate = |variable: usize| {
        let bits = if variable > 1 { LATER_COORDINATE_BITS } else { SECOND_COORDINATE_BITS };
        let size = Integer::from(2 + rt.random(0..1 << (bits + 2 * number).min(62)));
        if rt.random(0..2) == 0 { -&size } else { size }
    };
    let point: List<_> = (0..poly.variables()).map(coordinate).collect();
    let values: List<_> = point.iter().map(|coordinate| ring.integer(coordinate)).collect();
    let image = PartialValues::new(ring, poly, &values, rt)?.up_to(0).copy(rt)?;
    let (least, greatest) = image.exponent_range(rt)?;
    if greatest[0] != Support::of(poly, rt)?.degrees[0].into() || !least[0].is_zero() {
        return Ok(Attempt::Unlucky);
    }
    let content = image.content(ring, rt)?;
    let axis = Axis { layout: poly.layout(), variable: 0 };
    let powers = axis.factor(ring, &image.unscaled(ring, &content, rt)?, Request::AUTO, rt)?;
    if powers.iter().any(|power| !power.1.is_one()) {
        return Ok(Attempt::Repeated);
    }
    if powers.len() == 1 {
        return Ok(Attempt::Factors(list![poly.copy(rt)?]));
    }
    // The greatest factor is the quotient by the others.
    let mut images: List<_> = powers.into_iter().map(|power| power.0).collect();
    sort_compactly(&mut images, |image| image.exponents(0));
    let mut known = List::new();
    // In two variables the factors are lifted without their leading coefficients, unless Wang's are asked for.
    let lifting = match method.named() {
        Some(FactorMethod::Wang) => FactorMethod::Wang,
        _ if poly.variables() == 2 => FactorMethod::Hensel,
        named => named.unwrap_or(FactorMethod::Zippel),
    };
    let is_dense = lifting == FactorMethod::Wang || lifting != FactorMethod::Zippel && poly.variables() > 2;
    if is_dense && lifting != FactorMethod::Kaltofen {
        match ring.wang_coefficients(poly, &point, &content, &images, rt)? {
            Some(found) => known = found,
            None if method.is(FactorMethod::Wang) => return Ok(Attempt::Unlucky),
            None => {}
        }
    }
    method.record(lifting, rt);
    if is_dense {
        method.record(if known.is_empty() { FactorMethod::Kaltofen } else { FactorMethod::Wang }, rt);
    }

    // With the whole content, an image is that of an integer multiple of its factor.
    let images =
        images.into_iter().map(|image| image.scaled(ring, &content, rt)).collect::<Result<List<_>>>()?;
    let inputs: List<_> = [poly].into_iter().chain(&images).chain(&known).collect();
    let mut task = LiftedFactors { inputs: &inputs, count: images.len(), point: &point, is_dense };
    let tagged =
        ring.reconstruct(&inputs, &mut task, Effort { attempt: number, field_size: 0 }, rt)?.into_poly();
    let untag = |tagged: &PolyOver<R>, index: usize| {
        let terms = tagged.coefficient_of(0, &index.into(), rt)?;
        terms.map_exponents(ring, poly.layout(), |old, new| new.clone_from_slice(&old[1..]), rt)
    };
    let candidates = tagged
        .map(|tagged| (0..images.len() - 1).map(|index| untag(&tagged, index)).collect())
        .transpose()?;
    divide_out(ring, poly, candidates, rt)
}

/// Computes all factors but the last as one polynomial, whose first variable numbers them.
struct LiftedFactors<'a, E> {
    /// The polynomial, `count` images, and perhaps as many divisors of the leading coefficients.
    inputs: &'a [&'a Poly<E>],
    count: usize,
    point: &'a [Integer],
    /// Whether the leading coefficients are found first, for a dense lifting.
    is_dense: bool,
}

impl<E: Element> ImageTask for LiftedFactors<'_, E> {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        let mut polys = self
            .inputs
            .iter()
            .zip(coefficients)
            .map(|(input, values)| input.with_coefficients(values, rt))
            .collect::<Result<List<_>>>()?;
        if coefficients[1..].iter().any(|values| values[0].is_zero()) {
            return Ok(Outcome::Unlucky);
        }
        let known = polys.split_off(1 + self.count);
        let poly = &polys[0];
        let images = polys[1..].iter().map(|image| image.to_dense(0, rt)).collect::<Result<List<_>>>()?;
        let point: List<_> = self.point.iter().map(|coordinate| field.integer(coordinate)).collect();
        let factors = if self.is_dense {
            let problem = leading::Problem { field, poly, main: 0, point: &point, images: &images };
            problem.all_but_last((!known.is_empty()).then_some(known), rt)?
        } else {
            lift_sparsely(
                field,
                &PartialValues::new(field, poly, &point, rt)?,
                &point,
                &images[..self.count - 1],
                rt,
            )?
        };
        let Some(factors) = factors else { return Ok(Outcome::Unlucky) };
        let mut tagged = TermList::new(Layout::new(point.len() + 1, Order::Lex));
        for (index, factor) in factors.iter().enumerate().rev() {
            let tag = |old: &[Integer], new: &mut [Integer]| {
                new[0] = index.into();
                new[1..].clone_from_slice(old);
            };
            tagged.append(factor.map_exponents(field, tagged.layout(), tag, rt)?.into_terms(), rt)?;
        }
        Ok(Outcome::Poly(tagged.in_order()))
    }
}
