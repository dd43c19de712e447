//! What a finite field brings to factoring.

use super::{FACTORING_COST, Factoring};
use crate::factor::absolute::{self, Class};
use crate::factor::finite::{self, Counted};
use crate::factor::lifted::{self, Attempt};
use crate::factor::univariate::Strided;
use crate::factor::{FactorMethod, UnivariateMethod};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Element, Integer};
use crate::runtime::{List, Request, Result, Runtime, list};
use crate::upoly::{self, DenseField};

impl<F: DenseField> Factoring for F {
    fn check_method(&self, method: FactorMethod) -> Result<()> {
        finite::check_method(self, method)
    }

    fn dense_factors(
        &self,
        (poly, stride): Strided<F::Elem>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<List<Strided<F::Elem>>> {
        let factors = finite::factors(self, &upoly::inflated(&poly, stride, rt)?, method.stage(), rt)?;
        Ok(factors.into_iter().map(|factor| (factor, 1)).collect())
    }

    fn powers_directly(
        &self,
        (poly, stride): &Strided<F::Elem>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<Option<List<Counted<F::Elem>>>> {
        if !method.is(UnivariateMethod::Niederreiter) || self.size() != 2 {
            return Ok(None);
        }
        method.record(UnivariateMethod::Niederreiter, rt);
        finite::binary_powers(self, &upoly::inflated(poly, *stride, rt)?, rt).map(Some)
    }

    fn test_irreducibility(&self, (poly, stride): &Strided<F::Elem>, rt: &Runtime) -> Result<Option<bool>> {
        if self.integer(&(*stride).into()).is_zero() {
            return Ok(Some(false));
        }
        upoly::is_irreducible(self, &upoly::inflated(poly, *stride, rt)?, rt).map(Some)
    }

    fn dense_linear_factors(
        &self,
        (poly, stride): Strided<F::Elem>,
        rt: &Runtime,
    ) -> Result<List<Strided<F::Elem>>> {
        let roots = upoly::roots(self, &upoly::inflated(&poly, stride, rt)?, rt)?;
        Ok(roots.iter().map(|root| (list![self.neg(root), self.one()], 1)).collect())
    }

    fn try_lifting(
        &self,
        poly: &PolyOver<F>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<F::Elem>> {
        lifted::attempt_over_field(self, poly, method, number, rt)
    }

    fn quadratic_root(&self, b: &F::Elem, c: &F::Elem, rt: &Runtime) -> Result<Option<F::Elem>> {
        Ok(upoly::roots(self, &[c.clone(), b.clone(), self.one()], rt)?.pop())
    }

    fn small_unit(&self, rt: &Runtime) -> F::Elem {
        self.random_nonzero(rt)
    }

    fn univariate_cost(&self, degree: f64, _: usize) -> f64 {
        degree * degree * if self.size() == 2 { 0.5 } else { FACTORING_COST * self.cost().max(1.0) }
    }

    fn lifting_cost(&self) -> f64 {
        self.dot_cost().max(1.0)
    }

    fn wang_coefficients(
        &self,
        _: &Poly<F::Elem>,
        _: &[Integer],
        _: &F::Elem,
        _: &[Poly<F::Elem>],
        _: &Runtime,
    ) -> Result<Option<List<Poly<F::Elem>>>> {
        // A field has no primes to tell the coefficients apart.
        Ok(None)
    }

    fn conjugate_factors(
        &self,
        poly: &Poly<F::Elem>,
        bound: Integer,
        rt: &Runtime,
    ) -> Result<Option<Class<F::Elem>>> {
        absolute::finite::class_of_conjugates(self, poly, bound, rt)
    }
}
