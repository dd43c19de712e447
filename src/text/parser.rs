//! From tokens to the nodes of the [syntax tree](super::tree), with a stack of open brackets in place
//! of recursion.

use std::borrow::Cow;
use std::mem::{replace, take};

use super::frame::Frame;
use super::lexer::{Lexer, Token, is_function};
use super::tree::{Base, Bracket, Exponent, Factor, Node};
use super::two_dimensional::{self, ImplicitProducts};
use super::{placed, syntax};
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Result, Runtime};

/// The most brackets and exponents that may be open at once.
const MAX_NESTING: usize = 100_000;

/// Decides whether a name before a bracket is a function or a factor.
#[derive(Clone, Copy)]
pub enum Dialect<'a> {
    /// It is a function if it touches the bracket, unless the bracket is an index, as in `x(1)`.
    Polynomial,
    /// It is a function if it is the unknown, so that `n(n + 1)` is a product. While the unknown is
    /// being looked for there is none.
    Equation { unknown: Option<&'a str> },
}

impl<'a> Dialect<'a> {
    /// The frame of `text`, and a lexer at the start of what that encloses.
    pub(super) fn enter(self, text: &'a str) -> (Frame<'a>, Lexer<'a>) {
        let frame = match self {
            Self::Polynomial => Frame::of_polynomial(text),
            Self::Equation { .. } => Frame::of_equation(text),
        };
        let mut lexer = Lexer::within(text, frame.body.clone());
        if let Self::Equation { unknown } = self {
            lexer.has_round_indices = false;
            lexer.unknown = unknown;
        }
        (frame, lexer)
    }
}

/// The text, a pair of brackets or an exponent, with the term that is being read there.
struct Level {
    /// The token that ends it. An exponent has none, and ends with its one factor.
    closer: Option<Token>,
    opened: usize,
    is_negative: bool,
    /// Whether the next factor follows a `/`.
    is_dividing: bool,
}

impl Level {
    fn new(closer: Option<Token>, opened: usize) -> Self {
        Self { closer, opened, is_negative: false, is_dividing: false }
    }
}

#[derive(Clone, Copy)]
enum State {
    BeforeFactor,
    AfterFactor,
    AfterTerm,
}

