//! Writes a product as an expression.

use super::{Polynomial, Term};
use crate::ring::Integer;
use crate::runtime::Result;
use crate::text::{Text, split_exponential};

/// Puts `*` between factors, and leaves out those that are 1.
pub struct Product<'a, 'b> {
    text: &'a mut Text<'b>,
    begun: bool,
}

impl<'a, 'b> Product<'a, 'b> {
    pub fn new(text: &'a mut Text<'b>) -> Self {
        Self { text, begun: false }
    }

    /// A factor that needs no brackets. The empty text stands for 1.
    pub fn plain(&mut self, factor: &str) -> Result<()> {
        if factor.is_empty() {
            return Ok(());
        }
        self.separate()?;
        self.text.push(factor)
    }

    pub fn poly(&mut self, factor: &Polynomial, names: &[String]) -> Result<()> {
        self.power(factor, names, &Integer::ONE)
    }

    pub fn power(&mut self, factor: &Polynomial, names: &[String], exponent: &Integer) -> Result<()> {
        if factor.is_one() {
            return Ok(());
        }
        let is_variable = |term: Term| {
            let is_plain = |(name, exponent): (&String, &Integer)| {
                exponent.is_zero() || split_exponential(name).is_none()
            };
            term.exponents.iter().sum::<Integer>().is_one() && names.iter().zip(&term.exponents).all(is_plain)
        };
        let is_bare = factor.len() <= 1
            && factor.terms().all(|term| {
                term.coefficient.to_rational().is_some() && (exponent.is_one() || is_variable(term))
            });
        self.separate()?;
        self.text.push(if is_bare { "" } else { "(" })?;
        factor.write_with(names, self.text)?;
        self.text.power(if is_bare { "" } else { ")" }, exponent)
    }

    pub fn finish(self) -> Result<()> {
        self.text.push(if self.begun { "" } else { "1" })
    }

    fn separate(&mut self) -> Result<()> {
        self.text.push(if std::mem::replace(&mut self.begun, true) { " * " } else { "" })
    }
}
