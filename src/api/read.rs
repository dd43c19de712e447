//! Polynomials from text, and the ring that a text calls for.

use super::implied::Implied;
use super::{BaseRing, Polynomial, Ring};
use crate::monomial::Order;
use crate::runtime::{Error, ErrorKind, Method, Options, Request, Result, Runtime};
use crate::text::survey;

impl BaseRing {
    /// The coefficients that `texts` name themselves, as in `Mod(3, 7)*x` or `Poly(x, modulus=7)`. There
    /// are none where ZZ serves.
    ///
    /// # Errors
    /// A modulus that gives no field. One that disagrees with the first is left for [`Polynomial::parse`].
    pub fn for_texts(texts: &[&str], options: &Options) -> Result<Option<Self>> {
        Runtime::run(options, |rt| Implied::by(texts, rt)?.ring(rt))
    }
}

impl Ring {
    /// The ring in the variables that occur in `texts`, sorted naturally: `x2` before `x10`. A name that
    /// was probably meant otherwise, such as `I`, gets a [note](crate::Journal).
    ///
    /// # Errors
    /// Only the limits. A fault in a text is left for [`Polynomial::parse`].
    pub fn for_texts(base: BaseRing, texts: &[&str], order: Order, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| Self::for_texts_within(base, texts, order, rt))
    }

    fn for_texts_within(base: BaseRing, texts: &[&str], order: Order, rt: &Runtime) -> Result<Self> {
        let mut names = survey::names(texts, rt)?;
        names.retain(|name| Some(&**name) != base.generator());
        let ring = Self::from_names(base, names, order)?;
        survey::note_doubtful(ring.names(), rt);
        Ok(ring)
    }
}

impl Polynomial {
    /// Reads and expands an expression, as computer algebra systems print it or people type it.
    ///
    /// # Errors
    /// Each names its line, column and cause: [`ErrorKind::Parse`], [`ErrorKind::DivisionByZero`],
    /// and [`ErrorKind::InexactDivision`] for a quotient that is not in the ring.
    pub fn parse(ring: &Ring, text: &str, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            let (poly, fraction) = Self::parse_widening(ring, text, options.method, rt)?;
            // Fractions may cancel, as in x/2 + x/2.
            let Some(fraction) = fraction else { return Ok(poly) };
            poly.converted(ring, rt).map_err(|e| if e.kind() == fraction.kind() { fraction } else { e })
        })
    }

    /// As [`parse`](Self::parse), but a fraction moves the result from ZZ to QQ.
    pub fn parse_with_fractions(ring: &Ring, text: &str, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| Ok(Self::parse_widening(ring, text, options.method, rt)?.0))
    }

    /// As [`parse`](Self::parse), in the lexicographic ring of the text's own variables, over the
    /// coefficients that it [names itself](BaseRing::for_texts), or over ZZ, or if a fraction occurs over QQ.
    pub fn read(text: &str, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            let base = Implied::by(&[text], rt)?.ring(rt)?.unwrap_or_else(BaseRing::integers);
            let ring = Ring::for_texts_within(base, &[text], Order::Lex, rt)?;
            Ok(Self::parse_widening(&ring, text, options.method, rt)?.0)
        })
    }

    /// The polynomial, and the error that moved it to QQ if one did.
    fn parse_widening(
        ring: &Ring,
        text: &str,
        method: Method,
        rt: &Runtime,
    ) -> Result<(Self, Option<Error>)> {
        // The options of a later operation may well be used for reading its input.
        let method = Request::if_own(method);
        Implied::by(&[text], rt)?.check(ring.base(), rt)?;
        let parse = |ring: &Ring| Self::evaluated(ring, text, method, rt);
        match parse(ring) {
            Err(error)
                if error.kind() == ErrorKind::InexactDivision && *ring.base() == BaseRing::integers() =>
            {
                Ok((parse(&ring.with_base(BaseRing::rationals())?)?, Some(error)))
            }
            outcome => Ok((outcome?, None)),
        }
    }
}
