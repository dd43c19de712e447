//! Over a finite field, m conjugate factors come apart into gcd(m, d) over the extension of degree d.

use super::{Absolute, Class, degree, smooth_degree};
use crate::extension::{Extension, LargeField, default_modulus, with_extension};
use crate::factor::factor;
use crate::linalg::Echelon;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Integer, Ring, prime_divisors};
use crate::runtime::{Buffer, Error, Method, Result, Runtime};
use crate::upoly::{DenseField, first_irreducible, powers, roots};

/// The greatest degree of an extension over the prime field.
const MAX_DEGREE: u64 = 1 << 12;

impl<F: DenseField> Absolute for F {
    fn split(&self, poly: &PolyOver<F>, bound: Integer, rt: &Runtime) -> Result<Option<Class<F::Elem>>> {
        let too_large = || Error::too_large("an extension would be past the limit of degree 4096");
        let factors = |image: &PolyOver<F>| {
            Ok(factor(self, image, Method::Auto, rt)?
                .into_iter()
                .map(|(base, times)| [degree(&base), times])
                .collect())
        };
        let bound = bound.gcd(&smooth_degree(self, poly, factors, rt)?).to_u64().ok_or_else(too_large)?;
        let (p, mut conjugates, mut class) = (self.characteristic(), 1, None);
        for prime in prime_divisors(bound, rt)? {
            while (bound / conjugates).is_multiple_of(prime) {
                let degree = (conjugates * prime).saturating_mul(self.degree() as u64);
                if degree > MAX_DEGREE {
                    return Err(too_large());
                }
                let extension = Extension::new(&p, &default_modulus(&p, degree as usize, rt)?);
                let found = with_extension!(&extension, large => over(self, large, poly, rt)?);
                if found.is_none() {
                    break;
                }
                (conjugates, class) = (conjugates * prime, found);
            }
        }
        Ok(class)
    }
}

/// The class, if `poly` has as many factors over `large` as that has degree. Its minimal polynomial is
/// the first irreducible one, and its member the least, so neither depends on a choice of roots.
fn over<F: DenseField, L: DenseField>(
    field: &F,
    large: &L,
    poly: &PolyOver<F>,
    rt: &Runtime,
) -> Result<Option<Class<F::Elem>>> {
    let (k, size) = (field.degree(), large.degree());
    let embedded = |integers: Vec<Integer>| integers.iter().map(|c| large.integer(c)).collect::<Vec<_>>();
    let root_powers = |poly: &[L::Elem], count: usize| {
        powers(large, &roots(large, poly, rt)?.pop().expect("the degrees divide"), count, rt)
    };
    let lower = root_powers(&embedded(field.modulus_coordinates()), k)?;
    let up = |c: &F::Elem| large.dot(&lower, &embedded(field.coordinates(c)));
    let factors = factor(large, &poly.map(|c| Ok(up(c)), rt)?, Method::Auto, rt)?;
    if factors.len() < size / k {
        return Ok(None);
    }

    // Each row is an element of the basis, and then its own coordinates.
    let (minpoly, prime) =
        (first_irreducible(field, size / k, rt)?, LargeField::prime(&field.characteristic()));
    let upper = root_powers(&minpoly.iter().map(up).collect::<Vec<_>>(), size / k)?;
    let row_of =
        |c: &L::Elem| Buffer::collect(large.coordinates(c).into_iter().chain(vec![Integer::ZERO; size]), rt);
    let mut basis = Echelon::new(2 * size);
    for index in 0..size {
        let mut row = row_of(&large.mul(&upper[index / k], &lower[index % k]))?;
        row[size + index] = prime.neg(&Integer::ONE);
        basis.insert(&prime, row, rt)?;
    }
    let coordinates = |c: &L::Elem| basis.reduce(&prime, row_of(c)?, rt).map(|row| row[size..].to_vec());
    let key = |member: &PolyOver<L>| {
        let descending = |c| coordinates(c).map(|digits| digits.into_iter().rev().collect::<Vec<_>>());
        member.coefficients().iter().map(descending).collect::<Result<Vec<_>>>()
    };
    let keys = factors.iter().map(|power| key(&power.0)).collect::<Result<Vec<_>>>()?;
    let least = &factors[(0..keys.len()).min_by_key(|&index| &keys[index]).unwrap_or(0)].0;
    let down =
        |c: &L::Elem| Ok(coordinates(c)?.chunks(k).map(|c| field.with_coordinates(c)).collect::<Vec<_>>());
    Ok(Some(Class {
        poly: least.with_generator(field, down, rt)?,
        leading: field.one(),
        minpoly: Poly::from_dense(Layout::new(1, Order::Lex), 0, minpoly, rt)?,
    }))
}
