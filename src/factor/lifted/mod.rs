//! Factors in several variables, lifted from those of an image.
//!
//! An image has no fewer factors than the polynomial, if it keeps the degree in the main variable
//! and there is no content in that. So factors that lift from its irreducible ones are irreducible.

mod bivariate;
mod finite;
mod integer;
mod leading;
mod wang;

use super::Factoring;
use crate::factor::FactorMethod;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Source, Support, divide};
use crate::ring::{Element, Ring};
use crate::runtime::{Error, List, Request, Result, Runtime, list, sort_compactly};

pub use finite::attempt as attempt_over_field;
pub use integer::attempt as attempt_by_primes;
pub use wang::leading_coefficients;

/// Images are dense in each variable, so they are taken up to this degree.
const MAX_DENSE_DEGREE: u64 = 1 << 24;

pub enum Attempt<E> {
    /// The factors, which are all irreducible.
    Factors(List<Poly<E>>),
    /// The image has a repeated factor, and so the polynomial probably has one, or an inseparable one.
    Repeated,
    Unlucky,
}

/// Returns the variables from the best main one to the worst. Those with derivative zero are left out.
pub fn main_variables<R: Ring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<List<usize>> {
    if poly.degrees(rt)?.iter().any(|degree| *degree > MAX_DENSE_DEGREE.into()) {
        return Err(Error::too_large("a dense image would be past the limit of degree 2^24"));
    }
    let support = Support::of(poly, rt)?;
    let mut ranked = List::new();
    let mean_degree = support.degrees.iter().sum::<usize>() as f64 / support.degrees.len() as f64;
    for (variable, &degree) in support.degrees.iter().enumerate() {
        let counts = support.histogram(variable, rt)?;
        if (0..counts.len()).any(|power| counts[power] > 0 && !ring.integer(&power.into()).is_zero()) {
            // A sparse lifting takes as many images as a coefficient of a factor has terms.
            let images = if poly.variables() > 2 {
                f64::from(counts.iter().copied().max().unwrap_or(0)).sqrt()
            } else {
                1.0
            };
            let lift = (degree as f64 * mean_degree).powi(2) / 8.0 * f64::from(counts[degree].min(2));
            ranked.push((images * (poly.len() as f64 + lift), variable));
        }
    }
    // Costs are positive, and the bits of positive doubles are in their order.
    sort_compactly(&mut ranked, |entry| entry.0.to_bits());
    Ok(ranked.into_iter().map(|entry| entry.1).collect())
}

/// Variable i of the result is `order[i]`.
fn permuted<R: Ring>(ring: &R, poly: &PolyOver<R>, order: &[usize], rt: &Runtime) -> Result<PolyOver<R>> {
    let sources: List<_> = order.iter().map(|&variable| Source::plain(variable)).collect();
    poly.reindexed(ring, Layout::new(order.len(), Order::Lex), &sources, rt)
}

/// Tries once to factor a polynomial without content in `main`. Each attempt has another second variable,
/// since some pairs may split a polynomial at every point.
pub fn attempt<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    main: usize,
    method: Request<FactorMethod>,
    number: usize,
    rt: &Runtime,
) -> Result<Attempt<R::Elem>> {
    let mut order: List<_> = (0..poly.variables()).filter(|&variable| variable != main).collect();
    order.rotate_left(number % (poly.variables() - 1));
    order.insert(0, main);
    if order.is_sorted() && poly.layout().is_narrow() {
        return ring.try_lifting(poly, method, number, rt);
    }
    let outcome = ring.try_lifting(&permuted(ring, poly, &order, rt)?, method, number, rt)?;
    let Attempt::Factors(factors) = outcome else { return Ok(outcome) };
    let mut inverse = list![0; order.len()];
    order.iter().enumerate().for_each(|(place, &variable)| inverse[variable] = place);
    match factors.len() {
        1 => Ok(Attempt::Factors(list![poly.copy(rt)?])),
        _ => factors
            .iter()
            .map(|factor| permuted(ring, factor, &inverse, rt))
            .collect::<Result<_>>()
            .map(Attempt::Factors),
    }
}

/// Returns the candidates and their cofactor, if they divide.
fn divide_out<R: crate::mpoly::Arithmetic>(
    ring: &R,
    poly: &PolyOver<R>,
    candidates: Option<List<PolyOver<R>>>,
    rt: &Runtime,
) -> Result<Attempt<R::Elem>> {
    let Some(candidates) = candidates else { return Ok(Attempt::Unlucky) };
    let mut factors = List::new();
    let mut rest = None;
    for candidate in candidates {
        let candidate = candidate.primitive(ring, rt)?;
        let Some(quotient) = divide(ring, rest.as_ref().unwrap_or(poly), &candidate, rt)? else {
            return Ok(Attempt::Unlucky);
        };
        rest = Some(quotient);
        factors.push(candidate);
    }
    factors.push(rest.map_or_else(|| poly.copy(rt), Ok)?);
    Ok(Attempt::Factors(factors))
}
