//! Generated from interface/ by scripts/generate. Do not edit.
//!
//! The handles that wrap a public type.

use super::boundary::free;

/// A polynomial as a unit times classes of conjugate factors. A class stands for its polynomial at
/// every root of its minimal polynomial. Their ring has the generator as a last variable, and QQ in
/// place of ZZ.
pub struct ntp_absolute_factors(pub(super) crate::AbsoluteFactors);

/// Frees an `ntp_absolute_factors`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_free(absolute_factors: Option<Box<ntp_absolute_factors>>) {
    free(absolute_factors);
}

/// A polynomial as its content, the unit, times powers of primitive parts.
pub struct ntp_factors(pub(super) crate::Factors);

/// Frees an `ntp_factors`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_free(factors: Option<Box<ntp_factors>>) {
    free(factors);
}

/// The roots of a polynomial in its ring of coefficients, ascending.
pub struct ntp_roots(pub(super) crate::Roots);

/// Frees an `ntp_roots`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_free(roots: Option<Box<ntp_roots>>) {
    free(roots);
}

/// One state of an interpolation. It asks for the values at a batch of points, which give the next
/// state, until it asks for none and has the result.
pub struct ntp_interpolation(pub(super) crate::Interpolation);

/// Frees an `ntp_interpolation`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_interpolation_free(interpolation: Option<Box<ntp_interpolation>>) {
    free(interpolation);
}

/// The convex hull of some lattice points, with its vertices, edges and affine hull.
pub struct ntp_polytope(pub(super) crate::Polytope);

/// Frees an `ntp_polytope`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_free(polytope: Option<Box<ntp_polytope>>) {
    free(polytope);
}

/// A place among the lattice points of a polytope, in lexicographic order.
pub struct ntp_lattice_points(pub(super) crate::LatticePoints);

/// Frees an `ntp_lattice_points`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_lattice_points_free(lattice_points: Option<Box<ntp_lattice_points>>) {
    free(lattice_points);
}

/// The identity p = content * x^monomial * rest * product of part(x^type), where the variables x are
/// all but q and the parameters, in the ring's order.
pub struct ntp_qild(pub(super) crate::Qild);

/// Frees an `ntp_qild`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_free(qild: Option<Box<ntp_qild>>) {
    free(qild);
}

/// A linear equation for y under the shift s, which takes x to x + 1 or to q x. All variables but x are
/// generic parameters.
pub struct ntp_recurrence(pub(super) crate::Recurrence);

/// Frees an `ntp_recurrence`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_free(recurrence: Option<Box<ntp_recurrence>>) {
    free(recurrence);
}

/// A product of runs, each the product of s^j(poly)^multiplicity over j = from..to.
pub struct ntp_denominator(pub(super) crate::Denominator);

/// Frees an `ntp_denominator`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_free(denominator: Option<Box<ntp_denominator>>) {
    free(denominator);
}

/// A particular solution, if there is one, and a basis of those of the homogeneous equation. A scalar
/// solution has the one component 0.
pub struct ntp_solutions(pub(super) crate::Solutions);

/// Frees an `ntp_solutions`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_free(solutions: Option<Box<ntp_solutions>>) {
    free(solutions);
}

/// A polynomial, whose exponents may be negative. Terms count from the leading one, at index 0.
pub struct ntp_poly(pub(super) crate::Polynomial);

/// Frees an `ntp_poly`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_free(poly: Option<Box<ntp_poly>>) {
    free(poly);
}

/// A polynomial ring. Rings of the same description are interchangeable.
pub struct ntp_ring(pub(super) crate::Ring);

/// Frees an `ntp_ring`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_free(ring: Option<Box<ntp_ring>>) {
    free(ring);
}

/// A place among the Minkowski summands of a polygon.
pub struct ntp_summands(pub(super) crate::Summands);

/// Frees an `ntp_summands`. Whatever was taken from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_summands_free(summands: Option<Box<ntp_summands>>) {
    free(summands);
}
