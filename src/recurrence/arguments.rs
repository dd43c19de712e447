//! The operator that the arguments of the unknown spell, as in y(x + 1), y(q*x) or y(2*x).

use std::cmp::Reverse;

use super::expression::Argument;
use super::q::{Q, exact_logarithm};
use super::{Fraction, Shift};
use crate::ring::{Integer, Integers, Rational, Rationals, Ring};
use crate::runtime::{Result, Runtime};
use crate::text::{Names, syntax};

/// What one argument is.
enum Kind {
    /// A variable plus an integer.
    Sum(usize, Integer),
    /// A product of powers of two variables.
    Product([(usize, Integer); 2]),
    /// A variable times a number other than 1.
    Multiple(usize, Rational),
}

/// The operator, and its power in each argument.
pub fn shift_of(
    arguments: &[Argument],
    names: &Names,
    text: &str,
    rt: &Runtime,
) -> Result<(Shift, Vec<Integer>)> {
    let fault = |argument: &Argument, message: &str| syntax(message).at(text, argument.1);
    let kinds =
        arguments.iter().map(|argument| classify(&argument.0).map_err(|message| fault(argument, message)));
    let kinds = kinds.collect::<Result<Vec<_>>>()?;
    let telling = kinds.iter().position(|kind| !matches!(kind, Kind::Sum(..))).unwrap_or(0);
    let shift = match &kinds[telling] {
        Kind::Sum(variable, _) => Shift { variable: *variable, q: None },
        Kind::Product([a, b]) => likelier_reading([a.0, b.0], &kinds, names),
        Kind::Multiple(variable, first) => {
            let q = Q::number(common_base(first, &kinds, rt)?);
            let q = q.map_err(|error| fault(&arguments[telling], &error.to_string()))?;
            Shift { variable: *variable, q: Some(q) }
        }
    };
    let steps = |(kind, argument): (&Kind, &Argument)| match (kind, &shift.q) {
        (Kind::Multiple(x, scale), Some(Q::Number(q))) if *x == shift.variable => {
            exact_logarithm(q, scale, rt)?
                .ok_or_else(|| fault(argument, "the factors in the arguments are not powers of one number"))
        }
        _ => symbolic_steps(&shift, kind).map_err(|message| fault(argument, message)),
    };
    let steps = kinds.iter().zip(arguments).map(steps).collect::<Result<_>>()?;
    Ok((shift, steps))
}

fn classify(Fraction { numerator, denominator }: &Fraction) -> Result<Kind, &'static str> {
    const NO_SHIFT: &str = "an argument must be a variable plus an integer, or a power of q times a variable";
    if numerator.is_zero() || denominator.len() > 1 {
        return Err(NO_SHIFT);
    }
    let exponents = crate::linalg::difference(&numerator.exponents(0), &denominator.exponents(0));
    let powers: Vec<_> = exponents.into_iter().enumerate().filter(|power| !power.1.is_zero()).collect();
    let is_monic = numerator.leading() == denominator.leading();
    match (&powers[..], numerator.len()) {
        ([(x, power)], 1) if power.is_one() && is_monic => Ok(Kind::Sum(*x, Integer::ZERO)),
        ([(x, power)], 1) if power.is_one() => Ok(Kind::Multiple(
            *x,
            Rational::reduced(numerator.leading().clone(), denominator.leading().clone()),
        )),
        ([a, b], 1) if is_monic && (a.1.is_one() || b.1.is_one()) => {
            Ok(Kind::Product([a.clone(), b.clone()]))
        }
        ([(x, power)], 2..) if power.is_one() && is_monic && denominator.is_constant() => {
            match denominator.is_one(&Integers) && numerator.exponents(1).iter().all(Integer::is_zero) {
                true => Ok(Kind::Sum(*x, numerator.coefficients()[1].clone())),
                false => Err("the shift is not an integer"),
            }
        }
        ([_, _], 2..) => Err("this mixes a shift and a q-shift"),
        _ => Err(NO_SHIFT),
    }
}

fn symbolic_steps(shift: &Shift, kind: &Kind) -> Result<Integer, &'static str> {
    const DIFFERENT: &str = "the arguments differ in their variable or their q";
    match kind {
        Kind::Sum(x, steps) if *x == shift.variable && (shift.q.is_none() || steps.is_zero()) => {
            Ok(steps.clone())
        }
        Kind::Sum(x, _) if *x == shift.variable => Err("the equation mixes shifts and q-shifts"),
        Kind::Sum(..) => Err("the arguments differ in their variable; a q-shift is written q*x"),
        Kind::Product([a, b]) => {
            let is_right = |(x, q): &(&(usize, Integer), &(usize, Integer))| {
                x.0 == shift.variable && x.1.is_one() && shift.q == Some(Q::Variable(q.0))
            };
            [(a, b), (b, a)].into_iter().find(is_right).map(|(_, q)| q.1.clone()).ok_or(DIFFERENT)
        }
        Kind::Multiple(..) => Err(DIFFERENT),
    }
}

/// In q*x either could be the variable, unless another argument or the name q tells.
fn likelier_reading([a, b]: [usize; 2], kinds: &[Kind], names: &Names) -> Shift {
    let doubt = |shift: &Shift| {
        let bare =
            kinds.iter().filter(|kind| matches!(kind, Kind::Sum(x, _) if *x == shift.variable)).count();
        let faults = kinds.iter().filter(|kind| symbolic_steps(shift, kind).is_err()).count();
        (Reverse(bare), faults, names.list()[shift.variable] == "q")
    };
    let [first, second] = [(b, a), (a, b)].map(|(variable, q)| Shift { variable, q: Some(Q::Variable(q)) });
    std::cmp::min_by_key(first, second, doubt)
}

/// The number whose powers the factors of the arguments are, if there is one, by Euclid's algorithm on
/// their exponents. Of q and 1/q it gives the one that is like `first` in being above or below 1 in size.
fn common_base(first: &Rational, kinds: &[Kind], rt: &Runtime) -> Result<Rational> {
    let is_small = |x: &Rational| x.numerator().abs() < *x.denominator();
    let inverse = |x: &Rational| Rational::new(x.denominator().clone(), x.numerator().clone());
    let large = |x: &Rational| if is_small(x) { inverse(x) } else { Ok(x.clone()) };
    let mut base = large(first)?;
    for kind in kinds {
        let Kind::Multiple(_, scale) = kind else { continue };
        let mut other = large(scale)?;
        while !other.numerator().abs().is_one() && !base.numerator().abs().is_one() {
            rt.tick(Rationals.work(&other))?;
            if other.numerator().abs() < base.numerator().abs() {
                std::mem::swap(&mut base, &mut other);
            }
            if other.numerator().divide(base.numerator()).is_none() {
                break;
            }
            other = Rationals.mul(&other, &inverse(&base)?);
        }
    }
    if is_small(first) { inverse(&base) } else { Ok(base) }
}
