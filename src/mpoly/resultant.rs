//! The subresultant remainder sequence (Collins; Brown and Traub), and the resultant at its end.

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
    negated: bool,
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
    fn next_principal<R: Arithmetic<Elem = E>>(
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

/// The resultant in `variable`, and 0 if either polynomial is.
pub fn last_subresultant<R: Arithmetic>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    variable: usize,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if a.is_zero() || b.is_zero() {
        return Ok(Poly::zero(a.layout));
    }
    let end =
        Subresultants::run(ring, Recursive::new(a, variable, rt)?, Recursive::new(b, variable, rt)?, rt)?;
    let (Some(degree), Some(_)) = (end.high.degree(), end.low.degree()) else {
        return Ok(Poly::zero(a.layout));
    };
    let value = end.next_principal(ring, end.low.leading(), degree, rt)?;
    if end.negated { value.negated(ring, rt) } else { Ok(value) }
}
