//! Factorisation over the algebraic closure.

use std::fmt;

use super::base::with_ground;
use super::integral::Integral;
use super::json::Json;
use super::product::Product;
use super::{BaseRing, Factor, Factors, Polynomial, Ring};
use crate::factor::{Class, class_of};
use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime, list};
use crate::text::Text;

/// A polynomial as a constant times powers of norms of absolutely irreducible polynomials.
///
/// All are in one ring, which has the [generator](Self::generator) as a further variable, and QQ in
/// place of ZZ. It displays as the product, with Maple's `product(..., a = RootOf(...))` for a norm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AbsoluteFactors {
    unit: Polynomial,
    factors: Vec<AbsoluteFactor>,
}

/// A class of conjugate factors: `poly` at each root of `minpoly`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AbsoluteFactor {
    /// The factor. With one conjugate it is as [`Polynomial::factor`] gives it. Otherwise its leading coefficient
    /// in the original variables is 1.
    pub poly: Polynomial,
    /// The minimal polynomial of the generator, which is monic. With one conjugate it is the generator.
    pub minpoly: Polynomial,
    /// The degree of `minpoly`. No field of lower degree holds the factor.
    pub conjugates: Integer,
    /// The exponent of each conjugate.
    pub multiplicity: Integer,
}

impl Polynomial {
    /// One class for each irreducible factor, in the order of [`factor`](Self::factor), whose methods
    /// and errors this shares.
    ///
    /// ```
    /// use newtope::{Options, Polynomial};
    ///
    /// let options = Options::new();
    /// let found = Polynomial::read("x^2 - 2*y^2", &options)?.absolute_factor(&options)?;
    /// let class = &found.factors()[0];
    /// assert_eq!([&class.poly, &class.minpoly].map(ToString::to_string), ["x - y*a", "a^2 - 2"]);
    /// # Ok::<(), newtope::Error>(())
    /// ```
    pub fn absolute_factor(&self, options: &Options) -> Result<AbsoluteFactors> {
        let old = self.ring();
        let base =
            if *old.base() == BaseRing::integers() { BaseRing::rationals() } else { old.base().clone() };
        let names = [old.variables(), &[old.names().fresh("a", "")]].concat();
        let over_field = old.with_base(base.clone())?;
        let ring = Ring::from_names(base, names, old.order())?;
        Runtime::run_method(options, "factorisation", |method, rt| {
            let found = self.converted(&over_field, rt)?.factor_within(method, rt)?;
            with_ground!(ring.base(), r => AbsoluteFactors::new(r, &ring, &found, rt))
        })
    }

    /// Whether [`absolute_factor`](Self::absolute_factor) would find a single factor, and that once.
    /// Unlike the [polytope test](Self::polytope_test), this always answers.
    pub fn is_absolutely_irreducible(&self, options: &Options) -> Result<bool> {
        Runtime::run_method(options, "the irreducibility test", |method, rt| {
            Ok(self.is_irreducible_within(method, rt)?
                && with_ground!(self.ring().base(), r => {
                    r.over_base(self.value(r).numerator(), |base, poly| Ok(class_of(base, poly, rt)?.is_none()), rt)?
                }))
        })
    }
}

impl AbsoluteFactors {
    /// The classes of the factors that were `found` over the field `r`. The `ring` has the generator too.
    fn new<R: Integral>(r: &R, ring: &Ring, found: &Factors, rt: &Runtime) -> Result<Self> {
        let layout = ring.layout();
        let generator = ring.variables().len() - 1;
        let mut unit = found.unit().converted(ring, rt)?;
        let mut factors = Vec::new();
        for Factor { poly, multiplicity } in found.factors().iter().cloned() {
            let irreducible = poly.value(r).numerator();
            let (poly, minpoly) = match r.over_base(irreducible, |base, poly| class_of(base, poly, rt), rt)? {
                None => {
                    let identity =
                        Poly::from_dense(layout, generator, list![R::Elem::default(), r.one()], rt)?;
                    (poly.converted(ring, rt)?, identity)
                }
                Some(Class { poly, leading, minpoly }) => {
                    // The norm of a monic factor is monic.
                    let scale = r.pow(irreducible.leading(), &multiplicity, rt)?;
                    unit = Polynomial::new(ring, unit.value(r).numerator().copy(rt)?.scaled(r, &scale, rt)?);
                    let monic = r.raise(poly, rt)?.unscaled(r, &r.raise_element(leading), rt)?;
                    let place = |old: &[Integer], new: &mut [Integer]| new[generator] = old[0].clone();
                    let minpoly = r.raise(minpoly, rt)?.map_exponents(r, layout, place, rt)?;
                    (Polynomial::new(ring, monic), minpoly.normalised(r, rt)?)
                }
            };
            let conjugates = minpoly.exponents(0).swap_remove(generator);
            let minpoly = Polynomial::new(ring, minpoly);
            factors.push(AbsoluteFactor { poly, minpoly, conjugates, multiplicity });
        }
        Ok(Self { unit, factors })
    }

    /// The constant that the norms leave. It is 0 for zero.
    pub fn unit(&self) -> &Polynomial {
        &self.unit
    }

    /// The classes.
    pub fn factors(&self) -> &[AbsoluteFactor] {
        &self.factors
    }

    /// The name of the last variable: `a`, unless the original ring has that name.
    pub fn generator(&self) -> &str {
        self.unit.ring().variables().last().map_or("", String::as_str)
    }

    /// A JSON object, as `newtope absfactor --json` prints it.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let factors = Json::list(self.factors.iter().map(|factor| {
            Json::Object(vec![
                ("poly", (&factor.poly).into()),
                ("multiplicity", (&factor.multiplicity).into()),
                ("conjugates", (&factor.conjugates).into()),
                ("minpoly", (&factor.minpoly).into()),
            ])
        }));
        let json = Json::Object(vec![
            ("unit", (&self.unit).into()),
            ("factors", factors),
            ("generator", self.generator().into()),
            ("ring", self.unit.ring().into()),
        ]);
        json.to_json(options)
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            let names = self.unit.ring().variables();
            let mut product = Product::new(&mut text);
            product.poly(&self.unit, names)?;
            for AbsoluteFactor { poly, minpoly, conjugates, multiplicity } in &self.factors {
                if conjugates.is_one() {
                    product.power(poly, names, multiplicity)?;
                    continue;
                }
                let mut norm = Text::new(rt);
                norm.push("product(")?;
                poly.write_with(names, &mut norm)?;
                norm.push(&format!(", {} = RootOf(", self.generator()))?;
                minpoly.write_with(names, &mut norm)?;
                norm.power("))", multiplicity)?;
                product.plain(&norm.finish())?;
            }
            product.finish()?;
            Ok(text.finish())
        })
    }
}

impl fmt::Display for AbsoluteFactors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
