//! Terms in blocks of nearby positions, and the window in which products of blocks are summed.
//!
//! The product of blocks i and j falls within blocks i + j and i + j + 1. So a window of two blocks
//! that stays in the cache can sweep the whole result, and only pairs of blocks need a heap.

use std::ops::Range;

use crate::ring::{Element, Kernel};
use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, List, Result, Runtime};

/// Two blocks of this many positions, at 16 bytes each, fill half a second-level cache.
const MAX_BLOCK_BITS: u32 = 14;
/// Marks are looked at this many at a time.
const MARK_GROUP: usize = 64;

/// Returns the bits of a block's positions, for a box of this size.
pub fn block_bits(size: u64) -> u32 {
    size.next_power_of_two().ilog2().clamp(MARK_GROUP.ilog2(), MAX_BLOCK_BITS)
}

/// Returns the number of blocks that ascending positions occupy.
pub fn count_blocks(positions: &[u64], bits: u32) -> usize {
    1 + positions.windows(2).filter(|pair| (pair[0] ^ pair[1]) >> bits != 0).count()
}

/// Each factor with its position within its block.
pub type Terms<F> = [(u32, F)];

pub struct Blocks<F> {
    /// The numbers of the blocks that have terms, ascending.
    pub numbers: Buffer<u64>,
    starts: Buffer<u32>,
    terms: Buffer<(u32, F)>,
    /// For each block that is dense enough, its terms again, as runs of four positions.
    quads: List<Buffer<(u32, [F; 4])>>,
    bits: u32,
}

/// The right factor of a product of blocks.
pub struct Run<'a, F> {
    pub terms: &'a Terms<F>,
    /// The same terms, or nothing.
    quads: &'a [(u32, [F; 4])],
}

impl<F: Element> Blocks<F> {
    pub fn new(bits: u32, terms: impl IntoIterator<Item = (u64, F)>, rt: &Runtime) -> Result<Self> {
        let mut blocks = Self {
            numbers: Buffer::new(),
            starts: Buffer::new(),
            terms: Buffer::new(),
            quads: List::new(),
            bits,
        };
        terms.into_iter().try_for_each(|(position, factor)| blocks.push(position, factor, rt))?;
        Ok(blocks)
    }

    /// Prepares the blocks to be right factors of this kernel.
    pub fn prepared<E, N: Kernel<E, Factor = F>>(mut self, _: &N, rt: &Runtime) -> Result<Self> {
        /// With fewer terms than this to a quad, single products are faster.
        const MIN_TERMS_PER_QUAD: f64 = 1.5;
        for index in (0..self.numbers.len()).filter(|_| N::VECTORISES) {
            let mut quads = Buffer::<(u32, [F; 4])>::new();
            for (offset, factor) in self.block(index) {
                rt.tick(1)?;
                if quads.last().is_none_or(|quad| offset - quad.0 >= 4) {
                    quads.push((*offset, Default::default()), rt)?;
                }
                if let Some(quad) = quads.last_mut() {
                    quad.1[(offset - quad.0) as usize] = factor.clone();
                }
            }
            let is_dense = self.block(index).len() as f64 >= MIN_TERMS_PER_QUAD * quads.len() as f64;
            self.quads.push(if is_dense { quads } else { Buffer::new() });
        }
        Ok(self)
    }

    #[inline]
    pub fn run(&self, index: usize) -> Run<'_, F> {
        Run { terms: self.block(index), quads: self.quads.get(index).map_or(&[], |quads| quads) }
    }

    /// Adds a term after all the others.
    #[inline]
    pub fn push(&mut self, position: u64, factor: F, rt: &Runtime) -> Result<()> {
        rt.tick(1)?;
        if self.numbers.last() != Some(&(position >> self.bits)) {
            self.numbers.push(position >> self.bits, rt)?;
            self.starts.push(self.terms.len() as u32, rt)?;
        }
        self.terms.push(((position & ((1 << self.bits) - 1)) as u32, factor), rt)
    }

    #[inline]
    pub fn block(&self, index: usize) -> &Terms<F> {
        &self.terms[self.starts[index] as usize
            ..self.starts.get(index + 1).map_or(self.terms.len(), |&end| end as usize)]
    }
}

/// The sums of two consecutive blocks, by position modulo their length.
pub struct Window<S> {
    sums: Buffer<S>,
    /// 1 for each sum that may not be zero.
    marks: Buffer<u8>,
    bits: u32,
}

impl<S: Clone + Default> Window<S> {
    pub fn new(bits: u32, rt: &Runtime) -> Result<Self> {
        Ok(Self {
            sums: Buffer::filled(S::default(), 2 << bits, rt)?,
            marks: Buffer::filled(0, 2 << bits, rt)?,
            bits,
        })
    }

