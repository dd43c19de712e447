//! Newton polytopes and other hulls.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, call, entry, free, handle, need, string, text, write_handle};
use super::matrix::ntp_matrix;
use super::options::{ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::qild::ntp_qild;
use super::status::ntp_status;
use crate::runtime::Runtime;
use crate::{Integer, LatticePoints, Polytope, Ring};

/// The convex hull of some lattice points, with its vertices, edges and affine hull.
pub struct ntp_polytope(pub(super) Polytope);

/// A place among the lattice points of a polytope, in lexicographic order.
pub struct ntp_lattice_points(LatticePoints);

/// The hull of the exponents of a nonzero polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_newton_polytope(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    handle(out, || need(poly, "poly")?.0.newton_polytope(settings(options)).map(ntp_polytope))
}

/// The terms where `normal`, a matrix of one row, is greatest.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_face_polynomial(
    poly: Option<&ntp_poly>,
    normal: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || {
        need(poly, "poly")?.0.face_polynomial(need(normal, "normal")?.vector("normal")?, settings(options))
    })
}

/// An SVG picture of the support and its hull. More than two variables are drawn as a shadow.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_polytope_svg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(poly, "poly")?.0.polytope_svg(settings(options)))
}

/// Likewise, with the edges that give each type of the polynomial's decomposition marked.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_qild_svg(
    poly: Option<&ntp_poly>,
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(poly, "poly")?.0.qild_svg(&need(qild, "qild")?.0, settings(options)))
}

/// The hull of the rows of `points`, of which there is at least one.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_from_points(
    points: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    handle(out, || Polytope::from_points(&need(points, "points")?.rows, settings(options)).map(ntp_polytope))
}

/// Frees a polytope.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_free(polytope: Option<Box<ntp_polytope>>) {
    free(polytope);
}

/// The dimension of the affine hull.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_dimension(
    polytope: Option<&ntp_polytope>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(polytope, "polytope")?.0.dimension()))
}

/// The number of names of coordinates. A Newton polytope has its ring's, and the hull of bare points none.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_variable_count(
    polytope: Option<&ntp_polytope>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(polytope, "polytope")?.0.variables().len()))
}

/// The name of a coordinate.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_variable(
    polytope: Option<&ntp_polytope>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || entry(need(polytope, "polytope")?.0.variables().get(index).cloned(), index, "variable"))
}

/// The same polytope with a name for each coordinate. The names are separated by commas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_polytope_with_variables(
    polytope: Option<&ntp_polytope>,
    variables: *const c_char,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contract for strings.
        let variables = Ring::split_names(unsafe { text(variables, "variables") }?)?;
        need(polytope, "polytope")?.0.with_variables(&variables).map(ntp_polytope)
    })
}

/// A row for each vertex, in lexicographic order.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_vertices(
    polytope: Option<&ntp_polytope>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(ntp_matrix::new(polytope.ambient_dimension(), polytope.vertices().to_vec()))
    })
}

/// A row for each edge: the indices of two vertices, ascending.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_edges(
    polytope: Option<&ntp_polytope>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(ntp_matrix::new(2, polytope.edges().iter().map(|edge| edge.map(Integer::from).into())))
    })
}

/// A row for each equation of the affine hull: a normal, and then its value on the polytope.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_equations(
    polytope: Option<&ntp_polytope>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(ntp_matrix::new(polytope.ambient_dimension() + 1, polytope.equations().to_vec()))
    })
}

/// A row of `facets` for each: a primitive outward normal, and then its greatest value. A row of
/// `incidences` for each vertex on each facet: the index of the facet, and that of the vertex.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_facets(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    facets: Option<&mut MaybeUninit<*mut ntp_matrix>>,
    incidences: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    call(|| {
        let (polytope, facets, incidences) =
            (&need(polytope, "polytope")?.0, need(facets, "facets")?, need(incidences, "incidences")?);
        let found = polytope.facets(settings(options))?;
        let pairs = found.iter().zip(0usize..).flat_map(|(facet, index)| {
            facet.vertices.iter().map(move |&vertex| vec![index.into(), vertex.into()])
        });
        write_handle(incidences, ntp_matrix::new(2, pairs));
        write_handle(
            facets,
            ntp_matrix::new(
                polytope.ambient_dimension() + 1,
                found.into_iter().map(|facet| [facet.normal, vec![facet.offset]].concat()),
            ),
        );
        Ok(())
    })
}

/// The face where `normal`, a matrix of one row, is greatest.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_face(
    polytope: Option<&ntp_polytope>,
    normal: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    handle(out, || {
        need(polytope, "polytope")?
            .0
            .face(need(normal, "normal")?.vector("normal")?, settings(options))
            .map(ntp_polytope)
    })
}

/// All sums of a point of each. If both have names, coordinates are matched by name, and the sum has the
/// names of the first operand that has them all, or else all in natural order. Otherwise they are matched
/// by position.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_minkowski_sum(
    a: Option<&ntp_polytope>,
    b: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    handle(out, || need(a, "a")?.0.minkowski_sum(&need(b, "b")?.0, settings(options)).map(ntp_polytope))
}

/// 1 if the polytope is a Minkowski sum of segments, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_is_zonotope(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || need(polytope, "polytope")?.0.is_zonotope(settings(options)).map(i32::from))
}

/// The number of lattice points, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_lattice_point_count(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(need(polytope, "polytope")?.0.lattice_point_count(settings(options))?.to_string()))
}

/// The place before the first lattice point.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_lattice_points(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_lattice_points>>,
) -> ntp_status {
    handle(out, || need(polytope, "polytope")?.0.lattice_points(settings(options)).map(ntp_lattice_points))
}

/// The next `count` points as rows, or fewer at the end, and the place after them.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_lattice_points_take(
    place: Option<&ntp_lattice_points>,
    count: usize,
    options: Option<&ntp_options>,
    points: Option<&mut MaybeUninit<*mut ntp_matrix>>,
    rest: Option<&mut MaybeUninit<*mut ntp_lattice_points>>,
) -> ntp_status {
    call(|| {
        let (mut place, points, rest) =
            (need(place, "place")?.0.clone(), need(points, "points")?, need(rest, "rest")?);
        let rows = Runtime::run(settings(options), |rt| {
            let mut rows = Vec::new();
            while rows.len() < count
                && let Some(point) = place.step(rt)?
            {
                rt.afford(rows.len() * (8 * point.len() + 64))?;
                rows.push(point);
            }
            Ok(rows)
        })?;
        write_handle(points, ntp_matrix::new(place.ambient, rows));
        write_handle(rest, ntp_lattice_points(place));
        Ok(())
    })
}

/// Frees a place. Later ones stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_lattice_points_free(place: Option<Box<ntp_lattice_points>>) {
    free(place);
}
