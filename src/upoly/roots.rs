//! Roots in a finite field, by the splitting of Cantor and Zassenhaus.

use super::{DenseField, Modulus, add_assign, div_rem, gcd, sub_assign};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};

/// The distinct roots of a nonzero polynomial, in no particular order.
pub fn roots<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<Vec<F::Elem>> {
    let x = [F::Elem::default(), field.one()];
    let mut vanishing = Vec::new();
    if poly.len() > 2 {
        vanishing = Modulus::new(field, poly, rt)?.pow(field, &x, &field.order(), rt)?;
        sub_assign(field, &mut vanishing, &x);
    }
    let (mut pending, mut roots) = (vec![gcd(field, poly, &vanishing, rt)?], Vec::new());
    while let Some(mut product) = pending.pop() {
        match &product[..] {
            [_] => {}
            [constant, _] => roots.push(field.neg(constant)),
            _ => {
                let part =
                    gcd(field, &product, &splitter(field, &Modulus::new(field, &product, rt)?, rt)?, rt)?;
                pending.extend([div_rem(field, &mut product, &part, rt)?, part]);
            }
        }
    }
    Ok(roots)
}

/// A polynomial that vanishes at a random half of the field.
fn splitter<F: DenseField>(field: &F, modulus: &Modulus<F::Elem>, rt: &Runtime) -> Result<Vec<F::Elem>> {
    if field.characteristic() != 2.into() {
        let half = field.order().div_floor(&Integer::from(2));
        let mut character = modulus.pow(field, &[field.random(rt), field.one()], &half, rt)?;
        sub_assign(field, &mut character, &[field.one()]);
        return Ok(character);
    }
    // The trace of c x.
    let (mut power, mut trace) = (vec![F::Elem::default(), field.random(rt)], Vec::new());
    for _ in 0..field.degree() {
        add_assign(field, &mut trace, &power);
        let mut square = vec![F::Elem::default(); 2 * power.len()];
        square.iter_mut().step_by(2).zip(&power).for_each(|(place, c)| *place = field.mul(c, c));
        power = modulus.reduce(field, square, rt)?;
    }
    Ok(trace)
}
