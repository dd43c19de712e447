//! An attempt over a finite field, or over an extension of it that has enough points.

use super::{Attempt, bivariate, divide_out, leading};
use crate::evaluate::PartialValues;
use crate::extension::{Embedding, extension_of, with_extension};
use crate::factor::FactorMethod;
use crate::hensel::bivariate::{Rows, shift};
use crate::hensel::lift_sparsely;
use crate::interpolate::random_point;
use crate::monomial::Layout;
use crate::mpoly::{Poly, PolyOver, Support, TermList, mul, substitute};
use crate::ring::{Element, Integer};
use crate::runtime::{List, Request, Result, Runtime, list, sort_compactly};
use crate::upoly::{self, DenseField};

/// The values of the second variable that are tried for a square-free image.
const POINT_DRAWS: usize = 4;

/// Tries once to factor a polynomial without content in its first variable.
pub fn attempt<F: DenseField>(
    field: &F,
    poly: &PolyOver<F>,
    method: Request<FactorMethod>,
    number: usize,
    rt: &Runtime,
) -> Result<Attempt<F::Elem>> {
    // A sparse lifting needs every point of its sequences to be lucky.
    let sequences = 16 * (poly.variables() - 2) * poly.len().isqrt();
    let size = (2 * Support::of(poly, rt)?.degrees[0] + 16 + sequences) as u64;
    let Some(extension) =
        extension_of(field, size.saturating_mul(1 << (2 * (number / 2)).min(40)).min(1 << 40), rt)?
    else {
        return in_general_position(field, poly, method, number, rt);
    };
    with_extension!(&extension, large => {
        let embedding = Embedding::new(field, large, rt)?;
        let raised = poly.map(|c| Ok(embedding.up(field, large, c)), rt)?;
        match in_general_position(large, &raised, method, number, rt)? {
            Attempt::Factors(factors) if factors.len() == 1 => Ok(Attempt::Factors(list![poly.copy(rt)?])),
            Attempt::Factors(factors) => {
                let lower = |norm: &Poly<_>| norm.map(|c| Ok(embedding.down(field, large, c, rt)?.expect("a norm is fixed by the Frobenius map")), rt);
                norms(large, factors, &field.order(), rt)?.iter().map(lower).collect::<Result<_>>().map(Attempt::Factors)
            }
            Attempt::Repeated => Ok(Attempt::Repeated),
            Attempt::Unlucky => Ok(Attempt::Unlucky),
        }
    })
}

/// Returns the products of the factors that are conjugate over the subfield of this order.
fn norms<F: DenseField>(
    field: &F,
    factors: List<PolyOver<F>>,
    order: &Integer,
    rt: &Runtime,
) -> Result<List<PolyOver<F>>> {
    let mut pending =
        factors.into_iter().map(|factor| factor.normalised(field, rt)).collect::<Result<List<_>>>()?;
    let conjugate = |poly: &PolyOver<F>| poly.map(|c| field.pow(c, order, rt), rt);
    let mut norms = List::new();
    while let Some(mut norm) = pending.pop() {
        let mut next = conjugate(&norm)?;
        while let Some(place) = pending.iter().position(|other| *other == next) {
            (norm, next) = (mul(field, &norm, &pending.swap_remove(place), rt)?, conjugate(&next)?);
        }
        norms.push(norm);
    }
    Ok(norms)
}

