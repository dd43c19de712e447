//! Factors over a number field from those of the norm (Trager).

use super::univariate::Strided;
use super::{UnivariateMethod, factor, squarefree};
use crate::extension::{Algebraic, NumberField};
use crate::gcd::gcd;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, cofactor, taylor_shift};
use crate::resultant::resultant;
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Request, Result, Runtime, ToList, list, sort_compactly};
use crate::upoly;

/// Returns a multiple of the product of the conjugates, over ZZ.
pub fn norm(field: &NumberField, poly: &Poly<Algebraic>, rt: &Runtime) -> Result<Poly<Integer>> {
    let lifted = poly.over_integers(field, rt)?.0;
    let generator = poly.variables();
    let modulus = Poly::from_dense(lifted.layout(), generator, field.modulus().to_list(), rt)?;
    resultant(&Integers, [&modulus, &lifted], generator, Request::AUTO, rt)?.at_generator(
        &Integers,
        poly.layout(),
        rt,
    )
}

/// Factors a square-free polynomial in one variable. All but a few shifts by a multiple of the generator
/// have a square-free norm, whose irreducible factors are the norms of those of the polynomial.
fn factors(
    field: &NumberField,
    poly: &Poly<Algebraic>,
    method: Request<UnivariateMethod>,
    rt: &Runtime,
) -> Result<List<Poly<Algebraic>>> {
    let shifted = |poly: &Poly<Algebraic>, times: i64| {
        let by = field.fraction(vec![Integer::ZERO, times.into()], Integer::ONE);
        taylor_shift(field, poly, 0, &Poly::constant(poly.layout(), by, rt)?, rt)
    };
    for times in i64::from(is_rational(poly)).. {
        let mut rest = shifted(poly, times)?;
        let norm = norm(field, &rest, rt)?;
        if squarefree(&Integers, &norm, Request::AUTO, rt)?.iter().any(|part| !part.1.is_one()) {
            continue;
        }
        // The greatest factor is the quotient by the others.
        let mut norms = factor(&Integers, &norm, method.stage(), rt)?;
        let mut found = List::new();
        sort_compactly(&mut norms, |norm| norm.0.exponents(0));
        norms.pop();
        for (norm, _) in norms {
            let part = gcd(field, &rest, &norm.map(|c| Ok(field.integer(c)), rt)?, rt)?;
            rest = cofactor(field, &rest, &part, rt)?;
            found.push(part);
        }
        return found.iter().chain([&rest]).map(|part| shifted(part, -times)).collect();
    }
    unreachable!("only finitely many shifts make two roots meet")
}

fn is_rational(poly: &Poly<Algebraic>) -> bool {
    poly.coefficients().iter().all(|c| c.numerators().len() == 1)
}

/// Returns the irreducible factors of a square-free polynomial. One with rational coefficients is split
/// over QQ first.
pub fn dense_factors(
    field: &NumberField,
    (poly, stride): Strided<Algebraic>,
    method: Request<UnivariateMethod>,
    rt: &Runtime,
) -> Result<List<Strided<Algebraic>>> {
    let layout = Layout::new(1, Order::Lex);
    let mut parts = list![Poly::from_dense(layout, 0, upoly::inflated(&poly, stride, rt)?, rt)?];
    if is_rational(&parts[0]) {
        let integral = parts[0].over_integers(field, rt)?.0.at_generator(&Integers, layout, rt)?;
        let raise =
            |power: &(Poly<Integer>, _)| power.0.map(|c| Ok(field.integer(c)), rt)?.normalised(field, rt);
        parts = factor(&Integers, &integral, method.stage(), rt)?.iter().map(raise).collect::<Result<_>>()?;
    }
    let mut found = List::new();
    for part in parts {
        let is_linear = part.exponents(0)[0].is_one();
        found.extend(if is_linear { list![part] } else { factors(field, &part, method, rt)? });
    }
    found.iter().map(|factor| Ok((factor.to_dense(0, rt)?, 1))).collect()
}
