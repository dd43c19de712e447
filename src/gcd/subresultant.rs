//! The GCD from the subresultant remainder sequence. It needs no evaluation points, and only its
//! main variable has to be of small degree.

use super::{GcdMethod, gcd_by, gcd_of};
use crate::modular::Modular;
use crate::mpoly::{PolyOver, Recursive, Subresultants, mul};
use crate::runtime::{Request, Result, Runtime};

/// Returns the GCD of two nonzero polynomials, up to a constant. `method` is that of the contents.
pub fn gcd<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    main: usize,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let split = |poly: Recursive<R::Elem>| {
        let content = gcd_of(ring, poly.coefficients().collect(), method, rt)?;
        poly.over(ring, &content, rt).map(|primitive| (content, primitive))
    };
    let (content_a, a) = split(Recursive::new(polys[0], main, rt)?)?;
    let (content_b, b) = split(Recursive::new(polys[1], main, rt)?)?;
    let content = gcd_by(ring, &content_a, &content_b, method, rt)?;
    let end = Subresultants::run(ring, a, b, rt)?;
    if end.low.degree().is_some() {
        return Ok(content);
    }
    mul(ring, &split(end.high)?.1.into_poly(ring, polys[0].layout(), main, rt)?, &content, rt)
}
