//! Division: a bit at a time, by Barrett's reciprocal, or by the few terms of a sparse modulus.

use super::{add_assign, add_shifted, cost, exponents, length, mul, shifted_down, square};
use crate::runtime::{List, Result, Runtime, ToList, list};
use crate::upoly::{trim, trimmed};

/// A shifted sum takes this many nanoseconds for each word.
const SUM_WORD_COST: f64 = 0.3;
/// It takes this many to start.
const SUM_START_COST: f64 = 10.0;

/// Reduces `a` modulo a nonzero `b` of a few words.
pub fn reduce(a: &mut List<u64>, b: &[u64]) {
    let (b, needed) = (trimmed(b), length(b));
    trim(a);
    while let Some(shift) = length(a).checked_sub(needed) {
        add_shifted(a, b, shift);
        trim(a);
    }
}

/// Replaces `a` by its remainder modulo a nonzero `b`, and returns the quotient.
pub fn div_rem(a: &mut List<u64>, b: &[u64], rt: &Runtime) -> Result<List<u64>> {
    let precision = length(a).saturating_sub(length(b));
    divide(a, b, &reciprocal(b, precision, rt)?, rt)
}

/// Returns the quotient of x^(deg b + precision) by `b`. Newton's step takes g to b g^2.
fn reciprocal(b: &[u64], precision: usize, rt: &Runtime) -> Result<List<u64>> {
    if precision == 0 {
        return Ok(list![1]);
    }
    let known = precision / 2;
    let degree = length(b) - 1;
    let top = shifted_down(b, degree.saturating_sub(precision));
    let kept = degree.min(precision);
    let mut product = mul(&top, &square(&reciprocal(b, known, rt)?, rt)?, rt)?;
    // A whole word to shift out keeps the shift positive.
    product.insert(0, 0);
    Ok(shifted_down(&product, 64 + kept + 2 * known - precision))
}

/// Divides as [`div_rem`] does, with a reciprocal that is as long as the quotient or longer.
fn divide(a: &mut List<u64>, b: &[u64], reciprocal: &[u64], rt: &Runtime) -> Result<List<u64>> {
    let high = shifted_down(a, length(b) - 1);
    let quotient = shifted_down(&mul(&high, reciprocal, rt)?, length(reciprocal) - 1);
    a.truncate(b.len());
    let product = mul(&quotient[..quotient.len().min(b.len())], b, rt)?;
    add_assign(a, &product[..b.len()], 0);
    Ok(quotient)
}

/// A polynomial of positive degree, prepared for many reductions.
#[derive(Clone)]
pub struct BinaryModulus {
    poly: List<u64>,
    form: Form,
}

#[derive(Clone)]
enum Form {
    /// The exponents below the degree, and the whole words between the greatest and the degree.
    Sparse(List<usize>, usize),
    /// The reciprocal.
    Dense(List<u64>),
}

impl BinaryModulus {
    pub fn new(poly: &[u64], rt: &Runtime) -> Result<Self> {
        let (poly, degree) = (trimmed(poly).to_list(), length(poly) - 1);
        let form = if sparse_cost(&poly) < dense_cost(&poly) {
            Form::Sparse(exponents(&poly).filter(|&e| e < degree).collect(), gap(&poly))
        } else {
            Form::Dense(reciprocal(&poly, degree, rt)?)
        };
        Ok(Self { poly, form })
    }

    pub fn poly(&self) -> &[u64] {
        &self.poly
    }

    /// Returns the nanoseconds of a square and of a product modulo `poly`.
    pub fn costs(poly: &[u64]) -> [f64; 2] {
        let words = poly.len() as f64;
        let reduction = sparse_cost(poly).min(dense_cost(poly));
        [30.0 + 0.6 * words + reduction, cost(2.0 * words) + reduction]
    }

    pub fn reduce(&self, mut a: List<u64>, rt: &Runtime) -> Result<List<u64>> {
        let degree = length(&self.poly) - 1;
        match &self.form {
            Form::Dense(_) if length(&a) <= degree => {}
            Form::Dense(reciprocal) if length(&a) <= 2 * degree + 1 => {
                divide(&mut a, &self.poly, reciprocal, rt)?;
            }
            Form::Dense(_) => drop(div_rem(&mut a, &self.poly, rt)?),
            Form::Sparse(tail, gap) => {
                let words = self.poly.len();
                while a.len() > words {
                    let start = a.len().saturating_sub(*gap).max(words);
                    let (low, high) = a.split_at_mut(start);
                    rt.tick(tail.len() * (1 + high.len() / 4))?;
                    tail.iter().for_each(|e| add_shifted(low, high, 64 * start - degree + e));
                    a.truncate(start);
                }
                if let Some(top) = a.get_mut(words - 1) {
                    let high = *top >> (degree % 64);
                    *top ^= high << (degree % 64);
                    tail.iter().for_each(|&e| add_shifted(&mut a, &[high], e));
                }
            }
        }
        trim(&mut a);
        Ok(a)
    }

    pub fn mul(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
        self.reduce(mul(a, b, rt)?, rt)
    }

    /// `a^(2^times)`.
    pub fn square(&self, a: List<u64>, times: usize, rt: &Runtime) -> Result<List<u64>> {
        (0..times).try_fold(a, |a, _| self.reduce(square(&a, rt)?, rt))
    }
}

/// Returns the whole words between the two greatest exponents.
fn gap(poly: &[u64]) -> usize {
    let degree = length(poly) - 1;
    let mut tail = poly.to_list();
    tail[degree / 64] ^= 1 << (degree % 64);
    (degree - length(&tail).saturating_sub(1)) / 64
}

fn sparse_cost(poly: &[u64]) -> f64 {
    let terms = poly.iter().map(|word| f64::from(word.count_ones())).sum::<f64>();
    terms * poly.len() as f64 * (SUM_WORD_COST + SUM_START_COST / gap(poly) as f64)
}

fn dense_cost(poly: &[u64]) -> f64 {
    2.0 * cost(2.0 * poly.len() as f64)
}
