//! Linear difference and q-difference equations.

use std::fmt;
use std::sync::Arc;

use super::base::Ground;
use super::modulus::read_rational;
use super::{BaseRing, Fraction, Polynomial, Ring};
use crate::monomial::Order;
use crate::mpoly::{Poly, clear_denominators, with_denominator};
use crate::recurrence::{self, Equation, Q, Shift};
use crate::ring::Integer;
use crate::runtime::{Error, ErrorKind, Options, Result, Runtime};

/// A linear equation for y under σ, which takes x to x + 1 or to q x. Its coefficients are rational
/// in x, and all other variables are generic parameters. Clones share one value.
///
/// ```
/// use newtope::{Options, Recurrence};
///
/// let options = Options::new();
/// let sum = Recurrence::parse("s(n + 1) - s(n) = 1/((n + 1)*(n + 2))", &options)?;
/// assert_eq!(sum.rational_solutions(&options)?.to_string(), "-1/(n + 1) + C1");
/// # Ok::<(), newtope::Error>(())
/// ```
#[derive(Clone)]
pub struct Recurrence {
    ring: Ring,
    pub(super) equation: Arc<Equation>,
    /// The name or the value of q.
    q: Option<String>,
    is_system: bool,
}

impl Recurrence {
    /// Reads an equation such as `(n+3)*u(n+1) - n*u(n) = 1/(n+1)` or `y(q*x) = (1-x)*y(x)`, or a
    /// system such as `Y(x+1) = [[0, 1], [x, 1/x]]*Y(x) + [1, 0]`. Its ring is over ZZ.
    ///
    /// # Errors
    /// Each names its cause: an equation that is not linear, a shift that is not an integer, both
    /// kinds of shift, two unknown functions, and a matrix that is singular or not square.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        let (names, equation, is_system) = Runtime::run(options, |rt| recurrence::read(text, rt))?;
        Ok(Self::new(Ring::from_names(BaseRing::integers(), names, Order::Lex)?, equation, is_system))
    }

    fn new(ring: Ring, equation: Equation, is_system: bool) -> Self {
        let q = equation.shift.q.as_ref().map(|q| match q {
            Q::Variable(q) => ring.variables()[*q].clone(),
            Q::Number(q) => q.to_string(),
        });
        Self { ring, equation: Arc::new(equation), q, is_system }
    }

    /// The equation whose left side is the sum of `coefficients[i]` σ^i(y). With a `q`, which is a
    /// name or a rational number other than 0 and ±1, it is a q-difference equation.
    ///
    /// # Errors
    /// A ring other than ZZ and QQ, a name that it lacks, and no coefficient but zero.
    pub fn scalar(
        coefficients: &[Polynomial],
        right: &Polynomial,
        variable: &str,
        q: Option<&str>,
        options: &Options,
    ) -> Result<Self> {
        let ring = right.ring();
        let equation = Runtime::run(options, |rt| {
            let shift = shift_of(ring, variable, q, rt)?;
            let terms = (0u64..)
                .zip(coefficients)
                .map(|(steps, poly)| Ok((steps.into(), fraction_of(poly, ring, rt)?)));
            Equation::scalar(shift, terms.collect::<Result<_>>()?, &fraction_of(right, ring, rt)?, rt)
        })?;
        Ok(Self::new(ring.clone(), equation, false))
    }

    /// The system σ(Y) = `matrix` Y + `right`, by rows.
    ///
    /// # Errors
    /// Those of [`scalar`](Self::scalar), a zero denominator, a vector of another length, and a matrix
    /// that is singular or not square.
    pub fn system(
        matrix: &[Vec<Fraction>],
        right: &[Fraction],
        variable: &str,
        q: Option<&str>,
        options: &Options,
    ) -> Result<Self> {
        let first = matrix.iter().flatten().next().ok_or_else(|| Error::invalid("the matrix is empty"))?;
        let ring = first.numerator.ring();
        let equation = Runtime::run(options, |rt| {
            let shift = shift_of(ring, variable, q, rt)?;
            let entry = |entry: &Fraction| {
                fraction_of(&entry.numerator, ring, rt)?
                    .mul(&fraction_of(&entry.denominator, ring, rt)?.pow(&(-1).into(), rt)?, rt)
            };
            let row = |row: &[Fraction]| row.iter().map(entry).collect::<Result<Vec<_>>>();
            Equation::system(
                shift,
                &matrix.iter().map(|entries| row(entries)).collect::<Result<Vec<_>>>()?,
                &row(right)?,
                rt,
            )
        })?;
        Ok(Self::new(ring.clone(), equation, true))
    }

    /// The ring of the polynomials in its results.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The name of x.
    pub fn variable(&self) -> &str {
        &self.ring.variables()[self.equation.shift.variable]
    }

    /// The name of q in a q-difference equation, or its value, such as `1/2`.
    pub fn q(&self) -> Option<&str> {
        self.q.as_deref()
    }

    /// Whether the equation was given with a matrix.
    pub fn is_system(&self) -> bool {
        self.is_system
    }
}

