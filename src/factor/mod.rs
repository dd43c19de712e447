//! Factorisation.

mod absolute;
mod deflation;
mod degrees;
mod finite;
mod frame;
mod integer;
mod lifted;
mod methods;
mod norms;
mod pipeline;
mod polygon;
mod quadratic;
mod rings;
mod shortcuts;
mod squarefree;
mod univariate;

pub use absolute::{Class, class_of};
pub use methods::FactorMethod;
use methods::{FiniteMethod, UnivariateMethod};
pub use pipeline::{factor, is_irreducible};
pub use rings::Factoring;
pub use squarefree::squarefree;
pub use univariate::linear_factors;

use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::List;

/// Polynomials with their multiplicities.
pub type Powers<E> = List<(Poly<E>, Integer)>;
