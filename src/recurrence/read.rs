//! Equations as they are written on paper.

use super::arguments::shift_of;
use super::expression::{Form, Slot, evaluate};
use super::{Equation, Fraction, Poly, Shift};
use crate::monomial::{Layout, Order};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};
use crate::text::{Names, exponential, split_exponential, survey, syntax};

/// The variables in their natural order, the equation, and whether it is a system.
pub fn read(text: &str, rt: &Runtime) -> Result<(Vec<String>, Equation, bool)> {
    let unknown = survey::unknown(text, rt)?;
    let names = Names::new(survey::variables(text, &unknown, rt)?, None)?;
    let layout = Layout::new(names.list().len(), Order::Lex);
    let (mut form, arguments) = evaluate(text, &unknown, &names, layout, rt)?;
    let (shift, steps) = shift_of(&arguments, &names, text, rt)?;
    let shift = in_exponentials(shift, &form, &names, rt)?;
    survey::note_doubtful(&names, rt);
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

/// Where the coefficients are written in q^n, the shift in n is the q-shift in that variable.
fn in_exponentials(shift: Shift, form: &Form, names: &Names, rt: &Runtime) -> Result<Shift> {
    let n = &names.list()[shift.variable];
    let mut bases =
        names.list().iter().filter_map(|name| split_exponential(name).filter(|power| power.1 == n));
    let Some((q, _)) = bases.next() else { return Ok(shift) };
    if let Some((other, _)) = bases.next() {
        return Err(syntax(format!(
            "the equation has both {q}^{n} and {other}^{n}, but can have only one q"
        )));
    }
    let mut has_n = shift.q.is_some() || q == n;
    for poly in form.values().flat_map(|value| [&value.numerator, &value.denominator]) {
        has_n |= !shift.degree(poly, rt)?.is_zero();
    }
    if has_n {
        let message =
            format!("the equation mixes {n} and {q}^{n}: its coefficients may be rational in only one");
        return Err(syntax(message));
    }
    let index = |name: &str| names.find(name).expect("the survey found every name");
    Ok(Shift { variable: index(&exponential(q, n)), q: Some(super::Q::Variable(index(q))) })
}

/// The system that a form c σ^(s+1)(Y) + A σ^s(Y) + G = 0 spells, where c is a scalar.
fn system(shift: Shift, form: Form, steps: &[Integer], rt: &Runtime) -> Result<Equation> {
    let wrong = |cause: &str| {
        let next = if shift.q.is_some() { "q*x" } else { "x + 1" };
        syntax(format!("{cause}: a system is written Y({next}) = [[a, b], [c, d]]*Y(x) + [e, f]"))
    };
    let first = steps.iter().min().expect("the unknown occurs");
    let mut scale = None;
    let mut rows = Vec::<Vec<_>>::new();
    let mut vector = Vec::new();
    for (slot, value) in form {
        match (slot.argument.map(|index| (&steps[index] - first).to_u64()), &slot.place[..]) {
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
    let moved = |value: &Fraction| shift.apply_to_fraction(&value.mul(&scale, rt)?, &-first, rt);
    if vector.is_empty() {
        vector = rows
            .iter()
            .map(|_| Fraction::whole(Poly::zero(scale.numerator.layout()), rt))
            .collect::<Result<_>>()?;
    }
    let matrix = rows.iter().map(|row| row.iter().map(moved).collect()).collect::<Result<Vec<_>>>()?;
    let vector = vector.iter().map(moved).collect::<Result<Vec<_>>>()?;
    Equation::system(shift, &matrix, &vector, rt)
}
