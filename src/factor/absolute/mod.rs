//! Factorisation over the algebraic closure (section 9 of Schultz's notes).
//!
//! The absolute factors of an irreducible polynomial are conjugate. Their number divides every
//! difference of two vertices of the polytope, and the degree of every smooth point.

pub mod algebraic;
pub mod finite;
pub mod rational;

use super::deflation::Deflation;
use super::frame::Frame;
use super::{Factoring, factor, linear_factors};
use crate::linalg::difference;
use crate::lines::{Direction, Roles, Shadow};
use crate::monomial::Layout;
use crate::mpoly::{Poly, PolyOver};
use crate::ring::{Element, Integer, Ring, content};
use crate::runtime::{Request, Result, Runtime};
use crate::upoly::DenseField;

/// The shadows whose vertices bound the number of conjugates, and the images that do.
const SHADOWS: usize = 4;
const IMAGES: usize = 8;

/// Two or more conjugate factors, whose product is the polynomial up to a constant.
pub struct Class<E> {
    /// One of the factors, with the generator as a last variable.
    pub poly: Poly<E>,
    /// That factor's leading coefficient in the other variables.
    pub leading: E,
    /// The minimal polynomial of the generator, in one variable and up to a constant.
    pub minpoly: Poly<E>,
}

/// Returns the absolute factors of an irreducible polynomial, unless that is the only one.
pub fn class_of<R: Factoring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Option<Class<R::Elem>>> {
    if poly.len() == 1 {
        return Ok(None);
    }
    let roles = Roles { axes: (0..poly.variables()).collect(), parameters: Vec::new() };
    // Each variable is missing from some vertex, so a common divisor of the differences divides all.
    let mut bound = content(&poly.degrees(rt)?);
    for _ in 0..if poly.variables() > 2 { SHADOWS } else { 1 } {
        let divisor = |shadow: &Shadow<R::Elem>| {
            let vertices = shadow.corners().iter().map(|corner| poly.exponents(corner[0] as usize));
            Ok(Some(vertices.fold(bound.clone(), |gcd, vertex| gcd.gcd(&content(&vertex)))))
        };
        bound = if bound.is_one() { return Ok(None) } else { Shadow::draw(poly, &roles, divisor, rt)? };
    }
    if bound.is_one() {
        return Ok(None);
    }
    if let Some(deflation) = Deflation::of(poly, rt)?
        && let base = deflation.deflate(ring, poly, rt)?
        && deflation.keeps_irreducible(ring, &base, rt)?
        && class_of(ring, &base, rt)?.is_none()
    {
        return Ok(None);
    }
    on_a_line(ring, poly, &roles, rt)?
        .map_or_else(|| ring.conjugate_factors(poly, bound, rt), |class| Ok(Some(class)))
}

/// A polynomial P(u / v) in one monomial has the factors u - a v for the roots a of P.
fn on_a_line<R: Ring>(
    ring: &R,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Option<Class<R::Elem>>> {
    let [first, last] = [0, poly.len() - 1].map(|term| poly.exponents(term));
    let span = difference(&first, &last);
    let direction = Direction { vector: crate::linalg::reduced(&span), ..Direction::of(&span) };
    let terms = rt.gather(1, 0..poly.len() as u32)?;
    let Some(minpoly) = direction.line(ring, poly, roles, &terms, rt)? else { return Ok(None) };
    let degree = content(&span);
    let layout = Layout::new(poly.variables() + 1, poly.layout().order());
    let term = |end: &[Integer], power: u32| {
        let exponents: Vec<_> = end.iter().map(|e| e.div_floor(&degree)).chain([power.into()]).collect();
        Poly::term(layout, ring.one(), &exponents, rt)
    };
    Ok(Some(Class { poly: term(&first, 0)?.sub(ring, &term(&last, 1)?, rt)?, leading: ring.one(), minpoly }))
}

/// Returns, for an irreducible polynomial, the GCD of the degrees of some smooth points: the simple factors
/// of images in one variable, as far as `factors` finds their degrees and multiplicities. A smooth point
/// lies on one component, which its field therefore fixes.
fn smooth_degree<F: DenseField>(
    field: &F,
    poly: &PolyOver<F>,
    factors: impl Fn(&PolyOver<F>) -> Result<Vec<[Integer; 2]>>,
    rt: &Runtime,
) -> Result<Integer> {
    let poly = Frame::enter(field, poly.copy(rt)?, true, rt)?.1;
    let degrees = poly.degrees(rt)?;
    let mut common = Integer::ZERO;
    let mut variables = Vec::new();
    for variable in 0..poly.variables() {
        variables.extend((!field.integer(&poly.stride(variable, rt)?).is_zero()).then_some(variable));
    }
    let main = variables.into_iter().min_by_key(|&variable| &degrees[variable]);
    let main = main.expect("an irreducible polynomial is no p-th power");
    for _ in 0..IMAGES {
        let point: Vec<_> =
            (0..poly.variables()).filter(|&v| v != main).map(|v| (v, field.random(rt))).collect();
        let found = factors(&poly.evaluate(field, &point, rt)?)?;
        common =
            found.iter().filter(|[_, times]| times.is_one()).fold(common, |gcd, [degree, _]| gcd.gcd(degree));
        if common.is_one() {
            break;
        }
    }
    Ok(common)
}

/// Returns the total degree of the leading term, which adds up over a product.
fn degree<E: Element>(poly: &Poly<E>) -> Integer {
    poly.exponents(0).iter().sum()
}

/// Returns the least factor of an image, if a smooth point in the field proves it absolutely irreducible.
fn absolute_factor<F: DenseField>(
    field: &F,
    image: &PolyOver<F>,
    rt: &Runtime,
) -> Result<Option<PolyOver<F>>> {
    let factors = factor(field, image, Request::AUTO, rt)?.into_iter().map(|power| power.0);
    let Some(least) = factors.min_by_key(degree) else { return Ok(None) };
    let roots = |image: &PolyOver<F>| {
        Ok(linear_factors(field, image, rt)?.into_iter().map(|root| [Integer::ONE, root.1]).collect())
    };
    Ok(smooth_degree(field, &least, roots, rt)?.is_one().then_some(least))
}