    /// Returns the sum at a position, which [`next`](Self::next) will not skip if it is marked.
    #[inline]
    pub fn sum(&mut self, position: u64, mark: bool) -> &mut S {
        let cell = position as usize & (self.sums.len() - 1);
        self.marks[cell] |= u8::from(mark);
        &mut self.sums[cell]
    }

    /// Adds the product of two runs of terms, whose positions count from `start`.
    #[inline(never)]
    pub fn add_product<E, N: Kernel<E, Sum = S>>(
        &mut self,
        kernel: &N,
        start: u64,
        left: &Terms<N::Factor>,
        Run { terms: right, quads }: Run<N::Factor>,
        rt: &Runtime,
    ) -> Result<()> {
        /// Filling marks is this many times cheaper than setting them one by one.
        const FILL_ADVANTAGE: usize = 2;
        let (Some(mask), Some(last)) = (self.sums.len().checked_sub(1), right.last()) else { return Ok(()) };
        let sums = &mut self.sums[..];
        let marks = &mut self.marks[..=mask];
        let start = start as usize;
        let reach = (left[0].0 + right[0].0) as usize..(left[left.len() - 1].0 + last.0) as usize + 1;
        let filled = FILL_ADVANTAGE * reach.len() < left.len() * right.len();
        let in_quads = N::VECTORISES && !quads.is_empty();
        if filled {
            let from = (start + reach.start) & mask;
            let wrapped = (from + reach.len()).saturating_sub(mask + 1);
            marks[from..from + reach.len() - wrapped].fill(1);
            marks[..wrapped].fill(1);
        }
        for (offset, a) in left {
            rt.tick(right.len() * kernel.product_work(a, &last.1))?;
            let row = start + *offset as usize;
            if in_quads {
                vectorised(
                    #[inline(always)]
                    || add_quads(kernel, sums, (!filled).then_some(&mut *marks), row, a, quads),
                );
            } else if filled {
                for (offset, b) in right {
                    kernel.add_product(&mut sums[(row + *offset as usize) & mask], a, b);
                }
            } else {
                for (offset, b) in right {
                    let cell = (row + *offset as usize) & mask;
                    kernel.add_product(&mut sums[cell], a, b);
                    marks[cell] = 1;
                }
            }
        }
        Ok(())
    }

    /// Returns the positions of a block.
    pub fn positions(&self, block: u64) -> Range<u64> {
        block << self.bits..(block + 1) << self.bits
    }

    /// Unmarks and returns the first marked position of the rest of a block, and moves `rest` on.
    #[inline]
    pub fn next(&mut self, rest: &mut Range<u64>) -> Option<u64> {
        let mask = self.marks.len() - 1;
        while rest.start < rest.end {
            let cell = rest.start as usize & mask;
            if cell.is_multiple_of(MARK_GROUP)
                && self.marks[cell..cell + MARK_GROUP].iter().fold(0, |any, mark| any | mark) == 0
            {
                rest.start += MARK_GROUP as u64;
                continue;
            }
            let word = &mut self.marks.as_chunks_mut().0[cell / 8];
            match u64::from_le_bytes(*word) {
                0 => rest.start = (rest.start | 7) + 1,
                bits => {
                    *word = (bits & (bits - 1)).to_le_bytes();
                    let position = (rest.start & !7) + u64::from(bits.trailing_zeros() / 8);
                    rest.start = position + 1;
                    return Some(position);
                }
            }
        }
        None
    }
}

/// Adds `a` times some quads, whose positions count from `row`. Their zeros may reach past the window.
#[inline(always)]
fn add_quads<E, N: Kernel<E>>(
    kernel: &N,
    sums: &mut [N::Sum],
    mut marks: Option<&mut [u8]>,
    row: usize,
    a: &N::Factor,
    quads: &[(u32, [N::Factor; 4])],
) {
    let mask = sums.len() - 1;
    let a = a.clone();
    for (offset, factors) in quads {
        let cell = (row + *offset as usize) & mask;
        if let Some(run) = sums[cell..].first_chunk_mut::<4>() {
            let mut updated = run.clone();
            for lane in 0..4 {
                kernel.add_product(&mut updated[lane], &a, &factors[lane]);
            }
            *run = updated;
            if let Some(marks) = &mut marks {
                marks[cell..cell + 4].fill(1);
            }
        } else {
            for (lane, factor) in factors.iter().enumerate() {
                kernel.add_product(&mut sums[(cell + lane) & mask], &a, factor);
                marks.iter_mut().for_each(|marks| marks[(cell + lane) & mask] = 1);
            }
        }
    }
}
