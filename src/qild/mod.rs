//! The q-integer linear decomposition of Giesbrecht, Huang, Labahn and Zima (arXiv:2002.00124).
//!
//! Nothing distinguishes q from the other parameters here: all belong to the coefficients.

mod candidates;
mod factored;
mod pairwise;
mod search;
mod shadow;

use candidates::Source;
use search::Search;

use crate::factor::Factoring;
use crate::gcd::content_in;
use crate::lines::{Part, Roles};
use crate::mpoly::{Laurent, Poly, PolyOver, cofactor};
use crate::ring::{Element, Integer};
use crate::runtime::{Method, Result, Runtime};

pub const METHODS: &[Method] =
    &[Method::Shadow, Method::Newton, Method::Bivariate, Method::Resultant, Method::Factor];

/// `content * x^monomial * rest * product of parts`, as in Definition 3.1 of the paper.
pub struct Decomposition<E> {
    pub content: Laurent<E>,
    /// By axis.
    pub monomial: Vec<Integer>,
    pub rest: Poly<E>,
    /// Sorted by direction.
    pub parts: Vec<Part<E>>,
}

/// What every method finds: all parts, and the exact cofactor of their numerators.
struct Found<E> {
    parts: Vec<Part<E>>,
    rest: Poly<E>,
}

/// By one of the paper's methods. With `gives_up`, nothing at the first sign of a factor that is not
/// q-integer linear.
fn by_named<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    (method, gives_up): (Method, bool),
    rt: &Runtime,
) -> Result<Option<Found<R::Elem>>> {
    let source = if method == Method::Resultant { Source::Resultant } else { Source::Edges };
    let search = Search { ring, source, gives_up };
    match method {
        Method::Newton => search.split(poly, roles, rt),
        Method::Factor => factored::split(ring, poly, roles, rt).map(Some),
        _ => pairwise::split(&search, poly, roles, rt),
    }
}

/// Decomposes a polynomial that is not zero, times the monomial with the exponents `offset`.
pub fn decompose<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    offset: &[Integer],
    roles: &Roles,
    method: Method,
    rt: &Runtime,
) -> Result<Decomposition<R::Elem>> {
    let (Found { mut parts, rest }, term_content) = match method {
        Method::Auto | Method::Shadow => shadow::split(ring, poly, roles, rt)?,
        _ => (by_named(ring, poly, roles, (method, false), rt)?.expect("it does not give up"), false),
    };
    parts.sort_by(|a, b| a.direction.vector.cmp(&b.direction.vector));

    // The parts are primitive, so by Gauss's lemma all the content is in what remains.
    let (rest, least) = rest.without_monomial(rt)?;
    let mut exponents: Vec<_> = least.iter().zip(offset).map(|(a, b)| a + b).collect();
    let scalar = rest.content(ring, rt)?;
    let mut rest = rest.unscaled(ring, &scalar, rt)?;
    let mut content = Poly::one(ring, rest.layout(), rt)?;
    if !term_content {
        content = content_in(ring, &rest, &roles.axes, rt)?;
        rest = cofactor(ring, &rest, &content, rt)?;
    }

    let mut monomial: Vec<_> = roles.axes.iter().map(|&axis| std::mem::take(&mut exponents[axis])).collect();
    for part in &parts {
        let clearing = part.direction.clearing(&degree(&part.poly, rt)?);
        monomial.iter_mut().zip(&clearing).for_each(|(exponent, shift)| *exponent = &*exponent + shift);
    }
    let content = Laurent::new(content.scaled(ring, &scalar, rt)?, &exponents, rt)?;
    Ok(Decomposition { content, monomial, rest, parts })
}

/// Whether a polynomial that is not zero is a product of q-integer linear factors.
pub fn is_q_integer_linear<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    method: Method,
    rt: &Runtime,
) -> Result<bool> {
    if matches!(method, Method::Auto | Method::Shadow) {
        return shadow::is_q_integer_linear(ring, poly, roles, rt);
    }
    let found = by_named(ring, poly, roles, (method, true), rt)?;
    found.map_or(Ok(false), |found| Ok(moving_axes(&found.rest, roles, rt)?.is_empty()))
}

/// The places among the axes of those whose exponent is not the same in all terms.
fn moving_axes<E: Element>(poly: &Poly<E>, roles: &Roles, rt: &Runtime) -> Result<Vec<usize>> {
    let (least, greatest) = poly.exponent_range(rt)?;
    Ok((0..roles.axes.len())
        .filter(|&place| least[roles.axes[place]] != greatest[roles.axes[place]])
        .collect())
}

/// The degree in z.
fn degree<E: Element>(line: &Poly<E>, rt: &Runtime) -> Result<Integer> {
    Ok(line.degrees(rt)?.pop().unwrap_or_default())
}
