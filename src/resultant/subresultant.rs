//! The resultant as the last member of the subresultant remainder sequence.

use crate::mpoly::{Arithmetic, Poly, PolyOver, Recursive, Subresultants};
use crate::runtime::{Result, Runtime};

/// Returns the resultant in `variable` of two polynomials that are not zero.
pub fn resultant<R: Arithmetic>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    variable: usize,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let end =
        Subresultants::run(ring, Recursive::new(a, variable, rt)?, Recursive::new(b, variable, rt)?, rt)?;
    let (Some(degree), Some(_)) = (end.high.degree(), end.low.degree()) else {
        return Ok(Poly::zero(a.layout()));
    };
    let value = end.next_principal(ring, end.low.leading(), degree, rt)?;
    if end.negated { value.negated(ring, rt) } else { Ok(value) }
}
