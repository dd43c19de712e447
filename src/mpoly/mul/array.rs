//! The product by blocks, each summed in a window.

use std::ops::Range;

use super::{Indexed, piece_count, splitters};
use crate::mpoly::blocks::{Blocks, Window, block_bits};
use crate::mpoly::heap::ProductHeap;
use crate::mpoly::{Poly, TermList};
use crate::ring::{Element, Kernel, KernelTask};
use crate::runtime::{Result, Runtime};

/// A piece repeats the block before it for what that carries over, so it spans this many.
const MIN_BLOCKS_PER_PIECE: u64 = 32;

pub struct Product<'a, E> {
    pub(super) indexed: &'a Indexed<'a, E>,
    pub rt: &'a Runtime<'a>,
}

impl<E: Element> KernelTask<E> for Product<'_, E> {
    type Output = Result<Poly<E>>;

    fn run<N: Kernel<E>>(self, kernel: &N) -> Self::Output {
        let Indexed { factors, positions, size, layout, .. } = self.indexed;
        let rt = self.rt;
        let bits = block_bits(*size);
        let blocks = |side: usize| {
            Blocks::new(
                bits,
                positions[side]
                    .iter()
                    .copied()
                    .zip(factors[side].coefficients().iter().map(|c| kernel.factor(c))),
                rt,
            )
        };
        let blocks = [blocks(0)?, blocks(1)?.prepared(kernel, rt)?];
        let pick = |side: usize| positions[side][rt.random(..positions[side].len() as u64) as usize] >> bits;
        let count =
            piece_count(factors[0].len() * factors[1].len(), (size >> bits) / MIN_BLOCKS_PER_PIECE, rt);
        let cuts = [vec![0], splitters(count, || pick(0) + pick(1)), vec![u64::MAX]].concat();

        let indexed = self.indexed;
        let mut product = TermList::new(*layout);
        let piece =
            |index: usize, rt: &Runtime| sweep(kernel, indexed, &blocks, cuts[index]..cuts[index + 1], rt);
        rt.stream(cuts.len() - 1, piece, |terms, rt| product.append(terms, rt))?;
        Ok(product.in_order())
    }
}

/// Returns the terms of the product in a range of blocks.
fn sweep<E: Element, N: Kernel<E>>(
    kernel: &N,
    indexed: &Indexed<E>,
    [left, right]: &[Blocks<N::Factor>; 2],
    range: Range<u64>,
    rt: &Runtime,
) -> Result<TermList<E>> {
    let bits = block_bits(indexed.size);
    let mut cursor = indexed.cursor.clone();
    let mut product = TermList::new(indexed.layout);
    let mut window = Window::new(bits, rt)?;
    let mut heap = ProductHeap::new(left.numbers.len(), u64::MAX, rt)?;
    heap.skip_to(&range.start.saturating_sub(1), &left.numbers, &right.numbers, rt)?;
    let mut carried = None;
    while let Some(block) =
        carried.take().or(heap.refill(&left.numbers, &right.numbers, rt)?).filter(|&block| block < range.end)
    {
        rt.report("multiplying", block as usize, (indexed.size >> bits) as usize + 1);
        let mut rest = window.positions(block);
        let add = |row: usize, column: usize| {
            carried = Some(block + 1);
            window.add_product(kernel, rest.start, left.block(row), right.run(column), rt)
        };
        heap.drain(&block, add, rt)?;
        rt.tick(1 << bits >> 6)?;
        while let Some(position) = window.next(&mut rest) {
            if let Some(coefficient) =
                kernel.take(window.sum(position, false)).filter(|_| block >= range.start)
            {
                product.push(cursor.monomial(position), coefficient, rt)?;
            }
        }
    }
    Ok(product)
}
