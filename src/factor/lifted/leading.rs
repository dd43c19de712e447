//! Dense lifting needs the leading coefficients first (section 8.4 of Schultz's notes). What is not
//! known of them is given to every factor, and taken out again as content.

use crate::factor::squarefree;
use crate::gcd::primitive_in;
use crate::hensel::{Seed, lift_densely, moved};
use crate::mpoly::{Poly, PolyOver, divide, mul, pow};
use crate::runtime::{List, Request, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// A polynomial without content in `main`, and the factors of its image at a point of the others.
#[derive(Clone, Copy)]
pub struct Problem<'a, F: DenseField> {
    pub field: &'a F,
    pub poly: &'a PolyOver<F>,
    pub main: usize,
    pub point: &'a [F::Elem],
    pub images: &'a [List<F::Elem>],
}

type Factors<F> = Option<List<PolyOver<F>>>;

impl<F: DenseField> Problem<'_, F> {
    /// Returns the factors with exactly these images. Unless divisors of their leading coefficients are
    /// `known`, Kaltofen's method finds some.
    pub fn all_but_last(&self, known: Factors<F>, rt: &Runtime) -> Result<Factors<F>> {
        let Some(known) = known.map_or_else(|| self.kaltofen(rt), |known| Ok(Some(known)))? else {
            return Ok(None);
        };
        let Some(mut factors) = self.lift(&known, rt)? else { return Ok(None) };
        factors.pop();
        let scale = |(factor, image): (PolyOver<F>, &List<F::Elem>)| {
            let scale = self
                .field
                .divide_exactly(&image[image.len() - 1], self.keeping(&factor, &[self.main], rt)?.leading());
            factor.scaled(self.field, &scale, rt)
        };
        factors.into_iter().zip(self.images).map(scale).collect::<Result<_>>().map(Some)
    }

    /// Gives all other variables their coordinates.
    fn keeping(&self, poly: &PolyOver<F>, kept: &[usize], rt: &Runtime) -> Result<PolyOver<F>> {
        let values: List<_> =
            self.point.iter().cloned().enumerate().filter(|value| !kept.contains(&value.0)).collect();
        poly.evaluate(self.field, &values, rt)
    }

    fn leading(&self, poly: &PolyOver<F>, rt: &Runtime) -> Result<PolyOver<F>> {
        poly.coefficient_of(self.main, &poly.degrees(rt)?[self.main], rt)
    }

    fn ones(&self, rt: &Runtime) -> Result<List<PolyOver<F>>> {
        self.images.iter().map(|_| Poly::one(self.field, self.poly.layout(), rt)).collect()
    }

    /// Returns the leading coefficient over the `known` divisors.
    fn unknown(&self, known: &[PolyOver<F>], rt: &Runtime) -> Result<Option<PolyOver<F>>> {
        let product = known
            .iter()
            .try_fold(Poly::one(self.field, self.poly.layout(), rt)?, |a, b| mul(self.field, &a, b, rt))?;
        divide(self.field, &self.leading(self.poly, rt)?, &product, rt)
    }

    fn lift(&self, known: &[PolyOver<F>], rt: &Runtime) -> Result<Factors<F>> {
        let Self { field, main, point, .. } = *self;
        let Some(unknown) = self.unknown(known, rt)? else { return Ok(None) };
        let extra = pow(field, &unknown, &(known.len() - 1).into(), rt)?;
        let product = moved(field, mul(field, self.poly, &extra, rt)?, main, point, true, rt)?;
        let leadings =
            known.iter().map(|known| moved(field, mul(field, known, &unknown, rt)?, main, point, true, rt));
        let leadings = leadings.collect::<Result<List<_>>>()?;
        let seeds =
            self.images.iter().zip(&leadings).map(|(image, leading)| Seed { image: image.clone(), leading });
        let restore =
            |factor| primitive_in(field, moved(field, factor, main, point, false, rt)?, &[main], rt);
        lift_densely(field, &product, main, seeds.collect(), rt)?
            .map(|factors| factors.into_iter().map(restore).collect())
            .transpose()
    }

    /// Section 8.4.2. The factors in `main` and one more variable show the leading coefficients in
    /// that one. A coprime basis of those is lifted against the square-free part of the whole.
    fn kaltofen(&self, rt: &Runtime) -> Result<Factors<F>> {
        let field = self.field;
        let mut known = self.ones(rt)?;
        for variable in (0..self.point.len()).filter(|&variable| variable != self.main) {
            let Some(unknown) = self.unknown(&known, rt)? else { return Ok(None) };
            if unknown.degrees(rt)?[variable].is_zero() {
                continue;
            }
            let plane = self.keeping(self.poly, &[self.main, variable], rt)?;
            let Some(factors) = Problem { poly: &plane, ..*self }.lift(&self.ones(rt)?, rt)? else {
                return Ok(None);
            };
            let line = |poly: &PolyOver<F>| self.keeping(poly, &[variable], rt)?.to_dense(variable, rt);
            let rest = |(factor, known): (&PolyOver<F>, _)| {
                field.dense_quotient(&line(&self.leading(factor, rt)?)?, &line(known)?, rt)
            };
            let Some(rests) = factors.iter().zip(&known).map(rest).collect::<Result<Option<List<_>>>>()?
            else {
                return Ok(None);
            };

            let mut parts =
                squarefree(field, &primitive_in(field, unknown, &[variable], rt)?, Request::AUTO, rt)?
                    .into_iter();
            let radical = parts.try_fold(Poly::one(field, self.poly.layout(), rt)?, |product, part| {
                mul(field, &product, &part.0, rt)
            })?;
            let image = line(&radical)?;
            let is_faithful = radical.degrees(rt)?[variable] == (image.len().max(1) - 1).into()
                && upoly::gcd(field, &image, &upoly::derivative(field, &image), rt)?.len() == 1;
            if !is_faithful {
                continue;
            }
            let (basis, exponents): (List<_>, List<_>) =
                coprime_basis(field, image, rests, rt)?.into_iter().unzip();
            let problem = Problem { poly: &radical, main: variable, images: &basis, ..*self };
            for (part, exponents) in
                problem.lift(&problem.ones(rt)?, rt)?.into_iter().flatten().zip(exponents)
            {
                for (known, exponent) in known.iter_mut().zip(exponents) {
                    *known = mul(field, known, &pow(field, &part, &exponent.into(), rt)?, rt)?;
                }
            }
        }
        Ok(Some(known))
    }
}

/// A divisor of a square-free polynomial, and how often it divides each of some others.
type Counted<E> = (List<E>, List<u64>);

/// Splits a square-free `radical` until each part has one multiplicity in each of `polys`.
fn coprime_basis<F: DenseField>(
    field: &F,
    radical: List<F::Elem>,
    polys: List<List<F::Elem>>,
    rt: &Runtime,
) -> Result<List<Counted<F::Elem>>> {
    let mut parts = list![(radical, List::new())];
    for mut poly in polys {
        for (mut part, exponents) in std::mem::take(&mut parts) {
            let mut times = 0;
            while part.len() > 1 {
                let common = upoly::gcd(field, &part, &poly, rt)?;
                let ended = upoly::div_rem(field, &mut part, &common, rt)?;
                parts.extend((ended.len() > 1).then(|| (ended, [&exponents[..], &[times]].concat().into())));
                (poly, part, times) = (upoly::div_rem(field, &mut poly, &common, rt)?, common, times + 1);
            }
        }
    }
    Ok(parts)
}
