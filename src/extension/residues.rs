//! The integers modulo any number, such as the power of a prime that Hensel lifting reaches.

use super::LargeField;
use crate::ring::{Integer, PrimeField};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::{self, DenseField, Modulus};

/// ZZ / m. It borrows the arithmetic of a prime field, `A`, but it is no [`Field`](crate::ring::Field):
/// it divides only by units and by monic polynomials.
pub struct Residues<A>(A);

/// Evaluates `$body` with `$ring` as the integers modulo `$modulus`, in one word if that fits.
macro_rules! with_residues {
    ($modulus:expr, $ring:ident => $body:expr) => {
        match $modulus.to_u64() {
            Some(word) => {
                let $ring = $crate::extension::Residues::of_word(word);
                $body
            }
            None => {
                let $ring = $crate::extension::Residues::of_integer($modulus);
                $body
            }
        }
    };
}
pub(crate) use with_residues;

impl Residues<PrimeField> {
    pub fn of_word(modulus: u64) -> Self {
        Self(PrimeField::borrowed_for(modulus))
    }
}

impl Residues<LargeField> {
    pub fn of_integer(modulus: &Integer) -> Self {
        Self(LargeField::prime(modulus))
    }
}

impl<A: DenseField> Residues<A> {
    pub fn integer(&self, n: &Integer) -> A::Elem {
        self.0.integer(n)
    }

    pub fn sub(&self, a: &A::Elem, b: &A::Elem) -> A::Elem {
        self.0.sub(a, b)
    }

    pub fn mul(&self, a: &A::Elem, b: &A::Elem) -> A::Elem {
        self.0.mul(a, b)
    }

    pub fn dot(&self, a: &[A::Elem], b: &[A::Elem]) -> A::Elem {
        self.0.dot(a, b)
    }

    /// Inverts a residue that is prime to the modulus.
    pub fn invert_unit(&self, a: &A::Elem) -> A::Elem {
        let inverse = self.0.invert(a);
        debug_assert!(self.0.is_one(&self.mul(a, &inverse)), "the residue is a unit");
        inverse
    }

    /// Returns the work of an operation, for [`Runtime::tick`].
    pub fn work(&self, a: &A::Elem) -> usize {
        self.0.work(a)
    }

    /// Returns the first `count` powers of `point`.
    pub fn powers(&self, point: &A::Elem, count: usize, rt: &Runtime) -> Result<Buffer<A::Elem>> {
        upoly::powers(&self.0, point, count, rt)
    }

    pub fn derivative(&self, poly: &[A::Elem]) -> List<A::Elem> {
        upoly::derivative(&self.0, poly)
    }

    /// Reduces an integer polynomial.
    pub fn image(&self, poly: &[Integer], rt: &Runtime) -> Result<List<A::Elem>> {
        let mut image = rt.gather(upoly::step_work(&self.0), poly.iter().map(|c| self.integer(c)))?;
        upoly::trim(&mut image);
        Ok(image)
    }

    fn preimage(&self, poly: &[A::Elem]) -> List<Integer> {
        let mut integers = List::with_capacity(poly.len());
        poly.iter().for_each(|c| self.0.each_coordinate(c, |value| integers.push(value.clone())));
        integers
    }

    /// Returns the product of two integer polynomials, reduced.
    pub fn product(&self, a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<List<Integer>> {
        Ok(self.preimage(&upoly::mul(&self.0, &self.image(a, rt)?, &self.image(b, rt)?, rt)?))
    }

    /// Returns the product of two integer polynomials modulo a monic third, reduced.
    pub fn product_modulo(
        &self,
        a: &[Integer],
        b: &[Integer],
        monic: &[Integer],
        rt: &Runtime,
    ) -> Result<List<Integer>> {
        debug_assert!(monic.last().is_some_and(Integer::is_one), "the modulus is monic");
        let modulus = Modulus::new(&self.0, &self.image(monic, rt)?, rt)?;
        let reduced = modulus.reduce(&self.0, self.image(a, rt)?, rt)?;
        Ok(self.preimage(&modulus.mul(&self.0, &reduced, &self.image(b, rt)?, rt)?))
    }
}
