//! Matrices of polynomials.

use super::{Poly, cross, gcd, over};
use crate::ring::Integers;
use crate::runtime::{Result, Runtime};

pub type Matrix = Vec<Vec<Poly>>;

/// Gauss-Jordan elimination without fractions (Bareiss) on the first columns, as many as there are
/// rows. Returns the rank. If that is full, they become ± their determinant times the identity.
/// Otherwise the rows from there on are zero in them.
pub fn eliminate(rows: &mut Matrix, rt: &Runtime) -> Result<usize> {
    let mut rank = 0;
    let mut previous = Poly::one(&Integers, rows[0][0].layout(), rt)?;
    for column in 0..rows.len() {
        rt.report("eliminating", column, rows.len());
        let candidates = (rank..rows.len()).filter(|&row| !rows[row][column].is_zero());
        let Some(chosen) = candidates.min_by_key(|&row| rows[row][column].len()) else { continue };
        let pivot = rows.remove(chosen);
        for row in rows.iter_mut() {
            let entry =
                |(own, other)| over(&cross([&pivot[column], own, &row[column], other], rt)?, &previous, rt);
            *row = row.iter().zip(&pivot).map(entry).collect::<Result<_>>()?;
        }
        previous = pivot[column].copy(rt)?;
        rows.insert(rank, pivot);
        rank += 1;
    }
    Ok(rank)
}

/// Divides out the GCD of the coefficients in these variables, unless all are zero.
pub fn remove_content(row: &mut [Poly], variables: &[usize], rt: &Runtime) -> Result<()> {
    let mut content = Poly::zero(row[0].layout());
    for poly in row.iter() {
        for (_, coefficient) in poly.coefficients_in(variables, rt)?.iter() {
            content = gcd(&content, coefficient, rt)?;
            if content.is_one(&Integers) {
                return Ok(());
            }
        }
    }
    row.iter_mut()
        .filter(|poly| !poly.is_zero())
        .try_for_each(|poly| over(poly, &content, rt).map(|quotient| *poly = quotient))
}
