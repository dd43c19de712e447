//! Evaluates an exponent, such as the `-2` of `x^-2`, or the bracket of `x^(2^64 + 1)` or `q^(n + 1)`.
//!
//! An exponent is computed over QQ whatever the ring. It is linear in the names that may be indices,
//! and its coefficients must come out as integers.

use std::borrow::Cow;
use std::mem::{replace, take};

use super::tree::{Base, Bracket, Exponent, Factor, Node};
use super::{Parser, syntax};
use crate::ring::{Integer, Rational, Rationals, Ring};
use crate::runtime::{Buffer, Error, Result, Runtime};

/// A constant plus nonzero multiples of distinct indices.
#[derive(Default)]
pub struct Linear<'a, C> {
    pub constant: C,
    pub multiples: Vec<(Cow<'a, str>, C)>,
}

type Value<'a> = Linear<'a, Rational>;

/// The value of a factor's exponent, negated for a divisor. If it follows in the tree, it is read from
/// there, and may hold the names that `is_index` accepts.
#[inline]
pub fn evaluate<'a>(
    exponent: Exponent,
    is_divisor: bool,
    parser: &mut Parser<'a>,
    is_index: impl Fn(&str) -> bool,
    rt: &Runtime,
) -> Result<Linear<'a, Integer>> {
    match exponent {
        Exponent::Literal(value) => {
            Ok(Linear { constant: if is_divisor { -&value } else { value }, multiples: Vec::new() })
        }
        Exponent::Follows => read(is_divisor, parser, &is_index, rt),
    }
}

#[inline(never)]
fn read<'a>(
    is_divisor: bool,
    parser: &mut Parser<'a>,
    is_index: &dyn Fn(&str) -> bool,
    rt: &Runtime,
) -> Result<Linear<'a, Integer>> {
    let start = parser.exponent_start();
    let value = Evaluator { level: Level::new(None), outer: Buffer::new(), is_index, rt }.run(parser);
    let integer = |value: Rational| {
        let value = integer(&value).map_err(|error| error.at(parser.text(), start))?;
        Ok(if is_divisor { -&value } else { value })
    };
    let Linear { constant, multiples } = value.map_err(|error| parser.placed(error))?;
    let multiples = multiples.into_iter().map(|(index, multiple)| Ok((index, integer(multiple)?)));
    Ok(Linear { constant: integer(constant)?, multiples: multiples.collect::<Result<_>>()? })
}

/// A bracket or an exponent that is being evaluated.
struct Level<'a> {
    sum: Value<'a>,
    product: Value<'a>,
    /// In an exponent of an exponent, the base that waits for it and whether that divides.
    base: Option<(Value<'a>, bool)>,
}

