//! Linear difference and q-difference equations: universal denominators (Abramov, Gheffar and
//! Khmelnov) and rational solutions.
//!
//! Coefficients are polynomials over ZZ in x, and perhaps in q and parameters, which are generic. So
//! whatever is free of x is a unit.

mod arguments;
mod denominator;
mod equation;
mod expression;
mod fraction;
mod indicial;
mod matrix;
mod polynomial;
mod q;
mod rational;
mod read;
mod runs;
mod shift;

pub use denominator::{DenominatorMethod, dispersion_set, universal_denominator};
pub use equation::Equation;
pub use fraction::Fraction;
pub use q::Q;
pub use rational::{Solutions, solve};
pub use read::read;
pub use runs::{Run, expand};
pub use shift::Shift;

use crate::ring::{Integer, Integers};
use crate::runtime::{Result, Runtime};

type Poly = crate::mpoly::Poly<Integer>;

fn mul(a: &Poly, b: &Poly, rt: &Runtime) -> Result<Poly> {
    crate::mpoly::mul(&Integers, a, b, rt)
}

fn over(a: &Poly, b: &Poly, rt: &Runtime) -> Result<Poly> {
    if b.is_one(&Integers) { a.copy(rt) } else { crate::mpoly::cofactor(&Integers, a, b, rt) }
}

fn gcd(a: &Poly, b: &Poly, rt: &Runtime) -> Result<Poly> {
    crate::gcd::gcd(&Integers, a, b, rt)
}

/// The determinant `a b - c d`.
fn cross([a, b, c, d]: [&Poly; 4], rt: &Runtime) -> Result<Poly> {
    mul(a, b, rt)?.sub(&Integers, &mul(c, d, rt)?, rt)
}
