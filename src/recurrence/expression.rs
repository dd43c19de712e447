//! From the tokens of an equation to a form that is linear in the values of one unknown function.

use std::collections::BTreeMap;
use std::mem::replace;

use super::{Fraction, Poly};
use crate::monomial::Layout;
use crate::ring::Integer;
use crate::runtime::{Error, ErrorKind, Result, Runtime, list};
use crate::text::{Lexer, MAX_NESTING, Names, Token, read_exponent, too_deep};

/// What a coefficient belongs to.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    /// The index of the unknown's argument.
    pub argument: Option<usize>,
    /// The row in a vector, and the column too in a matrix.
    pub place: Vec<usize>,
}

/// Zeros stay, so that a matrix keeps its shape.
pub type Form = BTreeMap<Slot, Fraction>;

enum Bracket {
    Round,
    Call,
    /// The entries so far.
    List(Vec<Form>),
}

/// The state within one pair of brackets.
struct Level {
    bracket: Bracket,
    opened: usize,
    terms: BTreeMap<Slot, Vec<Fraction>>,
    product: Option<Form>,
    negative: bool,
    dividing: bool,
}

impl Level {
    fn new(bracket: Bracket, opened: usize) -> Self {
        Self { bracket, opened, terms: BTreeMap::new(), product: None, negative: false, dividing: false }
    }
}

pub struct Reader<'a> {
    lexer: Lexer<'a>,
    /// Any other name is the unknown.
    names: &'a Names,
    layout: Layout,
    level: Level,
    outer: Vec<Level>,
    /// Each with where it first occurs.
    pub arguments: Vec<(Fraction, usize)>,
    rt: &'a Runtime<'a>,
}

fn scalar(value: Fraction) -> Form {
    [(Slot::default(), value)].into()
}

