//! Wang's leading coefficients (section 8.4.1 of Schultz's notes). If each irreducible factor of the
//! leading coefficient has a prime of its own at the point, the primes show where it belongs.

use crate::factor::factor;
use crate::mpoly::{Poly, mul, pow};
use crate::ring::{Integer, Integers};
use crate::runtime::{List, Request, Result, Runtime};

/// Returns, for each image, the leading coefficient of its factor up to a constant. Returns nothing if the
/// point does not tell.
pub fn leading_coefficients(
    poly: &Poly<Integer>,
    point: &[Integer],
    content: &Integer,
    images: &[Poly<Integer>],
    rt: &Runtime,
) -> Result<Option<List<Poly<Integer>>>> {
    let leading = poly.coefficient_of(0, &poly.exponents(0)[0], rt)?;
    let values: Vec<_> = point.iter().cloned().enumerate().skip(1).collect();
    // Each factor with its value, and the part of that which is prime to all before it.
    let mut seen = content * &leading.content(&Integers, rt)?;
    let mut marked = Vec::new();
    for (base, multiplicity) in factor(&Integers, &leading, Request::AUTO, rt)? {
        let value = base.evaluate(&Integers, &values, rt)?.leading().abs();
        let mut own = value.clone();
        while let common = own.gcd(&seen)
            && !common.is_one()
        {
            Integer::afford(seen.bits() + own.bits(), rt)?;
            own = own.div_floor(&common);
        }
        if own.is_one() {
            return Ok(None);
        }
        seen = &seen * &value;
        marked.push((base, multiplicity, value, own));
    }
    let mut rests: Vec<_> = images.iter().map(|image| image.leading() * content).collect();
    let mut found =
        images.iter().map(|_| Poly::one(&Integers, poly.layout(), rt)).collect::<Result<List<_>>>()?;
    for (base, multiplicity, value, own) in marked.iter().rev() {
        let mut total = 0u64;
        for (rest, found) in rests.iter_mut().zip(&mut found) {
            let mut times = 0u64;
            while rest.divide(own).is_some() {
                let Some(quotient) = rest.divide(value) else { return Ok(None) };
                (*rest, times) = (quotient, times + 1);
            }
            *found = mul(&Integers, found, &pow(&Integers, base, &times.into(), rt)?, rt)?;
            total += times;
        }
        if *multiplicity != total.into() {
            return Ok(None);
        }
    }
    Ok(Some(found))
}
