//! Dense elimination over GF(2), a word of columns at a time, by the method of the four Russians.

use std::sync::{Mutex, PoisonError};

use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, List, Result, Runtime};

/// The matrix is cut into panels of this many words, whose eight tables fit the second-level cache.
const PANEL_WORDS: usize = 16;
/// The limits are checked after this many rows of a panel.
const ROWS_PER_TICK: usize = 1 << 10;

type Strip = [u64; PANEL_WORDS];

/// Returns the nanoseconds of eliminating a square matrix of this size.
pub fn cost(size: f64) -> f64 {
    size * (1500.0 + size * (0.3 + size * 5e-5))
}

/// Tells whether a square matrix of this size is within `budget` nanoseconds, and of a modest size that
/// the call has room for. Every matrix suits an infinite budget.
pub fn suits(size: usize, budget: f64, rt: &Runtime) -> bool {
    const MODEST_BYTES: usize = 1 << 29;
    let bytes = size.saturating_mul(size + 128 * PANEL_WORDS) / 8;
    budget.is_infinite() || cost(size as f64) < budget && bytes < MODEST_BYTES && rt.afford(2 * bytes).is_ok()
}

pub struct BitMatrix {
    rows: usize,
    columns: usize,
    /// Each holds a strip of every row. One thread at a time works on it.
    panels: List<Mutex<Buffer<Strip>>>,
}

/// The rows that were taken as pivots for one word of columns.
struct Block {
    first_row: usize,
    /// Their words in reduced echelon form: the pivot's bit, the word, and which rows add up to it.
    pivots: List<(u32, u64, u64)>,
}

impl Block {
    /// What the pivots leave of a word, and which rows they add to it.
    fn reduce(&self, word: u64) -> (u64, u64) {
        let used = self.pivots.iter().filter(|pivot| word >> pivot.0 & 1 == 1);
        used.fold((word, 0), |(word, rows), pivot| (word ^ pivot.1, rows ^ pivot.2))
    }
}

impl BitMatrix {
    pub fn new(rows: usize, columns: usize, rt: &Runtime) -> Result<Self> {
        let count = columns.div_ceil(64 * PANEL_WORDS);
        rt.afford(count.saturating_mul(rows).saturating_mul(size_of::<Strip>()))?;
        let panels = (0..count).map(|_| Buffer::filled(Strip::default(), rows, rt).map(Mutex::new));
        Ok(Self { rows, columns, panels: panels.collect::<Result<_>>()? })
    }