fn as_scalar(form: &Form) -> Option<&Fraction> {
    form.get(&Slot::default()).filter(|_| form.len() == 1)
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, names: &'a Names, layout: Layout, rt: &'a Runtime<'a>) -> Self {
        let level = Level::new(Bracket::Round, 0);
        Self {
            lexer: Lexer::of_equation(text),
            names,
            layout,
            level,
            outer: Vec::new(),
            arguments: Vec::new(),
            rt,
        }
    }

    /// The left side less the right, which is 0 if there is none.
    pub fn difference(&mut self) -> Result<Form> {
        self.run().map_err(|error| match error.kind() {
            ErrorKind::Cancelled | ErrorKind::Interrupted | ErrorKind::TimeLimit => error,
            _ => error.at(self.lexer.text(), self.lexer.start()),
        })
    }

    fn run(&mut self) -> Result<Form> {
        let (first, mut is_right) = (self.lexer.next()?, false);
        let mut atom = self.atom(first)?;
        loop {
            self.rt.report("reading", self.lexer.start(), self.lexer.text().len());
            let (exponent, mut token) = match self.lexer.next()? {
                Token::Power => read_exponent(&mut self.lexer, self.rt)?,
                Token::Superscript(exponent) => (exponent, self.lexer.next()?),
                token => (Integer::ONE, token),
            };
            self.take_factor(atom, exponent)?;
            if matches!(
                token,
                Token::Plus | Token::Minus | Token::Close | Token::End | Token::Mark('=' | ',' | ']')
            ) {
                self.finish_term(is_right && self.outer.is_empty())?;
            }
            match token {
                Token::Close | Token::Mark(']') => {
                    atom = self.close(token == Token::Close)?;
                    continue;
                }
                Token::End if self.outer.is_empty() => return self.sum(),
                Token::End => {
                    return Err(Error::new(ErrorKind::Parse, "this bracket is never closed")
                        .at(self.lexer.text(), self.level.opened));
                }
                Token::Mark('=') if self.outer.is_empty() && !replace(&mut is_right, true) => {
                    token = self.lexer.next()?
                }
                Token::Mark('=') => {
                    return Err(self.lexer.error("an equation has one '=', outside all brackets"));
                }
                Token::Mark(',') => {
                    let entry = self.sum()?;
                    let Bracket::List(entries) = &mut self.level.bracket else {
                        return Err(self
                            .lexer
                            .error("unexpected ',': give one equation, in a function of one argument"));
                    };
                    entries.push(entry);
                    token = self.lexer.next()?;
                }
                Token::Times | Token::Over => {
                    (self.level.dividing, token) = (token == Token::Over, self.lexer.next()?)
                }
                Token::Number(_) => {
                    return Err(self.lexer.error("an operator is missing before this number"));
                }
                Token::Power | Token::Superscript(_) => {
                    return Err(self.lexer.error("a power of a power needs brackets"));
                }
                _ => {}
            }
            atom = self.atom(token)?;
        }
    }

    /// Reads signs and opening brackets up to the next number or variable.
    fn atom(&mut self, mut token: Token<'a>) -> Result<Form> {
        loop {
            self.rt.tick(64)?;
            let (opened, mut bracket) = (self.lexer.start(), None);
            match token {
                Token::Number(value) => {
                    return Ok(scalar(Fraction::whole(
                        Poly::constant(self.layout, value, self.rt)?,
                        self.rt,
                    )?));
                }
                Token::Name(name) => {
                    if let Some(variable) = self.names.find(&name) {
                        let poly = Poly::from_dense(
                            self.layout,
                            variable,
                            list![Integer::ZERO, Integer::ONE],
                            self.rt,
                        )?;
                        return Ok(scalar(Fraction::whole(poly, self.rt)?));
                    }
                    // Its bracket follows.
                    bracket = self.lexer.next().map(|_| Some(Bracket::Call))?;
                }
                Token::Plus => {}
                Token::Minus => self.level.negative ^= true,
                Token::Open => bracket = Some(Bracket::Round),
                Token::Mark('[') => bracket = Some(Bracket::List(Vec::new())),
                Token::End => return Err(self.lexer.error("the input ends where a term is expected")),
                _ => return Err(self.lexer.error("expected a number, a name or a bracket")),
            }
            if let Some(bracket) = bracket {
                if self.outer.len() == MAX_NESTING {
                    return Err(too_deep());
                }
                self.outer.push(replace(&mut self.level, Level::new(bracket, opened)));
            }
            token = self.lexer.next()?;
        }
    }

    fn take_factor(&mut self, mut factor: Form, exponent: Integer) -> Result<()> {
        let nonlinear =
            |what: &str| Error::new(ErrorKind::Parse, format!("the equation is not linear: it {what}"));
        let exponent = if replace(&mut self.level.dividing, false) { -&exponent } else { exponent };
        if !exponent.is_one() {
            let fault = || {
                let action = if exponent.is_negative() { "divides by" } else { "has a power of" };
                let has_unknown = factor.keys().any(|slot| slot.argument.is_some());
                nonlinear(&format!("{action} {}", if has_unknown { "the unknown" } else { "a list" }))
            };
            let base = as_scalar(&factor).ok_or_else(fault)?;
            factor = scalar(base.pow(&exponent, self.rt)?);
        }
        let Some(earlier) = self.level.product.take() else {
            self.level.product = Some(factor);
            return Ok(());
        };
        let mut terms = BTreeMap::<_, Vec<_>>::new();
        for ((left, a), (right, b)) in
            earlier.iter().flat_map(|left| factor.iter().map(move |right| (left, right)))
        {
            if left.argument.is_some() && right.argument.is_some() {
                return Err(nonlinear("multiplies two values of the unknown"));
            }
            if !right.place.is_empty() && *left != Slot::default() {
                return Err(Error::new(
                    ErrorKind::Parse,
                    "a matrix may only multiply the unknown, from the left",
                ));
            }
            let slot = Slot {
                argument: left.argument.or(right.argument),
                place: [&left.place[..], &right.place].concat(),
            };
            terms.entry(slot).or_default().push(a.mul(b, self.rt)?);
        }
        self.level.product = Some(self.summed(terms)?);
        Ok(())
    }

    fn finish_term(&mut self, is_subtracted: bool) -> Result<()> {
        let negative = replace(&mut self.level.negative, false) != is_subtracted;
        for (slot, value) in self.level.product.take().unwrap_or_default() {
            let terms = self.level.terms.entry(slot).or_default();
            self.rt.afford(terms.len() * 2 * size_of::<Fraction>())?;
            terms.push(if negative { value.negated(self.rt)? } else { value });
        }
        Ok(())
    }

    fn summed(&self, terms: BTreeMap<Slot, Vec<Fraction>>) -> Result<Form> {
        let sum = |mut terms: Vec<Fraction>| {
            if terms.len() == 1 { Ok(terms.swap_remove(0)) } else { Fraction::sum(&terms, self.rt) }
        };
        terms.into_iter().map(|(slot, terms)| Ok((slot, sum(terms)?))).collect()
    }

    fn sum(&mut self) -> Result<Form> {
        let terms = std::mem::take(&mut self.level.terms);
        self.summed(terms)
    }

    fn close(&mut self, is_round: bool) -> Result<Form> {
        let (mut value, outer) =
            (self.sum()?, self.outer.pop().ok_or_else(|| self.lexer.error("this closes no bracket"))?);
        let Level { bracket, opened, .. } = replace(&mut self.level, outer);
        match (bracket, is_round) {
            (Bracket::Round, true) => Ok(value),
            (Bracket::Call, true) => {
                let argument = value.remove(&Slot::default()).filter(|_| value.is_empty());
                let argument = argument.ok_or_else(|| {
                    self.lexer.error("the equation is not linear: an argument holds the unknown or a list")
                })?;
                self.rt.tick(self.arguments.len())?;
                let index = self
                    .arguments
                    .iter()
                    .position(|known| known.0 == argument)
                    .unwrap_or(self.arguments.len());
                self.arguments.extend((index == self.arguments.len()).then_some((argument, opened)));
                let one = Fraction::whole(Poly::constant(self.layout, Integer::ONE, self.rt)?, self.rt)?;
                Ok([(Slot { argument: Some(index), place: Vec::new() }, one)].into())
            }
            (Bracket::List(entries), false) => {
                let slots = entries
                    .into_iter()
                    .chain([value])
                    .enumerate()
                    .flat_map(|(row, entry)| entry.into_iter().map(move |entry| (row, entry)));
                let placed = |(row, (slot, value)): (usize, (Slot, Fraction))| match slot {
                    Slot { argument: None, place } if place.len() < 2 => {
                        Ok((Slot { argument: None, place: [&[row], &place[..]].concat() }, value))
                    }
                    _ => Err(self.lexer.error("a list holds coefficients, or rows of them")),
                };
                slots.map(placed).collect()
            }
            _ => Err(self.lexer.error("this does not match its opening bracket")),
        }
    }
}
