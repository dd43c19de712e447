//! From any two polynomials to the algorithm that suits them, and back.

use super::compress::{Compression, Extent};
use super::estimate::choose;
use super::euclid::Euclid;
use super::propose::{attains_bounds, propose};
use super::shape::Shape;
use super::{GcdMethod, gcd_of, subresultant};
use crate::modular::{Effort, Modular, Outcome};
use crate::mpoly::{Poly, PolyOver, ProductMethod, Support, divide, divide_within};
use crate::ring::Integer;
use crate::runtime::{Error, MethodSet, Request, Result, Runtime};

/// Images are dense in each variable, so they are taken up to this degree.
const MAX_DENSE_DEGREE: usize = 1 << 24;
/// After this many failures the subresultants take over, which cannot fail.
const MAX_ATTEMPTS: usize = 12;
/// A field for bounds has this many elements per variable, so that they are seldom too high.
const POINTS_PER_BOUND: u64 = 256;
/// The nanoseconds that a division takes at least, per term of the dividend.
const DIVISION_COST_PER_TERM: f64 = 60.0;
/// A trial division gives up when its quotient has this many times the dividend's terms.
const TRIAL_GROWTH: usize = 4;

/// Returns the GCD, which has a positive leading coefficient over ZZ and is monic over a field.
pub fn gcd_by<R: Modular>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if a.is_zero() || b.is_zero() {
        return if a.is_zero() { b } else { a }.copy(rt)?.normalised(ring, rt);
    }
    rt.check_stack()?;
    let scalar = ring.gcd(&a.content(ring, rt)?, &b.content(ring, rt)?);
    let extents = [Extent::of(a, rt)?, Extent::of(b, rt)?];
    let monomial: Vec<_> =
        extents[0].least.iter().zip(&extents[1].least).map(|(a, b)| a.min(b).clone()).collect();
    if a.len() == 1 || b.len() == 1 {
        return Poly::term(a.layout(), scalar, &monomial, rt);
    }
    let compression = Compression::new([(a, &extents[0]), (b, &extents[1])], rt)?;
    let changed =
        [compression.compress(ring, a, &extents[0], rt)?, compression.compress(ring, b, &extents[1], rt)?];
    let polys = [changed[0].as_ref().unwrap_or(a), changed[1].as_ref().unwrap_or(b)];
    let degrees = extents.each_ref().map(|extent| compression.degrees(extent));
    let core = compressed_gcd(ring, polys, &degrees, method, rt)?;
    let core = compression.expand(ring, core, a.layout(), rt)?.primitive(ring, rt)?;
    core.scaled(ring, &scalar, rt)?.shifted(&monomial, rt)
}

/// Returns the GCD up to a constant.
fn compressed_gcd<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    degrees: &[Vec<Integer>; 2],
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let variables = 0..degrees[0].len();
    let unshared: Vec<_> = variables.clone().filter(|&v| degrees.iter().any(|d| d[v].is_zero())).collect();
    if !unshared.is_empty() {
        return gcd_without(ring, polys, &unshared, method, rt);
    }
    let dense = |degree: &Integer| degree.to_u64().map(|d| d as usize).filter(|&d| d <= MAX_DENSE_DEGREE);
    let small = degrees.each_ref().map(|degrees| degrees.iter().map(dense).collect::<Option<Vec<_>>>());
    match small {
        [Some(a), Some(b)] if !method.is(GcdMethod::Subresultant) => {
            if let Some(gcd) = from_images(
                ring,
                polys,
                Shape::new([Support::new(polys[0], a), Support::new(polys[1], b)]),
                method,
                rt,
            )? {
                return Ok(gcd);
            }
            if let Some(named) = method.named() {
                return Err(named.declines("every random choice was unlucky"));
            }
        }
        _ if method.is_auto() => {
            for side in [0, 1] {
                if let Some(divisor) = trial_division(ring, polys[side], polys[1 - side], rt)? {
                    return Ok(divisor);
                }
            }
        }
        _ => {}
    }
    let degree = |variable: &usize| degrees[0][*variable].clone().max(degrees[1][*variable].clone());
    match variables.min_by_key(degree).filter(|main| dense(&degree(main)).is_some()) {
        Some(main) if method.is_auto() || method.is(GcdMethod::Subresultant) => {
            method.record(GcdMethod::Subresultant, rt);
            subresultant::gcd(ring, polys, main, method.unrecorded(), rt)
        }
        _ => Err(Error::too_large("a GCD would be past the limit of degree 2^24")),
    }
}

/// Returns the GCD, which is known to be free of `variables`, from the coefficients in those.
fn gcd_without<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    variables: &[usize],
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if variables.len() == polys[0].variables() {
        return Poly::one(ring, polys[0].layout(), rt);
    }
    let groups = [polys[0].coefficients_in(variables, rt)?, polys[1].coefficients_in(variables, rt)?];
    gcd_of(ring, groups.iter().flat_map(|groups| groups.iter()).map(|group| &group.1).collect(), method, rt)
}

/// Returns the primitive part of `divisor`, if a short division shows that it divides `dividend`.
fn trial_division<R: Modular>(
    ring: &R,
    divisor: &PolyOver<R>,
    dividend: &PolyOver<R>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let divisor = divisor.copy(rt)?.primitive(ring, rt)?;
    Ok(divide_within(
        ring,
        dividend,
        &divisor,
        TRIAL_GROWTH * dividend.len(),
        Request::helper(ProductMethod::Heap),
        rt,
    )?
    .map(|_| divisor))
}

/// Proposes candidates until one is proved, or gives up.
fn from_images<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    mut shape: Shape,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    if shape.variables() == 1 && !ring.characteristic().is_zero() {
        // Brown's algorithm ends in this GCD, and in one variable it has nothing else to do.
        method.record(GcdMethod::Brown, rt);
        let as_it_is = Effort { attempt: 0, field_size: 0 };
        return Ok(ring.reconstruct(&polys, &mut Euclid(&shape), as_it_is, rt)?.into_poly());
    }
    for attempt in 0..MAX_ATTEMPTS {
        let effort = Effort { attempt, field_size: POINTS_PER_BOUND * shape.variables() as u64 };
        if let Outcome::Finding(bounds) = ring.reconstruct(&polys, &mut shape, effort, rt)? {
            shape.bounds = bounds.into_vec();
        }
        let absent: Vec<_> = (0..shape.variables()).filter(|&v| shape.bounds[v] == 0).collect();
        if !absent.is_empty() {
            return gcd_without(ring, polys, &absent, method, rt).map(Some);
        }
        if let Some(side) =
            (0..2).find(|&side| method.is_auto() && shape.supports[side].degrees == shape.bounds)
        {
            let divisor = polys[side].copy(rt)?.primitive(ring, rt)?;
            if divide(ring, polys[1 - side], &divisor, rt)?.is_some() {
                return Ok(Some(divisor));
            }
            continue;
        }
        let choice = choose(&shape, method, attempt, rt)?;
        method.record(choice.method, rt);
        if let Some(candidate) = propose(ring, polys, &shape, &choice, attempt, rt)?
            && attains_bounds(&candidate, &shape, rt)?
        {
            let divides =
                |side: usize, rt: &Runtime| Ok(divide(ring, polys[side], &candidate, rt)?.is_some());
            if rt.map_costing(DIVISION_COST_PER_TERM * shape.terms() as f64, 2, divides)?[..] == [true, true]
            {
                return Ok(Some(candidate));
            }
        }
    }
    Ok(None)
}
