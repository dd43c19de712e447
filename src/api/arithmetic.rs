//! Arithmetic and GCDs.

use super::base::with_ground;
use super::integral::Integral;
use super::interface_ring::InterfaceRing;
use super::{BaseRing, Polynomial};
use crate::gcd::{GcdMethod, extended_gcd, gcd_by};
use crate::mpoly::{self, Arithmetic, Poly, PolyOver, SquareRootMethod};
use crate::runtime::{Error, ErrorKind, Options, Request, Result, Runtime};

fn gcd_over_base<R: Integral>(
    r: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    method: Request<GcdMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let gcd = r.over_base(a, |base, a| r.over_base(b, |_, b| gcd_by(base, a, b, method, rt), rt), rt)?;
    r.raise(gcd, rt)?.normalised(r, rt)
}

impl Polynomial {
    #[inline]
    pub(super) fn check_ring(&self, other: &Self) -> Result<()> {
        if self.ring() == other.ring() {
            return Ok(());
        }
        let message = format!("the polynomials are in different rings, {} and {}", self.ring(), other.ring());
        Err(Error::new(ErrorKind::RingMismatch, message))
    }

    /// The sum.
    pub fn add(&self, other: &Self, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                let sum = self.value(r).combine(other.value(r), |a, b| a.add(r, b, rt), rt)?;
                Ok(Self::new(self.ring(), sum))
            })
        })
    }

    /// The difference.
    pub fn sub(&self, other: &Self, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                let difference = self.value(r).combine(other.value(r), |a, b| a.sub(r, b, rt), rt)?;
                Ok(Self::new(self.ring(), difference))
            })
        })
    }

    /// The negative.
    pub fn neg(&self, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                Ok(Self::new(self.ring(), self.value(r).map(|a| a.copy(rt)?.negated(r, rt))?))
            })
        })
    }

    /// The product.
    pub fn mul(&self, other: &Self, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        Runtime::run_method(options, "multiplication", |method, rt| {
            with_ground!(self.ring().base(), r => {
                Ok(Self::new(self.ring(), self.value(r).mul(r, other.value(r), method, rt)?))
            })
        })
    }

    /// A power, with 0^0 = 1. One that cannot fit the memory budget is refused at once.
    pub fn pow(&self, exponent: u64, options: &Options) -> Result<Self> {
        Runtime::run_method(options, "powering", |method, rt| {
            with_ground!(self.ring().base(), r => {
                Ok(Self::new(self.ring(), self.value(r).pow(r, &exponent.into(), method, rt)?))
            })
        })
    }

    /// The exact quotient.
    ///
    /// # Errors
    /// [`ErrorKind::DivisionByZero`], [`ErrorKind::InexactDivision`], and a negative exponent.
    pub fn divide_exact(&self, divisor: &Self, options: &Options) -> Result<Self> {
        self.check_ring(divisor)?;
        let inexact = || {
            let message = format!("the division is not exact over {}", self.ring().base());
            Error::new(ErrorKind::InexactDivision, message)
        };
        Runtime::run_method(options, "division", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let a = self.proper(r, "division")?;
                let b = divisor.proper(r, "division")?;
                Ok(Self::new(self.ring(), r.quotient(a, b, method, rt)?.ok_or_else(inexact)?))
            })
        })
    }

    /// q and r with `self = q * divisor + r`. Where the leading monomial of `divisor` divides that of
    /// a term of r, which it does only over ZZ, the coefficient is in 0..|leading coefficient|.
    ///
    /// # Errors
    /// [`ErrorKind::DivisionByZero`], and a negative exponent.
    pub fn div_rem(&self, divisor: &Self, options: &Options) -> Result<(Self, Self)> {
        self.check_ring(divisor)?;
        Runtime::run_method(options, "division", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let a = self.proper(r, "division")?;
                let b = divisor.proper(r, "division")?;
                Ok(r.div_rem_polys(a, b, method, rt)?.map(|poly| Self::new(self.ring(), poly)).into())
            })
        })
    }

    /// The square root whose leading coefficient is positive, or over a finite field the lesser of
    /// the two, compared from the highest power of the generator.
    ///
    /// # Errors
    /// [`ErrorKind::NotASquare`], and a negative exponent.
    pub fn sqrt(&self, options: &Options) -> Result<Self> {
        let not_a_square = || {
            Error::new(
                ErrorKind::NotASquare,
                format!("the polynomial is not a square over {}", self.ring().base()),
            )
        };
        Runtime::run_method(options, "the square root", |method: Request<SquareRootMethod>, rt| {
            method.record(SquareRootMethod::Heap, rt);
            with_ground!(self.ring().base(), r => {
                let root = mpoly::square_root(r, self.proper(r, "the square root")?, |c| r.square_root(c, rt), rt)?;
                Ok(Self::new(self.ring(), root.ok_or_else(not_a_square)?))
            })
        })
    }

    /// The [GCD](Self::gcd), and each polynomial over it. All three are 0 for two zeros.
    pub fn gcd_cofactors(&self, other: &Self, options: &Options) -> Result<(Self, Self, Self)> {
        self.check_ring(other)?;
        Runtime::run_method(options, "gcd", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let a = self.proper(r, "gcd")?;
                let b = other.proper(r, "gcd")?;
                let gcd = gcd_over_base(r, a, b, method, rt)?;
                let cofactor = |poly| match gcd.is_zero() {
                    true => Ok(self.clone()),
                    false => mpoly::cofactor(r, poly, &gcd, rt).map(|cofactor| Self::new(self.ring(), cofactor)),
                };
                let left = cofactor(a)?;
                let right = cofactor(b)?;
                Ok((Self::new(self.ring(), gcd), left, right))
            })
        })
    }

    /// The greatest common divisor: with a positive leading coefficient over ZZ, monic over a
    /// field, and 0 for two zeros.
    ///
    /// # Errors
    /// A negative exponent, and [`ErrorKind::Undecided`] if a named method cannot serve.
    pub fn gcd(&self, other: &Self, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        Runtime::run_method(options, "gcd", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let a = self.proper(r, "gcd")?;
                let b = other.proper(r, "gcd")?;
                Ok(Self::new(self.ring(), gcd_over_base(r, a, b, method, rt)?))
            })
        })
    }

    /// The least common multiple: with a positive leading coefficient over ZZ, monic over a field, and 0 if
    /// either polynomial is. It has the methods and the errors of the [GCD](Self::gcd).
    pub fn lcm(&self, other: &Self, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        Runtime::run_method(options, "lcm", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let a = self.proper(r, "lcm")?;
                let b = other.proper(r, "lcm")?;
                if a.is_zero() || b.is_zero() {
                    return Ok(Self::new(self.ring(), if a.is_zero() { a } else { b }.copy(rt)?));
                }
                let cofactor = mpoly::cofactor(r, a, &gcd_over_base(r, a, b, method, rt)?, rt)?;
                Ok(Self::new(self.ring(), mpoly::mul(r, &cofactor, b, rt)?.normalised(r, rt)?))
            })
        })
    }

    /// The monic GCD g of two polynomials in one variable, and the s and t of least degree with
    /// `g = s * self + t * other`. Those need a field, so over ZZ all three are over QQ.
    ///
    /// # Errors
    /// A second variable, and a negative exponent.
    pub fn gcdx(&self, other: &Self, options: &Options) -> Result<(Self, Self, Self)> {
        self.check_ring(other)?;
        let is_integral = *self.ring().base() == BaseRing::integers();
        let ring =
            if is_integral { self.ring().with_base(BaseRing::rationals())? } else { self.ring().clone() };
        Runtime::run(options, |rt| {
            let a = self.converted(&ring, rt)?;
            let b = other.converted(&ring, rt)?;
            with_ground!(ring.base(), r => {
                let a = a.proper(r, "the extended GCD")?;
                let b = b.proper(r, "the extended GCD")?;
                let degrees = a.degrees(rt)?.into_iter().zip(b.degrees(rt)?);
                let mut names = degrees.zip(ring.variables()).filter(|((a, b), _)| !a.is_zero() || !b.is_zero());
                if let (Some((_, x)), Some((_, y))) = (names.next(), names.next()) {
                    return Err(Error::invalid(format!("the extended GCD takes one variable, not {x} and {y}")));
                }
                Ok(extended_gcd(r, [a, b], rt)?.map(|poly| Self::new(&ring, poly)).into())
            })
        })
    }

    /// The constant that leaves the [primitive part](Self::primitive_part). Over ZZ and QQ it has
    /// the sign of the leading coefficient; over a finite field it is that coefficient. Zero has 0.
    pub fn content(&self, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                let content = r.content(self.value(r).numerator(), rt)?;
                Ok(Self::new(self.ring(), Poly::constant(self.ring().layout(), content, rt)?))
            })
        })
    }

    /// The polynomial over its [content](Self::content): coprime integer coefficients with a
    /// positive leading one over ZZ and QQ, and monic over a finite field.
    pub fn primitive_part(&self, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| self.primitive_part_within(rt))
    }

    pub(super) fn primitive_part_within(&self, rt: &Runtime) -> Result<Self> {
        if self.is_empty() {
            return Ok(self.clone());
        }
        with_ground!(self.ring().base(), r => {
            let primitive = self.value(r).map(|a| a.copy(rt)?.unscaled(r, &r.content(a, rt)?, rt))?;
            Ok(Self::new(self.ring(), primitive))
        })
    }
}
