//! Interpolation of one polynomial that a caller can evaluate: the choice of method, the way from
//! prime fields to QQ, and the final check.

use super::newton::newton;
use super::{BlackBox, Group, Series, Terms, VALUE_WORK, berlekamp_massey, on_support, zippel};
use crate::monomial::Layout;
use crate::mpoly::{CrtPoly, Poly, PolyOver, TermList, with_denominator};
use crate::ring::{Integer, PrimeField, Rational, Rationals, Ring, modular_fields};
use crate::runtime::{Error, List, MethodSet, Request, Result, Runtime, ToList, list, methods};
use crate::upoly::DenseField;

methods! {
    /// The methods of interpolation.
    pub enum InterpolationMethod { Newton, Zippel, BerlekampMassey }
}

/// A wrong answer is returned less than once in 2^this.
const CONFIDENCE_BITS: u64 = 64;
const MAX_ATTEMPTS: usize = 4;
/// A sparse method declines where its final check would need more points than this.
const MAX_CHECKED_POINTS: usize = 1 << 16;
/// Then a grid of up to this many points is evaluated whole.
const LARGE_GRID: usize = 1 << 22;
/// A whole grid proves its answer. Up to this many points are spent on checking the caller's degrees.
const GRID_CHECKED_POINTS: usize = 1 << 12;
/// Over ZZ and QQ, the coordinates of the final check are drawn from this many integers.
const CHECKED_INTEGERS: u64 = 1 << 49;
/// A grid of up to this many points is simply evaluated whole.
const SMALL_GRID: usize = 64;
/// In a smaller field too many monomials agree at a random point for the sparse methods.
const SPARSE_MIN_FIELD: u64 = 1 << 10;
/// A caller's evaluation is taken to cost this many nanoseconds.
const VALUE_COST: f64 = 1e4;

/// Gives the values at a batch of points.
pub type Oracle<'a, E> = dyn FnMut(&[List<E>]) -> Result<List<E>> + 'a;

/// An oracle that gives nothing if a value has no image in the field.
type PartialOracle<'a, E> = dyn FnMut(&[List<E>]) -> Result<Option<List<E>>> + 'a;

/// A caller's polynomial as a black box.
struct Caller<'a, F: Ring> {
    field: &'a F,
    oracle: &'a mut PartialOracle<'a, F::Elem>,
}

impl<F: Ring> BlackBox<F::Elem> for Caller<'_, F> {
    fn probe(
        &mut self,
        starts: &[List<F::Elem>],
        ratio: &[F::Elem],
        count: usize,
        rt: &Runtime,
    ) -> Result<Option<List<Series<F::Elem>>>> {
        let step = |point: &List<F::Elem>| {
            Some(point.iter().zip(ratio).map(|(x, r)| self.field.mul(x, r)).collect())
        };
        // A huge batch is refused before any of it is made.
        rt.afford((starts.len() * count).saturating_mul(size_of_val(ratio)))?;
        let points =
            starts.iter().flat_map(|start| std::iter::successors(Some(start.clone()), step).take(count));
        let points = rt.gather(VALUE_WORK * (ratio.len() + 1), points)?;
        let values = if points.is_empty() { Some(List::new()) } else { (self.oracle)(&points)? };
        let Some(values) = values else { return Ok(None) };
        let series = (0..starts.len()).map(|index| list![values[index * count..][..count].to_list()]);
        rt.gather(VALUE_WORK + count, series).map(Some)
    }
}

