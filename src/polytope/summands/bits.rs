//! Algorithm 15 on a table of bits, with a row for each first coordinate.
//!
//! An edge of n steps shifts the table onto itself about log n times, by doubling distances. Of a
//! summand and its complement one ends in the first half of the rows, so the rest are never made.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Edge, EdgeSequence, Multiples, cross};
use crate::ring::Integer;
use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, Result, Runtime};

/// The nanoseconds of shifting one word, and of one row beside its words.
const WORD_COST: f64 = 0.5;
const ROW_COST: f64 = 40.0;
/// A small summand is looked for first, in this many rows and then in four times as many, and so on.
const FIRST_ROWS: usize = 256;

/// Returns the rows, and the words of both tables at most.
fn size(sequence: &EdgeSequence) -> (f64, f64) {
    let vertices = sequence.vertices(&sequence.lengths());
    let extreme = |axis: usize, sign: f64| {
        vertices.iter().map(|vertex| sign * vertex[axis].to_f64()).fold(0.0, f64::max)
    };
    let area: f64 = vertices.windows(2).map(|pair| cross(&pair[0], &pair[1]).to_f64() / 2.0).sum();
    let rows = extreme(0, 1.0) / 2.0 + 1.0;
    let height = extreme(1, 1.0) + extreme(1, -1.0);
    // Coordinates are words, however thin the polygon is.
    let area = if height < (1u64 << 31) as f64 { area.min(rows * height) } else { f64::INFINITY };
    (rows, 2.0 * (area / 64.0 + 2.0 * rows))
}

fn afford(sequence: &EdgeSequence, rt: &Runtime) -> Result<()> {
    let (rows, words) = size(sequence);
    rt.afford((8.0 * words + rows * (2 * size_of::<Mutex<Row>>() + size_of::<Range<i64>>()) as f64) as usize)
}

/// Returns the nanoseconds of [`decompose`], or infinity if the tables would not fit.
pub fn cost(sequence: &EdgeSequence, rt: &Runtime) -> f64 {
    let (rows, words) = size(sequence);
    let passes = sequence.edges.iter().map(|edge| edge.length.bits() as f64).sum::<f64>();
    if afford(sequence, rt).is_ok() {
        passes * (words / 2.0 * WORD_COST + rows * ROW_COST)
    } else {
        f64::INFINITY
    }
}

/// An edge in words.
#[derive(Clone, Copy)]
struct Move {
    length: i64,
    step: [i64; 2],
}

/// The heights that are reached at one first coordinate. Height y is bit y mod 64 of word y div 64.
#[derive(Default)]
struct Row {
    /// The words of the row's span, once any is needed.
    words: Buffer<u64>,
    /// The words that may not be zero.
    live: Range<i64>,
}

struct Table<'a> {
    /// For each row, words that cover the polygon there. A summand at the same least vertex lies
    /// within it.
    spans: &'a [Range<i64>],
    rows: Vec<Mutex<Row>>,
}

pub fn decompose(sequence: &EdgeSequence, rt: &Runtime) -> Result<Option<Multiples>> {
    afford(sequence, rt)?;
    let word = |n: &Integer| n.to_i64().expect("an affordable table has small coordinates");
    let moves = |chain: Vec<Edge>| {
        chain
            .iter()
            .map(|edge| Move { length: word(&edge.length), step: edge.step.each_ref().map(word) })
            .collect()
    };
    let chains: [Vec<Move>; 2] = sequence.chains().map(moves);
    let spans = spans(&chains, rt)?;
    let mut rows = spans.len();
    while rows > 4 * FIRST_ROWS {
        rows = rows.div_ceil(4);
    }
    loop {
        let tables =
            [Table::reach(&spans[..rows], &chains[0], rt)?, Table::reach(&spans[..rows], &chains[1], rt)?];
        if let Some(end) = first_common(&tables, rt)? {
            drop(tables);
            return Ok(Some(EdgeSequence::joined([
                path(&spans, &chains[0], end, rt)?,
                path(&spans, &chains[1], end, rt)?,
            ])));
        }
        if rows == spans.len() {
            return Ok(None);
        }
        rows = spans.len().min(4 * rows);
    }
}

fn spans(chains: &[Vec<Move>; 2], rt: &Runtime) -> Result<Buffer<Range<i64>>> {
    let width: i64 = chains[0].iter().map(|edge| edge.length * edge.step[0]).sum();
    let mut spans = Buffer::filled(0..0, width as usize / 2 + 1, rt)?;
    for (side, chain) in chains.iter().enumerate() {
        let mut start = [0, 0];
        for &Move { length, step: [dx, dy] } in chain {
            for x in (start[0]..=start[0] + length * dx).take_while(|&x| dx > 0 && x <= width / 2) {
                rt.tick(1)?;
                let word = (start[1]
                    + (i128::from(x - start[0]) * i128::from(dy)).div_euclid(dx.into()) as i64)
                    >> 6;
                if side == 0 { spans[x as usize].start = word } else { spans[x as usize].end = word + 1 }
            }
            start = [start[0] + length * dx, start[1] + length * dy];
        }
    }
    Ok(spans)
}

