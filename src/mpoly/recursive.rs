//! A polynomial seen as one in a single variable, with polynomial coefficients.

use super::{Arithmetic, Poly, TermList, cofactor, mul};
use crate::monomial::Layout;
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Error, List, Request, Result, Runtime, sort_compactly};

/// The powers of the variable that occur, descending, each with its coefficient.
pub struct Recursive<E> {
    terms: List<(u64, Poly<E>)>,
}

impl<E: Element> Recursive<E> {
    pub fn new(poly: &Poly<E>, variable: usize, rt: &Runtime) -> Result<Self> {
        let mut terms = List::new();
        let mut groups = poly.coefficients_in(&[variable], rt)?;
        while let Some((monomial, coefficient)) = groups.pop() {
            let degree = poly.layout.exponent(&monomial, variable).to_u64();
            terms.push((degree.ok_or_else(|| Error::too_large("a degree is past 2^64"))?, coefficient));
        }
        sort_compactly(&mut terms, |term| std::cmp::Reverse(term.0));
        Ok(Self { terms })
    }

    pub fn into_poly<R: Ring<Elem = E>>(
        self,
        ring: &R,
        layout: Layout,
        variable: usize,
        rt: &Runtime,
    ) -> Result<Poly<E>> {
        let mut poly = TermList::new(layout);
        let mut exponents = vec![Integer::ZERO; layout.variables()];
        for (degree, coefficient) in self.terms {
            exponents[variable] = degree.into();
            poly.append(coefficient.shifted(&exponents, rt)?.into_terms(), rt)?;
        }
        poly.sorted(ring, rt)
    }

    /// Returns the degree, unless this is zero.
    pub fn degree(&self) -> Option<u64> {
        self.terms.first().map(|term| term.0)
    }

    pub fn leading(&self) -> &Poly<E> {
        &self.terms[0].1
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &Poly<E>> {
        self.terms.iter().map(|term| &term.1)
    }

    fn map(&self, image: impl Fn(&Poly<E>) -> Result<Poly<E>>) -> Result<Self> {
        let terms = self.terms.iter().map(|(degree, c)| Ok((*degree, image(c)?)));
        Ok(Self { terms: terms.collect::<Result<_>>()? })
    }

    /// Divides by a polynomial that divides every coefficient.
    pub fn over<R: Arithmetic<Elem = E>>(self, ring: &R, divisor: &Poly<E>, rt: &Runtime) -> Result<Self> {
        if divisor.is_one(ring) { Ok(self) } else { self.map(|c| cofactor(ring, c, divisor, rt)) }
    }

    /// Returns the remainder of `lc(divisor)^(deg self - deg divisor + 1) * self`, where that exponent is
    /// positive.
    pub fn pseudo_remainder<R: Arithmetic<Elem = E>>(
        mut self,
        ring: &R,
        divisor: &Self,
        rt: &Runtime,
    ) -> Result<Self> {
        let (degree, leading) = &divisor.terms[0];
        let tail = &divisor.terms[1..];
        let mut unused = self.terms[0].0 - degree + 1;
        while self.degree().is_some_and(|top| top >= *degree) {
            let (top, scale) = self.terms.remove(0);
            if !leading.is_one(ring) {
                self = self.map(|c| mul(ring, c, leading, rt))?;
            }
            for (power, coefficient) in tail {
                rt.tick(self.terms.len())?;
                let power = power + (top - degree);
                let product = mul(ring, coefficient, &scale, rt)?;
                match self.terms.binary_search_by(|term| power.cmp(&term.0)) {
                    Ok(place) => self.terms[place].1 = self.terms[place].1.sub(ring, &product, rt)?,
                    Err(place) => self.terms.insert(place, (power, product.negated(ring, rt)?)),
                }
            }
            self.terms.retain(|term| !term.1.is_zero());
            unused -= 1;
        }
        if unused == 0 || self.terms.is_empty() {
            return Ok(self);
        }
        let scale = ring.power(leading, &unused.into(), Request::AUTO, rt)?;
        self.map(|c| mul(ring, c, &scale, rt))
    }
}
