//! The polytope method in two variables (chapters 6 and 7 of Abu Salem's thesis).
//!
//! The polygon of a factor is a summand, and on each edge the factor is a divisor of the edge's
//! polynomial. A choice of such divisors along a dominating set of edges, each prime to its cofactor,
//! extends to at most one factor. A summand is refuted when it has a dominating set whose choices are
//! all coprime and all fail, or when an image in one variable has no factor of its width.
//!
//! Every step is given a budget, and the budgets grow until the dense method would be the cheaper.

mod edges;
mod lift;
pub mod projected;
mod widths;

use std::cmp::Ordering;

use edges::Side;

use super::Factoring;
use crate::linalg;
use crate::mpoly::{Poly, PolyOver};
use crate::polytope::summands::{EdgeSequence, Multiples};
use crate::polytope::{Point, Polygon, cross, in_plane};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, Charge, List, Result, Runtime, sort_compactly, sort_compactly_by};

/// The nanoseconds of one term in a lifting, and of one edge in the listing of a summand.
const TERM_COST: f64 = 250.0;
const EDGE_COST: f64 = 200.0;
/// Once this many summands are listed, the edges are factored to sift the rest.
const UNSIFTED_SUMMANDS: usize = 1 << 12;
const MAX_SUMMANDS: usize = 1 << 16;
/// Each round has this many times the budget of the one before.
const GROWTH: f64 = 8.0;
/// Candidates are shared out this many at a time.
const BATCH: usize = 32;

pub enum Verdict<E> {
    Irreducible,
    Split([Poly<E>; 2]),
    Undecided,
}

/// A polynomial, and the boundary of its polygon anticlockwise.
struct Boundary<'a, E> {
    poly: &'a Poly<E>,
    points: Buffer<Point>,
    sides: List<Side<E>>,
    /// The listed summands count towards the budget through this.
    summand_storage: Charge,
}

/// The edges that face one direction, from left to right.
struct Dominating {
    direction: Point,
    sides: List<usize>,
}

/// Decides within about `limit` nanoseconds, if it can. The polynomial is primitive, and has no
/// monomial factor.
pub fn split<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    limit: f64,
    rt: &Runtime,
) -> Result<Verdict<R::Elem>> {
    split_coarsely(ring, poly, &|_| None, limit, rt)
}

/// Looks only for factors that cut an edge of two terms into whole ones of the `steps` between its ends.
fn split_coarsely<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    steps: &dyn Fn([&Point; 2]) -> Option<Integer>,
    limit: f64,
    rt: &Runtime,
) -> Result<Verdict<R::Elem>> {
    let points = Buffer::collect((0..poly.len()).map(|term| in_plane(&poly.exponents(term))), rt)?;
    let polygon = Polygon::hull(points.iter().cloned(), rt)?;
    let sequence = EdgeSequence::new(&polygon);
    if sequence.edges.len() < 3 {
        return Ok(Verdict::Undecided);
    }
    let side =
        |index: usize| Side::new(poly, &points, &polygon.vertices()[index], &sequence.edges[index], rt);
    let mut coarse = sequence.clone();
    for ((from, to), edge) in polygon.edges().zip(&mut coarse.edges).filter(|pair| !pair.1.length.is_one()) {
        if let Some(steps) = steps([from, to].map(|end| &polygon.vertices()[end]))
            && side(from)?.terms.len() == 2
        {
            edge.coarsen(steps);
        }
    }
    if coarse.decision_cost(rt) > limit {
        return Ok(Verdict::Undecided);
    }
    if coarse.decompose(rt)?.is_none() {
        return Ok(Verdict::Irreducible);
    }
    let sides = (0..sequence.edges.len()).map(side).collect::<Result<_>>()?;
    let mut boundary = Boundary { poly, sides, points, summand_storage: Charge::default() };
    let Some(mut open) = boundary.summands(ring, &coarse, limit, rt)? else {
        return Ok(Verdict::Undecided);
    };
    let sets = dominating_sets(&sequence, rt)?;
    let mut images = widths::CurveImages::default();
    let mut budget = limit.min(GROWTH * TERM_COST * (poly.len() * open.len()) as f64);
    loop {
        let mut is_starved = boundary.sift(ring, &mut open, budget, rt)?;
        for rank in 0..sets.len() {
            // Later sets seldom decide what the best did not, so together they get only a few budgets.
            match boundary.try_sets(ring, &mut open, &sets, rank, budget / (rank + 1) as f64, rt)? {
                (Some(halves), _) => return Ok(Verdict::Split(halves)),
                (None, ran_out) => is_starved |= ran_out,
            }
        }
        is_starved |= images.sift(ring, &boundary, &mut open, budget, rt)?;
        if open.is_empty() {
            return Ok(Verdict::Irreducible);
        }
        if !is_starved || budget >= limit {
            return Ok(Verdict::Undecided);
        }
        budget = limit.min(GROWTH * budget);
    }
}

