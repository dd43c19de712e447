//! Division with remainder: by the schoolbook, or by Newton's iteration on the reversed divisor.

use super::{DenseField, in_runs, mul, step_work, trim, trimmed};
use crate::ring::{Element, Integer};
use crate::runtime::{Result, Runtime};

/// Newton's division costs about this many products of the quotient's length.
const NEWTON_PRODUCTS: f64 = 3.0;

/// Replaces `a` by its remainder modulo `b`, which is not zero, and returns the quotient.
pub fn div_rem<F: DenseField>(
    field: &F,
    a: &mut Vec<F::Elem>,
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<Vec<F::Elem>> {
    let steps = (a.len() + 1).saturating_sub(b.len());
    let inverse =
        if newton_pays(field, steps, b.len(), NEWTON_PRODUCTS) { steps.min(2 * b.len()) } else { 1 };
    divide(field, a, b, &reciprocal(field, b, inverse, rt)?, rt)
}

/// `a / b`, if a nonzero `b` divides.
pub fn exact_quotient<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<Option<Vec<F::Elem>>> {
    rt.afford(2 * size_of_val(a))?;
    let mut remainder = a.to_vec();
    let quotient = div_rem(field, &mut remainder, b, rt)?;
    Ok(remainder.is_empty().then_some(quotient))
}

fn newton_pays<F: DenseField>(field: &F, steps: usize, length: usize, products: f64) -> bool {
    const SCHOOLBOOK_MAX: usize = 16;
    let steps = steps.min(2 * length);
    let cost = |length: usize| field.convolution_cost(length as f64, [0, 0]);
    steps > SCHOOLBOOK_MAX
        && products * cost(2 * steps) + cost(steps + length) < (steps * length) as f64 * field.cost()
}

/// The first `precision` coefficients of the power series 1 / reverse(b).
fn reciprocal<F: DenseField>(
    field: &F,
    b: &[F::Elem],
    precision: usize,
    rt: &Runtime,
) -> Result<Vec<F::Elem>> {
    if precision == 1 {
        return Ok(vec![field.invert(&b[b.len() - 1])]);
    }
    let mut inverse = reciprocal(field, b, precision.div_ceil(2), rt)?;
    let reversed: Vec<_> = b.iter().rev().take(precision).cloned().collect();
    let (mut product, known) = (mul(field, &reversed, &inverse, rt)?, inverse.len());
    product.resize(precision, F::Elem::default());
    let correction = mul(field, &product[known..], &inverse, rt)?;
    inverse.extend(correction[..precision - known].iter().map(|c| field.neg(c)));
    Ok(inverse)
}

/// Finds as many coefficients of the quotient at a time as `reciprocal` has.
fn divide<F: DenseField>(
    field: &F,
    a: &mut Vec<F::Elem>,
    b: &[F::Elem],
    reciprocal: &[F::Elem],
    rt: &Runtime,
) -> Result<Vec<F::Elem>> {
    let (degree, mut end) = (b.len() - 1, a.len());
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
    let quotient = a.split_off(degree.min(a.len()));
    trim(a);
    Ok(quotient)
}

/// A polynomial of positive degree, prepared for many reductions.
pub struct Modulus<E> {
    poly: Vec<E>,
    reciprocal: Vec<E>,
}

impl<E: Element> Modulus<E> {
    pub fn new<F: DenseField<Elem = E>>(field: &F, poly: &[E], rt: &Runtime) -> Result<Self> {
        let precision = if newton_pays(field, poly.len(), poly.len(), 1.0) { poly.len() } else { 1 };
        Ok(Self { poly: poly.to_vec(), reciprocal: reciprocal(field, poly, precision, rt)? })
    }

    pub fn reduce<F: DenseField<Elem = E>>(&self, field: &F, mut a: Vec<E>, rt: &Runtime) -> Result<Vec<E>> {
        divide(field, &mut a, &self.poly, &self.reciprocal, rt)?;
        Ok(a)
    }

    pub fn mul<F: DenseField<Elem = E>>(&self, field: &F, a: &[E], b: &[E], rt: &Runtime) -> Result<Vec<E>> {
        self.reduce(field, mul(field, trimmed(a), trimmed(b), rt)?, rt)
    }

    pub fn pow<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        base: &[E],
        exponent: &Integer,
        rt: &Runtime,
    ) -> Result<Vec<E>> {
        let limbs = exponent.to_limbs();
        (0..exponent.bits() as usize).rev().try_fold(vec![field.one()], |power, bit| {
            let square = self.mul(field, &power, &power, rt)?;
            if limbs[bit / 64] >> (bit % 64) & 1 == 1 {
                self.mul(field, &square, base, rt)
            } else {
                Ok(square)
            }
        })
    }
}
