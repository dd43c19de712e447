//! The subresultant polynomial remainder sequence, or PRS (Collins; Brown and Traub), on which a GCD and a
//! resultant stand.

use super::{Arithmetic, Poly, PolyOver, Recursive, cofactor, mul};
use crate::ring::Element;
use crate::runtime::{Request, Result, Runtime};

/// Two consecutive members of the sequence, with the scalars that make the next division exact.
pub struct Subresultants<E> {
    pub high: Recursive<E>,
    pub low: Recursive<E>,
    leading: Poly<E>,
    /// The leading coefficient of the subresultant of the degree of `high`.
    principal: Poly<E>,
    /// Whether an odd number of exchanges were of two odd degrees.
    pub negated: bool,
}

fn power<R: Arithmetic>(ring: &R, base: &PolyOver<R>, exponent: u64, rt: &Runtime) -> Result<PolyOver<R>> {
    ring.power(base, &exponent.into(), Request::AUTO, rt)
}

impl<E: Element> Subresultants<E> {
    /// Runs the sequence of two nonzero polynomials until `low` is zero or free of the variable.
    pub fn run<R: Arithmetic<Elem = E>>(
        ring: &R,
        a: Recursive<E>,
        b: Recursive<E>,
        rt: &Runtime,
    ) -> Result<Self> {
        let one = || Poly::one(ring, a.leading().layout, rt);
        let mut state = Self { leading: one()?, principal: one()?, high: a, low: b, negated: false };
        while let (Some(high), Some(low)) = (state.high.degree(), state.low.degree()) {
            if high >= low && low == 0 {
                break;
            }
            rt.report("finding subresultants", 0, 0);
            state.negated ^= high & low & 1 == 1;
            if high < low {
                std::mem::swap(&mut state.high, &mut state.low);
                continue;
            }
            let divisor = mul(ring, &state.leading, &power(ring, &state.principal, high - low, rt)?, rt)?;
            let remainder = state.high.pseudo_remainder(ring, &state.low, rt)?.over(ring, &divisor, rt)?;
            (state.high, state.low) = (state.low, remainder);
            state.leading = state.high.leading().copy(rt)?;
            state.principal = state.next_principal(ring, &state.leading, high - low, rt)?;
        }
        Ok(state)
    }

    /// `leading^gap / principal^(gap - 1)`.
    pub fn next_principal<R: Arithmetic<Elem = E>>(
        &self,
        ring: &R,
        leading: &Poly<E>,
        gap: u64,
        rt: &Runtime,
    ) -> Result<Poly<E>> {
        match gap {
            0 => self.principal.copy(rt),
            _ => cofactor(
                ring,
                &power(ring, leading, gap, rt)?,
                &power(ring, &self.principal, gap - 1, rt)?,
                rt,
            ),
        }
    }
}
