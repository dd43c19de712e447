//! An attempt in characteristic 0. By Hilbert's theorem, most images in one variable split just as the
//! polynomial does, so their factors are lifted as they are, modulo one prime after another.

use super::{Attempt, divide_out, leading};
use crate::factor::Factoring;
use crate::factor::univariate::Axis;
use crate::gcd::{Effort, ImageTask};
use crate::hensel::{Levels, lift_sparsely};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Support};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, Method, Result, Runtime};
use crate::upoly::DenseField;

/// The bits of the first coordinates: of the second variable, and of the later ones, where a sparse
/// lifting needs that no coefficient vanishes.
const FIRST_BITS: [usize; 2] = [2, 6];

/// For a primitive polynomial without content in its first variable.
pub fn attempt<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Method,
    number: usize,
    rt: &Runtime,
) -> Result<Attempt<R::Elem>> {
    let coordinate = |variable: usize| {
        let size = Integer::from(
            2 + rt.random(0..1 << (FIRST_BITS[usize::from(variable > 1)] + 2 * number).min(62)),
        );
        if rt.random(0..2) == 0 { -&size } else { size }
    };
    let point: Vec<_> = (0..poly.variables()).map(coordinate).collect();
    let values: Vec<_> = point.iter().map(|coordinate| ring.integer(coordinate)).collect();
    let image = Levels::new(ring, poly, &values, rt)?.up_to(0).copy(rt)?;
    let (least, greatest) = image.exponent_range(rt)?;
    if greatest[0] != Support::of(poly, rt)?.degrees[0].into() || !least[0].is_zero() {
        return Ok(Attempt::Unlucky);
    }
    let (content, axis) = (image.content(ring, rt)?, Axis { layout: poly.layout(), variable: 0 });
    let powers = axis.factor(ring, &image.unscaled(ring, &content, rt)?, Method::Auto, rt)?;
    if powers.iter().any(|power| !power.1.is_one()) {
        return Ok(Attempt::Repeated);
    }
    if powers.len() == 1 {
        return Ok(Attempt::Factors(vec![poly.copy(rt)?]));
    }
    // The greatest factor is the quotient by the others.
    let mut images: Vec<_> = powers.into_iter().map(|power| power.0).collect();
    images.sort_by_key(|image| image.exponents(0));
    let mut known = Vec::new();
    if matches!(method, Method::Wang | Method::Hensel) && poly.variables() > 2 {
        match ring.leading_coefficients(poly, &point, &content, &images, rt)? {
            Some(found) => known = found,
            None if method == Method::Wang => return Ok(Attempt::Unlucky),
            None => {}
        }
    }
    // With the whole content, an image is that of an integer multiple of its factor.
    let images =
        images.into_iter().map(|image| image.scaled(ring, &content, rt)).collect::<Result<Vec<_>>>()?;
    let inputs: Vec<_> = [poly].into_iter().chain(&images).chain(&known).collect();
    let mut task = Lifting { inputs: &inputs, count: images.len(), point: &point, method };
    let tagged = ring.reconstruct(&inputs, &mut task, Effort { attempt: number, field_size: 0 }, rt)?;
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
struct Lifting<'a, E> {
    /// The polynomial, `count` images, and perhaps as many divisors of the leading coefficients.
    inputs: &'a [&'a Poly<E>],
    count: usize,
    point: &'a [Integer],
    method: Method,
}

impl<E: Element> ImageTask for Lifting<'_, E> {
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>> {
        let mut polys = self
            .inputs
            .iter()
            .zip(coefficients)
            .map(|(input, values)| input.with_coefficients(values, rt))
            .collect::<Result<Vec<_>>>()?;
        if coefficients[1..].iter().any(|values| values[0].is_zero()) {
            return Ok(None);
        }
        let (known, poly) = (polys.split_off(1 + self.count), &polys[0]);
        let images = polys[1..].iter().map(|image| image.to_dense(0, rt)).collect::<Result<Vec<_>>>()?;
        let point: Vec<_> = self.point.iter().map(|coordinate| field.integer(coordinate)).collect();
        let factors = match self.method {
            Method::Wang | Method::Kaltofen | Method::Hensel if point.len() > 2 => {
                let problem = leading::Problem { field, poly, main: 0, point: &point, images: &images };
                problem.all_but_last((!known.is_empty()).then_some(known), rt)?
            }
            _ => lift_sparsely(
                field,
                &Levels::new(field, poly, &point, rt)?,
                &point,
                &images[..self.count - 1],
                rt,
            )?,
        };
        let Some(factors) = factors else { return Ok(None) };
        let mut tagged = Poly::zero(Layout::new(point.len() + 1, Order::Lex));
        for (index, factor) in factors.iter().enumerate().rev() {
            let tag = |old: &[Integer], new: &mut [Integer]| {
                new[0] = index.into();
                new[1..].clone_from_slice(old);
            };
            tagged.append(factor.map_exponents(field, tagged.layout(), tag, rt)?, rt)?;
        }
        Ok(Some(tagged))
    }
}
