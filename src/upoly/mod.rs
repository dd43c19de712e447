//! Dense univariate polynomials over a field: coefficient vectors, constant term first, whose
//! last entry is not zero.

use crate::ring::{Element, Field};
use crate::runtime::{Result, Runtime};

pub fn trim<E: Element>(poly: &mut Vec<E>) {
    poly.truncate(trimmed(poly).len());
}

pub fn trimmed<E: Element>(poly: &[E]) -> &[E] {
    &poly[..poly.iter().rposition(|c| !c.is_zero()).map_or(0, |top| top + 1)]
}

pub fn make_monic<F: Field>(field: &F, poly: &mut [F::Elem]) {
    if let Some(inverse) = poly.last().filter(|c| !field.is_one(c)).map(|c| field.invert(c)) {
        field.scale(poly, &inverse);
    }
}

/// `1, point, ..., point^(count - 1)`. Its dot product with a polynomial is the value at `point`.
pub fn powers<F: Field>(field: &F, point: &F::Elem, count: usize) -> Vec<F::Elem> {
    std::iter::successors(Some(field.one()), |power| Some(field.mul(power, point))).take(count).collect()
}

pub fn mul<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem], rt: &Runtime) -> Result<Vec<F::Elem>> {
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut product = vec![F::Elem::default(); a.len() + b.len() - 1];
    for (shift, scale) in a.iter().enumerate() {
        rt.tick(b.len())?;
        field.add_scaled(&mut product[shift..], b, scale);
    }
    Ok(product)
}

/// Replaces `a` by its remainder modulo `b`, which is not zero, and returns the quotient.
pub fn div_rem<F: Field>(
    field: &F,
    a: &mut Vec<F::Elem>,
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<Vec<F::Elem>> {
    let degree = b.len() - 1;
    let inverse = field.invert(&b[degree]);
    for top in (degree..a.len()).rev() {
        rt.tick(1)?;
        if !a[top].is_zero() {
            rt.tick(degree)?;
            a[top] = field.mul(&a[top], &inverse);
            let scale = field.neg(&a[top]);
            field.add_scaled(&mut a[top - degree..top], b, &scale);
        }
    }
    let quotient = a.split_off(degree.min(a.len()));
    trim(a);
    Ok(quotient)
}

/// The monic GCD, or zero for two zeros. The inputs may have leading zeros.
pub fn gcd<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem], rt: &Runtime) -> Result<Vec<F::Elem>> {
    rt.afford(2 * (size_of_val(a) + size_of_val(b)))?;
    let (mut a, mut b) = (trimmed(a).to_vec(), trimmed(b).to_vec());
    while b.len() > 1 {
        div_rem(field, &mut a, &b, rt)?;
        std::mem::swap(&mut a, &mut b);
    }
    if !b.is_empty() {
        return Ok(vec![field.one()]);
    }
    make_monic(field, &mut a);
    Ok(a)
}

/// The monic GCD of many polynomials, which stops reading them once it is 1.
pub fn gcd_of<'a, F: Field<Elem: 'a>>(
    field: &F,
    polys: impl IntoIterator<Item = &'a [F::Elem]>,
    rt: &Runtime,
) -> Result<Vec<F::Elem>> {
    let mut common = Vec::new();
    for poly in polys {
        common = gcd(field, poly, &common, rt)?;
        if common.len() == 1 {
            break;
        }
    }
    Ok(common)
}
