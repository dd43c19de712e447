//! Absolute irreducibility from the Newton polytope.

use super::Polynomial;
use super::base::with_ground;
use crate::polytope::{Certificate, Support, prove_indecomposable};
use crate::ring::Integer;
use crate::runtime::{Method, Options, Result, Runtime};

/// What the Newton polytope says of a polynomial over the algebraic closure of its coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PolytopeTest {
    /// The polynomial is irreducible, whatever its coefficients are.
    Irreducible(Certificate),
    /// The polynomial is a constant, or a variable divides it properly.
    NotIrreducible,
    /// The polytope is decomposable, or no proof was found that it is not.
    Undecided,
}

impl Polynomial {
    /// Tests absolute irreducibility by the exponents alone. In up to two variables it is undecided
    /// exactly if the polygon is decomposable.
    ///
    /// # Errors
    /// The zero polynomial, and a negative exponent.
    pub fn polytope_test(&self, options: &Options) -> Result<PolytopeTest> {
        options.method.among(&[Method::Polytope], "the polytope test")?;
        Runtime::run(options, |rt| {
            let (support, monomial_degree) = self.support(rt)?;
            rt.record_method(Method::Polytope);
            Ok(match (self.len(), monomial_degree.to_u64()) {
                (1, Some(1)) => PolytopeTest::Irreducible(Certificate::new(Vec::new(), Vec::new())),
                (2.., Some(0)) => prove_indecomposable(&support, usize::MAX, f64::INFINITY, rt)?
                    .map_or(PolytopeTest::Undecided, PolytopeTest::Irreducible),
                _ => PolytopeTest::NotIrreducible,
            })
        })
    }

    /// Whether `certificate` proves this polynomial absolutely irreducible.
    pub fn check_certificate(&self, certificate: &Certificate, options: &Options) -> Result<bool> {
        Runtime::run(options, |rt| {
            let (support, monomial_degree) = self.support(rt)?;
            match (self.len(), monomial_degree.to_u64()) {
                (1, Some(1)) => Ok(certificate.projection.is_empty() && certificate.vertices.is_empty()),
                (2.., Some(0)) => certificate.holds_for(&support, rt),
                _ => Ok(false),
            }
        })
    }

    /// The exponents, and the degree of the greatest monomial factor.
    fn support(&self, rt: &Runtime) -> Result<(Support, Integer)> {
        let least =
            with_ground!(self.ring().base(), r => self.proper(r, "irreducibility")?.exponent_range(rt)?.0);
        let mut support = Support::new(least.len());
        self.each_point(|point| support.push(point, rt))?;
        Ok((support, least.iter().sum()))
    }
}
