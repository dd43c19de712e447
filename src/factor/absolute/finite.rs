//! Over a finite field, m conjugate factors come apart into gcd(m, d) over the extension of degree d.

use super::{Class, degree, smooth_degree};
use crate::extension::{Tower, with_extension};
use crate::factor::factor;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Integer, prime_divisors};
use crate::runtime::{Error, List, Request, Result, Runtime};
use crate::upoly::{self, DenseField};

/// The greatest degree of an extension over the prime field.
const MAX_DEGREE: u64 = 1 << 12;

/// Returns the class of conjugate factors, unless the polynomial is absolutely irreducible.
pub fn class_of_conjugates<F: DenseField>(
    field: &F,
    poly: &PolyOver<F>,
    bound: Integer,
    rt: &Runtime,
) -> Result<Option<Class<F::Elem>>> {
    let too_large = || Error::too_large("an extension would be past the limit of degree 4096");
    let factors = |image: &PolyOver<F>| {
        Ok(factor(field, image, Request::AUTO, rt)?
            .into_iter()
            .map(|(base, times)| [degree(&base), times])
            .collect())
    };
    let bound = bound.gcd(&smooth_degree(field, poly, factors, rt)?).to_u64().ok_or_else(too_large)?;
    let mut conjugates = 1;
    let mut class = None;
    for prime in prime_divisors(bound, rt)? {
        while (bound / conjugates).is_multiple_of(prime) {
            if (conjugates * prime).saturating_mul(field.degree() as u64) > MAX_DEGREE {
                return Err(too_large());
            }
            let tower = Tower::new(field, (conjugates * prime) as usize, rt)?;
            let found = with_extension!(&tower.extension, large => over(field, large, &tower, poly, rt)?);
            if found.is_none() {
                break;
            }
            (conjugates, class) = (conjugates * prime, found);
        }
    }
    Ok(class)
}

/// Returns the class, if `poly` has as many factors over `large` as that has degree. Its member is the
/// least, so that it depends on no random choice.
fn over<F: DenseField, L: DenseField>(
    field: &F,
    large: &L,
    tower: &Tower<F::Elem>,
    poly: &PolyOver<F>,
    rt: &Runtime,
) -> Result<Option<Class<F::Elem>>> {
    let up = tower.raising(field, large);
    let raised = poly.map(|c| rt.tick(field.degree() * upoly::step_work(large)).map(|()| up(c)), rt)?;
    let factors = factor(large, &raised, Request::AUTO, rt)?;
    if factors.len() < tower.minpoly.len() - 1 {
        return Ok(None);
    }
    let down = |c: &L::Elem| tower.lowered(field, &large.coordinates(c), rt);
    let descending =
        |c: &L::Elem| Ok(down(c)?.iter().flat_map(|c| field.coordinates(c)).rev().collect::<List<_>>());
    let key =
        |member: &PolyOver<L>| member.coefficients().iter().map(descending).collect::<Result<List<_>>>();
    let keys = factors.iter().map(|power| key(&power.0)).collect::<Result<List<_>>>()?;
    let least = &factors[(0..keys.len()).min_by_key(|&index| &keys[index]).expect("there are factors")].0;
    Ok(Some(Class {
        poly: least.with_generator(field, down, rt)?,
        leading: field.one(),
        minpoly: Poly::from_dense(Layout::new(1, Order::Lex), 0, tower.minpoly.clone(), rt)?,
    }))
}
