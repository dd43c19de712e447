//! Exact geometry of lattice points. Nothing here knows of polynomials.

mod certificate;
mod facets;
mod hull;
mod indecomposable;
mod lattice;
mod points;
mod polygon;
mod rays;
mod sieve;
pub mod summands;

pub use certificate::Certificate;
pub use facets::Facet;
pub use hull::Hull;
pub use indecomposable::prove_indecomposable;
pub use lattice::{Lattice, Sweep};
pub use points::{Points, Support};
pub use polygon::{Point, Polygon, cross, in_plane, turn};
pub use sieve::{SIEVE_BLOCK, near_boundary};
