//! The ring that a polynomial is factored over: ZZ for QQ, and otherwise its own.

use super::offered::Offered;
use super::value::Stored;
use crate::factor::Absolute;
use crate::mpoly::{Poly, PolyOver, clear_denominators, with_denominator};
use crate::ring::{Integer, Integers, Rational, Rationals, Ring};
use crate::runtime::{Result, Runtime};

pub trait Integral: Offered {
    type Base: Absolute;

    /// Runs `body` on a constant multiple of `poly` over the base.
    fn over_base<T>(
        &self,
        poly: &PolyOver<Self>,
        body: impl FnOnce(&Self::Base, &PolyOver<Self::Base>) -> Result<T>,
        rt: &Runtime,
    ) -> Result<T>;

    fn raise(&self, poly: PolyOver<Self::Base>, rt: &Runtime) -> Result<PolyOver<Self>>;

    fn raise_element(&self, element: <Self::Base as Ring>::Elem) -> Self::Elem;
}

impl<R: Offered + Absolute<Elem: Stored>> Integral for R {
    type Base = R;

    fn over_base<T>(
        &self,
        poly: &PolyOver<R>,
        body: impl FnOnce(&R, &PolyOver<R>) -> Result<T>,
        _: &Runtime,
    ) -> Result<T> {
        body(self, poly)
    }

    fn raise(&self, poly: PolyOver<R>, _: &Runtime) -> Result<PolyOver<R>> {
        Ok(poly)
    }

    fn raise_element(&self, element: R::Elem) -> R::Elem {
        element
    }
}

impl Integral for Rationals {
    type Base = Integers;

    fn over_base<T>(
        &self,
        poly: &Poly<Rational>,
        body: impl FnOnce(&Integers, &Poly<Integer>) -> Result<T>,
        rt: &Runtime,
    ) -> Result<T> {
        body(&Integers, &clear_denominators(poly, rt)?.1)
    }

    fn raise(&self, poly: Poly<Integer>, rt: &Runtime) -> Result<Poly<Rational>> {
        with_denominator(&poly, &self.one(), rt)
    }

    fn raise_element(&self, element: Integer) -> Rational {
        element.into()
    }
}
