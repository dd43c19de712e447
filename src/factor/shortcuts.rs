//! Factors that the support gives away: those in one monomial, and contents.

use hashbrown::HashMap;

use super::univariate::Axis;
use super::{Factoring, Powers};
use crate::gcd::{content_in, gcd};
use crate::lines::{self, Roles, Shadow};
use crate::mpoly::{Poly, PolyOver};
use crate::polytope::{Support, prove_indecomposable};
use crate::ring::{Element, Integer};
use crate::runtime::{Method, Result, Runtime};

/// The irreducible factors that are polynomials in one monomial, and their cofactor if there are any.
pub fn line_factors<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    rt: &Runtime,
) -> Result<(Powers<R::Elem>, Option<PolyOver<R>>)> {
    let roles = Roles { axes: (0..poly.variables()).collect(), parameters: Vec::new() };
    let (mut powers, mut rest) = (Vec::new(), None);
    for candidate in Shadow::draw(poly, &roles, |shadow| shadow.candidates(ring, rt), rt)? {
        if let Some(guess) = lines::guess(ring, candidate, rt)?
            && let Some((part, cofactor)) =
                lines::split_off(ring, rest.as_ref().unwrap_or(poly), &roles, guess, rt)?
        {
            for (base, multiplicity) in (Axis { layout: part.poly.layout(), variable: 0 }).factor(
                ring,
                &part.poly,
                Method::Auto,
                rt,
            )? {
                powers
                    .push((part.direction.substitute(ring, &base, &roles, poly.layout(), rt)?, multiplicity));
            }
            rest = Some(cofactor);
        }
    }
    Ok((
        powers,
        rest.map(|rest| Ok::<_, crate::runtime::Error>(rest.sorted(ring, rt)?.without_monomial(rt)?.0))
            .transpose()?,
    ))
}

/// A content in some variable, of a polynomial without a monomial factor. The two shortest
/// coefficients nearly always show that there is none.
pub fn content<R: Factoring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Option<PolyOver<R>>> {
    for variable in 0..poly.variables() {
        let mut counts = counts(poly, variable, rt)?;
        counts.sort_unstable();
        if counts[0].0 == 1 {
            continue;
        }
        let coefficient = |rank: usize| {
            let terms = poly
                .filter(|term| poly.layout().exponent(poly.monomial(term), variable) == counts[rank].1, rt)?;
            terms.coefficient_of(variable, &counts[rank].1, rt)
        };
        if gcd(ring, &coefficient(0)?, &coefficient(1)?, rt)?.len() > 1 {
            let content = content_in(ring, poly, &[variable], rt)?;
            if content.len() > 1 {
                return Ok(Some(content));
            }
        }
    }
    Ok(None)
}

/// The number of terms with each power of a variable that occurs, and that power.
fn counts<E: Element>(poly: &Poly<E>, variable: usize, rt: &Runtime) -> Result<Vec<(u32, Integer)>> {
    let mut counts = HashMap::new();
    rt.afford(poly.len() * 4 * size_of::<Integer>())?;
    for (monomial, _) in poly.terms() {
        rt.tick(4)?;
        *counts.entry(poly.layout().exponent(monomial, variable)).or_insert(0) += 1;
    }
    Ok(counts.into_iter().map(|(power, count)| (count, power)).collect())
}

/// Whether shadows that take about `budget` nanoseconds prove the polytope indecomposable.
pub fn is_indecomposable<E: Element>(poly: &Poly<E>, budget: f64, rt: &Runtime) -> Result<bool> {
    /// The nanoseconds of a round: at least, and for each term.
    const ROUND_COSTS: [f64; 2] = [1e5, 2e3];
    let rounds = (budget / (ROUND_COSTS[0] + ROUND_COSTS[1] * poly.len() as f64)) as usize;
    if rounds == 0 {
        return Ok(false);
    }
    let mut support = Support::new(poly.variables());
    (0..poly.len()).try_for_each(|term| support.push(&poly.exponents(term), rt))?;
    Ok(prove_indecomposable(&support, rounds, budget / rounds as f64, rt)?.is_some())
}
