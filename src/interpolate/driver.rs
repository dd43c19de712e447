//! Interpolation of one polynomial that a caller can evaluate: the choice of method, the way from
//! prime fields to QQ, and the final check.

use super::newton::newton;
use super::{BlackBox, Group, Lifted, Series, Terms, VALUE_WORK, berlekamp_massey, on_support, zippel};
use crate::monomial::Layout;
use crate::mpoly::{Poly, PolyOver, with_denominator};
use crate::ring::{Integer, PrimeField, Rational, Rationals, Ring, modular_fields};
use crate::runtime::{Error, Method, Result, Runtime};
use crate::upoly::DenseField;

pub const METHODS: &[Method] = &[Method::Newton, Method::Zippel, Method::BerlekampMassey];

/// A wrong answer passes the final check less than once in 2^this.
const CONFIDENCE_BITS: u64 = 64;
const MAX_ATTEMPTS: usize = 4;
/// A grid of up to this many points is simply evaluated whole.
const SMALL_GRID: usize = 64;
/// In a smaller field too many monomials agree at a random point for the sparse methods.
const SPARSE_MIN_FIELD: u64 = 1 << 10;
/// A caller's evaluation is taken to cost this many nanoseconds.
const VALUE_COST: f64 = 1e4;

/// Gives the values at a batch of points.
pub type Oracle<'a, E> = dyn FnMut(&[Vec<E>]) -> Result<Vec<E>> + 'a;

/// Likewise, or nothing if a value has no image in the field.
type PartialOracle<'a, E> = dyn FnMut(&[Vec<E>]) -> Result<Option<Vec<E>>> + 'a;

/// A caller's polynomial as a black box.
struct Caller<'a, F: Ring> {
    field: &'a F,
    oracle: &'a mut PartialOracle<'a, F::Elem>,
}

impl<F: Ring> BlackBox<F::Elem> for Caller<'_, F> {
    fn probe(
        &mut self,
        starts: &[Vec<F::Elem>],
        ratio: &[F::Elem],
        count: usize,
        rt: &Runtime,
    ) -> Result<Option<Vec<Series<F::Elem>>>> {
        rt.afford((starts.len() * count).saturating_mul(64 * (ratio.len() + 1)))?;
        let step =
            |point: &Vec<F::Elem>| Some(point.iter().zip(ratio).map(|(x, r)| self.field.mul(x, r)).collect());
        let points =
            starts.iter().flat_map(|start| std::iter::successors(Some(start.clone()), step).take(count));
        let points = rt.gather(VALUE_WORK * (ratio.len() + 1), points)?;
        let values = if points.is_empty() { Some(Vec::new()) } else { (self.oracle)(&points)? };
        let Some(values) = values else { return Ok(None) };
        let series = (0..starts.len()).map(|index| vec![values[index * count..][..count].to_vec()]);
        rt.gather(VALUE_WORK + count, series).map(Some)
    }
}

