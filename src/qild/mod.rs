//! The q-integer linear decomposition of Giesbrecht, Huang, Labahn and Zima (arXiv:2002.00124).
//!
//! Nothing distinguishes q from the other parameters here: all belong to the coefficients.

use crate::gcd::{content_in, gcd_of};
use crate::lines::{self, Candidate, Part, Roles, Shadow};
use crate::mpoly::{Laurent, Poly, cofactor};
use crate::ring::{Integer, Integers};
use crate::runtime::{Method, Result, Runtime};

pub const METHODS: &[Method] = &[Method::Shadow];

/// `content * x^monomial * rest * product of parts`, as in Definition 3.1 of the paper.
pub struct Decomposition {
    pub content: Laurent<Integer>,
    /// By axis.
    pub monomial: Vec<Integer>,
    pub rest: Poly<Integer>,
    /// Sorted by direction.
    pub parts: Vec<Part<Integer>>,
}

/// Decomposes a polynomial that is not zero.
pub fn decompose(input: &Laurent<Integer>, roles: &Roles, rt: &Runtime) -> Result<Decomposition> {
    let poly = input.numerator();
    let read = |shadow: &Shadow<Integer>| {
        let candidates = shadow.candidates(&Integers, rt)?;
        candidates.map(|candidates| Ok((candidates, has_term_content(poly, shadow, rt)?))).transpose()
    };
    let (candidates, term_content) = Shadow::draw(poly, roles, read, rt)?;

    let mut guesses = Vec::new();
    for candidate in candidates {
        guesses.extend(lines::guess(&Integers, candidate, rt)?);
    }
    let (mut parts, mut remaining) = (Vec::new(), None);
    for guess in longest_first(guesses) {
        if let Some((part, rest)) =
            lines::split_off(&Integers, remaining.as_ref().unwrap_or(poly), roles, guess, rt)?
        {
            parts.push(part);
            remaining = Some(rest);
        }
    }
    parts.sort_by(|a, b| a.direction.vector.cmp(&b.direction.vector));
    let rest = remaining.map_or_else(|| poly.copy(rt), |rest| rest.sorted(&Integers, rt))?;

    // The parts are primitive, so by Gauss's lemma all the content is in what remains.
    let (rest, least) = rest.without_monomial(rt)?;
    let mut exponents: Vec<_> = least.iter().zip(input.offset()).map(|(a, b)| a + &b).collect();
    let scalar = rest.content(&Integers, rt)?;
    let mut rest = rest.unscaled(&Integers, &scalar, rt)?;
    let mut content = Poly::one(&Integers, rest.layout(), rt)?;
    if !term_content {
        content = content_in(&Integers, &rest, &roles.axes, rt)?;
        rest = cofactor(&Integers, &rest, &content, rt)?;
    }

    let mut monomial: Vec<_> = roles.axes.iter().map(|&axis| std::mem::take(&mut exponents[axis])).collect();
    for part in &parts {
        let clearing = part.direction.clearing(&degree(&part.poly, rt)?);
        monomial.iter_mut().zip(&clearing).for_each(|(exponent, shift)| *exponent = &*exponent + shift);
    }
    let content = Laurent::new(content.scaled(&Integers, &scalar, rt)?, &exponents, rt)?;
    Ok(Decomposition { content, monomial, rest, parts })
}

/// Whether a polynomial that is not zero is a product of q-integer linear factors. It answers no
/// at the first sign (Remark 3.10): a shadow that is not a zonotope, two opposite edges that are
/// not multiples of one polynomial in z, or a line that this does not divide.
pub fn is_q_integer_linear(poly: &Poly<Integer>, roles: &Roles, rt: &Runtime) -> Result<bool> {
    let read = |shadow: &Shadow<Integer>| match shadow.polygon.is_zonotope() {
        true => Ok(shadow.candidates(&Integers, rt)?.map(Some)),
        false => Ok(Some(None)),
    };
    let Some(candidates): Option<Vec<Candidate<Integer>>> = Shadow::draw(poly, roles, read, rt)? else {
        return Ok(false);
    };
    let mut guesses = Vec::new();
    for candidate in candidates {
        let length = degree(&candidate.edges[0], rt)?;
        match lines::guess(&Integers, candidate, rt)? {
            Some(guess) if degree(&guess.poly, rt)? == length => guesses.push(guess),
            _ => return Ok(false),
        }
    }
    // If each part spans its whole edge, the shadow of the cofactor is a point, with one preimage.
    let mut remaining = None;
    for guess in longest_first(guesses) {
        let length = degree(&guess.poly, rt)?;
        match lines::split_off(&Integers, remaining.as_ref().unwrap_or(poly), roles, guess, rt)? {
            Some((part, rest)) if degree(&part.poly, rt)? == length => remaining = Some(rest),
            _ => return Ok(false),
        }
    }
    Ok(true)
}

/// The longest part shrinks the polynomial most.
fn longest_first(mut guesses: Vec<Part<Integer>>) -> Vec<Part<Integer>> {
    guesses.sort_by_key(|guess| std::cmp::Reverse(guess.poly.len()));
    guesses
}

/// The degree in z.
fn degree(line: &Poly<Integer>, rt: &Runtime) -> Result<Integer> {
    Ok(line.degrees(rt)?.pop().unwrap_or_default())
}

/// Whether the coefficients at the vertices show that the content is a single term.
fn has_term_content(poly: &Poly<Integer>, shadow: &Shadow<Integer>, rt: &Runtime) -> Result<bool> {
    if shadow.corners().iter().any(|corner| corner.len() == 1) {
        return Ok(true);
    }
    let coefficient = |corner: &Vec<u32>| Ok(poly.select(corner, rt)?.without_monomial(rt)?.0);
    let coefficients = shadow.corners().iter().map(coefficient).collect::<Result<Vec<_>>>()?;
    Ok(gcd_of(&Integers, coefficients.iter().collect(), Method::Auto, rt)?.len() == 1)
}
