//! Irreducible polynomials over a finite field.

use super::{DenseField, Modulus, gcd, sub_assign};
use crate::runtime::{Result, Runtime};

/// Ben-Or's test: no factor of x^(q^d) - x for any d up to half the degree.
pub fn is_irreducible<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<bool> {
    let (x, order) = ([F::Elem::default(), field.one()], field.order());
    let (modulus, mut power) = (Modulus::new(field, poly, rt)?, x.to_vec());
    for _ in 0..(poly.len() - 1) / 2 {
        power = modulus.pow(field, &power, &order, rt)?;
        let mut difference = power.clone();
        sub_assign(field, &mut difference, &x);
        if gcd(field, poly, &difference, rt)?.len() > 1 {
            return Ok(false);
        }
    }
    Ok(poly.len() > 1)
}

/// The monic irreducible polynomial of this degree whose lower coefficients are the digits of the
/// least number. The base is the field's size, or 16 if that is less and has one: in a large field,
/// whole families such as x^4 + c may be reducible.
pub fn first_irreducible<F: DenseField>(field: &F, degree: usize, rt: &Runtime) -> Result<Vec<F::Elem>> {
    let (mut base, mut digits) = (field.size().min(16), vec![0; degree]);
    loop {
        match digits.iter().position(|&digit| digit + 1 < base) {
            Some(place) => {
                digits[..place].fill(0);
                digits[place] += 1;
            }
            None => (base, digits) = (field.size().min(2 * base), vec![0; degree]),
        }
        let poly: Vec<_> = digits.iter().map(|&digit| field.nth(digit)).chain([field.one()]).collect();
        if digits[0] != 0 && is_irreducible(field, &poly, rt)? {
            return Ok(poly);
        }
    }
}
