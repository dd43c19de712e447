//! Polynomials from terms, and from other rings.

use super::base::with_ground;
use super::interface_ring::InterfaceRing;
use super::{Coefficient, Polynomial, Ring};
use crate::ring::Integer;
use crate::runtime::{Error, Options, Result, Runtime};
use crate::text::Sum;

impl Polynomial {
    /// The sum of these terms, which may come in any order, repeat a monomial or be zero.
    ///
    /// # Errors
    /// A term without exactly one exponent per variable, and a fraction that the ring lacks.
    pub fn from_terms(
        ring: &Ring,
        terms: impl IntoIterator<Item = (Coefficient, Vec<Integer>)>,
        options: &Options,
    ) -> Result<Self> {
        Self::from_fallible_terms(ring, &mut terms.into_iter().map(Ok), options)
    }

    pub(super) fn from_fallible_terms(
        ring: &Ring,
        terms: &mut dyn Iterator<Item = Result<(Coefficient, Vec<Integer>)>>,
        options: &Options,
    ) -> Result<Self> {
        let variables = ring.variables().len();
        let mut terms = terms.map(|term| {
            let (coefficient, exponents) = term?;
            if exponents.len() != variables {
                let count = exponents.len();
                return Err(Error::invalid(format!(
                    "a term has {count} exponents for {variables} variables"
                )));
            }
            Ok((coefficient, exponents.into_iter().enumerate().collect()))
        });
        Runtime::run(options, |rt| Self::sum_of(ring, &mut terms, rt))
    }

    /// The constant with this value.
    ///
    /// # Errors
    /// A value that the ring lacks.
    pub fn constant(ring: &Ring, value: Coefficient, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| Self::sum_of(ring, &mut std::iter::once(Ok((value, Vec::new()))), rt))
    }

    /// The value of a constant, zero included.
    pub fn to_constant(&self) -> Option<Coefficient> {
        match self.term(0) {
            None => Some(with_ground!(self.ring().base(), r => r.export(&Default::default()))),
            Some(term) => {
                (self.len() == 1 && term.exponents.iter().all(Integer::is_zero)).then_some(term.coefficient)
            }
        }
    }

    /// The same polynomial in another ring. Variables are matched by name, and coefficients go by
    /// the natural map; residues leave their field as 0..p-1, with a [note](crate::Journal) if
    /// they enter another finite field.
    ///
    /// # Errors
    /// A variable that occurs but is not in `ring`, and a fraction that it lacks.
    pub fn convert(&self, ring: &Ring, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            let converted = self.converted(ring, rt)?;
            let [from, to] = [self.ring(), ring].map(|ring| ring.base().characteristic());
            if from != to && !from.is_zero() && !to.is_zero() {
                rt.note(format!(
                    "no map leads from GF({from}) to GF({to}), so each residue is taken for an integer"
                ));
            }
            Ok(converted)
        })
    }

    pub(super) fn converted(&self, ring: &Ring, rt: &Runtime) -> Result<Self> {
        if self.ring() == ring {
            return Ok(self.clone());
        }
        let places: Vec<_> =
            self.ring().variables().iter().map(|name| ring.names().find(name).ok_or(name)).collect();
        let mut terms = self.terms().map(|term| {
            if self.ring().base() != ring.base() && term.coefficient.to_rational().is_none() {
                return Err(Error::invalid(format!(
                    "a coefficient in {} is not one in {}",
                    self.ring().base(),
                    ring.base()
                )));
            }
            let used = places.iter().zip(term.exponents).filter(|(_, exponent)| !exponent.is_zero());
            let powers = used.map(|(place, exponent)| match place {
                Ok(place) => Ok((*place, exponent)),
                Err(name) => Err(Error::invalid(format!("{name} is not a variable of {ring}"))),
            });
            Ok((term.coefficient, powers.collect::<Result<_>>()?))
        });
        Self::sum_of(ring, &mut terms, rt)
    }

    fn sum_of(
        ring: &Ring,
        terms: &mut dyn Iterator<Item = Result<SparseTerm>>,
        rt: &Runtime,
    ) -> Result<Self> {
        with_ground!(ring.base(), r => {
            let mut sum = Sum::new(ring.layout());
            for term in terms {
                let (coefficient, powers) = term?;
                rt.tick(8 + powers.len())?;
                sum.add_term(r, r.import(&coefficient, rt)?, &powers, rt)?;
            }
            Ok(Self::new(ring, sum.finish(r, rt)?))
        })
    }
}

/// A coefficient, and variables with their exponents.
type SparseTerm = (Coefficient, Vec<(usize, Integer)>);
