//! A finite field serves as it is, or through an extension that has enough points.

use super::{Effort, ImageTask, Modular, Outcome, poly_or_return};
use crate::extension::{Embedding, extension_of, with_extension};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::DenseField;

impl<F: DenseField> Modular for F {
    fn reconstruct<T: ImageTask>(
        &self,
        inputs: &[&PolyOver<F>],
        task: &mut T,
        effort: Effort,
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, T::Finding>> {
        /// Each failure multiplies the field's size by 2^this, up to 2^40.
        const GROWTH_BITS: usize = 6;
        let size = effort.field_size.saturating_mul(1 << (GROWTH_BITS * effort.attempt).min(40)).min(1 << 40);
        let Some(extension) = extension_of(self, size, rt)? else {
            return task.image(self, &reduced(inputs, Clone::clone, rt)?, rt);
        };
        with_extension!(&extension, large => {
            let embedding = Embedding::new(self, large, rt)?;
            let image = poly_or_return!(task.image(large, &reduced(inputs, |c| embedding.up(self, large, c), rt)?, rt)?);
            let mut lowered = Buffer::with_capacity(image.len(), rt)?;
            for coefficient in image.coefficients() {
                // A coefficient outside the small field shows that a random choice was unlucky.
                let Some(preimage) = embedding.down(self, large, coefficient, rt)? else { return Ok(Outcome::Unlucky) };
                lowered.push(preimage, rt)?;
            }
            image.with_coefficients(&lowered, rt).map(Outcome::Poly)
        })
    }
}

fn reduced<E: Element, T>(
    inputs: &[&Poly<E>],
    reduce: impl Fn(&E) -> T,
    rt: &Runtime,
) -> Result<List<Buffer<T>>> {
    inputs.iter().map(|poly| Buffer::collect(poly.coefficients().iter().map(&reduce), rt)).collect()
}
