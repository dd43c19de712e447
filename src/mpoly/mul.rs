//! Multiplication.

use super::heap::ProductHeap;
use super::{Poly, PolyOver};
use crate::monomial::{Key, Layout, with_key};
use crate::ring::{Element, Integer, Kernel, KernelRing, KernelTask, Sizes};
use crate::runtime::{Buffer, Result, Runtime};

pub fn multiply<R: KernelRing>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    match a.len() {
        0 => return Ok(Poly::zero(a.layout)),
        1 => return b.copy(rt)?.scaled(ring, a.leading(), rt)?.shifted(&a.exponents(0), rt),
        _ => {}
    }
    let (left, right) = (ring.max_bits(a.coefficients()), ring.max_bits(b.coefficients()));
    let sizes = Sizes { left, right, start: 0, products: a.len() };
    Integer::afford(sizes.sum_bits(), rt)?;
    ring.with_kernel(sizes, HeapProduct { a, b, layout: product_layout(a, b, rt)?, rt })
}

/// A layout that holds `a`, `b` and their product.
fn product_layout<E: Element>(a: &Poly<E>, b: &Poly<E>, rt: &Runtime) -> Result<Layout> {
    let layout = a.layout.join(&b.layout);
    let mut ceiling = a.ceiling_in(layout, rt)?;
    Layout::multiply(&mut ceiling, &b.ceiling_in(layout, rt)?);
    Ok(if layout.overflows(&ceiling) { layout.widened(layout.bits() as u64) } else { layout })
}

struct HeapProduct<'a, E> {
    a: &'a Poly<E>,
    b: &'a Poly<E>,
    layout: Layout,
    rt: &'a Runtime<'a>,
}

impl<E: Element> KernelTask<E> for HeapProduct<'_, E> {
    type Output = Result<Poly<E>>;

    fn run<N: Kernel<E>>(self, kernel: &N) -> Self::Output {
        with_key!(self.layout, K => self.merge::<N, K>(kernel))
    }
}

impl<E: Element> HeapProduct<'_, E> {
    fn merge<N: Kernel<E>, K: Key>(self, kernel: &N) -> Result<Poly<E>> {
        let Self { a, b, layout, rt } = self;
        let (rows, columns) = (a.keys::<K>(layout, rt)?, b.keys::<K>(layout, rt)?);
        let factors = |p: &Poly<E>| Buffer::collect(p.coefficients().iter().map(|c| kernel.factor(c)), rt);
        let (left, right) = (factors(a)?, factors(b)?);
        let mut heap = ProductHeap::new(rows.len(), K::order_mask(&layout), rt)?;
        let mut product = Poly::with_capacity(layout, a.len() + b.len(), rt)?;
        let mut sum = N::Sum::default();
        while let Some(monomial) = heap.refill(&rows, &columns, rt)? {
            rt.report("multiplying", product.len(), 0);
            let add = |row: usize, column: usize| {
                kernel.add_product(&mut sum, &left[row], &right[column]);
                rt.tick(kernel.work(&right[column]) + layout.words())
            };
            heap.drain(&monomial, add, rt)?;
            if let Some(coefficient) = kernel.take(&mut sum) {
                product.push_key(&monomial, coefficient, rt)?;
            }
        }
        Ok(product.shrunk())
    }
}
