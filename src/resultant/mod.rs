//! Resultants and discriminants.

mod collins;
mod discriminant;
mod subresultant;

pub use discriminant::discriminant;

use crate::modular::Modular;
use crate::mpoly::{Poly, PolyOver};
use crate::runtime::{MethodSet, Request, Result, Runtime, methods};

methods! {
    /// The methods of resultants and discriminants.
    pub enum ResultantMethod { Subresultant, Collins }
}

/// Returns the determinant of Sylvester's matrix in `variable`, and 0 if either polynomial is.
pub fn resultant<R: Modular>(
    ring: &R,
    [a, b]: [&PolyOver<R>; 2],
    variable: usize,
    method: Request<ResultantMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if a.is_zero() || b.is_zero() {
        return Ok(Poly::zero(a.layout()));
    }
    let occurs = |poly: &PolyOver<R>| poly.stride(variable, rt).map(|stride| !stride.is_zero());
    if !method.is(ResultantMethod::Subresultant) && occurs(a)? && occurs(b)? {
        let is_named = method.is(ResultantMethod::Collins);
        if let Some(value) = collins::resultant(ring, [a, b], variable, is_named, rt)? {
            method.record(ResultantMethod::Collins, rt);
            return Ok(value);
        }
        if is_named {
            return Err(ResultantMethod::Collins.declines("the degrees would need too many points"));
        }
    }
    method.record(ResultantMethod::Subresultant, rt);
    subresultant::resultant(ring, a, b, variable, rt)
}