/// Every coordinate plane may split an irreducible polynomial, but by Bertini's theorem few others
/// do. So once all have been tried twice, the plane is tilted, which costs the sparsity.
fn in_general_position<F: DenseField>(
    field: &F,
    poly: &PolyOver<F>,
    method: Request<FactorMethod>,
    number: usize,
    rt: &Runtime,
) -> Result<Attempt<F::Elem>> {
    if poly.variables() == 2 || number < 2 * poly.variables() || number.is_multiple_of(2) {
        return from_plane(field, poly, method, rt);
    }
    let slopes = random_point(field, poly.variables(), rt);
    let tilted = |poly: &PolyOver<F>, sign: &F::Elem| {
        let multiple = |variable: usize, scale: F::Elem| {
            Poly::from_dense(poly.layout(), variable, list![F::Elem::default(), scale], rt)
        };
        let image = |variable: usize| {
            multiple(variable, field.one())?.add(field, &multiple(1, field.mul(sign, &slopes[variable]))?, rt)
        };
        let images = (2..poly.variables()).map(image).collect::<Result<List<_>>>()?;
        substitute(field, poly, &(2..).zip(&images).collect::<List<_>>(), rt)
    };
    match from_plane(field, &tilted(poly, &field.one())?, method, rt)? {
        Attempt::Factors(factors) => factors
            .iter()
            .map(|factor| tilted(factor, &field.neg(&field.one())))
            .collect::<Result<_>>()
            .map(Attempt::Factors),
        outcome => Ok(outcome),
    }
}

/// Factors the image in the first two variables, and lifts that.
fn from_plane<F: DenseField>(
    field: &F,
    poly: &PolyOver<F>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Attempt<F::Elem>> {
    let degree = Support::of(poly, rt)?.degrees[0];
    let mut point = List::new();
    let mut usable = None;
    for _ in 0..POINT_DRAWS {
        point = random_point(field, poly.variables(), rt);
        let levels = PartialValues::new(field, poly, &point, rt)?;
        let image = levels.up_to(0).to_dense(0, rt)?;
        if image.len() == degree + 1
            && upoly::gcd(field, &image, &upoly::derivative(field, &image), rt)?.len() == 1
        {
            usable = Some(levels);
            break;
        }
    }
    let Some(levels) = usable else { return Ok(Attempt::Repeated) };
    let mut rows = levels.rows(rt)?;
    shift(field, &mut rows, &point[1], rt)?;
    let mut factors = bivariate::factors(field, rows, rt)?;
    // The plane is lifted densely. Only later variables leave a choice of method.
    if factors.len() == 1 || poly.variables() == 2 {
        method.record(FactorMethod::Hensel, rt);
    }
    if factors.len() == 1 {
        return Ok(Attempt::Factors(list![poly.copy(rt)?]));
    }
    if poly.variables() == 2 {
        let restore = |mut rows: Rows<F::Elem>| {
            shift(field, &mut rows, &field.neg(&point[1]), rt)
                .and_then(|()| from_rows(poly.layout(), &rows, rt))
        };
        return factors.into_iter().map(restore).collect::<Result<_>>().map(Attempt::Factors);
    }
    // The greatest factor is the quotient by the others.
    sort_compactly(&mut factors, |rows| rows.iter().map(|list| list.len()).sum::<usize>());
    let images: List<_> = factors.into_iter().map(|mut rows| rows.swap_remove(0)).collect();
    let candidates = match method.named() {
        None | Some(FactorMethod::Zippel) => {
            method.record(FactorMethod::Zippel, rt);
            lift_sparsely(field, &levels, &point, &images[..images.len() - 1], rt)?
        }
        Some(named) => {
            method.record(named, rt);
            method.record(FactorMethod::Kaltofen, rt);
            leading::Problem { field, poly, main: 0, point: &point, images: &images }
                .all_but_last(None, rt)?
        }
    };
    drop(levels);
    divide_out(field, poly, candidates, rt)
}

fn from_rows<E: Element>(layout: Layout, rows: &Rows<E>, rt: &Runtime) -> Result<Poly<E>> {
    let mut poly = TermList::new(layout);
    for x in (0..rows.iter().map(|list| list.len()).max().unwrap_or(0)).rev() {
        rt.tick(rows.len())?;
        for (y, c) in rows
            .iter()
            .enumerate()
            .rev()
            .filter_map(|(y, row)| Some((y, row.get(x).filter(|c| !c.is_zero())?)))
        {
            poly.push_exponents(&[x.into(), y.into()], c.clone(), rt)?;
        }
    }
    Ok(poly.in_order())
}
