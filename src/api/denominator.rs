//! Universal denominators.

use std::fmt;

use super::json::Json;
use super::recurrence::{fraction_of, publish};
use super::{Polynomial, Recurrence, Ring};
use crate::recurrence::{self, Q, Run, Shift};
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime};
use crate::text::Text;

/// A product of runs of shifts. It displays as that, with Maple's `product` for a long run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Denominator {
    ring: Ring,
    shift: Shift,
    /// The name or the value of q.
    q: Option<String>,
    factors: Vec<ShiftedFactor>,
}

/// The product of σ^j(poly)^multiplicity over j from `from` to `to`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShiftedFactor {
    /// The factor, which is irreducible and primitive. It is the first of its shifts in the denominator.
    pub poly: Polynomial,
    /// The first j, which is not negative.
    pub from: Integer,
    /// The last j.
    pub to: Integer,
    /// The exponent.
    pub multiplicity: Integer,
}

impl Recurrence {
    /// A multiple of the denominator of every rational solution, in factors. Its cost does not grow
    /// with the dispersion, unless a method that visits every shift is named.
    pub fn universal_denominator(&self, options: &Options) -> Result<Denominator> {
        Runtime::run_method(options, "a universal denominator", |method, rt| {
            Denominator::new(self, recurrence::universal_denominator(&self.equation, method, rt)?, rt)
        })
    }
}

impl Denominator {
    fn new(of: &Recurrence, runs: Vec<Run>, rt: &Runtime) -> Result<Self> {
        let ring = of.ring();
        let factor = |Run { poly, from, to, multiplicity }| {
            Ok(ShiftedFactor { poly: publish(ring, poly, rt)?, from, to, multiplicity })
        };
        let factors = runs.into_iter().map(factor).collect::<Result<_>>()?;
        Ok(Self { ring: ring.clone(), shift: of.equation.shift.clone(), q: of.q().map(Into::into), factors })
    }

    /// The runs, which do not overlap. There are none for 1.
    pub fn factors(&self) -> &[ShiftedFactor] {
        &self.factors
    }

    /// The product as one polynomial. Where q is a fraction, each factor is scaled to integer coefficients.
    ///
    /// # Errors
    /// A product that cannot fit the memory budget is refused at once.
    pub fn expand(&self, options: &Options) -> Result<Polynomial> {
        Runtime::run(options, |rt| {
            let run = |factor: &ShiftedFactor| {
                let ShiftedFactor { poly, from, to, multiplicity } = factor.clone();
                Ok(Run { poly: fraction_of(&poly, &self.ring, rt)?.numerator, from, to, multiplicity })
            };
            let runs = self.factors.iter().map(run).collect::<Result<Vec<_>>>()?;
            publish(&self.ring, recurrence::expand(&self.shift, self.ring.layout(), &runs, rt)?, rt)
        })
    }

    /// A JSON object, as `newtope denominator --json` prints it.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let factors = Json::list(self.factors.iter().map(|factor| {
            Json::Object(vec![
                ("poly", (&factor.poly).into()),
                ("from", (&factor.from).into()),
                ("to", (&factor.to).into()),
                ("multiplicity", (&factor.multiplicity).into()),
            ])
        }));
        let json = Json::Object(vec![
            ("factors", factors),
            ("variable", (&self.ring.variables()[self.shift.variable]).into()),
            ("q", self.q.as_ref().map_or(Json::Null(""), Json::from)),
            ("ring", (&self.ring).into()),
        ]);
        json.to_json(options)
    }

    /// A name for the index j, and the names of the variables with σ^j(x) for x.
    pub(super) fn moved_names(&self) -> (String, Vec<String>) {
        let names = self.ring.variables();
        let j = self.ring.names().fresh("j", "");
        let x = &names[self.shift.variable];
        let mut moved = names.to_vec();
        moved[self.shift.variable] = match &self.shift.q {
            None => format!("({x} + {j})"),
            Some(Q::Variable(q)) => format!("({}^{j}*{x})", names[*q]),
            Some(Q::Number(q)) => format!("(({q})^{j}*{x})"),
        };
        (j, moved)
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        let names = self.ring.variables();
        let (j, moved) = self.moved_names();
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            for (index, factor) in self.factors.iter().enumerate() {
                let is_run = !factor.to.is_zero();
                text.push(if index > 0 { " * " } else { "" })?;
                text.push(if is_run { "product(" } else { "(" })?;
                factor.poly.write_with(if is_run { &moved } else { names }, &mut text)?;
                text.power(
                    &if is_run { format!(", {j} = {}..{})", factor.from, factor.to) } else { ")".into() },
                    &factor.multiplicity,
                )?;
            }
            text.push(if self.factors.is_empty() { "1" } else { "" })?;
            Ok(text.finish())
        })
    }
}

impl fmt::Display for Denominator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
