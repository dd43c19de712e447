//! Polynomial solutions, by elimination in a band.
//!
//! The image of the basis element P_k has only indices near k: P_k is a falling factorial, or for the
//! q-shift a power of x. While the elimination runs, x^k stands for P_k.

use std::collections::BTreeMap;

use super::matrix::remove_content;
use super::runs::{afford_degree, count};
use super::{Equation, Poly, Shift, cross, gcd, mul, over};
use crate::ring::{Integer, Integers};
use crate::runtime::{Result, Runtime, list, sort_compactly, sort_compactly_by};

/// A vector z, and a w free of x: the left side at z is w times the right.
pub struct Solution {
    pub z: Vec<Poly>,
    pub weight: Poly,
}

/// A row of the elimination: what is left of the equation, then z, then w.
struct Vector {
    entries: Vec<Poly>,
    is_fresh: bool,
}

/// A power of x and an entry.
type Position = (Integer, usize);

/// The solutions with powers from `low` to `high`, in reduced echelon form, each times x^-low if `low`
/// is negative. At most one has a weight.
pub fn solve(equation: &Equation, low: &Integer, high: &Integer, rt: &Runtime) -> Result<Vec<Solution>> {
    let shift = &equation.shift;
    let size = equation.size();
    let mut kernel = Vec::new();
    for mut vector in reduce(shift, columns(equation, low, high, rt)?, size, rt)? {
        let mut entries = vector.entries.split_off(size);
        entries.iter_mut().try_for_each(|entry| from_basis(shift, entry, rt).map(|poly| *entry = poly))?;
        kernel.push(entries);
    }
    let mut echelon: Vec<(Position, Vec<Poly>)> = Vec::new();
    for mut entries in kernel {
        for (position, pivot) in &echelon {
            cancel(shift, &mut entries, pivot, position, rt)?;
        }
        remove_content(&mut entries, &[shift.variable], rt)?;
        let position =
            if entries[size].is_zero() { leading(shift, &entries, rt)? } else { Some((Integer::ZERO, size)) };
        let position = position.expect("the solutions are independent");
        for (_, other) in &mut echelon {
            cancel(shift, other, &entries, &position, rt)?;
            remove_content(other, &[shift.variable], rt)?;
        }
        echelon.push((position, entries));
    }
    sort_compactly_by(&mut echelon, |a, b| a.0.cmp(&b.0));
    Ok(echelon.into_iter().map(|(_, mut z)| Solution { weight: z.swap_remove(size), z }).collect())
}

fn leading(shift: &Shift, entries: &[Poly], rt: &Runtime) -> Result<Option<Position>> {
    let mut nonzero = entries.iter().enumerate().filter(|entry| !entry.1.is_zero());
    nonzero.try_fold(None, |most, (index, entry)| Ok(most.max(Some((shift.degree(entry, rt)?, index)))))
}

/// Clears one position with a pivot, without fractions.
fn cancel(
    shift: &Shift,
    entries: &mut [Poly],
    pivot: &[Poly],
    (power, index): &Position,
    rt: &Runtime,
) -> Result<()> {
    let own = entries[*index].coefficient_of(shift.variable, power, rt)?;
    if own.is_zero() {
        return Ok(());
    }
    let other = pivot[*index].coefficient_of(shift.variable, power, rt)?;
    let common = gcd(&own, &other, rt)?;
    let own = over(&own, &common, rt)?;
    let other = over(&other, &common, rt)?;
    entries
        .iter_mut()
        .zip(pivot)
        .try_for_each(|(entry, pivot)| cross([&other, entry, &own, pivot], rt).map(|new| *entry = new))
}

/// The combinations whose first `size` entries vanish. From the top, each position takes one vector as
/// its pivot. That is nearly always a fresh column, so only a few vectors are ever changed.
fn reduce(shift: &Shift, mut moving: Vec<Vector>, size: usize, rt: &Runtime) -> Result<Vec<Vector>> {
    let (mut waiting, mut solved, total) =
        (BTreeMap::<Position, Vec<Vector>>::new(), Vec::new(), moving.len());
    loop {
        for vector in moving {
            match leading(shift, &vector.entries[..size], rt)? {
                Some(position) => waiting.entry(position).or_default().push(vector),
                None => solved.push(vector),
            }
        }
        rt.report("solving", total.saturating_sub(waiting.len()), total);
        let Some((position, mut vectors)) = waiting.pop_last() else { return Ok(solved) };
        sort_compactly(&mut vectors, |vector| {
            (!vector.is_fresh, vector.entries.iter().map(|poly| poly.len()).sum::<usize>())
        });
        moving = vectors.split_off(1);
        for vector in &mut moving {
            cancel(shift, &mut vector.entries, &vectors[0].entries, &position, rt)?;
            if !vectors[0].is_fresh {
                remove_content(&mut vector.entries, &[shift.variable], rt)?;
            }
            vector.is_fresh = false;
        }
    }
}

