//! Niederreiter's system over GF(2), read from the exponents.

use crate::linalg::sparse::{Fill, null_space};
use crate::runtime::{List, Result, Runtime};

/// Returns a basis of the h with (f h)' = h^2, for the f with these ascending exponents. Row j says that h_j
/// is the sum of h_(2j + 1 - e) over those. `budget` is that of [`null_space`].
pub fn solve(exponents: &[usize], budget: f64, rt: &Runtime) -> Result<(Option<List<List<u64>>>, Fill)> {
    let degree = exponents[exponents.len() - 1];
    let row = |j: usize| {
        let columns = exponents.iter().rev().filter_map(|&e| (2 * j + 1).checked_sub(e));
        let mut row: List<_> = columns.take_while(|&k| k < degree).map(|k| k as u32).collect();
        match row.binary_search(&(j as u32)) {
            Ok(place) => drop(row.remove(place)),
            Err(place) => row.insert(place, j as u32),
        }
        row
    };
    null_space(degree, 1 + exponents.len().div_ceil(2), row, budget, rt)
}
