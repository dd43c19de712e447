//! Proven upper bounds on the degrees of a GCD.

use super::modular::ImageTask;
use super::shape::Shape;
use crate::interpolate::random_point;
use crate::mpoly::{Poly, Support};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime, ToList};
use crate::upoly::{self, DenseField};

/// Lowers the bounds by the images at one random point. If an input keeps its degree in a variable
/// there, so does the GCD, whose image divides the GCD of the images.
impl ImageTask for Shape<'_> {
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>> {
        let point = random_point(field, self.variables(), rt);
        let evaluate = |side: usize, rt: &Runtime| {
            univariate_images(field, &self.supports[side], &coefficients[side], &point, rt)
        };
        let images =
            rt.map_costing((self.terms() * self.variables()) as f64 * (3.0 + field.cost()), 2, evaluate)?;
        let bound = |variable: usize, rt: &Runtime| {
            let (a, b) = (&images[0][variable], &images[1][variable]);
            if [a, b].iter().all(|image| image[image.len() - 1].is_zero()) {
                return Ok(self.bounds[variable]);
            }
            Ok(self.bounds[variable].min(upoly::gcd(field, a, b, rt)?.len() - 1))
        };
        let cost =
            (0..self.variables()).map(|variable| (self.degree(variable) as f64).powi(2) * field.cost()).sum();
        self.bounds = rt.map_costing(cost, self.variables(), bound)?.into_vec();
        Ok(Some(Poly::zero(self.supports[0].layout)))
    }
}

/// For each variable x, the polynomial at `point` with that coordinate multiplied by x. Scaling x
/// leaves the degree of a GCD alone, and lets all images share one evaluation of each term.
fn univariate_images<F: DenseField>(
    field: &F,
    support: &Support,
    coefficients: &[F::Elem],
    point: &[F::Elem],
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    /// Terms go a variable at a time in runs of this many, which makes vector loops.
    const RUN: usize = 256;
    let mut images = support
        .degrees
        .iter()
        .map(|degree| upoly::zeros(degree + 1, rt))
        .collect::<Result<List<List<F::Elem>>>>()?;
    let powers: List<_> = point
        .iter()
        .zip(&support.degrees)
        .map(|(x, degree)| upoly::powers(field, x, degree + 1, rt))
        .collect::<Result<_>>()?;
    for (start, run) in (0..).step_by(RUN).zip(coefficients.chunks(RUN)) {
        rt.tick(run.len() * point.len() * upoly::step_work(field))?;
        let (mut values, mut factors) = (run.to_list(), List::new());
        for (variable, powers) in powers.iter().enumerate() {
            factors.clear();
            factors.extend(
                support
                    .exponents(start..start + run.len(), variable)
                    .map(|exponent| powers[exponent].clone()),
            );
            field.mul_pointwise(&mut values, &factors);
        }
        for (variable, image) in images.iter_mut().enumerate() {
            for (exponent, value) in support.exponents(start..start + run.len(), variable).zip(&values) {
                image[exponent] = field.add(&image[exponent], value);
            }
        }
    }
    Ok(images)
}
