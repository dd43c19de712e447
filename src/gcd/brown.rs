//! Brown's dense GCD over a finite field: evaluate the last variable, recur, and interpolate.

use super::bounds::Pair;
use super::tower::{Storey, storeys};
use crate::mpoly::Poly;
use crate::ring::{Element, FiniteField, Integer};
use crate::runtime::{Buffer, Error, Result, Runtime};
use crate::upoly;

/// Terms, descending. A monomial is an index into the box that the degree bounds span.
type Image<E> = Buffer<(u64, E)>;
/// A polynomial that is dense in its last variable: rows by the index of the others, descending.
type Rows<E> = Vec<(u64, Vec<E>)>;

pub struct Brown<'a, E> {
    pair: &'a Pair<'a, E>,
    towers: [Vec<Storey>; 2],
    /// Whether interpolation may stop when a new point changes nothing.
    hasty: bool,
}

impl<'a, E: Element> Brown<'a, E> {
    pub fn new(pair: &'a Pair<'a, E>, hasty: bool, rt: &Runtime) -> Result<Self> {
        if pair.bounds.iter().try_fold(1u64, |cells, &bound| cells.checked_mul(bound as u64 + 1)).is_none() {
            return Err(Error::too_large("Brown's GCD would need more than 2^64 points"));
        }
        Ok(Self { pair, towers: [storeys(pair.polys[0], rt)?, storeys(pair.polys[1], rt)?], hasty })
    }

    /// Very likely the monic GCD of the images in `field`, where neither leading coefficient may
    /// vanish. Nothing if the field has too few good points.
    pub fn candidate<F: FiniteField>(
        &self,
        field: &F,
        reduce: impl Fn(&E) -> F::Elem,
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>> {
        let last = self.pair.bounds.len() - 1;
        let values = |side: usize| {
            self.towers[side][last].fill(self.pair.polys[side].coefficients().iter().map(&reduce), rt)
        };
        let Some(image) = self.gcd(field, last, [&values(0)?, &values(1)?], rt)? else {
            return Ok(None);
        };
        let mut poly = Poly::with_capacity(self.pair.polys[0].layout(), image.len(), rt)?;
        let mut exponents = vec![Integer::ZERO; last + 1];
        for (index, coefficient) in image.iter() {
            let mut index = *index;
            for (exponent, &bound) in exponents.iter_mut().zip(&self.pair.bounds).rev() {
                (*exponent, index) = ((index % (bound as u64 + 1)).into(), index / (bound as u64 + 1));
            }
            poly.push_exponents(&exponents, coefficient.clone(), rt)?;
        }
        Ok(Some(poly))
    }

    /// The GCD in the variables up to `variable`. Nothing if it is past the bounds, which shows
    /// that an outer point was unlucky, or if the points run out.
    fn gcd<F: FiniteField>(
        &self,
        field: &F,
        variable: usize,
        values: [&[F::Elem]; 2],
        rt: &Runtime,
    ) -> Result<Option<Image<F::Elem>>> {
        /// After this many points in a row without an image, an outer point is to blame.
        const MAX_MISSES: usize = 16;
        let bound = self.pair.bounds[variable];
        if variable == 0 {
            return flatten(vec![(0, upoly::gcd(field, values[0], values[1], rt)?)], bound, rt);
        }
        let storeys = [0, 1].map(|side| &self.towers[side][variable]);
        let rows = |side: usize| storeys[side].rows(values[side]);
        let leading = [0, 1].map(|side| rows(side).next().unwrap_or_default());
        let content = upoly::gcd_of(field, rows(0).chain(rows(1)), rt)?;
        // A multiple of the leading row of the primitive GCD, imposed on every image.
        let scale = upoly::div_rem(field, &mut upoly::gcd(field, leading[0], leading[1], rt)?, &content, rt)?;
        let longest = storeys.map(|storey| storey.longest_row);
        let needed = (bound + 1 + scale.len()).saturating_sub(content.len()).min(longest[0].min(longest[1]));

        let (mut interpolant, mut misses) = (Interpolant::new(field), 0);
        let first = rt.random(0..field.size());
        for index in (first..field.size()).chain(0..first) {
            if misses == MAX_MISSES {
                break;
            }
            if variable + 1 == self.pair.bounds.len() {
                rt.report("interpolating the GCD", interpolant.points(), needed);
            }
            let point = field.nth(index);
            let powers = upoly::powers(field, &point, longest[0].max(longest[1]) + 1);
            misses += 1;
            if leading.iter().any(|row| field.dot(row, &powers).is_zero()) {
                continue;
            }
            rt.tick(values[0].len() + values[1].len())?;
            let evaluate = |side: usize| {
                self.towers[side][variable - 1].fill(rows(side).map(|row| field.dot(row, &powers)), rt)
            };
            let Some(image) = self.gcd(field, variable - 1, [&evaluate(0)?, &evaluate(1)?], rt)? else {
                continue;
            };
            // An unlucky point gives too large a GCD, never too small a one.
            match interpolant.rows.first().map(|row| image[0].0.cmp(&row.0)) {
                Some(std::cmp::Ordering::Greater) => continue,
                Some(std::cmp::Ordering::Less) => interpolant = Interpolant::new(field),
                _ => {}
            }
            misses = 0;
            let changed = interpolant.add(field, &image, &field.dot(&scale, &powers), &powers, rt)?;
            if interpolant.points() >= needed || image[0].0 == 0 || self.hasty && !changed {
                return flatten(interpolant.with_content(field, &content, rt)?, bound, rt);
            }
        }
        Ok(None)
    }
}

/// Newton's interpolation of all rows at once.
struct Interpolant<E> {
    rows: Rows<E>,
    /// The monic polynomial whose roots are the points so far.
    modulus: Vec<E>,
}

impl<E: Element> Interpolant<E> {
    fn new<F: FiniteField<Elem = E>>(field: &F) -> Self {
        Self { rows: Vec::new(), modulus: vec![field.one()] }
    }

