//! Factorisations.

use std::fmt;

use super::Polynomial;
use super::base::with_ground;
use super::json::Json;
use super::offered::Offered;
use super::product::Product;
use crate::factor::{self, Powers};
use crate::gcd;
use crate::mpoly::{Poly, PolyOver};
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime};
use crate::text::Text;

/// A polynomial as a constant times powers of [primitive parts](Polynomial::primitive_part).
///
/// It displays as that product.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factors {
    unit: Polynomial,
    factors: Vec<Factor>,
}

/// One power in a factorisation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factor {
    /// The base, which is not constant.
    pub poly: Polynomial,
    /// The exponent.
    pub multiplicity: Integer,
}

impl Polynomial {
    /// The square-free factorisation: one factor for each multiplicity, ascending. The options'
    /// method is that of its GCDs.
    ///
    /// # Errors
    /// A negative exponent.
    pub fn squarefree(&self, options: &Options) -> Result<Factors> {
        let method = options.method.among(gcd::METHODS, "square-free factorisation")?;
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                let poly = self.proper(r, "square-free factorisation")?;
                self.publish(r, poly, factor::squarefree(r, poly, method, rt)?, rt)
            })
        })
    }

    /// The normal form of the factors of `poly`. By Gauss's lemma, what they leave is its content.
    fn publish<R: Offered>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        powers: Powers<R::Elem>,
        rt: &Runtime,
    ) -> Result<Factors> {
        let normal = |(base, multiplicity): (PolyOver<R>, Integer)| {
            let content = ring.content(&base, rt)?;
            Ok(Factor { poly: Self::new(self.ring(), base.unscaled(ring, &content, rt)?), multiplicity })
        };
        let unit = Self::new(self.ring(), Poly::constant(self.ring().layout(), ring.content(poly, rt)?, rt)?);
        Ok(Factors { unit, factors: powers.into_iter().map(normal).collect::<Result<_>>()? })
    }
}

impl Factors {
    /// The [content](Polynomial::content), which is not factored. It is 0 for zero.
    pub fn unit(&self) -> &Polynomial {
        &self.unit
    }

    /// The powers.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// A JSON object with the keys `unit`, `factors` and `ring`.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let factors = Json::list(&self.factors, |factor| {
            Json::Object(vec![
                ("poly", Json::Poly(&factor.poly)),
                ("multiplicity", Json::Integer(&factor.multiplicity)),
            ])
        });
        let json = Json::Object(vec![
            ("unit", Json::Poly(&self.unit)),
            ("factors", factors),
            ("ring", Json::Ring(self.unit.ring())),
        ]);
        Runtime::run(options, |rt| json.render(rt))
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let (mut text, names) = (Text::new(rt), self.unit.ring().variables());
            let mut product = Product::new(&mut text);
            product.poly(&self.unit, names)?;
            self.factors
                .iter()
                .try_for_each(|factor| product.power(&factor.poly, names, &factor.multiplicity))?;
            product.finish()?;
            Ok(text.finish())
        })
    }
}

impl fmt::Display for Factors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
