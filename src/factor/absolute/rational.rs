//! Over QQ, a factor is recognised from its images modulo primes.
//!
//! An absolutely irreducible factor modulo p is the image of an absolute factor under some map of its
//! coefficients to GF(p). A share of all primes have one, and together they make a map to ZZ / n. If f
//! has the leading coefficient l, and a coefficient a has the minimal polynomial M, then l M and
//! l M'(a) times any other coefficient are polynomials in a about as small as f (Kronecker).

use super::{Class, absolute_factor, degree};
use crate::extension::NumberField;
use crate::factor::is_irreducible;
use crate::linalg::dot;
use crate::linalg::lattice::Recogniser;
use crate::monomial::{Layout, Order};
use crate::mpoly::{CrtPoly, Poly, divide};
use crate::ring::{Integer, Integers, Ring, modular_fields};
use crate::runtime::{Buffer, List, Request, Result, Runtime, list};
use crate::upoly;

/// A mistake only costs time, or shows the answer in another generator.
const CONFIDENCE_BITS: u64 = 64;
/// Rounding needs this many bits to spare, and one for each conjugate.
const SPARE_BITS: u64 = 8;

/// Returns the class of conjugate factors, unless the polynomial is absolutely irreducible.
pub fn class_of_conjugates(
    poly: &Poly<Integer>,
    bound: Integer,
    rt: &Runtime,
) -> Result<Option<Class<Integer>>> {
    let mut lifted = CrtPoly::new(poly.layout());
    let mut conjugates = u64::MAX;
    let mut goal = 0;
    let mut choice = 0;
    for field in modular_fields(1, rt) {
        let image = poly.map(|c| Ok(field.integer(c)), rt)?;
        if image.len() < poly.len() {
            continue;
        }
        let Some(factor) = absolute_factor(&field, &image, rt)? else { continue };
        let count = degree(poly).divide(&degree(&factor)).filter(|count| bound.divide(count).is_some());
        // An unlucky prime shows too many factors, never too few.
        match count.and_then(|count| count.to_u64()) {
            Some(1) => return Ok(None),
            Some(count) if count < conjugates => {
                (lifted, conjugates, choice) = (CrtPoly::new(poly.layout()), count, 0);
                goal =
                    count * (Integers.max_bits(poly.coefficients()) + count + SPARE_BITS) + CONFIDENCE_BITS;
            }
            Some(count) if count == conjugates => {}
            _ => continue,
        }
        lifted.add(field, &factor, rt)?;
        rt.report("finding conjugates", lifted.precision().min(goal) as usize, goal as usize);
        if lifted.precision() >= goal {
            if let Some(class) = recognise(poly, &lifted, conjugates as usize, &mut choice, rt)? {
                return Ok(Some(class));
            }
            goal = lifted.precision() * 3 / 2;
        }
    }
    unreachable!("a share of all primes serve")
}

/// Returns the coefficients in turn, and then their sums with the weights j^0, j^1, ... Only finitely many of
/// those lie in a subfield.
fn generator(coefficients: &[Integer], choice: usize) -> Integer {
    let power = choice.saturating_sub(coefficients.len()) as u64;
    let weights: List<_> = (1..=coefficients.len()).map(|j| Integers.pow_word(&j.into(), power)).collect();
    coefficients.get(choice).cloned().unwrap_or_else(|| dot(&weights, coefficients))
}

/// Returns the class, once it is proved. `choice` moves on to the first generator of the whole field.
fn recognise(
    poly: &Poly<Integer>,
    lifted: &CrtPoly,
    conjugates: usize,
    choice: &mut usize,
    rt: &Runtime,
) -> Result<Option<Class<Integer>>> {
    let modulus = lifted.modulus();
    let residues = lifted.poly.coefficients();
    let (root, recogniser) = loop {
        let root = generator(&residues[1..], *choice);
        let recogniser = Recogniser::new(&root, modulus, conjugates, CONFIDENCE_BITS, rt)?;
        if !recogniser.is_degenerate() {
            break (root, recogniser);
        }
        *choice += 1;
    };
    let at_root = |poly: &[Integer]| {
        poly.iter().rfold(Integer::ZERO, |sum, c| (&(&sum * &root) + c).mod_floor(modulus))
    };
    let mut dense = list![Integer::ZERO; conjugates];
    dense.push(poly.leading().clone());
    let Some(lower) = recogniser.polynomial(&-&at_root(&dense), rt)? else { return Ok(None) };
    dense[..conjugates].clone_from_slice(&lower);
    let slope = at_root(&upoly::derivative(&Integers, &dense));
    let minpoly = Poly::from_dense(Layout::new(1, Order::Lex), 0, dense, rt)?.primitive(&Integers, rt)?;
    if !is_irreducible(&Integers, &minpoly, Request::AUTO, rt)? {
        return Ok(None);
    }

    let field = NumberField::new(&minpoly.to_dense(0, rt)?);
    let mut values = Buffer::new();
    for residue in residues {
        let Some(numerators) = recogniser.polynomial(&(residue * &slope), rt)? else { return Ok(None) };
        values.push(field.fraction(numerators, Integer::ONE), rt)?;
    }
    // The norm of a divisor is a power of the irreducible `poly`, and by its degree it is the first. The
    // scale spares the quotient the denominators of the inverse of the slope.
    let factor = lifted.poly.with_coefficients(&values, rt)?;
    let scale = field.mul(&values[0], &values[0]);
    let multiple = poly.map(|c| field.mul_checked(&field.integer(c), &scale, rt), rt)?;
    if divide(&field, &multiple, &factor, rt)?.is_none() {
        return Ok(None);
    }
    let (poly, leading) = factor.normalised(&field, rt)?.over_integers(&field, rt)?;
    Ok(Some(Class { poly, leading, minpoly }))
}
