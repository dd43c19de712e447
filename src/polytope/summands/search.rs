//! Tries every multiple of all edges but two, and solves for those. The cost does not depend on the
//! coordinates, nor on the lengths of the two longest edges.

use std::sync::Arc;

use super::{Edge, EdgeSequence, Multiples, cross, moved};
use crate::polytope::Point;
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};

/// The nanoseconds of one try.
const TRY_COST: f64 = 15.0;

/// Returns the longest edge, and the longest that is not parallel to it.
fn solved(edges: &[Edge]) -> [usize; 2] {
    let longest = |allowed: &dyn Fn(&Edge) -> bool| {
        (0..edges.len())
            .filter(|&i| allowed(&edges[i]))
            .max_by_key(|&i| &edges[i].length)
            .expect("a polygon has edges in two directions")
    };
    let first = longest(&|_| true);
    [first, longest(&|edge| !cross(&edge.step, &edges[first].step).is_zero())]
}

/// Returns the longest edge beside the solved pair, and the nanoseconds of
/// [counting by its progressions](Search::count_by_progressions).
pub fn third(sequence: &EdgeSequence) -> (usize, f64) {
    /// A progression takes as long as this many tries.
    const TRIES_PER_PROGRESSION: f64 = 20.0;
    let EdgeSequence { edges, .. } = sequence;
    let pair = solved(edges);
    let others = || (0..edges.len()).filter(|index| !pair.contains(index));
    let third = others().max_by_key(|&index| &edges[index].length).expect("a polygon has three edges");
    let tries: f64 =
        others().filter(|&index| index != third).map(|index| edges[index].length.to_f64() + 1.0).product();
    (third, TRY_COST * TRIES_PER_PROGRESSION * tries)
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

/// A search through the summands of a polygon that is not a segment.
#[derive(Clone)]
pub struct Search {
    /// The edges, with each step in the basis of the solved pair, times the determinant and negated.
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
        while let Some(multiples) = &self.multiples {
            let Self { edges, pair, determinant, needed, .. } = &*self;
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
            self.advance(None);
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// Moves to the next try. The edge that is `held` keeps its multiple.
    #[inline]
    fn advance(&mut self, held: Option<usize>) {
        let Self { edges, pair, needed, multiples: Some(multiples), .. } = self else { return };
        let is_free = |index: usize| !pair.contains(&index) && Some(index) != held;
        let mut free = edges.iter().zip(multiples).enumerate().filter(|entry| is_free(entry.0));
        let advanced = free.any(|(_, (edge, multiple))| {
            let change = if *multiple < edge.length { Integer::ONE } else { -&edge.length };
            (*multiple, *needed) = (&*multiple + &change, moved(needed, &change, &edge.step));
            change.is_one()
        });
        if !advanced {
            self.multiples = None;
        }
    }

    /// Counts the summands without trying the multiples of the [`third`] edge one by one.
    pub fn count_by_progressions(mut self, third: usize, rt: &Runtime) -> Result<Integer> {
        let mut count = Integer::ZERO;
        while self.multiples.is_some() {
            rt.tick(32 + self.determinant.bits() as usize)?;
            count = &count + &self.progression(&self.edges[third]).unwrap_or(Integer::ZERO);
            self.advance(Some(third));
        }
        Ok(count)
    }

    /// Counts the multiples of `edge` that complete the current try, or returns nothing if there are none.
    /// Each edge of the solved pair confines them to an interval and a class of residues.
    fn progression(&self, edge: &Edge) -> Option<Integer> {
        let sign = Integer::from(if self.determinant.is_negative() { -1 } else { 1 });
        let determinant = self.determinant.abs();
        let [mut first, mut last] = [Integer::ZERO, edge.length.clone()];
        let [mut residue, mut period] = [Integer::ZERO, Integer::ONE];
        for side in 0..2 {
            // For the multiple t, start + t slope must be a multiple of the determinant in 0..=end.
            let [start, slope] = [&self.needed[side], &edge.step[side]].map(|entry| entry * &sign);
            let end = &determinant * &self.edges[self.pair[side]].length;
            let room = &end - &start;
            let (below, above) = if slope.is_negative() { (&room, &start) } else { (&start, &room) };
            if !slope.is_zero() {
                first = first.max(-&below.div_floor(&slope.abs()));
                last = last.min(above.div_floor(&slope.abs()));
            } else if below.is_negative() || above.is_negative() {
                return None;
            }

            let stride = &period * &slope;
            let common = stride.gcd(&determinant);
            let gap = (-&(&start + &(&residue * &slope))).divide(&common)?;
            let modulus = determinant.div_floor(&common);
            if !modulus.is_one() {
                let steps = (&gap * &stride.div_floor(&common).inverse_mod(&modulus)).mod_floor(&modulus);
                residue = &residue + &(&period * &steps);
                period = &period * &modulus;
            }
        }
        let up_to = |bound: &Integer| (bound - &residue).div_floor(&period);
        (first <= last).then(|| &up_to(&last) - &up_to(&(&first - &Integer::ONE)))
    }
}