impl<'a> Level<'a> {
    fn new(base: Option<(Value<'a>, bool)>) -> Self {
        Self { sum: Value::default(), product: Rationals.one().into(), base }
    }
}

struct Evaluator<'a, 'b> {
    level: Level<'a>,
    outer: Buffer<Level<'a>>,
    is_index: &'b dyn Fn(&str) -> bool,
    rt: &'b Runtime<'b>,
}

impl<'a> Evaluator<'a, '_> {
    fn run(mut self, parser: &mut Parser<'a>) -> Result<Value<'a>> {
        loop {
            match parser.next()? {
                Node::Open(Bracket::Round) => self.enter(None)?,
                Node::Factor(Factor { base, exponent, is_divisor }) => {
                    let base = match base {
                        Base::Number(value) => Rational::from(value).into(),
                        Base::Name(name) if (self.is_index)(&name) => {
                            Linear { constant: Rational::default(), multiples: vec![(name, Rationals.one())] }
                        }
                        Base::Name(name) => return Err(symbolic(&name)),
                        Base::Bracket => self.leave().sum,
                    };
                    match exponent {
                        Exponent::Literal(exponent) => self.multiply(base, &exponent, is_divisor)?,
                        Exponent::Follows => self.enter(Some((base, is_divisor)))?,
                    }
                }
                Node::Term { is_negative } => {
                    let term = replace(&mut self.level.product, Rationals.one().into());
                    self.level.sum.add(term, is_negative, self.rt)?;
                    if let Some((base, is_divisor)) = self.level.base.take() {
                        let exponent = integer(&self.leave().sum.into_constant()?)?;
                        self.multiply(base, &exponent, is_divisor)?;
                    } else if self.outer.is_empty() {
                        return Ok(self.level.sum);
                    }
                }
                Node::Open(Bracket::Call(name)) => return Err(symbolic(&name)),
                _ => return Err(syntax("expected an integer exponent")),
            }
        }
    }

    fn enter(&mut self, base: Option<(Value<'a>, bool)>) -> Result<()> {
        self.outer.push(replace(&mut self.level, Level::new(base)), self.rt)
    }

    fn leave(&mut self) -> Level<'a> {
        replace(&mut self.level, self.outer.pop().expect("the parser closes only what it opened"))
    }

    fn multiply(&mut self, base: Value<'a>, exponent: &Integer, is_divisor: bool) -> Result<()> {
        let factor = if exponent.is_one() && !is_divisor {
            base
        } else {
            let power = Rationals.pow(&base.into_constant()?, &exponent.abs(), self.rt)?;
            let inverse =
                |power| Rationals.divide(&Rationals.one(), &power).ok_or_else(Error::division_by_zero);
            let power = if exponent.is_negative() { inverse(power)? } else { power };
            if is_divisor { inverse(power)? } else { power }.into()
        };
        let earlier = take(&mut self.level.product);
        let (scale, value) = if earlier.multiples.is_empty() { (earlier, factor) } else { (factor, earlier) };
        self.level.product = value.scaled(&scale.into_constant()?, self.rt)?;
        Ok(())
    }
}

impl From<Rational> for Value<'_> {
    fn from(constant: Rational) -> Self {
        Self { constant, multiples: Vec::new() }
    }
}

impl Value<'_> {
    fn into_constant(self) -> Result<Rational> {
        match self.multiples.first() {
            None => Ok(self.constant),
            Some((index, _)) => Err(syntax(format!("the exponent is not linear in {index}"))),
        }
    }

    fn scaled(mut self, scale: &Rational, rt: &Runtime) -> Result<Self> {
        for value in self.multiples.iter_mut().map(|multiple| &mut multiple.1).chain([&mut self.constant]) {
            *value = Rationals.mul_checked(value, scale, rt)?;
        }
        self.multiples.retain(|multiple| !multiple.1.numerator().is_zero());
        Ok(self)
    }

    fn add(&mut self, other: Self, is_subtracted: bool, rt: &Runtime) -> Result<()> {
        let add = |sum: &mut Rational, term: &Rational| {
            Integer::afford(Rationals.bits(sum) + Rationals.bits(term), rt)?;
            *sum = if is_subtracted { Rationals.sub(sum, term) } else { Rationals.add(sum, term) };
            rt.tick(Rationals.work(sum))
        };
        for (index, multiple) in other.multiples {
            rt.tick(self.multiples.len())?;
            let known = self.multiples.iter().position(|known| known.0 == index);
            let (index, mut sum) =
                known.map_or((index, Rational::default()), |place| self.multiples.remove(place));
            add(&mut sum, &multiple)?;
            self.multiples.extend((!sum.numerator().is_zero()).then_some((index, sum)));
        }
        add(&mut self.constant, &other.constant)
    }
}

fn symbolic(name: &str) -> Error {
    syntax(format!("the exponent is symbolic, in {name}: it must be an integer"))
}

fn integer(value: &Rational) -> Result<Integer> {
    value.to_integer().cloned().ok_or_else(|| {
        let shown = if Rationals.bits(value) <= 64 { format!(" {value}") } else { String::new() };
        syntax(format!("the exponent{shown} is fractional: it must be an integer"))
    })
}
