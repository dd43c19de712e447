//! Sparse multivariate polynomials and their arithmetic.

mod add;
mod blocks;
mod calculus;
mod crt;
mod divide;
mod generator;
mod heap;
mod index;
mod laurent;
mod methods;
mod mul;
mod packed;
mod poly;
mod pow;
mod rational;
mod recursive;
mod reshape;
mod scalar;
mod sort;
mod sqrt;
mod subresultants;
mod substitute;
mod support;
mod term_list;

pub use crt::CrtPoly;
pub use divide::divide_within;
pub use laurent::Laurent;
pub use methods::{PowerMethod, ProductMethod, SquareRootMethod};
pub use poly::Poly;
pub use rational::{clear_denominators, with_denominator};
pub use recursive::Recursive;
pub use reshape::Source;
pub use sqrt::{SquareRoot, square_root, square_root_within};
pub use subresultants::Subresultants;
pub use substitute::{substitute, taylor_shift};
pub use support::Support;
pub use term_list::TermList;

use crate::ring::{Integer, Ring};
use crate::runtime::{Request, Result, Runtime};
use crate::upoly::DenseRing;

/// A polynomial over the ring `R`.
pub type PolyOver<R> = Poly<<R as Ring>::Elem>;

/// A ring with products and quotients of polynomials: its own, or those of a ring beneath it.
pub trait Arithmetic: Ring {
    fn product(
        &self,
        a: &PolyOver<Self>,
        b: &PolyOver<Self>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>>;

    /// `a / b` if that is a polynomial. A zero `b` is an error.
    fn quotient(
        &self,
        a: &PolyOver<Self>,
        b: &PolyOver<Self>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<Self>>>;

    /// q and r with `a = q b + r`, where no term of r can be reduced by the leading term of `b`.
    fn div_rem_polys(
        &self,
        a: &PolyOver<Self>,
        b: &PolyOver<Self>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<[PolyOver<Self>; 2]> {
        divide::div_rem(self, a, b, method, rt)
    }

    /// `a^exponent`, for an exponent that is not negative. 0^0 is 1.
    fn power(
        &self,
        a: &PolyOver<Self>,
        exponent: &Integer,
        method: Request<PowerMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>>;
}

impl<R: DenseRing> Arithmetic for R {
    fn product(
        &self,
        a: &PolyOver<R>,
        b: &PolyOver<R>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        mul::multiply(self, a, b, method, rt)
    }

    fn quotient(
        &self,
        a: &PolyOver<R>,
        b: &PolyOver<R>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<R>>> {
        divide::divide_within(self, a, b, usize::MAX, method, rt)
    }

    fn div_rem_polys(
        &self,
        a: &PolyOver<R>,
        b: &PolyOver<R>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<[PolyOver<R>; 2]> {
        match method.named() {
            Some(ProductMethod::Kronecker) => divide::dense_div_rem(self, a, b, method, rt),
            _ => divide::div_rem(self, a, b, method, rt),
        }
    }

    fn power(
        &self,
        a: &PolyOver<R>,
        exponent: &Integer,
        method: Request<PowerMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        pow::power(self, a, exponent, method, rt)
    }
}

pub fn mul<R: Arithmetic>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
    ring.product(a, b, Request::AUTO, rt)
}

pub fn pow<R: Arithmetic>(
    ring: &R,
    a: &PolyOver<R>,
    exponent: &Integer,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    ring.power(a, exponent, Request::AUTO, rt)
}

pub fn divide<R: Arithmetic>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    ring.quotient(a, b, Request::AUTO, rt)
}

/// `a / b`, where a theorem says that `b` divides.
pub fn cofactor<R: Arithmetic>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    Ok(divide(ring, a, b, rt)?.expect("the divisor is known to divide"))
}
