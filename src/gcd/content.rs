//! The GCD of many polynomials, and contents with respect to some variables.

use super::GcdRing;
use crate::mpoly::{Poly, PolyOver, cofactor};
use crate::runtime::{Method, Result, Runtime};

/// The GCD of one or more polynomials. The shortest go first, since they end it soonest.
pub fn gcd_of<R: GcdRing>(
    ring: &R,
    mut polys: Vec<&PolyOver<R>>,
    method: Method,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    polys.sort_by_key(|poly| poly.len());
    let mut common = Poly::zero(polys[0].layout());
    for poly in polys {
        common = ring.gcd_by(&common, poly, method, rt)?;
        if common.is_one(ring) {
            break;
        }
    }
    Ok(common)
}

/// The GCD of the coefficients of a nonzero `poly` as a polynomial in `variables`.
pub fn content_in<R: GcdRing>(
    ring: &R,
    poly: &PolyOver<R>,
    variables: &[usize],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let groups = poly.coefficients_in(variables, rt)?;
    gcd_of(ring, groups.iter().map(|group| &group.1).collect(), Method::Auto, rt)
}

/// A nonzero `poly` over its [content](content_in), normalised.
pub fn primitive_in<R: GcdRing>(
    ring: &R,
    poly: PolyOver<R>,
    variables: &[usize],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let content = content_in(ring, &poly, variables, rt)?;
    if content.is_one(ring) { poly } else { cofactor(ring, &poly, &content, rt)? }.normalised(ring, rt)
}
