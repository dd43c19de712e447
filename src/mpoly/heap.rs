//! The products of two descending lists, in descending order (Johnson; Monagan and Pearce).
//!
//! The pair (row, column) joins the heap only once the pairs to its left and above it have left,
//! and pairs of equal keys share a node where they meet, so the heap stays far below one node per
//! row. The list of columns may grow meanwhile, as a quotient does.

use crate::monomial::Key;
use crate::runtime::{Buffer, Result, Runtime};

const NO_ROW: u32 = u32::MAX;

#[derive(Clone)]
struct Row {
    /// The first column whose pair with this row has not left the heap.
    column: u32,
    /// The next row of the same node, or of the pairs that just left.
    next: u32,
    queued: bool,
}

pub struct ProductHeap<K> {
    /// Keys under the order mask, each with its first row.
    nodes: Buffer<(K, u32)>,
    rows: Buffer<Row>,
    /// The rows that left the heap since the last refill.
    left: Buffer<u32>,
    mask: K,
}

impl<K: Key> ProductHeap<K> {
    pub fn new(rows: usize, order_mask: K, rt: &Runtime) -> Result<Self> {
        Ok(Self {
            nodes: Buffer::new(),
            rows: Buffer::filled(Row { column: 0, next: NO_ROW, queued: false }, rows, rt)?,
            left: Buffer::new(),
            mask: order_mask,
        })
    }

    /// Passes over every pair that comes before `monomial`. Only for a fresh heap.
    pub fn skip_to(&mut self, monomial: &K, rows: &[K], columns: &[K], rt: &Runtime) -> Result<()> {
        let start = monomial.xor(&self.mask);
        for (index, row) in rows.iter().enumerate() {
            rt.tick(32)?;
            self.rows[index].column =
                columns.partition_point(|column| row.plus(column).xor(&self.mask) > start) as u32;
            self.offer(index, rows, columns, rt)?;
        }
        Ok(())
    }

    /// Adds a row. `rows` ends with it.
    pub fn add_row(&mut self, rows: &[K], columns: &[K], rt: &Runtime) -> Result<()> {
        self.rows.push(Row { column: 0, next: NO_ROW, queued: false }, rt)?;
        self.offer(rows.len() - 1, rows, columns, rt)
    }

    /// Queues the pairs that are now due, and returns the greatest monomial of all.
    #[inline]
    pub fn refill(&mut self, rows: &[K], columns: &[K], rt: &Runtime) -> Result<Option<K>> {
        while let Some(row) = self.left.pop() {
            self.offer(row as usize + 1, rows, columns, rt)?;
            self.offer(row as usize, rows, columns, rt)?;
        }
        self.offer(0, rows, columns, rt)?;
        Ok(self.nodes.first().map(|(key, _)| key.xor(&self.mask)))
    }

    /// Visits and removes every pair whose product is `monomial`, which is at least the greatest.
    #[inline]
    pub fn drain(
        &mut self,
        monomial: &K,
        mut visit: impl FnMut(usize, usize) -> Result<()>,
        rt: &Runtime,
    ) -> Result<()> {
        let key = monomial.xor(&self.mask);
        while self.nodes.first().is_some_and(|node| node.0 == key) {
            let mut index = self.remove_top();
            while index != NO_ROW {
                let row = &mut self.rows[index as usize];
                visit(index as usize, row.column as usize)?;
                (row.column, row.queued) = (row.column + 1, false);
                self.left.push(index, rt)?;
                index = row.next;
            }
        }
        Ok(())
    }

    #[inline]
    fn offer(&mut self, index: usize, rows: &[K], columns: &[K], rt: &Runtime) -> Result<()> {
        let Some(&Row { column, queued: false, .. }) = self.rows.get(index) else { return Ok(()) };
        let due = if index == 0 { columns.len() as u32 } else { self.rows[index - 1].column };
        if column >= due {
            return Ok(());
        }
        let key = rows[index].plus(&columns[column as usize]).xor(&self.mask);
        let mut place = self.nodes.len();
        while place > 0 && self.nodes[(place - 1) / 2].0 <= key {
            place = (place - 1) / 2;
            if self.nodes[place].0 == key {
                let next = std::mem::replace(&mut self.nodes[place].1, index as u32);
                self.rows[index] = Row { column, next, queued: true };
                return Ok(());
            }
        }
        self.rows[index] = Row { column, next: NO_ROW, queued: true };
        let mut hole = self.nodes.len();
        self.nodes.push((key, index as u32), rt)?;
        while hole > place {
            self.nodes.swap(hole, (hole - 1) / 2);
            hole = (hole - 1) / 2;
        }
        Ok(())
    }

    /// Sinks the hole to a leaf and lets the last node rise from there, which halves the
    /// comparisons.
    #[inline]
    fn remove_top(&mut self) -> u32 {
        let (top, last) = (self.nodes[0].1, self.nodes.pop().expect("the heap has a top"));
        let nodes = &mut self.nodes[..];
        let mut hole = 0;
        if nodes.is_empty() {
            return top;
        }
        while 2 * hole + 1 < nodes.len() {
            let first = 2 * hole + 1;
            let second = (2 * hole + 2).min(nodes.len() - 1);
            let child = first + usize::from(nodes[second].0 > nodes[first].0);
            nodes[hole] = nodes[child].clone();
            hole = child;
        }
        while hole > 0 && nodes[(hole - 1) / 2].0 < last.0 {
            nodes[hole] = nodes[(hole - 1) / 2].clone();
            hole = (hole - 1) / 2;
        }
        nodes[hole] = last;
        top
    }
}
