//! Equations as they are written on paper.

use std::collections::BTreeMap;

use super::expression::{Form, Reader, Slot};
use super::{Equation, Fraction, Poly, Shift};
use crate::monomial::{Layout, Order};
use crate::ring::{Integer, Integers};
use crate::runtime::{Error, ErrorKind, Result, Runtime};
use crate::text::{Lexer, Names, Token, natural_order};

/// The variables in their natural order, the equation, and whether it is a system.
pub fn read(text: &str, rt: &Runtime) -> Result<(Vec<String>, Equation, bool)> {
    let names = Names::new(variables(text, rt)?, None)?;
    let layout = Layout::new(names.list().len(), Order::Lex);
    let mut reader = Reader::new(text, &names, layout, rt);
    let mut form = reader.difference()?;
    let (shift, steps) = shifts(&reader.arguments, &names, text)?;
    let is_system = form.keys().any(|slot| !slot.place.is_empty());
    let equation = if is_system {
        system(shift, form, &steps, rt)?
    } else {
        let constant =
            form.remove(&Slot::default()).map_or_else(|| Fraction::whole(Poly::zero(layout), rt), Ok)?;
        let terms = form.into_iter().filter_map(|(slot, value)| Some((steps[slot.argument?].clone(), value)));
        Equation::scalar(shift, terms.collect(), &constant.negated(rt)?, rt)?
    };
    Ok((names.list().to_vec(), equation, is_system))
}

/// All names but the unknown, which is the one that a bracket always follows.
fn variables(text: &str, rt: &Runtime) -> Result<Vec<String>> {
    // Where each name first occurs, and whether it ever stands alone.
    let (mut lexer, mut names) = (Lexer::of_equation(text), BTreeMap::new());
    let (mut token, mut first_called) = (lexer.next()?, None);
    if token == Token::End {
        return Err(lexer.error("the input is empty"));
    }
    while token != Token::End {
        rt.tick(8)?;
        let start = lexer.start();
        if let Token::Name(name) = std::mem::replace(&mut token, lexer.next()?) {
            if token == Token::Open {
                first_called.get_or_insert_with(|| name.clone());
            }
            names.entry(name).or_insert((start, false)).1 |= token != Token::Open;
        }
    }
    let mut unknowns: Vec<_> =
        names.iter().filter(|name| !name.1.1).map(|(name, place)| (place.0, name)).collect();
    unknowns.sort();
    match unknowns[..] {
        [] => {
            let cause = match first_called {
                Some(name) => format!(": {name} also occurs without an argument"),
                None => ", such as y in y(x + 1) = x*y(x)".into(),
            };
            return Err(Error::new(ErrorKind::Parse, format!("there is no unknown function{cause}")));
        }
        [_] => {}
        [(_, first), (start, second), ..] => {
            let message = format!(
                "there are two unknown functions, {first} and {second}: write a product with '*', and a system with a matrix"
            );
            return Err(Error::new(ErrorKind::Parse, message).at(text, start));
        }
    }
    let mut variables: Vec<_> =
        names.into_iter().filter(|name| name.1.1).map(|name| name.0.into_owned()).collect();
    variables.sort_by(|a, b| natural_order(a, b));
    Ok(variables)
}

/// What one argument is.
enum Argument {
    /// A variable plus an integer.
    Sum(usize, Integer),
    /// A product of powers of two variables.
    Product([(usize, Integer); 2]),
}

fn classify(Fraction { numerator, denominator }: &Fraction) -> Result<Argument, &'static str> {
    const NO_SHIFT: &str = "an argument must be a variable plus an integer, or a power of q times a variable";
    if numerator.is_zero() || denominator.len() > 1 {
        return Err(NO_SHIFT);
    }
    let exponents = crate::linalg::difference(&numerator.exponents(0), &denominator.exponents(0));
    let powers: Vec<_> = exponents.into_iter().enumerate().filter(|power| !power.1.is_zero()).collect();
    let is_monic = numerator.leading() == denominator.leading();
    match (&powers[..], numerator.len()) {
        ([(x, power)], 1) if power.is_one() && is_monic => Ok(Argument::Sum(*x, Integer::ZERO)),
        ([(_, power)], 1) if power.is_one() => Err("q must be a name, not a number"),
        ([a, b], 1) if is_monic && (a.1.is_one() || b.1.is_one()) => {
            Ok(Argument::Product([a.clone(), b.clone()]))
        }
        ([(x, power)], 2..) if power.is_one() && is_monic && denominator.is_constant() => {
            match denominator.is_one(&Integers) && numerator.exponents(1).iter().all(Integer::is_zero) {
                true => Ok(Argument::Sum(*x, numerator.coefficients()[1].clone())),
                false => Err("the shift is not an integer"),
            }
        }
        ([_, _], 2..) => Err("this mixes a shift and a q-shift"),
        _ => Err(NO_SHIFT),
    }
}

