//! Polynomials of degree 2 in one variable (sections 8.2.1 and 8.2.2 of Schultz's notes).

use super::Factoring;
use super::polygon::Verdict;
use crate::gcd::primitive_in;
use crate::linalg::{difference, sum};
use crate::mpoly::{Poly, PolyOver, SquareRoot, cofactor, mul, square_root_within};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime, list};

/// Above this many terms, the products cost more than lifting does.
pub const MAX_TERMS: usize = 2000;
/// A search for a root gives up at this many times the terms of the polynomial.
const ROOT_TERMS_PER_TERM: usize = 2;
/// It allows this many more.
const SPARE_ROOT_TERMS: usize = 16;

/// Applies the quadratic formula to a primitive polynomial without content in `variable`.
pub fn split<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    variable: usize,
    rt: &Runtime,
) -> Result<Verdict<R::Elem>> {
    let [c, b, a] = [0, 1, 2].map(|power| poly.coefficient_of(variable, &power.into(), rt));
    let a = a?;
    let b = b?;
    let limit = ROOT_TERMS_PER_TERM * poly.len() + SPARE_ROOT_TERMS;
    let ac = mul(ring, &a, &c?, rt)?;
    let two = ring.integer(&2.into());
    // A factor divides a x + root, or 2 a x + b + root.
    let (root, slope, offset) = if ring.characteristic() == 2.into() {
        (binary_root(ring, &b, ac, limit, rt)?, ring.one(), Poly::zero(poly.layout()))
    } else {
        let discriminant =
            mul(ring, &b, &b, rt)?.sub(ring, &ac.scaled(ring, &ring.mul(&two, &two), rt)?, rt)?;
        let root = |c: &R::Elem| ring.quadratic_root(&R::Elem::default(), &ring.neg(c), rt);
        (square_root_within(ring, &discriminant, root, limit, rt)?, two, b)
    };
    Ok(match root {
        SquareRoot::None => Verdict::Irreducible,
        SquareRoot::TooLong => Verdict::Undecided,
        SquareRoot::Found(root) => {
            let x = Poly::from_dense(poly.layout(), variable, list![R::Elem::default(), slope], rt)?;
            let multiple = mul(ring, &a, &x, rt)?.add(ring, &root.add(ring, &offset, rt)?, rt)?;
            let factor = primitive_in(ring, multiple, &[variable], rt)?;
            Verdict::Split([cofactor(ring, poly, &factor, rt)?, factor])
        }
    })
}

/// Returns a root of y^2 + b y + c in characteristic 2, a term at a time.
fn binary_root<R: Factoring>(
    ring: &R,
    b: &PolyOver<R>,
    mut c: PolyOver<R>,
    limit: usize,
    rt: &Runtime,
) -> Result<SquareRoot<R::Elem>> {
    let mut root = Poly::zero(c.layout());
    let zero = R::Elem::default();
    while !c.is_zero() {
        if root.len() == limit {
            return Ok(SquareRoot::TooLong);
        }
        let top = c.exponents(0);
        let own = (!b.is_zero()).then(|| b.exponents(0));
        // The order is lexicographic, like that of the vectors.
        let (exponents, coefficient) = match own.map(|own| (top.cmp(&sum(&own, &own)), own)) {
            Some((std::cmp::Ordering::Less, own)) => {
                (Some(difference(&top, &own)), ring.divide(c.leading(), b.leading()))
            }
            Some((std::cmp::Ordering::Equal, own)) => {
                (Some(own), ring.quadratic_root(b.leading(), c.leading(), rt)?)
            }
            _ => (
                top.iter().map(|e| e.divide(&2.into())).collect(),
                ring.quadratic_root(&zero, c.leading(), rt)?,
            ),
        };
        let Some((exponents, coefficient)) =
            exponents.filter(|e: &Vec<_>| !e.iter().any(Integer::is_negative)).zip(coefficient)
        else {
            return Ok(SquareRoot::None);
        };
        let term = Poly::term(c.layout(), coefficient, &exponents, rt)?;
        (c, root) =
            (c.add(ring, &mul(ring, &term, &term.add(ring, b, rt)?, rt)?, rt)?, root.add(ring, &term, rt)?);
    }
    Ok(SquareRoot::Found(root))
}
