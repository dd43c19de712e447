//! The operator σ: x -> x + 1, or x -> q x. Everything else is written once for both.

use super::q::{Q, exact_logarithm, homogeneous_power, logarithm};
use super::{Fraction, Poly};
use crate::factor::{factor, linear_factors};
use crate::gcd::{content_in, primitive_in};
use crate::mpoly::taylor_shift;
use crate::polytope::Polygon;
use crate::ring::{Integer, Integers, Rational, Ring};
use crate::runtime::{Buffer, Request, Result, Runtime};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shift {
    pub variable: usize,
    pub q: Option<Q>,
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

    /// σ^steps of `poly`, times the [`excess`](Self::excess) that keeps it a polynomial over ZZ. Its
    /// degree is at most `degree`.
    pub fn apply(&self, poly: &Poly, steps: &Integer, degree: &Integer, rt: &Runtime) -> Result<Poly> {
        let Some(q) = self.q.as_ref().filter(|_| !steps.is_zero()) else {
            let by = Poly::constant(poly.layout(), steps.clone(), rt)?;
            return if by.is_zero() {
                poly.copy(rt)
            } else {
                taylor_shift(&Integers, poly, self.variable, &by, rt)
            };
        };
        Integer::afford(steps.bits() + degree.bits(), rt)?;
        // The powers of the numerator and of the denominator of q that x^power gains.
        let gains = |power: &Integer| {
            let [own, rest] = [power.clone(), degree - power].map(|count| &count * &steps.abs());
            if steps.is_negative() { [rest, own] } else { [own, rest] }
        };
        match q {
            Q::Variable(q) => {
                let image = |old: &[Integer], new: &mut [Integer]| {
                    new.clone_from_slice(old);
                    new[*q] = &old[*q] + &gains(&old[self.variable])[0];
                };
                poly.map_exponents(&Integers, poly.layout(), image, rt)
            }
            Q::Number(q) => {
                let mut coefficients = Buffer::with_capacity(poly.len(), rt)?;
                for (monomial, coefficient) in poly.terms() {
                    let [above, below] = gains(&poly.layout().exponent(monomial, self.variable));
                    let scale = homogeneous_power(q, &above, &below, rt)?;
                    coefficients.push(Integers.mul_checked(coefficient, &scale, rt)?, rt)?;
                }
                poly.with_coefficients(&coefficients, rt)
            }
        }
    }

    /// `poly` times the unit by which [`apply`](Self::apply) differs from σ^steps. With q = u/v, that is
    /// v^(steps degree) going forwards, and u^(-steps degree) going backwards.
    pub fn excess(&self, poly: Poly, steps: &Integer, degree: &Integer, rt: &Runtime) -> Result<Poly> {
        let power = &steps.abs() * degree;
        match &self.q {
            None => Ok(poly),
            Some(q) if steps.is_negative() => q.scale(poly, &power, &Integer::ZERO, rt),
            Some(q) => q.scale(poly, &Integer::ZERO, &power, rt),
        }
    }

    /// σ^steps of a fraction, exactly.
    pub fn apply_to_fraction(&self, fraction: &Fraction, steps: &Integer, rt: &Runtime) -> Result<Fraction> {
        let Fraction { numerator, denominator } = fraction;
        let degree = self.degree(numerator, rt)?.max(self.degree(denominator, rt)?);
        Fraction::new(
            self.apply(numerator, steps, &degree, rt)?,
            self.apply(denominator, steps, &degree, rt)?,
            rt,
        )
    }

    /// σ^steps of a [`core`](Self::core), as a core again.
    pub fn moved(&self, poly: &Poly, steps: &Integer, rt: &Runtime) -> Result<Poly> {
        let image = self.apply(poly, steps, &self.degree(poly, rt)?, rt)?;
        let image = match self.q {
            None => image,
            Some(Q::Variable(_)) => image.without_monomial(rt)?.0,
            Some(Q::Number(_)) => {
                let content = image.content(&Integers, rt)?;
                image.unscaled(&Integers, &content, rt)?
            }
        };
        image.normalised(&Integers, rt)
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
        if let Some(q) = &self.q {
            let trailing = coefficient(&Integer::ZERO)?;
            let powers_of_q = match q {
                Q::Variable(q) => &leading.degrees(rt)?[*q] - &trailing.degrees(rt)?[*q],
                Q::Number(q) => {
                    logarithm(q, &Rational::new(leading.leading().clone(), trailing.leading().clone())?, rt)?
                }
            };
            return Ok(powers_of_q.div_floor(&degree));
        }
        let next = coefficient(&(&degree - &Integer::ONE))?;
        let matching = next.terms().find(|term| term.0 == leading.monomial(0));
        Ok(matching.map_or(Integer::ZERO, |term| term.1.div_floor(&(&degree * leading.leading()))))
    }

    /// The n at which a nonzero `poly` vanishes when x is n, or q^n.
    pub fn integer_roots(&self, poly: &Poly, rt: &Runtime) -> Result<Vec<Integer>> {
        let Some(Q::Variable(q)) = self.q else {
            let others: Vec<_> =
                (0..poly.variables()).filter(|&variable| variable != self.variable).collect();
            let factors = linear_factors(&Integers, &content_in(&Integers, poly, &others, rt)?, rt)?;
            let root = |([constant, leading], _): &([Integer; 2], _)| match &self.q {
                Some(Q::Number(q)) => exact_logarithm(q, &Rational::new(-constant, leading.clone())?, rt),
                _ => Ok((-constant).divide(leading)),
            };
            return factors.iter().filter_map(|factor| root(factor).transpose()).collect();
        };
        // The least powers of q must cancel, so n is a slope of the Newton polygon.
        let points = (0..poly.len())
            .map(|term| [self.variable, q].map(|v| poly.layout().exponent(poly.monomial(term), v)));
        let polygon = Polygon::hull(points, rt)?;
        let mut roots = Vec::new();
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
