//! Linear Hensel lifting from x to x and y, for dense polynomials, along a binary tree of the factors.

use super::convolution::{Values, plain_sum};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime, list};
use crate::upoly::{self, DenseField, product_of, trim};

/// For each power of y, its coefficient in x.
pub type Rows<E> = List<List<E>>;

/// Copies the rows within the limits.
pub fn copy<E: Element>(rows: &[List<E>], rt: &Runtime) -> Result<Rows<E>> {
    rows.iter().map(|row| rt.tick(1 + row.len()).map(|()| row.clone())).collect()
}

/// `target += scale * source`, for any lengths.
fn add_multiple<F: DenseField>(
    field: &F,
    target: &mut List<F::Elem>,
    source: &[F::Elem],
    scale: &F::Elem,
    rt: &Runtime,
) -> Result<()> {
    if !scale.is_zero() {
        target.resize(target.len().max(source.len()), F::Elem::default());
        field.add_scaled(target, source, scale);
    }
    rt.tick(1 + source.len() * upoly::step_work(field))
}

/// Puts y + `by` for y.
pub fn shift<F: DenseField>(field: &F, rows: &mut Rows<F::Elem>, by: &F::Elem, rt: &Runtime) -> Result<()> {
    for first in 1..rows.len() {
        for power in (first..rows.len()).rev() {
            let (lower, higher) = rows.split_at_mut(power);
            add_multiple(field, &mut lower[power - 1], &higher[0], by, rt)?;
        }
    }
    rows.iter_mut().for_each(trim);
    Ok(())
}

/// Returns the coefficient of x^power, in y.
pub fn column<E: Element>(rows: &[List<E>], power: usize) -> List<E> {
    let mut column = rows.iter().map(|row| row.get(power).cloned().unwrap_or_default()).collect();
    trim(&mut column);
    column
}

/// Returns the first `length` rows of the product with a polynomial in y.
fn times<F: DenseField>(
    field: &F,
    rows: &[List<F::Elem>],
    scale: &[F::Elem],
    length: usize,
    rt: &Runtime,
) -> Result<Rows<F::Elem>> {
    let mut product = List::filled(List::new(), length, rt)?;
    for (shift, scale) in scale.iter().enumerate().take(length) {
        for (target, row) in product[shift..].iter_mut().zip(rows) {
            add_multiple(field, target, row, scale, rt)?;
        }
    }
    product.iter_mut().for_each(trim);
    Ok(product)
}

/// Returns the first `length` rows of the quotient by a power series in y.
fn over<F: DenseField>(
    field: &F,
    mut rows: Rows<F::Elem>,
    series: &[F::Elem],
    length: usize,
    rt: &Runtime,
) -> Result<Rows<F::Elem>> {
    rows.resize(length, List::new());
    let inverse = field.invert(&series[0]);
    for power in 0..length {
        let (lower, rest) = rows.split_at_mut(power);
        for (row, scale) in lower.iter().rev().zip(&series[1..]) {
            add_multiple(field, &mut rest[0], row, &field.neg(scale), rt)?;
        }
        field.scale(&mut rest[0], &inverse);
        trim(&mut rest[0]);
    }
    Ok(rows)
}

fn primitive<F: DenseField>(field: &F, rows: Rows<F::Elem>, rt: &Runtime) -> Result<Rows<F::Elem>> {
    let mut content = List::new();
    for power in (0..rows[0].len()).rev() {
        content = upoly::gcd(field, &column(&rows, power), &content, rt)?;
        if content.len() == 1 {
            return Ok(rows);
        }
    }
    let length = rows.len() + 1 - content.len();
    over(field, rows, &content, length, rt)
}

/// Returns the factors that have these `images` at y = 0, where the degree in x does not drop. With a
/// `precision` they are power series to that many rows, and the images are monic. Otherwise they are
/// polynomials without content. Returns nothing if there are none, or the images are not coprime.
pub fn lift<F: DenseField>(
    field: &F,
    rows: Rows<F::Elem>,
    images: &[List<F::Elem>],
    precision: Option<usize>,
    rt: &Runtime,
) -> Result<Option<List<Rows<F::Elem>>>> {
    let leading_of = |rows: &Rows<F::Elem>| column(rows, rows[0].len() - 1);
    let rows = match precision {
        Some(length) => over(field, copy(&rows, rt)?, &leading_of(&rows), length, rt)?,
        None => rows,
    };
    let mut pending = list![(rows, images)];
    let mut factors = List::new();
    while let Some((rows, images)) = pending.pop() {
        if let [image] = images {
            let scale = field.divide_exactly(&image[image.len() - 1], &rows[0][image.len() - 1]);
            factors.push(times(field, &rows, &[scale], rows.len(), rt)?);
            continue;
        }
        // Each half takes the whole leading coefficient.
        let leading = leading_of(&rows);
        let (low, high) = images.split_at(images.len() / 2);
        let seed = |images: &[List<F::Elem>]| -> Result<_> {
            let mut seed = product_of(images.iter().cloned(), |a, b| upoly::mul(field, a, b, rt))?;
            let scale = field.divide_exactly(&leading[0], &seed[seed.len() - 1]);
            field.scale(&mut seed, &scale);
            Ok(seed)
        };
        let product = times(field, &rows, &leading, rows.len() + leading.len() - 1, rt)?;
        drop(rows);
        let Some([g, h]) =
            lift_pair(field, product, [seed(low)?, seed(high)?], &leading, precision.is_none(), rt)?
        else {
            return Ok(None);
        };
        for (half, images) in [(h, high), (g, low)] {
            pending.push((if leading.len() > 1 { primitive(field, half, rt)? } else { half }, images));
        }
    }
    Ok(Some(factors))
}

