//! Evaluates the syntax tree of an equation to a form that is linear in the values of its unknown.

use std::collections::BTreeMap;
use std::mem::{replace, take};

use super::{Fraction, Poly};
use crate::monomial::Layout;
use crate::mpoly::Laurent;
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Result, Runtime};
use crate::text::exponent::{self, Linear};
use crate::text::tree::{Base, Bracket, Factor, Node};
use crate::text::{Dialect, Names, Parser, exponential, placed, syntax};

/// The work of one node, whose fractions cost far more than the terms of a polynomial.
const NODE_WORK: usize = 64;

/// What a coefficient belongs to.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    /// The index of the unknown's argument.
    pub argument: Option<usize>,
    /// The row in a vector, and the column too in a matrix.
    pub place: Vec<usize>,
}

/// The coefficients of an expression. Zeros stay, so that a matrix keeps its shape.
pub type Form = BTreeMap<Slot, Fraction>;

/// An argument of the unknown, and the offset where it first occurs.
pub type Argument = (Fraction, usize);

/// The left side less the right, which is 0 if there is none; and the distinct arguments.
pub fn evaluate(
    text: &str,
    unknown: &str,
    names: &Names,
    layout: Layout,
    rt: &Runtime,
) -> Result<(Form, Vec<Argument>)> {
    let mut parser = Parser::new(text, Dialect::Equation { unknown: Some(unknown) }, rt)?;
    let level = Level::new(Kind::Round);
    let mut evaluator = Evaluator { names, layout, level, outer: Buffer::new(), arguments: Vec::new(), rt };
    let form = evaluator.run(&mut parser).map_err(|error| parser.placed(error))?;
    Ok((form, evaluator.arguments))
}

enum Kind {
    Round,
    Call,
    /// The entries so far.
    List(Vec<Form>),
}

/// The state within one pair of brackets.
struct Level {
    kind: Kind,
    terms: BTreeMap<Slot, Buffer<Fraction>>,
    product: Option<Form>,
}

impl Level {
    fn new(kind: Kind) -> Self {
        Self { kind, terms: BTreeMap::new(), product: None }
    }
}

struct Evaluator<'a> {
    names: &'a Names,
    layout: Layout,
    level: Level,
    outer: Buffer<Level>,
    arguments: Vec<Argument>,
    rt: &'a Runtime<'a>,
}

fn scalar(value: Fraction) -> Form {
    [(Slot::default(), value)].into()
}

fn nonlinear(cause: &str) -> Error {
    syntax(format!("the equation is not linear: {cause}"))
}

