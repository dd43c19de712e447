//! The steps of a factorisation, cheapest first.

use super::Powers;
use super::univariate::{Axis, Univariate};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::Integer;
use crate::runtime::{Error, Method, Result, Runtime};

fn axis<R: Univariate>(poly: &PolyOver<R>, rt: &Runtime) -> Result<Axis> {
    let degrees = poly.degrees(rt)?;
    match (0..degrees.len()).filter(|&variable| !degrees[variable].is_zero()).collect::<Vec<_>>()[..] {
        [variable] => Ok(Axis { layout: poly.layout(), variable }),
        _ => Err(Error::invalid("factorisation takes a polynomial in one variable")),
    }
}

/// The irreducible factors, up to constants and in no particular order.
pub fn factor<R: Univariate>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Method,
    rt: &Runtime,
) -> Result<Powers<R::Elem>> {
    ring.check_method(method)?;
    let (rest, monomial) = poly.copy(rt)?.primitive(ring, rt)?.without_monomial(rt)?;
    let mut powers =
        if rest.len() > 1 { axis::<R>(&rest, rt)?.factor(ring, &rest, method, rt)? } else { Vec::new() };
    for (variable, exponent) in monomial.into_iter().enumerate().filter(|power| !power.1.is_zero()) {
        powers.push((
            Poly::from_dense(poly.layout(), variable, vec![R::Elem::default(), ring.one()], rt)?,
            exponent,
        ));
    }
    Ok(powers)
}

/// Whether there is exactly one irreducible factor, constants aside.
pub fn is_irreducible<R: Univariate>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Method,
    rt: &Runtime,
) -> Result<bool> {
    ring.check_method(method)?;
    let (rest, monomial) = poly.copy(rt)?.primitive(ring, rt)?.without_monomial(rt)?;
    let degree: Integer = monomial.iter().sum();
    if rest.len() <= 1 || !degree.is_zero() {
        return Ok(rest.len() == 1 && degree.is_one());
    }
    if method == Method::Auto
        && let Some(answer) = ring.test(&axis::<R>(&rest, rt)?.strided(ring, &rest, rt)?, rt)?
    {
        return Ok(answer);
    }
    Ok(matches!(&factor(ring, &rest, method, rt)?[..], [(_, multiplicity)] if multiplicity.is_one()))
}
