//! Exact linear algebra: over the integers here, and over fields and lattices below.

mod basis;
pub mod bits;
mod echelon;
pub mod lattice;
pub mod narrow;
pub mod sparse;

pub use basis::Basis;
pub use echelon::Echelon;

use std::hash::Hash;

use crate::ring::{Integer, Integers, Ring, SplitSum, content};
use crate::runtime::{HashMap, List, Result, Runtime};

pub type Vector = Vec<Integer>;

#[inline]
pub fn dot(a: &[Integer], b: &[Integer]) -> Integer {
    sum_of_products(a.iter().zip(b))
}

#[inline]
pub fn sum_of_products<'a>(pairs: impl Iterator<Item = (&'a Integer, &'a Integer)> + Clone) -> Integer {
    let add = |sum: i128, (a, b): (&Integer, &Integer)| {
        sum.checked_add(i128::from(a.small()?) * i128::from(b.small()?))
    };
    match pairs.clone().try_fold(0, add) {
        Some(sum) => i64::try_from(sum).map_or_else(|_| sum.into(), Integer::from),
        None => {
            let mut sum = SplitSum::default();
            pairs.for_each(|(a, b)| Integers.add_product(&mut sum, a, b));
            Integers.take(&mut sum).unwrap_or_default()
        }
    }
}

/// Returns the work of a product with this vector, for [`Runtime::tick`].
pub fn work(vector: &[Integer]) -> usize {
    vector.len() * vector.iter().map(|entry| Integers.work(entry)).max().unwrap_or(0)
}

pub fn sum(a: &[Integer], b: &[Integer]) -> Vector {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

pub fn difference(a: &[Integer], b: &[Integer]) -> Vector {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

/// `s * a + t * b`.
pub fn combination(s: &Integer, a: &[Integer], t: &Integer, b: &[Integer]) -> Vector {
    a.iter().zip(b).map(|(a, b)| &(s * a) + &(t * b)).collect()
}

/// Returns a nonzero vector over its content.
pub fn reduced(vector: &[Integer]) -> Vector {
    let content = content(vector);
    vector.iter().map(|entry| entry.div_floor(&content)).collect()
}

/// Returns the shortest lattice vector parallel to a nonzero `vector` whose last nonzero entry is positive.
pub fn primitive(vector: &[Integer]) -> Vector {
    let backwards = vector.iter().rfind(|entry| !entry.is_zero()).is_some_and(Integer::is_negative);
    reduced(vector).iter().map(|entry| if backwards { -entry } else { entry.clone() }).collect()
}

/// Returns a basis, in echelon form with positive pivots, of the integer vectors of this length that are
/// orthogonal to all `equations`.
pub fn integer_kernel(equations: &[Vector], length: usize, rt: &Runtime) -> Result<Vec<Vector>> {
    let _rows = rt.hold(size_of::<Integer>() * length.saturating_mul(2 * length + equations.len()))?;
    let row = |i: usize| {
        equations
            .iter()
            .map(|equation| equation[i].clone())
            .chain((0..length).map(|j| u32::from(i == j).into()))
            .collect()
    };
    let (mut pending, mut kernel): (Vec<Vector>, _) = ((0..length).map(row).collect(), Vec::new());
    // Euclid's algorithm on each column in turn leaves one row that is not zero there.
    for column in 0..equations.len() + length {
        let (mut active, idle): (Vec<_>, Vec<_>) =
            pending.into_iter().partition(|row| !row[column].is_zero());
        pending = idle;
        let Some(mut pivot) = active.pop() else { continue };
        for mut other in active {
            while !other[column].is_zero() {
                rt.tick(work(&pivot))?;
                let rest =
                    combination(&Integer::ONE, &pivot, &-&pivot[column].div_floor(&other[column]), &other);
                pivot = std::mem::replace(&mut other, rest);
            }
            pending.push(other);
        }
        if column >= equations.len() {
            let sign = Integers.unit_part(&pivot[column]);
            kernel.push(pivot[equations.len()..].iter().map(|entry| entry * &sign).collect());
        }
    }
    Ok(kernel)
}

/// Returns the classes of the first `count` columns that have the same `key` in every row.
pub fn equal_columns<T, K: Eq + Hash>(
    rows: &[List<T>],
    count: usize,
    key: impl Fn(&T) -> K,
    rt: &Runtime,
) -> Result<List<List<usize>>> {
    let mut classes = List::<List<usize>>::new();
    let mut index = HashMap::default();
    for column in 0..count {
        rt.tick(rows.len())?;
        let class = *index
            .entry(rows.iter().map(|row| key(&row[column])).collect::<List<_>>())
            .or_insert(classes.len());
        classes.resize(classes.len().max(class + 1), List::new());
        classes[class].push(column);
    }
    Ok(classes)
}
