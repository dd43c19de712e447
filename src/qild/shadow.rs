//! The default method, which needs no hull in n dimensions and no content: see [`lines`].

use super::{Found, degree};
use crate::factor::Factoring;
use crate::gcd::gcd_of;
use crate::lines::{self, Candidate, Part, Roles, Shadow};
use crate::mpoly::PolyOver;
use crate::ring::Element;
use crate::runtime::{List, Request, Result, Runtime, sort_compactly};

/// Finds the parts, and tells whether the content is known to be a single term.
pub fn split<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<(Found<R::Elem>, bool)> {
    let read = |shadow: &Shadow<R::Elem>| {
        let candidates = shadow.candidates(ring, rt)?;
        candidates.map(|candidates| Ok((candidates, has_term_content(ring, poly, shadow, rt)?))).transpose()
    };
    let (candidates, term_content) = Shadow::draw(poly, roles, read, rt)?;

    let mut guesses = Vec::new();
    for candidate in candidates {
        guesses.extend(lines::guess(ring, candidate, rt)?);
    }
    let mut parts = Vec::new();
    let mut remaining = None;
    for guess in longest_first(guesses) {
        if let Some((part, rest)) =
            lines::split_off(ring, remaining.as_ref().unwrap_or(&**poly), roles, guess, rt)?
        {
            parts.push(part);
            remaining = Some(rest);
        }
    }
    let rest = remaining.map_or_else(|| poly.copy(rt), |rest| rest.sorted(ring, rt))?;
    Ok((Found { parts, rest }, term_content))
}

/// Tells whether a polynomial that is not zero is a product of q-integer linear factors. It answers no
/// at the first sign (Remark 3.10): a shadow that is not a zonotope, two opposite edges that are
/// not multiples of one polynomial in z, or a line that this does not divide.
pub fn is_q_integer_linear<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<bool> {
    let read = |shadow: &Shadow<R::Elem>| match shadow.polygon.is_zonotope() {
        true => Ok(shadow.candidates(ring, rt)?.map(Some)),
        false => Ok(Some(None)),
    };
    let Some(candidates): Option<Vec<Candidate<R::Elem>>> = Shadow::draw(poly, roles, read, rt)? else {
        return Ok(false);
    };
    let mut guesses = Vec::new();
    for candidate in candidates {
        let length = degree(&candidate.edges[0], rt)?;
        match lines::guess(ring, candidate, rt)? {
            Some(guess) if degree(&guess.poly, rt)? == length => guesses.push(guess),
            _ => return Ok(false),
        }
    }
    // If each part spans its whole edge, the shadow of the cofactor is a point, with one preimage.
    let mut remaining = None;
    for guess in longest_first(guesses) {
        let length = degree(&guess.poly, rt)?;
        match lines::split_off(ring, remaining.as_ref().unwrap_or(&**poly), roles, guess, rt)? {
            Some((part, rest)) if degree(&part.poly, rt)? == length => remaining = Some(rest),
            _ => return Ok(false),
        }
    }
    Ok(true)
}

/// The longest part shrinks the polynomial most.
fn longest_first<E: Element>(mut guesses: Vec<Part<E>>) -> Vec<Part<E>> {
    sort_compactly(&mut guesses, |guess| std::cmp::Reverse(guess.poly.len()));
    guesses
}

/// Tells whether the coefficients at the vertices show that the content is a single term.
fn has_term_content<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    shadow: &Shadow<R::Elem>,
    rt: &Runtime,
) -> Result<bool> {
    if shadow.corners().iter().any(|corner| corner.len() == 1) {
        return Ok(true);
    }
    let coefficient = |corner: &List<u32>| Ok(poly.select(corner, rt)?.in_order().without_monomial(rt)?.0);
    let coefficients = shadow.corners().iter().map(coefficient).collect::<Result<Vec<_>>>()?;
    Ok(gcd_of(ring, coefficients.iter().collect(), Request::AUTO, rt)?.len() == 1)
}
