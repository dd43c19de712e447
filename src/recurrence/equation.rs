//! Scalar equations and first-order systems, in one form.

use super::matrix::{Matrix, eliminate};
use super::{Fraction, Poly, Shift, gcd, over};
use crate::monomial::Layout;
use crate::ring::{Integer, Integers};
use crate::runtime::{Error, Result, Runtime, sort_compactly_by};

/// The sum of `matrix * σ^steps(y)` over the terms is `right`. A scalar is a vector of one entry.
pub struct Equation {
    pub shift: Shift,
    /// The steps and the matrix of each term. The steps ascend from 0.
    pub terms: Vec<(Integer, Matrix)>,
    pub right: Vec<Poly>,
    /// σ^order(V) and W, in the paper's notation.
    pub ends: [Poly; 2],
}

impl Equation {
    /// The equation with these coefficients, whose steps are distinct and of any sign. A zero coefficient
    /// does not count.
    pub fn scalar(
        shift: Shift,
        mut terms: Vec<(Integer, Fraction)>,
        right: &Fraction,
        rt: &Runtime,
    ) -> Result<Self> {
        terms.retain(|term| !term.1.is_zero());
        sort_compactly_by(&mut terms, |a, b| a.0.cmp(&b.0));
        let Some((first, _)) = terms.first() else {
            return Err(Error::invalid("the unknown function does not occur: all its coefficients are zero"));
        };
        let cleared = Fraction::cleared(terms.iter().map(|term| &term.1).chain([right]), rt)?.1;
        let degree = cleared
            .iter()
            .try_fold(Integer::ZERO, |most, poly| shift.degree(poly, rt).map(|degree| most.max(degree)))?;
        let mut polys =
            cleared.iter().map(|poly| shift.apply(poly, &-first, &degree, rt)).collect::<Result<Vec<_>>>()?;
        let right = polys.split_off(terms.len());
        let ends = [polys[polys.len() - 1].copy(rt)?, polys[0].copy(rt)?];
        Ok(Self {
            shift,
            terms: terms.iter().zip(polys).map(|(term, poly)| (&term.0 - first, vec![vec![poly]])).collect(),
            right,
            ends,
        })
    }

    /// The system σ(Y) = A Y + G. A further component 1 makes it homogeneous, and V and W come from the
    /// denominators of its matrix and of the inverse.
    pub fn system(shift: Shift, a: &[Vec<Fraction>], g: &[Fraction], rt: &Runtime) -> Result<Self> {
        let size = a.len();
        if let Some(row) = a.iter().find(|row| row.len() != size).map(Vec::len).or((size == 0).then_some(0)) {
            return Err(Error::invalid(format!(
                "the matrix must be square and not empty, but has {size} rows and a row of {row}"
            )));
        }
        if g.len() != size {
            return Err(Error::invalid(format!(
                "the matrix has {size} rows, but the vector has {} entries",
                g.len()
            )));
        }
        rt.afford(size * size * 8 * size_of::<Poly>())?;
        let layout = g[0].numerator.layout();
        let mut rows = Matrix::new();
        let mut terms = [Matrix::new(), Matrix::new()];
        let mut right = Vec::new();
        for (index, (row, g)) in a.iter().zip(g).enumerate() {
            let (denominator, mut row) = Fraction::cleared(row.iter().chain([g]), rt)?;
            let diagonal = || {
                (0..size)
                    .map(|column| if column == index { denominator.copy(rt) } else { Ok(Poly::zero(layout)) })
            };
            terms[0].push(
                row[..size]
                    .iter()
                    .map(|entry| entry.copy(rt)?.negated(&Integers, rt))
                    .collect::<Result<_>>()?,
            );
            terms[1].push(diagonal().collect::<Result<_>>()?);
            right.push(row[size].copy(rt)?);
            row.extend(diagonal().collect::<Result<Vec<_>>>()?);
            rows.push(row);
        }
        if eliminate(&mut rows, rt)? < size {
            return Err(Error::invalid("the matrix is singular"));
        }
        let determinant = &rows[0][0];
        let common = rows
            .iter()
            .flat_map(|row| &row[size..])
            .try_fold(determinant.copy(rt)?, |common, entry| gcd(&common, entry, rt))?;
        let ends = [Fraction::cleared(a.iter().flatten().chain(g), rt)?.0, over(determinant, &common, rt)?];
        Ok(Self { shift, terms: [Integer::ZERO, Integer::ONE].into_iter().zip(terms).collect(), right, ends })
    }

    pub fn order(&self) -> &Integer {
        &self.terms[self.terms.len() - 1].0
    }

    pub fn size(&self) -> usize {
        self.right.len()
    }

    pub fn layout(&self) -> Layout {
        self.ends[0].layout()
    }

    /// The left side at `y`.
    pub fn apply(&self, y: &[Fraction], rt: &Runtime) -> Result<Vec<Fraction>> {
        let mut sums: Vec<Vec<_>> = y.iter().map(|_| Vec::new()).collect();
        for (steps, matrix) in &self.terms {
            let moved = y
                .iter()
                .map(|entry| self.shift.apply_to_fraction(entry, steps, rt))
                .collect::<Result<Vec<_>>>()?;
            for (sum, row) in sums.iter_mut().zip(matrix) {
                for (coefficient, entry) in row.iter().zip(&moved) {
                    sum.push(Fraction::whole(coefficient.copy(rt)?, rt)?.mul(entry, rt)?);
                }
            }
        }
        sums.iter().map(|terms| Fraction::sum(terms, rt)).collect()
    }
}
