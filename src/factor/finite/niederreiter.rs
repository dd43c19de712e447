//! Niederreiter's algorithm (section 3.1 of Abu Salem's thesis).
//!
//! The solutions y = h / f of y^(p-1) + y^p = 0 are the sums of a_j g_j' / g_j over the distinct
//! factors g_j of f. Times f^p, and by Wilson's theorem, the equation says that h_j is the
//! coefficient of x^(pj + p - 1) in f^(p-1) h.

use super::berlekamp::{fixed_vectors, split_by};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, DenseField, Modulus};

/// The power f^(p-1) is p times as long as f, so the method is for primes up to this.
pub const MAX_PRIME: u64 = 1 << 10;

/// Measured against the search by degrees, it is the faster for odd primes and degrees up to these.
const FAST_PRIME: u64 = 31;
const FAST_DEGREE: usize = 700;

pub fn is_faster<F: DenseField>(field: &F, poly: &[F::Elem]) -> bool {
    field.degree() == 1 && (3..=FAST_PRIME).contains(&field.size()) && poly.len() <= FAST_DEGREE + 1
}

/// Factors a monic square-free polynomial.
pub fn factors<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<List<List<F::Elem>>> {
    let n = poly.len() - 1;
    let p = field.size() as usize;
    // A matrix that cannot fit is refused before any of it is made.
    rt.afford(n.saturating_mul(n + p).saturating_mul(size_of::<F::Elem>()))?;
    let mut power = poly.to_list();
    for bit in (0..(p - 1).ilog2()).rev() {
        power = upoly::mul(field, &power, &power, rt)?;
        if (p - 1) >> bit & 1 == 1 {
            power = upoly::mul(field, &power, poly, rt)?;
        }
    }
    let row = |j: usize| {
        let mut row = Buffer::filled(F::Elem::default(), n, rt)?;
        let end = p * (j + 1);
        let entries = row.iter_mut().skip(end.saturating_sub(power.len()));
        entries.zip(power[..end.min(power.len())].iter().rev()).for_each(|(entry, c)| *entry = c.clone());
        Ok(row)
    };
    let solutions = fixed_vectors(field, (0..n).map(row), n, rt)?;
    if solutions.len() == 1 {
        return Ok(list![poly.to_list()]);
    }

    // Modulo g_j, h / f' is a_j.
    let inverse =
        upoly::inverse_mod(field, &upoly::derivative(field, poly), poly, rt)?.expect("f is square-free");
    let modulus = Modulus::new(field, poly, rt)?;
    split_by(field, poly, &solutions, |h| modulus.mul(field, &h, &inverse, rt), rt)
}
