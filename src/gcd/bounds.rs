//! Proven upper bounds on the degrees of a GCD.

use crate::monomial::Field as Place;
use crate::mpoly::Poly;
use crate::ring::{Element, FiniteField};
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly;

/// Two compressed polynomials of small degree, and what is known of their GCD.
pub struct Pair<'a, E> {
    pub polys: [&'a Poly<E>; 2],
    pub degrees: [Vec<usize>; 2],
    /// No degree of the GCD is greater.
    pub bounds: Vec<usize>,
}

impl<'a, E: Element> Pair<'a, E> {
    pub fn new(polys: [&'a Poly<E>; 2], degrees: [Vec<usize>; 2]) -> Self {
        let bounds = degrees[0].iter().zip(&degrees[1]).map(|(a, b)| *a.min(b)).collect();
        Self { polys, degrees, bounds }
    }

    /// Lowers the bounds by the images at one random point. If an input keeps its degree in a
    /// variable there, so does the GCD, whose image divides the GCD of the images.
    pub fn tighten<F: FiniteField>(
        &mut self,
        field: &F,
        reduce: impl Fn(&E) -> F::Elem,
        rt: &Runtime,
    ) -> Result<()> {
        let point: Vec<_> = self.bounds.iter().map(|_| field.random_nonzero(rt)).collect();
        let images = |side: usize| {
            univariate_images(field, self.polys[side], &self.degrees[side], &point, &reduce, rt)
        };
        for (bound, (a, b)) in self.bounds.iter_mut().zip(images(0)?.iter().zip(&images(1)?)) {
            if [a, b].iter().any(|image| !image[image.len() - 1].is_zero()) {
                *bound = (*bound).min(upoly::gcd(field, a, b, rt)?.len() - 1);
            }
        }
        Ok(())
    }
}

/// For each variable x, `poly` at `point` with that coordinate multiplied by x. Scaling x leaves
/// the degree of a GCD alone, and lets all images share one evaluation of each term.
fn univariate_images<E: Element, F: FiniteField>(
    field: &F,
    poly: &Poly<E>,
    degrees: &[usize],
    point: &[F::Elem],
    reduce: impl Fn(&E) -> F::Elem,
    rt: &Runtime,
) -> Result<Vec<Buffer<F::Elem>>> {
    let places: Vec<Place> = (0..degrees.len()).map(|variable| poly.layout().field(variable)).collect();
    let (mut powers, mut images) = (Vec::new(), Vec::new());
    for (coordinate, degree) in point.iter().zip(degrees) {
        let sequence = std::iter::successors(Some(field.one()), |power| Some(field.mul(power, coordinate)));
        powers.push(Buffer::collect(sequence.take(degree + 1), rt)?);
        images.push(Buffer::filled(F::Elem::default(), degree + 1, rt)?);
    }
    for (monomial, coefficient) in poly.terms() {
        rt.tick(places.len())?;
        let exponents = || places.iter().map(|place| place.get(monomial) as usize);
        let value = exponents()
            .zip(&powers)
            .fold(reduce(coefficient), |value, (e, powers)| field.mul(&value, &powers[e]));
        for (exponent, image) in exponents().zip(&mut images) {
            image[exponent] = field.add(&image[exponent], &value);
        }
    }
    Ok(images)
}