/// The operator, and its power in each argument.
fn shifts(arguments: &[(Fraction, usize)], names: &Names, text: &str) -> Result<(Shift, Vec<Integer>)> {
    let fault =
        |index: usize, message: &str| Error::new(ErrorKind::Parse, message).at(text, arguments[index].1);
    let kinds = arguments
        .iter()
        .enumerate()
        .map(|(index, argument)| classify(&argument.0).map_err(|message| fault(index, message)));
    let kinds = kinds.collect::<Result<Vec<_>>>()?;
    let steps = |shift: Shift, kind: &Argument| match kind {
        Argument::Sum(x, steps) if *x == shift.variable && (shift.q.is_none() || steps.is_zero()) => {
            Ok(steps.clone())
        }
        Argument::Sum(x, _) if *x == shift.variable => Err("the equation mixes shifts and q-shifts"),
        Argument::Product([a, b]) => {
            let is_right = |(x, q): &(&(usize, Integer), &(usize, Integer))| {
                (x.0, Some(q.0)) == (shift.variable, shift.q) && x.1.is_one()
            };
            [(a, b), (b, a)]
                .into_iter()
                .find(is_right)
                .map(|pair| pair.1.1.clone())
                .ok_or("the arguments differ in their variable or their q")
        }
        Argument::Sum(..) => Err("the arguments differ in their variable; a q-shift is written q*x"),
    };
    // In q*x either could be the variable, unless another argument or the name q tells.
    let mut readings =
        match kinds.iter().find(|kind| matches!(kind, Argument::Product(_))).unwrap_or(&kinds[0]) {
            Argument::Product([a, b]) => {
                vec![Shift { variable: b.0, q: Some(a.0) }, Shift { variable: a.0, q: Some(b.0) }]
            }
            Argument::Sum(variable, _) => vec![Shift { variable: *variable, q: None }],
        };
    let has_variable = |shift: &Shift| {
        kinds.iter().filter(|kind| matches!(kind, Argument::Sum(x, _) if *x == shift.variable)).count()
    };
    readings.sort_by_key(|shift| {
        let faults = kinds.iter().filter(|kind| steps(*shift, kind).is_err()).count();
        (std::cmp::Reverse(has_variable(shift)), faults, names.list()[shift.variable] == "q")
    });
    let all = kinds
        .iter()
        .enumerate()
        .map(|(index, kind)| steps(readings[0], kind).map_err(|message| fault(index, message)));
    Ok((readings[0], all.collect::<Result<_>>()?))
}

/// c σ^(s+1)(Y) + A σ^s(Y) + G = 0, for a scalar c.
fn system(shift: Shift, form: Form, steps: &[Integer], rt: &Runtime) -> Result<Equation> {
    let wrong = |cause: &str| {
        let next = if shift.q.is_some() { "q*x" } else { "x + 1" };
        Error::new(
            ErrorKind::Parse,
            format!("{cause}: a system is written Y({next}) = [[a, b], [c, d]]*Y(x) + [e, f]"),
        )
    };
    let first = steps.iter().min().cloned().unwrap_or_default();
    let (mut scale, mut rows, mut vector) = (None, Vec::<Vec<_>>::new(), Vec::new());
    for (slot, value) in form {
        match (slot.argument.map(|index| (&steps[index] - &first).to_u64()), &slot.place[..]) {
            (None, []) if value.is_zero() => {}
            (None, [_]) => vector.push(value),
            (Some(Some(1)), []) => scale = Some(value.pow(&(-1).into(), rt)?.negated(rt)?),
            (Some(Some(0)), [row, _]) => {
                rows.resize_with(rows.len().max(row + 1), Vec::new);
                rows[*row].push(value);
            }
            (None, _) => return Err(wrong("a term without the unknown is not a vector")),
            (Some(Some(1)), _) => return Err(wrong("a list multiplies the later value of the unknown")),
            (Some(Some(0)), _) => return Err(wrong("no matrix multiplies the earlier value of the unknown")),
            _ => return Err(wrong("the order is above 1")),
        }
    }
    let scale =
        scale.filter(|_| !rows.is_empty()).ok_or_else(|| wrong("the unknown has only one argument"))?;
    let moved = |value: &Fraction| {
        let Fraction { numerator, denominator } = value.mul(&scale, rt)?;
        let degree = shift.degree(&numerator, rt)?.max(shift.degree(&denominator, rt)?);
        Fraction::new(
            shift.apply(&numerator, &-&first, &degree, rt)?,
            shift.apply(&denominator, &-&first, &degree, rt)?,
            rt,
        )
    };
    if vector.is_empty() {
        vector = rows
            .iter()
            .map(|_| Fraction::whole(Poly::zero(scale.numerator.layout()), rt))
            .collect::<Result<_>>()?;
    }
    let matrix = rows.iter().map(|row| row.iter().map(moved).collect()).collect::<Result<Vec<_>>>()?;
    Equation::system(shift, &matrix, &vector.iter().map(moved).collect::<Result<Vec<_>>>()?, rt)
}
