//! Equal-degree factorisation (EDF), by the splitting of Cantor and Zassenhaus.

use super::EqualDegree;
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{DenseField, Modulus, iterate_frobenius, separate, trim};

/// The irreducible factors of a part. Modulo each of them a trace is a constant.
pub fn equal_degree_factors<F: DenseField>(
    field: &F,
    EqualDegree { poly, degree, image }: EqualDegree<F::Elem>,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let total = (poly.len() - 1) / degree;
    let mut pending = list![(poly, image)];
    let mut factors = List::new();
    while let Some((poly, image)) = pending.pop() {
        if poly.len() == degree + 1 {
            factors.push(poly);
            continue;
        }
        rt.report("splitting equal degrees", factors.len(), total);
        let modulus = Modulus::new(field, &poly, rt)?;
        let image = modulus.reduce(field, image, rt)?;
        let mut seed = List::new();
        seed.resize_with(poly.len() - 1, || field.random(rt));
        trim(&mut seed);
        let [_, trace] = iterate_frobenius(field, &modulus, &image, &seed, degree, rt)?;
        for part in separate(field, poly, &trace, degree, rt)? {
            let image = if part.len() > degree + 1 { image.clone() } else { List::new() };
            pending.push((part, image));
        }
    }
    Ok(factors)
}