/// Returns the map from an error e to the a and b of least degree with a h + b g = e, by rows.
fn solver<F: DenseField>(
    field: &F,
    [g, h]: &[List<F::Elem>; 2],
    rt: &Runtime,
) -> Result<Option<Buffer<F::Elem>>> {
    let Some(inverses) = upoly::bezout(field, g, h, rt)? else { return Ok(None) };
    let size = g.len() + h.len() - 2;
    let mut matrix = Buffer::filled(F::Elem::default(), size * size, rt)?;
    for ((mut residue, factor), first) in inverses.into_iter().zip([g, h]).zip([0, g.len() - 1]) {
        let degree = factor.len() - 1;
        let scale = field.neg(&field.invert(&factor[factor.len() - 1]));
        residue.resize(degree, F::Elem::default());
        for power in 0..size {
            matrix[first * size + power..]
                .iter_mut()
                .step_by(size)
                .zip(&residue)
                .for_each(|(entry, c)| *entry = c.clone());
            residue.rotate_right(1);
            let top = field.mul(&std::mem::take(&mut residue[0]), &scale);
            add_multiple(field, &mut residue, &factor[..degree], &top, rt)?;
        }
    }
    Ok(Some(matrix))
}

/// Lifts two factors with this leading coefficient, to as many rows as `product` has. If they are to be
/// `exact`, their degrees in y must add up.
fn lift_pair<F: DenseField>(
    field: &F,
    product: Rows<F::Elem>,
    seeds: [List<F::Elem>; 2],
    leading: &[F::Elem],
    exact: bool,
    rt: &Runtime,
) -> Result<Option<[Rows<F::Elem>; 2]>> {
    /// Polynomial factors have half the rows, and often only the triangle of a total degree.
    const FILLED_IF_EXACT: f64 = 0.5;
    let Some(solver) = solver(field, &seeds, rt)? else { return Ok(None) };
    let [m, n] = seeds.each_ref().map(|seed| seed.len() - 1);
    let precision = product.len();
    let mut values = Values::new(field, [m, n], precision, if exact { FILLED_IF_EXACT } else { 1.0 }, rt)?;
    let mut factors = seeds.map(|seed| list![seed]);
    let mut degrees = [0, 0];
    for (k, mut error) in product.into_iter().enumerate().skip(1) {
        rt.report("lifting", k, precision);
        let sum = match &values {
            Some(values) => values.sum(field, k, rt)?,
            None => plain_sum(field, &factors, m + n + 1, rt)?,
        };
        error.resize(m + n + 1, F::Elem::default());
        error.iter_mut().zip(&sum).for_each(|(error, sum)| *error = field.sub(error, sum));
        let top = leading.get(k).cloned().unwrap_or_default();
        if !top.is_zero() {
            field.add_scaled(&mut error[m..], &factors[1][0], &field.neg(&top));
            field.add_scaled(&mut error[n..], &factors[0][0], &field.neg(&top));
        }
        trim(&mut error);
        let mut entries = solver.chunks(m + n).map(|row| field.dot(&error, row));
        for (side, degree) in [m, n].into_iter().enumerate() {
            let mut row = rt.gather(error.len() * upoly::step_work(field), entries.by_ref().take(degree))?;
            row.push(top.clone());
            trim(&mut row);
            degrees[side] = if row.is_empty() { degrees[side] } else { k };
            factors[side].push(row);
        }
        if exact && degrees[0] + degrees[1] >= precision {
            return Ok(None);
        }
        if let Some(values) = &mut values {
            values.record(field, k, [&factors[0][k], &factors[1][k]], rt)?;
        }
    }
    if exact {
        factors.iter_mut().zip(degrees).for_each(|(rows, degree)| rows.truncate(degree + 1));
    }
    Ok(Some(factors))
}
