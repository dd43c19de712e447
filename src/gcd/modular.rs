//! How each ring reaches large enough finite fields, and comes back: a small field through an
//! extension, and ZZ through many primes.

use crate::extension::{Embedding, extension_of, with_extension};
use crate::interpolate::Lifted;
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Element, Integer, Integers, PrimeField, Ring, modular_fields};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::{self, DenseField, DenseRing};

/// The confidence of [`Lifted::is_settled`] at first, when a mistake only costs another attempt,
/// and what each attempt adds.
const CONFIDENCE_BITS: [u64; 2] = [24, 48];

/// Computes the image of one fixed polynomial from the images of some inputs.
pub trait ImageTask {
    /// `coefficients` has those of each input, zeros included. Nothing if the field or a random
    /// choice was unlucky. A task that only looks at its inputs answers zero.
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>>;
}

#[derive(Clone, Copy)]
pub struct Effort {
    /// Each attempt is independent of the earlier ones, and takes more care.
    pub attempt: usize,
    /// The elements that the task needs of a field.
    pub field_size: u64,
}

impl Effort {
    pub(super) fn confidence(self) -> u64 {
        CONFIDENCE_BITS[0] + CONFIDENCE_BITS[1] * self.attempt as u64
    }
}

pub trait Modular: DenseRing {
    /// Very likely the polynomial that `task` computes images of. Over ZZ, it divides the product
    /// of the inputs.
    fn reconstruct(
        &self,
        inputs: &[&PolyOver<Self>],
        task: &mut impl ImageTask,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<Self>>>;

    /// The GCD of dense polynomials, if the ring needs no images for that.
    fn direct_gcd(&self, _inputs: [&PolyOver<Self>; 2], _rt: &Runtime) -> Result<Option<PolyOver<Self>>> {
        Ok(None)
    }
}

fn reduced<E: Element, T>(
    inputs: &[&Poly<E>],
    reduce: impl Fn(&E) -> T,
    rt: &Runtime,
) -> Result<List<Buffer<T>>> {
    inputs.iter().map(|poly| Buffer::collect(poly.coefficients().iter().map(&reduce), rt)).collect()
}

impl<F: DenseField> Modular for F {
    fn reconstruct(
        &self,
        inputs: &[&PolyOver<F>],
        task: &mut impl ImageTask,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<F>>> {
        /// Each failure multiplies the field's size by 2^this, up to 2^40.
        const GROWTH_BITS: usize = 6;
        let size = effort.field_size.saturating_mul(1 << (GROWTH_BITS * effort.attempt).min(40)).min(1 << 40);
        let Some(extension) = extension_of(self, size, rt)? else {
            return task.image(self, &reduced(inputs, Clone::clone, rt)?, rt);
        };
        with_extension!(&extension, large => {
            let embedding = Embedding::new(self, large, rt)?;
            let Some(image) = task.image(large, &reduced(inputs, |c| embedding.up(self, large, c), rt)?, rt)? else { return Ok(None) };
            // A coefficient outside the small field shows that a random choice was unlucky.
            let lowered = rt.gather(upoly::step_work(large), image.coefficients().iter().map_while(|c| embedding.down(self, large, c)))?;
            (lowered.len() == image.len()).then(|| image.with_coefficients(&lowered, rt)).transpose()
        })
    }

    fn direct_gcd(&self, [a, b]: [&PolyOver<F>; 2], rt: &Runtime) -> Result<Option<PolyOver<F>>> {
        Poly::from_dense(a.layout(), 0, upoly::gcd(self, &a.to_dense(0, rt)?, &b.to_dense(0, rt)?, rt)?, rt)
            .map(Some)
    }
}

impl Modular for Integers {
    fn reconstruct(
        &self,
        inputs: &[&Poly<Integer>],
        task: &mut impl ImageTask,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Option<Poly<Integer>>> {
        let confidence = effort.confidence();
        let (mut lifted, mut limit) = (Lifted::new(inputs[0].layout()), None);
        for field in modular_fields(effort.attempt, rt) {
            let Some(image) = task.image(&field, &residues(&field, inputs, rt)?, rt)? else {
                return Ok(None);
            };
            if !lifted.add_alike(field, &image, rt)? {
                return Ok(None);
            }
            if lifted.is_settled(confidence) {
                break;
            }
            let limit = match limit {
                Some(limit) => limit,
                None => *limit.insert(factor_bits(self, inputs, rt)?),
            };
            if lifted.precision() > limit + confidence + 2 {
                return Ok(None);
            }
        }
        Ok(Some(lifted.poly))
    }
}

/// Returns the integer polynomial that `task` computes images of, with certainty. Its coefficients must
/// be below 2^`bits`, and only finitely many primes may be unlucky.
pub fn reconstruct_surely(
    inputs: &[&Poly<Integer>],
    task: &mut impl ImageTask,
    bits: u64,
    rt: &Runtime,
) -> Result<Poly<Integer>> {
    Integer::afford(bits, rt)?;
    let mut lifted = Lifted::new(inputs[0].layout());
    for field in modular_fields(0, rt) {
        rt.report("combining primes", lifted.precision() as usize, bits as usize);
        if let Some(image) = task.image(&field, &residues(&field, inputs, rt)?, rt)? {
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
