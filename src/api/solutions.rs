//! The solutions of a recurrence.

use std::fmt;

use super::json::Json;
use super::recurrence::publish;
use super::{Fraction, Recurrence, Ring};
use crate::recurrence;
use crate::runtime::{Options, Result, Runtime};
use crate::text::Text;

/// A particular solution, if there is one, and a basis of those of the homogeneous equation. Each is a
/// list of components, which for a scalar equation has one entry.
///
/// It displays as the general solution with constants `C1`, `C2`, ..., or as `no solution`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solutions {
    ring: Ring,
    is_system: bool,
    size: usize,
    basis: Vec<Vec<Fraction>>,
    particular: Option<Vec<Fraction>>,
}

impl Recurrence {
    /// All rational solutions, each checked by substitution. The options' method is that of the
    /// universal denominator.
    pub fn rational_solutions(&self, options: &Options) -> Result<Solutions> {
        Runtime::run_method(options, "solving a recurrence", |method, rt| {
            Solutions::new(self, recurrence::solve(&self.equation, Some(method), rt)?, "rational", rt)
        })
    }

    /// All solutions that are polynomials in x.
    pub fn polynomial_solutions(&self, options: &Options) -> Result<Solutions> {
        options.method.among(&[], "finding polynomial solutions")?;
        Runtime::run(options, |rt| {
            Solutions::new(self, recurrence::solve(&self.equation, None, rt)?, "polynomial", rt)
        })
    }
}

impl Solutions {
    fn new(of: &Recurrence, found: recurrence::Solutions, kind: &str, rt: &Runtime) -> Result<Self> {
        let is_zero =
            |solution: &Vec<recurrence::Fraction>| solution.iter().all(recurrence::Fraction::is_zero);
        if found.basis.is_empty() && found.particular.as_ref().is_some_and(is_zero) {
            rt.note(format!(
                "zero is the only {kind} solution; solutions of other kinds were not looked for"
            ));
        }
        let entry = |entry: recurrence::Fraction| {
            Ok(Fraction::new(
                publish(of.ring(), entry.numerator, rt)?,
                publish(of.ring(), entry.denominator, rt)?,
            ))
        };
        let vector = |entries: Vec<_>| entries.into_iter().map(entry).collect::<Result<Vec<_>>>();
        let basis = found.basis.into_iter().map(vector).collect::<Result<_>>()?;
        let particular = found.particular.map(vector).transpose()?;
        Ok(Self {
            ring: of.ring().clone(),
            is_system: of.is_system(),
            size: of.equation.size(),
            basis,
            particular,
        })
    }

    /// The number of components of each solution.
    pub fn size(&self) -> usize {
        self.size
    }

    /// A basis of the solutions of the homogeneous equation over the field of the parameters, ascending by
    /// degree.
    pub fn basis(&self) -> &[Vec<Fraction>] {
        &self.basis
    }

    /// One solution, if there is any. It is zero for a homogeneous equation.
    pub fn particular(&self) -> Option<&[Fraction]> {
        self.particular.as_deref()
    }

    /// A JSON object, as `newtope rsolve --json` prints it.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let entry = |entry: &Fraction| {
            Json::Object(vec![("num", (&entry.numerator).into()), ("den", (&entry.denominator).into())])
        };
        let solution = move |entries| {
            let entries: &Vec<Fraction> = entries;
            if self.is_system { Json::list(entries.iter().map(entry)) } else { entry(&entries[0]) }
        };
        let json = Json::Object(vec![
            ("basis", Json::list(self.basis.iter().map(solution))),
            ("particular", self.particular.as_ref().map_or(Json::Null(""), solution)),
            ("ring", (&self.ring).into()),
        ]);
        json.to_json(options)
    }

    /// The general solution, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        let Some(particular) = &self.particular else { return Ok("no solution".into()) };
        let mut constants =
            (1..).map(|index| format!("C{index}")).filter(|name| self.ring.names().find(name).is_none());
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            let write = |entries: &[Fraction], brackets: [&str; 2], text: &mut Text| {
                let [open, close] = if self.is_system { ["[", "]"] } else { brackets };
                for (index, entry) in entries.iter().enumerate() {
                    text.push(if index > 0 { ", " } else { open })?;
                    entry.write(text)?;
                }
                text.push(close)
            };
            let is_shown =
                self.basis.is_empty() || particular.iter().any(|entry| !entry.numerator.is_empty());
            if is_shown {
                write(particular, ["", ""], &mut text)?;
            }
            for (index, (solution, constant)) in self.basis.iter().zip(&mut constants).enumerate() {
                text.push(&format!("{}{constant}", if is_shown || index > 0 { " + " } else { "" }))?;
                if self.is_system || solution[0].numerator != solution[0].denominator {
                    text.push("*")?;
                    let is_sum = solution[0].denominator.is_one() && solution[0].numerator.len() > 1;
                    let is_unit = solution[0].numerator.is_one();
                    write(solution, if is_sum || is_unit { ["(", ")"] } else { ["", ""] }, &mut text)?;
                }
            }
            Ok(text.finish())
        })
    }
}

impl fmt::Display for Solutions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