impl Evaluator<'_> {
    fn run(&mut self, parser: &mut Parser) -> Result<Form> {
        let mut is_right = false;
        loop {
            self.rt.tick(NODE_WORK)?;
            match parser.next()? {
                Node::Open(bracket) => {
                    let kind = match bracket {
                        Bracket::Round => Kind::Round,
                        Bracket::Call(_) => Kind::Call,
                        Bracket::List => Kind::List(Vec::new()),
                    };
                    self.outer.push(replace(&mut self.level, Level::new(kind)), self.rt)?;
                }
                Node::Factor(factor) => {
                    let start = parser.start();
                    let taken = self.power(factor, parser).and_then(|power| self.multiply(power));
                    taken.map_err(|error| placed(error, parser.text(), start))?;
                }
                Node::Term { is_negative } => {
                    self.finish_term(is_negative != (is_right && self.outer.is_empty()))?
                }
                Node::Comma => {
                    let entry = self.sum()?;
                    let Kind::List(entries) = &mut self.level.kind else {
                        return Err(syntax(
                            "unexpected ',': give one equation, in a function of one argument",
                        ));
                    };
                    entries.push(entry);
                }
                Node::Equals if self.outer.is_empty() && !replace(&mut is_right, true) => {}
                Node::Equals => return Err(syntax("an equation has one '=', outside all brackets")),
                Node::End => return self.sum(),
            }
        }
    }

    fn power(&mut self, Factor { base, exponent, is_divisor }: Factor, parser: &mut Parser) -> Result<Form> {
        let start = parser.start();
        let is_index =
            |index: &str| matches!(&base, Base::Name(name) if self.names.knows(&exponential(name, index)));
        let exponent = exponent::evaluate(exponent, is_divisor, parser, is_index, self.rt)?;
        let base = match base {
            Base::Name(name) => return self.monomial(&name, exponent).map(scalar),
            Base::Number(value) => self.constant(value).map(scalar)?,
            Base::Bracket => self.close(start)?,
        };
        if exponent.constant.is_one() {
            return Ok(base);
        }
        match base.get(&Slot::default()).filter(|_| base.len() == 1) {
            Some(base) => base.pow(&exponent.constant, self.rt).map(scalar),
            None => {
                let action = if exponent.constant.is_negative() { "divides by" } else { "has a power of" };
                let has_unknown = base.keys().any(|slot| slot.argument.is_some());
                Err(nonlinear(&format!("it {action} {}", if has_unknown { "the unknown" } else { "a list" })))
            }
        }
    }

    fn constant(&self, value: Integer) -> Result<Fraction> {
        Fraction::whole(Poly::constant(self.layout, value, self.rt)?, self.rt)
    }

    /// A power of a name, where `q^(2*n + 1)` is the square of the variable `q^n`, times q.
    fn monomial(&self, base: &str, Linear { constant, multiples }: Linear<Integer>) -> Result<Fraction> {
        let mut exponents = vec![Integer::ZERO; self.layout.variables()];
        let exponentials =
            multiples.into_iter().map(|(index, multiple)| (exponential(base, &index), multiple));
        for (name, exponent) in exponentials.chain([(base.into(), constant)]) {
            exponents[self.names.find(&name).expect("the survey found every name")] = exponent;
        }
        let one = Poly::constant(self.layout, Integer::ONE, self.rt)?;
        Fraction::of_laurent(&Integer::ONE.into(), &Laurent::new(one, &exponents, self.rt)?, self.rt)
    }

    fn multiply(&mut self, factor: Form) -> Result<()> {
        let Some(earlier) = self.level.product.take() else {
            self.level.product = Some(factor);
            return Ok(());
        };
        let mut terms = BTreeMap::<_, Buffer<_>>::new();
        for ((left, a), (right, b)) in
            earlier.iter().flat_map(|left| factor.iter().map(move |right| (left, right)))
        {
            if left.argument.is_some() && right.argument.is_some() {
                return Err(nonlinear("it multiplies two values of the unknown"));
            }
            if !right.place.is_empty() && *left != Slot::default() {
                return Err(syntax("a matrix may only multiply the unknown, from the left"));
            }
            let slot = Slot {
                argument: left.argument.or(right.argument),
                place: [&left.place[..], &right.place].concat(),
            };
            terms.entry(slot).or_default().push(a.mul(b, self.rt)?, self.rt)?;
        }
        self.level.product = Some(self.summed(terms)?);
        Ok(())
    }

    fn finish_term(&mut self, is_negative: bool) -> Result<()> {
        for (slot, value) in self.level.product.take().into_iter().flatten() {
            let value = if is_negative { value.negated(self.rt)? } else { value };
            self.level.terms.entry(slot).or_default().push(value, self.rt)?;
        }
        Ok(())
    }

    fn summed(&self, terms: BTreeMap<Slot, Buffer<Fraction>>) -> Result<Form> {
        let sum = |mut terms: Buffer<Fraction>| match terms.len() {
            1 => Ok(terms.pop().expect("there is a term")),
            _ => Fraction::sum(&terms, self.rt),
        };
        terms.into_iter().map(|(slot, terms)| Ok((slot, sum(terms)?))).collect()
    }

    fn sum(&mut self) -> Result<Form> {
        let terms = take(&mut self.level.terms);
        self.summed(terms)
    }

    /// The value of the innermost bracket, whose factor starts at `start`.
    fn close(&mut self, start: usize) -> Result<Form> {
        let value = self.sum()?;
        let outer = self.outer.pop().expect("the parser closes only what it opened");
        match replace(&mut self.level, outer).kind {
            Kind::Round => Ok(value),
            Kind::Call => self.unknown_at(value, start),
            Kind::List(entries) => list(entries.into_iter().chain([value])),
        }
    }

    fn unknown_at(&mut self, mut argument: Form, start: usize) -> Result<Form> {
        let argument = argument.remove(&Slot::default()).filter(|_| argument.is_empty());
        let argument = argument.ok_or_else(|| nonlinear("an argument holds the unknown or a list"))?;
        self.rt.tick(self.arguments.len())?;
        let index =
            self.arguments.iter().position(|known| known.0 == argument).unwrap_or(self.arguments.len());
        self.arguments.extend((index == self.arguments.len()).then_some((argument, start)));
        Ok([(Slot { argument: Some(index), place: Vec::new() }, self.constant(Integer::ONE)?)].into())
    }
}

/// A vector of scalars, or a matrix of vectors.
fn list(entries: impl Iterator<Item = Form>) -> Result<Form> {
    let slots = entries.enumerate().flat_map(|(row, entry)| entry.into_iter().map(move |entry| (row, entry)));
    let placed = |(row, (slot, value)): (usize, (Slot, Fraction))| match slot {
        Slot { argument: None, place } if place.len() < 2 => {
            Ok((Slot { argument: None, place: [&[row], &place[..]].concat() }, value))
        }
        _ => Err(syntax("a list holds coefficients, or rows of them")),
    };
    slots.map(placed).collect()
}
