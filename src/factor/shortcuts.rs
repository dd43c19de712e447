//! Factors that the support gives away: those in one monomial, and contents.

use super::univariate::Axis;
use super::{Factoring, Powers};
use crate::gcd::proper_content;
use crate::lines::{self, Roles, Shadow};
use crate::mpoly::{Poly, PolyOver};
use crate::polytope::summands::EdgeSequence;
use crate::polytope::{Support, prove_indecomposable};
use crate::ring::{Element, Integer};
use crate::runtime::{List, Request, Result, Runtime, list};

/// A shadow may take this many nanoseconds to decide, which is a fraction of the cheapest lifting.
const SHADOW_BUDGET: f64 = 3e4;
/// It may take this many more for each term.
const SHADOW_BUDGET_PER_TERM: f64 = 300.0;

/// Irreducible factors, and their cofactor.
type Split<E> = (Powers<E>, Poly<E>);

/// Returns the factors that one shadow shows, if there are any. They are those
/// in one monomial, or the whole if the shadow is indecomposable (Lemma 9 of Gao and Lauder).
pub fn shadow_factors<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    rt: &Runtime,
) -> Result<Option<Split<R::Elem>>> {
    let roles = Roles::with_axes((0..poly.variables()).collect(), poly.variables());
    let read = |shadow: &Shadow<R::Elem>| {
        Ok(shadow.candidates(ring, rt)?.map(|candidates| (candidates, EdgeSequence::new(&shadow.polygon))))
    };
    let (candidates, edges) = Shadow::draw(poly, &roles, read, rt)?;
    if edges.decision_cost(rt) <= SHADOW_BUDGET + SHADOW_BUDGET_PER_TERM * poly.len() as f64
        && edges.decompose(rt)?.is_none()
    {
        return Ok(Some((list![(poly.copy(rt)?, Integer::ONE)], Poly::one(ring, poly.layout(), rt)?)));
    }
    let mut powers = List::new();
    let mut rest = None;
    for candidate in candidates {
        if let Some(guess) = lines::guess(ring, candidate, rt)?
            && let Some((part, cofactor)) =
                lines::split_off(ring, rest.as_ref().unwrap_or(&**poly), &roles, guess, rt)?
        {
            for (base, multiplicity) in (Axis { layout: part.poly.layout(), variable: 0 }).factor(
                ring,
                &part.poly,
                Request::AUTO,
                rt,
            )? {
                powers
                    .push((part.direction.substitute(ring, &base, &roles, poly.layout(), rt)?, multiplicity));
            }
            rest = Some(cofactor);
        }
    }
    rest.map(|rest| Ok((powers, rest.sorted(ring, rt)?.without_monomial(rt)?.0))).transpose()
}

/// Returns a content in some variable, of a polynomial without a monomial factor.
pub fn content<R: Factoring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Option<PolyOver<R>>> {
    (0..poly.variables())
        .find_map(|variable| proper_content(ring, poly, variable, rt).transpose())
        .transpose()
}

/// Tells whether shadows that take about `budget` nanoseconds prove the polytope indecomposable.
pub fn is_indecomposable<E: Element>(poly: &Poly<E>, budget: f64, rt: &Runtime) -> Result<bool> {
    /// A round takes this many nanoseconds.
    const ROUND_COST: f64 = 1e5;
    /// It takes this many more for each term.
    const ROUND_COST_PER_TERM: f64 = 2e3;
    let rounds = (budget / (ROUND_COST + ROUND_COST_PER_TERM * poly.len() as f64)) as usize;
    if rounds == 0 {
        return Ok(false);
    }
    let mut support = Support::new(poly.variables());
    (0..poly.len()).try_for_each(|term| support.push(&poly.exponents(term), rt))?;
    Ok(prove_indecomposable(&support, rounds, budget / rounds as f64, rt)?.is_some())
}
