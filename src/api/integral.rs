//! The ring that GCDs, resultants and factors are computed over: ZZ for QQ, and otherwise the ring itself.

use super::interface_ring::InterfaceRing;
use super::value::StoredElement;
use crate::factor::Factoring;
use crate::mpoly::{Poly, PolyOver, clear_denominators, with_denominator};
use crate::ring::{Integer, Integers, Rational, Rationals, Ring};
use crate::runtime::{Result, Runtime};

/// Every ring that has [`Factoring`] has this for free, as its own base.
pub trait Integral: InterfaceRing {
    type Base: Factoring;

    /// Runs `body` on a constant multiple of `poly` over the base.
    fn over_base<T>(
        &self,
        poly: &PolyOver<Self>,
        body: impl FnOnce(&Self::Base, &PolyOver<Self::Base>) -> Result<T>,
        rt: &Runtime,
    ) -> Result<T>;

    fn raise(&self, poly: PolyOver<Self::Base>, rt: &Runtime) -> Result<PolyOver<Self>>;

    fn raise_element(&self, element: <Self::Base as Ring>::Elem) -> Self::Elem;

    /// Multiplies `value` by a power of the constant that takes `multiple`, which is over the base, to `poly`.
    fn rescale(
        &self,
        value: PolyOver<Self>,
        poly: &PolyOver<Self>,
        multiple: &PolyOver<Self::Base>,
        exponent: impl FnOnce() -> Result<Integer>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>> {
        if value.is_zero() {
            return Ok(value);
        }
        let leading = self.raise_element(multiple.leading().clone());
        if leading == *poly.leading() {
            return Ok(value);
        }
        value.scaled(self, &self.pow(&self.divide_exactly(poly.leading(), &leading), &exponent()?, rt)?, rt)
    }
}

impl<R: InterfaceRing + Factoring<Elem: StoredElement>> Integral for R {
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
