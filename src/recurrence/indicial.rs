//! Bounds on the powers of x in a solution, from the indicial equation.
//!
//! In the basis P_k of falling factorials, or of powers of x for the q-shift, an equation becomes a
//! recurrence on the coefficients c_k of the solution. Its own coefficients are polynomials in one
//! more variable K, which stands for k or q^k. The last c_k can be nonzero only where the leading
//! matrix of that recurrence is singular, or the right side is not zero. If the matrix is singular
//! everywhere, EG-eliminations (Abramov and Bronstein) make it regular.

use super::matrix::{Matrix, eliminate, remove_content};
use super::{Equation, Poly, Shift, mul};
use crate::monomial::{Layout, Order};
use crate::mpoly::TermList;
use crate::ring::{Integer, Integers};
use crate::runtime::{Result, Runtime};

/// A bound on the degree of polynomial solutions, or nothing if only zero can be one.
pub fn greatest_power(equation: &Equation, rt: &Runtime) -> Result<Option<Integer>> {
    bound(equation, 1, rt)
}

/// A lower bound on the order of a solution at x = 0, its moving factors aside.
pub fn least_power(equation: &Equation, rt: &Runtime) -> Result<Integer> {
    if equation.shift.q.is_none() {
        return Ok(Integer::ZERO);
    }
    Ok(bound(equation, -1, rt)?.map_or(Integer::ZERO, |bound| -&bound))
}

/// One equation of the recurrence. The power t of x multiplies the coefficient t places beyond K.
struct Row {
    entries: Vec<Poly>,
    /// Beyond this K the sum is zero, and everywhere if there is none.
    reach: Option<Integer>,
}

/// The last index of a solution times `sign`, in the direction of that.
fn bound(equation: &Equation, sign: i32, rt: &Runtime) -> Result<Option<Integer>> {
    let x = equation.shift.variable;
    let size = equation.size();
    let sign = Integer::from(sign);
    let on_k = &Shift { variable: equation.layout().variables(), ..equation.shift.clone() };
    let (band, offset) = band(equation, rt)?;
    let farthest =
        |poly: &Poly| poly.exponent_range(rt).map(|range| (&range.0[x] * &sign).max(&range.1[x] * &sign));
    let mut rows = Vec::new();
    for (entries, right) in band.iter().zip(&equation.right) {
        let top = entries
            .iter()
            .filter(|entry| !entry.is_zero())
            .map(farthest)
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .max()
            .unwrap_or_default();
        // Falling factorials of negative index do not take part.
        let last = if right.is_zero() {
            equation.shift.q.is_none().then(|| Integer::from(-1))
        } else {
            Some(farthest(right)?)
        };
        rows.push(Row {
            entries: aligned(entries, on_k, x, &top, &sign, rt)?,
            reach: last.map(|last| &(&last + &offset) - &top),
        });
    }
    loop {
        let unit = |row: usize, column: usize| {
            Poly::constant(band[0][0].layout(), u32::from(row == column).into(), rt)
        };
        let leading = |(index, row): (usize, &Row)| {
            row.entries
                .iter()
                .map(|entry| entry.coefficient_of(x, &Integer::ZERO, rt))
                .chain((0..size).map(|column| unit(index, column)))
                .collect()
        };
        let mut matrix = rows.iter().enumerate().map(leading).collect::<Result<Matrix>>()?;
        let rank = eliminate(&mut matrix, rt)?;
        if rank == size {
            let roots = on_k.integer_roots(&matrix[0][0], rt)?;
            return Ok(roots
                .iter()
                .map(|root| root * &sign)
                .chain(rows.into_iter().filter_map(|row| row.reach))
                .max());
        }
        let weights = &mut matrix[rank][size..];
        remove_content(weights, &[x], rt)?;
        shorten(&mut rows, weights, on_k, x, &sign, rt)?;
    }
}

/// Replaces the longest of the rows in a combination that has no leading term by that, moved up.
fn shorten(
    rows: &mut [Row],
    weights: &[Poly],
    on_k: &Shift,
    x: usize,
    sign: &Integer,
    rt: &Runtime,
) -> Result<()> {
    let used: Vec<_> = (0..rows.len()).filter(|&index| !weights[index].is_zero()).collect();
    let most = |polys: &[Poly], variable: usize| {
        polys.iter().try_fold(Integer::ZERO, |most, poly| {
            poly.degrees(rt).map(|mut degrees| most.max(degrees.swap_remove(variable)))
        })
    };
    let mut down = vec![Integer::ZERO; on_k.variable + 1];
    down[x] = (-1).into();
    let entry = |column: usize| {
        let add = |sum: Poly, &index: &usize| {
            sum.add(&Integers, &mul(&weights[index], &rows[index].entries[column], rt)?, rt)
        };
        used.iter().try_fold(Poly::zero(weights[0].layout()), add)?.shifted(&down, rt)
    };
    let sums = (0..rows.len()).map(entry).collect::<Result<Vec<_>>>()?;
    let degree = most(&sums, on_k.variable)?;
    let mut entries =
        sums.iter().map(|sum| on_k.apply(sum, &-sign, &degree, rt)).collect::<Result<Vec<_>>>()?;
    remove_content(&mut entries, &[x, on_k.variable], rt)?;
    let reach =
        used.iter().filter_map(|&index| rows[index].reach.as_ref()).max().map(|reach| reach + &Integer::ONE);
    let lengths =
        used.iter().map(|&index| Ok((most(&rows[index].entries, x)?, index))).collect::<Result<Vec<_>>>()?;
    rows[lengths.into_iter().max().unwrap_or_default().1] = Row { entries, reach };
    Ok(())
}

