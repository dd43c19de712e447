//! Hensel lifting: modulo powers of a prime, and from one variable to more.

mod padic;
mod pair;

pub use padic::{Tree, mul_mod};
pub use pair::{Seed, lift_pair};
