//! Square-free factorisation in every characteristic, by Yun's algorithm in one variable after
//! another.
//!
//! In a variable x, Yun's algorithm finds the factors whose derivative in x is not zero, and their
//! multiplicities modulo p. What it leaves has derivative zero. When that holds in every variable,
//! what is left is a p-th power.

use super::Powers;
use crate::gcd::{GcdMethod, gcd_by};
use crate::modular::Modular;
use crate::mpoly::{Poly, PolyOver, cofactor, mul, pow};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Request, Result, Runtime, list, sort_compactly};

/// Returns one polynomial for each multiplicity, ascending. They are square-free, coprime and known up to
/// constants. `method` is that of the GCDs.
pub fn squarefree<R: Modular>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<Powers<R::Elem>> {
    let (mut rest, monomial) = poly.copy(rt)?.primitive(ring, rt)?.without_monomial(rt)?;
    let p = ring.characteristic();
    let mut weight = Integer::ONE;
    let mut found = List::new();
    while rest.len() > 1 {
        for variable in 0..rest.variables() {
            rt.report("separating multiplicities", variable, rest.variables());
            for (factor, multiplicity) in yun(ring, &mut rest, variable, method, rt)? {
                insert(ring, &mut found, factor, &multiplicity * &weight, method, rt)?;
            }
        }
        if rest.len() > 1 {
            (rest, weight) = (pth_root(ring, &rest, rt)?, &weight * &p);
        }
    }
    for (variable, exponent) in monomial.into_iter().enumerate().filter(|power| !power.1.is_zero()) {
        found.push((
            Poly::from_dense(poly.layout(), variable, list![R::Elem::default(), ring.one()], rt)?,
            exponent,
        ));
    }
    sort_compactly(&mut found, |power| power.1.clone());
    let mut merged: Powers<R::Elem> = List::new();
    for (factor, multiplicity) in found {
        match merged.last_mut().filter(|last| last.1 == multiplicity) {
            Some(last) => last.0 = mul(ring, &last.0, &factor, rt)?,
            None => merged.push((factor, multiplicity)),
        }
    }
    Ok(merged)
}

/// Takes out of `poly` the powers that one variable shows.
fn yun<R: Modular>(
    ring: &R,
    poly: &mut PolyOver<R>,
    variable: usize,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<Powers<R::Elem>> {
    let derivative = poly.derivative(ring, variable, rt)?;
    let mut found = List::new();
    if derivative.is_zero() {
        return Ok(found);
    }
    let common = gcd_by(ring, poly, &derivative, method, rt)?;
    if common.len() == 1 {
        return Ok(list![(std::mem::replace(poly, common).primitive(ring, rt)?, Integer::ONE)]);
    }
    let mut radical = cofactor(ring, poly, &common, rt)?;
    let mut slope = cofactor(ring, &derivative, &common, rt)?;
    *poly = common;
    let mut multiplicity = Integer::ONE;
    while radical.len() > 1 {
        slope = slope.sub(ring, &radical.derivative(ring, variable, rt)?, rt)?;
        let factor = gcd_by(ring, &radical, &slope, method, rt)?;
        if factor.len() > 1 {
            (radical, slope) = (cofactor(ring, &radical, &factor, rt)?, cofactor(ring, &slope, &factor, rt)?);
            let factor = factor.primitive(ring, rt)?;
            *poly = cofactor(ring, poly, &pow(ring, &factor, &(&multiplicity - &Integer::ONE), rt)?, rt)?;
            found.push((factor, multiplicity.clone()));
        }
        multiplicity = &multiplicity + &Integer::ONE;
    }
    Ok(found)
}

/// Adds a square-free power. In characteristic p it may share factors with earlier ones, whose
/// multiplicities were known only modulo p.
fn insert<R: Modular>(
    ring: &R,
    found: &mut Powers<R::Elem>,
    mut factor: PolyOver<R>,
    multiplicity: Integer,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<()> {
    if !ring.characteristic().is_zero() {
        for index in 0..found.len() {
            let shared = gcd_by(ring, &found[index].0, &factor, method, rt)?;
            if shared.len() > 1 {
                (found[index].0, factor) =
                    (cofactor(ring, &found[index].0, &shared, rt)?, cofactor(ring, &factor, &shared, rt)?);
                found.push((shared, &found[index].1 + &multiplicity));
            }
        }
    }
    found.push((factor, multiplicity));
    found.retain(|power| power.0.len() > 1);
    Ok(())
}

/// Returns the root of a polynomial in the p-th powers of its variables, over a field of p^k elements.
pub fn pth_root<R: Ring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
    let p = ring.characteristic();
    let exponent = Integers.pow_word(&p, ring.degree() as u64 - 1);
    let lower = |old: &[Integer], new: &mut [Integer]| {
        new.iter_mut().zip(old).for_each(|(new, old)| *new = old.div_floor(&p))
    };
    poly.map(|c| ring.pow(c, &exponent, rt), rt)?.map_exponents(ring, poly.layout(), lower, rt)
}
