//! Which modular method to try, and in which main variable. The figures are rough nanoseconds in a
//! prime field with lanes.

use super::GcdMethod;
use super::shape::Shape;
use crate::monomial::monomial_count;
use crate::runtime::{Request, Result, Runtime};

/// A product takes this long in a vector loop, and this long outside one.
const VECTOR_STEP: f64 = 0.4;
const SCALAR_STEP: f64 = 3.0;
/// Inputs that have this share of the monomials of their total degree are taken to have dense factors.
const DENSE_SHARE: f64 = 0.1;
/// Up to this cost, Brown's method is run without looking further.
const NEGLIGIBLE_COST: f64 = 1e5;

/// After this many failures the estimates are set aside, and the Berlekamp-Massey method is taken.
const ESTIMATED_ATTEMPTS: usize = 3;

pub struct Choice {
    pub method: GcdMethod,
    pub main: usize,
    /// The elements that a field should have.
    pub field_size: u64,
}

pub fn choose(shape: &Shape, method: Request<GcdMethod>, attempt: usize, rt: &Runtime) -> Result<Choice> {
    let greatest = (0..shape.variables()).map(|variable| shape.degree(variable)).max().unwrap_or(0) as u64;
    let brown = brown_cost(shape);
    let by_brown = Choice { method: GcdMethod::Brown, main: 0, field_size: 4 * greatest + 100 };
    if method.is(GcdMethod::Brown) || shape.variables() == 1 || method.is_auto() && brown < NEGLIGIBLE_COST {
        return Ok(by_brown);
    }
    let (main, share) = main_variable(shape, rt)?;
    let dense_terms = dense_terms(shape, rt)?;
    let terms = dense_terms.unwrap_or_else(|| 2.0 * (shape.terms() as f64 / 2.0).sqrt());
    let longest = (1.5 * share * terms).clamp(1.0, terms);
    let costs = [
        (GcdMethod::Brown, brown),
        (GcdMethod::BerlekampMassey, berlekamp_massey_cost(shape, main, terms, longest)),
        (GcdMethod::Zippel, dense_terms.map_or(f64::INFINITY, |_| zippel_cost(shape, main, longest))),
    ];
    let cheapest =
        costs.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(GcdMethod::Brown, |cost| cost.0);
    Ok(match method.named() {
        None if cheapest == GcdMethod::Brown && attempt < ESTIMATED_ATTEMPTS => by_brown,
        named => Choice {
            method: named.unwrap_or(if attempt < ESTIMATED_ATTEMPTS {
                cheapest
            } else {
                GcdMethod::BerlekampMassey
            }),
            main,
            // Two of the monomials of one coefficient should seldom agree at a random point.
            field_size: ((2.0 * longest * terms) as u64).max(32 * greatest).max(1 << 14),
        },
    })
}

/// Returns the variable that spreads the terms most evenly, at a low cost per image and with a short
/// leading coefficient. With it, the share of the terms in its longest coefficient.
fn main_variable(shape: &Shape, rt: &Runtime) -> Result<(usize, f64)> {
    let mut best = (f64::INFINITY, 0, 1.0);
    for variable in 0..shape.variables() {
        let a = shape.supports[0].histogram(variable, rt)?;
        let b = shape.supports[1].histogram(variable, rt)?;
        let leading = f64::from(a[a.len() - 1].min(b[b.len() - 1]));
        let share = f64::from(a.iter().max().copied().unwrap_or(0)) / shape.supports[0].len() as f64;
        let cost = share * leading.sqrt() * probe_cost(shape, variable, shape.terms() as f64);
        if cost < best.0 {
            best = (cost, variable, share);
        }
    }
    Ok((best.1, best.2))
}

/// If the inputs are dense, the terms of the smallest of the GCD and the cofactors.
fn dense_terms(shape: &Shape, rt: &Runtime) -> Result<Option<f64>> {
    /// The total degree is estimated from about this many terms.
    const SAMPLE: usize = 256;
    let mut fewest = f64::INFINITY;
    for support in &shape.supports {
        rt.tick(SAMPLE * shape.variables())?;
        let degree =
            |term| (0..shape.variables()).map(|variable| support.exponent(term, variable)).sum::<usize>();
        let total =
            (0..support.len()).step_by(support.len().div_ceil(SAMPLE)).map(degree).max().unwrap_or(0) as f64;
        if (support.len() as f64) < DENSE_SHARE * monomial_count(support.degrees.iter().copied(), total) {
            return Ok(None);
        }
        let part = shape.bounds.iter().sum::<usize>() as f64 / support.degrees.iter().sum::<usize>() as f64;
        let cofactor = support.degrees.iter().zip(&shape.bounds).map(|(degree, bound)| degree - bound);
        fewest = fewest
            .min(monomial_count(shape.bounds.iter().copied(), part * total))
            .min(monomial_count(cofactor, (1.0 - part) * total));
    }
    Ok(Some(fewest))
}

fn probe_cost(shape: &Shape, main: usize, terms: f64) -> f64 {
    terms * VECTOR_STEP + 1.5 * shape.image_cost(main, VECTOR_STEP)
}

fn brown_cost(shape: &Shape) -> f64 {
    let mut points = 1.0;
    let mut cost = 0.0;
    for variable in (1..shape.variables()).rev() {
        let boxed = |end: usize| (0..end).map(|v| (shape.degree(v) + 1) as f64).product::<f64>();
        let rows = (shape.terms() as f64).min(2.0 * boxed(variable));
        points *= (shape.bounds[variable] + 1) as f64;
        cost += points * (500.0 + rows * (SCALAR_STEP + shape.degree(variable) as f64 * VECTOR_STEP));
    }
    cost + points * shape.image_cost(0, VECTOR_STEP)
}

fn berlekamp_massey_cost(shape: &Shape, main: usize, terms: f64, longest: f64) -> f64 {
    /// Finding a root takes this long.
    const ROOT_COST: f64 = 20_000.0;
    /// Each other root of the same polynomial adds this much.
    const SIBLING_COST: f64 = 150.0;
    const BITS_PER_ROUND: f64 = 20.0;
    let rounds =
        (shape.bounds.iter().map(|&bound| ((bound + 1) as f64).log2()).sum::<f64>() / BITS_PER_ROUND).ceil();
    let passes = (2.0 + rounds) * (shape.terms() * shape.variables()) as f64 * SCALAR_STEP / 2.0;
    (2.2 + rounds) * (longest + 2.0) * probe_cost(shape, main, shape.terms() as f64)
        + passes
        + terms * (ROOT_COST + SIBLING_COST * longest)
}

/// Returns the cost of Zippel's method on dense inputs, whose terms grow geometrically with the variables
/// that are brought in.
fn zippel_cost(shape: &Shape, main: usize, longest: f64) -> f64 {
    let n = shape.variables() as f64;
    let terms = shape.terms() as f64;
    let stages =
        (0..shape.variables()).filter(|&variable| variable != main).zip(0..).map(|(variable, stage)| {
            let count = longest.powf(f64::from(stage) / (n - 1.0));
            let images = shape.bounds[variable] as f64 * (probe_cost(shape, main, 0.0) + 200.0 * n);
            let fanning = (shape.bounds[variable] * shape.degree(variable) * shape.degree(main)) as f64
                * 3.0
                * SCALAR_STEP;
            fanning
                + count * (terms.powf(f64::from(stage + 2) / n) * VECTOR_STEP + images)
                + terms * n * SCALAR_STEP
        });
    stages.sum()
}
