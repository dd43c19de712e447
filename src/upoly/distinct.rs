//! Distinct-degree factorisation by the baby steps and giant steps of Kaltofen and Shoup.
//!
//! A factor of degree d divides x^(q^a) - x^(q^b) exactly if d divides a - b. With b below l and a
//! a multiple of l, about the square root of the degree, those differences take every value.

use super::frobenius::{Frobenius, image_of_x};
use super::{DenseField, Modulus, Multiplier, div_rem, gcd, mul_cost, sub_assign};
use crate::ring::Element;
use crate::runtime::{Result, Runtime};

/// One GCD serves up to this many giant steps.
const GIANTS_PER_GCD: usize = 4;
/// The steps are prepared again for a smaller modulus once its products cost this fraction.
const WORTHWHILE_SAVING: f64 = 0.6;

/// The product of all factors of one degree.
pub struct EqualDegree<E> {
    pub poly: Vec<E>,
    pub degree: usize,
    /// x^q modulo a multiple of it.
    pub image: Vec<E>,
}

impl<E> EqualDegree<E> {
    pub fn count(&self) -> usize {
        (self.poly.len() - 1) / self.degree
    }
}

/// The powers x^(q^b) for b up to l, modulo a multiple of what is left to factor.
struct Steps<E> {
    modulus: Modulus<E>,
    babies: Vec<Multiplier<E>>,
    stride: Vec<E>,
    leap: Option<Frobenius<E>>,
}

impl<E: Element> Steps<E> {
    fn new<F: DenseField<Elem = E>>(
        field: &F,
        modulus: Modulus<E>,
        powers: Vec<Vec<E>>,
        rt: &Runtime,
    ) -> Result<Self> {
        let mut powers = powers.into_iter().map(|power| modulus.reduce(field, power, rt));
        let stride = powers.next_back().expect("there is a baby step")?;
        let babies = powers.map(|power| modulus.multiplier(power?, rt)).collect::<Result<_>>()?;
        Ok(Self { modulus, babies, stride, leap: None })
    }

    /// The giant step after `giant`, of which about `left` more will be needed.
    fn next<F: DenseField<Elem = E>>(
        &mut self,
        field: &F,
        giant: &[E],
        left: usize,
        rt: &Runtime,
    ) -> Result<Vec<E>> {
        let leap = match &self.leap {
            Some(leap) => leap,
            None => self.leap.insert(Frobenius::new(
                field,
                &self.modulus,
                &self.stride,
                self.babies.len(),
                left,
                rt,
            )?),
        };
        leap.apply(field, &self.modulus, giant, rt)
    }
}

/// For a monic square-free polynomial of positive degree.
pub fn distinct_degrees<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    rt: &Runtime,
) -> Result<Vec<EqualDegree<F::Elem>>> {
    let l = (poly.len() / 2).isqrt();
    rt.afford((l + GIANTS_PER_GCD) * size_of_val(poly))?;
    let modulus = Modulus::new(field, poly, rt)?;
    let image = image_of_x(field, &modulus, rt)?;
    let mut powers = vec![vec![F::Elem::default(), field.one()], image.clone()];
    if l > 1 {
        let frobenius = Frobenius::new(field, &modulus, &image, 1, l - 1, rt)?;
        for b in 1..l {
            rt.report("taking baby steps", b, l);
            powers.push(frobenius.apply(field, &modulus, &powers[b], rt)?);
        }
    }
    let (mut steps, mut rest, mut parts) =
        (Steps::new(field, modulus, powers, rt)?, poly.to_vec(), Vec::new());
    let (mut giant, mut searched) = (steps.stride.clone(), 0);
    while rest.len() > 2 * (searched + 1) {
        rt.report("separating degrees", searched, rest.len() / 2);
        let [cost, before] = [rest.len() - 1, steps.modulus.degree()].map(|n| mul_cost(field, n, n));
        if cost < WORTHWHILE_SAVING * before {
            let powers = steps.babies.into_iter().map(|baby| baby.poly).chain([steps.stride]).collect();
            steps = Steps::new(field, Modulus::new(field, &rest, rt)?, powers, rt)?;
            giant = steps.modulus.reduce(field, giant, rt)?;
        }
        let left = ((rest.len() - 1) / 2 - searched).div_ceil(l);
        let (mut giants, mut product) = (Vec::new(), vec![field.one()]);
        for _ in 0..left.min(GIANTS_PER_GCD).min(1 + searched / l) {
            if searched > 0 {
                giant = steps.next(field, &giant, left, rt)?;
            }
            let prepared = steps.modulus.multiplier(giant.clone(), rt)?;
            for baby in &steps.babies {
                product = steps.modulus.mul_by(field, &product, &prepared, Some(baby), rt)?;
            }
            giants.push(prepared.poly);
        }
        let (found, count) = (gcd(field, &rest, &product, rt)?, giants.len() * l);
        if found.len() > 1 {
            rest = div_rem(field, &mut rest, &found, rt)?;
            refine(field, found, &steps.babies, giants, searched + 1, &mut parts, rt)?;
        }
        searched += count;
    }
    parts.extend((rest.len() > 1).then(|| (rest.len() - 1, rest)));
    let part = |(degree, poly): (usize, Vec<F::Elem>)| {
        let image = if poly.len() > degree + 1 { image.clone() } else { Vec::new() };
        EqualDegree { poly, degree, image }
    };
    Ok(parts.into_iter().map(part).collect())
}

/// Sorts by degree the factors that a run of giant steps found, which starts at `degree`.
fn refine<F: DenseField>(
    field: &F,
    mut found: Vec<F::Elem>,
    babies: &[Multiplier<F::Elem>],
    giants: Vec<Vec<F::Elem>>,
    mut degree: usize,
    parts: &mut Vec<(usize, Vec<F::Elem>)>,
    rt: &Runtime,
) -> Result<()> {
    let mut babies: Vec<_> = babies.iter().rev().map(|baby| baby.poly.clone()).collect();
    'search: for mut giant in giants {
        for baby in &mut babies {
            if found.len() <= 2 * degree {
                break 'search;
            }
            div_rem(field, &mut giant, &found, rt)?;
            div_rem(field, baby, &found, rt)?;
            let mut difference = giant.clone();
            sub_assign(field, &mut difference, baby);
            let part = gcd(field, &found, &difference, rt)?;
            if part.len() > 1 {
                found = div_rem(field, &mut found, &part, rt)?;
                parts.push((degree, part));
            }
            degree += 1;
        }
    }
    parts.extend((found.len() > 1).then(|| (found.len() - 1, found)));
    Ok(())
}
