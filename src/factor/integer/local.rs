//! The choice of a prime with few factors.

use crate::factor::degrees::subset_sums;
use crate::factor::finite::EqualDegree;
use crate::factor::{FiniteMethod, UnivariateMethod, finite};
use crate::ring::{Field, Integer, PrimeField, Ring, is_prime};
use crate::runtime::{List, Request, Result, Runtime, list};
use crate::upoly::{self, binary};

/// Another prime is tried for each this many factors of the best so far, up to a limit.
const FACTORS_PER_TRIAL: usize = 12;
const MAX_TRIALS: usize = 8;
/// Up to this degree this many primes cost less than a lifting, and mostly prove irreducibility.
const SMALL_DEGREE: usize = 40;
const SMALL_TRIALS: usize = 4;

/// Returns the images of a polynomial modulo ascending primes above `start` that are 1 modulo `step`, and
/// keep it square-free with both its end coefficients. The images are monic.
pub fn images<'a>(
    poly: &'a [Integer],
    mut start: u64,
    step: u64,
    rt: &'a Runtime,
) -> impl Iterator<Item = Result<(PrimeField, List<u64>)>> + 'a {
    let image = move |field: &PrimeField| -> Result<Option<List<u64>>> {
        if field.integer(&poly[0]) == 0 || field.integer(&poly[poly.len() - 1]) == 0 {
            return Ok(None);
        }
        let mut image = rt.gather(1 + poly[0].bits() as usize / 64, field.residues(poly))?;
        let inverse = field.invert(&image[image.len() - 1]);
        field.scale(&mut image, &inverse);
        Ok((upoly::gcd(field, &image, &upoly::derivative(field, &image), rt)?.len() == 1).then_some(image))
    };
    std::iter::from_fn(move || {
        loop {
            let field =
                PrimeField::new((start.div_ceil(step)..).map(|k| k * step + 1).find(|&p| is_prime(p))?);
            start = field.modulus();
            match image(&field).transpose() {
                Some(found) => return Some(found.map(|image| (field, image))),
                // Bad primes come in runs: n integer roots spoil all those below n.
                None => start += start / 8,
            }
        }
    })
}

/// A factorisation modulo a prime. It has a single factor if the polynomial is irreducible.
pub struct Local {
    pub field: PrimeField,
    pub factors: List<List<u64>>,
    /// A bit for each degree that a factor may have, by all the primes that were tried.
    degrees: List<u64>,
}

impl Local {
    pub fn choose(poly: &[Integer], method: Request<UnivariateMethod>, rt: &Runtime) -> Result<Self> {
        // The prime is chosen by distinct degrees, which is the first half of Cantor and Zassenhaus's method.
        let modular = method.stage::<FiniteMethod>();
        let is_by_degrees = modular.is_auto() || modular.is(FiniteMethod::CantorZassenhaus);
        if is_by_degrees {
            modular.record(FiniteMethod::CantorZassenhaus, rt);
        }
        let mut degrees = list![u64::MAX; poly.len().div_ceil(64)];
        let mut fewest = usize::MAX;
        let mut best = None;
        for (trial, image) in (1..=MAX_TRIALS).zip(images(poly, 2, 2, rt)) {
            let (field, image) = image?;
            let parts = finite::distinct_degrees(&field, &image, rt)?;
            let sizes = parts.iter().flat_map(|part| std::iter::repeat_n(part.degree, part.count()));
            let sums = subset_sums(sizes, poly.len() - 1, rt)?;
            degrees.iter_mut().zip(sums).for_each(|(degrees, sums)| *degrees &= sums);
            if is_by_degrees && binary::exponents(&degrees).count() == 2 {
                return Ok(Self { field, factors: list![image], degrees });
            }
            let count = parts.iter().map(EqualDegree::count).sum();
            if count < fewest {
                (fewest, best) = (count, Some((field, image, parts)));
            }
            if fewest <= trial * FACTORS_PER_TRIAL && (poly.len() > SMALL_DEGREE + 1 || trial >= SMALL_TRIALS)
            {
                break;
            }
        }
        let (field, image, parts) = best.expect("all but finitely many primes serve");
        let mut factors = List::new();
        if is_by_degrees {
            for part in parts {
                factors.extend(finite::equal_degree_factors(&field, part, rt)?);
            }
        } else {
            factors = finite::factors(&field, &image, modular, rt)?;
        }
        Ok(Self { field, factors, degrees })
    }

    pub fn degree_of(&self, group: &[usize]) -> usize {
        group.iter().map(|&index| self.factors[index].len() - 1).sum()
    }

    /// Tells whether a factor over ZZ may have the degree of this group.
    pub fn allows(&self, group: &[usize]) -> bool {
        binary::has_term(&self.degrees, self.degree_of(group))
    }
}
