//! Results as LaTeX, for math mode. Each is the displayed text, typeset.

use super::{AbsoluteFactor, AbsoluteFactors, Denominator, Factors, Polynomial, Qild, Roots, Solutions};
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime};
use crate::text::{Text, latex, latex_name};

fn typeset(text: String, options: &Options) -> Result<String> {
    Runtime::run(options, |rt| latex(&text, rt))
}

macro_rules! typeset_from_text {
    ($($result:ty),*) => {$(
        impl $result {
            /// What [`to_text`](Self::to_text) gives, as LaTeX for math mode.
            pub fn to_latex(&self, options: &Options) -> Result<String> {
                typeset(self.to_text(options)?, options)
            }
        }
    )*};
}

typeset_from_text!(Polynomial, Factors, Qild);

impl Roots {
    /// The list of values and multiplicities, as LaTeX for math mode.
    pub fn to_latex(&self, options: &Options) -> Result<String> {
        if self.roots().is_empty() {
            Ok("\\left[\\right]".into())
        } else {
            typeset(self.to_text(options)?, options)
        }
    }
}

impl Solutions {
    /// The general solution, as LaTeX for math mode.
    pub fn to_latex(&self, options: &Options) -> Result<String> {
        match self.particular() {
            Some(_) => typeset(self.to_text(options)?, options),
            None => Ok("\\text{no solution}".into()),
        }
    }
}

/// Writes `base` in brackets, with its exponent unless that is 1.
fn power(base: &str, exponent: &Integer, text: &mut Text, rt: &Runtime) -> Result<()> {
    let is_enclosed = base.starts_with('(') && base.find(')') == Some(base.len() - 1);
    let power = if is_enclosed { format!("{base}^{exponent}") } else { format!("({base})^{exponent}") };
    text.push(&latex(&power, rt)?)
}

impl AbsoluteFactors {
    /// The product as LaTeX for math mode, where each norm is a product over the roots of its `minpoly`.
    pub fn to_latex(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            if self.factors().is_empty() || !self.unit().is_one() {
                let unit = self.unit().to_text_within(rt)?;
                text.push(&latex(&if unit.contains(' ') { format!("({unit})") } else { unit }, rt)?)?;
            }
            // A product sign reaches to the end, so the factors without one go first.
            let (rational, conjugate): (Vec<_>, Vec<_>) =
                self.factors().iter().partition(|f| f.conjugates.is_one());
            for AbsoluteFactor { poly, minpoly, conjugates, multiplicity } in
                rational.into_iter().chain(conjugate)
            {
                if !conjugates.is_one() {
                    text.push(&format!("\\prod_{{{} = 0}}", latex(&minpoly.to_text_within(rt)?, rt)?))?;
                }
                power(&poly.to_text_within(rt)?, multiplicity, &mut text, rt)?;
            }
            Ok(text.finish())
        })
    }
}

impl Denominator {
    /// The product as LaTeX for math mode.
    pub fn to_latex(&self, options: &Options) -> Result<String> {
        let (index, moved) = self.moved_names();
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            text.push(if self.factors().is_empty() { "1" } else { "" })?;
            // A product sign reaches to the end, so the factors without one go first.
            let (single, runs): (Vec<_>, Vec<_>) =
                self.factors().iter().partition(|factor| factor.to.is_zero());
            for factor in single {
                power(&factor.poly.to_text_within(rt)?, &factor.multiplicity, &mut text, rt)?;
            }
            for factor in runs {
                text.push(&format!("\\prod_{{{} = {}}}^{{{}}}", latex_name(&index), factor.from, factor.to))?;
                let mut base = Text::new(rt);
                factor.poly.write_with(&moved, &mut base)?;
                power(&base.finish(), &factor.multiplicity, &mut text, rt)?;
            }
            Ok(text.finish())
        })
    }
}
