//! What ZZ brings to factoring. QQ factors over it.

use super::{FACTORING_COST, Factoring};
use crate::factor::absolute::{self, Class};
use crate::factor::finite::Counted;
use crate::factor::lifted::{self, Attempt};
use crate::factor::univariate::Strided;
use crate::factor::{FactorMethod, UnivariateMethod, integer};
use crate::mpoly::Poly;
use crate::ring::{Integer, Integers};
use crate::runtime::{List, MethodSet, Request, Result, Runtime};

impl Factoring for Integers {
    fn check_method(&self, method: FactorMethod) -> Result<()> {
        match method {
            FactorMethod::BrentZimmermann => Err(method.declines("it is for GF(2)")),
            _ => Ok(()),
        }
    }

    fn dense_factors(
        &self,
        (poly, stride): Strided<Integer>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<List<Strided<Integer>>> {
        integer::factors_in_power(poly, stride, method, rt)
    }

    fn dense_linear_factors(
        &self,
        (poly, stride): Strided<Integer>,
        rt: &Runtime,
    ) -> Result<List<Strided<Integer>>> {
        Ok(integer::linear_factors(&poly, stride, rt)?.into_iter().map(|factor| (factor, 1)).collect())
    }

    fn powers_directly(
        &self,
        _: &Strided<Integer>,
        _: Request<UnivariateMethod>,
        _: &Runtime,
    ) -> Result<Option<List<Counted<Integer>>>> {
        // Every method in characteristic 0 needs a square-free polynomial.
        Ok(None)
    }

    fn test_irreducibility(&self, _: &Strided<Integer>, _: &Runtime) -> Result<Option<bool>> {
        // No test is faster than the factorisation.
        Ok(None)
    }

    fn try_lifting(
        &self,
        poly: &Poly<Integer>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<Integer>> {
        lifted::attempt_by_primes(self, poly, method, number, rt)
    }

    fn wang_coefficients(
        &self,
        poly: &Poly<Integer>,
        point: &[Integer],
        content: &Integer,
        images: &[Poly<Integer>],
        rt: &Runtime,
    ) -> Result<Option<List<Poly<Integer>>>> {
        lifted::leading_coefficients(poly, point, content, images, rt)
    }

    fn quadratic_root(&self, b: &Integer, c: &Integer, _: &Runtime) -> Result<Option<Integer>> {
        Ok((&(b * b) - &(c * &4.into())).root(2).map(|root| (&root - b).div_floor(&2.into())))
    }

    fn small_unit(&self, rt: &Runtime) -> Integer {
        [1, -1][rt.random(0..2) as usize].into()
    }

    /// Capelli's theorem decides most binomials.
    fn univariate_cost(&self, degree: f64, terms: usize) -> f64 {
        FACTORING_COST * degree * if terms == 2 { 4.0 } else { 4.0 * degree }
    }

    fn lifting_cost(&self) -> f64 {
        2.0
    }

    fn conjugate_factors(
        &self,
        poly: &Poly<Integer>,
        bound: Integer,
        rt: &Runtime,
    ) -> Result<Option<Class<Integer>>> {
        absolute::rational::class_of_conjugates(poly, bound, rt)
    }
}
