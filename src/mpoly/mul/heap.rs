//! The product by merging through a heap, which takes any exponents.

use super::{piece_count, splitters};
use crate::monomial::{Key, Layout, with_key};
use crate::mpoly::heap::ProductHeap;
use crate::mpoly::{PolyOver, TermList};
use crate::ring::Ring;
use crate::runtime::{Result, Runtime};

pub fn multiply<R: Ring>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    layout: Layout,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    with_key!(layout, K => merge::<R, K>(ring, a, b, layout, rt))
}

fn merge<R: Ring, K: Key>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    layout: Layout,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    /// Finding where a piece starts is a search in each row, so a piece spans this many columns.
    const MIN_COLUMNS_PER_PIECE: usize = 64;
    let rows = a.keys::<K>(layout, rt)?;
    let columns = b.keys::<K>(layout, rt)?;
    let mask = K::order_mask(&layout);
    let pick = |keys: &[K]| keys[rt.random(..keys.len() as u64) as usize].clone();
    let count = piece_count(a.len() * b.len(), (b.len() / MIN_COLUMNS_PER_PIECE) as u64, rt);
    let mut cuts = splitters(count, || pick(&rows).plus(&pick(&columns)).xor(&mask));
    cuts.reverse();

    // A piece runs from one cut, included, down to the next.
    let piece = |index: usize, rt: &Runtime| {
        let mut heap = ProductHeap::new(rows.len(), mask.clone(), rt)?;
        if index > 0 {
            heap.skip_to(&cuts[index - 1].xor(&mask), &rows, &columns, rt)?;
        }
        let mut product = TermList::with_capacity(layout, b.len() / count, rt)?;
        let mut sum = R::Sum::default();
        while let Some(monomial) = heap.refill(&rows, &columns, rt)? {
            if cuts.get(index).is_some_and(|end| monomial.xor(&mask) <= *end) {
                break;
            }
            if count > 1 {
                rt.report("multiplying", index, count)
            } else {
                rt.report("multiplying", product.len(), 0)
            }
            let add = |row: usize, column: usize| {
                let left = &a.coefficients[row];
                let right = &b.coefficients[column];
                ring.add_product(&mut sum, left, right);
                rt.tick(ring.product_work(left, right) + layout.words())
            };
            heap.drain(&monomial, add, rt)?;
            if let Some(coefficient) = ring.take(&mut sum) {
                product.push_key(&monomial, coefficient, rt)?;
            }
        }
        Ok(product)
    };
    let mut product = TermList::new(layout);
    rt.stream(cuts.len() + 1, piece, |terms, rt| product.append(terms, rt))?;
    Ok(product.in_order())
}
