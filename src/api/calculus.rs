//! Operations with respect to named variables. Each fails on a name that the ring lacks, and all but the
//! degrees fail on a negative exponent.

use super::Polynomial;
use super::base::with_ground;
use super::integral::Integral;
use crate::mpoly::{self, PolyOver};
use crate::resultant::{ResultantMethod, discriminant, resultant};
use crate::ring::Integer;
use crate::runtime::{Error, Options, Request, Result, Runtime};

/// Runs `$body` on the typed ring and polynomial of `$poly`, and wraps the polynomial that it gives.
macro_rules! transform {
    ($poly:expr, $operation:literal, $options:expr, |$ring:ident, $value:ident, $rt:ident| $body:expr) => {
        Runtime::run($options, |$rt| {
            with_ground!($poly.ring().base(), $ring => {
                let $value = $poly.proper($ring, $operation)?;
                Ok(Polynomial::new($poly.ring(), $body?))
            })
        })
    };
}

/// A resultant is homogeneous in each polynomial, of the degree of the other.
fn resultant_over_base<R: Integral>(
    r: &R,
    [a, b]: [&PolyOver<R>; 2],
    variable: usize,
    method: Request<ResultantMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let degree = |poly: &PolyOver<R>| Ok(poly.degrees(rt)?.swap_remove(variable));
    let of_multiples = |base: &R::Base, left: &PolyOver<R::Base>, right: &PolyOver<R::Base>| {
        let value = r.raise(resultant(base, [left, right], variable, method, rt)?, rt)?;
        r.rescale(r.rescale(value, a, left, || degree(b), rt)?, b, right, || degree(a), rt)
    };
    r.over_base(a, |base, left| r.over_base(b, |_, right| of_multiples(base, left, right), rt), rt)
}

/// The discriminant of a polynomial of degree n is homogeneous of degree 2n - 2.
fn discriminant_over_base<R: Integral>(
    r: &R,
    poly: &PolyOver<R>,
    variable: usize,
    method: Request<ResultantMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let weight = || Ok(&(&poly.degrees(rt)?[variable] - &Integer::ONE) * &2.into());
    let of_multiple = |base: &R::Base, multiple: &PolyOver<R::Base>| {
        let value = r.raise(discriminant(base, multiple, variable, method, rt)?, rt)?;
        r.rescale(value, poly, multiple, weight, rt)
    };
    r.over_base(poly, of_multiple, rt)
}

impl Polynomial {
    /// The greatest exponent of a variable, or nothing for zero. It may be negative.
    pub fn degree(&self, variable: &str) -> Result<Option<Integer>> {
        self.degree_with(variable, &Options::new())
    }

    /// As [`degree`](Self::degree), within the limits of `options`.
    pub fn degree_with(&self, variable: &str, options: &Options) -> Result<Option<Integer>> {
        let variable = self.ring().index_of(variable)?;
        Runtime::run(options, |rt| {
            (0..self.len()).try_fold(None, |greatest, term| {
                rt.tick(1)?;
                let exponent = with_ground!(self.ring().base(), r => self.value(r).exponent(term, variable));
                Ok(greatest.max(Some(exponent)))
            })
        })
    }

    /// The greatest sum of the exponents of a term. It may be negative.
    ///
    /// ```
    /// use newtope::{ErrorKind, Options, Polynomial};
    ///
    /// let options = Options::new();
    /// for order in ["lex", "deglex", "degrevlex"] {
    ///     let ring = format!("ZZ[x,y] {order}").parse()?;
    ///     let degree = |text| Polynomial::parse(&ring, text, &options)?.total_degree(&options);
    ///     assert_eq!(degree("x^3 + x*y^4")?, 5.into());
    ///     assert_eq!(degree("x/y^4 + 1/y^2")?, (-2).into());
    ///     assert_eq!(degree("(x*y)^(2^63) + x")?, (1u128 << 64).into());
    ///     assert_eq!(degree("0").unwrap_err().kind(), ErrorKind::InvalidArgument);
    /// }
    /// # Ok::<(), newtope::Error>(())
    /// ```
    ///
    /// # Errors
    /// The zero polynomial.
    pub fn total_degree(&self, options: &Options) -> Result<Integer> {
        let degree = Runtime::run(
            options,
            |rt| with_ground!(self.ring().base(), r => self.value(r).total_degree(rt)),
        )?;
        degree.ok_or_else(|| Error::invalid("the zero polynomial has no degree"))
    }

