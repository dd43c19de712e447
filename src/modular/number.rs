//! A number field reaches prime fields through the roots of its modulus, and comes back by lattice
//! reduction. So every image is over a field of one word, whatever the Galois group.

use super::integer::factor_bits;
use super::{Effort, ImageTask, Modular, Outcome, poly_or_return};
use crate::extension::{Algebraic, NumberField};
use crate::linalg::lattice::Recogniser;
use crate::mpoly::{CrtPoly, Poly};
use crate::ring::{Crt, Field, Integer, Integers, PrimeField, Ring, modular_fields};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::{self};

impl Modular for NumberField {
    fn reconstruct<T: ImageTask>(
        &self,
        inputs: &[&Poly<Algebraic>],
        task: &mut T,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Outcome<Algebraic, T::Finding>> {
        // The denominators of a factor divide the discriminant. No bound is needed for the answer to be
        // right, so this guess only ends an unlucky attempt, and the next allows more.
        let k = self.degree() as u64;
        let confidence = effort.confidence();
        let height = factor_bits(self, inputs, rt)? + 2 * (Integers.max_bits(self.modulus()) + 8);
        let limit = ((k + 1) * k * height + 2 * confidence).saturating_mul(2 << effort.attempt.min(16));
        let mut lifted = CrtPoly::new(inputs[0].layout());
        let mut crt = Crt::new();
        let mut generator = Integer::ZERO;
        let mut goal = 0;
        for field in modular_fields(effort.attempt, rt) {
            let Some(root) = simple_root(&field, self.modulus(), rt)? else { continue };
            let powers = upoly::powers(&field, &root, self.degree(), rt)?;
            let residues = inputs.iter().map(|poly| residues(&field, &powers, poly, rt));
            let Some(residues) = residues.collect::<Result<Option<List<_>>>>()? else { continue };
            let image = poly_or_return!(task.image(&field, &residues, rt)?);
            if !lifted.add_alike(field, &image, rt)? || goal > limit {
                return Ok(Outcome::Unlucky);
            }
            generator = crt.step(field, rt)?(&generator, root);
            if lifted.precision() >= goal {
                let recogniser =
                    Recogniser::new(&generator, lifted.modulus(), self.degree(), confidence, rt)?;
                if let Some(poly) = recognised(self, &recogniser, &lifted.poly, rt)? {
                    return Ok(Outcome::Poly(poly));
                }
                goal = lifted.precision() * 3 / 2;
            }
        }
        unreachable!("a polynomial has roots modulo a share of all primes")
    }
}

/// Returns a root, if all are simple. At a simple root the local ring is a discrete valuation ring, so
/// Gauss's lemma holds there.
fn simple_root(field: &PrimeField, modulus: &[Integer], rt: &Runtime) -> Result<Option<u64>> {
    let image: List<_> = field.residues(modulus).collect();
    if image.last() == Some(&0) || upoly::gcd(field, &image, &upoly::derivative(field, &image), rt)?.len() > 1
    {
        return Ok(None);
    }
    Ok(upoly::roots(field, &image, rt)?.pop())
}

/// Returns nothing if the prime divides a denominator.
fn residues(
    field: &PrimeField,
    powers: &[u64],
    poly: &Poly<Algebraic>,
    rt: &Runtime,
) -> Result<Option<Buffer<u64>>> {
    let mut values =
        Buffer::collect(poly.coefficients().iter().map(|c| field.integer(&c.denominator())), rt)?;
    if values.contains(&0) {
        return Ok(None);
    }
    field.invert_all(&mut values);
    for (value, c) in values.iter_mut().zip(poly.coefficients()) {
        rt.tick(crate::linalg::work(c.numerators()))?;
        *value = field.mul(value, &field.dot(powers, &field.residues(c.numerators()).collect::<List<_>>()));
    }
    Ok(Some(values))
}

/// Recognises each coefficient from its residue. Most coefficients share their denominator with the earlier
/// ones.
fn recognised(
    field: &NumberField,
    recogniser: &Recogniser,
    residues: &Poly<Integer>,
    rt: &Runtime,
) -> Result<Option<Poly<Algebraic>>> {
    let mut denominator = Integer::ONE;
    let mut values = Buffer::new();
    for residue in residues.coefficients() {
        let mut numerators = recogniser.polynomial(&(residue * &denominator), rt)?;
        if numerators.is_none()
            && let Some(further) = recogniser.denominator(&(residue * &denominator), rt)?
        {
            denominator = &denominator * &further;
            numerators = recogniser.polynomial(&(residue * &denominator), rt)?;
        }
        let Some(numerators) = numerators else { return Ok(None) };
        values.push(field.fraction(numerators, denominator.clone()), rt)?;
    }
    residues.with_coefficients(&values, rt).map(Some)
}
