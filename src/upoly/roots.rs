//! Roots, by the splitting of Cantor and Zassenhaus.

use super::frobenius::image_of_x;
use super::{DenseField, Modulus, add_assign, div_rem, gcd, rem, sub_assign};
use crate::ring::Integer;
use crate::runtime::{List, Result, Runtime, ToList, list};

/// Every value is tried while the size of the field times the length of the polynomial is at most
/// this. No GCD costs less than one of the least length.
const MAX_TRIAL_WORK: u64 = 6000;
const MIN_GCD_LENGTH: usize = 200;

/// Returns the distinct roots of a nonzero polynomial, in no particular order.
pub fn roots<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<List<F::Elem>> {
    let x = [F::Elem::default(), field.one()];
    let mut vanishing = List::new();
    if poly.len() > 2 {
        vanishing = image_of_x(field, &Modulus::new(field, poly, rt)?, rt)?;
        sub_assign(field, &mut vanishing, &x);
    }
    let factors = separate(field, gcd(field, poly, &vanishing, rt)?, &x, 1, rt)?;
    Ok(factors.iter().map(|factor| field.neg(&factor[0])).collect())
}

/// Splits a monic square-free `poly` by the values of `element`, which is a constant modulo each of
/// its irreducible factors. Those have `least_degree` or more.
pub fn separate<F: DenseField>(
    field: &F,
    poly: List<F::Elem>,
    element: &[F::Elem],
    least_degree: usize,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let most = (poly.len() - 1) / least_degree;
    let mut pending = list![(poly, element.to_list())];
    let mut parts = List::new();
    while let Some((mut poly, mut element)) = pending.pop() {
        rt.report("splitting", parts.len(), most);
        if poly.len() > 2 * least_degree {
            rem(field, &mut element, &poly, rt)?;
        }
        if poly.len() <= 2 * least_degree || element.len() <= 1 {
            parts.extend((poly.len() > 1).then_some(poly));
            continue;
        }
        if field.degree() == 1
            && field.size().saturating_mul(poly.len().max(MIN_GCD_LENGTH) as u64) <= MAX_TRIAL_WORK
        {
            parts.extend(by_each_value(field, poly, element, rt)?);
            continue;
        }
        let modulus = Modulus::new(field, &poly, rt)?;
        let part = loop {
            let part = gcd(field, &poly, &splitter(field, &modulus, element.clone(), rt)?, rt)?;
            if (2..poly.len()).contains(&part.len()) {
                break part;
            }
        };
        pending.extend([(div_rem(field, &mut poly, &part, rt)?, element.clone()), (part, element)]);
    }
    Ok(parts)
}

/// Does the work of [`separate`] in a prime field, by a GCD for each value until the rest has only one.
fn by_each_value<F: DenseField>(
    field: &F,
    mut poly: List<F::Elem>,
    mut element: List<F::Elem>,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let mut parts = List::new();
    while element.len() > 1 {
        let part = gcd(field, &poly, &element, rt)?;
        if part.len() > 1 {
            poly = div_rem(field, &mut poly, &part, rt)?;
            rem(field, &mut element, &poly, rt)?;
            parts.push(part);
        }
        add_assign(field, &mut element, &[field.one()]);
    }
    parts.push(poly);
    Ok(parts)
}

/// Returns a polynomial in `element` that vanishes on a random half of the field.
fn splitter<F: DenseField>(
    field: &F,
    modulus: &Modulus<F::Elem>,
    mut element: List<F::Elem>,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    if field.characteristic() != 2.into() {
        add_assign(field, &mut element, &[field.random(rt)]);
        let mut character = modulus.pow(field, &element, &field.order().div_floor(&Integer::from(2)), rt)?;
        sub_assign(field, &mut character, &[field.one()]);
        return Ok(character);
    }
    // The trace of a multiple.
    field.scale(&mut element, &field.random_nonzero(rt));
    let mut trace = element.clone();
    for _ in 1..field.degree() {
        let mut square = list![F::Elem::default(); 2 * element.len()];
        square.iter_mut().step_by(2).zip(&element).for_each(|(place, c)| *place = field.mul(c, c));
        element = modulus.reduce(field, square, rt)?;
        add_assign(field, &mut trace, &element);
    }
    Ok(trace)
}
