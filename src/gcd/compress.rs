//! The change of exponents that makes a pair of polynomials as small as it can be for their GCD:
//! no monomial factor, no common stride, no unused variable, and the lexicographic order.

use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Source};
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

    /// Returns the degrees of a compressed polynomial.
    pub fn degrees(&self, extent: &Extent) -> Vec<Integer> {
        self.axes.iter().map(|(variable, stride)| extent.width[*variable].div_floor(stride)).collect()
    }

    /// Returns nothing if that would be `poly` itself.
    pub fn compress<R: Ring>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        extent: &Extent,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<R>>> {
        if self.keeps_variables(poly.layout())
            && poly.layout().is_narrow()
            && extent.least.iter().all(Integer::is_zero)
        {
            return Ok(None);
        }
        let source = |(variable, stride): &(usize, Integer)| Source {
            variable: *variable,
            offset: extent.least[*variable].clone(),
            stride: stride.clone(),
        };
        poly.reindexed(
            ring,
            Layout::new(self.axes.len(), Order::Lex),
            &self.axes.iter().map(source).collect::<Vec<_>>(),
            rt,
        )
        .map(Some)
    }

    fn keeps_variables(&self, layout: Layout) -> bool {
        layout.order() == Order::Lex
            && self.axes.len() == layout.variables()
            && self.axes.iter().all(|axis| axis.1.is_one())
    }

    /// Undoes the compression, but for the monomial factor.
    pub fn expand<R: Ring>(
        &self,
        ring: &R,
        poly: PolyOver<R>,
        layout: Layout,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        if self.keeps_variables(layout) {
            return Ok(poly);
        }
        let image = |old: &[Integer], new: &mut [Integer]| {
            for (old, (variable, stride)) in old.iter().zip(&self.axes) {
                new[*variable] = old * stride;
            }
        };
        poly.map_exponents(ring, layout, image, rt)
    }
}