/// Returns the irredundant dominating sets: one for each direction between two neighbours among the edges
/// and their opposites.
fn dominating_sets(sequence: &EdgeSequence, rt: &Runtime) -> Result<List<Dominating>> {
    let count = sequence.edges.len();
    let zero = Integer::ZERO;
    let mut steps: List<_> = sequence
        .edges
        .iter()
        .flat_map(|edge| [edge.step.clone(), edge.step.each_ref().map(|e| -e)])
        .collect();
    let by_angle = |a: &Point, b: &Point| -> Ordering {
        (*a < Point::default()).cmp(&(*b < Point::default())).then_with(|| zero.cmp(&cross(a, b)))
    };
    sort_compactly_by(&mut steps, by_angle);
    steps.dedup();
    let set = |index: usize| {
        let direction =
            in_plane(&linalg::reduced(&linalg::sum(&steps[index], &steps[(index + 1) % steps.len()])));
        let faces = |side: &usize| cross(&sequence.edges[side % count].step, &direction) > zero;
        let first = (count..2 * count)
            .find(|side| faces(side) && !faces(&(side - 1)))
            .expect("some edges face a direction, and not all");
        Dominating { sides: (first..).take_while(faces).map(|side| side % count).collect(), direction }
    };
    rt.gather(8 * count, (0..steps.len()).map(set))
}

