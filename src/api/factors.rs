//! Factorisations.

use std::cmp::Ordering;
use std::fmt;

use super::Polynomial;
use super::base::with_ground;
use super::integral::Integral;
use super::interface_ring::InterfaceRing;
use super::json::Json;
use super::product::Product;
use crate::factor::{self, FactorMethod, Powers};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Integer, Ring};
use crate::runtime::{Options, Request, Result, Runtime, sort_compactly_by};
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
        Runtime::run_method(options, "square-free factorisation", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let poly = self.proper(r, "square-free factorisation")?;
                let powers = r.over_base(poly, |base, poly| factor::squarefree(base, poly, method, rt), rt)?;
                self.publish(r, poly, powers, rt)
            })
        })
    }

    /// The factorisation into irreducibles, ascending by their terms from the leading one.
    ///
    /// ```
    /// use newtope::{Options, Polynomial};
    ///
    /// let options = Options::new();
    /// let factors = Polynomial::read("2*x^4 - 2", &options)?.factor(&options)?;
    /// assert_eq!(factors.to_string(), "2 * (x - 1) * (x + 1) * (x^2 + 1)");
    /// # Ok::<(), newtope::Error>(())
    /// ```
    ///
    /// # Errors
    /// A negative exponent.
    pub fn factor(&self, options: &Options) -> Result<Factors> {
        Runtime::run_method(options, "factorisation", |method, rt| self.factor_within(method, rt))
    }

    pub(super) fn factor_within(&self, method: Request<FactorMethod>, rt: &Runtime) -> Result<Factors> {
        with_ground!(self.ring().base(), r => {
            let poly = self.proper(r, "factorisation")?;
            let powers = r.over_base(poly, |base, poly| factor::factor(base, poly, method, rt), rt)?;
            let mut factors = self.publish(r, poly, powers, rt)?;
            sort_compactly_by(&mut factors.factors, |a, b| compare(r, a.poly.value(r).numerator(), b.poly.value(r).numerator()));
            Ok(factors)
        })
    }

    /// Whether [`factor`](Self::factor) would find a single factor, and that once. So constants are
    /// not irreducible, and the content does not count.
    ///
    /// # Errors
    /// A negative exponent.
    pub fn is_irreducible(&self, options: &Options) -> Result<bool> {
        Runtime::run_method(options, "the irreducibility test", |method, rt| {
            self.is_irreducible_within(method, rt)
        })
    }

    pub(super) fn is_irreducible_within(&self, method: Request<FactorMethod>, rt: &Runtime) -> Result<bool> {
        with_ground!(self.ring().base(), r => {
            r.over_base(self.proper(r, "irreducibility")?, |base, poly| factor::is_irreducible(base, poly, method, rt), rt)
        })
    }

    /// The normal form of the factors of `poly`. By Gauss's lemma, what they leave is its content.
    fn publish<R: Integral>(
        &self,
        ring: &R,
        poly: &PolyOver<R>,
        powers: Powers<<R::Base as Ring>::Elem>,
        rt: &Runtime,
    ) -> Result<Factors> {
        let normal = |(base, multiplicity): (PolyOver<R::Base>, Integer)| {
            let base = ring.raise(base, rt)?;
            let content = ring.content(&base, rt)?;
            Ok(Factor { poly: Self::new(self.ring(), base.unscaled(ring, &content, rt)?), multiplicity })
        };
        let unit = Self::new(self.ring(), Poly::constant(self.ring().layout(), ring.content(poly, rt)?, rt)?);
        Ok(Factors { unit, factors: powers.into_iter().map(normal).collect::<Result<_>>()? })
    }
}

/// Term by term, and a term by its monomial and then its coefficient.
fn compare<R: InterfaceRing>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>) -> Ordering {
    let layout = a.layout().join(&b.layout());
    let by_term = |term: usize| {
        let [left, right] = [a, b].map(|poly| layout.pack(&poly.exponents(term)));
        layout
            .compare(&left, &right)
            .then_with(|| ring.compare(&a.coefficients()[term], &b.coefficients()[term]))
    };
    (0..a.len().min(b.len())).map(by_term).find(|order| order.is_ne()).unwrap_or(a.len().cmp(&b.len()))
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
        let json = Json::Object(vec![
            ("unit", (&self.unit).into()),
            ("factors", self.listed()),
            ("ring", self.unit.ring().into()),
        ]);
        json.to_json(options)
    }

    pub(super) fn listed(&self) -> Json<'_> {
        Json::list(self.factors.iter().map(|factor| {
            Json::Object(vec![
                ("poly", (&factor.poly).into()),
                ("multiplicity", (&factor.multiplicity).into()),
            ])
        }))
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            let names = self.unit.ring().variables();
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
