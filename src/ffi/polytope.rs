//! Newton polytopes and other hulls.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, call, entry, handle, need, string, text, write_handle};
use super::handles::{ntp_lattice_points, ntp_polytope};
use super::matrix::ntp_matrix;
use super::options::{ntp_options, settings};
use super::status::ntp_status;
use crate::runtime::Runtime;
use crate::{Integer, Polytope, Ring};

/// The hull of the rows of `points`, of which there is at least one.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_from_points(
    points: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || Polytope::from_points(&need(points, "points")?.rows, options).map(ntp_polytope))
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
    let options = settings(options);
    call(|| {
        let polytope = &need(polytope, "polytope")?.0;
        let facets = need(facets, "facets")?;
        let incidences = need(incidences, "incidences")?;
        let found = polytope.facets(options)?;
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

/// The next `count` points as rows, or fewer at the end, and the place after them.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_lattice_points_take(
    place: Option<&ntp_lattice_points>,
    count: usize,
    options: Option<&ntp_options>,
    points: Option<&mut MaybeUninit<*mut ntp_matrix>>,
    rest: Option<&mut MaybeUninit<*mut ntp_lattice_points>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let mut place = need(place, "place")?.0.clone();
        let points = need(points, "points")?;
        let rest = need(rest, "rest")?;
        let rows = Runtime::run(options, |rt| {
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
