//! The discriminant in one variable.

use super::{ResultantMethod, resultant};
use crate::modular::Modular;
use crate::mpoly::{PolyOver, cofactor, mul, pow};
use crate::ring::Integer;
use crate::runtime::{Request, Result, Runtime};

/// `(-1)^(n(n-1)/2) res(f, f') / lc(f)` for the degree n in `variable`, and 0 if n is 0.
pub fn discriminant<R: Modular>(
    ring: &R,
    poly: &PolyOver<R>,
    variable: usize,
    method: Request<ResultantMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let derivative = poly.derivative(ring, variable, rt)?;
    let value = resultant(ring, [poly, &derivative], variable, method, rt)?;
    if value.is_zero() {
        return Ok(value);
    }
    let degree = &poly.degrees(rt)?[variable];
    let actual = &derivative.degrees(rt)?[variable];
    let leading = poly.coefficient_of(variable, degree, rt)?;
    // In characteristic p the derivative may fall short of degree n - 1.
    let scale = pow(ring, &leading, &(&(degree - actual) - &Integer::ONE), rt)?;
    let value = cofactor(ring, &mul(ring, &value, &scale, rt)?, &leading, rt)?;
    if degree.mod_floor(&4.into()) >= 2.into() { value.negated(ring, rt) } else { Ok(value) }
}