    fn points(&self) -> usize {
        self.modulus.len() - 1
    }

    /// Takes the value `scale * image` at the point with these powers. Returns whether that was new.
    fn add<F: FiniteField<Elem = E>>(
        &mut self,
        field: &F,
        image: &[(u64, E)],
        scale: &E,
        powers: &[E],
        rt: &Runtime,
    ) -> Result<bool> {
        let known = self.rows.len();
        for (index, _) in image {
            if self.rows[..known].binary_search_by(|row| index.cmp(&row.0)).is_err() {
                self.rows.push((*index, Vec::new()));
            }
        }
        if self.rows.len() > known {
            self.rows.sort_by_key(|row| std::cmp::Reverse(row.0));
        }
        rt.afford(2 * self.rows.len() * (size_of_val(&self.modulus[..]) + size_of::<(u64, Vec<E>)>()))?;
        let weight = field.invert(&field.dot(&self.modulus, powers));
        let (mut image, mut changed) = (image.iter().peekable(), false);
        for (index, row) in &mut self.rows {
            rt.tick(2 * self.modulus.len())?;
            let value = image.next_if(|term| term.0 == *index).map(|term| field.mul(&term.1, scale));
            let error = field.sub(&value.unwrap_or_default(), &field.dot(row, powers));
            if !error.is_zero() {
                row.resize(self.modulus.len(), E::default());
                field.add_scaled(row, &self.modulus, &field.mul(&error, &weight));
                changed = true;
            }
        }
        self.modulus = upoly::mul(field, &[field.neg(&powers[1]), field.one()], &self.modulus, rt)?;
        Ok(changed)
    }

    /// The monic polynomial with the same primitive part and this content.
    fn with_content<F: FiniteField<Elem = E>>(
        mut self,
        field: &F,
        content: &[E],
        rt: &Runtime,
    ) -> Result<Rows<E>> {
        let mut surplus = upoly::gcd_of(field, self.rows.iter().map(|row| &row.1[..]), rt)?;
        field.scale(&mut surplus, &self.rows[0].1[self.rows[0].1.len() - 1]);
        if surplus.len() > 1 || content.len() > 1 || !field.is_one(&surplus[0]) {
            for (_, row) in &mut self.rows {
                *row = upoly::mul(field, &upoly::div_rem(field, row, &surplus, rt)?, content, rt)?;
            }
        }
        Ok(self.rows)
    }
}

/// The terms of `rows`, unless one is past the bound in the last variable.
fn flatten<E: Element>(rows: Rows<E>, bound: usize, rt: &Runtime) -> Result<Option<Image<E>>> {
    if rows.iter().any(|row| row.1.len() > bound + 1) {
        return Ok(None);
    }
    let mut image = Buffer::with_capacity(rows.iter().map(|row| row.1.len()).sum(), rt)?;
    for (index, row) in rows {
        rt.tick(row.len())?;
        for (power, coefficient) in row.into_iter().enumerate().rev().filter(|term| !term.1.is_zero()) {
            image.push((index * (bound as u64 + 1) + power as u64, coefficient), rt)?;
        }
    }
    Ok(Some(image))
}
