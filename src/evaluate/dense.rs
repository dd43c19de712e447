//! Two polynomials as their variables are evaluated from the last to the first, and the terms of what
//! is interpolated on the way back.

use crate::monomial::Layout;
use crate::mpoly::{Poly, Support, TermList};
use crate::ring::{Element, Field, Integer};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::step_work;

/// Terms, descending. A monomial is an index into the box that the degree bounds span.
pub type BoxTerms<E> = Buffer<(u64, E)>;
/// A polynomial that is dense in its last variable: rows by the index of the others, descending.
pub type IndexedRows<E> = List<(u64, List<E>)>;

/// For each of two polynomials, one level per variable.
pub struct DensePair([List<Level>; 2]);

impl DensePair {
    pub fn new([a, b]: &[Support; 2], rt: &Runtime) -> Result<Self> {
        Ok(Self([levels(a, rt)?, levels(b, rt)?]))
    }

    /// Returns the values of the highest levels.
    pub fn top<E: Element>(&self, coefficients: &[Buffer<E>], rt: &Runtime) -> Result<[Buffer<E>; 2]> {
        let fill =
            |side: usize| self.0[side][self.0[side].len() - 1].fill(coefficients[side].iter().cloned(), rt);
        Ok([fill(0)?, fill(1)?])
    }

    pub fn rows<'a, E>(
        &'a self,
        variable: usize,
        values: [&'a [E]; 2],
        side: usize,
    ) -> impl Iterator<Item = &'a [E]> {
        self.0[side][variable].starts.windows(2).map(move |ends| &values[side][ends[0]..ends[1]])
    }

    pub fn longest_rows(&self, variable: usize) -> [usize; 2] {
        self.0.each_ref().map(|levels| levels[variable].longest_row)
    }

    /// The values of the levels below, at the point with these powers. Nothing if a leading row
    /// vanishes there.
    pub fn descend<F: Field>(
        &self,
        field: &F,
        variable: usize,
        values: [&[F::Elem]; 2],
        powers: &[F::Elem],
        rt: &Runtime,
    ) -> Result<Option<[Buffer<F::Elem>; 2]>> {
        let items = |side: usize| self.rows(variable, values, side).map(|row| field.dot(row, powers));
        if (0..2).any(|side| items(side).next().is_none_or(|leading| leading.is_zero())) {
            return Ok(None);
        }
        rt.tick((values[0].len() + values[1].len()) * step_work(field))?;
        let fill = |side: usize| self.0[side][variable - 1].fill(items(side), rt);
        Ok(Some([fill(0)?, fill(1)?]))
    }
}

/// The polynomial in the variables up to one, as dense rows in that last variable. The first row
/// is the leading one.
struct Level {
    /// Where each row starts among the values, and where the last ends.
    starts: Buffer<usize>,
    /// Where each term, or each row of the level above once evaluated, goes among the values.
    slots: Buffer<usize>,
    longest_row: usize,
}

impl Level {
    /// Returns the values of this level, from its items in order.
    fn fill<E: Element>(&self, items: impl Iterator<Item = E>, rt: &Runtime) -> Result<Buffer<E>> {
        let mut values = Buffer::filled(E::default(), self.starts[self.starts.len() - 1], rt)?;
        for (&slot, item) in self.slots.iter().zip(items) {
            rt.tick(4)?;
            values[slot] = item;
        }
        Ok(values)
    }
}

fn levels(support: &Support, rt: &Runtime) -> Result<List<Level>> {
    // Each item is named by its first term.
    let mut items = Buffer::collect(0..support.len() as u32, rt)?;
    let mut levels = List::new();
    for variable in (0..support.degrees.len()).rev() {
        let get = |term: u32, variable: usize| support.exponent(term as usize, variable);
        let mut level = Level { starts: Buffer::new(), slots: Buffer::new(), longest_row: 0 };
        let mut rows = Buffer::new();
        let mut end = 0;
        for row in items.chunk_by(|&a, &b| support.first_difference(a as usize, b as usize) >= variable) {
            rt.tick(row.len())?;
            rows.push(row[0], rt)?;
            level.starts.push(end, rt)?;
            row.iter().try_for_each(|&term| level.slots.push(end + get(term, variable), rt))?;
            let length = get(row[0], variable) + 1;
            (end, level.longest_row) = (end + length, level.longest_row.max(length));
        }
        level.starts.push(end, rt)?;
        levels.push(level);
        items = rows;
    }
    levels.reverse();
    Ok(levels)
}

/// Returns the terms of `rows`, unless one is past the bound in the last variable.
pub fn flatten<E: Element>(rows: IndexedRows<E>, bound: usize, rt: &Runtime) -> Result<Option<BoxTerms<E>>> {
    if rows.iter().any(|row| row.1.len() > bound + 1) {
        return Ok(None);
    }
    let mut image = Buffer::with_capacity(rows.iter().map(|row| row.1.len()).sum(), rt)?;
    for (index, row) in rows {
        rt.tick(row.len())?;
        for (power, coefficient) in row.into_iter().enumerate().rev().filter(|term| !term.1.is_zero()) {
            image.push((index * (bound as u64 + 1) + power as u64, coefficient), rt)?;
        }
    }
    Ok(Some(image))
}

/// Returns the polynomial of an image in the box of these bounds.
pub fn unflatten<E: Element>(
    image: &BoxTerms<E>,
    bounds: &[usize],
    layout: Layout,
    rt: &Runtime,
) -> Result<Poly<E>> {
    let mut poly = TermList::with_capacity(layout, image.len(), rt)?;
    let mut exponents = vec![Integer::ZERO; bounds.len()];
    for (index, coefficient) in image.iter() {
        let mut index = *index;
        for (exponent, &bound) in exponents.iter_mut().zip(bounds).rev() {
            (*exponent, index) = ((index % (bound as u64 + 1)).into(), index / (bound as u64 + 1));
        }
        poly.push_exponents(&exponents, coefficient.clone(), rt)?;
    }
    Ok(poly.in_order())
}
