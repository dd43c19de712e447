//! Niederreiter's algorithm (section 3.1 of Abu Salem's thesis).
//!
//! The solutions y = h / f of y^(p-1) + y^p = 0 are the sums of a_j g_j' / g_j over the distinct
//! factors g_j of f. Times f^p, and by Wilson's theorem, the equation says that h_j is the
//! coefficient of x^(pj + p - 1) in f^(p-1) h.

use super::berlekamp::{fixed_vectors, split_by};
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{self, DenseField, Modulus};

/// The power f^(p-1) is p times as long as f, so the method is for primes up to this.
pub const MAX_PRIME: u64 = 1 << 10;

/// For a monic square-free polynomial.
pub fn factors<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<Vec<Vec<F::Elem>>> {
    let (n, p) = (poly.len() - 1, field.size() as usize);
    rt.afford(n.saturating_mul(n + p).saturating_mul(size_of::<F::Elem>()))?;
    // The p-th power is f(x^p).
    let power = upoly::div_rem(field, &mut upoly::inflated(poly, p as u64, rt)?, poly, rt)?;
    let entry = |j: usize, k: usize| power.get((p * j + p - 1).wrapping_sub(k)).cloned().unwrap_or_default();
    let solutions =
        fixed_vectors(field, (0..n).map(|j| Buffer::collect((0..n).map(|k| entry(j, k)), rt)), n, rt)?;

    // Modulo g_j, h / f' is a_j.
    let inverse =
        upoly::inverse_mod(field, &upoly::derivative(field, poly), poly, rt)?.expect("f is square-free");
    let modulus = Modulus::new(field, poly, rt)?;
    split_by(field, poly, solutions.len(), solutions.iter().map(|h| modulus.mul(field, h, &inverse, rt)), rt)
}
