//! A basis with its inverse, kept in integers as vectors are exchanged (Edmonds; Bareiss).

use super::{Vector, dot, work};
use crate::ring::Integer;
use crate::runtime::{Buffer, Result, Runtime};

/// It starts as the unit vectors. Row i of the inverse is a functional that is positive on the
/// vector in place i, and zero on all the others.
pub struct Basis {
    size: usize,
    /// The inverse times `determinant`, by rows.
    rows: Buffer<Integer>,
    determinant: Integer,
    /// The caller's name for the vector in each place that no longer has its unit vector.
    pub members: Vec<Option<usize>>,
}

impl Basis {
    pub fn new(size: usize, rt: &Runtime) -> Result<Self> {
        let mut rows = Buffer::filled(Integer::ZERO, size.saturating_mul(size), rt)?;
        rows.iter_mut().step_by(size + 1).for_each(|entry| *entry = Integer::ONE);
        Ok(Self { size, rows, determinant: Integer::ONE, members: vec![None; size] })
    }

    pub fn copy(&self, rt: &Runtime) -> Result<Self> {
        let rows = Buffer::collect(self.rows.iter().cloned(), rt)?;
        Ok(Self {
            size: self.size,
            rows,
            determinant: self.determinant.clone(),
            members: self.members.clone(),
        })
    }

    #[inline]
    pub fn functional(&self, place: usize) -> &[Integer] {
        &self.rows[place * self.size..][..self.size]
    }

    /// Returns the places that have a member, or those that have none.
    pub fn places(&self, filled: bool) -> impl Iterator<Item = usize> + '_ {
        (0..self.size).filter(move |&place| self.members[place].is_some() == filled)
    }

    /// Takes in `vector` if it is independent of the members. The functionals of the places without
    /// a member are then the equations of the members' span.
    pub fn extend(&mut self, name: usize, vector: &[Integer], rt: &Runtime) -> Result<()> {
        rt.tick(self.size * self.places(false).count())?;
        let place = self.places(false).find(|&place| !dot(self.functional(place), vector).is_zero());
        place.map_or(Ok(()), |place| self.exchange(place, name, vector, rt))
    }

    /// Puts `vector` in a place whose functional is not zero on it.
    pub fn exchange(&mut self, place: usize, name: usize, vector: &[Integer], rt: &Runtime) -> Result<()> {
        let mut pivot_row: Vector = self.functional(place).to_vec();
        let mut pivot = dot(&pivot_row, vector);
        if pivot.is_negative() {
            pivot_row.iter_mut().chain([&mut pivot]).for_each(|entry| *entry = -&*entry);
        }
        Integer::afford(2 * pivot.bits(), rt)?;
        let work = 4 * work(&pivot_row);
        for (index, row) in self.rows.chunks_exact_mut(self.size).enumerate() {
            rt.tick(work)?;
            if index == place {
                row.clone_from_slice(&pivot_row);
                continue;
            }
            let weight = dot(row, vector);
            if !weight.is_zero() || pivot != self.determinant {
                row.iter_mut().zip(&pivot_row).for_each(|(entry, other)| {
                    *entry = eliminate([&pivot, entry, &weight, other, &self.determinant])
                });
            }
        }
        (self.determinant, self.members[place]) = (pivot, Some(name));
        Ok(())
    }
}

/// `(a b - c d) / e`, which is exact.
#[inline]
fn eliminate(values: [&Integer; 5]) -> Integer {
    let in_words = || {
        let [a, b, c, d, e] = values.map(Integer::small);
        Some((a?.checked_mul(b?)?.checked_sub(c?.checked_mul(d?)?)? / e?).into())
    };
    let [a, b, c, d, e] = values;
    in_words().unwrap_or_else(|| (&(a * b) - &(c * d)).div_floor(e))
}
