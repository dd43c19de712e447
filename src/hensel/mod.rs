//! Hensel lifting: modulo powers of a prime, and from one variable to more.

pub mod bivariate;
mod convolution;
mod dense;
mod padic;
mod sparse;

pub use dense::{Seed, lift_densely, moved};
pub use padic::{HenselTree, mul_mod};
pub use sparse::lift_sparsely;