impl<F: DenseField> Caller<'_, F> {
    fn terms(
        &mut self,
        degrees: &[usize],
        method: InterpolationMethod,
        rt: &Runtime,
    ) -> Result<Option<Terms<F::Elem>>> {
        let field = self.field;
        match method {
            InterpolationMethod::Zippel => zippel(field, self, degrees, rt),
            InterpolationMethod::BerlekampMassey => {
                let group = Group { members: 0..1, degrees: degrees.to_list() };
                Ok(berlekamp_massey(field, self, &[group], VALUE_COST, rt)?.map(|found| found.1))
            }
            InterpolationMethod::Newton => newton(field, self, degrees, rt),
        }
    }

    /// Compares `poly` with the caller's polynomial at this many random points.
    fn confirms(&mut self, poly: &PolyOver<F>, count: usize, rt: &Runtime) -> Result<bool> {
        let field = self.field;
        let point = |_| (0..poly.variables()).map(|_| field.random(rt)).collect();
        let points = rt.gather(VALUE_WORK * (poly.variables() + 1), (0..count).map(point))?;
        let Some(values) = (self.oracle)(&points)? else { return Ok(false) };
        has_values(field, poly, &points, &values, rt)
    }
}

fn has_values<R: Ring>(
    ring: &R,
    poly: &PolyOver<R>,
    points: &[List<R::Elem>],
    values: &[R::Elem],
    rt: &Runtime,
) -> Result<bool> {
    for (point, value) in points.iter().zip(values) {
        let constant = poly.evaluate(ring, &point.iter().cloned().enumerate().collect::<Vec<_>>(), rt)?;
        if constant.value_at_one(ring, rt)? != *value {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Returns the number of random points, with coordinates from a set of this size, at which a wrong
/// answer of any attempt agrees with the caller's polynomial less than once in 2^[`CONFIDENCE_BITS`].
///
/// Two polynomials within the degrees differ at a point with a probability of at least
/// ∏ (1 - degree / size), and a product of polynomials in single variables attains that.
fn points_to_check(degrees: &[usize], size: u64) -> usize {
    let log_difference: f64 = degrees.iter().map(|&degree| (-(degree as f64) / size as f64).ln_1p()).sum();
    let bits_per_point = (-log_difference.exp_m1()).log2().abs();
    let bits = CONFIDENCE_BITS + u64::from(MAX_ATTEMPTS.ilog2());
    ((bits as f64 / bits_per_point).ceil() as usize).max(1)
}

/// Returns the method of this attempt in a field of this size, and the number of points to check it at.
fn choose(
    method: Request<InterpolationMethod>,
    degrees: &[usize],
    size: u64,
    attempt: usize,
    rt: &Runtime,
) -> Result<(InterpolationMethod, usize)> {
    if degrees.iter().any(|&degree| degree as u64 >= size) {
        return Err(Error::invalid(
            "a degree is not below the size of the field, so values do not determine the polynomial",
        ));
    }
    let grid = degrees.iter().fold(1usize, |cells, degree| cells.saturating_mul(degree + 1));
    let checks = points_to_check(degrees, size);
    let whole_grid = if checks > MAX_CHECKED_POINTS { LARGE_GRID } else { SMALL_GRID.max(checks) };
    let chosen = match method.named() {
        Some(named) => named,
        None if grid <= whole_grid || size < SPARSE_MIN_FIELD => InterpolationMethod::Newton,
        None if attempt < MAX_ATTEMPTS / 2 => InterpolationMethod::BerlekampMassey,
        None => InterpolationMethod::Zippel,
    };
    if chosen != InterpolationMethod::Newton && checks > MAX_CHECKED_POINTS {
        return Err(chosen.declines(
            "the field is too small for these degrees: a polynomial may vanish at nearly every point, \
             so random points could not confirm the answer",
        ));
    }
    method.record(chosen, rt);
    Ok((chosen, if chosen == InterpolationMethod::Newton { checks.min(GRID_CHECKED_POINTS) } else { checks }))
}

fn failure(method: InterpolationMethod) -> Error {
    const CAUSE: &str = "the values are not those of a polynomial within these degrees";
    match method {
        InterpolationMethod::Newton => Error::invalid(CAUSE),
        _ => method.declines(&format!("the field is too small, or {CAUSE}")),
    }
}

fn assemble<R: Ring>(ring: &R, layout: Layout, terms: &Terms<R::Elem>, rt: &Runtime) -> Result<PolyOver<R>> {
    let mut poly = TermList::new(layout);
    for (exponents, coefficient) in &terms[0] {
        poly.push_exponents(
            &exponents.iter().map(|&e| e.into()).collect::<List<_>>(),
            coefficient.clone(),
            rt,
        )?;
    }
    poly.sorted(ring, rt)
}

/// Returns the polynomial of at most these degrees that has the oracle's values.
pub fn over_field<F: DenseField>(
    field: &F,
    layout: Layout,
    degrees: &[usize],
    method: Request<InterpolationMethod>,
    oracle: &mut Oracle<F::Elem>,
    rt: &Runtime,
) -> Result<PolyOver<F>> {
    let mut caller = Caller { field, oracle: &mut |points| oracle(points).map(Some) };
    for attempt in 0..MAX_ATTEMPTS {
        let (used, checks) = choose(method, degrees, field.size(), attempt, rt)?;
        let poly =
            caller.terms(degrees, used, rt)?.map(|terms| assemble(field, layout, &terms, rt)).transpose()?;
        match poly {
            Some(poly) if caller.confirms(&poly, checks, rt)? => return Ok(poly),
            _ if used == InterpolationMethod::Newton || attempt + 1 == MAX_ATTEMPTS => {
                return Err(failure(used));
            }
            _ => {}
        }
    }
    unreachable!("the last attempt returns")
}

/// Interpolates over QQ, from exact values at integer points, modulo one prime after another.
pub fn over_rationals(
    layout: Layout,
    degrees: &[usize],
    method: Request<InterpolationMethod>,
    oracle: &mut Oracle<Rational>,
    rt: &Runtime,
) -> Result<Poly<Rational>> {
    let mut used = InterpolationMethod::Newton;
    for attempt in 0..MAX_ATTEMPTS {
        let checks;
        (used, checks) = choose(method, degrees, CHECKED_INTEGERS, attempt, rt)?;
        let mut lifted = CrtPoly::new(layout);
        let mut support = None::<Terms<u64>>;
        for field in modular_fields(attempt + 1, rt) {
            let mut reduced = |points: &[List<u64>]| {
                let lift = |point: &List<u64>| point.iter().map(|&x| Integer::from(x).into()).collect();
                let values = oracle(&rt.gather(VALUE_WORK * (degrees.len() + 1), points.iter().map(lift))?)?;
                Ok(rt
                    .gather(VALUE_WORK, values.iter().map(|value| residue(&field, value)))?
                    .into_iter()
                    .collect())
            };
            let mut caller = Caller { field: &field, oracle: &mut reduced };
            let terms = match &support {
                Some(support) if used != InterpolationMethod::Newton => {
                    on_support(&field, &mut caller, support, degrees.len(), rt)?
                }
                _ => caller.terms(degrees, used, rt)?,
            };
            let Some(terms) = terms else { break };
            let image = assemble(&field, layout, &terms, rt)?;
            // Images of what is no polynomial would never settle.
            if support.is_none() && !caller.confirms(&image, checks, rt)? {
                break;
            }
            support.get_or_insert(terms);
            lifted.add(field, &image, rt)?;
            let guess = match lifted.is_settled(CONFIDENCE_BITS / 2) {
                true => Some(with_denominator(&lifted.poly, &Rationals.one(), rt)?),
                false => lifted.fractions(CONFIDENCE_BITS / 2, rt)?,
            };
            // The check is exact. Modulo a prime it would miss an error that the prime divides.
            if let Some(guess) = guess {
                let coordinate = |_| Integer::from(rt.random(0..CHECKED_INTEGERS)).into();
                let points: List<_> = (0..checks).map(|_| degrees.iter().map(coordinate).collect()).collect();
                if has_values(&Rationals, &guess, &points, &oracle(&points)?, rt)? {
                    return Ok(guess);
                }
                break;
            }
        }
    }
    Err(failure(used))
}

fn residue(field: &PrimeField, value: &Rational) -> Option<u64> {
    field.divide(&field.integer(value.numerator()), &field.integer(value.denominator()))
}