/// A row of the band as a [`Row`] about the index that its `top` comes from.
fn aligned(
    entries: &[Poly],
    on_k: &Shift,
    x: usize,
    top: &Integer,
    sign: &Integer,
    rt: &Runtime,
) -> Result<Vec<Poly>> {
    let mut degree = Integer::ZERO;
    let mut parts = Vec::new();
    for (column, entry) in entries.iter().enumerate() {
        degree = degree.max(on_k.degree(entry, rt)?);
        let mut groups = entry.coefficients_in(&[x], rt)?;
        while let Some((monomial, coefficient)) = groups.pop() {
            parts.push((column, top - &(&entry.layout().exponent(&monomial, x) * sign), coefficient));
        }
    }
    let longest = parts.iter().map(|part| part.1.clone()).max().unwrap_or_default();
    let mut row: Vec<_> = entries.iter().map(|entry| TermList::new(entry.layout())).collect();
    for (column, t, coefficient) in parts {
        let mut exponents = vec![Integer::ZERO; on_k.variable + 1];
        exponents[x] = t.clone();
        // Every part gets the excess of the longest.
        let moved = on_k.apply(&coefficient, &(&t * sign), &degree, rt)?;
        let moved = on_k.excess(moved, &(&(&longest - &t) * sign), &degree, rt)?;
        row[column].append(moved.shifted(&exponents, rt)?.into_terms(), rt)?;
    }
    row.into_iter().map(|entry| entry.sorted(&Integers, rt)).collect()
}

/// The image of P_K, in which x^e stands for P_(K + e - offset), and that offset. For a scalar only
/// the top of it is needed, which lies within the number of terms of the greatest degree.
fn band(equation: &Equation, rt: &Runtime) -> Result<(Matrix, Integer)> {
    let x = equation.shift.variable;
    let k = equation.layout().variables();
    let layout = Layout::new(k + 1, Order::Lex);
    let widened =
        |poly: &Poly| poly.map_exponents(&Integers, layout, |old, new| new[..k].clone_from_slice(old), rt);
    let power = |variable: usize, exponent: Integer| {
        let mut exponents = vec![Integer::ZERO; k + 1];
        exponents[variable] = exponent;
        Poly::term(layout, Integer::ONE, &exponents, rt)
    };
    let k_less =
        |n: usize| power(k, Integer::ONE)?.sub(&Integers, &Poly::constant(layout, n.into(), rt)?, rt);
    let depth = if equation.shift.q.is_some() { 0 } else { equation.terms.len() - 1 };
    // σ^s(P_K) is K^s P_K, or the sum of binomial(s, j) K (K - 1) ... (K - j + 1) P_(K - j).
    let image = |steps: &Integer| {
        if equation.shift.q.is_some() {
            return power(k, steps.clone());
        }
        let mut sum = Poly::zero(layout);
        let mut term = Poly::one(&Integers, layout, rt)?;
        for j in 0..=depth {
            sum = sum.add(&Integers, &mul(&term, &power(x, (depth - j).into())?, rt)?, rt)?;
            term = mul(&term, &k_less(j)?, rt)?.scaled(&Integers, &(steps - &j.into()), rt)?.unscaled(
                &Integers,
                &(j + 1).into(),
                rt,
            )?;
        }
        Ok(sum)
    };
    let images = equation.terms.iter().map(|term| image(&term.0)).collect::<Result<Vec<_>>>()?;
    let entry = |row: usize, column: usize| {
        let polys =
            equation.terms.iter().map(|term| widened(&term.1[row][column])).collect::<Result<Vec<_>>>()?;
        let combine = |polys: &[Poly]| {
            polys
                .iter()
                .zip(&images)
                .try_fold(Poly::zero(layout), |sum, (a, b)| sum.add(&Integers, &mul(a, b, rt)?, rt))
        };
        if equation.shift.q.is_some() {
            return combine(&polys);
        }
        let degree = polys.iter().try_fold(Integer::ZERO, |most, poly| {
            equation.shift.degree(poly, rt).map(|degree| most.max(degree))
        })?;
        super::runs::afford_degree(&equation.shift, &degree, rt)?;
        let degree = super::runs::count(&degree)?;
        // Horner's rule, where x P_m = P_(m + 1) + m P_m.
        let mut sum = Poly::zero(layout);
        let times_x = k_less(depth)?.add(&Integers, &power(x, Integer::ONE)?, rt)?;
        for d in (0..=degree).rev() {
            let indices = mul(&sum.derivative(&Integers, x, rt)?, &power(x, Integer::ONE)?, rt)?;
            let next = combine(
                &polys
                    .iter()
                    .map(|poly| poly.coefficient_of(x, &d.into(), rt))
                    .collect::<Result<Vec<_>>>()?,
            )?;
            sum = mul(&sum, &times_x, rt)?.add(&Integers, &indices, rt)?.add(&Integers, &next, rt)?;
            if equation.size() == 1 {
                sum = sum
                    .filter(|term| sum.layout().exponent(sum.monomial(term), x) >= (degree - d).into(), rt)?;
            }
        }
        Ok(sum)
    };
    let rows =
        (0..equation.size()).map(|row| (0..equation.size()).map(|column| entry(row, column)).collect());
    Ok((rows.collect::<Result<_>>()?, depth.into()))
}
