//! The algorithm MultivariateQILD1, with either source of candidates.

use super::{Found, QildMethod, candidates, moving_axes};
use crate::factor::Factoring;
use crate::gcd::proper_content;
use crate::lines::{Roles, split_along};
use crate::mpoly::{Poly, PolyOver, cofactor, mul};
use crate::runtime::{Request, Result, Runtime};
use crate::upoly::product_of;

pub struct Search<'a, R> {
    pub ring: &'a R,
    /// The method decides the source of the candidates, and goes on the record of the request.
    pub method: QildMethod,
    pub request: Request<QildMethod>,
    /// Whether it ends at the first sign of a factor that is not q-integer linear (Remark 3.10).
    pub gives_up: bool,
}

impl<R: Factoring> Search<'_, R> {
    pub fn split(&self, poly: &PolyOver<R>, roles: &Roles, rt: &Runtime) -> Result<Option<Found<R::Elem>>> {
        let ring = self.ring;
        let (whole, monomial) = poly.copy(rt)?.without_monomial(rt)?;
        let mut pending = vec![whole];
        let mut parts = Vec::new();
        let mut rests = vec![Poly::term(poly.layout(), ring.one(), &monomial, rt)?];
        while let Some(mut rest) = pending.pop() {
            // Step 4. The factors of one type have the same variables, so they stay together.
            for &axis in &roles.axes {
                if !rest.degrees(rt)?[axis].is_zero()
                    && let Some(content) = proper_content(ring, &rest, axis, rt)?
                {
                    rest = cofactor(ring, &rest, &content, rt)?;
                    pending.push(content);
                }
            }
            let Some(directions) = candidates::find(self, &rest, roles, rt)? else { return Ok(None) };
            let mut rest = rest.into_terms();
            for direction in directions {
                match split_along(ring, &rest, roles, direction, rt)? {
                    Some((part, cofactor)) => {
                        parts.push(part);
                        rest = cofactor;
                    }
                    None if self.gives_up => return Ok(None),
                    None => {}
                }
            }
            if self.gives_up && !moving_axes(&rest, roles, rt)?.is_empty() {
                return Ok(None);
            }
            rests.push(rest.sorted(ring, rt)?);
        }
        Ok(Some(Found { parts, rest: product_of(rests, |a, b| mul(ring, a, b, rt))? }))
    }
}
