//! The change of exponents that makes a pair of polynomials as small as it can be for their GCD:
//! no monomial factor, no common stride, no unused variable, and the lexicographic order.

use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Result, Runtime};

/// The exponents that a nonzero polynomial spans.
pub struct Extent {
    pub least: Vec<Integer>,
    /// The greatest exponents less the least.
    pub width: Vec<Integer>,
}

impl Extent {
    pub fn of<E: Element>(poly: &Poly<E>, rt: &Runtime) -> Result<Self> {
        let (least, greatest) = poly.exponent_range(rt)?;
        let width = greatest.iter().zip(&least).map(|(greatest, least)| greatest - least).collect();
        Ok(Self { least, width })
    }
}

pub struct Compression {
    /// The variables that stay, each with the stride of its exponents.
    axes: Vec<(usize, Integer)>,
}

impl Compression {
    pub fn new<E: Element>(inputs: [(&Poly<E>, &Extent); 2], rt: &Runtime) -> Result<Self> {
        let mut axes = Vec::new();
        for variable in 0..inputs[0].0.variables() {
            let mut stride = inputs[0].1.width[variable].gcd(&inputs[1].1.width[variable]);
            for (poly, extent) in inputs {
                for (monomial, _) in poly.terms() {
                    if stride <= Integer::ONE {
                        break;
                    }
                    rt.tick(1)?;
                    stride =
                        stride.gcd(&(&poly.layout().exponent(monomial, variable) - &extent.least[variable]));
                }
            }
            if !stride.is_zero() {
                axes.push((variable, stride));
            }
        }
        Ok(Self { axes })
    }

    /// The degrees of a compressed polynomial.
    pub fn degrees(&self, extent: &Extent) -> Vec<Integer> {
        self.axes.iter().map(|(variable, stride)| extent.width[*variable].div_floor(stride)).collect()
    }

    pub fn compress<R: Ring>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        extent: &Extent,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        let image = |old: &[Integer], new: &mut [Integer]| {
            for (new, (variable, stride)) in new.iter_mut().zip(&self.axes) {
                *new = (&old[*variable] - &extent.least[*variable]).div_floor(stride);
            }
        };
        poly.map_exponents(ring, Layout::new(self.axes.len(), Order::Lex), image, rt)
    }

    /// Undoes the compression, but for the monomial factor.
    pub fn expand<R: Ring>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        layout: Layout,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        let image = |old: &[Integer], new: &mut [Integer]| {
            for (old, (variable, stride)) in old.iter().zip(&self.axes) {
                new[*variable] = old * stride;
            }
        };
        poly.map_exponents(ring, layout, image, rt)
    }
}
