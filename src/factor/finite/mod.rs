//! Dense polynomials in one variable over a finite field.

mod berlekamp;
mod binary;
mod niederreiter;
mod sparse_system;

use crate::ring::Element;
use crate::runtime::{Method, Result, Runtime};
use crate::upoly::binary::{irreducible_factors, pack, unpack_in};
use crate::upoly::{self, DenseField};

/// A factor and its multiplicity.
pub type Counted<E> = (Vec<E>, u64);

/// The monic irreducible factors of a monic square-free polynomial.
pub fn factors<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    method: Method,
    rt: &Runtime,
) -> Result<Vec<Vec<F::Elem>>> {
    match poly {
        [] | [_] => return Ok(Vec::new()),
        [_, _] => return Ok(vec![poly.to_vec()]),
        [constant, rest @ ..] if constant.is_zero() => {
            let x = vec![F::Elem::default(), field.one()];
            return Ok(factors(field, rest, method, rt)?.into_iter().chain([x]).collect());
        }
        _ => {}
    }
    match method {
        Method::Berlekamp => berlekamp::factors(field, poly, rt),
        Method::Niederreiter => niederreiter::factors(field, poly, rt),
        Method::Auto if niederreiter::is_faster(field, poly) => niederreiter::factors(field, poly, rt),
        Method::Auto | Method::BrentZimmermann if field.size() == 2 => {
            let factors = if method == Method::Auto { binary::factors } else { irreducible_factors };
            Ok(factors(&pack(poly), rt)?.iter().map(|factor| unpack_in(field, factor)).collect())
        }
        _ => {
            let mut factors = Vec::new();
            for part in upoly::distinct_degrees(field, poly, rt)? {
                factors.extend(upoly::equal_degree_factors(field, part, rt)?);
            }
            Ok(factors)
        }
    }
}

/// The factors of any polynomial of positive degree over GF(2), by Niederreiter's algorithm.
pub fn binary_powers<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    rt: &Runtime,
) -> Result<Vec<Counted<F::Elem>>> {
    Ok(binary::niederreiter(&pack(poly), rt)?
        .iter()
        .map(|power| (unpack_in(field, &power.0), power.1))
        .collect())
}

/// Fails if the named method is not for this field.
pub fn check_method<F: DenseField>(field: &F, method: Method) -> Result<()> {
    match method {
        Method::Zassenhaus | Method::VanHoeij | Method::Wang => Err(method.declines("it is for ZZ and QQ")),
        Method::BrentZimmermann if field.size() != 2 => Err(method.declines("it is for GF(2)")),
        Method::Niederreiter if field.degree() > 1 || field.size() > niederreiter::MAX_PRIME => {
            Err(method
                .declines(&format!("it is for prime fields of up to {} elements", niederreiter::MAX_PRIME)))
        }
        _ => Ok(()),
    }
}
