//! Factorisation.

mod squarefree;

pub use squarefree::squarefree;

use crate::mpoly::Poly;
use crate::ring::Integer;

/// Polynomials with their multiplicities.
pub type Powers<E> = Vec<(Poly<E>, Integer)>;
