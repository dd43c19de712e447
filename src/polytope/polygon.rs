//! Convex hulls in the plane.

use std::cmp::Ordering;

use crate::linalg::Vector;
use crate::ring::{Integer, content};
use crate::runtime::{List, Result, Runtime};

/// A hull takes in this many points at a time, or as many as it has vertices.
const POINTS_PER_STEP: usize = 1 << 12;

pub type Point = [Integer; 2];

/// Returns the first two coordinates, with 0 for any that are missing.
pub fn in_plane(point: &[Integer]) -> Point {
    [0, 1].map(|axis| point.get(axis).cloned().unwrap_or_default())
}

#[inline]
pub fn cross(a: &Point, b: &Point) -> Integer {
    &(&a[0] * &b[1]) - &(&a[1] * &b[0])
}

/// Which way the path `a`, `b`, `c` turns: `Greater` is to the left.
#[inline]
pub fn turn(a: &Point, b: &Point, c: &Point) -> Ordering {
    let words = |point: &Point| point[0].small().zip(point[1].small());
    if let (Some(a), Some(b), Some(c)) = (words(a), words(b), words(c)) {
        let product = |x: i64, y: i64| i128::from(x) * i128::from(y);
        return product(b.0 - a.0, c.1 - a.1).cmp(&product(b.1 - a.1, c.0 - a.0));
    }
    (&(&b[0] - &a[0]) * &(&c[1] - &a[1])).cmp(&(&(&b[1] - &a[1]) * &(&c[0] - &a[0])))
}

/// A convex polygon, a segment, a point or nothing.
pub struct Polygon {
    /// Anticlockwise, from the least.
    vertices: List<Point>,
}

impl Polygon {
    pub fn hull(points: impl IntoIterator<Item = Point>, rt: &Runtime) -> Result<Self> {
        let mut points = points.into_iter().peekable();
        let mut vertices = List::new();
        while points.peek().is_some() {
            let step = POINTS_PER_STEP.max(vertices.len());
            vertices.extend(points.by_ref().take(step));
            rt.tick(8 * vertices.len())?;
            vertices = monotone_chain(vertices);
        }
        Ok(Self { vertices })
    }

    /// Returns the hull of these points [in the plane](in_plane).
    pub fn of_rows(rows: &[Vector], rt: &Runtime) -> Result<Self> {
        Self::hull(rows.iter().map(|row| in_plane(row)), rt)
    }

    pub fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    /// Returns the indices of the ends of each edge, anticlockwise. A segment has two edges.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.vertices.len();
        (0..count).map(move |from| (from, (from + 1) % count)).filter(|(from, to)| from != to)
    }

    pub fn edge_vector(&self, (from, to): (usize, usize)) -> Point {
        [0, 1].map(|axis| &self.vertices[to][axis] - &self.vertices[from][axis])
    }

    /// Counts by Pick's theorem, which also holds for a segment with its two edges, and for a point.
    pub fn lattice_point_count(&self) -> Integer {
        let twice = self.edges().fold(Integer::from(2), |sum, edge| {
            let a = &self.vertices[edge.0];
            let b = &self.vertices[edge.1];
            &(&sum + &content(&self.edge_vector(edge))) + &cross(a, b)
        });
        twice.div_floor(&2.into())
    }

    /// Tells whether the polygon has a centre of symmetry, which makes it a sum of segments.
    pub fn is_zonotope(&self) -> bool {
        let (first, second) = self.vertices.split_at(self.vertices.len() / 2);
        let centre = |i: usize| [0, 1].map(|axis| &first[i][axis] + &second[i][axis]);
        first.is_empty() || first.len() == second.len() && (1..first.len()).all(|i| centre(i) == centre(0))
    }
}

/// Of sorted points, a vertex is higher or lower than all before it, or all after it. Few others are,
/// and a comparison costs far less than a turn.
fn keep_records(points: &mut List<Point>) {
    fn mark<'a>(mut points: impl Iterator<Item = (&'a Point, &'a mut bool)>) {
        let Some(([_, first], is_record)) = points.next() else { return };
        let mut low = first;
        let mut high = first;
        *is_record = true;
        for ([_, y], is_record) in points {
            if y < low || y > high {
                (low, high, *is_record) = (low.min(y), high.max(y), true);
            }
        }
    }
    let mut is_record = vec![false; points.len()];
    mark(points.iter().zip(&mut is_record));
    mark(points.iter().zip(&mut is_record).rev());
    let mut is_record = is_record.into_iter();
    points.retain(|_| is_record.next() == Some(true));
}

/// Andrew's algorithm.
fn monotone_chain(mut points: List<Point>) -> List<Point> {
    points.sort_unstable();
    keep_records(&mut points);
    points.dedup();
    if points.len() <= 2 {
        return points;
    }
    let half = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: List<Point> = List::new();
        for point in points {
            while chain.last_chunk().is_some_and(|[a, b]| turn(a, b, point).is_le()) {
                chain.pop();
            }
            chain.push(point.clone());
        }
        chain.pop();
        chain
    };
    let mut vertices = half(&mut points.iter());
    vertices.extend(half(&mut points.iter().rev()));
    vertices
}
