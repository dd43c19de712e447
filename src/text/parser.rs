//! From tokens to a polynomial, with an explicit stack of open brackets in place of recursion.

use std::mem::replace;

use super::lexer::{Lexer, Token};
use super::sum::{Sum, exponents_of};
use super::{MAX_NESTING, Names, Notation, exponent, syntax, too_deep};
use crate::monomial::Layout;
use crate::mpoly::{Laurent, PowerMethod};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Buffer, Error, ErrorKind, Request, Result, Runtime};

/// Reads a Laurent polynomial. A fraction that the ring lacks is an
/// [`InexactDivision`](ErrorKind::InexactDivision), as is a sum that does not divide.
pub fn parse<R: Notation>(
    ring: &R,
    names: &Names,
    layout: Layout,
    text: &str,
    method: Request<PowerMethod>,
    rt: &Runtime,
) -> Result<Laurent<R::Elem>> {
    let level = Level::new(ring, layout, 0);
    let lexer = Lexer::after_label(text);
    let mut parser = Parser { ring, names, layout, method, rt, lexer, level, outer: Buffer::new(), start: 0 };
    parser.run().map_err(|error| match error.kind() {
        ErrorKind::Cancelled | ErrorKind::Interrupted | ErrorKind::TimeLimit => error,
        _ => error.at(text, parser.start),
    })
}

/// What may be raised to a power.
enum Atom<E> {
    Number(Integer),
    Variable(usize),
    Generator,
    Bracket(Sum<E>),
}

/// The state within one pair of brackets: the finished terms, and the factors of the next.
struct Level<E> {
    sum: Sum<E>,
    negative: bool,
    coefficient: E,
    powers: Buffer<(usize, Integer)>,
    /// The product of the factors that have several terms.
    product: Option<Laurent<E>>,
    /// Whether the next factor follows a `/`.
    dividing: bool,
    /// The offset of the opening bracket.
    opened: usize,
}

impl<E: Element> Level<E> {
    fn new<R: Ring<Elem = E>>(ring: &R, layout: Layout, opened: usize) -> Self {
        let (sum, coefficient, powers) = (Sum::new(layout), ring.one(), Buffer::new());
        Self { sum, negative: false, coefficient, powers, product: None, dividing: false, opened }
    }
}

struct Parser<'a, R: Ring> {
    ring: &'a R,
    names: &'a Names,
    layout: Layout,
    method: Request<PowerMethod>,
    rt: &'a Runtime<'a>,
    lexer: Lexer<'a>,
    level: Level<R::Elem>,
    outer: Buffer<Level<R::Elem>>,
    /// The offset of the factor being worked on, for errors of arithmetic.
    start: usize,
}

impl<'a, R: Notation> Parser<'a, R> {
    fn run(&mut self) -> Result<Laurent<R::Elem>> {
        let mut token = self.lexer.next()?;
        if token == Token::End {
            return Err(self.lexer.error("the input is empty"));
        }
        let mut atom = self.atom(token)?;
        loop {
            self.rt.report("reading", self.start, self.lexer.text().len());
            let exponent;
            (exponent, token) = match self.lexer.next()? {
                Token::Power => exponent::read(&mut self.lexer, self.rt)?,
                Token::Superscript(exponent) => (exponent, self.lexer.next()?),
                token => (Integer::ONE, token),
            };
            let ends_term = matches!(token, Token::Plus | Token::Minus | Token::Close | Token::End);
            match atom {
                Atom::Bracket(sum) if ends_term && exponent.is_one() && self.term_is_bare() => {
                    let negative = replace(&mut self.level.negative, false);
                    self.level.sum.add_sum(self.ring, sum, negative, self.rt)?;
                }
                _ => {
                    self.take_factor(atom, exponent)?;
                    if ends_term {
                        self.finish_term()?;
                    }
                }
            }
            atom = match token {
                Token::Close => self.close()?,
                Token::End => return self.finish(),
                Token::Times | Token::Over => {
                    self.level.dividing = token == Token::Over;
                    let next = self.lexer.next()?;
                    self.atom(next)?
                }
                Token::Number(_) => {
                    return Err(self.lexer.error("an operator is missing before this number"));
                }
                Token::Power | Token::Superscript(_) => {
                    return Err(self.lexer.error("a power of a power needs brackets"));
                }
                Token::Plus | Token::Minus | Token::Name(_) | Token::Open | Token::Mark(_) => {
                    self.atom(token)?
                }
            };
        }
    }

