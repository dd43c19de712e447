//! Tries every multiple of all edges but two, and solves for those. The cost does not depend on the
//! coordinates, nor on the lengths of the two longest edges.

use std::sync::Arc;

use super::{Edge, EdgeSequence, Multiples, cross, moved};
use crate::polytope::Point;
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};

/// The nanoseconds of one try.
const TRY_COST: f64 = 15.0;

/// The longest edge, and the longest that is not parallel to it.
fn solved(edges: &[Edge]) -> [usize; 2] {
    let longest = |allowed: &dyn Fn(&Edge) -> bool| {
        (0..edges.len()).filter(|&i| allowed(&edges[i])).max_by_key(|&i| &edges[i].length).unwrap_or(0)
    };
    let first = longest(&|_| true);
    [first, longest(&|edge| !cross(&edge.step, &edges[first].step).is_zero())]
}

pub fn cost(EdgeSequence { edges, .. }: &EdgeSequence) -> f64 {
    let pair = solved(edges);
    TRY_COST
        * (0..edges.len())
            .filter(|index| !pair.contains(index))
            .map(|index| edges[index].length.to_f64() + 1.0)
            .product::<f64>()
}

/// What multiplies the [`cost`] where products of coordinates do not fit a word.
pub fn slowdown(EdgeSequence { edges, .. }: &EdgeSequence) -> f64 {
    const WIDE_SLOWDOWN: f64 = 30.0;
    let [a, b] = solved(edges).map(|index| &edges[index].step);
    if cross(a, b).small().is_some() { 1.0 } else { WIDE_SLOWDOWN }
}

/// For a polygon that is not a segment.
#[derive(Clone)]
pub struct Search {
    /// With each step in the basis of the solved pair, times the determinant and negated.
    edges: Arc<[Edge]>,
    pair: [usize; 2],
    determinant: Integer,
    /// The next try, unless all are done.
    multiples: Option<Multiples>,
    /// The determinant times what the pair would have to be.
    needed: Point,
}

impl Search {
    pub fn new(EdgeSequence { edges, .. }: &EdgeSequence) -> Self {
        let pair = solved(edges);
        let [a, b] = pair.map(|index| &edges[index].step);
        let change = |edge: &Edge| Edge {
            length: edge.length.clone(),
            step: [cross(b, &edge.step), cross(&edge.step, a)],
        };
        let multiples = Some(vec![Integer::ZERO; edges.len()]);
        Self {
            edges: edges.iter().map(change).collect(),
            pair,
            determinant: cross(a, b),
            multiples,
            needed: Point::default(),
        }
    }

    pub fn next(&mut self, rt: &Runtime) -> Result<Option<Multiples>> {
        let Self { edges, pair, determinant, needed, .. } = self;
        while let Some(multiples) = &mut self.multiples {
            rt.tick(4 + determinant.bits() as usize / 16)?;
            let solve = |side: usize| {
                needed[side]
                    .divide(determinant)
                    .filter(|k| !k.is_negative() && *k <= edges[pair[side]].length)
            };
            let found = solve(0).and_then(|first| Some((first, solve(1)?))).map(|solution| {
                let mut found = multiples.clone();
                (found[pair[0]], found[pair[1]]) = solution;
                found
            });
            let mut free = edges.iter().zip(multiples).enumerate().filter(|(index, _)| !pair.contains(index));
            let advanced = free.any(|(_, (edge, multiple))| {
                let change = if *multiple < edge.length { Integer::ONE } else { -&edge.length };
                (*multiple, *needed) = (&*multiple + &change, moved(needed, &change, &edge.step));
                change.is_one()
            });
            if !advanced {
                self.multiples = None;
            }
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }
}
