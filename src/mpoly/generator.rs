//! The generator of a ring as one more variable, which comes last, and back.

use super::{Poly, PolyOver, TermList};
use crate::monomial::Layout;
use crate::ring::{Element, Integer, Integers, Ring, common_multiple};
use crate::runtime::{Result, Runtime};

impl<E: Element> Poly<E> {
    /// Returns the polynomial over `ring` that has each coefficient's `coordinates` on the powers of a new
    /// variable.
    pub fn with_generator<R: Ring, I: IntoIterator<Item = R::Elem>>(
        &self,
        ring: &R,
        mut coordinates: impl FnMut(&E) -> Result<I>,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        let mut lifted = TermList::new(Layout::new(self.variables() + 1, self.layout.order()));
        for (term, coefficient) in self.coefficients().iter().enumerate() {
            for (power, value) in coordinates(coefficient)?.into_iter().enumerate() {
                rt.tick(ring.work(&value) + self.variables())?;
                if !value.is_zero() {
                    lifted.push_exponents(&[self.exponents(term), vec![power.into()]].concat(), value, rt)?;
                }
            }
        }
        lifted.sorted(ring, rt)
    }

    /// Returns a multiple over ZZ [with the generator](Self::with_generator), and the multiplier.
    pub fn over_integers<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        rt: &Runtime,
    ) -> Result<(Poly<Integer>, Integer)> {
        let common = common_multiple(self.coefficients().iter().map(|c| ring.denominator(c)), rt)?;
        let numerators = |c: &E| {
            let scale = common.div_floor(&ring.denominator(c));
            Ok(ring.coordinates(c).into_iter().map(move |numerator| &numerator * &scale))
        };
        Ok((self.with_generator(&Integers, numerators, rt)?, common))
    }
}

impl Poly<Integer> {
    /// Returns the value when the last variable is the generator of `ring`, in a `layout` of the others.
    pub fn at_generator<R: Ring>(&self, ring: &R, layout: Layout, rt: &Runtime) -> Result<PolyOver<R>> {
        let generator = ring.generator();
        let mut result = TermList::new(layout);
        for (term, value) in self.coefficients().iter().enumerate() {
            let mut exponents = self.exponents(term);
            let power = exponents.pop().expect("the generator is a variable").to_index();
            let coefficient = match power {
                0 => ring.integer(value),
                _ => ring.mul(&ring.integer(value), &ring.pow_word(&generator, power as u64)),
            };
            rt.tick(64 * ring.work(&coefficient))?;
            if !coefficient.is_zero() {
                result.push_exponents(&exponents, coefficient, rt)?;
            }
        }
        result.sorted(ring, rt)
    }
}
