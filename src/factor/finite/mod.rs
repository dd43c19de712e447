//! Dense polynomials in one variable over a finite field.

mod berlekamp;
mod binary;
mod brent_zimmermann;
mod distinct_degree;
mod equal_degree;
mod niederreiter;
mod sparse_system;

pub use distinct_degree::{EqualDegree, distinct_degrees};
pub use equal_degree::equal_degree_factors;

use crate::factor::{FactorMethod, FiniteMethod};
use crate::ring::Element;
use crate::runtime::{List, MethodSet, Request, Result, Runtime, ToList, list};
use crate::upoly::DenseField;
use crate::upoly::binary::{pack, unpack_in};

/// A factor and its multiplicity.
pub type Counted<E> = (List<E>, u64);

/// Returns the monic irreducible factors of a monic square-free polynomial.
pub fn factors<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    method: Request<FiniteMethod>,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    match poly {
        [] | [_] => return Ok(List::new()),
        [_, _] => return Ok(list![poly.to_list()]),
        [constant, rest @ ..] if constant.is_zero() => {
            let x = list![F::Elem::default(), field.one()];
            return Ok(factors(field, rest, method, rt)?.into_iter().chain([x]).collect());
        }
        _ => {}
    }
    let chosen = match method.named() {
        Some(named) => named,
        None if field.size() == 2 => return unpacked(field, &binary::factors(&pack(poly), method, rt)?, rt),
        None if niederreiter::is_faster(field, poly) => FiniteMethod::Niederreiter,
        None => FiniteMethod::CantorZassenhaus,
    };
    method.record(chosen, rt);
    match chosen {
        FiniteMethod::Berlekamp => berlekamp::factors(field, poly, rt),
        FiniteMethod::Niederreiter => niederreiter::factors(field, poly, rt),
        FiniteMethod::BrentZimmermann => {
            debug_assert_eq!(field.size(), 2, "the method was checked against the ring");
            unpacked(field, &brent_zimmermann::irreducible_factors(&pack(poly), rt)?, rt)
        }
        FiniteMethod::CantorZassenhaus => {
            let mut factors = List::new();
            for part in distinct_degrees(field, poly, rt)? {
                factors.extend(equal_degree_factors(field, part, rt)?);
            }
            Ok(factors)
        }
    }
}

fn unpacked<F: DenseField>(field: &F, polys: &[List<u64>], rt: &Runtime) -> Result<List<List<F::Elem>>> {
    polys.iter().map(|poly| unpack_in(field, poly, rt)).collect()
}

/// Returns the factors of any polynomial of positive degree over GF(2), by Niederreiter's algorithm.
pub fn binary_powers<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    rt: &Runtime,
) -> Result<List<Counted<F::Elem>>> {
    let powers = binary::niederreiter(&pack(poly), rt)?;
    powers.iter().map(|(factor, times)| Ok((unpack_in(field, factor, rt)?, *times))).collect()
}

/// Fails if the named method is not for this field.
pub fn check_method<F: DenseField>(field: &F, method: FactorMethod) -> Result<()> {
    match method {
        FactorMethod::Zassenhaus | FactorMethod::VanHoeij | FactorMethod::Wang => {
            Err(method.declines("it is for ZZ and QQ"))
        }
        FactorMethod::BrentZimmermann if field.size() != 2 => Err(method.declines("it is for GF(2)")),
        FactorMethod::Niederreiter if field.degree() > 1 || field.size() > niederreiter::MAX_PRIME => {
            Err(method
                .declines(&format!("it is for prime fields of up to {} elements", niederreiter::MAX_PRIME)))
        }
        _ => Ok(()),
    }
}