impl<E: Element> Boundary<'_, E> {
    /// Lists one of each pair of proper summands that the edges may allow, unless there are too many. Edges
    /// of `sequence` may be coarse.
    fn summands<R: Factoring<Elem = E>>(
        &mut self,
        ring: &R,
        sequence: &EdgeSequence,
        limit: f64,
        rt: &Runtime,
    ) -> Result<Option<List<Multiples>>> {
        if sequence.listing_cost(rt) > limit {
            return Ok(None);
        }
        let mut all = sequence.summands(rt)?;
        let mut open = List::new();
        let mut spent = 0.0;
        let mut is_sifted = false;
        while let Some(mut summand) = all.next(rt)? {
            rt.tick(16 * summand.len())?;
            spent += EDGE_COST * summand.len() as f64;
            let is_first =
                summand.iter().any(|steps| !steps.is_zero()) && summand <= sequence.complement(&summand);
            for ((steps, edge), side) in summand.iter_mut().zip(&sequence.edges).zip(&self.sides) {
                *steps = &*steps * &side.length.div_floor(&edge.length);
            }
            if is_first && self.allows(&summand) {
                self.summand_storage.add(size_of_val(&summand[..]), rt)?;
                open.push(summand);
            }
            if open.len() == UNSIFTED_SUMMANDS && !std::mem::replace(&mut is_sifted, true) {
                self.sift(ring, &mut open, limit, rt)?;
            }
            if spent > limit || open.len() > MAX_SUMMANDS {
                return Ok(None);
            }
        }
        Ok(Some(open))
    }

    fn allows(&self, summand: &Multiples) -> bool {
        self.sides
            .iter()
            .zip(summand)
            .all(|(side, steps)| side.choices(steps).is_none_or(|choices| choices.all > 0))
    }

    /// Factors the edges that a summand cuts, and drops the summands that they have no divisors for.
    /// Returns true if some edge is past the budget.
    fn sift<R: Factoring<Elem = E>>(
        &mut self,
        ring: &R,
        open: &mut List<Multiples>,
        budget: f64,
        rt: &Runtime,
    ) -> Result<bool> {
        let (mut order, mut is_starved): (List<_>, _) = ((0..self.sides.len()).collect(), false);
        sort_compactly(&mut order, |&index| self.sides[index].length.clone());
        for index in order {
            rt.tick(open.len() * self.sides.len())?;
            if open.iter().any(|summand| self.sides[index].choices(&summand[index]).is_none()) {
                is_starved |= !self.sides[index].factor(ring, budget, rt)?;
                open.retain(|summand| self.allows(summand));
            }
        }
        Ok(is_starved)
    }

    /// Returns the dominating set of this rank by the number of a summand's coprime choices, with that
    /// number, and whether there are no others. Sets with others are the last resort.
    fn plan<'s>(
        &self,
        summand: &Multiples,
        sets: &'s [Dominating],
        rank: usize,
    ) -> Option<(bool, u64, &'s Dominating)> {
        let count = |set: &'s Dominating| {
            set.sides.iter().try_fold((true, 1u64, set), |(is_complete, count, set), &side| {
                let choices = self.sides[side].choices(&summand[side])?;
                Some((
                    is_complete && choices.all == choices.coprime,
                    count.saturating_mul(choices.coprime),
                    set,
                ))
            })
        };
        let mut plans: List<_> = sets.iter().filter_map(count).filter(|plan| plan.1 > 0).collect();
        sort_compactly(&mut plans, |plan| (!plan.0, plan.1));
        plans.get(rank).filter(|plan| plan.0 == plans[0].0).copied()
    }

    /// Lifts every choice on each summand's set of this rank, and drops the summands that are refuted.
    /// It also tells whether the budget ran out somewhere.
    fn try_sets<R: Factoring<Elem = E>>(
        &self,
        ring: &R,
        open: &mut List<Multiples>,
        sets: &[Dominating],
        rank: usize,
        budget: f64,
        rt: &Runtime,
    ) -> Result<(Option<[Poly<E>; 2]>, bool)> {
        let least = TERM_COST * self.poly.len() as f64;
        let share = budget / open.len() as f64;
        let plans = rt.gather(
            8 * sets.len() * self.sides.len(),
            open.iter().map(|summand| self.plan(summand, sets, rank)),
        )?;
        let fits = |count: u64| 2.0 * least * count as f64 <= share;
        let mut is_starved = plans.iter().flatten().any(|plan| !fits(plan.1));
        let mut is_refuted: List<_> =
            plans.iter().map(|plan| plan.is_some_and(|plan| plan.0 && fits(plan.1))).collect();
        let feasible = plans
            .iter()
            .enumerate()
            .filter_map(|(index, plan)| Some((index, plan.filter(|plan| fits(plan.1))?)));
        let mut candidates = feasible
            .flat_map(|(index, (_, count, set))| (0..count).map(move |choice| (index, set, choice, count)));
        loop {
            let batch: List<_> = candidates.by_ref().take(if rt.threads() > 1 { BATCH } else { 1 }).collect();
            let Some(first) = batch.first() else { break };
            rt.report("lifting from the edges", first.0, open.len());
            let attempt = |job: usize, rt: &Runtime| {
                let (index, set, choice, count) = batch[job];
                lift::extend(ring, self, &open[index], set, choice, share / count as f64 / TERM_COST, rt)
            };
            for (outcome, job) in
                rt.map_costing(least * batch.len() as f64, batch.len(), attempt)?.into_iter().zip(&batch)
            {
                match outcome {
                    lift::Extended::Found(halves) => return Ok((Some(halves), false)),
                    lift::Extended::Failed(lift::Failure::Refuted) => {}
                    lift::Extended::Failed(lift::Failure::Starved) => {
                        (is_starved, is_refuted[job.0]) = (true, false)
                    }
                }
            }
        }
        drop(candidates);
        let mut is_refuted = is_refuted.into_iter();
        open.retain(|_| is_refuted.next() == Some(false));
        Ok((None, is_starved))
    }
}
