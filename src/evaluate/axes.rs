//! The images of a polynomial on the lines through one point, parallel to each axis.

use super::powers::{PowerTable, RUN};
use crate::mpoly::Support;
use crate::runtime::{List, Result, Runtime, ToList};
use crate::upoly::{self, DenseField};

/// Returns, for each variable x, the polynomial at `point` with that coordinate multiplied by x. Scaling x
/// leaves the degree of a GCD alone, and lets all images share one evaluation of each term.
pub fn univariate_images<F: DenseField>(
    field: &F,
    support: &Support,
    coefficients: &[F::Elem],
    point: &[F::Elem],
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let mut images = support
        .degrees
        .iter()
        .map(|degree| upoly::zeros(degree + 1, rt))
        .collect::<Result<List<List<F::Elem>>>>()?;
    let powers = PowerTable::new(field, support, 0..point.len(), point, rt)?;
    for (start, run) in (0..).step_by(RUN).zip(coefficients.chunks(RUN)) {
        rt.tick(run.len() * point.len())?;
        let mut values = run.to_list();
        powers.scale_run(field, &mut values, start, rt)?;
        for (variable, image) in images.iter_mut().enumerate() {
            for (exponent, value) in support.exponents(start..start + run.len(), variable).zip(&values) {
                image[exponent] = field.add(&image[exponent], value);
            }
        }
    }
    Ok(images)
}
