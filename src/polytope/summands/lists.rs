//! Algorithm 17 on sorted lists of the points that are reached, each with its number of paths. A
//! list is no longer than the polygon has points, nor than its chain has choices.

use std::sync::Arc;

use super::{Edge, EdgeSequence, Multiples, cross, moved};
use crate::polytope::Point;
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, List, Result, Runtime};

/// The nanoseconds of one entry of a merge.
const ENTRY_COST: f64 = 12.0;
/// Besides the lists that are kept, this many of the longest are in use at once.
const WORKING_LISTS: f64 = 4.0;

type Reached = Buffer<(Point, Integer)>;

/// Returns the least and greatest height of the polygon. A summand at the same least vertex lies within it.
fn heights(sequence: &EdgeSequence) -> [Integer; 2] {
    let heights = || sequence.vertices(&sequence.lengths()).into_iter().map(|[_, y]| y);
    [heights().min(), heights().max()].map(|height| height.expect("a polygon has a vertex"))
}

/// Returns, for each edge of each chain, its length and a bound on the list after it.
fn bounds(sequence: &EdgeSequence) -> Vec<(f64, f64)> {
    let [low, high] = heights(sequence);
    let mut bounds = Vec::new();
    for chain in sequence.chains() {
        let mut end = Point::default();
        let mut choices = 1.0;
        let mut zonotope = 1.0;
        for Edge { length, step } in chain {
            let steps = length.to_f64();
            (choices, zonotope) =
                (choices * (steps + 1.0), zonotope + steps * (1.0 + cross(&end, &step).to_f64().abs()));
            end = moved(&end, &length, &step);
            bounds.push((
                steps,
                f64::min(choices, zonotope).min((end[0].to_f64() + 1.0) * ((&high - &low).to_f64() + 1.0)),
            ));
        }
    }
    bounds
}

fn afford(sequence: &EdgeSequence, keeps_all: bool, rt: &Runtime) -> Result<()> {
    let lengths = bounds(sequence).into_iter().map(|bound| bound.1);
    let (total, longest) =
        lengths.fold((0.0, 0.0), |(total, longest), length| (total + length, f64::max(longest, length)));
    rt.afford(
        ((if keeps_all { total } else { 0.0 } + WORKING_LISTS * longest)
            * size_of::<(Point, Integer)>() as f64) as usize,
    )
}

/// Returns the nanoseconds of building the lists, or infinity if they would not fit.
pub fn cost(sequence: &EdgeSequence, rt: &Runtime) -> f64 {
    let merged: f64 = bounds(sequence).iter().map(|(steps, length)| length * (2.0 + steps.log2())).sum();
    if afford(sequence, true, rt).is_ok() { ENTRY_COST * merged } else { f64::INFINITY }
}

/// `kept` merged with `shifted` moved by `offset`, as far as that stays within these heights.
fn merge(
    kept: &Reached,
    shifted: &Reached,
    offset: &Point,
    [low, high]: &[Integer; 2],
    rt: &Runtime,
) -> Result<Reached> {
    let mut merged = Reached::with_capacity(kept.len().max(shifted.len()), rt)?;
    let mut kept = kept.iter().peekable();
    for (point, paths) in shifted.iter() {
        rt.tick(2)?;
        let point = [0, 1].map(|axis| &point[axis] + &offset[axis]);
        if (low..=high).contains(&&point[1]) {
            while let Some(entry) = kept.next_if(|entry| entry.0 < point) {
                rt.tick(1)?;
                merged.push(entry.clone(), rt)?;
            }
            let paths = kept
                .next_if(|entry| entry.0 == point)
                .map_or_else(|| paths.clone(), |entry| &entry.1 + paths);
            merged.push((point, paths), rt)?;
        }
    }
    merged.append(Reached::collect(kept.cloned(), rt)?, rt)?;
    merged.shrink();
    Ok(merged)
}

/// Returns the list after one more edge. The number of multiples allowed follows the bits of their count:
/// it doubles, and then may grow by one.
fn extended(list: &Reached, edge: &Edge, heights: &[Integer; 2], rt: &Runtime) -> Result<Reached> {
    let wanted = &edge.length + &Integer::ONE;
    let mut allowed = Integer::ONE;
    let mut result = None;
    let limbs = wanted.to_limbs();
    for bit in (0..wanted.bits() as usize - 1).rev() {
        let current = result.as_ref().unwrap_or(list);
        let mut next = merge(current, current, &moved(&Point::default(), &allowed, &edge.step), heights, rt)?;
        allowed = &allowed + &allowed;
        if limbs[bit / 64] >> (bit % 64) & 1 == 1 {
            drop(result);
            (next, allowed) = (merge(list, &next, &edge.step, heights, rt)?, &allowed + &Integer::ONE);
        }
        result = Some(next);
    }
    Ok(result.expect("an edge has at least one step"))
}

