//! The q-integer linear decomposition of multivariate polynomials, on sparse polynomial arithmetic
//! that is safe to embed: no call aborts, prints or unwinds, and each honours the limits in its
//! [`Options`].
//!
//! ```
//! use newtope::{Options, Polynomial, Ring};
//!
//! let options = Options::new();
//! let ring: Ring = "ZZ[q,x,y]".parse()?;
//! let p = Polynomial::parse(&ring, "(q*x*y^2 - 1)*(x + y + q)", &options)?;
//!
//! let qild = p.qild("q", &[], &options)?;
//! assert_eq!(qild.parts()[0].direction(), [1.into(), 2.into()]);
//! assert_eq!(qild.parts()[0].poly().to_string(), "q*z - 1");
//! assert_eq!(qild.rest().to_string(), "q + x + y");
//! # Ok::<(), newtope::Error>(())
//! ```
//!
//! The C interface is declared in `include/newtope.h`.

// Each module uses only those above it; see docs/architecture.md.
mod runtime;

mod ring;

mod monomial;

mod linalg;
mod upoly;

mod extension;

mod polytope;

mod mpoly;

mod text;

mod evaluate;
mod interpolate;
mod modular;

mod hensel;

mod gcd;
mod resultant;

mod lines;

mod factor;

mod qild;
mod recurrence;

mod api;

mod ffi;

pub use api::{
    AbsoluteFactor, AbsoluteFactors, BaseRing, Coefficient, Coefficients, Denominator, Exponents, Factor,
    Factors, Fraction, Interpolation, LatticePoints, Polynomial, Polytope, PolytopeTest, Qild, QildPart,
    Recurrence, Ring, Root, Roots, ShiftedFactor, Solutions, Summands, Term,
};
pub use monomial::Order;
pub use polytope::{Certificate, Facet};
pub use ring::{Integer, Rational};
pub use runtime::{CancelToken, Error, ErrorKind, Journal, Method, Options, Position, Progress, Result};
pub use text::decode;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
mod manual {}

/// What the `newtope` command shares with the library. It is no part of the interface, and may change.
#[doc(hidden)]
pub mod command {
    pub use crate::api::{Json, read_support, read_vector};
}
