//! The extended Euclidean algorithm in one variable, over any field.

use crate::mpoly::{Arithmetic, Poly, PolyOver, mul};
use crate::runtime::{Request, Result, Runtime};

/// Returns [g, s, t] with g = s a + t b, where g is the monic GCD and s has the least degree. All three are 0
/// for two zeros. The ring is a field, and at most one variable occurs.
pub fn extended_gcd<R: Arithmetic>(
    field: &R,
    [a, b]: [&PolyOver<R>; 2],
    rt: &Runtime,
) -> Result<[PolyOver<R>; 3]> {
    let zero = || Poly::zero(a.layout());
    // A row is a remainder and its cofactor of a. Over QQ, monic remainders keep the coefficients small.
    let monic = |[remainder, cofactor]: [PolyOver<R>; 2]| -> Result<_> {
        let Some(leading) = remainder.coefficients().first().cloned() else { return Ok([remainder, zero()]) };
        Ok([remainder.unscaled(field, &leading, rt)?, cofactor.unscaled(field, &leading, rt)?])
    };
    let mut earlier = monic([a.copy(rt)?, Poly::one(field, a.layout(), rt)?])?;
    let mut later = monic([b.copy(rt)?, zero()])?;
    while !later[0].is_zero() {
        let [quotient, remainder] = field.div_rem_polys(&earlier[0], &later[0], Request::AUTO, rt)?;
        let cofactor = earlier[1].sub(field, &mul(field, &quotient, &later[1], rt)?, rt)?;
        earlier = std::mem::replace(&mut later, monic([remainder, cofactor])?);
    }
    let [gcd, s] = earlier;
    let rest = gcd.sub(field, &mul(field, &s, a, rt)?, rt)?;
    let t = if b.is_zero() { zero() } else { crate::mpoly::cofactor(field, &rest, b, rt)? };
    Ok([gcd, s, t])
}
