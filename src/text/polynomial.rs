//! Evaluates a syntax tree to a Laurent polynomial.

use std::mem::replace;

use super::exponent::{self, Linear};
use super::sum::{Sum, exponents_of};
use super::tree::{Base, Bracket, Factor, Node};
use super::{Dialect, Names, Parser, exponential, placed, short_form, syntax};
use crate::monomial::Layout;
use crate::mpoly::{Arithmetic, Laurent, PowerMethod};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Buffer, Error, ErrorKind, Request, Result, Runtime};

/// Reads a Laurent polynomial. A fraction that the ring lacks is an
/// [`InexactDivision`](ErrorKind::InexactDivision), as is a sum that does not divide. The caller has
/// checked that the [moduli](super::survey::moduli) in the text are those of the ring.
pub fn parse<R: Arithmetic>(
    ring: &R,
    names: &Names,
    layout: Layout,
    text: &str,
    method: Request<PowerMethod>,
    rt: &Runtime,
) -> Result<Laurent<R::Elem>> {
    let mut parser = Parser::new(text, Dialect::Polynomial, rt)?;
    let level = Level::new(ring, layout);
    let evaluator = Evaluator { ring, names, layout, method, rt, level, outer: Buffer::new() };
    evaluator.run(&mut parser).map_err(|error| parser.placed(error))
}

/// The state within one pair of brackets: the finished terms, and the factors of the next.
struct Level<E> {
    sum: Sum<E>,
    coefficient: E,
    powers: Buffer<(usize, Integer)>,
    /// The product of the factors that have several terms.
    product: Option<Laurent<E>>,
    /// The term, if it is a bracket and nothing else. That joins the sum without being sorted first.
    lone_bracket: Option<Sum<E>>,
    /// Whether this is a `Mod(value, modulus)` whose modulus is still to come.
    awaits_modulus: bool,
}

impl<E: Element> Level<E> {
    fn new<R: Ring<Elem = E>>(ring: &R, layout: Layout) -> Self {
        Self {
            sum: Sum::new(layout),
            coefficient: ring.one(),
            powers: Buffer::new(),
            product: None,
            lone_bracket: None,
            awaits_modulus: false,
        }
    }
}

struct Evaluator<'a, R: Ring> {
    ring: &'a R,
    names: &'a Names,
    layout: Layout,
    method: Request<PowerMethod>,
    rt: &'a Runtime<'a>,
    level: Level<R::Elem>,
    outer: Buffer<Level<R::Elem>>,
}

