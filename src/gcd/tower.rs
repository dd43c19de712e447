//! The shape of a polynomial as its variables are evaluated from the last to the first.

use crate::mpoly::Support;
use crate::ring::Element;
use crate::runtime::{Buffer, Result, Runtime};

/// The polynomial in the variables up to one, as dense rows in that last variable. The first row
/// is the leading one.
pub struct Storey {
    /// Where each row starts among the values, and where the last ends.
    starts: Buffer<usize>,
    /// Where each term, or each row of the storey above once evaluated, goes among the values.
    slots: Buffer<usize>,
    pub longest_row: usize,
}

impl Storey {
    /// The values of this storey, from its items in order.
    pub fn fill<E: Element>(&self, items: impl Iterator<Item = E>, rt: &Runtime) -> Result<Buffer<E>> {
        let mut values = Buffer::filled(E::default(), self.starts[self.starts.len() - 1], rt)?;
        for (&slot, item) in self.slots.iter().zip(items) {
            rt.tick(4)?;
            values[slot] = item;
        }
        Ok(values)
    }

    pub fn rows<'a, E>(&'a self, values: &'a [E]) -> impl DoubleEndedIterator<Item = &'a [E]> {
        self.starts.windows(2).map(|ends| &values[ends[0]..ends[1]])
    }
}

/// One storey per variable.
pub fn storeys(support: &Support, rt: &Runtime) -> Result<Vec<Storey>> {
    // Each item is named by its first term.
    let mut items = Buffer::collect(0..support.len() as u32, rt)?;
    let mut storeys = Vec::new();
    for variable in (0..support.degrees.len()).rev() {
        let get = |term: u32, variable: usize| support.exponent(term as usize, variable);
        let mut storey = Storey { starts: Buffer::new(), slots: Buffer::new(), longest_row: 0 };
        let (mut rows, mut end) = (Buffer::new(), 0);
        for row in items.chunk_by(|&a, &b| support.first_difference(a as usize, b as usize) >= variable) {
            rt.tick(row.len())?;
            rows.push(row[0], rt)?;
            storey.starts.push(end, rt)?;
            row.iter().try_for_each(|&term| storey.slots.push(end + get(term, variable), rt))?;
            let length = get(row[0], variable) + 1;
            (end, storey.longest_row) = (end + length, storey.longest_row.max(length));
        }
        storey.starts.push(end, rt)?;
        storeys.push(storey);
        items = rows;
    }
    storeys.reverse();
    Ok(storeys)
}
