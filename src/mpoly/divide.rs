//! Exact division.

use super::heap::ProductHeap;
use super::{Poly, PolyOver};
use crate::monomial::{Key, Layout, Words, with_key};
use crate::ring::{Element, Kernel, KernelRing, KernelTask, Quotient, Ring, Sizes};
use crate::runtime::{Buffer, Error, Result, Runtime};

/// `a / b`, if that is a polynomial of at most `max_terms` terms.
pub fn divide_within<R: KernelRing>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    max_terms: usize,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    if b.is_zero() {
        return Err(Error::division_by_zero());
    }
    if a.is_zero() {
        return Ok(Some(Poly::zero(a.layout)));
    }
    let layout = a.layout.join(&b.layout);
    let mut ceiling = a.ceiling_in(layout, rt)?;
    Layout::divide(&mut ceiling, &b.ceiling_in(layout, rt)?);
    if layout.overflows(&ceiling) || !may_divide(ring, a, b, rt)? {
        return Ok(None);
    }
    let guess = Sizes::of_division(ring, ring.max_bits(a.coefficients()), b.coefficients());
    let task = || HeapQuotient { ring, a, b, layout, ceiling: &ceiling, max_terms, rt };
    let outcome = match ring.with_kernel(guess, task())? {
        Quotient::TooLarge => ring.with_kernel(Sizes { right: Sizes::UNBOUNDED, ..guess }, task())?,
        outcome => outcome,
    };
    Ok(if let Quotient::Exact(quotient) = outcome { Some(quotient) } else { None })
}

/// Tests the last terms, and the values at (1, ..., 1). Division alone would find out only after
/// as many steps as the degree, which may be 10^18.
fn may_divide<R: Ring>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<bool> {
    let divides = |b: &R::Elem, a: &R::Elem| a.is_zero() || ring.divide(a, b).is_some();
    let at_one = |p: &PolyOver<R>| {
        p.coefficients().iter().try_fold(R::Elem::default(), |sum, c| {
            rt.tick(ring.work(c))?;
            Ok::<_, Error>(ring.add(&sum, c))
        })
    };
    Ok((a.len() > 1 || b.len() == 1)
        && divides(&b.coefficients[b.len() - 1], &a.coefficients[a.len() - 1])
        && divides(&at_one(b)?, &at_one(a)?))
}

struct HeapQuotient<'a, R: Ring> {
    ring: &'a R,
    a: &'a PolyOver<R>,
    b: &'a PolyOver<R>,
    layout: Layout,
    /// The greatest value of each field in an exact quotient. Below it no product overflows.
    ceiling: &'a Words,
    max_terms: usize,
    rt: &'a Runtime<'a>,
}

impl<R: Ring> KernelTask<R::Elem> for HeapQuotient<'_, R> {
    type Output = Result<Quotient<PolyOver<R>>>;

    fn run<N: Kernel<R::Elem>>(self, kernel: &N) -> Self::Output {
        with_key!(self.layout, K => self.merge::<N, K>(kernel))
    }
}

impl<R: Ring> HeapQuotient<'_, R> {
    fn merge<N: Kernel<R::Elem>, K: Key>(self, kernel: &N) -> Result<Quotient<PolyOver<R>>> {
        let Self { ring, a, b, layout, ceiling, max_terms, rt } = self;
        let (mask, overflow, ceiling) = (K::order_mask(&layout), K::overflow_mask(&layout), K::load(ceiling));
        let (divisor, leading) = (b.keys::<K>(layout, rt)?, kernel.divisor(b.leading()));
        let tail = Buffer::collect(b.coefficients[1..].iter().map(|c| kernel.factor(&ring.neg(c))), rt)?;
        let monomials = a.monomials_in(layout, rt)?;
        let mut dividend = monomials.chunks_exact(layout.words()).map(K::load).enumerate().peekable();
        let mut heap = ProductHeap::new(tail.len(), mask.clone(), rt)?;
        let (mut keys, mut factors) = (Buffer::<K>::new(), Buffer::<N::Factor>::new());
        let mut sum = N::Sum::default();
        loop {
            let top = heap.refill(&divisor[1..], &keys, rt)?;
            let due = |(_, key): &(usize, K)| top.as_ref().is_none_or(|top| key.xor(&mask) >= top.xor(&mask));
            let monomial = match (dividend.next_if(due), top) {
                (Some((term, monomial)), _) => {
                    rt.report("dividing", term, a.len());
                    kernel.start(&mut sum, &a.coefficients[term]);
                    monomial
                }
                (None, Some(monomial)) => monomial,
                (None, None) => break,
            };
            let subtract = |row: usize, column: usize| {
                kernel.add_product(&mut sum, &tail[row], &factors[column]);
                rt.tick(kernel.work(&factors[column]) + layout.words())
            };
            heap.drain(&monomial, subtract, rt)?;
            let factor = match kernel.take_quotient(&mut sum, &leading) {
                Quotient::Zero => continue,
                Quotient::Exact(factor) => factor,
                Quotient::Inexact => return Ok(Quotient::Inexact),
                Quotient::TooLarge => return Ok(Quotient::TooLarge),
            };
            let key = monomial.minus(&divisor[0]);
            if key.intersects(&overflow)
                || ceiling.minus(&key).intersects(&overflow)
                || keys.len() == max_terms
            {
                return Ok(Quotient::Inexact);
            }
            rt.tick(kernel.work(&factor))?;
            keys.push(key, rt)?;
            factors.push(factor, rt)?;
        }
        let mut quotient = Poly::with_capacity(layout, keys.len(), rt)?;
        for (key, factor) in keys.iter().zip(factors.iter_mut()) {
            rt.tick(kernel.work(factor))?;
            quotient.push_key(key, kernel.element(&std::mem::take(factor)), rt)?;
        }
        Ok(Quotient::Exact(quotient))
    }
}
