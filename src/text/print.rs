//! From a polynomial to text that Maple, Julia, PARI/GP and this library all read.

use super::notation::{is_sum, write_element};
use super::split_exponential;
use crate::mpoly::{Arithmetic, Laurent};
use crate::ring::{Element, Integer};
use crate::runtime::{Result, Runtime, out_of_memory};

/// A string that grows within the memory budget.
pub struct Text<'a> {
    string: String,
    rt: &'a Runtime<'a>,
}

impl<'a> Text<'a> {
    pub fn new(rt: &'a Runtime<'a>) -> Self {
        Self { string: String::new(), rt }
    }

    pub fn finish(self) -> String {
        self.string
    }

    #[inline]
    pub fn push(&mut self, piece: &str) -> Result<()> {
        if self.string.capacity() - self.string.len() < piece.len() {
            self.rt.afford(2 * (self.string.len() + piece.len()))?;
            self.string.try_reserve(piece.len()).map_err(|_| out_of_memory())?;
        }
        self.string.push_str(piece);
        self.rt.tick(1 + piece.len() / 8)
    }

    #[inline]
    pub fn integer(&mut self, value: &Integer) -> Result<()> {
        match value.small() {
            Some(small) => self.push(itoa::Buffer::new().format(small)),
            None => {
                Integer::afford(value.bits(), self.rt)?;
                self.push(&value.to_string())
            }
        }
    }

    /// Writes a power of a variable, for an exponent that is not zero. That of `q^n` is `q^(2*n)`.
    #[inline]
    pub fn variable(&mut self, name: &str, exponent: &Integer) -> Result<()> {
        if exponent.is_one() {
            return self.push(name);
        }
        let Some((base, index)) = split_exponential(name) else { return self.power(name, exponent) };
        self.push(base)?;
        self.push("^(")?;
        self.integer(exponent)?;
        self.push(&format!("*{index})"))
    }

    /// Writes `name^exponent`, for an exponent that is not zero.
    #[inline]
    pub fn power(&mut self, name: &str, exponent: &Integer) -> Result<()> {
        self.push(name)?;
        if exponent.is_negative() {
            self.push("^(")?;
            self.integer(exponent)?;
            self.push(")")
        } else if exponent.is_one() {
            Ok(())
        } else {
            self.push("^")?;
            self.integer(exponent)
        }
    }
}

/// Writes a polynomial in `generator` with these coefficients, constant first, but not its first sign.
pub fn write_coordinates<R: Arithmetic>(
    ring: &R,
    coordinates: &[R::Elem],
    generator: &str,
    text: &mut Text,
) -> Result<()> {
    let terms = coordinates.iter().enumerate().rev().filter(|term| !term.1.is_zero());
    for (index, (power, coefficient)) in terms.enumerate() {
        let negative = ring.is_negative(coefficient);
        let size = if negative { &ring.neg(coefficient) } else { coefficient };
        text.push(if index > 0 { [" + ", " - "][usize::from(negative)] } else { "" })?;
        if power == 0 || !ring.is_one(size) {
            write_element(ring, size, "", text)?;
        }
        if power > 0 {
            text.push(if ring.is_one(size) { "" } else { "*" })?;
            text.power(generator, &power.into())?;
        }
    }
    Ok(())
}

/// Writes the expanded form, in descending order, with `names` for the variables.
pub fn print<R: Arithmetic>(
    ring: &R,
    names: &[String],
    generator: &str,
    poly: &Laurent<R::Elem>,
    text: &mut Text,
) -> Result<()> {
    let coefficients = poly.numerator().coefficients();
    if coefficients.is_empty() {
        return text.push("0");
    }
    for (term, coefficient) in coefficients.iter().enumerate() {
        text.rt.report("printing", term, coefficients.len());
        text.rt.tick(names.len())?;
        let negative = ring.is_negative(coefficient);
        text.push([["", "-"], [" + ", " - "]][usize::from(term > 0)][usize::from(negative)])?;
        let size = if negative { &ring.neg(coefficient) } else { coefficient };
        let mut begun = !ring.is_one(size);
        if begun {
            let bracketed = is_sum(ring, size) && (0..names.len()).any(|v| !poly.exponent(term, v).is_zero());
            text.push(if bracketed { "(" } else { "" })?;
            write_element(
                ring,
                if is_sum(ring, size) && !bracketed { coefficient } else { size },
                generator,
                text,
            )?;
            text.push(if bracketed { ")" } else { "" })?;
        }
        for (variable, name) in names.iter().enumerate() {
            let exponent = poly.exponent(term, variable);
            if !exponent.is_zero() {
                text.push(if std::mem::replace(&mut begun, true) { "*" } else { "" })?;
                text.variable(name, &exponent)?;
            }
        }
        if !begun {
            text.push("1")?;
        }
    }
    Ok(())
}
