//! The Minkowski summands of a lattice polygon (Gao and Lauder, section 4.1).
//!
//! With n_i e_i the edges and each e_i primitive, the summands are the solutions of Σ k_i e_i = 0
//! with 0 <= k_i <= n_i. The problem is NP-complete. After the criteria, one of three methods is
//! taken by estimated cost: a search that needs no memory, lists of the sums that occur, and a table
//! of bits. The last two cut the boundary at its least and greatest vertex into two chains, all of
//! whose steps go forwards. A summand is then a point that both chains reach, and the two trivial
//! ones are the two ends.

mod bits;
mod lists;
mod search;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::polygon::cross;
use super::{Point, Polygon};
use crate::linalg;
use crate::ring::Integer;
use crate::runtime::{HashMap, Result, Runtime};

/// Only a table's refusal is worth waiting for, once a search would take more nanoseconds than this.
const MAX_SEARCH_COST: f64 = 1e12;
/// Past that, a count is still made by progressions if it takes no more nanoseconds than this.
const MAX_PROGRESSION_COST: f64 = 1e9;

/// An edge: `length` times a step, which is primitive unless the edge was [coarsened](Self::coarsen).
#[derive(Clone)]
pub struct Edge {
    pub length: Integer,
    pub step: Point,
}

impl Edge {
    /// Joins its steps into this many, which must divide their number. Summands then have only whole ones.
    pub fn coarsen(&mut self, length: Integer) {
        *self = Self { step: moved(&Point::default(), &self.length.div_floor(&length), &self.step), length };
    }
}

/// For each edge, the steps of it that a summand has.
pub type Multiples = Vec<Integer>;

/// The edges of a polygon, anticlockwise from its least vertex. A segment has two.
#[derive(Clone)]
pub struct EdgeSequence {
    pub edges: Vec<Edge>,
    /// How many of them go forwards in lexicographic order. Those come first.
    rising: usize,
}

/// `point + times * step`.
pub fn moved(point: &Point, times: &Integer, step: &Point) -> Point {
    [0, 1].map(|axis| &point[axis] + &(times * &step[axis]))
}

impl EdgeSequence {
    pub fn new(polygon: &Polygon) -> Self {
        let edge = |ends| {
            let vector = polygon.edge_vector(ends);
            let length = crate::ring::content(&vector);
            Edge { step: vector.map(|entry| entry.div_floor(&length)), length }
        };
        let edges: Vec<_> = polygon.edges().map(edge).collect();
        Self { rising: edges.iter().take_while(|edge| edge.step > Point::default()).count(), edges }
    }

    /// Returns the vertices of a summand, anticlockwise from its least, which is at the origin.
    pub fn vertices(&self, multiples: &[Integer]) -> Vec<Point> {
        let mut vertices = vec![Point::default()];
        for (edge, multiple) in self.edges.iter().zip(multiples).filter(|pair| !pair.1.is_zero()) {
            vertices.push(moved(&vertices[vertices.len() - 1], multiple, &edge.step));
        }
        vertices.truncate((vertices.len() - 1).max(1));
        vertices
    }

    /// Returns the summand that adds to this one to give the polygon.
    pub fn complement(&self, multiples: &[Integer]) -> Multiples {
        self.edges.iter().zip(multiples).map(|(edge, multiple)| &edge.length - multiple).collect()
    }

    fn lengths(&self) -> Multiples {
        self.edges.iter().map(|edge| edge.length.clone()).collect()
    }

    fn is_proper(&self, multiples: &[Integer]) -> bool {
        multiples.iter().any(|multiple| !multiple.is_zero()) && multiples != self.lengths()
    }

    /// Returns the lower and the upper boundary, each from the least vertex to the greatest.
    fn chains(&self) -> [Vec<Edge>; 2] {
        let reversed = |edge: &Edge| Edge {
            length: edge.length.clone(),
            step: edge.step.each_ref().map(|entry| -entry),
        };
        [self.edges[..self.rising].to_vec(), self.edges[self.rising..].iter().rev().map(reversed).collect()]
    }

    /// Returns the multiples of the edges, from those along the two chains.
    fn joined([mut lower, upper]: [Multiples; 2]) -> Multiples {
        lower.extend(upper.into_iter().rev());
        lower
    }

    /// Returns the polygon shrunk to `times` of its greatest number of equal parts.
    fn shrunk(&self, times: &Integer) -> Multiples {
        linalg::reduced(&self.lengths()).iter().map(|length| length * times).collect()
    }

