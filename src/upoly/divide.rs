//! Division with remainder: by the schoolbook, or by Newton's iteration on the reversed divisor.

use super::product::{dots_pay, schoolbook_cost};
use super::{DenseRing, in_runs, mul, step_work, trim};
use crate::ring::{Element, Field};
use crate::runtime::{List, Result, Runtime, list};

/// Newton's division costs about this many products of the quotient's length.
const NEWTON_PRODUCTS: f64 = 3.0;

/// Replaces `a` by its remainder modulo `b`, which is not zero, and returns the quotient.
pub fn div_rem<F: DenseRing + Field>(
    field: &F,
    a: &mut List<F::Elem>,
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    divide_once(field, a, b, rt)?;
    let quotient = a.split_off((b.len() - 1).min(a.len()));
    trim(a);
    Ok(quotient)
}

/// Replaces `a` by its remainder modulo `b`, which is not zero.
pub fn rem<F: DenseRing + Field>(
    field: &F,
    a: &mut List<F::Elem>,
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<()> {
    divide_once(field, a, b, rt)?;
    a.truncate(b.len() - 1);
    trim(a);
    Ok(())
}

/// Does what [`divide`] does, for a divisor whose reciprocal is not kept.
fn divide_once<F: DenseRing + Field>(
    field: &F,
    a: &mut [F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<()> {
    let steps = (a.len() + 1).saturating_sub(b.len());
    if newton_pays(field, steps, b.len(), NEWTON_PRODUCTS) {
        divide(field, a, b, &reciprocal(field, b, steps.min(2 * b.len()), rt)?, rt)
    } else {
        divide(field, a, b, &[leading_inverse(field, b)], rt)
    }
}

fn leading_inverse<F: Field>(field: &F, b: &[F::Elem]) -> F::Elem {
    let leading = &b[b.len() - 1];
    if field.is_one(leading) { field.one() } else { field.invert(leading) }
}

pub(super) fn newton_pays<F: DenseRing + Field>(
    field: &F,
    steps: usize,
    length: usize,
    products: f64,
) -> bool {
    const SCHOOLBOOK_MAX: usize = 16;
    let steps = steps.min(2 * length);
    let cost = |length: usize| field.convolution_cost(length as f64, [0, 0]);
    steps > SCHOOLBOOK_MAX
        && products * cost(2 * steps) + cost(steps + length) < schoolbook_cost(field, steps, length)
}

/// Returns the first `precision` coefficients of the power series 1 / reverse(b).
pub(super) fn reciprocal<F: DenseRing + Field>(
    field: &F,
    b: &[F::Elem],
    precision: usize,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    if precision == 1 {
        return Ok(list![leading_inverse(field, b)]);
    }
    let mut inverse = reciprocal(field, b, precision.div_ceil(2), rt)?;
    let reversed: List<_> = b.iter().rev().take(precision).cloned().collect();
    let mut product = mul(field, &reversed, &inverse, rt)?;
    let known = inverse.len();
    product.resize(precision, F::Elem::default());
    let correction = mul(field, &product[known..], &inverse, rt)?;
    inverse.extend(correction[..precision - known].iter().map(|c| field.neg(c)));
    Ok(inverse)
}

/// Leaves the remainder in `a` below the degree of `b`, and the quotient from there on. It finds as many
/// coefficients of the quotient at a time as `reciprocal` has.
pub(super) fn divide<F: DenseRing + Field>(
    field: &F,
    a: &mut [F::Elem],
    b: &[F::Elem],
    reciprocal: &[F::Elem],
    rt: &Runtime,
) -> Result<()> {
    let degree = b.len() - 1;
    let mut end = a.len();
    if reciprocal.len() == 1 && dots_pay(field, end.saturating_sub(degree), degree) {
        return divide_by_dots(field, a, b, &reciprocal[0], rt);
    }
    while end > degree {
        let start = end.saturating_sub(reciprocal.len()).max(degree);
        let (low, high) = a[start - degree..end].split_at_mut(degree);
        if let [top] = high {
            rt.tick(step_work(field))?;
            if !top.is_zero() {
                *top = field.mul(top, &reciprocal[0]);
                let scale = field.neg(top);
                in_runs(field, degree, rt, |run| field.add_scaled(&mut low[run.clone()], &b[run], &scale))?;
            }
        } else {
            high.reverse();
            let quotient = mul(field, high, &reciprocal[..high.len()], rt)?;
            high.iter_mut().rev().zip(quotient).for_each(|(place, c)| *place = c);
            let product = mul(field, &high[..high.len().min(degree)], &b[..degree], rt)?;
            low.iter_mut().zip(&product).for_each(|(a, b)| *a = field.sub(a, b));
        }
        end = start;
    }
    Ok(())
}

/// The schoolbook with one dot product for each coefficient, from the top.
fn divide_by_dots<F: DenseRing + Field>(
    field: &F,
    a: &mut [F::Elem],
    b: &[F::Elem],
    inverse: &F::Elem,
    rt: &Runtime,
) -> Result<()> {
    let degree = b.len() - 1;
    let reversed = b.iter().rev().cloned().collect::<List<_>>();
    let work = step_work(field) * b.len().min(a.len() - degree);
    let is_monic = field.is_one(inverse);
    for place in (0..a.len()).rev() {
        rt.tick(work)?;
        let known = degree.max(place + 1);
        a[place] = field.sub(&a[place], &field.dot(&a[known..], &reversed[known - place..]));
        if place >= degree && !is_monic {
            a[place] = field.mul(&a[place], inverse);
        }
    }
    Ok(())
}