/// Returns, for each chain, the lists from before its first edge to after its last, or only that one.
fn reach(sequence: &EdgeSequence, keeps_all: bool, rt: &Runtime) -> Result<List<Vec<Reached>>> {
    afford(sequence, keeps_all, rt)?;
    let chains = sequence.chains();
    let heights = heights(sequence);
    rt.map_costing(cost(sequence, rt), 2, |side, rt| {
        let mut lists = vec![Reached::collect([(Point::default(), Integer::ONE)], rt)?];
        for (index, edge) in chains[side].iter().enumerate() {
            rt.report("listing paths", index, chains[side].len());
            let next = extended(&lists[lists.len() - 1], edge, &heights, rt)?;
            lists.retain(|_| keeps_all);
            lists.push(next);
        }
        Ok(lists)
    })
}

fn paths_to<'a>(list: &'a Reached, point: &Point) -> Option<&'a Integer> {
    list.binary_search_by(|entry| entry.0.cmp(point)).ok().map(|index| &list[index].1)
}

pub fn count(sequence: &EdgeSequence, rt: &Runtime) -> Result<Integer> {
    let lists = reach(sequence, false, rt)?;
    lists[0][0].iter().try_fold(Integer::ZERO, |count, (point, paths)| {
        rt.tick(16)?;
        Ok(paths_to(&lists[1][0], point).map_or_else(|| count.clone(), |others| &count + &(paths * others)))
    })
}

/// Walks back from each point that both chains reach, along every pair of paths.
#[derive(Clone)]
pub struct Paths {
    chains: Arc<[Vec<Edge>; 2]>,
    lists: Arc<List<Vec<Reached>>>,
    /// The index of the next end in the lower chain's last list.
    next_end: usize,
    end: Point,
    /// The last summand, along each chain.
    current: Option<[Multiples; 2]>,
}

impl Paths {
    pub fn new(sequence: &EdgeSequence, rt: &Runtime) -> Result<Self> {
        let chains = Arc::new(sequence.chains());
        let lists = Arc::new(reach(sequence, true, rt)?);
        Ok(Self { chains, lists, next_end: 0, end: Point::default(), current: None })
    }

    pub fn next(&mut self, rt: &Runtime) -> Result<Option<Multiples>> {
        let mut found = None;
        if let Some([lower, upper]) = &self.current {
            found = match self.path(1, Some(upper), rt)? {
                Some(upper) => Some((lower.clone(), upper)),
                None => self.path(0, Some(lower), rt)?.zip(self.path(1, None, rt)?),
            };
        }
        let [lower, upper] = [0, 1].map(|side| &self.lists[side][self.chains[side].len()]);
        while let (None, Some((end, _))) = (&found, lower.get(self.next_end)) {
            rt.tick(16)?;
            self.next_end += 1;
            if paths_to(upper, end).is_some() {
                self.end = end.clone();
                found = self.path(0, None, rt)?.zip(self.path(1, None, rt)?);
            }
        }
        self.current = found.map(Into::into);
        Ok(self.current.clone().map(EdgeSequence::joined))
    }

    /// Returns the first path to the end along a chain, or the one after `previous`.
    fn path(&self, side: usize, previous: Option<&Multiples>, rt: &Runtime) -> Result<Option<Multiples>> {
        let chain = &self.chains[side];
        let lists = &self.lists[side];
        // The least multiple from `least` on of an edge that leads to `point` from a reached point.
        let step_back = |index: usize, point: &Point, mut least: Integer| {
            let Edge { length, step } = &chain[index];
            while least <= *length {
                rt.tick(16)?;
                let before = moved(point, &-&least, step);
                if paths_to(&lists[index], &before).is_some() {
                    return Ok(Some((least, before)));
                }
                least = &least + &Integer::ONE;
            }
            Ok::<_, Error>(None)
        };
        let mut multiples = vec![Integer::ZERO; chain.len()];
        let mut open = chain.len();
        let mut point = self.end.clone();
        if let Some(previous) = previous {
            // The earliest edge that has another choice takes it, and those before it start again.
            (multiples, open, point) = (previous.clone(), 0, Point::default());
            loop {
                let Some(edge) = chain.get(open) else { return Ok(None) };
                point = moved(&point, &multiples[open], &edge.step);
                if let Some(choice) = step_back(open, &point, &multiples[open] + &Integer::ONE)? {
                    (multiples[open], point) = choice;
                    break;
                }
                open += 1;
            }
        }
        for index in (0..open).rev() {
            (multiples[index], point) =
                step_back(index, &point, Integer::ZERO)?.expect("a listed point has a path");
        }
        Ok(Some(multiples))
    }
}
