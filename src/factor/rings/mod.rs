//! What each ring brings to factoring: one file for each.

mod finite;
mod integer;
mod number;

use super::absolute::Class;
use super::finite::Counted;
use super::lifted::Attempt;
use super::univariate::Strided;
use crate::factor::{FactorMethod, UnivariateMethod};
use crate::modular::Modular;
use crate::mpoly::PolyOver;
use crate::ring::Integer;
use crate::runtime::{List, Request, Result, Runtime};

/// A factorisation modulo a small prime takes this many nanoseconds for each square of the degree.
const FACTORING_COST: f64 = 30.0;

/// A ring whose polynomials can be factored. The dense polynomials of these methods are primitive and
/// normalised, and have a constant term.
pub trait Factoring: Modular {
    /// Fails if the named method is not for this ring.
    fn check_method(&self, method: FactorMethod) -> Result<()>;

    /// Returns the irreducible factors of a square-free polynomial in one variable.
    fn dense_factors(
        &self,
        poly: Strided<Self::Elem>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<List<Strided<Self::Elem>>>;

    /// Returns the factors of any polynomial in one variable, if the method needs no square-free one.
    fn powers_directly(
        &self,
        poly: &Strided<Self::Elem>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<Option<List<Counted<Self::Elem>>>>;

    /// Tells whether any polynomial in one variable is irreducible, if that is faster than its factors.
    fn test_irreducibility(&self, poly: &Strided<Self::Elem>, rt: &Runtime) -> Result<Option<bool>>;

    /// Returns the linear factors of a square-free polynomial in one variable.
    fn dense_linear_factors(
        &self,
        poly: Strided<Self::Elem>,
        rt: &Runtime,
    ) -> Result<List<Strided<Self::Elem>>>;

    /// Returns a root of y^2 + b y + c, if there is one.
    fn quadratic_root(&self, b: &Self::Elem, c: &Self::Elem, rt: &Runtime) -> Result<Option<Self::Elem>>;

    /// Tries Hensel lifting once, on a primitive polynomial in a narrow lexicographic layout that has no
    /// content in its first variable. Tries of a higher `number` take more care.
    fn try_lifting(
        &self,
        poly: &PolyOver<Self>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<Self::Elem>>;

    /// Returns the leading coefficients of the factors that have these images at a point, if the primes
    /// of the ring tell them.
    fn wang_coefficients(
        &self,
        poly: &PolyOver<Self>,
        point: &[Integer],
        content: &Self::Elem,
        images: &[PolyOver<Self>],
        rt: &Runtime,
    ) -> Result<Option<List<PolyOver<Self>>>>;

    /// Returns the absolute factors of an irreducible polynomial, unless it is the only one. Their
    /// number divides `bound`.
    fn conjugate_factors(
        &self,
        poly: &PolyOver<Self>,
        bound: Integer,
        rt: &Runtime,
    ) -> Result<Option<Class<Self::Elem>>>;

    /// Returns a random unit whose powers stay small.
    fn small_unit(&self, rt: &Runtime) -> Self::Elem;

    /// Returns the nanoseconds of a factorisation in one variable, of this degree and number of terms.
    fn univariate_cost(&self, degree: f64, terms: usize) -> f64;

    /// Returns the nanoseconds of one step in a dense lifting.
    fn lifting_cost(&self) -> f64;
}
