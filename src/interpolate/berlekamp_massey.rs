//! Sparse interpolation in all variables at once (Ben-Or and Tiwari).
//!
//! Along a geometric sequence of points, the values of a polynomial with t terms obey a recurrence
//! of order t, whose roots are the monomials at the ratio. The exponents are not read from those
//! roots, which would take a field with easy logarithms and more elements than the box has
//! monomials. Instead, multiplying a few coordinates of the start by powers of some ω multiplies
//! each coefficient by a small power of ω, which spells the exponents in those variables. That
//! takes t more values for each such round, and works in any field.

use std::ops::Range;

use super::logarithm::Logarithms;
use super::recurrence::LinearRecurrence;
use super::vandermonde::Vandermonde;
use super::{BlackBox, Series, Terms, advanced, monomial_at, random_point};
use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, ToList, list};
use crate::upoly::{self, DenseField};

/// The logarithms of one round stay below this, unless a single degree is larger.
const MAX_RANGE: u64 = 1 << 26;
/// The nanoseconds of one step in finding a logarithm.
const STEP_COST: f64 = 15.0;

/// Some of a black box's polynomials, which together would serve the caller.
pub struct Group {
    pub members: Range<usize>,
    pub degrees: List<usize>,
}

/// Returns the index and the terms of the first group to be found. `value_cost` is the nanoseconds of one
/// probe, against which longer logarithms are weighed.
pub fn berlekamp_massey<F: DenseField>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    groups: &[Group],
    value_cost: f64,
    rt: &Runtime,
) -> Result<Option<(usize, Terms<F::Elem>)>> {
    let variables = groups[0].degrees.len();
    let start = random_point(field, variables, rt);
    let ratio = random_point(field, variables, rt);
    let Some((winner, series, polys)) = first_to_settle(field, black_box, groups, [&start, &ratio], rt)?
    else {
        return Ok(None);
    };
    let Group { members, degrees } = &groups[winner];

    let cost = polys.iter().map(|poly| (poly.len() * poly.len()) as f64).sum::<f64>() * 200.0 * field.cost();
    let nodes = rt.map_costing(cost, polys.len(), |index, rt| upoly::roots(field, &polys[index], rt))?;
    let mut systems = List::new();
    for ((nodes, poly), values) in nodes.iter().zip(&polys).zip(&series[members.clone()]) {
        let Some(system) =
            Vandermonde::new(field, nodes.clone(), &[], rt)?.filter(|_| nodes.len() + 1 == poly.len())
        else {
            return Ok(None);
        };
        let Some(scaled) = system.solve(field, values, rt)?.filter(|c| !c.iter().any(Element::is_zero))
        else {
            return Ok(None);
        };
        systems.push((system, scaled));
    }

    let terms = nodes.iter().map(|list| list.len()).sum::<usize>();
    let longest = nodes.iter().map(|list| list.len()).max().unwrap_or(0);
    let affordable =
        (value_cost * longest as f64 / (2.0 * STEP_COST + field.cost())).powi(2) / (terms + 1) as f64;
    let rounds = plan_rounds(degrees, (affordable as u64).min(MAX_RANGE).min(field.size() / 16));
    let range = rounds.iter().map(|round| round.1).max().unwrap_or(1);
    let Some(logarithms) = Logarithms::new(field, range, terms * rounds.len(), rt)? else { return Ok(None) };
    let marked = |(variables, _): &(Range<usize>, u64)| {
        let mut point = start.clone();
        let mut mark = logarithms.base.clone();
        for variable in variables.clone() {
            point[variable] = field.mul(&point[variable], &mark);
            mark = field.pow_word(&mark, degrees[variable] as u64 + 1);
        }
        point
    };
    let Some(marked) =
        black_box.probe(&rounds.iter().map(marked).collect::<List<_>>(), &ratio, longest, rt)?
    else {
        return Ok(None);
    };

    let mut found = List::new();
    for ((member, nodes), (system, scaled)) in members.clone().zip(&nodes).zip(systems) {
        let mut exponents = rt.gather(variables, nodes.iter().map(|_| list![0; variables]))?;
        let mut inverses = scaled.clone();
        field.invert_all(&mut inverses);
        for ((round, _), series) in rounds.iter().zip(&marked) {
            let Some(coefficients) = system.solve(field, &series[member], rt)? else { return Ok(None) };
            for ((exponents, coefficient), inverse) in exponents.iter_mut().zip(&coefficients).zip(&inverses)
            {
                let Some(mut log) = logarithms.find(field, &field.mul(coefficient, inverse), rt)? else {
                    return Ok(None);
                };
                for variable in round.clone() {
                    let radix = degrees[variable] as u64 + 1;
                    (exponents[variable], log) = ((log % radix) as u32, log / radix);
                }
            }
        }
        rt.tick(nodes.len() * variables * 8 * upoly::step_work(field))?;
        if exponents.iter().zip(nodes).any(|(exponents, node)| monomial_at(field, exponents, &ratio) != *node)
        {
            return Ok(None);
        }
        let mut scales: List<_> =
            exponents.iter().map(|exponents| monomial_at(field, exponents, &start)).collect();
        field.invert_all(&mut scales);
        found.push(
            exponents
                .into_iter()
                .zip(scaled.iter().zip(&scales).map(|(c, scale)| field.mul(c, scale)))
                .collect(),
        );
    }
    Ok(Some((winner, found)))
}

