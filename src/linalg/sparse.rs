//! Sparse elimination over GF(2) with Markowitz's pivots, which ends densely once that is cheaper.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bits::{self, BitMatrix};
use crate::runtime::{List, Result, Runtime, list};

/// The nanoseconds of merging one entry into a row.
const ENTRY_COST: f64 = 8.0;
/// An entry takes about this many bytes in its row and its column, and a row with its column this many.
const ENTRY_BYTES: usize = 24;
const LINE_BYTES: usize = 240;
/// The queue of rows and that of columns each hold at most this many items for each line.
const QUEUED_PER_LINE: usize = 3;

/// How an elimination went.
#[derive(Clone, Copy, Default)]
pub struct Fill {
    /// The most entries at any time, those of the pivot rows included.
    pub entries: usize,
    /// The columns that were left to dense elimination.
    pub dense_columns: usize,
}

/// Rows or columns by their length. An item is stale if its line has changed since.
type Queue = BinaryHeap<Reverse<(u32, u32)>>;

struct Elimination {
    /// Each row lists its columns, ascending. A pivot row moves to `pivots`.
    rows: List<List<u32>>,
    /// The rows that have an entry in each column, among others that once had.
    columns: List<List<u32>>,
    counts: List<u32>,
    queues: [Queue; 2],
    pivots: List<(u32, List<u32>)>,
    entries: usize,
}

/// Returns a basis of the null space of a square matrix, packed in bits. `row` gives the ascending columns
/// of a row, of which there are about `weight`. There is none if the work does not
/// [suit](bits::suits) the nanoseconds of `budget`.
pub fn null_space(
    size: usize,
    weight: usize,
    row: impl Fn(usize) -> List<u32>,
    budget: f64,
    rt: &Runtime,
) -> Result<(Option<List<List<u64>>>, Fill)> {
    let mut fill = Fill::default();
    // Only a named method may fail for lack of memory. The default turns to another in good time.
    let has_room = |bytes: usize| match rt.afford(bytes) {
        Err(error) if budget.is_infinite() => Err(error),
        outcome => Ok(outcome.is_ok()),
    };
    if !has_room(size.saturating_mul(weight.saturating_mul(ENTRY_BYTES) + LINE_BYTES))? {
        return Ok((None, fill));
    }
    let _queues = rt.hold(2 * (QUEUED_PER_LINE + 1) * size * size_of::<(u32, u32)>())?;
    let mut elimination = Elimination::new(rt.gather(weight, (0..size).map(row))?, rt)?;
    let mut spent = 0.0;
    while let Some((row, column)) = elimination.choose(rt)? {
        let left = size - elimination.pivots.len();
        let length = elimination.rows[row].len();
        let merged = (elimination.counts[column] as usize - 1) * (length + elimination.entries / size);
        if ENTRY_COST * merged as f64 > bits::cost(left as f64) - bits::cost(left as f64 - 1.0) {
            break;
        }
        rt.report("eliminating sparsely", size - left, size);
        spent += ENTRY_COST * merged as f64;
        if spent > budget || !has_room((merged + size) * ENTRY_BYTES)? {
            return Ok((None, fill));
        }
        elimination.eliminate(row, column, rt)?;
        fill.entries = fill.entries.max(elimination.entries);
    }
    fill.dense_columns = size - elimination.pivots.len();
    Ok((bits::suits(fill.dense_columns, budget, rt).then(|| elimination.finish(rt)).transpose()?, fill))
}

impl Elimination {
    fn new(rows: List<List<u32>>, rt: &Runtime) -> Result<Self> {
        let mut columns = list![List::new(); rows.len()];
        for (index, row) in (0..).zip(&rows) {
            rt.tick(4 * row.len())?;
            row.iter().for_each(|&column| columns[column as usize].push(index));
        }
        let lengths = |lines: &[List<u32>]| lines.iter().map(|line| line.len() as u32).collect::<List<_>>();
        let queues =
            [&rows, &columns].map(|lines| lengths(lines).into_iter().zip(0..).map(Reverse).collect());
        let entries = rows.iter().map(|list| list.len()).sum();
        Ok(Self { counts: lengths(&columns), rows, columns, queues, pivots: List::new(), entries })
    }

    /// Drops the rows that no longer have an entry in this column.
    fn tidy(&mut self, column: usize, rt: &Runtime) -> Result<()> {
        let members = &mut self.columns[column];
        rt.tick(8 * members.len())?;
        members.sort_unstable();
        members.dedup();
        members.retain(|&row| self.rows[row as usize].binary_search(&(column as u32)).is_ok());
        Ok(())
    }

