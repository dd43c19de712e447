//! Division by merging the dividend with the products of the quotient and the divisor's tail.

use super::reducer::{Divided, Plan, Reducer};
use crate::monomial::{Key, with_key};
use crate::mpoly::heap::ProductHeap;
use crate::ring::{Plain, Ring};
use crate::runtime::{Buffer, Result, Runtime};

pub fn divide<R: Ring>(plan: &Plan<R>, rt: &Runtime) -> Result<Divided<R::Elem>> {
    with_key!(plan.layout, K => merge::<R, K>(plan, rt))
}

fn merge<R: Ring, K: Key>(plan: &Plan<R>, rt: &Runtime) -> Result<Divided<R::Elem>> {
    let &Plan { ring, a, b, layout, .. } = plan;
    let mask = K::order_mask(&layout);
    let divisor = b.keys::<K>(layout, rt)?;
    let monomials = a.monomials_in(layout, rt)?;
    let mut dividend = monomials.chunks_exact(layout.words()).map(K::load).enumerate().peekable();
    let kernel = Plain(ring);
    let mut heap = ProductHeap::new(b.len() - 1, mask.clone(), rt)?;
    let mut reducer = Reducer::new(plan, &kernel);
    // The quotient's monomials, each with its negated coefficient.
    let mut keys = Buffer::<K>::new();
    let mut negated = Buffer::new();
    let mut sum = R::Sum::default();
    let mut words = layout.one();
    loop {
        let top = heap.refill(&divisor[1..], &keys, rt)?;
        let due = |(_, key): &(usize, K)| top.as_ref().is_none_or(|top| key.xor(&mask) >= top.xor(&mask));
        let monomial = match (dividend.next_if(due), top) {
            (Some((term, monomial)), _) => {
                rt.report("dividing", term, a.len());
                ring.add_element(&mut sum, &a.coefficients[term]);
                monomial
            }
            (None, Some(monomial)) => monomial,
            (None, None) => return Ok(Ok(reducer.finish())),
        };
        let subtract = |row: usize, column: usize| {
            let left = &b.coefficients[row + 1];
            let right = &negated[column];
            ring.add_product(&mut sum, left, right);
            rt.tick(ring.product_work(left, right) + layout.words())
        };
        heap.drain(&monomial, subtract, rt)?;
        monomial.store(&mut words);
        match reducer.reduce(&mut sum, || &words, rt)? {
            Ok(None) => {}
            Ok(Some(coefficient)) => {
                rt.tick(ring.work(&coefficient))?;
                keys.push(monomial.minus(&divisor[0]), rt)?;
                negated.push(ring.neg(&coefficient), rt)?;
            }
            Err(halt) => return Ok(Err(halt)),
        }
    }
}
