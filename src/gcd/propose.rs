//! Runs one modular method, and turns what it reconstructs into a candidate for the GCD.

use super::brown::Brown;
use super::estimate::Choice;
use super::hensel::HenselGcd;
use super::shape::Shape;
use super::sparse::{Sparse, Target};
use super::{GcdMethod, content_in, gcd, primitive_in};
use crate::modular::{Effort, Modular};
use crate::mpoly::{Poly, PolyOver, Support, divide, mul};
use crate::ring::{Element, Integer};
use crate::runtime::{Result, Runtime};

/// Returns what is very likely the primitive GCD.
pub fn propose<R: Modular>(
    ring: &R,
    [a, b]: [&PolyOver<R>; 2],
    shape: &Shape,
    choice: &Choice,
    attempt: usize,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let &Choice { method, main, field_size } = choice;
    let effort = Effort { attempt, field_size };
    if method == GcdMethod::Brown {
        // A multiple of the GCD's leading coefficient, imposed on every image.
        let scale = Poly::constant(a.layout(), ring.gcd(a.leading(), b.leading()), rt)?;
        let scaled = ring
            .reconstruct(&[a, b, &scale], &mut Brown::new(shape, attempt == 0, rt)?, effort, rt)?
            .into_poly();
        return scaled.map(|poly| poly.primitive(ring, rt)).transpose();
    }
    let leading =
        |side: usize| [a, b][side].coefficient_of(main, &shape.supports[side].degrees[main].into(), rt);
    let scale = gcd(ring, &leading(0)?, &leading(1)?, rt)?;
    let inputs = [a, b, &scale];
    let scale_support = Support::of(&scale, rt)?;
    let (found, target) = if method == GcdMethod::Hensel {
        let [a, b] = shape.supports.clone();
        let mut task = HenselGcd { supports: [a, b, scale_support], main, degree: shape.bounds[main] };
        (ring.reconstruct(&inputs, &mut task, effort, rt)?.into_poly(), None)
    } else {
        let mut task = Sparse::new(shape, scale_support, main, method, rt)?;
        (ring.reconstruct(&inputs, &mut task, effort, rt)?.into_poly(), task.target())
    };
    let Some(found) = found.filter(|poly| !poly.is_zero()) else { return Ok(None) };
    let mut candidate = primitive_in(ring, found, &[main], rt)?;
    if let Some(Target::Cofactor(side)) = target {
        let Some(multiple) = divide(ring, inputs[side], &candidate, rt)? else { return Ok(None) };
        candidate = primitive_in(ring, multiple, &[main], rt)?;
    }
    // The images say nothing of the GCD's content in the main variable, but the bounds show one.
    if !attains_bounds(&candidate, shape, rt)? {
        let content = gcd(ring, &content_in(ring, a, &[main], rt)?, &content_in(ring, b, &[main], rt)?, rt)?;
        candidate = mul(ring, &candidate, &content.primitive(ring, rt)?, rt)?;
    }
    Ok(Some(candidate))
}

pub fn attains_bounds<E: Element>(candidate: &Poly<E>, shape: &Shape, rt: &Runtime) -> Result<bool> {
    Ok(candidate.degrees(rt)?.into_iter().eq(shape.bounds.iter().map(|&bound| Integer::from(bound))))
}
