//! Summands of polygons, and irreducibility from the polytope.

use std::mem::MaybeUninit;
use std::ptr::null_mut;

use super::boundary::{answer, call, handle, need, write_handle};
use super::handles::{ntp_poly, ntp_polytope, ntp_summands};
use super::matrix::ntp_matrix;
use super::options::{ntp_options, settings};
use super::status::ntp_status;
use crate::runtime::Runtime;
use crate::{Certificate, Polytope, PolytopeTest};

/// A new handle, or null for nothing.
fn write_optional(out: &mut MaybeUninit<*mut ntp_polytope>, polytope: Option<Polytope>) {
    out.write(polytope.map_or(null_mut(), |polytope| Box::into_raw(Box::new(ntp_polytope(polytope)))));
}

/// The edges of a polytope in at most two coordinates, anticlockwise from the least vertex. Each has a
/// row with its number of primitive steps and the two coordinates of the step.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_edge_sequence(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(ntp_matrix::new(
            3,
            polytope.edge_sequence(options)?.into_iter().map(|(length, [x, y])| vec![length, x, y]),
        ))
    })
}

/// Two polygons, neither a point, whose Minkowski sum this is. Both are null if there are none.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_decompose(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    first: Option<&mut MaybeUninit<*mut ntp_polytope>>,
    second: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let first = need(first, "first")?;
        let second = need(second, "second")?;
        let halves = need(polytope, "polytope")?.0.decompose(options)?.unzip();
        write_optional(first, halves.0);
        write_optional(second, halves.1);
        Ok(())
    })
}

/// The next summand, or null at the end, and the place after it. A summand touches both axes, so its
/// lattice points are the possible support of a factor.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_summands_next(
    place: Option<&ntp_summands>,
    options: Option<&ntp_options>,
    summand: Option<&mut MaybeUninit<*mut ntp_polytope>>,
    rest: Option<&mut MaybeUninit<*mut ntp_summands>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let mut place = need(place, "place")?.0.clone();
        let summand = need(summand, "summand")?;
        let rest = need(rest, "rest")?;
        write_optional(summand, Runtime::run(options, |rt| place.step(rt))?);
        write_handle(rest, ntp_summands(place));
        Ok(())
    })
}

/// Absolute irreducibility from the exponents alone. `verdict` is 1 for irreducible, 0 for a constant
/// or a proper multiple of a variable, and -1 for undecided. With 1, the matrices are the certificate:
/// two rows of a projection and the vertices of its polygon; or one row that is constant on the base
/// of a pyramid, and its apex; or no rows, for a multiple of one variable. Otherwise they have no rows.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_polytope_test(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    verdict: Option<&mut MaybeUninit<i32>>,
    projection: Option<&mut MaybeUninit<*mut ntp_matrix>>,
    vertices: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let poly = &need(poly, "poly")?.0;
        let verdict = need(verdict, "verdict")?;
        let outputs = [need(projection, "projection")?, need(vertices, "vertices")?];
        let (answer, matrices) = match poly.polytope_test(options)? {
            PolytopeTest::Irreducible(certificate) => (1, [certificate.projection, certificate.vertices]),
            PolytopeTest::NotIrreducible => (0, Default::default()),
            PolytopeTest::Undecided => (-1, Default::default()),
        };
        verdict.write(answer);
        for (out, rows) in outputs.into_iter().zip(matrices) {
            write_handle(out, ntp_matrix::new(rows.first().map_or(0, Vec::len), rows));
        }
        Ok(())
    })
}

/// 1 if the two matrices prove the polynomial absolutely irreducible, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_check_certificate(
    poly: Option<&ntp_poly>,
    projection: Option<&ntp_matrix>,
    vertices: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let options = settings(options);
    answer(out, || {
        let certificate = Certificate::new(
            need(projection, "projection")?.rows.clone(),
            need(vertices, "vertices")?.rows.clone(),
        );
        need(poly, "poly")?.0.check_certificate(&certificate, options).map(i32::from)
    })
}