impl<R: Arithmetic> Evaluator<'_, R> {
    fn run(mut self, parser: &mut Parser) -> Result<Laurent<R::Elem>> {
        loop {
            match parser.next()? {
                Node::Factor(factor) => self.take_factor(factor, parser)?,
                Node::Term { is_negative } => self.finish_term(is_negative)?,
                Node::Open(Bracket::Round) => self.open(false)?,
                Node::Open(Bracket::Call(name)) if name == "Mod" => self.open(true)?,
                Node::Comma if replace(&mut self.level.awaits_modulus, false) => parser.skip_entries()?,
                Node::End => return self.level.sum.finish(self.ring, self.rt),
                node => return Err(not_in_a_polynomial(&node)),
            }
        }
    }

    fn open(&mut self, awaits_modulus: bool) -> Result<()> {
        let inner = Level { awaits_modulus, ..Level::new(self.ring, self.layout) };
        self.outer.push(replace(&mut self.level, inner), self.rt)
    }

    /// Multiplies or divides the current term by a power.
    #[inline(always)]
    fn take_factor(
        &mut self,
        Factor { base, exponent, is_divisor }: Factor,
        parser: &mut Parser,
    ) -> Result<()> {
        let start = parser.start();
        let is_index =
            |index: &str| matches!(&base, Base::Name(name) if self.names.knows(&exponential(name, index)));
        let Linear { constant, multiples } =
            exponent::evaluate(exponent, is_divisor, parser, is_index, self.rt)?;
        let taken = match base {
            Base::Name(name) if multiples.is_empty() => self.take_name(&name, constant, is_divisor),
            Base::Name(name) => self.take_exponential(&name, Linear { constant, multiples }),
            Base::Number(value) => self.take_scalar(self.ring.integer(&value), &constant),
            Base::Bracket => self.take_bracket(&constant, parser.ends_term()),
        };
        taken.map_err(|error| placed(error, parser.text(), start))
    }

    #[inline(always)]
    fn take_name(&mut self, name: &str, exponent: Integer, is_divisor: bool) -> Result<()> {
        match self.names.find(name) {
            Some(variable) => self.level.powers.push((variable, exponent), self.rt),
            None => self.take_other_name(name, &exponent, is_divisor),
        }
    }

    /// Takes the generator, or a monomial in short form, where an exponent belongs to the last letter.
    #[inline(never)]
    fn take_other_name(&mut self, name: &str, exponent: &Integer, is_divisor: bool) -> Result<()> {
        if self.names.generator.as_deref() == Some(name) {
            if self.names.generator_is_zero {
                return Err(zero_generator(name));
            }
            return self.take_scalar(self.ring.generator(), exponent);
        }
        let mut powers = short_form::powers(name, self.names).ok_or_else(|| undeclared(name, self.names))?;
        if is_divisor && powers.len() > 1 {
            return Err(syntax(format!("it is unclear how much of {name} divides: put it in brackets")));
        }
        if let Some((_, last)) = powers.last_mut() {
            *last = Integers.mul_checked(last, exponent, self.rt)?;
        }
        powers.into_iter().try_for_each(|(letter, exponent)| self.take_name(letter, exponent, false))
    }

    /// Takes `q^(2*n + 1)` as the square of the variable `q^n`, times q.
    #[inline(never)]
    fn take_exponential(
        &mut self,
        base: &str,
        Linear { constant, multiples }: Linear<Integer>,
    ) -> Result<()> {
        for (index, multiple) in multiples {
            self.take_name(&exponential(base, &index), multiple, false)?;
        }
        if constant.is_zero() { Ok(()) } else { self.take_name(base, constant, false) }
    }

    #[inline(never)]
    fn take_bracket(&mut self, exponent: &Integer, ends_term: bool) -> Result<()> {
        let outer = self.outer.pop().expect("the parser closes only what it opened");
        let Level { sum, awaits_modulus, .. } = replace(&mut self.level, outer);
        if awaits_modulus {
            return Err(syntax("Mod takes a value and a modulus, as in Mod(3, 7)"));
        }
        let Level { coefficient, powers, product, .. } = &self.level;
        if ends_term
            && exponent.is_one()
            && powers.is_empty()
            && product.is_none()
            && self.ring.is_one(coefficient)
        {
            self.level.lone_bracket = Some(sum);
            return Ok(());
        }
        let value = sum.finish(self.ring, self.rt)?;
        match value.numerator().coefficients() {
            [] => self.take_scalar(R::Elem::default(), exponent),
            [coefficient] => {
                for variable in 0..self.layout.variables() {
                    let power = Integers.mul_checked(&value.exponent(0, variable), exponent, self.rt)?;
                    if !power.is_zero() {
                        self.level.powers.push((variable, power), self.rt)?;
                    }
                }
                self.take_scalar(coefficient.clone(), exponent)
            }
            _ => self.take_sum(value, exponent),
        }
    }

    #[inline]
    fn take_scalar(&mut self, value: R::Elem, exponent: &Integer) -> Result<()> {
        let Self { ring, rt, .. } = *self;
        let value = if exponent.is_one() { value } else { ring.pow(&value, &exponent.abs(), rt)? };
        if !exponent.is_negative() {
            self.level.coefficient = ring.mul_checked(&self.level.coefficient, &value, rt)?;
        } else if let Some(quotient) = ring.divide(&self.level.coefficient, &value) {
            self.level.coefficient = quotient;
        } else if value.is_zero() {
            return Err(Error::division_by_zero());
        } else {
            return Err(Error::new(ErrorKind::InexactDivision, "a fraction needs the ring QQ"));
        }
        Ok(())
    }

    fn take_sum(&mut self, value: Laurent<R::Elem>, exponent: &Integer) -> Result<()> {
        let Self { ring, method, rt, .. } = *self;
        let inexact = || Error::new(ErrorKind::InexactDivision, "division by a sum that does not divide");
        if exponent.is_negative() && self.level.coefficient.is_zero() {
            return Ok(());
        }
        if exponent.is_negative() && self.level.product.is_none() {
            return Err(inexact());
        }
        let size = exponent.abs();
        let value = if size.is_one() { value } else { value.pow(ring, &size, method, rt)? };
        self.level.product = Some(match self.level.product.take() {
            None => value,
            Some(product) if exponent.is_negative() => {
                product.divide(ring, &value, method.products(), rt)?.ok_or_else(inexact)?
            }
            Some(product) => product.mul(ring, &value, method.products(), rt)?,
        });
        Ok(())
    }

    #[inline]
    fn finish_term(&mut self, is_negative: bool) -> Result<()> {
        let Self { ring, rt, ref mut level, .. } = *self;
        if level.lone_bracket.is_some()
            && let Some(bracket) = level.lone_bracket.take()
        {
            return level.sum.add_sum(ring, bracket, is_negative, rt);
        }
        let size = replace(&mut level.coefficient, ring.one());
        let coefficient = if is_negative { ring.neg(&size) } else { size };
        match level.product.take() {
            None => level.sum.add_term(ring, coefficient, &level.powers, rt)?,
            Some(product) => {
                let mut exponents = exponents_of(&level.powers, self.layout.variables());
                exponents.iter_mut().zip(product.offset()).for_each(|(e, offset)| *e = &*e + &offset);
                let poly = product.into_numerator().scaled(ring, &coefficient, rt)?;
                level.sum.add_poly(ring, poly.into_terms(), &exponents, rt)?;
            }
        }
        level.powers.clear();
        Ok(())
    }
}

#[cold]
fn not_in_a_polynomial(node: &Node) -> Error {
    syntax(match node {
        Node::Open(Bracket::Call(name)) => {
            let is_known = super::lexer::is_function(name);
            let hint = if is_known { String::new() } else { format!(": for a product write {name}*(...)") };
            format!("the function call {name}(...) is not a polynomial{hint}")
        }
        Node::Equals => "'=' makes this an equation: give the difference of its sides".into(),
        Node::Comma => "unexpected ',': give one polynomial, and no separators within numbers".into(),
        _ => "unexpected '[': group with round brackets".into(),
    })
}

#[cold]
fn undeclared(name: &str, names: &Names) -> Error {
    const SHOWN: usize = 8;
    let list = names.list();
    let more = if list.len() > SHOWN { ", ..." } else { "" };
    let shown = if list.is_empty() { "none".into() } else { list[..list.len().min(SHOWN)].join(", ") };
    syntax(format!("the variable {name} is undeclared: the ring has {shown}{more}"))
}

#[cold]
fn zero_generator(name: &str) -> Error {
    syntax(format!(
        "the ring has the modulus {name}, which would make {name} zero. To make {name} a variable or a parameter, \
         leave it out of the coefficients, as in QQ[{name},x] or --ring QQ. To make it algebraic, give its \
         minimal polynomial, as in QQ({name}^2 - 2)"
    ))
}
