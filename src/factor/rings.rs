//! What each ring brings to a factorisation in several variables.

use super::FactorMethod;
use super::lifted::{self, Attempt};
use super::univariate::{Univariate, linear_factors};
use crate::extension::{Algebraic, NumberField};
use crate::gcd::Modular;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Request, Result, Runtime, list};
use crate::upoly::{self, DenseField};

pub trait Factoring: Univariate + Modular {
    /// One try at lifting, for a primitive polynomial in a narrow lexicographic layout, without content
    /// in its first variable. Later ones take more care.
    fn attempt(
        &self,
        poly: &PolyOver<Self>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<Self::Elem>>;

    /// Those of the factors that have these images at a point, if the primes of the ring tell them.
    fn leading_coefficients(
        &self,
        _poly: &PolyOver<Self>,
        _point: &[Integer],
        _content: &Self::Elem,
        _images: &[PolyOver<Self>],
        _rt: &Runtime,
    ) -> Result<Option<List<PolyOver<Self>>>> {
        Ok(None)
    }

    /// A root of y^2 + b y + c.
    fn quadratic_root(&self, b: &Self::Elem, c: &Self::Elem, rt: &Runtime) -> Result<Option<Self::Elem>>;

    /// A random unit, whose powers stay small.
    fn small_unit(&self, rt: &Runtime) -> Self::Elem;

    /// The nanoseconds of a factorisation in one variable, of this degree and number of terms.
    fn univariate_cost(&self, degree: f64, terms: usize) -> f64;

    /// The nanoseconds of one step in a dense lifting.
    fn lifting_cost(&self) -> f64;
}

/// The nanoseconds of a factorisation modulo a small prime, for each square of the degree.
const FACTORING_COST: f64 = 30.0;

impl<F: DenseField> Factoring for F {
    fn attempt(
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
}

impl Factoring for Integers {
    fn attempt(
        &self,
        poly: &Poly<Integer>,
        method: Request<FactorMethod>,
        number: usize,
        rt: &Runtime,
    ) -> Result<Attempt<Integer>> {
        lifted::attempt_by_primes(self, poly, method, number, rt)
    }

    fn leading_coefficients(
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
}

impl Factoring for NumberField {
    fn attempt(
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
}
