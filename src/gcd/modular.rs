//! How each ring reaches finite fields: a prime field is one, and ZZ goes through many.

use super::bounds::Pair;
use super::brown::Brown;
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Field, Integer, Integers, KernelRing, PrimeField, Ring, modular_fields};
use crate::runtime::{Result, Runtime};

/// Coefficients this many bits below the modulus are taken to be the true ones.
const SETTLED_BITS: u64 = 16;

pub trait Modular: KernelRing {
    /// Lowers the bounds of `pair`. Each `attempt` is independent of the earlier ones.
    fn tighten(&self, pair: &mut Pair<Self::Elem>, attempt: usize, rt: &Runtime) -> Result<()>;

    /// Very likely the primitive GCD. Later attempts take more care.
    fn brown(&self, pair: &Pair<Self::Elem>, attempt: usize, rt: &Runtime) -> Result<Option<PolyOver<Self>>>;
}

impl Modular for PrimeField {
    fn tighten(&self, pair: &mut Pair<u64>, _: usize, rt: &Runtime) -> Result<()> {
        pair.tighten(self, |&c| c, rt)
    }

    fn brown(&self, pair: &Pair<u64>, attempt: usize, rt: &Runtime) -> Result<Option<Poly<u64>>> {
        Brown::new(pair, attempt == 0, rt)?.candidate(self, |&c| c, rt)
    }
}

/// The primes of one attempt. The first attempt's cost nothing to find. An input can be built to
/// defeat those, so later attempts start at random.
fn fields(attempt: usize, rt: &Runtime) -> impl Iterator<Item = PrimeField> + use<> {
    modular_fields(if attempt == 0 { u64::MAX } else { rt.random(1 << 61..1 << 62) })
}

impl Modular for Integers {
    fn tighten(&self, pair: &mut Pair<Integer>, attempt: usize, rt: &Runtime) -> Result<()> {
        let field = fields(attempt, rt).next().expect("there are primes");
        pair.tighten(&field, |c| field.integer(c), rt)
    }

    fn brown(&self, pair: &Pair<Integer>, attempt: usize, rt: &Runtime) -> Result<Option<Poly<Integer>>> {
        let brown = Brown::new(pair, attempt == 0, rt)?;
        let leading = pair.polys.map(Poly::leading);
        // A multiple of the GCD's leading coefficient, imposed on every image.
        let scale = leading[0].gcd(leading[1]);
        let mut lifted = Lifted::new(pair.polys[0]);
        for field in fields(attempt, rt).filter(|field| leading.iter().all(|c| field.integer(c) != 0)) {
            let Some(image) = brown.candidate(&field, |c| field.integer(c), rt)? else {
                return Ok(None);
            };
            // An unlucky prime gives too large a GCD, never too small a one.
            match (!lifted.poly.is_zero())
                .then(|| image.layout().compare(image.monomial(0), lifted.poly.monomial(0)))
            {
                Some(std::cmp::Ordering::Greater) => continue,
                Some(std::cmp::Ordering::Less) => lifted = Lifted::new(pair.polys[0]),
                _ => {}
            }
            lifted.add(&field, image.scaled(&field, &field.integer(&scale), rt)?, rt)?;
            if self.max_bits(lifted.poly.coefficients()).max(scale.bits()) + SETTLED_BITS
                < lifted.modulus.bits()
            {
                break;
            }
        }
        lifted.poly.primitive(self, rt).map(Some)
    }
}

/// An integer polynomial known modulo a product of primes, by its least coefficients.
struct Lifted {
    poly: Poly<Integer>,
    modulus: Integer,
}

impl Lifted {
    fn new(like: &Poly<Integer>) -> Self {
        Self { poly: Poly::zero(like.layout()), modulus: Integer::ONE }
    }

    /// One step of Garner's algorithm.
    fn add(&mut self, field: &PrimeField, image: Poly<u64>, rt: &Runtime) -> Result<()> {
        let error = image.sub(field, &self.poly.map(|c| Ok(field.integer(c)), rt)?, rt)?;
        let weight = field.invert(&field.integer(&self.modulus));
        let correction = error.map(|c| Ok(&field.balanced(field.mul(c, &weight)) * &self.modulus), rt)?;
        self.poly = self.poly.add(&Integers, &correction, rt)?;
        self.modulus = Integers.mul_checked(&self.modulus, &field.characteristic(), rt)?;
        Ok(())
    }
}
