//! What the interface needs of a number field.

use std::cmp::Ordering;

use super::Coefficient;
use super::interface_ring::{InterfaceRing, fraction};
use crate::extension::{Algebraic, NumberField};
use crate::factor::Factoring;
use crate::interpolate::{InterpolationMethod, Oracle, VALUE_WORK, over_rationals};
use crate::monomial::Layout;
use crate::mpoly::{Poly, clear_denominators};
use crate::ring::{Integer, Rational, Rationals, Ring, common_multiple};
use crate::runtime::{Error, List, Request, Result, Runtime};

impl InterfaceRing for NumberField {
    fn export(&self, element: &Algebraic) -> Coefficient {
        Coefficient::Algebraic((0..self.degree()).map(|power| element.coordinate(power)).collect())
    }

    fn import(&self, coefficient: &Coefficient, rt: &Runtime) -> Result<Algebraic> {
        match coefficient {
            Coefficient::Algebraic(coordinates) if coordinates.len() <= self.degree() => {
                let denominators = coordinates.iter().map(|c| c.denominator().clone());
                let common = common_multiple(denominators, rt)?;
                let scaled = |c: &Rational| c.numerator() * &common.div_floor(c.denominator());
                Ok(self.fraction(coordinates.iter().map(scaled).collect(), common.clone()))
            }
            _ => fraction(self, coefficient),
        }
    }

    fn width(&self) -> usize {
        self.degree() + 1
    }

    fn assemble(&self, mut integer: impl FnMut(usize) -> Result<Integer>) -> Result<Algebraic> {
        let numerators = (0..self.degree()).map(&mut integer).collect::<Result<_>>()?;
        let denominator = Some(integer(self.degree())?).filter(|n| !n.is_zero());
        Ok(self.fraction(numerators, denominator.ok_or_else(Error::division_by_zero)?))
    }

    fn disassemble(&self, element: &Algebraic, visit: impl FnMut(&Integer)) {
        let zero = Integer::ZERO;
        let numerators = element.numerators().iter().chain(std::iter::repeat(&zero)).take(self.degree());
        numerators.chain([&element.denominator()]).for_each(visit);
    }

    fn compare(&self, a: &Algebraic, b: &Algebraic) -> Ordering {
        self.sub(a, b).numerators().last().map_or(Ordering::Equal, |top| top.cmp(&Integer::ZERO))
    }

    fn square_root(&self, element: &Algebraic, rt: &Runtime) -> Result<Option<Algebraic>> {
        let root = self.quadratic_root(&Algebraic::default(), &self.neg(element), rt)?;
        Ok(root.map(|root| if self.is_negative(&root) { self.neg(&root) } else { root }))
    }

    /// The generator is one more variable, whose values need no black box.
    fn interpolate(
        &self,
        layout: Layout,
        degrees: &[usize],
        method: Request<InterpolationMethod>,
        oracle: &mut Oracle<Algebraic>,
        rt: &Runtime,
    ) -> Result<Poly<Algebraic>> {
        let n = degrees.len();
        let mut widened = |points: &[List<Rational>]| {
            let shortened =
                points.iter().map(|point| point[..n].iter().map(|x| self.integer(x.numerator())).collect());
            let values = oracle(&rt.gather(VALUE_WORK * (n + 1), shortened)?)?;
            let at = |(value, point): (&Algebraic, &List<Rational>)| {
                let step = |sum: Integer, c| &(&sum * point[n].numerator()) + c;
                Rational::reduced(value.numerators().iter().rfold(Integer::ZERO, step), value.denominator())
            };
            rt.gather(VALUE_WORK * self.degree(), values.iter().zip(points).map(at))
        };
        let degrees = [degrees, &[self.degree() - 1]].concat();
        let found = over_rationals(Layout::new(n + 1, layout.order()), &degrees, method, &mut widened, rt)?;
        let (scale, integral) = clear_denominators(&found, rt)?;
        integral.at_generator(self, layout, rt)?.scaled(self, &fraction(self, &Rationals.export(&scale))?, rt)
    }
}