/// Returns the least point besides the origin that both tables have.
fn first_common([lower, upper]: &[Table; 2], rt: &Runtime) -> Result<Option<[i64; 2]>> {
    for (x, span) in lower.spans.iter().enumerate() {
        let a = lower.row(x);
        let b = upper.row(x);
        rt.tick(1 + a.words.len() / 4)?;
        for (word, (a, b)) in (span.start..).zip(a.words.iter().zip(b.words.iter())) {
            let common = a & b & !u64::from(x == 0 && word == 0);
            if common != 0 {
                return Ok(Some([x as i64, 64 * word + i64::from(common.trailing_zeros())]));
            }
        }
    }
    Ok(None)
}

/// Returns the multiples that lead along a chain to `end`. Earlier tables are made again rather than kept.
fn path(spans: &[Range<i64>], chain: &[Move], mut end: [i64; 2], rt: &Runtime) -> Result<Multiples> {
    let mut multiples = vec![Integer::ZERO; chain.len()];
    for (index, &Move { length, step }) in chain.iter().enumerate().rev() {
        let table = Table::reach(&spans[..=end[0] as usize], &chain[..index], rt)?;
        let before = |k: i64| [end[0] - k * step[0], end[1] - k * step[1]];
        let multiple = (0..=length).find(|&k| table.has(before(k))).expect("a reached point has a path");
        (multiples[index], end) = (multiple.into(), before(multiple));
    }
    Ok(multiples)
}

impl<'a> Table<'a> {
    fn row(&self, x: usize) -> MutexGuard<'_, Row> {
        self.rows[x].lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn has(&self, [x, y]: [i64; 2]) -> bool {
        let word = |x: usize| self.row(x).words.get(((y >> 6) - self.spans[x].start) as usize).copied();
        usize::try_from(x).ok().and_then(word).is_some_and(|word| word >> (y & 63) & 1 == 1)
    }

    fn reach(spans: &'a [Range<i64>], chain: &[Move], rt: &Runtime) -> Result<Self> {
        let table = Self { spans, rows: spans.iter().map(|_| Mutex::default()).collect() };
        table.row(0).add_shifted(&spans[0], &[1], 0, rt)?;
        let words = spans.iter().map(|span| span.end - span.start).sum::<i64>() as f64;
        let mut reached = 0;
        for (index, &Move { length, step: [dx, dy] }) in chain.iter().enumerate() {
            rt.report("reaching points", index, chain.len());
            // With the multiples up to `done` in the table, shifting by up to one more leaves no gap.
            let mut done = 0;
            while done < length {
                let times = (done + 1).min(length - done);
                let dx = (times * dx) as usize;
                let dy = times * dy;
                let sources = (reached + 1).min(spans.len().saturating_sub(dx));
                // Rows that are no multiple of dx apart do not meet, so they are shared out.
                let classes = if dx == 0 { sources } else { dx };
                let shares = rt.threads();
                let share = |share: usize, rt: &Runtime| {
                    let mut mine =
                        (0..sources).rev().filter(|x| x % classes * shares / classes.min(sources) == share);
                    mine.try_for_each(|x| table.shift_row(x, dx, dy, rt))
                };
                rt.map_costing(words * WORD_COST * sources as f64 / spans.len() as f64, shares, share)?;
                (done, reached) = (done + times, reached + dx);
            }
        }
        Ok(table)
    }

    fn shift_row(&self, x: usize, dx: usize, dy: i64, rt: &Runtime) -> Result<()> {
        let mut source = self.row(x);
        let Row { words, live } = &*source;
        rt.tick(2 + (live.end - live.start) as usize / 4)?;
        if live.is_empty() {
            return Ok(());
        }
        let words = &words[(live.start - self.spans[x].start) as usize..][..(live.end - live.start) as usize];
        let start = 64 * live.start + dy;
        if dx > 0 {
            return self.row(x + dx).add_shifted(&self.spans[x + dx], words, start, rt);
        }
        let copy = Buffer::collect(words.iter().copied(), rt)?;
        source.add_shifted(&self.spans[x], &copy, start, rt)
    }
}

impl Row {
    /// Sets the heights that `words` has when its first bit is at height `start`, within `span`.
    fn add_shifted(&mut self, span: &Range<i64>, words: &[u64], start: i64, rt: &Runtime) -> Result<()> {
        let first = start >> 6;
        let shift = (start & 63) as u32;
        let touched = first.max(span.start)..(first + words.len() as i64 + 1).min(span.end);
        if touched.is_empty() {
            return Ok(());
        }
        if self.words.is_empty() {
            (self.words, self.live) =
                (Buffer::filled(0, (span.end - span.start) as usize, rt)?, touched.clone());
        }
        self.live = self.live.start.min(touched.start)..self.live.end.max(touched.end);
        let mut target =
            &mut self.words[(touched.start - span.start) as usize..(touched.end - span.start) as usize];
        let mut from = (touched.start - first) as usize;
        let spill = |word: u64| word >> 1 >> (63 - shift);
        if from == 0 {
            target[0] |= words[0] << shift;
            (target, from) = (&mut target[1..], 1);
        }
        vectorised(
            #[inline(always)]
            || {
                for ((word, &high), &low) in target.iter_mut().zip(&words[from..]).zip(&words[from - 1..]) {
                    *word |= high << shift | spill(low);
                }
            },
        );
        if let Some(word) = target.get_mut(words.len() - from) {
            *word |= spill(words[words.len() - 1]);
        }
        Ok(())
    }
}
