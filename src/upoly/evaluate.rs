//! Values at one point and at many.

use super::{DenseField, in_runs, mul, rem, step_work};
use crate::ring::{Element, Field};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};

/// Up to this many points are served by Horner's rule.
const LEAF_POINTS: usize = 32;

/// `1, point, ..., point^(count - 1)`. Its dot product with a polynomial is the value at `point`.
pub fn powers<F: Field>(field: &F, point: &F::Elem, count: usize, rt: &Runtime) -> Result<Buffer<F::Elem>> {
    let mut powers = Buffer::filled(F::Elem::default(), count.max(2), rt)?;
    (powers[0], powers[1]) = (field.one(), point.clone());
    // From the halves of the exponent, so that the products do not wait for each other.
    in_runs(field, count, rt, |run| {
        (run.start.max(2)..run.end).for_each(|k| powers[k] = field.mul(&powers[k / 2], &powers[k - k / 2]));
    })?;
    powers.truncate(count);
    Ok(powers)
}

/// Points with their product tree, for evaluation at all of them in quasi-linear time.
pub struct Points<E> {
    points: List<E>,
    /// From the leaves up, the polynomials that vanish on runs of the points.
    levels: List<List<List<E>>>,
}

impl<E: Element> Points<E> {
    pub fn new<F: DenseField<Elem = E>>(field: &F, points: List<E>, rt: &Runtime) -> Result<Self> {
        let vanishing = |run: &[E]| {
            run.iter().try_fold(list![field.one()], |product, point| {
                mul(field, &[field.neg(point), field.one()], &product, rt)
            })
        };
        let mut levels = list![points.chunks(LEAF_POINTS).map(vanishing).collect::<Result<List<_>>>()?];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            let parent =
                |pair: &[List<E>]| if let [a, b] = pair { mul(field, a, b, rt) } else { Ok(pair[0].clone()) };
            levels.push(level.chunks(2).map(parent).collect::<Result<_>>()?);
        }
        Ok(Self { points, levels })
    }

    /// Returns the monic polynomial whose roots are the points, of which there is at least one.
    pub fn vanishing(&self) -> &[E] {
        &self.levels[self.levels.len() - 1][0]
    }

    pub fn evaluate<F: DenseField<Elem = E>>(&self, field: &F, poly: &[E], rt: &Runtime) -> Result<List<E>> {
        let mut remainders = list![poly.to_list()];
        for level in self.levels.iter().rev() {
            let reduce = |(index, node): (usize, &List<E>)| {
                let mut remainder = remainders[index / 2].clone();
                rem(field, &mut remainder, node, rt).map(|()| remainder)
            };
            remainders = level.iter().enumerate().map(reduce).collect::<Result<_>>()?;
        }
        let mut values = list![E::default(); self.points.len()];
        for ((values, points), remainder) in
            values.chunks_mut(LEAF_POINTS).zip(self.points.chunks(LEAF_POINTS)).zip(&remainders)
        {
            rt.tick(points.len() * remainder.len() * step_work(field))?;
            for c in remainder.iter().rev() {
                values
                    .iter_mut()
                    .zip(points)
                    .for_each(|(value, point)| *value = field.add(&field.mul(value, point), c));
            }
        }
        Ok(values)
    }
}
