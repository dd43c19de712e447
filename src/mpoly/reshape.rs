//! Changes of variables that move terms without combining them, and coefficients in some variables.

use hashbrown::HashMap;

use super::Poly;
use crate::monomial::{Layout, Words};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Buffer, Result, Runtime, out_of_memory};

impl<E: Element> Poly<E> {
    /// Carries each term into the ring of `target`. `image` sees a term's exponents and writes the
    /// new ones, over zeros at first and then over those that it wrote before.
    pub fn map_exponents<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        target: Layout,
        mut image: impl FnMut(&[Integer], &mut [Integer]),
        rt: &Runtime,
    ) -> Result<Self> {
        let mut result = Self::with_capacity(target, self.len(), rt)?;
        let mut old = vec![Integer::ZERO; self.variables()];
        let mut new = vec![Integer::ZERO; target.variables()];
        for (monomial, coefficient) in self.terms() {
            rt.tick(old.len())?;
            for (variable, exponent) in old.iter_mut().enumerate() {
                *exponent = self.layout.exponent(monomial, variable);
            }
            image(&old, &mut new);
            result.push_exponents(&new, coefficient.clone(), rt)?;
        }
        result.sorted(ring, rt)
    }

    /// The polynomial as one in `variables`: each monomial in them that occurs, packed in this
    /// polynomial's layout, with its coefficient in the other variables.
    pub fn coefficients_in(&self, variables: &[usize], rt: &Runtime) -> Result<Buffer<(Words, Self)>> {
        let layout = self.layout;
        let (mut groups, mut index) = (Buffer::<(Words, Self)>::new(), HashMap::new());
        let mut exponents = vec![Integer::ZERO; self.variables()];
        for (monomial, coefficient) in self.terms() {
            rt.tick(exponents.len() + layout.words())?;
            variables.iter().for_each(|&v| exponents[v] = layout.exponent(monomial, v));
            let (outer, mut inner) = (layout.pack(&exponents), Words::from_slice(monomial));
            Layout::divide(&mut inner, &outer);
            index.try_reserve(1).map_err(|_| out_of_memory())?;
            let group = *index.entry(outer.clone()).or_insert(groups.len());
            if group == groups.len() {
                groups.push((outer, Self::zero(layout)), rt)?;
            }
            // Term orders respect multiplication, so each coefficient arrives sorted.
            groups[group].1.push(&inner, coefficient.clone(), rt)?;
        }
        Ok(groups)
    }
}
