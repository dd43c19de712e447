//! Gaussian elimination over a field.

use crate::ring::{Element, Field};
use crate::runtime::{Buffer, List, Result, Runtime, list};

/// Independent rows of one length, in echelon form as they arrive.
pub struct Echelon<E> {
    length: usize,
    /// Each is 1 at its pivot, and 0 before it and at the pivots of the earlier rows.
    rows: List<(usize, Buffer<E>)>,
}

impl<E: Element> Echelon<E> {
    pub fn new(length: usize) -> Self {
        Self { length, rows: List::new() }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Returns the row less the combination of the others that clears their pivots.
    pub fn reduce<F: Field<Elem = E>>(
        &self,
        field: &F,
        mut row: Buffer<E>,
        rt: &Runtime,
    ) -> Result<Buffer<E>> {
        let work = 1 + (self.length as f64 * field.cost() / 4.0) as usize;
        for (pivot, earlier) in &self.rows {
            if !row[*pivot].is_zero() {
                rt.tick(work)?;
                let scale = field.neg(&row[*pivot]);
                field.add_scaled(&mut row[*pivot..], &earlier[*pivot..], &scale);
            }
        }
        rt.tick(work).map(|()| row)
    }

    /// Takes in an equation, and says whether it is independent of those before.
    pub fn insert<F: Field<Elem = E>>(&mut self, field: &F, row: Buffer<E>, rt: &Runtime) -> Result<bool> {
        let mut row = self.reduce(field, row, rt)?;
        let Some(pivot) = row.iter().position(|entry| !entry.is_zero()) else { return Ok(false) };
        let inverse = field.invert(&row[pivot]);
        field.scale(&mut row[pivot..], &inverse);
        self.rows.push((pivot, row));
        Ok(true)
    }

    /// Returns a basis of the solutions. Each is 1 in its own column without a pivot, and 0 in the others.
    pub fn null_space<F: Field<Elem = E>>(&self, field: &F, rt: &Runtime) -> Result<List<List<E>>> {
        let mut is_free = list![true; self.length];
        self.rows.iter().for_each(|row| is_free[row.0] = false);
        let solution = |free: usize| {
            let mut vector = List::filled(E::default(), self.length, rt)?;
            vector[free] = field.one();
            for (pivot, row) in self.rows.iter().rev() {
                rt.tick(1 + (self.length as f64 * field.dot_cost() / 4.0) as usize)?;
                vector[*pivot] = field.neg(&field.dot(&row[*pivot..], &vector[*pivot..]));
            }
            Ok(vector)
        };
        (0..self.length).filter(|&column| is_free[column]).map(solution).collect()
    }
}
