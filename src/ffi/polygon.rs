//! Summands of polygons, and irreducibility from the polytope.

use std::ffi::c_char;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use super::boundary::{answer, call, free, handle, need, string, write_handle};
use super::matrix::ntp_matrix;
use super::options::{ntp_options, settings};
use super::poly::ntp_poly;
use super::polytope::ntp_polytope;
use super::status::ntp_status;
use crate::runtime::Runtime;
use crate::{Certificate, Polytope, PolytopeTest, Summands};

/// A place among the Minkowski summands of a polygon.
pub struct ntp_summands(Summands);

/// A new handle, or null for nothing.
fn write_optional(out: &mut MaybeUninit<*mut ntp_polytope>, polytope: Option<Polytope>) {
    out.write(polytope.map_or(null_mut(), |polytope| Box::into_raw(Box::new(ntp_polytope(polytope)))));
}

/// For a polytope in at most two coordinates, as in the calls below: a row for each edge, anticlockwise
/// from the least vertex, with its number of primitive steps and the two coordinates of the step.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_edge_sequence(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(ntp_matrix::new(
            3,
            polytope.edge_sequence(settings(options))?.into_iter().map(|(length, [x, y])| vec![length, x, y]),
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
    call(|| {
        let (first, second) = (need(first, "first")?, need(second, "second")?);
        let halves = need(polytope, "polytope")?.0.decompose(settings(options))?.unzip();
        write_optional(first, halves.0);
        write_optional(second, halves.1);
        Ok(())
    })
}

/// The number of summands in decimal, with the point and the polygon itself.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_summand_count(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(polytope, "polytope")?.0.summand_count(settings(options))?.to_string()))
}

/// The place before the first summand.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_summands(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_summands>>,
) -> ntp_status {
    handle(out, || need(polytope, "polytope")?.0.summands(settings(options)).map(ntp_summands))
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
    call(|| {
        let (mut place, summand, rest) =
            (need(place, "place")?.0.clone(), need(summand, "summand")?, need(rest, "rest")?);
        write_optional(summand, Runtime::run(settings(options), |rt| place.step(rt))?);
        write_handle(rest, ntp_summands(place));
        Ok(())
    })
}

/// Frees a place. Later ones stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_summands_free(place: Option<Box<ntp_summands>>) {
    free(place);
}

/// An SVG picture of the Newton polygon as a sum P = Q + R, or of it alone if it is none.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_summands_svg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(poly, "poly")?.0.summands_svg(settings(options)))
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
    call(|| {
        let (poly, verdict) = (&need(poly, "poly")?.0, need(verdict, "verdict")?);
        let outputs = [need(projection, "projection")?, need(vertices, "vertices")?];
        let (answer, matrices) = match poly.polytope_test(settings(options))? {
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
    answer(out, || {
        let certificate = Certificate::new(
            need(projection, "projection")?.rows.clone(),
            need(vertices, "vertices")?.rows.clone(),
        );
        need(poly, "poly")?.0.check_certificate(&certificate, settings(options)).map(i32::from)
    })
}
