//! A polynomial in powers of its variables, as one in the variables themselves.

use super::squarefree;
use crate::modular::Modular;
use crate::mpoly::{Poly, PolyOver, Source};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Request, Result, Runtime};

pub struct Deflation(Vec<Source>);

impl Deflation {
    /// Finds the strides of a polynomial without a monomial factor. Returns nothing if every stride is 1.
    pub fn of<E: Element>(poly: &Poly<E>, rt: &Runtime) -> Result<Option<Self>> {
        let source = |variable| {
            Ok(Source { stride: poly.stride(variable, rt)?.max(Integer::ONE), ..Source::plain(variable) })
        };
        let sources = (0..poly.variables()).map(source).collect::<Result<Vec<_>>>()?;
        Ok(sources.iter().any(|source| !source.stride.is_one()).then_some(Self(sources)))
    }

    pub fn deflate<R: Ring>(&self, ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
        poly.reindexed(ring, poly.layout(), &self.0, rt)
    }

    pub fn inflate<R: Ring>(&self, ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
        let image = |old: &[Integer], new: &mut [Integer]| {
            new.iter_mut().zip(old).zip(&self.0).for_each(|((new, old), source)| *new = old * &source.stride)
        };
        poly.map_exponents(ring, poly.layout(), image, rt)
    }

    /// Tells whether inflating an irreducible `base` is known to give a power of an irreducible, over any
    /// field. A power of the characteristic does (Theorem 8.1 of Schultz's notes). So does any stride of
    /// x if an end coefficient in x has a simple factor: there x is a uniformiser, which is no power.
    pub fn keeps_irreducible<R: Modular>(&self, ring: &R, base: &PolyOver<R>, rt: &Runtime) -> Result<bool> {
        let p = ring.characteristic();
        let degrees = base.degrees(rt)?;
        for Source { variable, stride, .. } in
            self.0.iter().filter(|source| !degrees[source.variable].is_zero())
        {
            let mut keeps = std::iter::successors(Some(stride.clone()), |n| n.divide(&p)).any(|n| n.is_one());
            for power in [&Integer::ZERO, &degrees[*variable]] {
                keeps = keeps || {
                    let end = base.coefficient_of(*variable, power, rt)?.without_monomial(rt)?.0;
                    squarefree(ring, &end, Request::AUTO, rt)?.iter().any(|part| part.1.is_one())
                };
            }
            if !keeps {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
