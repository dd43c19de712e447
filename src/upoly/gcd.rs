//! Greatest common divisors: Euclid's algorithm, and the half-GCD for large degrees.

use super::{DenseField, add_assign, div_rem, in_runs, make_monic, mul, rem, sub_assign, trim, trimmed};
use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, ToList, list};

/// The half-GCD of a degree costs about this many products of that length.
const HALF_GCD_PRODUCTS: f64 = 60.0;
/// Up to this length the half-GCD takes Euclid's steps one by one.
const HALF_GCD_BASE: usize = 128;

/// Returns the monic GCD, or zero for two zeros. The inputs may have leading zeros.
pub fn gcd<F: DenseField>(field: &F, a: &[F::Elem], b: &[F::Elem], rt: &Runtime) -> Result<List<F::Elem>> {
    field.dense_gcd(trimmed(a), trimmed(b), rt)
}

pub fn gcd_generic<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let (mut a, mut b) =
        if a.len() >= b.len() { (a.to_list(), b.to_list()) } else { (b.to_list(), a.to_list()) };
    let halving_pays = |length: usize| {
        let length = length as f64;
        HALF_GCD_PRODUCTS * field.convolution_cost(length, [0, 0]) < length * length * field.cost()
    };
    let mut halving = b.len() > HALF_GCD_BASE && halving_pays(b.len());
    while b.len() > 1 {
        eliminate(field, &mut a, &b, rt)?;
        std::mem::swap(&mut a, &mut b);
        halving = halving && halving_pays(b.len());
        if halving {
            [a, b] = half_gcd(field, &a, &b, rt)?.apply(field, [&a, &b], rt)?;
        }
    }
    if !b.is_empty() {
        return Ok(list![field.one()]);
    }
    make_monic(field, &mut a, rt)?;
    Ok(a)
}

/// Replaces `a` by a scalar multiple of its remainder modulo `b`. The usual quotient is linear,
/// and then no inverse is needed.
#[inline]
fn eliminate<F: DenseField>(field: &F, a: &mut List<F::Elem>, b: &[F::Elem], rt: &Runtime) -> Result<()> {
    let n = b.len() - 1;
    if a.len() > n + 2 {
        return rem(field, a, b, rt);
    }
    a.resize(n + 2, F::Elem::default());
    // lc(b)^2 a + (u x + v) b has no terms of degree n and above.
    let u = field.neg(&field.mul(&a[n + 1], &b[n]));
    let v = field.sub(&field.mul(&a[n + 1], &b[n - 1]), &field.mul(&a[n], &b[n]));
    let scales = [field.mul(&b[n], &b[n]), u, v];
    a.truncate(n);
    a[0] = field.add(&field.mul(&scales[0], &a[0]), &field.mul(&scales[2], &b[0]));
    in_runs(field, n - 1, rt, |run| field.recombine(&mut a[1..][run.clone()], &b[run.start..], &scales))?;
    trim(a);
    Ok(())
}

/// Returns the monic GCD of many polynomials, which stops reading them once it is 1.
pub fn gcd_of<'a, F: DenseField<Elem: 'a>>(
    field: &F,
    polys: impl IntoIterator<Item = &'a [F::Elem]>,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let mut common = List::new();
    for poly in polys {
        common = gcd(field, poly, &common, rt)?;
        if common.len() == 1 {
            break;
        }
    }
    Ok(common)
}

/// The resultant of two trimmed polynomials that are not zero, by Euclid's algorithm.
pub fn resultant<F: DenseField>(field: &F, [a, b]: [&[F::Elem]; 2], rt: &Runtime) -> Result<F::Elem> {
    let mut a = a.to_list();
    let mut b = b.to_list();
    let mut value = field.one();
    while b.len() > 1 {
        let length = a.len();
        rem(field, &mut a, &b, rt)?;
        if a.is_empty() {
            return Ok(F::Elem::default());
        }
        value = field.mul(&value, &field.pow_word(&b[b.len() - 1], (length - a.len()) as u64));
        if length.is_multiple_of(2) && b.len().is_multiple_of(2) {
            value = field.neg(&value);
        }
        std::mem::swap(&mut a, &mut b);
    }
    Ok(field.mul(&value, &field.pow_word(&b[0], a.len() as u64 - 1)))
}

/// Returns the inverse of `a` modulo a longer `modulus`, if they are coprime.
pub fn inverse_mod<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    modulus: &[F::Elem],
    rt: &Runtime,
) -> Result<Option<List<F::Elem>>> {
    field.dense_inverse(trimmed(a), modulus, rt)
}

