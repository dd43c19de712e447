//! The value of an exponent, such as the `-2` of `x^-2` or the bracket of `x^(2^64+1)`.
//!
//! An exponent is an integer whatever the ring, so it has its own operator-precedence loop.

use super::lexer::{Lexer, Token};
use super::{MAX_NESTING, too_deep};
use crate::ring::{Integer, Rational, Rationals, Ring};
use crate::runtime::{Error, Result, Runtime};

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Bracket,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Raise,
}

impl Operator {
    fn binding(self) -> u8 {
        match self {
            Self::Bracket => 0,
            Self::Add | Self::Subtract => 1,
            Self::Multiply | Self::Divide => 2,
            Self::Negate => 3,
            Self::Raise => 4,
        }
    }

    fn apply(self, left: &Rational, right: &Rational, lexer: &Lexer, rt: &Runtime) -> Result<Rational> {
        Integer::afford(Rationals.bits(left) + Rationals.bits(right), rt)?;
        let over = |a: &Rational, b: &Rational| Rationals.divide(a, b).ok_or_else(Error::division_by_zero);
        match self {
            Self::Add | Self::Bracket => Ok(Rationals.add(left, right)),
            Self::Subtract | Self::Negate => Ok(Rationals.sub(left, right)),
            Self::Multiply => Ok(Rationals.mul(left, right)),
            Self::Divide => over(left, right),
            Self::Raise => {
                let exponent = right.to_integer().ok_or_else(|| fractional(right, lexer, lexer.start()))?;
                let power = Rationals.pow(left, &exponent.abs(), rt)?;
                if exponent.is_negative() { over(&Rationals.one(), &power) } else { Ok(power) }
            }
        }
    }
}

/// Reads what follows a `^`. Returns its value and the token after it.
#[inline(always)]
pub fn read<'a>(lexer: &mut Lexer<'a>, rt: &Runtime) -> Result<(Integer, Token<'a>)> {
    let first = lexer.next()?;
    let start = lexer.start();
    match first {
        Token::Number(value) => match lexer.next()? {
            Token::Power => {
                let first = lexer.next()?;
                evaluate(lexer, vec![(value.into(), Operator::Raise)], first, start, rt)
            }
            next => Ok((value, next)),
        },
        _ => evaluate(lexer, Vec::new(), first, start, rt),
    }
}

/// `pending` holds the operators that wait for a right operand, each with its left one. A prefix
/// operator has 0 there.
fn evaluate<'a>(
    lexer: &mut Lexer<'a>,
    mut pending: Vec<(Rational, Operator)>,
    mut token: Token<'a>,
    start: usize,
    rt: &Runtime,
) -> Result<(Integer, Token<'a>)> {
    let (mut depth, mut operand) = (0, None::<Rational>);
    loop {
        rt.tick(1)?;
        if pending.len() > MAX_NESTING {
            return Err(too_deep());
        }
        let Some(mut value) = operand.take() else {
            match token {
                Token::Number(value) => operand = Some(value.into()),
                Token::Plus => {}
                Token::Minus => pending.push((Rational::default(), Operator::Negate)),
                Token::Open => {
                    pending.push((Rational::default(), Operator::Bracket));
                    depth += 1;
                }
                Token::Name(name) => return Err(symbolic(&name, lexer)),
                _ => return Err(lexer.error("expected an integer exponent")),
            }
            token = lexer.next()?;
            continue;
        };
        // Outside brackets only another power continues the exponent. Powers group to the right.
        let operator = match &token {
            Token::Power => Some(Operator::Raise),
            _ if depth == 0 => None,
            Token::Close => None,
            Token::Plus => Some(Operator::Add),
            Token::Minus => Some(Operator::Subtract),
            Token::Times => Some(Operator::Multiply),
            Token::Over => Some(Operator::Divide),
            Token::Name(name) => return Err(symbolic(name, lexer)),
            _ => return Err(lexer.error("expected ')' to close the exponent")),
        };
        let binding = operator.map_or(1, |op| op.binding() + u8::from(op == Operator::Raise));
        while let Some((left, waiting)) = pending.pop_if(|(_, op)| op.binding() >= binding) {
            value = waiting.apply(&left, &value, lexer, rt)?;
        }
        match operator {
            Some(operator) => pending.push((value, operator)),
            None if depth == 0 => {
                let exponent = value.to_integer().ok_or_else(|| fractional(&value, lexer, start))?;
                return Ok((exponent.clone(), token));
            }
            None => {
                pending.pop();
                (depth, operand) = (depth - 1, Some(value));
            }
        }
        token = lexer.next()?;
    }
}

fn symbolic(name: &str, lexer: &Lexer) -> Error {
    lexer.error(format!("the exponent is symbolic, in {name}: it must be an integer"))
}

fn fractional(value: &Rational, lexer: &Lexer, start: usize) -> Error {
    let shown = if Rationals.bits(value) <= 64 { format!(" {value}") } else { String::new() };
    super::syntax(format!("the exponent{shown} is fractional: it must be an integer")).at(lexer.text(), start)
}
