//! Lattice reduction by the algorithm of Lenstra, Lenstra and Lovász (LLL), in floating point.
//!
//! The basis is exact: its entries are integers that doubles hold. Only the triangular factor that
//! steers the reduction is approximate, and a vector is dropped only with an exact certificate.

mod certify;
mod recognise;

pub use recognise::Recogniser;

use super::Vector;
use crate::ring::Integer;
use crate::runtime::simd::vectorised;
use crate::runtime::{List, Result, Runtime};

/// Doubles hold every integer up to this size.
pub const MAX_ENTRY: f64 = (1u64 << 53) as f64;
/// Lovász's condition.
const DELTA: f64 = 0.9;
/// A vector is shortened by another where its coefficient is past this.
const ETA: f64 = 0.55;
/// A reduction whose conclusion cannot be certified starts afresh this many times.
const MAX_PASSES: usize = 3;

/// Independent integer vectors of one length.
pub struct Lattice {
    pub rows: List<List<f64>>,
}

/// Row i has the coordinates of vector i along the first i + 1 orthonormal vectors.
type Triangle = List<List<f64>>;

impl Lattice {
    /// Reduces the basis, and drops last vectors that no vector within `radius` of the origin needs.
    /// Returns false if doubles were not precise enough, which leaves a basis of the same lattice.
    pub fn shrink(&mut self, radius: f64, rt: &Runtime) -> Result<bool> {
        /// A certificate proves a little less than the truth.
        const MARGIN: f64 = 1.05;
        for _ in 0..MAX_PASSES {
            let reduction = vectorised(
                #[inline(always)]
                || self.lll(rt),
            );
            let Some(triangle) = reduction? else { return Ok(false) };
            let is_needed = |index: &usize| triangle[*index][*index].abs() <= MARGIN * radius;
            let needed = (0..triangle.len()).rfind(is_needed).map_or(0, |last| last + 1);
            if needed == triangle.len() || certify::are_far(&self.rows, &triangle, needed, radius, rt)? {
                self.rows.truncate(needed);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Runs the modified Gram-Schmidt process.
    #[inline(always)]
    fn triangle(&self, rt: &Runtime) -> Result<Triangle> {
        let mut triangle = Triangle::new();
        let mut orthonormal = List::<List<f64>>::new();
        for row in &self.rows {
            rt.tick((orthonormal.len() / 8 + 1) * row.len())?;
            let mut rest = row.clone();
            let mut coordinates = List::with_capacity(self.rows.len());
            for unit in &orthonormal {
                coordinates.push(dot(&rest, unit));
                sub_multiple(&mut rest, unit, coordinates[coordinates.len() - 1]);
            }
            let norm = dot(&rest, &rest).sqrt();
            rest.iter_mut().for_each(|entry| *entry /= norm);
            coordinates.push(norm);
            coordinates.resize(self.rows.len(), 0.0);
            triangle.push(coordinates);
            orthonormal.push(rest);
        }
        Ok(triangle)
    }

    /// Runs one LLL reduction, with the triangle kept up to date by rotations.
    #[inline(always)]
    fn lll(&mut self, rt: &Runtime) -> Result<Option<Triangle>> {
        let mut triangle = self.triangle(rt)?;
        let count = self.rows.len();
        let mut bounds: List<_> = self.rows.iter().map(|row| largest(row)).collect();
        let mut k = 1;
        while k < count {
            rt.tick(count)?;
            for j in (0..k).rev() {
                let coordinate = triangle[k][j];
                let norm = triangle[j][j];
                if coordinate.abs() <= ETA * norm.abs() {
                    continue;
                }
                let times = (coordinate / norm).round_ties_even();
                let fits = |bounds: &[f64]| bounds[k] + times.abs() * bounds[j] < MAX_ENTRY;
                if !fits(&bounds) {
                    (bounds[k], bounds[j]) = (largest(&self.rows[k]), largest(&self.rows[j]));
                    if !fits(&bounds) {
                        return Ok(None);
                    }
                }
                bounds[k] += times.abs() * bounds[j];
                let (earlier, later) = self.rows.split_at_mut(k);
                sub_multiple(&mut later[0], &earlier[j], times);
                let (earlier, later) = triangle.split_at_mut(k);
                sub_multiple(&mut later[0][..=j], &earlier[j], times);
                rt.tick(count / 8)?;
            }
            bounds[k] = largest(&self.rows[k]);
            // The vector stays size-reduced as it sinks.
            while k > 0
                && DELTA * triangle[k - 1][k - 1].powi(2)
                    > triangle[k][k - 1].powi(2) + triangle[k][k].powi(2)
            {
                self.rows.swap(k - 1, k);
                bounds.swap(k - 1, k);
                exchange(&mut triangle[k - 1..], k - 1);
                rt.tick(count / 4)?;
                k -= 1;
            }
            k += 1;
        }
        Ok(Some(triangle))
    }
}

/// `value / 2^start` towards zero, which must be below 2^53.
pub fn window(value: &Integer, start: i64) -> f64 {
    let size = match u64::try_from(start) {
        Ok(start) => value.bit_field(start, 53),
        Err(_) => value.bit_field(0, 53).unbounded_shl(-start as u32),
    } as f64;
    if value.is_negative() { -size } else { size }
}

/// Returns a unimodular matrix that shortens rounded vectors, which need not be independent. Its entries stay
/// too small for the rounding to matter.
pub fn reducing_change(
    vectors: impl ExactSizeIterator<Item = List<f64>>,
    rt: &Runtime,
) -> Result<Vec<Vector>> {
    let count = vectors.len();
    let unit = |index: usize| (0..count).map(move |other| f64::from(u8::from(other == index)));
    let rows = vectors.enumerate().map(|(index, vector)| unit(index).chain(vector).collect());
    let mut lattice = Lattice { rows: rows.collect() };
    lattice.shrink(f64::INFINITY, rt)?;
    Ok(lattice
        .rows
        .iter()
        .map(|row| row[..count].iter().map(|&entry| (entry as i64).into()).collect())
        .collect())
}

/// Swaps the first two rows, which start at `column`, and rotates them all back to a triangle.
#[inline(always)]
fn exchange(rows: &mut [List<f64>], column: usize) {
    rows.swap(0, 1);
    let [a, b] = [rows[0][column], rows[0][column + 1]];
    let norm = (a * a + b * b).sqrt();
    let cosine = a / norm;
    let sine = b / norm;
    for row in rows.iter_mut() {
        let [a, b] = [row[column], row[column + 1]];
        (row[column], row[column + 1]) = (cosine * a + sine * b, cosine * b - sine * a);
    }
    rows[0][column + 1] = 0.0;
}

/// Sums that are kept apart can share a vector instruction.
const LANES: usize = 16;

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, a_rest) = a.as_chunks::<LANES>();
    let (b, b_rest) = b.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        (0..LANES).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    let quarters: [f64; 4] = std::array::from_fn(|i| sums[i] + sums[i + 4] + sums[i + 8] + sums[i + 12]);
    quarters.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

#[inline(always)]
fn sub_multiple(target: &mut [f64], source: &[f64], times: f64) {
    target.iter_mut().zip(source).for_each(|(t, s)| *t -= times * s);
}

/// Returns the greatest size of an entry. The bits of doubles without a sign are in their order.
#[inline(always)]
fn largest(row: &[f64]) -> f64 {
    f64::from_bits(row.iter().fold(0, |most, entry| most.max(entry.abs().to_bits() as i64)) as u64)
}
