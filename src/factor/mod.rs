//! Factorisation.

mod finite;
mod integer;
mod pipeline;
mod squarefree;
mod univariate;

pub use pipeline::{factor, is_irreducible};
pub use squarefree::squarefree;
pub use univariate::{Univariate, linear_factors};

use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::Method;

pub const METHODS: &[Method] = &[
    Method::CantorZassenhaus,
    Method::Berlekamp,
    Method::Niederreiter,
    Method::BrentZimmermann,
    Method::Zassenhaus,
    Method::VanHoeij,
];

/// Polynomials with their multiplicities.
pub type Powers<E> = Vec<(Poly<E>, Integer)>;
