//! The names of the algorithms that a caller can ask for.

use std::fmt;
use std::str::FromStr;

use super::{Error, ErrorKind, Result};

/// An algorithm, chosen by name. An operation refuses a method that is not one of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The library chooses.
    #[default]
    Auto,
    /// Products and quotients by merging through a heap.
    Heap,
    /// Products and quotients by summing blocks of terms in an array.
    Array,
    /// Products and quotients by Kronecker substitution, as dense polynomials in one variable.
    Kronecker,
    /// Powers by the recurrence of the derivative.
    Fps,
    /// Dense interpolation, a variable at a time; or q-integer linear decomposition from the edges of
    /// the Newton polytope.
    Newton,
    /// GCD by Brown's dense modular algorithm.
    Brown,
    /// GCD, interpolation or Hensel lifting of factors by Zippel's sparse algorithm, a variable at a time.
    Zippel,
    /// GCD or interpolation by the Berlekamp-Massey algorithm, all variables at once.
    BerlekampMassey,
    /// GCD or factorisation by dense Hensel lifting.
    Hensel,
    /// GCD or resultant by the subresultant remainder sequence.
    Subresultant,
    /// Absolute irreducibility from the Newton polytope alone, or factorisation from its edges.
    Polytope,
    /// q-integer linear decomposition from a plane shadow of the Newton polytope.
    Shadow,
    /// Factorisation over a finite field by distinct degrees, and then by equal degrees.
    CantorZassenhaus,
    /// Factorisation over a finite field from the fixed points of the Frobenius map.
    Berlekamp,
    /// Factorisation over a small prime field from Niederreiter's differential equation.
    Niederreiter,
    /// Factorisation over GF(2) by distinct degrees, on packed bits and in blocks.
    BrentZimmermann,
    /// Factorisation over ZZ or QQ that tries subsets of the factors modulo a prime.
    Zassenhaus,
    /// Factorisation over ZZ or QQ that finds those subsets by lattice reduction.
    VanHoeij,
    /// Factorisation over ZZ or QQ by dense Hensel lifting, with Wang's leading coefficients.
    Wang,
    /// Factorisation by dense Hensel lifting, with Kaltofen's leading coefficients.
    Kaltofen,
    /// A universal denominator by GCDs over the dispersion set: the algorithm A_D.
    Abramov,
    /// A universal denominator by GCDs at every shift up to the dispersion.
    Barkatou,
    /// A universal denominator from a bound for each candidate factor: the algorithm A_U.
    Valuations,
    /// A universal denominator from the points where that bound changes: the algorithm A'_U.
    CriticalPoints,
    /// q-integer linear decomposition two variables at a time, from the edges of polygons.
    Bivariate,
    /// q-integer linear decomposition two variables at a time, from Le's resultant.
    Resultant,
    /// q-integer linear decomposition from the complete factorisation.
    Factor,
    /// Resultant by Collins's dense evaluation and interpolation, modulo primes.
    Collins,
}

const NAMES: &[(Method, &str)] = &[
    (Method::Auto, "auto"),
    (Method::Heap, "heap"),
    (Method::Array, "array"),
    (Method::Kronecker, "kronecker"),
    (Method::Fps, "fps"),
    (Method::Newton, "newton"),
    (Method::Brown, "brown"),
    (Method::Zippel, "zippel"),
    (Method::BerlekampMassey, "bma"),
    (Method::BerlekampMassey, "berlekamp-massey"),
    (Method::Hensel, "hensel"),
    (Method::Subresultant, "subresultant"),
    (Method::Polytope, "polytope"),
    (Method::Shadow, "shadow"),
    (Method::CantorZassenhaus, "cantor-zassenhaus"),
    (Method::Berlekamp, "berlekamp"),
    (Method::Niederreiter, "niederreiter"),
    (Method::BrentZimmermann, "brent-zimmermann"),
    (Method::Zassenhaus, "zassenhaus"),
    (Method::VanHoeij, "van-hoeij"),
    (Method::Wang, "wang"),
    (Method::Kaltofen, "kaltofen"),
    (Method::Abramov, "abramov"),
    (Method::Barkatou, "barkatou"),
    (Method::Valuations, "valuations"),
    (Method::CriticalPoints, "critical-points"),
    (Method::Bivariate, "bivariate"),
    (Method::Resultant, "resultant"),
    (Method::Factor, "factor"),
    (Method::Collins, "collins"),
];

impl Method {
    pub(crate) fn name(self) -> &'static str {
        NAMES.iter().find(|(method, _)| *method == self).map_or("", |entry| entry.1)
    }

    /// Itself, if it is [`Method::Auto`] or one of the methods that `operation` has.
    pub(crate) fn among(self, methods: &[Method], operation: &str) -> Result<Self> {
        if self == Self::Auto || methods.contains(&self) {
            return Ok(self);
        }
        let names: Vec<_> = [Self::Auto].iter().chain(methods).map(Self::to_string).collect();
        let names = names.join(", ");
        Err(Error::invalid(format!("{operation} has no method '{self}': it has {names}")))
    }

    /// The error of a named method that cannot serve, for this reason.
    pub(crate) fn declines(self, reason: &str) -> Error {
        Error::new(ErrorKind::Undecided, format!("the method {self} cannot do this: {reason}"))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let found = NAMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(text.trim()));
        found.map(|entry| entry.0).ok_or_else(|| {
            let names: Vec<_> = NAMES.iter().map(|entry| entry.1).collect();
            Error::invalid(format!("unknown method '{text}': the methods are {}", names.join(", ")))
        })
    }
}
