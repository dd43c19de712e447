//! A direction λ, and the passage between polynomials in z and in x^λ.

use super::Roles;
use crate::linalg::primitive;
use crate::monomial::Layout;
use crate::mpoly::{PolyOver, TermList};
use crate::ring::{Integer, Ring};
use crate::runtime::{Result, Runtime};

/// A primitive vector whose last nonzero entry is positive, with one entry per axis.
#[derive(Clone, Debug)]
pub struct Direction {
    pub vector: Vec<Integer>,
    /// The index of an entry of greatest size.
    pub pivot: usize,
}

impl Direction {
    /// Returns the direction of a vector that is not zero.
    pub fn of(vector: &[Integer]) -> Self {
        let vector = primitive(vector);
        let pivot = (0..vector.len()).max_by_key(|&axis| vector[axis].abs()).expect("the vector is not zero");
        Self { vector, pivot }
    }

    /// Returns some terms of `poly` as a polynomial in the parameters and z that z does not divide, if
    /// they lie on one line in this direction.
    pub fn line<R: Ring>(
        &self,
        ring: &R,
        poly: &TermList<R::Elem>,
        roles: &Roles,
        terms: &[u32],
        rt: &Runtime,
    ) -> Result<Option<PolyOver<R>>> {
        let exponent = |term: u32, variable| poly.layout().exponent(poly.monomial(term as usize), variable);
        let pivot = roles.axes[self.pivot];
        let step = &self.vector[self.pivot];
        let height = |term: u32| exponent(term, pivot).div_floor(step);
        let origin = terms.iter().copied().min_by_key(|&term| height(term)).expect("a line has terms");
        let start = poly.exponents(origin as usize);
        let base = height(origin);
        let layout = Layout::new(roles.parameters.len() + 1, poly.layout().order());
        let mut line = TermList::with_capacity(layout, terms.len(), rt)?;
        let mut exponents = Vec::new();
        for &term in terms {
            rt.tick(roles.axes.len())?;
            let power = &height(term) - &base;
            let on_line = |(&axis, step)| exponent(term, axis) == &start[axis] + &(&power * step);
            if !roles.axes.iter().zip(&self.vector).all(on_line) {
                return Ok(None);
            }
            exponents.clear();
            exponents.extend(roles.parameters.iter().map(|&parameter| exponent(term, parameter)));
            exponents.push(power);
            line.push_exponents(&exponents, poly.coefficients()[term as usize].clone(), rt)?;
        }
        line.sorted(ring, rt).map(Some)
    }

    /// Returns the exponents, by axis, of the monomial that clears the denominator of a polynomial of this
    /// degree in x^λ.
    pub fn clearing(&self, degree: &Integer) -> Vec<Integer> {
        self.vector.iter().map(|entry| &(-entry).max(Integer::ZERO) * degree).collect()
    }

    /// Returns the numerator of `line` at z = x^λ, in the ring of `layout`.
    pub fn substitute<R: Ring>(
        &self,
        ring: &R,
        line: &PolyOver<R>,
        roles: &Roles,
        layout: Layout,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        let z = roles.parameters.len();
        let clearing = self.clearing(&line.degrees(rt)?[z]);
        let image = |old: &[Integer], new: &mut [Integer]| {
            roles.parameters.iter().zip(old).for_each(|(&parameter, e)| new[parameter] = e.clone());
            for ((&axis, step), shift) in roles.axes.iter().zip(&self.vector).zip(&clearing) {
                new[axis] = shift + &(step * &old[z]);
            }
        };
        line.map_exponents(ring, layout, image, rt)
    }
}
