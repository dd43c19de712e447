//! Irreducible polynomials over a finite field.

use super::frobenius::{image_of_x, iterate_frobenius};
use super::{DenseField, Modulus, binary, gcd, inflated, sub_assign};
use crate::ring::{Element, prime_divisors};
use crate::runtime::{List, Result, Runtime, ToList, list};

/// Rabin's test: x^(q^n) - x is a multiple of the polynomial, and prime to it for each n / prime.
/// Most polynomials fail sooner, on a factor of a degree up to the logarithm of theirs.
pub fn is_irreducible<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<bool> {
    let degree = poly.len().saturating_sub(1);
    if degree < 2 {
        return Ok(degree == 1);
    }
    if field.size() == 2 {
        return binary::is_irreducible(&binary::pack(poly), rt);
    }
    let modulus = Modulus::new(field, poly, rt)?;
    let order = field.order();
    let shared_degree = |power: &[F::Elem]| -> Result<usize> {
        let mut difference = power.to_list();
        sub_assign(field, &mut difference, &[F::Elem::default(), field.one()]);
        Ok(gcd(field, poly, &difference, rt)?.len() - 1)
    };
    let image = image_of_x(field, &modulus, rt)?;
    let sieved = (degree.ilog2() as usize).min(degree / 2);
    let mut power = image.clone();
    for step in 0..sieved {
        if step > 0 {
            power = modulus.pow(field, &power, &order, rt)?;
        }
        if shared_degree(&power)? > 0 {
            return Ok(false);
        }
    }
    if sieved == degree / 2 {
        return Ok(true);
    }
    for divisor in [1].into_iter().chain(prime_divisors(degree as u64, rt)?) {
        let [power, _] = iterate_frobenius(field, &modulus, &image, &[], degree / divisor as usize, rt)?;
        if shared_degree(&power)? != if divisor == 1 { degree } else { 0 } {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Returns the monic irreducible polynomial of this degree whose lower coefficients are the digits of the
/// least number. The base is the field's size, or 16 if that is less and has one: in a large field,
/// whole families such as x^4 + c may be reducible. In an extension the generator is added, since small
/// digits lie in the prime field, whose polynomials may all split.
pub fn first_irreducible<F: DenseField>(field: &F, degree: usize, rt: &Runtime) -> Result<List<F::Elem>> {
    first_in_power(field, degree, 1, rt)
}

/// Returns the [first irreducible](first_irreducible) among the polynomials in x^2. The degree is even, and
/// the characteristic odd.
pub fn first_even_irreducible<F: DenseField>(
    field: &F,
    degree: usize,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    first_in_power(field, degree / 2, 2, rt)
}

fn first_in_power<F: DenseField>(
    field: &F,
    degree: usize,
    stride: u64,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let mut base = field.size().min(16);
    let mut digits = list![0; degree];
    loop {
        match digits.iter().position(|&digit| digit + 1 < base) {
            Some(place) => {
                digits[..place].fill(0);
                digits[place] += 1;
            }
            None => (base, digits) = (field.size().min(2 * base), list![0; degree]),
        }
        let mut poly: List<_> = digits.iter().map(|&digit| field.nth(digit)).chain([field.one()]).collect();
        if field.degree() > 1 {
            poly[0] = field.add(&poly[0], &field.generator());
        }
        let poly = inflated(&poly, stride, rt)?;
        if !poly[0].is_zero() && is_irreducible(field, &poly, rt)? {
            return Ok(poly);
        }
    }
}
