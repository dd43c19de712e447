//! Images on the curves (t^a, c t^b). If no extreme term cancels, the image of a factor has the width
//! of its polygon as its degree. This refutes summands whose edges are not square-free.

use super::Boundary;
use crate::factor::Factoring;
use crate::factor::degrees::subset_sums;
use crate::factor::univariate::Axis;
use crate::linalg::dot;
use crate::monomial::{Layout, Order};
use crate::mpoly::TermList;
use crate::polytope::summands::Multiples;
use crate::ring::Integer;
use crate::runtime::{List, Request, Result, Runtime};
use crate::upoly::binary::has_term;

const CURVES: [[i32; 2]; 12] =
    [[1, 0], [0, 1], [1, 1], [1, -1], [2, 1], [1, 2], [2, -1], [1, -2], [3, 1], [1, 3], [3, 2], [2, 3]];
const MAX_DEGREE: u64 = 1 << 20;

/// How many of the curves have been used.
#[derive(Default)]
pub struct CurveImages(usize);

impl CurveImages {
    /// Drops the summands that the next images refute. Returns true if one is past the budget.
    pub fn sift<R: Factoring>(
        &mut self,
        ring: &R,
        boundary: &Boundary<R::Elem>,
        open: &mut List<Multiples>,
        mut budget: f64,
        rt: &Runtime,
    ) -> Result<bool> {
        while let Some(curve) =
            CURVES.get(self.0).filter(|_| !open.is_empty()).map(|curve| curve.map(Integer::from))
        {
            let rises: Vec<_> =
                boundary.sides.iter().map(|side| dot(&side.step, &curve).max(Integer::ZERO)).collect();
            let lengths: Vec<_> = boundary.sides.iter().map(|side| side.length.clone()).collect();
            let Some(width) = dot(&rises, &lengths).to_u64().filter(|&width| width <= MAX_DEGREE) else {
                return Ok(false);
            };
            budget -= ring.univariate_cost(width as f64, usize::MAX);
            if budget < 0.0 {
                return Ok(true);
            }
            self.0 += 1;
            let least = boundary
                .sides
                .iter()
                .map(|side| dot(&side.start, &curve))
                .min()
                .expect("a polygon has sides");
            let mut image = TermList::new(Layout::new(1, Order::Lex));
            let scale = ring.small_unit(rt);
            for (point, c) in boundary.points.iter().zip(boundary.poly.coefficients()) {
                let c = ring.mul(c, &ring.pow(&scale, &point[usize::from(!curve[0].is_zero())], rt)?);
                image.push_exponents(&[&dot(point, &curve) - &least], c, rt)?;
            }
            let image = image.sorted(ring, rt)?.primitive(ring, rt)?;
            if image.is_zero() || image.exponent_range(rt)? != (vec![Integer::ZERO], vec![width.into()]) {
                continue;
            }
            let powers =
                Axis { layout: image.layout(), variable: 0 }.factor(ring, &image, Request::AUTO, rt)?;
            let degrees = powers.iter().flat_map(|(base, times)| {
                std::iter::repeat_n(base.exponents(0)[0].to_index(), times.to_index())
            });
            let sums = subset_sums(degrees, width as usize, rt)?;
            open.retain(|summand| has_term(&sums, dot(&rises, summand).to_index()));
        }
        Ok(false)
    }
}
