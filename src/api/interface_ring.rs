//! What the interface needs of each ring beyond its algorithms.

use std::cmp::Ordering;

use super::Coefficient;
use super::value::StoredElement;
use crate::interpolate::{InterpolationMethod, Oracle, VALUE_WORK, over_field, over_rationals};
use crate::monomial::Layout;
use crate::mpoly::{Arithmetic, Poly, PolyOver, clear_denominators};
use crate::ring::{Integer, Integers, Rational, Rationals, Ring};
use crate::runtime::{Error, ErrorKind, List, Request, Result, Runtime};
use crate::upoly::{DenseField, roots};

/// How the elements of a ring cross the public interface.
pub trait InterfaceRing: Arithmetic<Elem: StoredElement> {
    fn export(&self, element: &Self::Elem) -> Coefficient;

    fn import(&self, coefficient: &Coefficient, _: &Runtime) -> Result<Self::Elem> {
        fraction(self, coefficient)
    }

    /// The number of integers that make up an element in an array.
    fn width(&self) -> usize {
        self.degree()
    }

    /// The element made of `integer(0)`, `integer(1)`, ..., each asked for once and in turn.
    fn assemble(&self, integer: impl FnMut(usize) -> Result<Integer>) -> Result<Self::Elem>;

    /// Visits the integers that make up an element.
    fn disassemble(&self, element: &Self::Elem, visit: impl FnMut(&Integer));

    /// The order of results: by value, and in an extension from the highest power of the generator down.
    fn compare(&self, a: &Self::Elem, b: &Self::Elem) -> Ordering;

    /// The constant that leaves the interface's normal form of a factor.
    fn content(&self, poly: &PolyOver<Self>, rt: &Runtime) -> Result<Self::Elem> {
        poly.content(self, rt)
    }

    /// The normal one of the square roots, if there are any.
    fn square_root(&self, element: &Self::Elem, rt: &Runtime) -> Result<Option<Self::Elem>>;

    fn interpolate(
        &self,
        layout: Layout,
        degrees: &[usize],
        method: Request<InterpolationMethod>,
        oracle: &mut Oracle<Self::Elem>,
        rt: &Runtime,
    ) -> Result<PolyOver<Self>>;
}

pub fn fraction<R: Ring>(ring: &R, coefficient: &Coefficient) -> Result<R::Elem> {
    let value = coefficient
        .to_rational()
        .ok_or_else(|| Error::invalid("a coefficient is in an extension that the ring lacks"))?;
    let quotient = ring.divide(&ring.integer(value.numerator()), &ring.integer(value.denominator()));
    quotient.ok_or_else(|| {
        let is_short = value.numerator().small().and(value.denominator().small()).is_some();
        let shown = if is_short { format!("the fraction {value}") } else { "a fraction".into() };
        Error::new(
            ErrorKind::InexactDivision,
            format!("{shown} has a denominator with no inverse in this ring"),
        )
    })
}

impl InterfaceRing for Integers {
    fn export(&self, element: &Integer) -> Coefficient {
        element.clone().into()
    }

    #[inline]
    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Integer> {
        integer(0)
    }

    #[inline]
    fn disassemble(&self, element: &Integer, mut visit: impl FnMut(&Integer)) {
        visit(element);
    }

    fn compare(&self, a: &Integer, b: &Integer) -> Ordering {
        a.cmp(b)
    }

    fn square_root(&self, element: &Integer, _: &Runtime) -> Result<Option<Integer>> {
        Ok(element.root(2))
    }

    fn interpolate(
        &self,
        layout: Layout,
        degrees: &[usize],
        method: Request<InterpolationMethod>,
        oracle: &mut Oracle<Integer>,
        rt: &Runtime,
    ) -> Result<Poly<Integer>> {
        let mut widened = |points: &[List<Rational>]| {
            let points = points.iter().map(|point| point.iter().map(|x| x.numerator().clone()).collect());
            let points = rt.gather(VALUE_WORK * (degrees.len() + 1), points)?;
            Ok(oracle(&points)?.into_iter().map(Rational::from).collect())
        };
        over_rationals(layout, degrees, method, &mut widened, rt)?
            .map(|c| fraction(self, &c.clone().into()), rt)
    }
}

impl InterfaceRing for Rationals {
    fn export(&self, element: &Rational) -> Coefficient {
        element.clone().into()
    }

    fn width(&self) -> usize {
        2
    }

    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Rational> {
        Rational::new(integer(0)?, integer(1)?)
    }

    fn disassemble(&self, element: &Rational, visit: impl FnMut(&Integer)) {
        [element.numerator(), element.denominator()].into_iter().for_each(visit);
    }

    fn compare(&self, a: &Rational, b: &Rational) -> Ordering {
        (a.numerator() * b.denominator()).cmp(&(b.numerator() * a.denominator()))
    }

    fn content(&self, poly: &Poly<Rational>, rt: &Runtime) -> Result<Rational> {
        Ok(clear_denominators(poly, rt)?.0)
    }

    fn square_root(&self, element: &Rational, _: &Runtime) -> Result<Option<Rational>> {
        Ok(element
            .numerator()
            .root(2)
            .zip(element.denominator().root(2))
            .map(|(n, d)| Rational::reduced(n, d)))
    }

    fn interpolate(
        &self,
        layout: Layout,
        degrees: &[usize],
        method: Request<InterpolationMethod>,
        oracle: &mut Oracle<Rational>,
        rt: &Runtime,
    ) -> Result<Poly<Rational>> {
        over_rationals(layout, degrees, method, oracle, rt)
    }
}

impl<F: DenseField<Elem: StoredElement>> InterfaceRing for F {
    fn export(&self, element: &F::Elem) -> Coefficient {
        let mut coordinates = self.coordinates(element);
        if self.degree() == 1 {
            coordinates.swap_remove(0).into()
        } else {
            Coefficient::Extension(coordinates)
        }
    }

    fn import(&self, coefficient: &Coefficient, _: &Runtime) -> Result<F::Elem> {
        match coefficient {
            Coefficient::Extension(coordinates) if coordinates.len() <= self.degree() => {
                Ok(self.with_coordinates(coordinates))
            }
            _ => fraction(self, coefficient),
        }
    }

    #[inline]
    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<F::Elem> {
        match self.degree() {
            1 => Ok(self.integer(&integer(0)?)),
            degree => Ok(self.with_coordinates(&(0..degree).map(integer).collect::<Result<Vec<_>>>()?)),
        }
    }

    #[inline]
    fn disassemble(&self, element: &F::Elem, visit: impl FnMut(&Integer)) {
        self.each_coordinate(element, visit);
    }

    fn compare(&self, a: &F::Elem, b: &F::Elem) -> Ordering {
        self.coordinates(a).iter().rev().cmp(self.coordinates(b).iter().rev())
    }

    fn square_root(&self, element: &F::Elem, rt: &Runtime) -> Result<Option<F::Elem>> {
        let roots = roots(self, &[self.neg(element), F::Elem::default(), self.one()], rt)?;
        Ok(roots.into_iter().min_by(|a, b| self.compare(a, b)))
    }

    fn interpolate(
        &self,
        layout: Layout,
        degrees: &[usize],
        method: Request<InterpolationMethod>,
        oracle: &mut Oracle<F::Elem>,
        rt: &Runtime,
    ) -> Result<PolyOver<F>> {
        over_field(self, layout, degrees, method, oracle, rt)
    }
}
