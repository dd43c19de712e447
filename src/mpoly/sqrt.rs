//! Square roots, a term at a time.

use super::heap::ProductHeap;
use super::{Poly, PolyOver, TermList};
use crate::monomial::{Key, with_key};
use crate::ring::{Integer, Ring};
use crate::runtime::{Buffer, Result, Runtime};

pub enum SquareRoot<E> {
    Found(Poly<E>),
    None,
    TooLong,
}

/// Returns a square root, if there is one. `root` gives one of a coefficient, and so decides the sign.
pub fn square_root<R: Ring>(
    ring: &R,
    poly: &PolyOver<R>,
    root: impl Fn(&R::Elem) -> Result<Option<R::Elem>>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    Ok(if let SquareRoot::Found(root) = square_root_within(ring, poly, root, usize::MAX, rt)? {
        Some(root)
    } else {
        None
    })
}

/// Looks for the [`square_root`], but gives up past `limit` terms.
pub fn square_root_within<R: Ring>(
    ring: &R,
    poly: &PolyOver<R>,
    root: impl Fn(&R::Elem) -> Result<Option<R::Elem>>,
    limit: usize,
    rt: &Runtime,
) -> Result<SquareRoot<R::Elem>> {
    let halved =
        |exponents: Vec<Integer>| exponents.iter().map(|e| e.divide(&2.into())).collect::<Option<Vec<_>>>();
    // In characteristic 2 each term has its own root. Elsewhere that gives the leading one.
    let is_binary = ring.characteristic() == 2.into();
    let mut result = TermList::new(poly.layout);
    for (term, coefficient) in
        poly.coefficients().iter().enumerate().take(if is_binary { usize::MAX } else { 1 })
    {
        let Some((exponents, coefficient)) = halved(poly.exponents(term)).zip(root(coefficient)?) else {
            return Ok(SquareRoot::None);
        };
        result.push_exponents(&exponents, coefficient, rt)?;
    }
    if is_binary || poly.len() <= 1 {
        return Ok(SquareRoot::Found(result.in_order()));
    }
    // Cheap tests first: the loop may need as many steps as the degree to find out.
    let (least, greatest) = poly.exponent_range(rt)?;
    let at_one = poly.value_at_one(ring, rt)?;
    let (Some(least), Some(greatest), Some(_), 3..) =
        (halved(least), halved(greatest), root(&at_one)?, poly.len())
    else {
        return Ok(SquareRoot::None);
    };
    // The degree field of a bound is the sum of its exponents, which may need a wider layout.
    result.widen(poly.layout.value_bits(&greatest) + 1, rt)?;
    with_key!(result.layout, K => continue_root::<R, K>(ring, poly, result, &[least, greatest], limit, rt))
}

/// Each further term is what remains of `poly`, less the square of the tail so far, over twice the
/// leading term.
fn continue_root<R: Ring, K: Key>(
    ring: &R,
    poly: &PolyOver<R>,
    mut root: TermList<R::Elem>,
    bounds: &[Vec<Integer>; 2],
    limit: usize,
    rt: &Runtime,
) -> Result<SquareRoot<R::Elem>> {
    let layout = root.layout;
    let monomials = poly.keys::<K>(root.layout, rt)?;
    let mask = K::order_mask(&layout);
    let overflow = K::overflow_mask(&layout);
    let leading = K::load(root.monomial(0));
    let [floor, ceiling] = bounds.each_ref().map(|bound| K::load(&layout.pack(bound)));
    let is_within = |key: &K| {
        [key.clone(), key.minus(&floor), ceiling.minus(key)].iter().all(|gap| !gap.intersects(&overflow))
    };
    let twice = ring.neg(&ring.add(&root.coefficients[0], &root.coefficients[0]));
    let mut square = monomials.iter().cloned().zip(poly.coefficients()).skip(1).peekable();
    let mut heap = ProductHeap::new(0, mask.clone(), rt)?;
    let mut tail = Buffer::<K>::new();
    let mut sum = R::Sum::default();
    loop {
        let top = heap.refill(&tail, &tail, rt)?;
        let due = |(key, _): &(K, _)| top.as_ref().is_none_or(|top| key.xor(&mask) >= top.xor(&mask));
        let monomial = match (square.next_if(due), top) {
            (Some((monomial, coefficient)), _) => {
                ring.add_element(&mut sum, &ring.neg(coefficient));
                monomial
            }
            (None, Some(monomial)) => monomial,
            (None, None) => return Ok(SquareRoot::Found(root.in_order())),
        };
        let add = |row: usize, column: usize| {
            let left = &root.coefficients[row + 1];
            let right = &root.coefficients[column + 1];
            ring.add_product(&mut sum, left, right);
            rt.tick(ring.product_work(left, right) + layout.words())
        };
        heap.drain(&monomial, add, rt)?;
        let Some(excess) = ring.take(&mut sum) else { continue };
        // A long run of terms may meet no product.
        rt.tick(ring.work(&excess) + layout.words())?;
        let key = monomial.minus(&leading);
        let Some(coefficient) = ring.divide(&excess, &twice).filter(|_| is_within(&key)) else {
            return Ok(SquareRoot::None);
        };
        if root.len() == limit {
            return Ok(SquareRoot::TooLong);
        }
        rt.report("taking the root", root.len(), 0);
        root.push_key(&key, coefficient, rt)?;
        tail.push(key, rt)?;
        heap.add_row(&tail, &tail, rt)?;
    }
}
