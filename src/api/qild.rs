//! The q-integer linear decomposition.

use std::fmt;

use super::base::{Ground, with_ground};
use super::integral::Integral;
use super::json::Json;
use super::product::Product;
use super::{Factors, Polynomial, Ring};
use crate::lines::{Part, Roles};
use crate::mpoly::PolyOver;
use crate::qild;
use crate::qild::QildMethod;
use crate::ring::Integer;
use crate::runtime::{Error, Options, Request, Result, Runtime};
use crate::text::{Text, parse_name};

/// The identity p = content · x^monomial · rest · ∏ poly(x^direction) of Laurent polynomials,
/// where x stands for the [`variables`](Self::variables).
///
/// It displays as that product, which any computer algebra system expands back to p.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Qild {
    content: Polynomial,
    monomial: Vec<Integer>,
    rest: Polynomial,
    parts: Vec<QildPart>,
    variables: Vec<String>,
    variable: String,
}

/// The product of all q-integer linear factors of one type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QildPart {
    direction: Vec<Integer>,
    poly: Polynomial,
    factors: Option<Factors>,
}

impl QildPart {
    /// The type λ: coprime integers, one per variable, of which the last nonzero one is positive.
    pub fn direction(&self) -> &[Integer] {
        &self.direction
    }

    /// The polynomial to take at x^λ. Its ring has q and the parameters, and then
    /// [`Qild::variable`]. It is primitive in that variable, has a positive leading coefficient, and
    /// no monomial divides it.
    pub fn poly(&self) -> &Polynomial {
        &self.poly
    }

    /// The irreducible factors of [`poly`](Self::poly), after [`Qild::split`]. At x^λ they stay
    /// irreducible (Lemma 3.7 of the paper).
    pub fn factors(&self) -> Option<&Factors> {
        self.factors.as_ref()
    }
}

/// As [`with_ground`], but refuses a finite field.
macro_rules! in_characteristic_zero {
    ($base:expr, $ring:ident => $body:expr) => {
        match &$base.0 {
            Ground::Integers($ring) => $body,
            Ground::Rationals($ring) => $body,
            Ground::Number($ring) => $body,
            _ => Err(Error::invalid(format!("qild needs characteristic 0, but the ring is {}", $base))),
        }
    };
}

impl Polynomial {
    /// The q-integer linear decomposition over the Laurent polynomials in `q` and `parameters`.
    /// The ring need not have a variable `q`.
    ///
    /// # Errors
    /// The zero polynomial, a finite field, and a parameter that the ring lacks.
    pub fn qild(&self, q: &str, parameters: &[&str], options: &Options) -> Result<Qild> {
        let roles = self.roles(q, parameters)?;
        let variable = self.ring().names().fresh("z", &parse_name(q)?);
        Runtime::run_method(options, "qild", |method, rt| {
            self.note_absent(parameters, rt)?;
            in_characteristic_zero!(self.ring().base(), r => self.decompose(r, &roles, variable, method, rt))
        })
    }

    fn decompose<R: Integral>(
        &self,
        r: &R,
        roles: &Roles,
        variable: String,
        method: Request<QildMethod>,
        rt: &Runtime,
    ) -> Result<Qild> {
        let ring = self.ring();
        let input = self.value(r);
        let names =
            |indices: &[usize]| indices.iter().map(|&v| ring.variables()[v].clone()).collect::<Vec<_>>();
        let line_names = [names(&roles.parameters), vec![variable.clone()]].concat();
        let line_ring = Ring::from_names(ring.base().clone(), line_names, ring.order())?;
        let decompose = |base: &R::Base, poly: &PolyOver<R::Base>| {
            Ok((qild::decompose(base, poly, &input.offset(), roles, method, rt)?, poly.leading().clone()))
        };
        let (found, leading) = r.over_base(input.numerator(), decompose, rt)?;
        let scale = r.divide_exactly(input.numerator().leading(), &r.raise_element(leading));
        let part = |Part { direction, poly }| {
            Ok(QildPart {
                direction: direction.vector,
                poly: Self::new(&line_ring, r.raise(poly, rt)?),
                factors: None,
            })
        };
        Ok(Qild {
            content: Self::new(
                ring,
                found.content.map(|poly| r.raise(poly.copy(rt)?, rt)?.scaled(r, &scale, rt))?,
            ),
            monomial: found.monomial,
            rest: Self::new(ring, r.raise(found.rest, rt)?),
            parts: found.parts.into_iter().map(part).collect::<Result<_>>()?,
            variables: names(&roles.axes),
            variable,
        })
    }

    /// Whether every irreducible factor is q-integer linear. A "no" usually costs far less than
    /// [`qild`](Self::qild), whose arguments and errors this shares.
    pub fn is_q_integer_linear(&self, q: &str, parameters: &[&str], options: &Options) -> Result<bool> {
        let roles = self.roles(q, parameters)?;
        Runtime::run_method(options, "qild", |method, rt| {
            self.note_absent(parameters, rt)?;
            in_characteristic_zero!(self.ring().base(), r => {
                let poly = self.value(r).numerator();
                r.over_base(poly, |base, poly| qild::is_q_integer_linear(base, poly, &roles, method, rt), rt)
            })
        })
    }

