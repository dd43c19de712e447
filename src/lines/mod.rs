//! The factors of a polynomial that are polynomials in one monomial.
//!
//! The support falls into lines parallel to a direction λ, each a polynomial in z = x^λ, and the
//! product of all factors in x^λ is the GCD of those lines. Such a factor is a segment among the
//! Minkowski summands of the Newton polytope, so λ shows as two opposite edges of any plane
//! [`Shadow`]. The GCD of the two lines over those edges is nearly always the GCD of all, and
//! dividing every line by it proves that.

mod direction;
mod divide;
mod partition;
mod shadow;

pub use direction::Direction;
pub use shadow::{Candidate, Shadow};

use partition::Lines;

use crate::gcd::{gcd, primitive_in};
use crate::modular::Modular;
use crate::mpoly::{Poly, PolyOver, TermList};

use crate::runtime::{Result, Runtime};

/// Which variables span the Newton polytope, and which belong to the coefficients.
pub struct Roles {
    pub axes: Vec<usize>,
    pub parameters: Vec<usize>,
}

impl Roles {
    /// All other variables are the parameters.
    pub fn with_axes(axes: Vec<usize>, variables: usize) -> Self {
        let mut is_axis = vec![false; variables];
        axes.iter().for_each(|&axis| is_axis[axis] = true);
        Self { axes, parameters: (0..variables).filter(|&variable| !is_axis[variable]).collect() }
    }
}

/// The product of the factors in one monomial.
pub struct Part<E> {
    pub direction: Direction,
    /// The part as a polynomial in the parameters and then z. It is primitive in z, normalised, and not
    /// divisible by z.
    pub poly: Poly<E>,
}

/// A part, and the terms of its cofactor in no particular order.
pub type Split<E> = (Part<E>, TermList<E>);

/// Returns the GCD of two lines as a part, unless it is constant in z.
fn common_part<R: Modular>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let common = gcd(ring, a, b, rt)?;
    let z = a.variables() - 1;
    if common.degrees(rt)?[z].is_zero() { Ok(None) } else { primitive_in(ring, common, &[z], rt).map(Some) }
}

/// Returns a multiple of the part in the direction of `candidate`, unless that part is shown to be 1.
pub fn guess<R: Modular>(
    ring: &R,
    candidate: Candidate<R::Elem>,
    rt: &Runtime,
) -> Result<Option<Part<R::Elem>>> {
    let Candidate { direction, edges: [a, b] } = candidate;
    Ok(common_part(ring, &a, &b, rt)?.map(|poly| Part { direction, poly }))
}

/// Shrinks a [`guess`] to the true part of `poly`. Returns nothing if that
/// part is 1.
pub fn split_off<R: Modular>(
    ring: &R,
    poly: &TermList<R::Elem>,
    roles: &Roles,
    part: Part<R::Elem>,
    rt: &Runtime,
) -> Result<Option<Split<R::Elem>>> {
    shrink(ring, poly, roles, &Lines::new(poly, roles, &part.direction, rt)?, part, rt)
}

/// Splits off the part in a direction, as [`split_off`] does, but without a guess. The part is the content
/// of Proposition 3.6 in the QILD paper.
pub fn split_along<R: Modular>(
    ring: &R,
    poly: &TermList<R::Elem>,
    roles: &Roles,
    direction: Direction,
    rt: &Runtime,
) -> Result<Option<Split<R::Elem>>> {
    let lines = Lines::new(poly, roles, &direction, rt)?;
    let shortest =
        (0..lines.len()).min_by_key(|&line| lines.terms(line).len()).expect("the polynomial has terms");
    let line = |line| direction.line(ring, poly, roles, lines.terms(line), rt);
    let edges =
        [line(shortest)?, line((shortest + 1) % lines.len())?].map(|line| line.expect("it is a line"));
    let guess = guess(ring, Candidate { direction, edges }, rt)?;
    guess.map_or(Ok(None), |part| shrink(ring, poly, roles, &lines, part, rt))
}

fn shrink<R: Modular>(
    ring: &R,
    poly: &TermList<R::Elem>,
    roles: &Roles,
    lines: &Lines,
    mut part: Part<R::Elem>,
    rt: &Runtime,
) -> Result<Option<Split<R::Elem>>> {
    loop {
        let failed = match divide::divide_lines(ring, poly, roles, lines, &part, rt)? {
            Ok(cofactor) => return Ok(Some((part, cofactor))),
            Err(line) => part.direction.line(ring, poly, roles, lines.terms(line), rt)?,
        };
        let failed = failed.expect("the terms of a line are collinear");
        let Some(smaller) = common_part(ring, &part.poly, &failed, rt)? else { return Ok(None) };
        part.poly = smaller;
    }
}