/// `poly` times x^power.
fn times(shift: &Shift, poly: &Poly, power: &Integer, rt: &Runtime) -> Result<Poly> {
    let mut exponents = vec![Integer::ZERO; poly.variables()];
    exponents[shift.variable] = power.clone();
    poly.copy(rt)?.shifted(&exponents, rt)
}

/// The product with x + c, where x P_m = P_(m + 1) + m P_m.
fn times_linear(shift: &Shift, poly: &Poly, c: &Integer, rt: &Runtime) -> Result<Poly> {
    let weight =
        |(monomial, a): (&[u64], &Integer)| a * &(c + &poly.layout().exponent(monomial, shift.variable));
    let same = poly.with_coefficients(&rt.gather(16, poly.terms().map(weight))?, rt)?;
    same.add(&Integers, &times(shift, poly, &Integer::ONE, rt)?, rt)
}

/// Horner's rule over the powers of x, with the step that goes before adding the coefficient of each.
fn horner(
    shift: &Shift,
    poly: &Poly,
    step: impl Fn(&Poly, Integer) -> Result<Poly>,
    rt: &Runtime,
) -> Result<Poly> {
    if shift.q.is_some() {
        return poly.copy(rt);
    }
    let degree = shift.degree(poly, rt)?;
    afford_degree(shift, &degree, rt)?;
    (0..=count(&degree)?).rev().try_fold(Poly::zero(poly.layout()), |sum, power| {
        step(&sum, power.into())?.add(&Integers, &poly.coefficient_of(shift.variable, &power.into(), rt)?, rt)
    })
}

fn to_basis(shift: &Shift, poly: &Poly, rt: &Runtime) -> Result<Poly> {
    horner(shift, poly, |sum, _| times_linear(shift, sum, &Integer::ZERO, rt), rt)
}

fn from_basis(shift: &Shift, poly: &Poly, rt: &Runtime) -> Result<Poly> {
    let step = |sum: &Poly, k: Integer| {
        mul(sum, &Poly::from_dense(poly.layout(), shift.variable, list![-&k, Integer::ONE], rt)?, rt)
    };
    horner(shift, poly, step, rt)
}

/// A vector for each P_k in each component, and one for the right side.
fn columns(equation: &Equation, low: &Integer, high: &Integer, rt: &Runtime) -> Result<Vec<Vector>> {
    let shift = &equation.shift;
    let size = equation.size();
    let layout = equation.layout();
    let count = (&(high - low) + &Integer::ONE).max(Integer::ZERO);
    // Monomials need no conversion, which is what takes the room.
    afford_degree(shift, &if shift.q.is_some() { Integer::ZERO } else { count.clone() }, rt)?;
    let count = count.to_u64().unwrap_or(u64::MAX);
    rt.afford((count as usize).saturating_mul(16 * size * size * size_of::<Poly>()))?;
    // The whole equation is multiplied by these powers of x and q.
    let lift = (-low).max(Integer::ZERO);
    let scale = &lift * equation.order();
    let one = Poly::one(&Integers, layout, rt)?;
    // With q = u/v it is also multiplied by the greatest power of v that it would divide by.
    let greatest = &(high.max(&Integer::ZERO) * equation.order()) + &scale;
    let times_q = |poly: Poly, power: &Integer| match &shift.q {
        Some(q) => q.scale(poly, power, &(&greatest - power), rt),
        None => Ok(poly),
    };
    let vector = |mut entries: Vec<Poly>, place: usize, value: Poly| {
        entries.resize_with(2 * size + 1, || Poly::zero(layout));
        entries[size + place] = value;
        Vector { entries, is_fresh: place < size }
    };
    let right = equation.right.iter().map(|poly| {
        times_q(times(shift, &to_basis(shift, poly, rt)?, &lift, rt)?, &scale)?.negated(&Integers, rt)
    });
    let mut vectors = vec![vector(right.collect::<Result<_>>()?, size, one.copy(rt)?)];
    for component in 0..size {
        // For each term and row, its coefficient times σ^steps(P_k).
        let start = |(_, matrix): &(Integer, Vec<Vec<Poly>>)| {
            matrix.iter().map(|row| to_basis(shift, &row[component], rt)).collect()
        };
        let mut parts = equation.terms.iter().map(start).collect::<Result<Vec<Vec<_>>>>()?;
        for k in (0..count).map(|step| low + &step.into()) {
            let (power, mut sums): (_, Vec<_>) =
                (&k + &lift, (0..size).map(|_| Poly::zero(layout)).collect());
            for ((steps, _), parts) in equation.terms.iter().zip(&mut parts) {
                for (sum, part) in sums.iter_mut().zip(parts) {
                    if shift.q.is_some() {
                        *sum = sum.add(
                            &Integers,
                            &times_q(times(shift, part, &power, rt)?, &(&(steps * &k) + &scale))?,
                            rt,
                        )?;
                    } else {
                        (*sum, *part) =
                            (sum.add(&Integers, part, rt)?, times_linear(shift, part, &(steps - &k), rt)?);
                    }
                }
            }
            vectors.push(vector(sums, component, times(shift, &one, &power, rt)?));
        }
    }
    Ok(vectors)
}
