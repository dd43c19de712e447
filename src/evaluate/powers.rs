//! The values of a polynomial's monomials at one point.

use crate::mpoly::Support;
use crate::ring::{Element, Field};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::{self, step_work};

/// Terms are worked on this many at a time, which keeps them in the cache.
pub const RUN: usize = 1 << 9;

/// The powers of a point's coordinates, up to the degrees of a polynomial.
pub struct PowerTable<'a, E> {
    support: &'a Support<'a>,
    /// Each variable that occurs and whose coordinate is not 1, with its powers.
    axes: List<(usize, Buffer<E>)>,
}

impl<'a, E: Element> PowerTable<'a, E> {
    /// Gives these variables the coordinates of `point`, and the others 1.
    pub fn new<F: Field<Elem = E>>(
        field: &F,
        support: &'a Support<'a>,
        variables: impl Iterator<Item = usize>,
        point: &[E],
        rt: &Runtime,
    ) -> Result<Self> {
        let mut axes = List::new();
        for (variable, x) in variables.zip(point) {
            if support.degrees[variable] > 0 && !field.is_one(x) {
                axes.push((variable, upoly::powers(field, x, support.degrees[variable] + 1, rt)?));
            }
        }
        Ok(Self { support, axes })
    }

    /// Multiplies `values` by the monomials of these terms. A variable at a time makes vector loops.
    pub fn scale_by_monomials<F: Field<Elem = E>>(
        &self,
        field: &F,
        values: &mut [E],
        terms: &[u32],
        rt: &Runtime,
    ) -> Result<()> {
        let mut factors = List::with_capacity(RUN.min(terms.len()));
        for (values, terms) in values.chunks_mut(RUN).zip(terms.chunks(RUN)) {
            for (variable, powers) in &self.axes {
                rt.tick(terms.len() * step_work(field))?;
                factors.clear();
                factors.extend(
                    terms.iter().map(|&term| powers[self.support.exponent(term as usize, *variable)].clone()),
                );
                field.mul_pointwise(values, &factors);
            }
        }
        Ok(())
    }

    /// Does the same for the consecutive terms from `start` on, whose exponents are faster to read.
    pub fn scale_run<F: Field<Elem = E>>(
        &self,
        field: &F,
        values: &mut [E],
        start: usize,
        rt: &Runtime,
    ) -> Result<()> {
        let mut factors = List::with_capacity(values.len());
        for (variable, powers) in &self.axes {
            rt.tick(values.len() * step_work(field))?;
            factors.clear();
            let exponents = self.support.exponents(start..start + values.len(), *variable);
            factors.extend(exponents.map(|exponent| powers[exponent].clone()));
            field.mul_pointwise(values, &factors);
        }
        Ok(())
    }
}