    /// Returns the answer, where it needs no search. A segment and a triangle have only their own shrunken
    /// copies (Theorem 7), and two parallel edges give a segment.
    fn by_criteria(&self) -> Option<Option<Multiples>> {
        if crate::ring::content(&self.lengths()) > Integer::ONE {
            return Some(Some(self.shrunk(&Integer::ONE)));
        }
        if self.edges.len() <= 3 {
            return Some(None);
        }
        let [lower, upper] = self.chains();
        let lower: HashMap<_, _> = lower.iter().map(|edge| &edge.step).zip(0..).collect();
        let pair = upper
            .iter()
            .zip((0..self.edges.len()).rev())
            .find_map(|(edge, index)| Some([*lower.get(&edge.step)?, index]))?;
        Some(Some((0..self.edges.len()).map(|index| u32::from(pair.contains(&index)).into()).collect()))
    }

    /// Returns the nanoseconds of [`decompose`](Self::decompose) at worst.
    pub fn decision_cost(&self, rt: &Runtime) -> f64 {
        if self.by_criteria().is_some() {
            0.0
        } else {
            search::cost(self).min(lists::cost(self, rt)).min(bits::cost(self, rt))
        }
    }

    /// Returns a summand that is neither a point nor the whole, if there is one.
    pub fn decompose(&self, rt: &Runtime) -> Result<Option<Multiples>> {
        if let Some(answer) = self.by_criteria() {
            return Ok(answer);
        }
        if bits::cost(self, rt) < search::cost(self).min(lists::cost(self, rt)) {
            return bits::decompose(self, rt);
        }
        let mut summands = self.summands(rt)?;
        while let Some(multiples) = summands.next(rt)? {
            if self.is_proper(&multiples) {
                return Ok(Some(multiples));
            }
        }
        Ok(None)
    }

    /// Returns the nanoseconds of [`summands`](Self::summands), besides those for each that it lists.
    pub fn listing_cost(&self, rt: &Runtime) -> f64 {
        if self.edges.len() <= 3 { 0.0 } else { search::cost(self).min(lists::cost(self, rt)) }
    }

    fn prefers_search(&self, rt: &Runtime) -> bool {
        self.sides_of_parallelogram().is_some()
            || search::cost(self) <= (lists::cost(self, rt) / search::slowdown(self)).min(MAX_SEARCH_COST)
    }

    /// Returns the two sides of a parallelogram. Its summands take any part of each, so every try of a
    /// search finds one.
    fn sides_of_parallelogram(&self) -> Option<[&Integer; 2]> {
        let [a, b, c, d] = &self.edges[..] else { return None };
        (cross(&a.step, &c.step).is_zero() && cross(&b.step, &d.step).is_zero())
            .then_some([&a.length, &b.length])
    }

    /// Returns the number of summands, the trivial ones included.
    pub fn count(&self, rt: &Runtime) -> Result<Integer> {
        if self.edges.len() <= 3 {
            return Ok(&crate::ring::content(&self.lengths()) + &Integer::ONE);
        }
        if let Some([a, b]) = self.sides_of_parallelogram() {
            return Ok(&(a + &Integer::ONE) * &(b + &Integer::ONE));
        }
        let prefers_search = self.prefers_search(rt);
        let (third, cost) = search::third(self);
        if cost
            < if prefers_search {
                search::cost(self)
            } else {
                lists::cost(self, rt).min(MAX_PROGRESSION_COST)
            }
        {
            return search::Search::new(self).count_by_progressions(third, rt);
        }
        if !prefers_search {
            return lists::count(self, rt);
        }
        let mut search = search::Search::new(self);
        let mut count = 0u64;
        while search.next(rt)?.is_some() {
            count += 1;
        }
        Ok(count.into())
    }

    /// Every summand, starting with the point.
    pub fn summands(&self, rt: &Runtime) -> Result<Summands> {
        Ok(match self.edges.len() {
            ..=3 => Summands::Shrunk(Arc::new(self.clone()), Integer::ZERO),
            _ if self.prefers_search(rt) => Summands::Search(search::Search::new(self)),
            _ => Summands::Lists(lists::Paths::new(self, rt)?),
        })
    }
}

/// A place among the summands. Clones share their tables.
#[derive(Clone)]
pub enum Summands {
    Shrunk(Arc<EdgeSequence>, Integer),
    Search(search::Search),
    Lists(lists::Paths),
}

impl Summands {
    pub fn next(&mut self, rt: &Runtime) -> Result<Option<Multiples>> {
        match self {
            Self::Shrunk(sequence, times) => {
                let times = std::mem::replace(times, &*times + &Integer::ONE);
                Ok((times <= crate::ring::content(&sequence.lengths())).then(|| sequence.shrunk(&times)))
            }
            Self::Search(search) => search.next(rt),
            Self::Lists(paths) => paths.next(rt),
        }
    }
}
