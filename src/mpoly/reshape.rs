//! Changes of variables that move terms without combining them, and coefficients in some variables.

use super::{Poly, TermList};
use crate::monomial::{Layout, Words};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Buffer, HashMap, List, Result, Runtime};
use crate::upoly;

type ExponentMap<'a> = dyn FnMut(&[Integer], &mut [Integer]) + 'a;

/// Where a variable of [`Poly::reindexed`] comes from.
pub struct Source {
    pub variable: usize,
    pub offset: Integer,
    pub stride: Integer,
}

impl Source {
    pub fn plain(variable: usize) -> Self {
        Self { variable, offset: Integer::ZERO, stride: Integer::ONE }
    }
}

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
        self.with_exponents(target, &mut image, rt)?.sorted(ring, rt)
    }

    /// Takes `image` by reference, so that it is compiled once for each type of coefficient.
    fn with_exponents(&self, target: Layout, image: &mut ExponentMap, rt: &Runtime) -> Result<TermList<E>> {
        let mut result = TermList::with_capacity(target, self.len(), rt)?;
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
        Ok(result)
    }

    /// Carries the polynomial into the ring of `target`, whose variable `i` has the exponent
    /// `(e - offset) / stride` for the exponent e of `sources[i].variable`. No variable is left out
    /// that would tell two terms apart.
    pub fn reindexed<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        target: Layout,
        sources: &[Source],
        rt: &Runtime,
    ) -> Result<Self> {
        if !self.layout.is_narrow() || target.is_graded() {
            let image = |old: &[Integer], new: &mut [Integer]| {
                for (new, source) in new.iter_mut().zip(sources) {
                    *new = (&old[source.variable] - &source.offset).div_floor(&source.stride);
                }
            };
            return self.map_exponents(ring, target, image, rt);
        }
        let degrees = self.degrees(rt)?;
        let bits =
            sources.iter().map(|s| (&degrees[s.variable] - &s.offset).div_floor(&s.stride).bits()).max();
        let target = target.holding(bits.unwrap_or(0));
        let mut monomials = Buffer::filled(0, self.len() * target.words(), rt)?;
        for (place, Source { variable, offset, stride }) in sources.iter().enumerate() {
            rt.tick(self.len())?;
            let from = self.layout.field(*variable);
            let to = target.field(place);
            let [offset, stride] = [offset, stride].map(|n| n.to_u64().unwrap_or(u64::MAX));
            for ((old, _), new) in self.terms().zip(monomials.chunks_exact_mut(target.words())) {
                let exponent = from.get(old) - offset;
                new[to.word] |= if stride == 1 { exponent } else { exponent / stride } << to.shift;
            }
        }
        TermList::from_parts(target, monomials, Buffer::collect(self.coefficients.iter().cloned(), rt)?)?
            .sorted(ring, rt)
    }

    /// Returns the GCD of the exponents of a variable.
    pub fn stride(&self, variable: usize, rt: &Runtime) -> Result<Integer> {
        let mut stride = Integer::ZERO;
        for term in (0..self.len()).rev() {
            rt.tick(4)?;
            stride = stride.gcd(&self.layout.exponent(self.monomial(term), variable));
            if stride.is_one() {
                break;
            }
        }
        Ok(stride)
    }

    /// Returns the polynomial in variable `variable` alone with these coefficients, constant first.
    pub fn from_dense(layout: Layout, variable: usize, coefficients: List<E>, rt: &Runtime) -> Result<Self> {
        let mut poly = TermList::new(layout);
        let mut exponents = vec![Integer::ZERO; layout.variables()];
        for (power, coefficient) in
            coefficients.into_iter().enumerate().rev().filter(|term| !term.1.is_zero())
        {
            exponents[variable] = power.into();
            poly.push_exponents(&exponents, coefficient, rt)?;
        }
        Ok(poly.in_order())
    }

    /// Returns the coefficients, constant first, of a polynomial in which no other variable varies.
    pub fn to_dense(&self, variable: usize, rt: &Runtime) -> Result<List<E>> {
        let power =
            |monomial| self.layout.exponent(monomial, variable).to_u64().map_or(usize::MAX, |e| e as usize);
        let mut dense =
            upoly::zeros(self.terms().next().map_or(0, |term| power(term.0).saturating_add(1)), rt)?;
        self.terms().for_each(|(monomial, coefficient)| dense[power(monomial)] = coefficient.clone());
        Ok(dense)
    }

    /// Returns the polynomial as one in `variables`: each monomial in them that occurs, packed in this
    /// polynomial's layout, with its coefficient in the other variables.
    pub fn coefficients_in(&self, variables: &[usize], rt: &Runtime) -> Result<Buffer<(Words, Self)>> {
        let layout = self.layout;
        let mut groups = Buffer::<(Words, Self)>::new();
        let mut index = HashMap::default();
        let mut exponents = vec![Integer::ZERO; self.variables()];
        for (monomial, coefficient) in self.terms() {
            rt.tick(exponents.len() + layout.words())?;
            variables.iter().for_each(|&v| exponents[v] = layout.exponent(monomial, v));
            let outer = layout.pack(&exponents);
            let mut inner = Words::from_slice(monomial);
            Layout::divide(&mut inner, &outer);
            let group = *index.entry(outer.clone()).or_insert(groups.len());
            if group == groups.len() {
                groups.push((outer, Self::zero(layout)), rt)?;
            }
            // Term orders respect multiplication, so each coefficient arrives sorted.
            groups[group].1.0.push(&inner, coefficient.clone(), rt)?;
        }
        Ok(groups)
    }
}
