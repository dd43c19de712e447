//! Number fields from their descriptions, and what the interface needs of them.

use std::cmp::Ordering;
use std::sync::Arc;

use super::base::{Generator, Ground};
use super::modulus::{limits, read_modulus};
use super::offered::{Offered, fraction};
use super::{BaseRing, Coefficient};
use crate::extension::{Algebraic, NumberField};
use crate::factor::Factoring;
use crate::interpolate::{InterpolationMethod, Oracle, VALUE_WORK, over_rationals};
use crate::monomial::Layout;
use crate::mpoly::{Poly, clear_denominators};
use crate::ring::{Integer, Rational, Rationals, Ring, common_multiple};
use crate::runtime::{Error, ErrorKind, List, Request, Result, Runtime};
use crate::text::Notation;

/// An inverse cannot be interrupted, and these keep it short.
const MAX_DEGREE: u64 = 64;
const MAX_BITS: u64 = 1 << 16;

pub fn field(modulus: &str) -> Result<BaseRing> {
    let too_large = || {
        Error::too_large(format!(
            "a number field is limited to degree {MAX_DEGREE} and a modulus of {MAX_BITS} bits"
        ))
    };
    let (poly, coefficients) = read_modulus(BaseRing::rationals(), modulus, MAX_DEGREE, too_large)?;
    if coefficients.iter().map(Integer::bits).sum::<u64>() > MAX_BITS {
        return Err(too_large());
    }
    let generator = Generator { name: poly.ring().variables()[0].clone(), modulus: poly.to_text(&limits())? };
    if !poly.is_irreducible(&limits())? {
        let message = format!("the modulus {} is reducible over QQ", generator.modulus);
        return Err(Error::new(ErrorKind::ReducibleModulus, message));
    }
    Ok(BaseRing(Ground::Number(NumberField::new(&coefficients)), Some(Arc::new(generator))))
}

impl Offered for NumberField {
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
