//! Greatest common divisors and resultants.
//!
//! The dispatcher strips what needs no algorithm, and bounds the degree of the GCD in each variable
//! from univariate images. A modular method then only has to propose a candidate: one that divides
//! both inputs and attains every bound is the GCD, however it was found.

mod algebraic;
mod bounds;
mod brown;
mod collins;
mod compress;
mod content;
mod discriminant;
mod dispatch;
mod estimate;
mod lifting;
mod modular;
mod propose;
mod shape;
mod sparse;
mod subresultant;
mod tower;
mod walk;

pub use content::{content_in, gcd_of, primitive_in, proper_content};
pub use discriminant::discriminant;
pub use modular::{Effort, ImageTask, Modular};

use crate::mpoly::{self, Arithmetic, Poly, PolyOver, clear_denominators, with_denominator};
use crate::ring::{Integers, Rational, Rationals, Ring};
use crate::runtime::{MethodSet, Request, Result, Runtime, methods};

methods! {
    /// The methods of GCDs.
    pub enum GcdMethod { Brown, Zippel, BerlekampMassey, Hensel, Subresultant }
}

methods! {
    /// The methods of resultants and discriminants.
    pub enum ResultantMethod { Subresultant, Collins }
}

/// A ring with GCDs of polynomials.
pub trait GcdRing: Arithmetic {
    /// The GCD, with a positive leading coefficient over ZZ and monic over a field.
    fn gcd_by(
        &self,
        a: &PolyOver<Self>,
        b: &PolyOver<Self>,
        method: Request<GcdMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>>;

    /// The determinant of Sylvester's matrix in `variable`, and 0 if either polynomial is.
    fn resultant(
        &self,
        polys: [&PolyOver<Self>; 2],
        variable: usize,
        method: Request<ResultantMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>>;
}

impl<R: modular::Modular> GcdRing for R {
    fn gcd_by(
        &self,
        a: &PolyOver<R>,
        b: &PolyOver<R>,
        method: Request<GcdMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        dispatch::gcd(self, a, b, method, rt)
    }

    fn resultant(
        &self,
        [a, b]: [&PolyOver<R>; 2],
        variable: usize,
        method: Request<ResultantMethod>,
        rt: &Runtime,
    ) -> Result<PolyOver<R>> {
        if a.is_zero() || b.is_zero() {
            return Ok(Poly::zero(a.layout()));
        }
        let occurs = |poly: &PolyOver<R>| poly.stride(variable, rt).map(|stride| !stride.is_zero());
        if !method.is(ResultantMethod::Subresultant) && occurs(a)? && occurs(b)? {
            let is_named = method.is(ResultantMethod::Collins);
            if let Some(value) = collins::resultant(self, [a, b], variable, is_named, rt)? {
                method.record(ResultantMethod::Collins, rt);
                return Ok(value);
            }
            if is_named {
                return Err(ResultantMethod::Collins.declines("the degrees would need too many points"));
            }
        }
        method.record(ResultantMethod::Subresultant, rt);
        mpoly::last_subresultant(self, a, b, variable, rt)
    }
}

impl GcdRing for Rationals {
    fn gcd_by(
        &self,
        a: &Poly<Rational>,
        b: &Poly<Rational>,
        method: Request<GcdMethod>,
        rt: &Runtime,
    ) -> Result<Poly<Rational>> {
        let (a, b) = (clear_denominators(a, rt)?.1, clear_denominators(b, rt)?.1);
        with_denominator(&Integers.gcd_by(&a, &b, method, rt)?, &self.one(), rt)?.normalised(self, rt)
    }

    fn resultant(
        &self,
        [a, b]: [&Poly<Rational>; 2],
        variable: usize,
        method: Request<ResultantMethod>,
        rt: &Runtime,
    ) -> Result<Poly<Rational>> {
        let ((s, a), (t, b)) = (clear_denominators(a, rt)?, clear_denominators(b, rt)?);
        let value = Integers.resultant([&a, &b], variable, method, rt)?;
        if value.is_zero() {
            return Ok(Poly::zero(a.layout()));
        }
        let scales =
            [self.pow(&s, &b.degrees(rt)?[variable], rt)?, self.pow(&t, &a.degrees(rt)?[variable], rt)?];
        with_denominator(&value, &self.mul_checked(&scales[0], &scales[1], rt)?, rt)
    }
}

pub fn gcd<R: GcdRing>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
    ring.gcd_by(a, b, Request::AUTO, rt)
}
