//! The powers of a residue as a matrix, for linear combinations of them.

use super::{DenseField, zeros};
use crate::ring::Element;
use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, List, Result, Runtime};

/// The columns are shared out in runs of this many.
const COLUMNS_PER_TASK: usize = 256;
/// The nanoseconds of a product of narrow entries.
const NARROW_COST: f64 = 0.05;

/// The entries of the matrix, stored by columns.
enum Entries<E> {
    Plain(Buffer<E>),
    /// Residues modulo a prime so small that a column's products add up in 32 bits.
    Narrow(Buffer<i16>),
}

pub struct PowerMatrix<E> {
    rows: usize,
    columns: usize,
    entries: Entries<E>,
}

fn is_narrow<F: DenseField>(field: &F, rows: usize) -> bool {
    field.degree() == 1 && field.size().saturating_pow(2).saturating_mul(rows as u64) < 1 << 30
}

impl<E: Element> PowerMatrix<E> {
    /// Returns the nanoseconds of one product in a combination.
    pub fn cost<F: DenseField<Elem = E>>(field: &F, rows: usize) -> f64 {
        if is_narrow(field, rows) { NARROW_COST } else { field.dot_cost() }
    }

    pub fn new<F: DenseField<Elem = E>>(
        field: &F,
        rows: usize,
        columns: usize,
        rt: &Runtime,
    ) -> Result<Self> {
        let entries = match is_narrow(field, rows) {
            true => Entries::Narrow(Buffer::filled(0, rows * columns, rt)?),
            false => Entries::Plain(Buffer::filled(E::default(), rows * columns, rt)?),
        };
        Ok(Self { rows, columns, entries })
    }

    pub fn set_row<F: DenseField<Elem = E>>(&mut self, field: &F, row: usize, poly: &[E]) {
        match &mut self.entries {
            Entries::Plain(all) => {
                all.chunks_exact_mut(self.rows).zip(poly).for_each(|(column, c)| column[row] = c.clone())
            }
            Entries::Narrow(all) => all
                .chunks_exact_mut(self.rows)
                .zip(poly)
                .for_each(|(column, c)| column[row] = field.small_residue(c) as i16),
        }
    }

    /// Returns a combination of the rows for each run of that many `scales`.
    pub fn combine<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        scales: &[E],
        rt: &Runtime,
    ) -> Result<List<List<E>>> {
        let blocks = scales.len().div_ceil(self.rows);
        let column_cost = scales.len() as f64 * Self::cost(field, self.rows);
        let mut narrowed = List::new();
        if let Entries::Narrow(_) = self.entries {
            narrowed.extend(scales.iter().map(|c| field.small_residue(c) as i16));
            narrowed.resize(blocks * self.rows, 0);
        }
        let run = |task: usize, rt: &Runtime| {
            let first = task * COLUMNS_PER_TASK;
            let count = COLUMNS_PER_TASK.min(self.columns - first);
            let mut sums = zeros(blocks * count, rt)?;
            for place in 0..count {
                rt.tick(column_cost as usize / 4)?;
                let start = (first + place) * self.rows;
                let sums = sums.iter_mut().skip(place).step_by(count);
                match &self.entries {
                    Entries::Plain(all) => sums
                        .zip(scales.chunks(self.rows))
                        .for_each(|(sum, block)| *sum = field.dot(block, &all[start..])),
                    Entries::Narrow(all) => vectorised(
                        #[inline(always)]
                        || {
                            for (sum, block) in sums.zip(narrowed.chunks_exact(self.rows)) {
                                let products = block
                                    .iter()
                                    .zip(&all[start..])
                                    .map(|(&a, &b)| i32::from(a) * i32::from(b));
                                *sum = field.nth(
                                    (products.fold(0, i32::wrapping_add) as u32 % field.size() as u32).into(),
                                );
                            }
                        },
                    ),
                }
            }
            Ok(sums)
        };
        let mut combinations =
            (0..blocks).map(|_| List::try_with_capacity(self.columns, rt)).collect::<Result<List<_>>>()?;
        for mut sums in
            rt.map_costing(self.columns as f64 * column_cost, self.columns.div_ceil(COLUMNS_PER_TASK), run)?
        {
            let count = sums.len() / blocks.max(1);
            combinations
                .iter_mut()
                .rev()
                .for_each(|combination| combination.extend(sums.drain(sums.len() - count..)));
        }
        Ok(combinations)
    }
}
