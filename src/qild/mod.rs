//! The q-integer linear decomposition of Giesbrecht, Huang, Labahn and Zima (arXiv:2002.00124).
//!
//! Nothing distinguishes q from the other parameters here: all belong to the coefficients.

mod candidates;
mod factored;
mod pairwise;
mod search;
mod shadow;

use search::Search;

use crate::factor::Factoring;
use crate::gcd::content_in;
use crate::lines::{Part, Roles};
use crate::mpoly::{Laurent, Poly, PolyOver, TermList, cofactor};
use crate::ring::{Element, Integer};
use crate::runtime::{Request, Result, Runtime, methods, sort_compactly};

methods! {
    /// The methods of the decomposition. All but the first are the paper's.
    pub enum QildMethod { Shadow, Newton, Bivariate, Resultant, Factor }
}

/// `content * x^monomial * rest * product of parts`, as in Definition 3.1 of the paper.
pub struct Decomposition<E> {
    pub content: Laurent<E>,
    /// The exponents of the monomial, by axis.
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

/// Returns the named method, if it is one of the paper's. Otherwise it records the default.
fn from_paper(request: Request<QildMethod>, rt: &Runtime) -> Option<QildMethod> {
    let named = request.named().filter(|&named| named != QildMethod::Shadow);
    if named.is_none() {
        request.record(QildMethod::Shadow, rt);
    }
    named
}

/// Runs one of the paper's methods. A search that gives up returns nothing at the first sign of a
/// factor that is not q-integer linear.
fn by_named<R: Factoring>(
    search: &Search<R>,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Option<Found<R::Elem>>> {
    match search.method {
        QildMethod::Newton => search.split(poly, roles, rt),
        QildMethod::Factor => {
            search.request.record(QildMethod::Factor, rt);
            factored::split(search.ring, poly, roles, rt).map(Some)
        }
        _ => pairwise::split(search, poly, roles, rt),
    }
}

/// Decomposes a polynomial that is not zero, times the monomial with the exponents `offset`.
pub fn decompose<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    offset: &[Integer],
    roles: &Roles,
    request: Request<QildMethod>,
    rt: &Runtime,
) -> Result<Decomposition<R::Elem>> {
    let (Found { mut parts, rest }, term_content) = match from_paper(request, rt) {
        None => shadow::split(ring, poly, roles, rt)?,
        Some(method) => {
            let search = Search { ring, method, request, gives_up: false };
            (by_named(&search, poly, roles, rt)?.expect("it does not give up"), false)
        }
    };
    sort_compactly(&mut parts, |part| part.direction.vector.clone());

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

/// Tells whether a polynomial that is not zero is a product of q-integer linear factors.
pub fn is_q_integer_linear<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    request: Request<QildMethod>,
    rt: &Runtime,
) -> Result<bool> {
    let Some(method) = from_paper(request, rt) else {
        return shadow::is_q_integer_linear(ring, poly, roles, rt);
    };
    let found = by_named(&Search { ring, method, request, gives_up: true }, poly, roles, rt)?;
    found.map_or(Ok(false), |found| Ok(moving_axes(&found.rest, roles, rt)?.is_empty()))
}

/// Returns the places among the axes of those whose exponent is not the same in all terms.
fn moving_axes<E: Element>(poly: &TermList<E>, roles: &Roles, rt: &Runtime) -> Result<Vec<usize>> {
    let (least, greatest) = poly.exponent_range(rt)?;
    Ok((0..roles.axes.len())
        .filter(|&place| least[roles.axes[place]] != greatest[roles.axes[place]])
        .collect())
}

/// Returns the degree in z.
fn degree<E: Element>(line: &Poly<E>, rt: &Runtime) -> Result<Integer> {
    Ok(line.degrees(rt)?.pop().expect("z is the last variable"))
}