pub(super) fn inverse_generic<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    modulus: &[F::Elem],
    rt: &Runtime,
) -> Result<Option<List<F::Elem>>> {
    let mut remainders = [modulus.to_list(), a.to_list()];
    let mut cofactors = [List::new(), list![field.one()]];
    while remainders[1].len() > 1 {
        euclid_step(field, &mut remainders, [&mut cofactors], rt)?;
    }
    let [_, mut inverse] = cofactors;
    Ok(remainders[1].first().map(|unit| {
        field.scale(&mut inverse, &field.invert(unit));
        inverse
    }))
}

/// Returns the s and t of least degree with s b + t a = 1, if `a` and `b` are coprime and not constant.
pub fn bezout<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<Option<[List<F::Elem>; 2]>> {
    let mut rest = b.to_list();
    rem(field, &mut rest, a, rt)?;
    let Some(s) = inverse_mod(field, &rest, a, rt)? else { return Ok(None) };
    rest = list![field.one()];
    sub_assign(field, &mut rest, &mul(field, &s, b, rt)?);
    Ok(Some([s, div_rem(field, &mut rest, a, rt)?]))
}

/// Turns (r0, r1) into (r1, r0 - q r1) for the quotient q, and each of the `followers` likewise.
pub fn euclid_step<F: DenseField, const N: usize>(
    field: &F,
    remainders: &mut [List<F::Elem>; 2],
    followers: [&mut [List<F::Elem>; 2]; N],
    rt: &Runtime,
) -> Result<()> {
    let [high, low] = remainders;
    let quotient = div_rem(field, high, low, rt)?;
    remainders.swap(0, 1);
    for [high, low] in followers {
        // The usual quotient is linear.
        if quotient.len() <= 2 {
            high.resize(high.len().max(low.len() + 1), F::Elem::default());
            for (shift, scale) in quotient.iter().map(|c| field.neg(c)).enumerate() {
                in_runs(field, low.len(), rt, |run| {
                    field.add_scaled(&mut high[shift + run.start..], &low[run], &scale)
                })?;
            }
            trim(high);
        } else {
            sub_assign(field, high, &mul(field, &quotient, low, rt)?);
        }
        std::mem::swap(high, low);
    }
    Ok(())
}

/// A product of Euclid's steps, by columns.
pub struct Matrix<E>([[List<E>; 2]; 2]);

impl<E: Element> Matrix<E> {
    pub fn apply<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        [a, b]: [&[E]; 2],
        rt: &Runtime,
    ) -> Result<[List<E>; 2]> {
        let row = |index: usize| -> Result<_> {
            let mut sum = mul(field, &self.0[0][index], a, rt)?;
            add_assign(field, &mut sum, &mul(field, &self.0[1][index], b, rt)?);
            Ok(sum)
        };
        Ok([row(0)?, row(1)?])
    }
}

/// Returns the steps that take a longer `a` and a shorter `b` to the first remainder of degree below
/// deg(a) / 2, as in Thull and Yap. The steps depend on the upper halves alone.
pub fn half_gcd<F: DenseField>(
    field: &F,
    a: &[F::Elem],
    b: &[F::Elem],
    rt: &Runtime,
) -> Result<Matrix<F::Elem>> {
    let half = a.len() / 2;
    let mut steps = Matrix([[list![field.one()], List::new()], [List::new(), list![field.one()]]]);
    if b.len() <= half {
        return Ok(steps);
    }
    if a.len() <= HALF_GCD_BASE {
        let mut remainders = [a.to_list(), b.to_list()];
        while remainders[1].len() > half {
            euclid_step(field, &mut remainders, steps.0.each_mut(), rt)?;
        }
        return Ok(steps);
    }
    steps = half_gcd(field, &a[half..], &b[half..], rt)?;
    let mut remainders = steps.apply(field, [a, b], rt)?;
    if remainders[1].len() > half {
        euclid_step(field, &mut remainders, steps.0.each_mut(), rt)?;
    }
    let [a, b] = remainders;
    if b.len() > half {
        let cut = 2 * half + 1 - a.len();
        let later = half_gcd(field, &a[cut..], &b[cut..], rt)?;
        for column in &mut steps.0 {
            *column = later.apply(field, [&column[0], &column[1]], rt)?;
        }
    }
    Ok(steps)
}
