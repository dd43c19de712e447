//! Products over a field: the schoolbook by rows or by dot products, or the field's convolution.

use super::{DenseRing, in_runs, step_work, zeros};
use crate::ring::Field;
use crate::runtime::{List, Result, Runtime};

/// No transform beats the schoolbook on a factor this short.
const SCHOOLBOOK_MAX: usize = 8;

/// Returns the nanoseconds of the schoolbook on factors of these lengths, by rows and by dot products.
#[inline]
fn schoolbook_costs<F: Field>(field: &F, a: usize, b: usize) -> [f64; 2] {
    /// Starting a vector loop takes this many nanoseconds.
    const ROW_OVERHEAD: f64 = 16.0;
    /// Starting and reducing a dot product takes this many.
    const DOT_OVERHEAD: f64 = 10.0;
    let a = a as f64;
    let b = b as f64;
    let cost = field.cost();
    [a * (ROW_OVERHEAD + b * cost), (a + b) * (DOT_OVERHEAD + cost) + a * b * field.dot_cost()]
}

#[inline]
pub(super) fn schoolbook_cost<F: Field>(field: &F, a: usize, b: usize) -> f64 {
    let [rows, dots] = schoolbook_costs(field, a, b);
    rows.min(dots)
}

#[inline]
pub(super) fn dots_pay<F: Field>(field: &F, a: usize, b: usize) -> bool {
    let [rows, dots] = schoolbook_costs(field, a, b);
    dots < rows
}

/// Returns the nanoseconds of a product of factors of these lengths.
pub fn mul_cost<F: DenseRing + Field>(field: &F, a: usize, b: usize) -> f64 {
    schoolbook_cost(field, a, b).min(field.convolution_cost((a + b) as f64 - 1.0, [0, 0]))
}

/// Returns the product. Leading zeros of the factors stay in it.
pub fn mul<F: DenseRing + Field>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if a.is_empty() {
        return Ok(List::new());
    }
    let length = a.len() + b.len() - 1;
    if a.len() > SCHOOLBOOK_MAX
        && field.convolution_cost(length as f64, [0, 0]) < schoolbook_cost(field, a.len(), b.len())
    {
        return field.convolve(a, b, rt);
    }
    let mut product = zeros(length, rt)?;
    if dots_pay(field, a.len(), b.len()) {
        let reversed = a.iter().rev().cloned().collect::<List<_>>();
        let work = a.len() * step_work(field);
        for (place, c) in (1..).zip(&mut product) {
            rt.tick(work)?;
            *c = field
                .dot(&reversed[a.len().saturating_sub(place)..], &b[usize::saturating_sub(place, a.len())..]);
        }
        return Ok(product);
    }
    for (shift, scale) in a.iter().enumerate() {
        in_runs(field, b.len(), rt, |run| {
            field.add_scaled(&mut product[shift + run.start..], &b[run], scale)
        })?;
    }
    Ok(product)
}

/// Returns the product of one or more items, by a balanced tree of `multiply`.
pub fn product_of<T>(
    items: impl IntoIterator<Item = T>,
    multiply: impl Fn(&T, &T) -> Result<T>,
) -> Result<T> {
    let mut queue: std::collections::VecDeque<_> = items.into_iter().collect();
    loop {
        let first = queue.pop_front().expect("there is an item");
        let Some(second) = queue.pop_front() else { return Ok(first) };
        queue.push_back(multiply(&first, &second)?);
    }
}
