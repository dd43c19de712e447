//! One run of the command: its ring, and limits that span all its calls.

use std::time::Instant;

use newtope::command::Json;
use newtope::{BaseRing, Journal, Options, Polynomial, Ring};

use crate::arguments::{Common, Variable};
use crate::failure::Failure;
use crate::input::Input;
use crate::terminal::Bar;

pub struct Job {
    pub common: Common,
    started: Instant,
    bar: Option<Bar>,
    journal: Journal,
}

impl Job {
    pub fn new(common: Common) -> Self {
        Self { common, started: Instant::now(), bar: Bar::on_terminal(), journal: Journal::new() }
    }

    /// The options of the next call, with the time that is left.
    pub fn options(&self) -> Options {
        let Common { threads, seed, method, time_limit, memory_limit, .. } = self.common;
        let mut options =
            Options::new().threads(threads).seed(seed).method(method).journal(self.journal.clone());
        if let Some(limit) = time_limit {
            options = options.time_limit(limit.saturating_sub(self.started.elapsed()));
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
        let base = |ring: &String| match modulus {
            Some(modulus) => BaseRing::with_modulus(ring, modulus),
            None => BaseRing::parse(ring, &self.options()),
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

    /// As [`read`](Self::read), for any number of operands. The products within them do not count among
    /// the methods that ran.
    pub fn read_all(&self, operands: &[&str], extra: &[&str]) -> Result<Vec<Polynomial>, Failure> {
        let polys = self.expand_all(operands, extra)?;
        self.journal.take_methods();
        Ok(polys)
    }

    pub fn expand_all(&self, operands: &[&str], extra: &[&str]) -> Result<Vec<Polynomial>, Failure> {
        let Common { vars, order, memory_limit, .. } = &self.common;
        let declared = self.base()?;
        let inputs = Input::load_all(operands, *memory_limit)?;
        let texts = inputs.iter().map(Input::text).collect::<Result<Vec<_>, _>>()?;
        let texts: Vec<_> = texts.iter().map(|text| &**text).collect();
        let base = match &declared {
            Some(base) => base.clone(),
            None => BaseRing::for_texts(&texts, &self.options())?.unwrap_or_else(BaseRing::integers),
        };
        let mut ring = match vars {
            Some(list) => Ring::new(base, &Ring::split_names(list)?, *order)?,
            None => Ring::for_texts(base, &[&texts[..], extra].concat(), *order, &self.options())?,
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

    /// The operands, and the name of the variable that the command is about.
    pub fn read_in_variable<const N: usize>(
        &self,
        operands: [&str; N],
        Variable { var }: &Variable,
    ) -> Result<([Polynomial; N], String), Failure> {
        let polys = self.read(operands, var.as_deref().as_slice())?;
        match (var, polys[0].ring().variables()) {
            (Some(name), _) | (None, [name]) => Ok((polys.clone(), name.clone())),
            _ => Err(Failure::bad_input("name the variable with --var".into())),
        }
    }

    /// Several polynomials: a line each, or under their keys in JSON.
    pub fn show_all(&self, entries: &[(&'static str, &Polynomial)]) -> Result<String, Failure> {
        if self.common.json {
            let polys = entries.iter().map(|&(key, poly)| (key, poly.into()));
            return self.report(polys.chain([("ring", entries[0].1.ring().into())]).collect());
        }
        let mut lines = entries[0].1.to_text(&self.options())?;
        for (_, poly) in &entries[1..] {
            append(&mut lines, &["\n", &poly.to_text(&self.options())?])?;
        }
        Ok(lines)
    }

    pub fn show(&self, poly: &Polynomial) -> Result<String, Failure> {
        self.show_all(&[("poly", poly)])
    }

    /// An answer of several named values: a JSON object, or a line `name = value` for each.
    pub fn report(&self, entries: Vec<(&'static str, Json)>) -> Result<String, Failure> {
        let write = if self.common.json { Json::to_json } else { Json::to_report };
        Ok(write(Json::Object(entries), &self.options())?)
    }

    /// An answer of one value, which in JSON stands under `key`.
    pub fn show_value<'a>(&self, key: &'static str, value: impl Into<Json<'a>>) -> Result<String, Failure> {
        if self.common.json {
            self.report(vec![(key, value.into())])
        } else {
            Ok(value.into().to_report(&self.options())?)
        }
    }

    /// Adds the methods that ran to an answer in JSON.
    pub fn with_methods(&self, mut answer: String) -> Result<String, Failure> {
        let methods = self.journal.take_methods();
        if self.common.json && !methods.is_empty() {
            let entry =
                self.report(vec![("methods", Json::list(methods.iter().map(ToString::to_string)))])?;
            answer.pop();
            append(&mut answer, &[", ", &entry[1..]])?;
        }
        Ok(answer)
    }

    /// Removes the progress bar, and returns the notes of all calls.
    pub fn finish(self) -> Vec<String> {
        self.journal.take_notes()
    }
}

fn append(text: &mut String, pieces: &[&str]) -> Result<(), Failure> {
    let room = text.try_reserve_exact(pieces.iter().map(|piece| piece.len()).sum());
    room.map_err(|_| Failure::limit("there is not enough memory to hold the answer".into()))?;
    text.extend(pieces.iter().copied());
    Ok(())
}
