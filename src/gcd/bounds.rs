//! Proven upper bounds on the degrees of a GCD.

use super::shape::Shape;
use crate::evaluate::univariate_images;
use crate::interpolate::random_point;
use crate::modular::{ImageTask, Outcome};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::{self, DenseField};

/// Finds bounds that are at most those of the shape, from the images at one random point. If an input keeps
/// its degree in a variable there, so does the GCD, whose image divides the GCD of the images.
impl ImageTask for Shape<'_> {
    type Finding = List<usize>;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        let point = random_point(field, self.variables(), rt);
        let evaluate = |side: usize, rt: &Runtime| {
            univariate_images(field, &self.supports[side], &coefficients[side], &point, rt)
        };
        let images =
            rt.map_costing((self.terms() * self.variables()) as f64 * (3.0 + field.cost()), 2, evaluate)?;
        let bound = |variable: usize, rt: &Runtime| {
            let a = &images[0][variable];
            let b = &images[1][variable];
            if [a, b].iter().all(|image| image[image.len() - 1].is_zero()) {
                return Ok(self.bounds[variable]);
            }
            Ok(self.bounds[variable].min(upoly::gcd(field, a, b, rt)?.len() - 1))
        };
        let cost =
            (0..self.variables()).map(|variable| (self.degree(variable) as f64).powi(2) * field.cost()).sum();
        rt.map_costing(cost, self.variables(), bound).map(Outcome::Finding)
    }
}