/// A group's index, the values of all polynomials, and the recurrences of the group's members.
type Settled<E> = (usize, Series<E>, List<List<E>>);

/// Probes further, a quarter more at a time, until every member of some group has its recurrence.
fn first_to_settle<F: DenseField>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    groups: &[Group],
    [start, ratio]: [&[F::Elem]; 2],
    rt: &Runtime,
) -> Result<Option<Settled<F::Elem>>> {
    let width = groups.iter().map(|group| group.members.end).max().unwrap_or(0);
    let boxed =
        |group: &Group| group.degrees.iter().fold(1usize, |cells, degree| cells.saturating_mul(degree + 1));
    let most_terms = groups.iter().map(boxed).min().unwrap_or(0);
    let mut series: Series<_> = List::filled(List::new(), width, rt)?;
    let mut recurrences = rt.gather(1, (0..width).map(|_| None))?;
    let mut seen = 0;
    while seen / 2 <= most_terms {
        rt.report("interpolating", seen, 0);
        let count = if seen == 0 { 4 } else { 2 + seen / 8 * 2 };
        let Some(mut batch) = black_box.probe(&[advanced(field, start, ratio, seen)], ratio, count, rt)?
        else {
            return Ok(None);
        };
        for (values, fresh) in series.iter_mut().zip(&mut batch[0]) {
            rt.tick(seen + count)?;
            values.append(fresh);
        }
        seen += count;
        for (index, group) in groups.iter().enumerate() {
            let mut polys = List::new();
            for member in group.members.clone() {
                if series[member].iter().all(Element::is_zero) {
                    polys.push(list![field.one()]);
                    continue;
                }
                let recurrence = recurrences[member].get_or_insert_with(|| LinearRecurrence::new(field));
                recurrence.update(field, &series[member], rt)?;
                let Some(poly) = recurrence.settled() else { break };
                polys.push(poly.to_list());
            }
            if polys.len() == group.members.len() {
                return Ok(Some((index, series, polys)));
            }
        }
    }
    Ok(None)
}

/// Runs of variables whose exponents have at most `limit` combinations, each with that number.
fn plan_rounds(degrees: &[usize], limit: u64) -> List<(Range<usize>, u64)> {
    let mut rounds: List<(Range<usize>, u64)> = List::new();
    for (variable, radix) in degrees.iter().map(|&degree| degree as u64 + 1).enumerate() {
        match rounds.last_mut().filter(|round| round.1.saturating_mul(radix) <= limit.max(round.1)) {
            Some(round) => *round = (round.0.start..variable + 1, round.1 * radix),
            None => rounds.push((variable..variable + 1, radix)),
        }
    }
    rounds
}
