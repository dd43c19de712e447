//! Brown's dense GCD over a finite field: evaluate the last variable, recur, and interpolate.

use std::cmp::Ordering;

use super::shape::Shape;
use crate::evaluate::{BoxTerms, DensePair, IndexedRows, flatten, unflatten};
use crate::interpolate::Interpolant;
use crate::modular::{ImageTask, NoFinding, Outcome};
use crate::ring::Element;
use crate::runtime::{Buffer, Error, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// Computes the monic GCD times a third input, which is a constant.
pub struct Brown<'a> {
    shape: &'a Shape<'a>,
    pair: DensePair,
    /// Whether interpolation may stop when a new point changes nothing.
    hasty: bool,
}

impl ImageTask for Brown<'_> {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        if coefficients.iter().any(|input| input[0].is_zero()) {
            return Ok(Outcome::Unlucky);
        }
        let [a, b] = self.pair.top(coefficients, rt)?;
        let Some(image) = self.gcd(field, self.shape.variables() - 1, [&a, &b], rt)? else {
            return Ok(Outcome::Unlucky);
        };
        let monic = unflatten(&image, &self.shape.bounds, self.shape.supports[0].layout, rt)?;
        monic.scaled(field, &coefficients[2][0], rt).map(Outcome::Poly)
    }
}

impl<'a> Brown<'a> {
    pub fn new(shape: &'a Shape<'a>, hasty: bool, rt: &Runtime) -> Result<Self> {
        if shape.bounds.iter().try_fold(1u64, |cells, &bound| cells.checked_mul(bound as u64 + 1)).is_none() {
            return Err(Error::too_large("Brown's GCD would need more than 2^64 points"));
        }
        Ok(Self { shape, pair: DensePair::new(&shape.supports, rt)?, hasty })
    }

    /// The GCD in the variables up to `variable`. Nothing if it is past the bounds, which shows
    /// that an outer point was unlucky, or if the points run out.
    fn gcd<F: DenseField>(
        &self,
        field: &F,
        variable: usize,
        values: [&[F::Elem]; 2],
        rt: &Runtime,
    ) -> Result<Option<BoxTerms<F::Elem>>> {
        /// After this many points in a row without an image, an outer point is to blame.
        const MAX_MISSES: usize = 16;
        let bound = self.shape.bounds[variable];
        if variable == 0 {
            return flatten(list![(0, upoly::gcd(field, values[0], values[1], rt)?)], bound, rt);
        }
        let rows = |side: usize| self.pair.rows(variable, values, side);
        let leading = [0, 1].map(|side| rows(side).next().unwrap_or_default());
        let content = upoly::gcd_of(field, rows(0).chain(rows(1)), rt)?;
        // A multiple of the leading row of the primitive GCD, imposed on every image.
        let scale = upoly::div_rem(field, &mut upoly::gcd(field, leading[0], leading[1], rt)?, &content, rt)?;
        let longest = self.pair.longest_rows(variable);
        let needed = (bound + 1 + scale.len()).saturating_sub(content.len()).min(longest[0].min(longest[1]));

        let mut interpolant = Interpolant::new(field);
        let mut misses = 0;
        let first = rt.random(0..field.size());
        for index in (first..field.size()).chain(0..first) {
            if misses == MAX_MISSES {
                break;
            }
            if variable + 1 == self.shape.bounds.len() {
                rt.report("interpolating the GCD", interpolant.points(), needed);
            }
            let point = field.nth(index);
            let powers = upoly::powers(field, &point, longest[0].max(longest[1]) + 1, rt)?;
            misses += 1;
            let Some([a, b]) = self.pair.descend(field, variable, values, &powers, rt)? else { continue };
            let Some(image) = self.gcd(field, variable - 1, [&a, &b], rt)? else { continue };
            // An unlucky point gives too large a GCD, never too small a one.
            match interpolant.rows.first().map(|row| image[0].0.cmp(&row.0)) {
                Some(Ordering::Greater) => continue,
                Some(Ordering::Less) => interpolant = Interpolant::new(field),
                _ => {}
            }
            misses = 0;
            let changed = interpolant.add(field, &image, &field.dot(&scale, &powers), &powers, rt)?;
            if interpolant.points() >= needed || image[0].0 == 0 || self.hasty && !changed {
                return flatten(with_content(field, interpolant.rows, &content, rt)?, bound, rt);
            }
        }
        Ok(None)
    }
}

/// Returns the monic polynomial with the primitive part of `rows` and this content.
fn with_content<F: DenseField>(
    field: &F,
    mut rows: IndexedRows<F::Elem>,
    content: &[F::Elem],
    rt: &Runtime,
) -> Result<IndexedRows<F::Elem>> {
    let mut surplus = upoly::gcd_of(field, rows.iter().map(|row| &row.1[..]), rt)?;
    field.scale(&mut surplus, &rows[0].1[rows[0].1.len() - 1]);
    if surplus.len() > 1 || content.len() > 1 || !field.is_one(&surplus[0]) {
        for (_, row) in &mut rows {
            *row = upoly::mul(field, &upoly::div_rem(field, row, &surplus, rt)?, content, rt)?;
        }
    }
    Ok(rows)
}