impl fmt::Debug for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recurrence")
            .field("ring", &self.ring)
            .field("order", self.equation.order())
            .finish_non_exhaustive()
    }
}

impl Polynomial {
    /// Every h >= 0, ascending, for which this polynomial and `other` at x + h have a common factor
    /// in x. With a `q` that is at q^h x, and the factor x does not count. The last is the dispersion.
    ///
    /// # Errors
    /// A zero polynomial, a ring other than ZZ and QQ, and a name that it lacks.
    pub fn dispersion_set(
        &self,
        other: &Self,
        variable: &str,
        q: Option<&str>,
        options: &Options,
    ) -> Result<Vec<Integer>> {
        options.method.among(&[], "the dispersion")?;
        let ring = self.ring();
        Runtime::run(options, |rt| {
            let shift = &shift_of(ring, variable, q, rt)?;
            let [f, g] = [fraction_of(self, ring, rt)?, fraction_of(other, ring, rt)?];
            if f.is_zero() || g.is_zero() {
                return Err(Error::invalid("the zero polynomial has a common factor at every shift"));
            }
            if q.is_none()
                && !(shift.degree(&f.denominator, rt)?.is_zero()
                    && shift.degree(&g.denominator, rt)?.is_zero())
            {
                return Err(Error::invalid(format!(
                    "the dispersion takes no negative exponents, and {variable} has one"
                )));
            }
            recurrence::dispersion_set(shift, &f.numerator, &g.numerator, rt)
        })
    }
}

fn shift_of(ring: &Ring, variable: &str, q: Option<&str>, rt: &Runtime) -> Result<Shift> {
    let factor = |q: &str| read_rational(q, rt)?.map_or_else(|| ring.index_of(q).map(Q::Variable), Q::number);
    let shift = Shift { variable: ring.index_of(variable)?, q: q.map(factor).transpose()? };
    if shift.q == Some(Q::Variable(shift.variable)) {
        Err(Error::invalid("q and the variable must differ"))
    } else {
        Ok(shift)
    }
}

pub(super) fn fraction_of(poly: &Polynomial, ring: &Ring, rt: &Runtime) -> Result<recurrence::Fraction> {
    if poly.ring() != ring {
        return Err(Error::new(
            ErrorKind::RingMismatch,
            format!("the rings {ring} and {} differ", poly.ring()),
        ));
    }
    match &ring.base().0 {
        Ground::Integers(r) => recurrence::Fraction::of_laurent(&Integer::ONE.into(), poly.value(r), rt),
        Ground::Rationals(r) => {
            let (scale, integral) = clear_denominators(poly.value(r).numerator(), rt)?;
            recurrence::Fraction::of_laurent(&scale, &poly.value(r).map(|_| Ok(integral))?, rt)
        }
        _ => Err(Error::invalid(format!("a recurrence needs ZZ or QQ, not {}", ring.base()))),
    }
}

/// A polynomial over ZZ, in a ring over ZZ or QQ.
pub(super) fn publish(ring: &Ring, poly: Poly<Integer>, rt: &Runtime) -> Result<Polynomial> {
    match ring.base().0 {
        Ground::Integers(_) => Ok(Polynomial::new(ring, poly)),
        _ => Ok(Polynomial::new(ring, with_denominator(&poly, &Integer::ONE.into(), rt)?)),
    }
}