    /// The coefficient of a power of one variable: a polynomial in the others.
    pub fn coefficient_of(&self, variable: &str, power: &Integer, options: &Options) -> Result<Self> {
        let variable = self.ring().index_of(variable)?;
        transform!(self, "taking a coefficient", options, |r, f, rt| f.coefficient_of(variable, power, rt))
    }

    /// The partial derivative.
    pub fn derivative(&self, variable: &str, options: &Options) -> Result<Self> {
        let variable = self.ring().index_of(variable)?;
        transform!(self, "the derivative", options, |r, f, rt| f.derivative(r, variable, rt))
    }

    /// Replaces some distinct variables, all at once, by polynomials of the same ring.
    pub fn substitute(&self, images: &[(&str, &Self)], options: &Options) -> Result<Self> {
        let mut variables = Vec::new();
        let mut taken = vec![false; self.ring().variables().len()];
        for (name, image) in images {
            self.check_ring(image)?;
            variables.push(self.ring().index_of(name)?);
            if std::mem::replace(&mut taken[variables[variables.len() - 1]], true) {
                return Err(Error::invalid(format!("{name} is given two values")));
            }
        }
        transform!(self, "substitution", options, |r, f, rt| {
            let typed =
                variables.iter().zip(images).map(|(&v, image)| Ok((v, image.1.proper(r, "substitution")?)));
            mpoly::substitute(r, f, &typed.collect::<Result<Vec<_>>>()?, rt)
        })
    }

    /// The value at a point: a constant of the ring for each variable, in order.
    pub fn evaluate(&self, point: &[Self], options: &Options) -> Result<Self> {
        let names = self.ring().variables();
        if point.len() != names.len() || point.iter().any(|value| value.to_constant().is_none()) {
            return Err(Error::invalid(format!("a point of {} is {} constants", self.ring(), names.len())));
        }
        self.substitute(&names.iter().map(String::as_str).zip(point).collect::<Vec<_>>(), options)
    }

    /// The polynomial with `variable + shift` for `variable`.
    pub fn taylor_shift(&self, variable: &str, shift: &Self, options: &Options) -> Result<Self> {
        self.check_ring(shift)?;
        let variable = self.ring().index_of(variable)?;
        transform!(self, "a shift", options, |r, f, rt| mpoly::taylor_shift(
            r,
            f,
            variable,
            shift.proper(r, "a shift")?,
            rt
        ))
    }

    /// The determinant of Sylvester's matrix in a variable. It is 0 if either polynomial is, and 1
    /// for two others that are free of the variable.
    pub fn resultant(&self, other: &Self, variable: &str, options: &Options) -> Result<Self> {
        self.check_ring(other)?;
        let variable = self.ring().index_of(variable)?;
        Runtime::run_method(options, "the resultant", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let polys = [self.proper(r, "the resultant")?, other.proper(r, "the resultant")?];
                Ok(Self::new(self.ring(), resultant_over_base(r, polys,  variable, method, rt)?))
            })
        })
    }

    /// The discriminant in a variable: 1 for degree 1, and 0 for a polynomial that is free of it.
    pub fn discriminant(&self, variable: &str, options: &Options) -> Result<Self> {
        let variable = self.ring().index_of(variable)?;
        Runtime::run_method(options, "the discriminant", |method, rt| {
            with_ground!(self.ring().base(), r => {
                let poly = self.proper(r, "the discriminant")?;
                Ok(Self::new(self.ring(), discriminant_over_base(r, poly, variable, method, rt)?))
            })
        })
    }
}