    /// A parameter that does not occur is probably misspelt.
    fn note_absent(&self, parameters: &[&str], rt: &Runtime) -> Result<()> {
        for name in parameters {
            let variable = self.ring().index_of(name)?;
            let occurs = with_ground!(self.ring().base(), r => {
                (0..self.len()).any(|term| !self.value(r).exponent(term, variable).is_zero())
            });
            if !occurs {
                rt.note(format!("the parameter {} does not occur in the polynomial", name.trim()));
            }
            rt.tick(self.len())?;
        }
        Ok(())
    }

    fn roles(&self, q: &str, parameters: &[&str]) -> Result<Roles> {
        if self.is_empty() {
            return Err(Error::invalid("the zero polynomial has no q-integer linear decomposition"));
        }
        let ring = self.ring();
        let mut is_parameter = vec![false; ring.variables().len()];
        for index in parameters
            .iter()
            .map(|name| ring.index_of(name))
            .chain(ring.names().find(&parse_name(q)?).map(Ok))
        {
            is_parameter[index?] = true;
        }
        let (parameters, axes) = (0..is_parameter.len()).partition(|&variable| is_parameter[variable]);
        Ok(Roles { axes, parameters })
    }
}

impl Qild {
    /// The same decomposition, with the [factors](QildPart::factors) of each part. The options'
    /// method does not count.
    pub fn split(&self, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            let split = |part: &QildPart| {
                Ok(QildPart { factors: Some(part.poly.factor_within(Request::AUTO, rt)?), ..part.clone() })
            };
            Ok(Self { parts: self.parts.iter().map(split).collect::<Result<_>>()?, ..self.clone() })
        })
    }

    /// The sign, the rational content and every factor in q and the parameters alone.
    pub fn content(&self) -> &Polynomial {
        &self.content
    }

    /// The exponents of the monomial factor, one per variable.
    pub fn monomial(&self) -> &[Integer] {
        &self.monomial
    }

    /// The product of the factors that are not q-integer linear: primitive, with a positive leading
    /// coefficient and no monomial factor.
    pub fn rest(&self) -> &Polynomial {
        &self.rest
    }

    /// The parts, sorted by type.
    pub fn parts(&self) -> &[QildPart] {
        &self.parts
    }

    /// The variables x: all but q and the parameters, in the ring's order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The name of the parts' own variable: `z`, unless the ring has that name.
    pub fn variable(&self) -> &str {
        &self.variable
    }

    /// Whether the rest is 1.
    pub fn is_q_integer_linear(&self) -> bool {
        self.rest.len() == 1
    }

    /// A JSON object, as `newtope qild --json` prints it.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let json = Json::Object(vec![
            ("content", (&self.content).into()),
            ("monomial", Json::list(&self.monomial)),
            ("rest", (&self.rest).into()),
            ("variable", (&self.variable).into()),
            (
                "parts",
                Json::list(self.parts.iter().map(|part| {
                    let direction = Json::list(&part.direction);
                    let mut entries = vec![("type", direction), ("poly", (&part.poly).into())];
                    entries.extend(part.factors.iter().map(|factors| ("factors", factors.listed())));
                    Json::Object(entries)
                })),
            ),
            ("is_q_integer_linear", self.is_q_integer_linear().into()),
            ("variables", Json::list(&self.variables)),
            ("ring", self.rest.ring().into()),
        ]);
        json.to_json(options)
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            let mut product = Product::new(&mut text);
            product.poly(&self.content, self.content.ring().variables())?;
            product.plain(&self.power(&self.monomial, rt)?)?;
            product.poly(&self.rest, self.rest.ring().variables())?;
            for part in &self.parts {
                let mut names = part.poly.ring().variables().to_vec();
                let power = self.power(&part.direction, rt)?;
                names.pop();
                names.push(if self.variables.contains(&power) { power } else { format!("({power})") });
                match part.factors.as_ref().map(Factors::factors) {
                    Some(factors) => {
                        factors.iter().try_for_each(|f| product.power(&f.poly, &names, &f.multiplicity))?
                    }
                    None => product.poly(&part.poly, &names)?,
                }
            }
            product.finish()?;
            Ok(text.finish())
        })
    }

    /// The monomial x^exponents, or nothing for 1.
    fn power(&self, exponents: &[Integer], rt: &Runtime) -> Result<String> {
        let mut text = Text::new(rt);
        for (index, (name, exponent)) in
            self.variables.iter().zip(exponents).filter(|(_, e)| !e.is_zero()).enumerate()
        {
            text.push(if index > 0 { "*" } else { "" })?;
            text.variable(name, exponent)?;
        }
        Ok(text.finish())
    }
}

impl fmt::Display for Qild {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
