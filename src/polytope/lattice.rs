//! The lattice points of a polytope, a line at a time.
//!
//! In a basis of its own affine lattice a polytope is full-dimensional. Given the first coordinates
//! of a point, the next ranges between facets of the projection to those and itself.

use super::facets::{Facet, facets};
use super::hull::vertices_of;
use super::{Hull, Points, Polygon};
use crate::linalg::{self, Vector, dot};
use crate::ring::Integer;
use crate::runtime::{Error, Result, Runtime, sort_compactly};

/// Counting goes through the lines one by one, so more of them than 2^this are refused.
const MAX_LINE_BITS: u64 = 36;
/// The work of making one coordinate of a point.
const STEP_WORK: usize = 16;

pub struct Lattice {
    origin: Vector,
    /// The basis is in echelon form, so that coordinates and points have the same lexicographic order.
    basis: Vec<Vector>,
    /// The vertices, in that basis.
    vertices: Vec<Vector>,
    /// For each coordinate, the facets that bound it.
    levels: Vec<Vec<Facet>>,
}

/// A place in the lexicographic order of the points: each coordinate, and the last value of its
/// range. It is empty before the first point.
#[derive(Clone, Default)]
pub struct Sweep {
    values: Vector,
    ends: Vector,
    begun: bool,
}

impl Lattice {
    pub fn new(hull: &Hull, rt: &Runtime) -> Result<Self> {
        Self::chart(hull, rt)?.with_levels(rt)
    }

    /// Returns the coordinates alone, without the facets that a sweep needs.
    fn chart(hull: &Hull, rt: &Runtime) -> Result<Self> {
        let origin = hull.vertices[0].clone();
        let basis = linalg::integer_kernel(&hull.equations, hull.ambient(), rt)?;
        let coordinates = |vertex: &Vector| {
            rt.tick(basis.len() * linalg::work(vertex))?;
            let mut rest = linalg::difference(vertex, &origin);
            let coordinate = |row: &Vector| {
                let pivot = row.iter().position(|entry| !entry.is_zero()).expect("a basis has no zero row");
                let value = rest[pivot].div_floor(&row[pivot]);
                rest = linalg::combination(&Integer::ONE, &rest, &-&value, row);
                value
            };
            Ok(basis.iter().map(coordinate).collect())
        };
        let vertices: Vec<Vector> = hull.vertices.iter().map(coordinates).collect::<Result<_>>()?;
        Ok(Self { origin, basis, vertices, levels: Vec::new() })
    }

    fn with_levels(self, rt: &Runtime) -> Result<Self> {
        let Self { origin, basis, vertices, .. } = self;
        let mut levels = Vec::new();
        let mut projection = vertices.clone();
        for length in (1..=basis.len()).rev() {
            if length < basis.len() {
                projection.iter_mut().for_each(|vertex| vertex.truncate(length));
                projection = vertices_of(&Points::collect(length, &projection, rt)?, rt)?;
            }
            levels.push(
                facets(&projection, rt)?
                    .into_iter()
                    .filter(|facet| !facet.normal[length - 1].is_zero())
                    .collect(),
            );
        }
        levels.reverse();
        Ok(Self { origin, basis, vertices, levels })
    }

    /// Counts the points. Their order does not matter, so the lines run along the widest coordinate.
    pub fn count(hull: &Hull, rt: &Runtime) -> Result<Integer> {
        let chart = Self::chart(hull, rt)?;
        let width = |axis: usize| {
            let values = || chart.vertices.iter().map(|vertex| &vertex[axis]);
            values().max().zip(values().min()).map(|(high, low)| high - low)
        };
        let mut axes: Vec<_> = (0..chart.basis.len()).collect();
        sort_compactly(&mut axes, |&axis| width(axis));
        let reorder = |vertex: &Vector| axes.iter().map(|&axis| vertex[axis].clone()).collect();
        let vertices = chart.vertices.iter().map(reorder).collect();
        let basis = axes.iter().map(|&axis| chart.basis[axis].clone()).collect();
        Self { basis, vertices, ..chart }.with_levels(rt)?.count_lines(rt)
    }

    fn count_lines(&self, rt: &Runtime) -> Result<Integer> {
        let in_plane = Polygon::of_rows(&self.vertices, rt)?.lattice_point_count();
        let Some(depth) = self.basis.len().checked_sub(1).filter(|&depth| depth >= 2) else {
            return Ok(in_plane);
        };
        if in_plane.bits() > MAX_LINE_BITS {
            return Err(Error::too_large(format!(
                "counting lattice points is limited to 2^{MAX_LINE_BITS} lines of them"
            )));
        }
        let mut sweep = Sweep::default();
        let mut count = Integer::ZERO;
        while self.advance(&mut sweep, depth, rt)? {
            rt.report(
                "counting lattice points",
                sweep.values[0].to_f64() as usize,
                (sweep.ends[0].to_f64() + 1.0) as usize,
            );
            let (first, last) = self.range(&sweep.values, rt)?;
            count = &count + &(&(&last - &first) + &Integer::ONE).max(Integer::ZERO);
        }
        Ok(count)
    }

    /// Returns the next point.
    pub fn next(&self, sweep: &mut Sweep, rt: &Runtime) -> Result<Option<Vector>> {
        rt.tick(STEP_WORK * (self.basis.len() + 1) * (linalg::work(&self.origin) + 1))?;
        let found = self.advance(sweep, self.basis.len(), rt)?;
        let add = |point: Vector, (value, row): (&Integer, &Vector)| {
            linalg::combination(&Integer::ONE, &point, value, row)
        };
        Ok(found.then(|| sweep.values.iter().zip(&self.basis).fold(self.origin.clone(), add)))
    }

    /// Moves to the next point of the projection to `depth` coordinates, if there is one.
    fn advance(&self, sweep: &mut Sweep, depth: usize, rt: &Runtime) -> Result<bool> {
        let Sweep { values, ends, begun } = sweep;
        let mut stuck = std::mem::replace(begun, true);
        loop {
            if stuck {
                while values.pop_if(|value| Some(&*value) >= ends.last()).is_some() {
                    ends.pop();
                }
                let Some(value) = values.last_mut() else { return Ok(false) };
                *value = &*value + &Integer::ONE;
            }
            if values.len() == depth {
                return Ok(true);
            }
            let (first, last) = self.range(values, rt)?;
            stuck = first > last;
            if !stuck {
                values.push(first);
                ends.push(last);
            }
        }
    }

    /// Returns the first and the last value of the coordinate after these.
    fn range(&self, prefix: &[Integer], rt: &Runtime) -> Result<(Integer, Integer)> {
        let facets = &self.levels[prefix.len()];
        let mut first = None;
        let mut last = None::<Integer>;
        for Facet { normal, offset, .. } in facets {
            rt.tick(linalg::work(normal))?;
            let room = offset - &dot(prefix, normal);
            let slope = &normal[prefix.len()];
            let bound = room.div_floor(&slope.abs());
            if slope.is_negative() {
                first = first.max(Some(-&bound));
            } else if last.as_ref().is_none_or(|last| bound < *last) {
                last = Some(bound);
            }
        }
        Ok(first.zip(last).expect("a polytope is bounded"))
    }
}