    fn panel(&mut self, index: usize) -> &mut [Strip] {
        self.panels[index].get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn flip(&mut self, row: usize, column: usize) {
        self.panel(column / 64 / PANEL_WORDS)[row][column / 64 % PANEL_WORDS] ^= 1 << (column % 64);
    }

    /// Bits past the last column are ignored.
    pub fn set_row(&mut self, row: usize, bits: &[u64]) {
        let last = self.columns / 64;
        for (index, &word) in bits.iter().enumerate().take(self.columns.div_ceil(64)) {
            let word = if index == last { word & ((1 << (self.columns % 64)) - 1) } else { word };
            self.panel(index / PANEL_WORDS)[row][index % PANEL_WORDS] = word;
        }
    }

    /// Returns a basis of the vectors that are orthogonal to every row.
    pub fn null_space(mut self, rt: &Runtime) -> Result<List<List<u64>>> {
        let mut blocks = List::new();
        let mut rank = 0;
        for word in 0..self.columns.div_ceil(64) {
            rt.report("eliminating densely", 64 * word, self.columns);
            let block = self.eliminate(word, rank, rt)?;
            rank += block.pivots.len();
            blocks.push(block);
        }
        let is_free =
            |column: &usize| blocks[column / 64].pivots.iter().all(|pivot| pivot.0 as usize != column % 64);
        (0..self.columns).filter(is_free).map(|free| self.solution(&blocks, free, rt)).collect()
    }

    /// Moves the pivots for one word up to `rank`, and clears that word below them.
    fn eliminate(&mut self, word: usize, rank: usize, rt: &Runtime) -> Result<Block> {
        let first_panel = word / PANEL_WORDS;
        let mut block = Block { first_row: rank, pivots: List::new() };
        let mut column =
            Buffer::collect(self.panel(first_panel)[rank..].iter().map(|row| row[word % PANEL_WORDS]), rt)?;
        for row in 0..column.len() {
            let taken = block.pivots.len();
            let (rest, rows) = block.reduce(column[row]);
            rt.tick(taken)?;
            if rest != 0 {
                let pivot = (rest.trailing_zeros(), rest, rows | 1 << taken);
                for other in block.pivots.iter_mut().filter(|other| other.1 >> pivot.0 & 1 == 1) {
                    *other = (other.0, other.1 ^ pivot.1, other.2 ^ pivot.2);
                }
                block.pivots.push(pivot);
                column.swap(taken, row);
                (first_panel..self.panels.len())
                    .for_each(|panel| self.panel(panel).swap(rank + taken, rank + row));
                if taken == 63 {
                    break;
                }
            }
        }
        let taken = block.pivots.len();
        let panels = &self.panels[first_panel..];
        let mut bytes = [[0; 256]; 8];
        for (place, table) in bytes.iter_mut().enumerate() {
            let bits: [_; 8] = std::array::from_fn(|bit| block.reduce(1 << (8 * place + bit)).1);
            (1..256usize).for_each(|byte| {
                table[byte] = table[byte & (byte - 1)] ^ bits[byte.trailing_zeros() as usize]
            });
        }
        for word in column[taken..].iter_mut() {
            *word = bytes
                .iter()
                .zip(word.to_le_bytes())
                .fold(0, |rows, (table, byte)| rows ^ table[usize::from(byte)]);
        }
        let clear = |panel: usize, rt: &Runtime| {
            let mut panel = panels[panel].lock().unwrap_or_else(PoisonError::into_inner);
            let (pivots, others) = panel[rank..].split_at_mut(taken);
            add_combinations(others, pivots, &column[taken..], rt)
        };
        rt.map_costing(((self.rows - rank) * panels.len() * PANEL_WORDS) as f64, panels.len(), clear)?;
        Ok(block)
    }

    /// Returns the solution that is 1 in this column without a pivot, and 0 in the others.
    fn solution(&mut self, blocks: &[Block], free: usize, rt: &Runtime) -> Result<List<u64>> {
        let mut vector = List::filled(Strip::default(), self.panels.len(), rt)?;
        vector.as_flattened_mut()[free / 64] = 1 << (free % 64);
        for (word, block) in blocks[..=free / 64].iter().enumerate().rev() {
            let mut parities = 0;
            for (panel, values) in vector.iter().enumerate().skip(word / PANEL_WORDS) {
                rt.tick(16 * PANEL_WORDS)?;
                for (index, row) in
                    self.panel(panel)[block.first_row..][..block.pivots.len()].iter().enumerate()
                {
                    let sum = row.iter().zip(values).fold(0, |sum, (a, b)| sum ^ a & b);
                    parities ^= u64::from(sum.count_ones() & 1) << index;
                }
            }
            for (bit, _, rows) in &block.pivots {
                vector.as_flattened_mut()[word] |= u64::from((parities & rows).count_ones() & 1) << bit;
            }
        }
        Ok(vector.into_flattened())
    }
}

/// Adds to each row the pivots that its word of `choices` names.
fn add_combinations(rows: &mut [Strip], pivots: &[Strip], choices: &[u64], rt: &Runtime) -> Result<()> {
    let mut tables = Buffer::filled(Strip::default(), 8 * 256, rt)?;
    vectorised(
        #[inline(always)]
        || {
            let add = |a: Strip, b: &Strip| std::array::from_fn(|word| a[word] ^ b[word]);
            for (table, pivots) in tables.chunks_mut(256).zip(pivots.chunks(8)) {
                for byte in 1..1usize << pivots.len() {
                    table[byte] = add(table[byte & (byte - 1)], &pivots[byte.trailing_zeros() as usize]);
                }
            }
            for (rows, choices) in rows.chunks_mut(ROWS_PER_TICK).zip(choices.chunks(ROWS_PER_TICK)) {
                rt.tick(rows.len() * PANEL_WORDS)?;
                for (row, choice) in rows.iter_mut().zip(choices).filter(|pair| *pair.1 != 0) {
                    let mut sum = *row;
                    for (table, byte) in tables.as_chunks::<256>().0.iter().zip(choice.to_le_bytes()) {
                        sum = add(sum, &table[usize::from(byte)]);
                    }
                    *row = sum;
                }
            }
            Ok(())
        },
    )
}
