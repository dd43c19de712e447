//! Substitution of polynomials for variables, and Taylor shifts.

use std::collections::BTreeMap;

use super::{Arithmetic, Poly, PolyOver, mul};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{List, Request, Result, Runtime, list, sort_compactly};

/// Substitutes for some distinct variables all at once.
pub fn substitute<R: Arithmetic>(
    ring: &R,
    poly: &PolyOver<R>,
    images: &[(usize, &PolyOver<R>)],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    // Constants bring in no variables, so they can go first.
    let (constants, others): (Vec<_>, Vec<_>) =
        images.iter().partition(|image| image.1.is_zero() || image.1.is_constant());
    let value = |&(variable, image): &(usize, &PolyOver<R>)| {
        (variable, image.coefficients().first().cloned().unwrap_or_default())
    };
    let poly = poly.evaluate(ring, &constants.into_iter().map(value).collect::<Vec<_>>(), rt)?;
    let mut powers: Vec<_> = others
        .into_iter()
        .map(|&(variable, base)| Powers { variable, base, known: BTreeMap::new() })
        .collect();
    compose(ring, poly, &mut powers, rt)
}

/// `poly` with `variable + shift` for `variable`.
pub fn taylor_shift<R: Arithmetic>(
    ring: &R,
    poly: &PolyOver<R>,
    variable: usize,
    shift: &PolyOver<R>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let itself = Poly::from_dense(poly.layout, variable, list![R::Elem::default(), ring.one()], rt)?;
    substitute(ring, poly, &[(variable, &itself.add(ring, shift, rt)?)], rt)
}

/// The image of a variable, and the powers of it that have been needed.
struct Powers<'a, E> {
    variable: usize,
    base: &'a Poly<E>,
    known: BTreeMap<Integer, Poly<E>>,
}

impl<E: Element> Powers<'_, E> {
    fn times<R: Arithmetic<Elem = E>>(
        &mut self,
        ring: &R,
        poly: &Poly<E>,
        exponent: Integer,
        rt: &Runtime,
    ) -> Result<Poly<E>> {
        if !self.known.contains_key(&exponent) {
            self.known.insert(exponent.clone(), ring.power(self.base, &exponent, Request::AUTO, rt)?);
        }
        mul(ring, poly, &self.known[&exponent], rt)
    }
}

/// Substitutes in the coefficients of the first variable, then joins neighbours in rounds: in round
/// k, those whose powers agree above bit k. So the products are balanced, and share their powers.
fn compose<R: Arithmetic>(
    ring: &R,
    poly: PolyOver<R>,
    powers: &mut [Powers<R::Elem>],
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let degrees = poly.degrees(rt)?;
    let Some(next) = powers.iter().position(|powers| !degrees[powers.variable].is_zero()) else {
        return Ok(poly);
    };
    rt.check_stack()?;
    let (own, later) = powers[next..].split_at_mut(1);
    let own = &mut own[0];
    let layout = poly.layout;
    let mut groups = poly.coefficients_in(&[own.variable], rt)?;
    let mut terms = List::new();
    drop(poly);
    while let Some((monomial, coefficient)) = groups.pop() {
        terms.push((layout.exponent(&monomial, own.variable), compose(ring, coefficient, later, rt)?));
    }
    sort_compactly(&mut terms, |term| term.0.clone());
    for round in 1.. {
        let width = Integers.pow(&2.into(), &round.into(), rt)?;
        let mut joined: List<(Integer, PolyOver<R>)> = List::new();
        for (power, coefficient) in terms {
            rt.tick(1)?;
            match joined.last_mut().filter(|low| low.0.div_floor(&width) == power.div_floor(&width)) {
                Some(low) => {
                    low.1 = low.1.add(ring, &own.times(ring, &coefficient, &power - &low.0, rt)?, rt)?
                }
                None => joined.push((power, coefficient)),
            }
        }
        terms = joined;
        if terms.len() == 1 {
            break;
        }
    }
    let (power, coefficient) = terms.swap_remove(0);
    if power.is_zero() { Ok(coefficient) } else { own.times(ring, &coefficient, power, rt) }
}