impl<F: DenseField> Caller<'_, F> {
    fn terms(&mut self, degrees: &[usize], method: Method, rt: &Runtime) -> Result<Option<Terms<F::Elem>>> {
        let field = self.field;
        match method {
            Method::Zippel => zippel(field, self, degrees, rt),
            Method::BerlekampMassey => {
                let group = Group { members: 0..1, degrees: degrees.to_vec() };
                Ok(berlekamp_massey(field, self, &[group], VALUE_COST, rt)?.map(|found| found.1))
            }
            _ => newton(field, self, degrees, rt),
        }
    }

    /// Compares at random points. Two polynomials within the degrees agree at one with a
    /// probability of at most 1 - ∏ (1 - degree / size).
    fn confirms(&mut self, poly: &PolyOver<F>, degrees: &[usize], rt: &Runtime) -> Result<bool> {
        const MAX_POINTS: f64 = 4096.0;
        let (field, size) = (self.field, self.field.size());
        let agreement = -degrees.iter().map(|&d| (-(d as f64) / size as f64).ln_1p()).sum::<f64>().exp_m1();
        let count = (CONFIDENCE_BITS as f64 / -agreement.log2()).ceil().clamp(1.0, MAX_POINTS) as usize;
        let points: Vec<Vec<_>> =
            (0..count).map(|_| degrees.iter().map(|_| field.random(rt)).collect()).collect();
        let Some(values) = (self.oracle)(&points)? else { return Ok(false) };
        for (point, value) in points.into_iter().zip(values) {
            let ours = poly.evaluate(field, &point.into_iter().enumerate().collect::<Vec<_>>(), rt)?;
            if ours.coefficients().first().cloned().unwrap_or_default() != value {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn choose(method: Method, degrees: &[usize], size: u64, attempt: usize) -> Result<Method> {
    if degrees.iter().any(|&degree| degree as u64 >= size) {
        return Err(Error::invalid(
            "a degree is not below the size of the field, so values do not determine the polynomial",
        ));
    }
    let grid = degrees.iter().fold(1usize, |cells, degree| cells.saturating_mul(degree + 1));
    Ok(match method {
        Method::Auto if grid <= SMALL_GRID || size < SPARSE_MIN_FIELD => Method::Newton,
        Method::Auto if attempt < MAX_ATTEMPTS / 2 => Method::BerlekampMassey,
        Method::Auto => Method::Zippel,
        named => named,
    })
}

fn failure(method: Method) -> Error {
    const CAUSE: &str = "the values are not those of a polynomial within these degrees";
    match method {
        Method::Newton => Error::invalid(CAUSE),
        _ => method.declines(&format!("the field is too small, or {CAUSE}")),
    }
}

fn assemble<R: Ring>(ring: &R, layout: Layout, terms: &Terms<R::Elem>, rt: &Runtime) -> Result<PolyOver<R>> {
    let mut poly = Poly::zero(layout);
    for (exponents, coefficient) in &terms[0] {
        poly.push_exponents(
            &exponents.iter().map(|&e| e.into()).collect::<Vec<_>>(),
            coefficient.clone(),
            rt,
        )?;
    }
    poly.sorted(ring, rt)
}

/// The polynomial of at most these degrees that has the oracle's values.
pub fn over_field<F: DenseField>(
    field: &F,
    layout: Layout,
    degrees: &[usize],
    method: Method,
    oracle: &mut Oracle<F::Elem>,
    rt: &Runtime,
) -> Result<PolyOver<F>> {
    let (mut caller, mut used) = (Caller { field, oracle: &mut |points| oracle(points).map(Some) }, method);
    for attempt in 0..MAX_ATTEMPTS {
        used = choose(method, degrees, field.size(), attempt)?;
        let poly =
            caller.terms(degrees, used, rt)?.map(|terms| assemble(field, layout, &terms, rt)).transpose()?;
        match poly {
            Some(poly) if caller.confirms(&poly, degrees, rt)? => return Ok(poly),
            _ if used == Method::Newton => break,
            _ => {}
        }
    }
    Err(failure(used))
}

/// Likewise over QQ, from exact values at integer points, modulo one prime after another.
pub fn over_rationals(
    layout: Layout,
    degrees: &[usize],
    method: Method,
    oracle: &mut Oracle<Rational>,
    rt: &Runtime,
) -> Result<Poly<Rational>> {
    let mut used = method;
    for attempt in 0..MAX_ATTEMPTS {
        used = choose(method, degrees, u64::MAX, attempt)?;
        let (mut lifted, mut support, mut guess) =
            (Lifted::new(layout), None::<Terms<u64>>, None::<Poly<Rational>>);
        // Random primes, since the final check counts on them.
        for field in modular_fields(attempt + 1, rt) {
            let mut reduced = |points: &[Vec<u64>]| {
                let lift = |point: &Vec<u64>| point.iter().map(|&x| Integer::from(x).into()).collect();
                let values = oracle(&rt.gather(VALUE_WORK * (degrees.len() + 1), points.iter().map(lift))?)?;
                Ok(rt
                    .gather(VALUE_WORK, values.iter().map(|value| residue(&field, value)))?
                    .into_iter()
                    .collect())
            };
            let mut caller = Caller { field: &field, oracle: &mut reduced };
            if let Some(guess) = guess {
                let image = guess.map(|c| Ok(residue(&field, c).unwrap_or_default()), rt)?;
                if caller.confirms(&image, degrees, rt)? {
                    return Ok(guess);
                }
                break;
            }
            let terms = match &support {
                Some(support) if used != Method::Newton => {
                    on_support(&field, &mut caller, support, degrees.len(), rt)?
                }
                _ => caller.terms(degrees, used, rt)?,
            };
            let Some(terms) = terms else { break };
            let image = assemble(&field, layout, &terms, rt)?;
            // Images of what is no polynomial would never settle.
            if support.is_none() && !caller.confirms(&image, degrees, rt)? {
                break;
            }
            support.get_or_insert(terms);
            lifted.add(field, &image, rt)?;
            guess = match lifted.is_settled(CONFIDENCE_BITS / 2) {
                true => Some(with_denominator(&lifted.poly, &Rationals.one(), rt)?),
                false => lifted.fractions(CONFIDENCE_BITS / 2, rt)?,
            };
        }
    }
    Err(failure(used))
}

fn residue(field: &PrimeField, value: &Rational) -> Option<u64> {
    field.divide(&field.integer(value.numerator()), &field.integer(value.denominator()))
}
