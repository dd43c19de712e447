//! The operator σ: x -> x + 1, or x -> q x. Everything else is written once for both.

use super::{Fraction, Poly};
use crate::factor::{factor, linear_factors};
use crate::gcd::{content_in, primitive_in};
use crate::mpoly::taylor_shift;
use crate::polytope::Polygon;
use crate::ring::{Integer, Integers};
use crate::runtime::{Request, Result, Runtime};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shift {
    pub variable: usize,
    pub q: Option<usize>,
}

/// An irreducible factor as σ^index of the representative of its class.
pub struct Member {
    pub class: Poly,
    pub index: Integer,
    pub multiplicity: Integer,
}

impl Shift {
    pub fn degree(&self, poly: &Poly, rt: &Runtime) -> Result<Integer> {
        Ok(poly.degrees(rt)?.swap_remove(self.variable))
    }

    /// σ^steps of `poly`. Going backwards, the q-shift also multiplies by q^(-steps degree), which
    /// keeps a polynomial of at most this degree a polynomial.
    pub fn apply(&self, poly: &Poly, steps: &Integer, degree: &Integer, rt: &Runtime) -> Result<Poly> {
        let Some(q) = self.q.filter(|_| !steps.is_zero()) else {
            let by = Poly::constant(poly.layout(), steps.clone(), rt)?;
            return if by.is_zero() {
                poly.copy(rt)
            } else {
                taylor_shift(&Integers, poly, self.variable, &by, rt)
            };
        };
        Integer::afford(steps.bits() + degree.bits(), rt)?;
        let image = |old: &[Integer], new: &mut [Integer]| {
            new.clone_from_slice(old);
            let power =
                if steps.is_negative() { &old[self.variable] - degree } else { old[self.variable].clone() };
            new[q] = &old[q] + &(steps * &power);
        };
        poly.map_exponents(&Integers, poly.layout(), image, rt)
    }

    /// σ^steps, for steps that are not negative.
    pub fn forward(&self, poly: &Poly, steps: &Integer, rt: &Runtime) -> Result<Poly> {
        self.apply(poly, steps, &Integer::ZERO, rt)
    }

    pub fn forward_fraction(&self, fraction: &Fraction, steps: &Integer, rt: &Runtime) -> Result<Fraction> {
        Fraction::new(
            self.forward(&fraction.numerator, steps, rt)?,
            self.forward(&fraction.denominator, steps, rt)?,
            rt,
        )
    }

    /// σ^steps of a [`core`](Self::core), as a core again.
    pub fn moved(&self, poly: &Poly, steps: &Integer, rt: &Runtime) -> Result<Poly> {
        let image = self.apply(poly, steps, &self.degree(poly, rt)?, rt)?;
        if self.q.is_some() { image.without_monomial(rt)?.0 } else { image }.normalised(&Integers, rt)
    }

    /// A nonzero polynomial without its units, and without the factor x that the q-shift fixes.
    pub fn core(&self, poly: &Poly, rt: &Runtime) -> Result<Poly> {
        let poly = primitive_in(&Integers, poly.copy(rt)?, &[self.variable], rt)?;
        Ok(if self.q.is_some() { poly.without_monomial(rt)?.0 } else { poly })
    }

    /// The irreducible factors of the core.
    pub fn members(&self, poly: &Poly, rt: &Runtime) -> Result<Vec<Member>> {
        let member = |(base, multiplicity): (Poly, Integer)| {
            let index = self.index(&base, rt)?;
            Ok(Member { class: self.moved(&base, &-&index, rt)?, index, multiplicity })
        };
        factor(&Integers, &self.core(poly, rt)?, Request::AUTO, rt)?.into_iter().map(member).collect()
    }

    /// A number that σ raises by one (Man and Wright). The shift adds the degree times the leading
    /// coefficient to the next, and the q-shift multiplies the leading one by q^degree.
    fn index(&self, poly: &Poly, rt: &Runtime) -> Result<Integer> {
        let degree = self.degree(poly, rt)?;
        let coefficient = |power: &Integer| poly.coefficient_of(self.variable, power, rt);
        let leading = coefficient(&degree)?;
        if let Some(q) = self.q {
            return Ok(
                (&leading.degrees(rt)?[q] - &coefficient(&Integer::ZERO)?.degrees(rt)?[q]).div_floor(&degree)
            );
        }
        let next = coefficient(&(&degree - &Integer::ONE))?;
        let matching = next.terms().find(|term| term.0 == leading.monomial(0));
        Ok(matching.map_or(Integer::ZERO, |term| term.1.div_floor(&(&degree * leading.leading()))))
    }

    /// The n at which a nonzero `poly` vanishes when x is n, or q^n.
    pub fn integer_roots(&self, poly: &Poly, rt: &Runtime) -> Result<Vec<Integer>> {
        let Some(q) = self.q else {
            let others: Vec<_> =
                (0..poly.variables()).filter(|&variable| variable != self.variable).collect();
            let factors = linear_factors(&Integers, &content_in(&Integers, poly, &others, rt)?, rt)?;
            return Ok(factors
                .iter()
                .filter_map(|([constant, leading], _)| (-constant).divide(leading))
                .collect());
        };
        // The least powers of q must cancel, so n is a slope of the Newton polygon.
        let points = (0..poly.len())
            .map(|term| [self.variable, q].map(|v| poly.layout().exponent(poly.monomial(term), v)));
        let (polygon, mut roots) = (Polygon::hull(points, rt)?, Vec::new());
        for [run, rise] in
            polygon.edges().map(|edge| polygon.edge_vector(edge)).filter(|edge| edge[0] > Integer::ZERO)
        {
            if let Some(n) = (-&rise).divide(&run) {
                let moved = self.apply(poly, &n, &self.degree(poly, rt)?, rt)?;
                roots.extend(
                    moved.evaluate(&Integers, &[(self.variable, Integer::ONE)], rt)?.is_zero().then_some(n),
                );
            }
        }
        Ok(roots)
    }
}
