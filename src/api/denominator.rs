//! Universal denominators.

use std::fmt;

use super::json::Json;
use super::recurrence::{fraction_of, publish};
use super::{Polynomial, Ring};
use crate::recurrence::{self, Run, Shift};
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime};
use crate::text::Text;

/// A product of runs of shifts. It displays as that, with Maple's `product` for a long run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Denominator {
    ring: Ring,
    shift: Shift,
    factors: Vec<ShiftedFactor>,
}

/// The product of σ^j(poly)^multiplicity over j from `from` to `to`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShiftedFactor {
    /// Irreducible and primitive. It is the first of its shifts in the denominator.
    pub poly: Polynomial,
    /// The first j, which is not negative.
    pub from: Integer,
    /// The last j.
    pub to: Integer,
    /// The exponent.
    pub multiplicity: Integer,
}

impl Denominator {
    pub(super) fn new(ring: &Ring, shift: Shift, runs: Vec<Run>, rt: &Runtime) -> Result<Self> {
        let factor = |Run { poly, from, to, multiplicity }| {
            Ok(ShiftedFactor { poly: publish(ring, poly, rt)?, from, to, multiplicity })
        };
        Ok(Self { ring: ring.clone(), shift, factors: runs.into_iter().map(factor).collect::<Result<_>>()? })
    }

    /// The runs, which do not overlap. There are none for 1.
    pub fn factors(&self) -> &[ShiftedFactor] {
        &self.factors
    }

    /// The product as one polynomial.
    ///
    /// # Errors
    /// One that cannot fit the memory budget is refused at once.
    pub fn expand(&self, options: &Options) -> Result<Polynomial> {
        Runtime::run(options, |rt| {
            let run = |factor: &ShiftedFactor| {
                let ShiftedFactor { poly, from, to, multiplicity } = factor.clone();
                Ok(Run { poly: fraction_of(&poly, &self.ring, rt)?.numerator, from, to, multiplicity })
            };
            let runs = self.factors.iter().map(run).collect::<Result<Vec<_>>>()?;
            publish(&self.ring, recurrence::expand(self.shift, self.ring.layout(), &runs, rt)?, rt)
        })
    }

    /// A JSON object, as `newtope denominator --json` prints it.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let factors = Json::list(&self.factors, |factor| {
            Json::Object(vec![
                ("poly", Json::Poly(&factor.poly)),
                ("from", Json::Integer(&factor.from)),
                ("to", Json::Integer(&factor.to)),
                ("multiplicity", Json::Integer(&factor.multiplicity)),
            ])
        });
        let name = |variable: usize| Json::String(&self.ring.variables()[variable]);
        let (variable, q) = (name(self.shift.variable), self.shift.q.map_or(Json::Null, name));
        let json = Json::Object(vec![
            ("factors", factors),
            ("variable", variable),
            ("q", q),
            ("ring", Json::Ring(&self.ring)),
        ]);
        Runtime::run(options, |rt| json.render(rt))
    }

    /// The product, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        let (names, j) = (self.ring.variables(), self.ring.names().fresh("j", ""));
        let (x, mut moved) = (&names[self.shift.variable], names.to_vec());
        moved[self.shift.variable] =
            self.shift.q.map_or(format!("({x} + {j})"), |q| format!("({}^{j}*{x})", names[q]));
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
