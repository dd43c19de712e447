//! Sparse polynomials in one variable, on their way to the dense form that each ring factors.

use super::{Factoring, Powers, UnivariateMethod, squarefree};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Source, TermList};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Error, List, Request, Result, Runtime};

/// No method works in fewer copies of the dense polynomial than this.
const MIN_COPIES: usize = 16;

/// A polynomial in x^stride, by its coefficients.
pub type Strided<E> = (List<E>, u64);

/// The place of the one variable of a polynomial that has a constant term and another.
#[derive(Clone, Copy)]
pub struct Axis {
    pub layout: Layout,
    pub variable: usize,
}

impl Axis {
    /// Refuses at once a degree that no method has room for.
    pub fn strided<R: Ring>(&self, ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Strided<R::Elem>> {
        let degree = poly.layout().exponent(poly.monomial(0), self.variable);
        let stride = poly.stride(self.variable, rt)?;
        let too_large = || Error::too_large("a degree to factor is past the limit of 2^64");
        let degree = degree.to_u64().ok_or_else(too_large)?;
        let word = stride.to_u64().ok_or_else(too_large)?;
        rt.afford(((degree / word) as usize).saturating_mul(MIN_COPIES * size_of::<R::Elem>()))?;
        let source = Source { variable: self.variable, offset: Integer::ZERO, stride };
        Ok((poly.reindexed(ring, Layout::new(1, Order::Lex), &[source], rt)?.to_dense(0, rt)?, word))
    }

    fn sparse<E: Element>(&self, (poly, stride): Strided<E>, rt: &Runtime) -> Result<Poly<E>> {
        let mut sparse = TermList::new(self.layout);
        let mut exponents = vec![Integer::ZERO; self.layout.variables()];
        for (power, c) in poly.into_iter().enumerate().rev().filter(|term| !term.1.is_zero()) {
            exponents[self.variable] = (power as u64 * stride).into();
            sparse.push_exponents(&exponents, c, rt)?;
        }
        Ok(sparse.in_order())
    }

    /// Returns the irreducible factors of a primitive normalised polynomial.
    pub fn factor<R: Factoring>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<Powers<R::Elem>> {
        let dense = self.strided(ring, poly, rt)?;
        let Some(powers) = ring.powers_directly(&dense, method, rt)? else {
            return self.by_multiplicity(ring, poly, |part| ring.dense_factors(part, method, rt), rt);
        };
        powers.into_iter().map(|(factor, times)| Ok((self.sparse((factor, 1), rt)?, times.into()))).collect()
    }

    fn by_multiplicity<R: Factoring>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        factors: impl Fn(Strided<R::Elem>) -> Result<List<Strided<R::Elem>>>,
        rt: &Runtime,
    ) -> Result<Powers<R::Elem>> {
        let mut powers = List::new();
        for (part, multiplicity) in squarefree(ring, poly, Request::AUTO, rt)? {
            for factor in factors(self.strided(ring, &part.primitive(ring, rt)?, rt)?)? {
                powers.push((self.sparse(factor, rt)?, multiplicity.clone()));
            }
        }
        Ok(powers)
    }
}

/// Returns the linear factors of a nonzero polynomial in at most one variable, as c0 + c1 x.
pub fn linear_factors<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    rt: &Runtime,
) -> Result<List<([R::Elem; 2], Integer)>> {
    let degrees = poly.degrees(rt)?;
    let mut variables = (0..degrees.len()).filter(|&variable| !degrees[variable].is_zero());
    let Some(variable) = variables.next() else { return Ok(List::new()) };
    if variables.next().is_some() {
        return Err(Error::invalid("roots need a polynomial in one variable"));
    }
    let (poly, mut monomial) = poly.copy(rt)?.primitive(ring, rt)?.without_monomial(rt)?;
    let axis = Axis { layout: poly.layout(), variable };
    let powers = axis.by_multiplicity(ring, &poly, |part| ring.dense_linear_factors(part, rt), rt)?;
    let pair = |(factor, multiplicity): (PolyOver<R>, _)| {
        ([1, 0].map(|term| factor.coefficients()[term].clone()), multiplicity)
    };
    let zero = ([R::Elem::default(), ring.one()], monomial.swap_remove(variable));
    Ok(powers.into_iter().map(pair).chain((!zero.1.is_zero()).then_some(zero)).collect())
}
