//! ZZ reaches prime fields through many primes, and comes back by the Chinese remainder theorem.

use super::{Effort, ImageTask, Modular, NoFinding, Outcome, poly_or_return};
use crate::mpoly::{CrtPoly, Poly, PolyOver};
use crate::ring::{Integer, Integers, PrimeField, Ring, modular_fields};
use crate::runtime::{Buffer, List, Result, Runtime};

impl Modular for Integers {
    fn reconstruct<T: ImageTask>(
        &self,
        inputs: &[&Poly<Integer>],
        task: &mut T,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Outcome<Integer, T::Finding>> {
        let confidence = effort.confidence();
        let mut lifted = CrtPoly::new(inputs[0].layout());
        let mut limit = None;
        for field in modular_fields(effort.attempt, rt) {
            let image = poly_or_return!(task.image(&field, &residues(&field, inputs, rt)?, rt)?);
            if !lifted.add_alike(field, &image, rt)? {
                return Ok(Outcome::Unlucky);
            }
            if lifted.is_settled(confidence) {
                break;
            }
            let limit = match limit {
                Some(limit) => limit,
                None => *limit.insert(factor_bits(self, inputs, rt)?),
            };
            if lifted.precision() > limit + confidence + 2 {
                return Ok(Outcome::Unlucky);
            }
        }
        Ok(Outcome::Poly(lifted.poly))
    }
}

/// Returns the integer polynomial that `task` computes images of, with certainty. Its coefficients must
/// be below 2^`bits`, and only finitely many primes may be unlucky.
pub fn reconstruct_surely(
    inputs: &[&Poly<Integer>],
    task: &mut impl ImageTask<Finding = NoFinding>,
    bits: u64,
    rt: &Runtime,
) -> Result<Poly<Integer>> {
    Integer::afford(bits, rt)?;
    let mut lifted = CrtPoly::new(inputs[0].layout());
    for field in modular_fields(0, rt) {
        rt.report("combining primes", lifted.precision() as usize, bits as usize);
        if let Outcome::Poly(image) = task.image(&field, &residues(&field, inputs, rt)?, rt)? {
            lifted.add(field, &image, rt)?;
        }
        if lifted.precision() > bits + 2 {
            break;
        }
    }
    Ok(lifted.poly)
}

fn residues(field: &PrimeField, inputs: &[&Poly<Integer>], rt: &Runtime) -> Result<List<Buffer<u64>>> {
    inputs.iter().map(|poly| Buffer::collect(field.residues(poly.coefficients()), rt)).collect()
}

/// Gelfond's bound on the coefficients of a divisor of the product of `inputs`.
pub(super) fn factor_bits<R: Ring>(ring: &R, inputs: &[&PolyOver<R>], rt: &Runtime) -> Result<u64> {
    inputs.iter().try_fold(0, |bits, poly| {
        let degree = poly.degrees(rt)?.iter().sum::<Integer>().to_u64().unwrap_or(u32::MAX.into());
        Ok(bits + ring.max_bits(poly.coefficients()) + u64::from(poly.len().ilog2()) + 1 + 2 * degree)
    })
}
