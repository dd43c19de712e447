//! The subresultant remainder sequence (Collins; Brown and Traub). It needs no evaluation points,
//! and only its main variable has to be of small degree.

use super::{GcdRing, gcd_of};
use crate::mpoly::{Poly, PolyOver, Recursive, cofactor, mul};
use crate::runtime::{Method, Result, Runtime};

/// The GCD of two nonzero polynomials, up to a constant. Contents are computed by `method`.
pub fn gcd<R: GcdRing>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    main: usize,
    method: Method,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let layout = polys[0].layout();
    let split = |poly: Recursive<R::Elem>| {
        let content = gcd_of(ring, poly.coefficients().collect(), method, rt)?;
        poly.over(ring, &content, rt).map(|primitive| (content, primitive))
    };
    let (content_a, a) = split(Recursive::new(polys[0], main, rt)?)?;
    let (content_b, b) = split(Recursive::new(polys[1], main, rt)?)?;
    let content = ring.gcd_by(&content_a, &content_b, method, rt)?;

    let (mut a, mut b) = if a.degree() >= b.degree() { (a, b) } else { (b, a) };
    let (mut g, mut h) = (Poly::one(ring, layout, rt)?, Poly::one(ring, layout, rt)?);
    let power = |base: &PolyOver<R>, exponent: u64| ring.power(base, &exponent.into(), Method::Auto, rt);
    while let (Some(high), Some(low)) = (a.degree(), b.degree()) {
        if low == 0 {
            return Ok(content);
        }
        let (gap, remainder) = (high - low, a.pseudo_remainder(ring, &b, rt)?);
        if remainder.degree().is_none() {
            a = b;
            break;
        }
        (a, b) = (b, remainder.over(ring, &mul(ring, &g, &power(&h, gap)?, rt)?, rt)?);
        g = a.leading().copy(rt)?;
        if gap > 0 {
            h = cofactor(ring, &power(&g, gap)?, &power(&h, gap - 1)?, rt)?;
        }
    }
    mul(ring, &split(a)?.1.into_poly(ring, layout, main, rt)?, &content, rt)
}