    /// Returns the entry with the least Markowitz count in a shortest row or a shortest column.
    fn choose(&mut self, rt: &Runtime) -> Result<Option<(usize, usize)>> {
        let [rows, columns] = &mut self.queues;
        let row = shortest(rows, self.rows.len(), |row| self.rows[row].len() as u32, rt)?;
        let column = shortest(columns, self.counts.len(), |column| self.counts[column], rt)?;
        let Some((row, column)) = row.zip(column) else { return Ok(None) };
        self.tidy(column, rt)?;
        let in_row = self.rows[row].iter().map(|&column| (row, column as usize));
        let in_column = self.columns[column].iter().map(|&row| (row as usize, column));
        Ok(in_row
            .chain(in_column)
            .min_by_key(|&(row, column)| (self.rows[row].len() - 1) * (self.counts[column] as usize - 1)))
    }

    fn eliminate(&mut self, row: usize, column: usize, rt: &Runtime) -> Result<()> {
        let pivot = std::mem::take(&mut self.rows[row]);
        self.tidy(column, rt)?;
        for other in std::mem::take(&mut self.columns[column]) {
            let old = std::mem::take(&mut self.rows[other as usize]);
            rt.tick(2 * (old.len() + pivot.len()))?;
            let mut sum = List::with_capacity(old.len() + pivot.len() - 2);
            let mut rest = old.iter().copied().peekable();
            for &entry in &pivot {
                sum.extend(std::iter::from_fn(|| rest.next_if(|&earlier| earlier < entry)));
                if rest.next_if_eq(&entry).is_some() {
                    self.counts[entry as usize] -= 1;
                } else {
                    self.counts[entry as usize] += 1;
                    self.columns[entry as usize].push(other);
                    sum.push(entry);
                }
            }
            sum.extend(rest);
            self.entries = self.entries + sum.len() - old.len();
            self.queues[0].push(Reverse((sum.len() as u32, other)));
            self.rows[other as usize] = sum;
        }
        for &entry in &pivot {
            let count = self.counts[entry as usize] - 1;
            self.counts[entry as usize] = count;
            self.queues[1].push(Reverse((count, entry)));
            if self.columns[entry as usize].len() > 2 * count as usize {
                self.tidy(entry as usize, rt)?;
            }
        }
        self.pivots.push((column as u32, pivot));
        Ok(())
    }

    /// Solves what is left densely, and then each pivot row for its column.
    fn finish(self, rt: &Runtime) -> Result<List<List<u64>>> {
        let size = self.rows.len();
        let mut is_left = list![true; self.rows.len()];
        drop((self.columns, self.queues));
        self.pivots.iter().for_each(|pivot| is_left[pivot.0 as usize] = false);
        let left = (0..size).filter(|&column| is_left[column]).collect::<List<_>>();
        let mut places = self.counts;
        left.iter().zip(0..).for_each(|(&column, place)| places[column] = place);
        let mut matrix = BitMatrix::new(left.len(), left.len(), rt)?;
        for (index, row) in self.rows.into_iter().filter(|row| !row.is_empty()).enumerate() {
            rt.tick(row.len())?;
            row.into_iter().for_each(|column| matrix.flip(index, places[column as usize] as usize));
        }
        let basis = matrix.null_space(rt)?;

        let bit = |vector: &[u64], index: usize| vector[index / 64] >> (index % 64) & 1;
        let solution = |dense: List<u64>| {
            let mut vector = List::filled(0, size.div_ceil(64), rt)?;
            left.iter()
                .enumerate()
                .for_each(|(place, column)| vector[column / 64] |= bit(&dense, place) << (column % 64));
            for (column, row) in self.pivots.iter().rev() {
                rt.tick(row.len())?;
                let value = row.iter().fold(0, |sum, &entry| sum ^ bit(&vector, entry as usize));
                vector[*column as usize / 64] |= value << (column % 64);
            }
            Ok(vector)
        };
        basis.into_iter().map(solution).collect()
    }
}

/// Returns the shortest of the `lines` that are not empty.
fn shortest(
    queue: &mut Queue,
    lines: usize,
    length: impl Fn(usize) -> u32,
    rt: &Runtime,
) -> Result<Option<usize>> {
    let is_current =
        |&Reverse((count, line)): &Reverse<(u32, u32)>| count > 0 && count == length(line as usize);
    if queue.len() > QUEUED_PER_LINE * lines {
        *queue = (0..lines).map(|line| Reverse((length(line), line as u32))).filter(is_current).collect();
    }
    while queue.peek().is_some_and(|item| !is_current(item)) {
        rt.tick(16)?;
        queue.pop();
    }
    Ok(queue.peek().map(|item| item.0.1 as usize))
}