pub struct Parser<'a> {
    /// Its token is the first that no node has used.
    lexer: Lexer<'a>,
    dialect: Dialect<'a>,
    /// Whether the sides of the equation are the arguments of `Eq(A, B)`.
    comma_is_equals: bool,
    state: State,
    level: Level,
    outer: Buffer<Level>,
    products: ImplicitProducts,
    /// The offset of the last node. That of a factor is where its base begins.
    start: usize,
    rt: &'a Runtime<'a>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, dialect: Dialect<'a>, rt: &'a Runtime<'a>) -> Result<Self> {
        let (frame, mut lexer) = dialect.enter(text);
        two_dimensional::refuse(text, frame.body, rt)?;
        if lexer.advance()? == Token::End {
            return Err(lexer.error("the input is empty"));
        }
        Ok(Self {
            lexer,
            dialect,
            comma_is_equals: frame.comma_is_equals,
            state: State::BeforeFactor,
            level: Level::new(Some(Token::End), 0),
            outer: Buffer::new(),
            products: ImplicitProducts::default(),
            start: 0,
            rt,
        })
    }

    /// The byte offset of the last node.
    pub fn start(&self) -> usize {
        self.start
    }

    /// The byte offset of the exponent that follows the last node.
    pub fn exponent_start(&self) -> usize {
        self.level.opened
    }

    pub fn text(&self) -> &'a str {
        self.lexer.text()
    }

    /// Places an error at the last node, unless it has a place already.
    pub fn placed(&self, error: Error) -> Error {
        placed(error, self.text(), self.start)
    }

    /// Whether the factor that was just given is the last of its term.
    #[inline]
    pub fn ends_term(&self) -> bool {
        matches!(self.lexer.token(), Token::Plus | Token::Minus | Token::Close | Token::End)
    }

    /// The next node. There is none after [`Node::End`].
    #[inline(always)]
    pub fn next(&mut self) -> Result<Node<'a>> {
        match self.state {
            State::BeforeFactor => {}
            State::AfterFactor if self.level.closer.is_none() => {
                return Ok(Node::Term { is_negative: self.leave().is_negative });
            }
            State::AfterFactor => match self.lexer.token() {
                token @ (Token::Times | Token::Over) => {
                    self.level.is_dividing = token == Token::Over;
                    self.lexer.advance()?;
                }
                Token::Name | Token::Open | Token::OpenSquare => self.products.add(&self.lexer),
                Token::Number | Token::Power | Token::Superscript => return Err(self.misplaced()),
                _ => {
                    self.state = State::AfterTerm;
                    self.rt.report("reading", self.start, self.text().len());
                    return Ok(Node::Term { is_negative: take(&mut self.level.is_negative) });
                }
            },
            State::AfterTerm if matches!(self.lexer.token(), Token::Plus | Token::Minus) => {}
            State::AfterTerm => return self.end_of_sum(),
        }
        self.operand()
    }

    /// Passes the rest of the innermost bracket, so that the next node is the factor that it closes with.
    pub fn skip_entries(&mut self) -> Result<()> {
        let mut depth = 0;
        loop {
            match self.lexer.token() {
                Token::Open => depth += 1,
                Token::Close if depth > 0 => depth -= 1,
                Token::Close | Token::End => break,
                _ => {}
            }
            self.rt.tick(1)?;
            self.lexer.advance()?;
        }
        self.state = State::AfterTerm;
        Ok(())
    }

    /// Reads signs, and then a factor or an opening bracket.
    #[inline(always)]
    fn operand(&mut self) -> Result<Node<'a>> {
        let base = loop {
            self.rt.tick(1)?;
            self.start = self.lexer.start();
            match self.lexer.token() {
                Token::Number => break Base::Number(self.lexer.integer(self.rt)?),
                Token::Name => break Base::Name(self.lexer.name()),
                Token::Plus => {}
                Token::Minus => self.level.is_negative ^= true,
                Token::Open => return self.open(Bracket::Round),
                Token::OpenSquare => return self.open(Bracket::List),
                Token::End => return Err(self.lexer.error("the input ends where a term is expected")),
                _ => return Err(self.lexer.error("expected a number, a variable or '('")),
            }
            self.lexer.advance()?;
        };
        match (self.lexer.advance()?, base) {
            (Token::Open | Token::OpenSquare, Base::Name(name)) => self.name_before_bracket(name),
            (_, base) => self.factor(base),
        }
    }

    #[inline(never)]
    fn name_before_bracket(&mut self, name: Cow<'a, str>) -> Result<Node<'a>> {
        let is_round = self.lexer.token() == Token::Open;
        let is_call = match self.dialect {
            Dialect::Polynomial => {
                let touches = !self.text()[..self.lexer.start()].ends_with(char::is_whitespace);
                is_round && touches && !name.ends_with([']', ')'])
            }
            Dialect::Equation { unknown } => unknown == Some(&name),
        };
        if is_call || is_function(&name) {
            self.open(Bracket::Call(name))
        } else if is_round {
            self.factor(Base::Name(name))
        } else {
            Err(self.placed(syntax("an index holds integers or names, as in x[1] or a[i,2]")))
        }
    }

    /// Reads the exponent of a base that has been passed, if it is a bare integer.
    #[inline(always)]
    fn factor(&mut self, base: Base<'a>) -> Result<Node<'a>> {
        let is_divisor = take(&mut self.level.is_dividing);
        self.state = State::AfterFactor;
        let literal = match self.lexer.token() {
            Token::Power => match self.lexer.advance()? {
                Token::Number if !self.lexer.is_before_power() => Some(self.lexer.integer(self.rt)?),
                Token::Open => self.lexer.negative_literal().map(Integer::from),
                _ => None,
            },
            Token::Superscript => Some(self.lexer.integer(self.rt)?),
            _ => {
                return Ok(Node::Factor(Factor {
                    base,
                    exponent: Exponent::Literal(Integer::ONE),
                    is_divisor,
                }));
            }
        };
        let exponent = if let Some(value) = literal {
            self.lexer.advance()?;
            Exponent::Literal(value)
        } else {
            self.enter(Level::new(None, self.lexer.start()))?;
            Exponent::Follows
        };
        Ok(Node::Factor(Factor { base, exponent, is_divisor }))
    }

    #[inline(never)]
    fn open(&mut self, bracket: Bracket<'a>) -> Result<Node<'a>> {
        let closer = if self.lexer.token() == Token::Open { Token::Close } else { Token::CloseSquare };
        self.enter(Level::new(Some(closer), self.start))?;
        self.lexer.advance()?;
        Ok(Node::Open(bracket))
    }

    fn enter(&mut self, level: Level) -> Result<()> {
        if self.outer.len() == MAX_NESTING {
            return Err(Error::too_large(format!("brackets are nested past the limit of {MAX_NESTING}")));
        }
        self.state = State::BeforeFactor;
        self.outer.push(replace(&mut self.level, level), self.rt)
    }

    fn leave(&mut self) -> Level {
        replace(&mut self.level, self.outer.pop().expect("only the text itself has no outer level"))
    }

    #[inline(never)]
    fn end_of_sum(&mut self) -> Result<Node<'a>> {
        let is_outermost = self.outer.is_empty();
        self.start = self.lexer.start();
        let separator = match self.lexer.token() {
            Token::Comma if !(is_outermost && self.comma_is_equals) => Node::Comma,
            Token::Comma | Token::Equals => Node::Equals,
            Token::End if is_outermost => {
                self.products.judge(self.text(), self.rt)?;
                return Ok(Node::End);
            }
            Token::End => {
                return Err(syntax("this bracket is never closed").at(self.text(), self.level.opened));
            }
            _ if is_outermost => return Err(self.lexer.error("this closes no bracket")),
            closer if Some(closer) == self.level.closer => {
                self.start = self.leave().opened;
                self.lexer.advance()?;
                return self.factor(Base::Bracket);
            }
            _ => return Err(self.lexer.error("this does not match its opening bracket")),
        };
        self.state = State::BeforeFactor;
        self.lexer.advance()?;
        Ok(separator)
    }

    #[cold]
    fn misplaced(&self) -> Error {
        match self.lexer.token() {
            Token::Number => two_dimensional::missing_operator(&self.lexer),
            _ => self.lexer.error("a power of a power needs brackets"),
        }
    }
}