    /// Reads signs and opening brackets up to the next number or variable.
    #[inline(always)]
    fn atom(&mut self, mut token: Token<'a>) -> Result<Atom<R::Elem>> {
        loop {
            self.rt.tick(1)?;
            self.start = self.lexer.start();
            match token {
                Token::Number(value) => return Ok(Atom::Number(value)),
                Token::Name(name) => {
                    return match self.names.find(&name) {
                        Some(variable) => Ok(Atom::Variable(variable)),
                        None if self.names.generator.as_deref() == Some(&name) => Ok(Atom::Generator),
                        None => Err(self.undeclared(&name)),
                    };
                }
                Token::Plus => {}
                Token::Minus => self.level.negative = !self.level.negative,
                Token::Open if self.outer.len() == MAX_NESTING => return Err(too_deep()),
                Token::Open => {
                    let inner = Level::new(self.ring, self.layout, self.start);
                    self.outer.push(replace(&mut self.level, inner), self.rt)?;
                }
                Token::End => return Err(syntax("the input ends where a term is expected")),
                _ => return Err(syntax("expected a number, a variable or '('")),
            }
            token = self.lexer.next()?;
        }
    }

    #[cold]
    fn undeclared(&self, name: &str) -> Error {
        const SHOWN: usize = 8;
        let list = self.names.list();
        let more = if list.len() > SHOWN { ", ..." } else { "" };
        let shown = if list.is_empty() { "none".into() } else { list[..list.len().min(SHOWN)].join(", ") };
        syntax(format!("the variable {name} is undeclared: the ring has {shown}{more}"))
    }

    fn close(&mut self) -> Result<Atom<R::Elem>> {
        let outer = self.outer.pop().ok_or_else(|| self.lexer.error("this ')' closes no bracket"))?;
        let inner = replace(&mut self.level, outer);
        self.start = inner.opened;
        Ok(Atom::Bracket(inner.sum))
    }

    fn finish(&mut self) -> Result<Laurent<R::Elem>> {
        self.start = self.level.opened;
        if !self.outer.is_empty() {
            return Err(syntax("this '(' is never closed"));
        }
        replace(&mut self.level.sum, Sum::new(self.layout)).finish(self.ring, self.rt)
    }

    /// Whether the current term is no more than a sign so far.
    fn term_is_bare(&self) -> bool {
        let Level { coefficient, powers, product, dividing, .. } = &self.level;
        !dividing && powers.is_empty() && product.is_none() && self.ring.is_one(coefficient)
    }

    /// Multiplies or divides the current term by a power of an atom.
    #[inline]
    fn take_factor(&mut self, atom: Atom<R::Elem>, exponent: Integer) -> Result<()> {
        let (ring, rt) = (self.ring, self.rt);
        let exponent = if replace(&mut self.level.dividing, false) { -&exponent } else { exponent };
        match atom {
            Atom::Variable(variable) => self.level.powers.push((variable, exponent), rt),
            Atom::Generator => self.take_scalar(ring.named_generator(), &exponent),
            Atom::Number(value) => {
                Integer::afford(value.bits(), rt)?;
                self.take_scalar(ring.integer(&value), &exponent)
            }
            Atom::Bracket(sum) => {
                let value = sum.finish(ring, rt)?;
                match value.numerator().coefficients() {
                    [] => self.take_scalar(R::Elem::default(), &exponent),
                    [coefficient] => {
                        for variable in 0..self.layout.variables() {
                            let power = Integers.mul_checked(&value.exponent(0, variable), &exponent, rt)?;
                            if !power.is_zero() {
                                self.level.powers.push((variable, power), rt)?;
                            }
                        }
                        self.take_scalar(coefficient.clone(), &exponent)
                    }
                    _ => self.take_sum(value, &exponent),
                }
            }
        }
    }

    #[inline]
    fn take_scalar(&mut self, value: R::Elem, exponent: &Integer) -> Result<()> {
        let (ring, rt) = (self.ring, self.rt);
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
        let (ring, method, rt) = (self.ring, self.method, self.rt);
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
    fn finish_term(&mut self) -> Result<()> {
        let (ring, rt, level) = (self.ring, self.rt, &mut self.level);
        let size = replace(&mut level.coefficient, ring.one());
        let coefficient = if replace(&mut level.negative, false) { ring.neg(&size) } else { size };
        match level.product.take() {
            None => level.sum.add_term(ring, coefficient, &level.powers, rt)?,
            Some(product) => {
                let mut exponents = exponents_of(&level.powers, self.layout.variables());
                exponents.iter_mut().zip(product.offset()).for_each(|(e, offset)| *e = &*e + &offset);
                let poly = product.into_numerator().scaled(ring, &coefficient, rt)?;
                level.sum.add_poly(ring, poly, &exponents, rt)?;
            }
        }
        level.powers.clear();
        Ok(())
    }
}
