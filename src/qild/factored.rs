//! The method of section 5.4: factor completely, and group the factors whose support is on a line.

use super::Found;
use crate::factor::{Factoring, factor};
use crate::linalg::difference;
use crate::lines::{Direction, Part, Roles};
use crate::mpoly::{Poly, PolyOver, mul, pow};
use crate::ring::Ring;
use crate::runtime::{Request, Result, Runtime};

pub fn split<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Found<R::Elem>> {
    let mut parts = Vec::<Part<R::Elem>>::new();
    let mut rest = Poly::one(ring, poly.layout(), rt)?;
    for (base, multiplicity) in factor(ring, poly, Request::AUTO, rt)? {
        let raised = |base: &PolyOver<R>| pow(ring, base, &multiplicity, rt);
        let Some(Part { direction, poly }) = as_part(ring, &base, roles, rt)? else {
            rest = mul(ring, &rest, &raised(&base)?, rt)?;
            continue;
        };
        match parts.iter_mut().find(|part| part.direction.vector == direction.vector) {
            Some(part) => part.poly = mul(ring, &part.poly, &raised(&poly)?, rt)?,
            None => parts.push(Part { direction, poly: raised(&poly)? }),
        }
    }
    let leading = parts.iter().try_fold(rest.leading().clone(), |product, part| {
        ring.mul_checked(
            &product,
            part.direction.substitute(ring, &part.poly, roles, poly.layout(), rt)?.leading(),
            rt,
        )
    })?;
    let unit = ring.divide(poly.leading(), &leading).expect("the factors divide");
    Ok(Found { parts, rest: rest.scaled(ring, &unit, rt)? })
}

fn as_part<R: Ring>(
    ring: &R,
    base: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Option<Part<R::Elem>>> {
    let point = |term: usize| {
        roles.axes.iter().map(|&axis| base.layout().exponent(base.monomial(term), axis)).collect::<Vec<_>>()
    };
    let origin = point(0);
    let terms = rt.gather(roles.axes.len(), 0..base.len() as u32)?;
    let Some(other) = (1..base.len()).map(point).find(|other| *other != origin) else { return Ok(None) };
    let direction = Direction::of(&difference(&other, &origin));
    let line = direction.line(ring, base, roles, &terms, rt)?;
    line.map(|line| Ok(Part { direction, poly: line.normalised(ring, rt)? })).transpose()
}
