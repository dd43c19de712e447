//! Exact geometry of lattice points. Nothing here knows of polynomials.

mod polygon;
mod sieve;

pub use polygon::{Point, Polygon, primitive, turn};
pub use sieve::{SIEVE_BLOCK, near_boundary};
