//! Operations that treat each term on its own: derivatives, values and coefficients.

use super::{Poly, TermList};
use crate::monomial::{Layout, Words};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{HashMap, Result, Runtime};

/// This many powers of each value are remembered.
const REMEMBERED_POWERS: usize = 1 << 12;

/// Takes a monomial and its coefficient to a new coefficient, and writes the exponents to divide by.
type TermImage<'a, E> = dyn FnMut(&[u64], &E, &mut [Integer]) -> Result<E> + 'a;

impl<E: Element> Poly<E> {
    /// Keeps the terms for which `image` gives a coefficient that is not zero, each over the
    /// monomial whose exponents `image` writes, which divides it.
    fn lowered(&self, image: &mut TermImage<E>, rt: &Runtime) -> Result<TermList<E>> {
        let mut result = TermList::new(self.layout);
        let mut exponents = vec![Integer::ZERO; self.variables()];
        for (monomial, coefficient) in self.terms() {
            rt.tick(exponents.len() + monomial.len())?;
            let coefficient = image(monomial, coefficient, &mut exponents)?;
            if !coefficient.is_zero() {
                let mut monomial = Words::from_slice(monomial);
                Layout::divide(&mut monomial, &self.layout.pack(&exponents));
                result.push(&monomial, coefficient, rt)?;
            }
        }
        Ok(result)
    }

    pub fn derivative<R: Ring<Elem = E>>(&self, ring: &R, variable: usize, rt: &Runtime) -> Result<Self> {
        let mut image = |monomial: &[u64], coefficient: &E, exponents: &mut [Integer]| {
            exponents[variable] = Integer::ONE;
            rt.tick(ring.work(coefficient))?;
            ring.mul_checked(coefficient, &ring.integer(&self.layout.exponent(monomial, variable)), rt)
        };
        self.lowered(&mut image, rt).map(TermList::in_order)
    }

    /// Returns the coefficient, in the other variables, of a power of one.
    pub fn coefficient_of(&self, variable: usize, power: &Integer, rt: &Runtime) -> Result<Self> {
        let mut image = |monomial: &[u64], coefficient: &E, exponents: &mut [Integer]| {
            exponents[variable] = self.layout.exponent(monomial, variable);
            Ok(if exponents[variable] == *power { coefficient.clone() } else { E::default() })
        };
        self.lowered(&mut image, rt).map(TermList::in_order)
    }

    /// Gives some distinct variables these values.
    pub fn evaluate<R: Ring<Elem = E>>(&self, ring: &R, values: &[(usize, E)], rt: &Runtime) -> Result<Self> {
        let mut powers = vec![HashMap::<Integer, E>::default(); values.len()];
        let mut image = |monomial: &[u64], coefficient: &E, exponents: &mut [Integer]| {
            values.iter().zip(&mut powers).try_fold(
                coefficient.clone(),
                |product, ((variable, value), known)| {
                    let exponent = self.layout.exponent(monomial, *variable);
                    exponents[*variable] = exponent.clone();
                    rt.tick(ring.work(&product))?;
                    if let Some(power) = known.get(&exponent) {
                        return ring.mul_checked(&product, power, rt);
                    }
                    let power = ring.pow(value, &exponent, rt)?;
                    if known.len() < REMEMBERED_POWERS {
                        known.insert(exponent, power.clone());
                    }
                    ring.mul_checked(&product, &power, rt)
                },
            )
        };
        self.lowered(&mut image, rt)?.sorted(ring, rt)
    }
}
