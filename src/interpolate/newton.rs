//! Newton's dense interpolation.

use std::cmp::Reverse;

use super::{BlackBox, Terms, VALUE_WORK};
use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, list, sort_compactly};
use crate::upoly::{self, DenseField};

/// Many polynomials in one variable, interpolated at the same points.
pub struct Interpolant<E> {
    /// Each polynomial that is not zero, with its index. The indices descend.
    pub rows: List<(u64, List<E>)>,
    /// The monic polynomial whose roots are the points so far.
    modulus: List<E>,
}

impl<E: Element> Interpolant<E> {
    pub fn new<F: DenseField<Elem = E>>(field: &F) -> Self {
        Self { rows: List::new(), modulus: list![field.one()] }
    }

    pub fn points(&self) -> usize {
        self.modulus.len() - 1
    }

    /// Takes values at a new point, of which `powers` has at least two, and more than there are
    /// points so far. `values` lists those that are not zero, by descending index, and each counts
    /// `scale` times. Returns whether any polynomial changed.
    pub fn add<F: DenseField<Elem = E>>(
        &mut self,
        field: &F,
        values: &[(u64, E)],
        scale: &E,
        powers: &[E],
        rt: &Runtime,
    ) -> Result<bool> {
        let known = self.rows.len();
        let mut row = 0;
        for (index, _) in values {
            row += self.rows[row..known].iter().take_while(|row| row.0 > *index).count();
            if row == known || self.rows[row].0 != *index {
                self.rows.push((*index, List::new()));
            }
        }
        if self.rows.len() > known {
            sort_compactly(&mut self.rows, |row| Reverse(row.0));
        }
        let weight = field.invert(&field.dot(&self.modulus, powers));
        let mut values = values.iter().peekable();
        let mut changed = false;
        for (index, row) in &mut self.rows {
            rt.tick(self.modulus.len() * upoly::step_work(field))?;
            let value = values.next_if(|value| value.0 == *index).map(|value| field.mul(&value.1, scale));
            let error = field.sub(&value.unwrap_or_default(), &field.dot(row, powers));
            if !error.is_zero() {
                row.resize(self.modulus.len(), E::default());
                field.add_scaled(row, &self.modulus, &field.mul(&error, &weight));
                changed = true;
            }
        }
        self.modulus = upoly::mul(field, &[field.neg(&powers[1]), field.one()], &self.modulus, rt)?;
        Ok(changed)
    }
}

/// Interpolates one polynomial from its values on a whole grid, an axis at a time. The field has more
/// elements than any degree.
pub fn newton<F: DenseField>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    degrees: &[usize],
    rt: &Runtime,
) -> Result<Option<Terms<F::Elem>>> {
    let cells = degrees.iter().fold(1usize, |cells, degree| cells.saturating_mul(degree + 1));
    let digits = |mut cell: usize| {
        degrees.iter().map(move |degree| {
            let digit = cell % (degree + 1);
            cell /= degree + 1;
            digit
        })
    };
    let work = VALUE_WORK * (degrees.len() + 1);
    let grid =
        rt.gather(work, (0..cells).map(|cell| digits(cell).map(|digit| field.nth(digit as u64)).collect()))?;
    let Some(series) = black_box.probe(&grid, &list![field.one(); degrees.len()], 1, rt)? else {
        return Ok(None);
    };
    let mut values = rt.gather(VALUE_WORK, series.into_iter().flatten().flatten())?;
    // Each round takes the fastest axis, and leaves its coefficients as the slowest.
    for length in degrees.iter().map(|degree| degree + 1) {
        let lines = cells / length;
        let mut interpolant = Interpolant::new(field);
        for point in 0..length {
            let column = (0..lines)
                .rev()
                .map(|line| (line as u64, std::mem::take(&mut values[line * length + point])));
            let column: List<_> = column.filter(|value| !value.1.is_zero()).collect();
            interpolant.add(
                field,
                &column,
                &field.one(),
                &upoly::powers(field, &field.nth(point as u64), point + 2, rt)?,
                rt,
            )?;
        }
        for (line, row) in interpolant.rows {
            row.into_iter().enumerate().for_each(|(power, c)| values[power * lines + line as usize] = c);
        }
    }
    let term = |(cell, c): (usize, &F::Elem)| (digits(cell).map(|digit| digit as u32).collect(), c.clone());
    Ok(Some(list![rt.gather(work, values.iter().enumerate().filter(|term| !term.1.is_zero()).map(term))?]))
}
