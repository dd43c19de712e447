//! An exact lower bound on Gram-Schmidt norms, from an approximate triangle.
//!
//! For any lower triangular U, the i-th Gram-Schmidt norm of U B is |U_ii| times that of B, and is
//! at least the least singular value of U B. With U a rounded multiple of the triangle's inverse,
//! U B is nearly orthogonal, and Gershgorin's circles bound that value. All of this is in integers.

use super::{Triangle, dot, largest, sub_multiple};
use crate::runtime::simd::vectorised;
use crate::runtime::{List, Result, Runtime, list};

/// The bits of an entry of U. A sum of 2^13 products with entries of the basis fits 128 bits.
const INVERSE_BITS: i32 = 60;
const MAX_ROWS: usize = 1 << 13;
/// The rows of U B are cut down to about this many bits, so that doubles hold their products exactly.
const KEPT_BITS: i32 = 24;

/// Tells whether the Gram-Schmidt norms of the rows from `first` on are proved to be past `radius`.
pub fn are_far(
    rows: &[List<f64>],
    triangle: &Triangle,
    first: usize,
    radius: f64,
    rt: &Runtime,
) -> Result<bool> {
    vectorised(
        #[inline(always)]
        || {
            let inverse = inverse(triangle, rt)?;
            let most = inverse.iter().map(|row| largest(row)).fold(0.0, f64::max);
            let scale_bits = INVERSE_BITS.saturating_sub(most.log2().ceil() as i32);
            if rows.len() > MAX_ROWS || !(KEPT_BITS..100).contains(&scale_bits) {
                return Ok(false);
            }
            let scale = f64::from(scale_bits).exp2();
            let shift = scale_bits - KEPT_BITS;
            let columns: List<List<_>> =
                (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j] as i64).collect()).collect();
            let mut product = List::<List<_>>::new();
            let mut diagonal = 0;
            for (index, row) in inverse.iter().enumerate() {
                rt.tick(row.len() * columns.len())?;
                let row: List<_> = row.iter().map(|entry| (entry * scale) as i64).collect();
                let entry = |column: &List<i64>| {
                    let sum =
                        row.iter().zip(column).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum::<i128>();
                    i32::try_from(sum >> shift).map_or(f64::INFINITY, f64::from)
                };
                product.push(columns.iter().map(entry).collect());
                diagonal = if index < first { 0 } else { row[index].unsigned_abs().max(diagonal) };
            }
            // Each entry lost less than 1 in the shift.
            let lost = (rows.len() * columns.len()).isqrt() as u64 + 1;
            let singular = u128::from(least_singular_value(&product, rt)?.saturating_sub(lost)) << shift;
            Ok(singular > u128::from(diagonal) * u128::from(radius.ceil() as u64))
        },
    )
}

#[inline(always)]
fn inverse(triangle: &Triangle, rt: &Runtime) -> Result<Triangle> {
    let mut inverse = Triangle::new();
    for (index, coordinates) in triangle.iter().enumerate() {
        rt.tick(index * index / 8)?;
        let mut row = list![0.0; index + 1];
        row[index] = 1.0 / coordinates[index];
        for (earlier, coordinate) in inverse.iter().zip(coordinates) {
            sub_multiple(&mut row, earlier, coordinate / coordinates[index]);
        }
        inverse.push(row);
    }
    Ok(inverse)
}

/// Returns a lower bound, for rows of integers.
#[inline(always)]
fn least_singular_value(rows: &[List<f64>], rt: &Runtime) -> Result<u64> {
    let mut circles = List::new();
    for row in rows {
        rt.tick(circles.len() * row.len() / 8)?;
        // Below this, no partial sum of a product of two rows is rounded.
        let square = dot(row, row);
        if square > f64::from(2 * KEPT_BITS + 1).exp2() {
            return Ok(0);
        }
        let mut own = square as i64;
        for (earlier, circle) in rows.iter().zip(&mut circles) {
            let product = dot(row, earlier).abs() as i64;
            (own, *circle) = (own - product, *circle - product);
        }
        circles.push(own);
    }
    Ok(circles.into_iter().min().map_or(0, |least: i64| least.max(0).unsigned_abs().isqrt()))
}
