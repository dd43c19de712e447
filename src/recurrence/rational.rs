//! Rational solutions: with y = z / U for a universal denominator U, they are polynomial ones.

use super::denominator::moving_factors;
use super::{DenominatorMethod, Equation, Fraction, Poly, Run, expand, indicial, mul, polynomial};
use crate::ring::{Integer, Integers};
use crate::runtime::{Error, ErrorKind, Request, Result, Runtime};

pub struct Solutions {
    /// A basis of the solutions of the homogeneous equation.
    pub basis: Vec<Vec<Fraction>>,
    pub particular: Option<Vec<Fraction>>,
}

/// The polynomial solutions, or with the `method` of a denominator all rational ones.
pub fn solve(
    equation: &Equation,
    method: Option<Request<DenominatorMethod>>,
    rt: &Runtime,
) -> Result<Solutions> {
    let solutions = match (method, &equation.terms[..]) {
        (Some(_), [(_, matrix)]) => {
            let only = Fraction::new(equation.right[0].copy(rt)?, matrix[0][0].copy(rt)?, rt)?;
            Solutions { basis: Vec::new(), particular: Some(vec![only]) }
        }
        (Some(method), _) => over_denominator(equation, &moving_factors(equation, method, rt)?, true, rt)?,
        (None, _) => over_denominator(equation, &[], false, rt)?,
    };
    rt.report("checking", 0, 0);
    let mut holds = true;
    for y in &solutions.basis {
        holds &= equation.apply(y, rt)?.iter().all(Fraction::is_zero);
    }
    if let Some(y) = &solutions.particular {
        let is_right = |(value, right): (&Fraction, &Poly)| {
            value.denominator.is_one(&Integers) && value.numerator == *right
        };
        holds &= equation.apply(y, rt)?.iter().zip(&equation.right).all(is_right);
    }
    if holds {
        Ok(solutions)
    } else {
        Err(Error::new(ErrorKind::Internal, "a bug in newtope: a solution does not satisfy its equation"))
    }
}

fn over_denominator(original: &Equation, runs: &[Run], allows_pole: bool, rt: &Runtime) -> Result<Solutions> {
    let shift = &original.shift;
    let layout = original.layout();
    let equation = &substituted(original, runs, rt)?;
    let low = indicial::least_power(equation, rt)?;
    let low = if allows_pole { low } else { low.max(Integer::ZERO) };
    let high = indicial::greatest_power(equation, rt)?.unwrap_or(&low - &Integer::ONE);
    let found = polynomial::solve(equation, &low, &high, rt)?;

    let mut pole = vec![Integer::ZERO; layout.variables()];
    pole[shift.variable] = (-&low).max(Integer::ZERO);
    let is_needed = found.iter().flat_map(|solution| &solution.z).any(|entry| !entry.is_zero());
    let denominator = expand(shift, layout, if is_needed { runs } else { &[] }, rt)?.shifted(&pole, rt)?;
    let mut solutions = Solutions { basis: Vec::new(), particular: None };
    for polynomial::Solution { z, weight } in found {
        let below = if weight.is_zero() { denominator.copy(rt)? } else { mul(&denominator, &weight, rt)? };
        let y = z
            .into_iter()
            .map(|entry| Fraction::new(entry, below.copy(rt)?, rt))
            .collect::<Result<Vec<_>>>()?;
        if weight.is_zero() {
            solutions.basis.push(without_units(original, y, rt)?);
        } else {
            solutions.particular = Some(y);
        }
    }
    Ok(solutions)
}

/// The multiple of a nonzero vector whose first nonzero entry has no factor free of x, and positive
/// leading coefficients.
fn without_units(equation: &Equation, y: Vec<Fraction>, rt: &Runtime) -> Result<Vec<Fraction>> {
    let first = y.iter().find(|entry| !entry.is_zero()).expect("a basis has no zero");
    let [above, below] = [&first.numerator, &first.denominator].map(|poly| {
        let content = crate::gcd::content_in(&Integers, poly, &[equation.shift.variable], rt)?;
        if poly.leading().is_negative() { content.negated(&Integers, rt) } else { Ok(content) }
    });
    let scale = Fraction::new(below?, above?, rt)?;
    y.iter().map(|entry| entry.mul(&scale, rt)).collect()
}

/// The equation for z, times the least common multiple M of the shifts of U. Each M / σ^steps(U) has
/// only the ends of the runs, so a long run costs nothing unless the right side needs M itself.
fn substituted(equation: &Equation, runs: &[Run], rt: &Runtime) -> Result<Equation> {
    let (mut multiple, mut cofactors): (_, Vec<Vec<_>>) =
        (Vec::new(), equation.terms.iter().map(|_| Vec::new()).collect());
    for class in runs.chunk_by(|a, b| a.poly == b.poly) {
        let ends = class.iter().flat_map(|run| [run.from.clone(), &run.to + &Integer::ONE]);
        let mut points: Vec<_> =
            ends.flat_map(|end| equation.terms.iter().map(move |term| &end + &term.0)).collect();
        points.sort();
        points.dedup();
        for (from, end) in points.iter().zip(&points[1..]) {
            rt.tick(16 * equation.terms.len())?;
            let at = |j: Integer| {
                class
                    .get(class.partition_point(|run| run.to < j))
                    .filter(|run| run.from <= j)
                    .map(|run| run.multiplicity.clone())
            };
            let own: Vec<_> =
                equation.terms.iter().map(|term| at(from - &term.0).unwrap_or_default()).collect();
            let most = own.iter().max().cloned().unwrap_or_default();
            for (list, own) in cofactors
                .iter_mut()
                .zip(&own)
                .chain([(&mut multiple, &Integer::ZERO)])
                .filter(|pair| *pair.1 != most)
            {
                list.push(Run {
                    poly: class[0].poly.copy(rt)?,
                    from: from.clone(),
                    to: end - &Integer::ONE,
                    multiplicity: &most - own,
                });
            }
        }
    }
    let scaled = |polys: &[Poly], scale: &Poly| {
        polys.iter().map(|poly| mul(poly, scale, rt)).collect::<Result<Vec<_>>>()
    };
    let expanded = |runs: &[Run]| expand(&equation.shift, equation.layout(), runs, rt);
    let right = scaled(
        &equation.right,
        &expanded(if equation.right.iter().all(|poly| poly.is_zero()) { &[] } else { &multiple })?,
    )?;
    let mut degree = Integer::ZERO;
    for Run { poly, from, to, multiplicity } in runs {
        let count = &(&(to - from) + &Integer::ONE) * multiplicity;
        degree = &degree + &(&count * &equation.shift.degree(poly, rt)?);
    }
    let mut terms = Vec::new();
    for ((steps, matrix), cofactor) in equation.terms.iter().zip(&cofactors) {
        // The cofactor is that of σ^steps(U) with its excess, which is multiplied back in.
        let cofactor = equation.shift.excess(expanded(cofactor)?, steps, &degree, rt)?;
        terms.push((steps.clone(), matrix.iter().map(|row| scaled(row, &cofactor)).collect::<Result<_>>()?));
    }
    // Its solutions have no moving denominator.
    Ok(Equation { shift: equation.shift.clone(), terms, right, ends: [expanded(&[])?, expanded(&[])?] })
}
