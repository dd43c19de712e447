//! Polynomials over QQ do their work over ZZ, where a sum of products needs no GCD.

use super::{Arithmetic, Poly, PowerMethod, ProductMethod};
use crate::ring::{Integer, Integers, Rational, Rationals, Ring, common_multiple};
use crate::runtime::{Request, Result, Runtime};

/// `poly` as a rational times a primitive integer polynomial with a positive leading coefficient.
pub fn clear_denominators(poly: &Poly<Rational>, rt: &Runtime) -> Result<(Rational, Poly<Integer>)> {
    let common = common_multiple(poly.coefficients().iter().map(|c| c.denominator().clone()), rt)?;
    let scale = |c: &Rational| {
        rt.tick(Integers.work(&common))?;
        Integers.mul_checked(c.numerator(), &common.div_floor(c.denominator()), rt)
    };
    let integral = poly.map(scale, rt)?;
    let content = integral.content(&Integers, rt)?;
    let primitive = if integral.is_zero() { integral } else { integral.unscaled(&Integers, &content, rt)? };
    Ok((Rational::reduced(content, common), primitive))
}

/// `scale * poly`.
pub fn with_denominator(poly: &Poly<Integer>, scale: &Rational, rt: &Runtime) -> Result<Poly<Rational>> {
    let image = |c: &Integer| {
        rt.tick(Integers.work(c) + Rationals.work(scale))?;
        Rationals.mul_checked(&c.clone().into(), scale, rt)
    };
    poly.map(image, rt)
}

impl Arithmetic for Rationals {
    fn product(
        &self,
        a: &Poly<Rational>,
        b: &Poly<Rational>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Poly<Rational>> {
        let (s, a) = clear_denominators(a, rt)?;
        let (t, b) = clear_denominators(b, rt)?;
        with_denominator(&Integers.product(&a, &b, method, rt)?, &self.mul_checked(&s, &t, rt)?, rt)
    }

    /// By Gauss's lemma a primitive polynomial divides over QQ only if it does over ZZ.
    fn quotient(
        &self,
        a: &Poly<Rational>,
        b: &Poly<Rational>,
        method: Request<ProductMethod>,
        rt: &Runtime,
    ) -> Result<Option<Poly<Rational>>> {
        let (s, a) = clear_denominators(a, rt)?;
        let (t, b) = clear_denominators(b, rt)?;
        let quotient = Integers.quotient(&a, &b, method, rt)?.zip(self.divide(&s, &t));
        quotient.map(|(quotient, scale)| with_denominator(&quotient, &scale, rt)).transpose()
    }

    fn power(
        &self,
        a: &Poly<Rational>,
        exponent: &Integer,
        method: Request<PowerMethod>,
        rt: &Runtime,
    ) -> Result<Poly<Rational>> {
        let (scale, a) = clear_denominators(a, rt)?;
        let scale = self.pow(&scale, exponent, rt)?;
        with_denominator(&Integers.power(&a, exponent, method, rt)?, &scale, rt)
    }
}
