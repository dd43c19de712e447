//! The GCD of many polynomials, and contents with respect to some variables.

use super::{GcdMethod, gcd, gcd_by};
use crate::modular::Modular;
use crate::mpoly::{Poly, PolyOver, cofactor};
use crate::ring::{Element, Integer};
use crate::runtime::{HashMap, List, Request, Result, Runtime, sort_compactly};

/// Returns the GCD of one or more polynomials. The shortest go first, since they end it soonest.
pub fn gcd_of<R: Modular>(
    ring: &R,
    mut polys: List<&PolyOver<R>>,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    sort_compactly(&mut polys, |poly| poly.len());
    let mut common = Poly::zero(polys[0].layout());
    for poly in polys {
        common = gcd_by(ring, &common, poly, method, rt)?;
        if common.is_one(ring) {
            break;
        }
    }
    Ok(common)
}

/// Returns the GCD of the coefficients of a nonzero `poly` as a polynomial in `variables`.
pub fn content_in<R: Modular>(
    ring: &R,
    poly: &PolyOver<R>,
    variables: &[usize],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let groups = poly.coefficients_in(variables, rt)?;
    gcd_of(ring, groups.iter().map(|group| &group.1).collect(), Request::AUTO, rt)
}

/// Returns a nonzero `poly` over its [content](content_in), normalised.
pub fn primitive_in<R: Modular>(
    ring: &R,
    poly: PolyOver<R>,
    variables: &[usize],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let content = content_in(ring, &poly, variables, rt)?;
    if content.is_one(ring) { poly } else { cofactor(ring, &poly, &content, rt)? }.normalised(ring, rt)
}

/// Returns the content in a variable that occurs, of a polynomial without a monomial factor, unless that is a
/// constant. The two shortest coefficients nearly always show that it is.
pub fn proper_content<R: Modular>(
    ring: &R,
    poly: &PolyOver<R>,
    variable: usize,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let mut counts = counts(poly, variable, rt)?;
    counts.sort_unstable();
    let coefficient = |rank: usize| {
        let terms =
            poly.filter(|term| poly.layout().exponent(poly.monomial(term), variable) == counts[rank].1, rt)?;
        terms.coefficient_of(variable, &counts[rank].1, rt)
    };
    if counts[0].0 == 1 || gcd(ring, &coefficient(0)?, &coefficient(1)?, rt)?.len() == 1 {
        return Ok(None);
    }
    Ok(Some(content_in(ring, poly, &[variable], rt)?).filter(|content| content.len() > 1))
}

/// Returns the number of terms with each power of a variable that occurs, and that power.
fn counts<E: Element>(poly: &Poly<E>, variable: usize, rt: &Runtime) -> Result<List<(u32, Integer)>> {
    /// Powers below this are counted in an array.
    const TABLE_SIZE: usize = 256;
    let mut low = [0; TABLE_SIZE];
    let mut high = HashMap::default();
    for (monomial, _) in poly.terms() {
        rt.tick(4)?;
        let power = poly.layout().exponent(monomial, variable);
        *power
            .small()
            .and_then(|power| low.get_mut(power as usize))
            .unwrap_or_else(|| high.entry(power).or_insert(0)) += 1;
    }
    let low =
        low.into_iter().zip(0u32..).filter(|entry| entry.0 > 0).map(|(count, power)| (count, power.into()));
    Ok(low.chain(high.into_iter().map(|(power, count)| (count, power))).collect())
}
