//! Distinct-degree factorisation (DDF) by the baby steps and giant steps of Kaltofen and Shoup.
//!
//! A factor of degree d divides x^(q^a) - x^(q^b) exactly if d divides a - b. With b below l and a
//! a multiple of l, about the square root of the degree, those differences take every value.

use std::ops::Range;

use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, ToList, list};
use crate::upoly::{
    DenseField, Frobenius, Modulus, Multiplier, div_rem, gcd, image_of_x, mul_cost, sub_assign,
};

/// One GCD serves up to this many giant steps.
const GIANTS_PER_GCD: usize = 4;
/// The steps are prepared again for a smaller modulus once its products cost this fraction.
const WORTHWHILE_SAVING: f64 = 0.6;

/// The product of all factors of one degree.
pub struct EqualDegree<E> {
    pub poly: List<E>,
    pub degree: usize,
    /// x^q modulo a multiple of it.
    pub image: List<E>,
}

impl<E> EqualDegree<E> {
    pub fn count(&self) -> usize {
        (self.poly.len() - 1) / self.degree
    }
}

/// The powers x^(q^b) for b up to l, modulo a multiple of what is left to factor.
struct Steps<E> {
    modulus: Modulus<E>,
    babies: List<Multiplier<E>>,
    stride: List<E>,
    leap: Option<Frobenius<E>>,
}

impl<E: Element> Steps<E> {
    fn new<F: DenseField<Elem = E>>(
        field: &F,
        modulus: Modulus<E>,
        powers: List<List<E>>,
        rt: &Runtime,
    ) -> Result<Self> {
        let mut powers = powers.into_iter().map(|power| modulus.reduce(field, power, rt));
        let stride = powers.next_back().expect("there is a baby step")?;
        let babies = powers.map(|power| modulus.multiplier(power?, rt)).collect::<Result<_>>()?;
        Ok(Self { modulus, babies, stride, leap: None })
    }

    /// Returns the giant step after `giant`, of which about `left` more will be needed.
    fn next<F: DenseField<Elem = E>>(
        &mut self,
        field: &F,
        giant: &[E],
        left: usize,
        rt: &Runtime,
    ) -> Result<List<E>> {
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

/// Splits a monic square-free polynomial of positive degree into the products of its factors of each degree.
pub fn distinct_degrees<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    rt: &Runtime,
) -> Result<List<EqualDegree<F::Elem>>> {
    let l = (poly.len() / 2).isqrt();
    // The baby steps alone take this much, so a hopeless degree is refused before any of them.
    rt.afford(l * size_of_val(poly))?;
    let modulus = Modulus::new(field, poly, rt)?;
    let image = image_of_x(field, &modulus, rt)?;
    let mut powers = list![list![F::Elem::default(), field.one()], image.clone()];
    if l > 1 {
        let frobenius = Frobenius::new(field, &modulus, &image, 1, l - 1, rt)?;
        for b in 1..l {
            rt.report("taking baby steps", b, l);
            powers.push(frobenius.apply(field, &modulus, &powers[b], rt)?);
        }
    }
    let mut steps = Steps::new(field, modulus, powers, rt)?;
    let mut rest = poly.to_list();
    let mut parts = List::new();
    let mut giant = steps.stride.clone();
    let mut searched = 0;
    while rest.len() > 2 * (searched + 1) {
        rt.report("separating degrees", searched, rest.len() / 2);
        let [cost, before] = [rest.len() - 1, steps.modulus.degree()].map(|n| mul_cost(field, n, n));
        if cost < WORTHWHILE_SAVING * before {
            let powers = steps.babies.into_iter().map(|baby| baby.poly).chain([steps.stride]).collect();
            steps = Steps::new(field, Modulus::new(field, &rest, rt)?, powers, rt)?;
            giant = steps.modulus.reduce(field, giant, rt)?;
        }
        let left = ((rest.len() - 1) / 2 - searched).div_ceil(l);
        let mut giants = List::new();
        let mut product = list![field.one()];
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
        let found = gcd(field, &rest, &product, rt)?;
        let count = giants.len() * l;
        if found.len() > 1 {
            rest = div_rem(field, &mut rest, &found, rt)?;
            let babies = steps.babies.iter().rev().map(|baby| &baby.poly[..]).collect();
            let giants = giants.iter().map(|list| &list[..]).collect();
            Differences { babies, giants, first_degree: searched + 1 }.refine(
                field,
                found,
                0..count,
                &mut parts,
                rt,
            )?;
        }
        searched += count;
    }
    parts.extend((rest.len() > 1).then(|| (rest.len() - 1, rest)));
    let part = |(degree, poly): (usize, List<F::Elem>)| {
        let image = if poly.len() > degree + 1 { image.clone() } else { List::new() };
        EqualDegree { poly, degree, image }
    };
    Ok(parts.into_iter().map(part).collect())
}

/// The differences of some giant steps and all baby steps. In turn they stand for consecutive degrees.
struct Differences<'a, E> {
    /// The baby steps go from the last to the first.
    babies: List<&'a [E]>,
    giants: List<&'a [E]>,
    first_degree: usize,
}

impl<E: Element> Differences<'_, E> {
    /// Sorts by degree the factors of `found`, which all have one of those in `range`. It is halved by
    /// one GCD with a product of differences, since a GCD costs as much as many products.
    fn refine<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        mut found: List<E>,
        range: Range<usize>,
        parts: &mut List<(usize, List<E>)>,
        rt: &Runtime,
    ) -> Result<()> {
        let degree = self.first_degree + range.start;
        if found.len() <= 2 * degree || range.len() == 1 {
            let degree = if found.len() <= 2 * degree { found.len() - 1 } else { degree };
            parts.extend((degree > 0).then_some((degree, found)));
            return Ok(());
        }
        // The least factor has at most half the degree of two or more.
        let last = (found.len() - 1) / 2 - self.first_degree;
        let middle = (range.start + range.len() / 2).min(last + 1);
        let modulus = Modulus::new(field, &found, rt)?;
        let reduced = |steps: &[&[E]]| {
            steps.iter().map(|step| modulus.reduce(field, step.to_list(), rt)).collect::<Result<List<_>>>()
        };
        let babies = reduced(&self.babies)?;
        let giants = reduced(&self.giants)?;
        let l = self.babies.len();
        let mut product = list![field.one()];
        for index in range.start..middle {
            let mut difference = giants[index / l].clone();
            sub_assign(field, &mut difference, &babies[index % l]);
            product = modulus.mul(field, &product, &difference, rt)?;
        }
        let lower = gcd(field, &found, &product, rt)?;
        let upper = div_rem(field, &mut found, &lower, rt)?;
        let [babies, giants] = [&babies, &giants].map(|steps| steps.iter().map(|list| &list[..]).collect());
        let shorter = Differences { babies, giants, first_degree: self.first_degree };
        shorter.refine(field, lower, range.start..middle, parts, rt)?;
        shorter.refine(field, upper, middle..range.end, parts, rt)
    }
}
