//! Factorisation.

mod absolute;
mod deflation;
mod finite;
mod frame;
mod integer;
mod lifted;
mod norms;
mod pipeline;
mod polygon;
mod quadratic;
mod rings;
mod shortcuts;
mod squarefree;
mod univariate;

pub use absolute::{Absolute, Class, class_of};
pub use pipeline::{factor, is_irreducible};
pub use rings::Factoring;
pub use squarefree::squarefree;
pub use univariate::linear_factors;

use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::Method;

/// Those for one variable come first.
pub const METHODS: &[Method] = &[
    Method::CantorZassenhaus,
    Method::Berlekamp,
    Method::Niederreiter,
    Method::BrentZimmermann,
    Method::Zassenhaus,
    Method::VanHoeij,
    Method::Polytope,
    Method::Hensel,
    Method::Wang,
    Method::Kaltofen,
    Method::Zippel,
];
const UNIVARIATE_METHODS: &[Method] = METHODS.split_at(6).0;

/// Polynomials with their multiplicities.
pub type Powers<E> = Vec<(Poly<E>, Integer)>;
