//! One run of the command: its ring, and limits that span all its calls.

use std::time::{Duration, Instant};

use newtope::{BaseRing, Options, Polynomial, Ring};

use crate::arguments::Common;
use crate::failure::Failure;
use crate::input::Input;
use crate::report::Report;
use crate::terminal::Bar;

/// In bytes.
const LONGEST_LIST: usize = 1 << 30;

pub struct Job {
    pub common: Common,
    started: Instant,
    bar: Option<Bar>,
}

impl Job {
    pub fn new(common: Common) -> Self {
        Self { common, started: Instant::now(), bar: Bar::on_terminal() }
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.common.time_limit.map(|limit| limit.saturating_sub(self.started.elapsed()))
    }

    /// The options of the next call, with the time that is left.
    pub fn options(&self) -> Options {
        let Common { threads, seed, method, memory_limit, .. } = self.common;
        let mut options = Options::new().threads(threads).seed(seed).method(method);
        if let Some(left) = self.time_left() {
            options = options.time_limit(left);
        }
        if let Some(bytes) = memory_limit {
            options = options.memory_limit(bytes);
        }
        match &self.bar {
            Some(bar) => options.progress(bar.reporter()),
            None => options,
        }
    }

    /// The coefficients that the options declare.
    pub fn base(&self) -> Result<Option<BaseRing>, Failure> {
        let Common { ring, modulus, .. } = &self.common;
        let base = |ring: &String| {
            modulus.as_ref().map_or_else(|| ring.parse(), |modulus| BaseRing::with_modulus(ring, modulus))
        };
        Ok(ring.as_ref().map(base).transpose()?)
    }

    /// Reads the operands into one ring. Unless variables are declared, it also has those in `extra`.
    pub fn read<const N: usize>(
        &self,
        operands: [&str; N],
        extra: &[&str],
    ) -> Result<[Polynomial; N], Failure> {
        let polys = self.read_all(&operands, extra)?;
        Ok(std::array::from_fn(|index| polys[index].clone()))
    }

    pub fn read_all(&self, operands: &[&str], extra: &[&str]) -> Result<Vec<Polynomial>, Failure> {
        let (Common { vars, order, memory_limit, .. }, declared) = (&self.common, self.base()?);
        let base = declared.clone().unwrap_or_else(BaseRing::integers);
        let inputs = Input::load_all(operands, *memory_limit)?;
        let texts = inputs.iter().map(Input::text).collect::<Result<Vec<_>, _>>()?;
        let mut ring = match vars {
            Some(list) => Ring::new(base, &Ring::split_names(list)?, *order)?,
            None => {
                let texts: Vec<_> = texts.iter().map(|text| &**text).chain(extra.iter().copied()).collect();
                Ring::for_texts(base, &texts, *order, &self.options())?
            }
        };
        let parse = if declared.is_some() { Polynomial::parse } else { Polynomial::parse_with_fractions };
        let mut polys = Vec::new();
        for (input, text) in inputs.iter().zip(&texts) {
            let poly = parse(&ring, text, &self.options())
                .map_err(|error| Failure::from(error).within(&input.name))?;
            ring = poly.ring().clone();
            polys.push(poly);
        }
        for poly in &mut polys {
            *poly = poly.convert(&ring, &self.options())?;
        }
        Ok(polys)
    }

    /// Several polynomials: a line each, or under their keys in JSON.
    pub fn show_all(&self, entries: &[(&'static str, &Polynomial)]) -> Result<String, Failure> {
        let texts =
            entries.iter().map(|entry| entry.1.to_text(&self.options())).collect::<Result<Vec<_>, _>>()?;
        if !self.common.json {
            return Ok(texts.join("\n"));
        }
        let mut report = Report::new(self);
        entries.iter().zip(&texts).for_each(|(entry, text)| report.text(entry.0, text));
        report.text("ring", &entries[0].1.ring().to_string());
        Ok(report.finish())
    }

    /// A list whose items come one by one, and may be more than the limits allow.
    pub fn list_of(&self, items: impl Iterator<Item = Result<String, Failure>>) -> Result<String, Failure> {
        let longest = self.common.memory_limit.map_or(LONGEST_LIST, |bytes| bytes.min(LONGEST_LIST));
        let mut text = String::from("[");
        for item in items {
            if self.time_left().is_some_and(|left| left.is_zero()) {
                return Err(Failure::limit("the time limit was reached".into()));
            }
            text += if text.len() > 1 { ", " } else { "" };
            text += &item?;
            if text.len() > longest {
                return Err(Failure::limit(format!("the list needs more memory than {longest} bytes")));
            }
        }
        Ok(text + "]")
    }

    pub fn show(&self, poly: &Polynomial) -> Result<String, Failure> {
        let write = if self.common.json { Polynomial::to_json } else { Polynomial::to_text };
        Ok(write(poly, &self.options())?)
    }

    /// The answer to a yes/no question, under `key` in JSON.
    pub fn show_truth(&self, key: &str, truth: impl std::fmt::Display) -> String {
        if self.common.json { format!("{{\"{key}\": {truth}}}") } else { truth.to_string() }
    }
}
