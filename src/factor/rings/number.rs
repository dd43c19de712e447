//! What a number field brings to factoring.

use super::Factoring;
use crate::extension::{Algebraic, NumberField};
use crate::factor::absolute::{self, Class};
use crate::factor::finite::Counted;
use crate::factor::lifted::{self, Attempt};
use crate::factor::univariate::{Strided, linear_factors};
use crate::factor::{FactorMethod, UnivariateMethod, norms};
use crate::monomial::{Layout, Order};
use crate::mpoly::Poly;
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, MethodSet, Request, Result, Runtime, list};

impl Factoring for NumberField {
    fn check_method(&self, method: FactorMethod) -> Result<()> {
        match method {
            FactorMethod::Wang => Err(method.declines("it is for ZZ and QQ")),
            _ => Integers.check_method(method),
        }
    }

    fn dense_factors(
        &self,
        poly: Strided<Algebraic>,
        method: Request<UnivariateMethod>,
        rt: &Runtime,
    ) -> Result<List<Strided<Algebraic>>> {
        norms::dense_factors(self, poly, method, rt)
    }

    fn dense_linear_factors(
        &self,
        poly: Strided<Algebraic>,
        rt: &Runtime,
    ) -> Result<List<Strided<Algebraic>>> {
        Ok(self
            .dense_factors(poly, Request::AUTO, rt)?
            .into_iter()
            .filter(|factor| factor.0.len() == 2)
            .collect())
    }

    fn powers_directly(
        &self,
        _: &Strided<Algebraic>,
        _: Request<UnivariateMethod>,
        _: &Runtime,
    ) -> Result<Option<List<Counted<Algebraic>>>> {
        // Every method in characteristic 0 needs a square-free polynomial.
        Ok(None)
    }

    fn test_irreducibility(&self, _: &Strided<Algebraic>, _: &Runtime) -> Result<Option<bool>> {
        // No test is faster than the factorisation.
        Ok(None)
    }

    fn try_lifting(
        &self,
        poly: &Poly<Algebraic>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<Algebraic>> {
        lifted::attempt_by_primes(self, poly, method, number, rt)
    }

    fn quadratic_root(&self, b: &Algebraic, c: &Algebraic, rt: &Runtime) -> Result<Option<Algebraic>> {
        let poly =
            Poly::from_dense(Layout::new(1, Order::Lex), 0, list![c.clone(), b.clone(), self.one()], rt)?;
        Ok(linear_factors(self, &poly, rt)?.pop().map(|([constant, _], _)| self.neg(&constant)))
    }

    fn small_unit(&self, rt: &Runtime) -> Algebraic {
        self.integer(&Integers.small_unit(rt))
    }

    fn univariate_cost(&self, degree: f64, _: usize) -> f64 {
        self.degree() as f64 * Integers.univariate_cost(degree * self.degree() as f64, usize::MAX)
    }

    fn lifting_cost(&self) -> f64 {
        self.degree() as f64 * Integers.lifting_cost()
    }

    fn wang_coefficients(
        &self,
        _: &Poly<Algebraic>,
        _: &[Integer],
        _: &Algebraic,
        _: &[Poly<Algebraic>],
        _: &Runtime,
    ) -> Result<Option<List<Poly<Algebraic>>>> {
        // A field has no primes to tell the coefficients apart.
        Ok(None)
    }

    fn conjugate_factors(
        &self,
        poly: &Poly<Algebraic>,
        _: Integer,
        rt: &Runtime,
    ) -> Result<Option<Class<Algebraic>>> {
        absolute::algebraic::class_of_conjugates(self, poly, rt)
    }
}
