//! The directions that may be types, for a polynomial without content in any of its variables.

use std::collections::BTreeMap;

use super::search::Search;
use super::{QildMethod, moving_axes};
use crate::factor::Factoring;
use crate::linalg::{self, Vector, difference, primitive};
use crate::lines::{Direction, Roles};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, substitute};
use crate::polytope::{Hull, Points, Polygon};
use crate::resultant::resultant;
use crate::ring::{Element, Integer};
use crate::runtime::{HashSet, List, Request, Result, Runtime, list};

/// Returns nothing if the search gives up.
pub fn find<R: Factoring>(
    search: &Search<R>,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Option<Vec<Direction>>> {
    let places = moving_axes(poly, roles, rt)?;
    let axes: Vec<_> = places.iter().map(|&place| roles.axes[place]).collect();
    if axes.len() >= 2 {
        search.request.record(search.method, rt);
    }
    let vectors = match (search.method, &axes[..]) {
        (_, []) => Some(Vec::new()),
        (_, [_]) => Some(vec![vec![Integer::ONE]]),
        // Le's resultant gives the candidates of Lemma 5.9, and the edges those of Proposition 3.4.
        (QildMethod::Resultant, &[x, y]) => Some(by_resultant(search.ring, poly, [x, y], rt)?),
        _ => by_edges(&support(poly, &axes, rt)?, search.gives_up, rt)?,
    };
    let widened = |vector: Vector| {
        let mut wide = vec![Integer::ZERO; roles.axes.len()];
        places.iter().zip(vector).for_each(|(&place, entry)| wide[place] = entry);
        Direction::of(&wide)
    };
    Ok(vectors.map(|vectors| vectors.into_iter().map(widened).collect()))
}

/// Returns the distinct exponents of these variables.
fn support<E: Element>(poly: &Poly<E>, axes: &[usize], rt: &Runtime) -> Result<Points> {
    let mut seen = HashSet::default();
    let mut points = Points::new(axes.len());
    let mut point = List::new();
    for (monomial, _) in poly.terms() {
        rt.tick(4 * axes.len())?;
        point.clear();
        point.extend(axes.iter().map(|&axis| poly.layout().exponent(monomial, axis)));
        if !seen.contains(&point) {
            seen.insert(point.clone());
            points.push(point.iter().cloned(), rt)?;
        }
    }
    Ok(points)
}

/// A type has two edges unless there is only one, and joins every point to another.
fn by_edges(points: &Points, gives_up: bool, rt: &Runtime) -> Result<Option<Vec<Vector>>> {
    let all = || (0..points.len()).map(|index| points.get(index));
    let has_flat_end = |axis: usize| {
        let values = || all().map(move |point| &point[axis]);
        [values().min(), values().max()]
            .iter()
            .any(|&end| values().filter(|&value| Some(value) == end).count() > 1)
    };
    rt.tick(points.len() * points.ambient())?;
    if gives_up && (0..points.ambient()).any(has_flat_end) {
        return Ok(None);
    }
    let hull = Hull::new(points, rt)?;
    let mut counts = BTreeMap::new();
    for &[from, to] in &hull.edges {
        rt.tick(16 * linalg::work(&hull.vertices[to]))?;
        *counts.entry(primitive(&difference(&hull.vertices[to], &hull.vertices[from]))).or_insert(0) += 1;
    }
    let is_slanted = |vector: &Vector| !vector.iter().any(Integer::is_zero);
    if gives_up && !(counts.keys().all(is_slanted) && hull.is_zonotope(rt)?) {
        return Ok(None);
    }
    counts.retain(|vector, count| is_slanted(vector) && (*count > 1 || hull.edges.len() == 1));
    let mut found = Vec::new();
    for point in all().skip(1) {
        rt.tick(16 * linalg::work(point))?;
        found.extend(counts.remove_entry(&primitive(&difference(point, points.get(0)))).map(|entry| entry.0));
    }
    Ok(Some(found))
}

/// The resultant in y of p(x, y) and p(t x, u y) vanishes where t^λ u^μ = 1, for every type (λ, μ).
/// Le takes its content in x. Its value at one x, and one of each parameter, is a multiple of that.
fn by_resultant<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    [x, y]: [usize; 2],
    rt: &Runtime,
) -> Result<Vec<Vector>> {
    let degree = poly.degrees(rt)?.swap_remove(y);
    let layout = Layout::new(3, Order::Lex);
    for range in (1..).map(|round| 2..2 << (2 * round).min(60)) {
        let draw = |variable| (variable, ring.integer(&rt.random(range.clone()).into()));
        let values: Vec<_> = (0..poly.variables()).filter(|&v| v != x && v != y).map(draw).collect();
        let spread = |old: &[Integer], new: &mut [Integer]| {
            new.clone_from_slice(&[&old[y], &old[x], &old[y]].map(Clone::clone))
        };
        // In y, t and u, and for now with t in place of x.
        let moved = poly.evaluate(ring, &values, rt)?.map_exponents(ring, layout, spread, rt)?;
        let point = draw(1);
        let scale = |value| Poly::from_dense(layout, 1, list![R::Elem::default(), value], rt);
        let fixed = moved.evaluate(ring, &[point.clone(), (2, ring.one())], rt)?;
        let (least, greatest) = fixed.exponent_range(rt)?;
        if fixed.is_zero() || !least[0].is_zero() || greatest[0] != degree {
            continue;
        }
        let moved = substitute(ring, &moved, &[(1, &scale(point.1)?)], rt)?;
        return vanishing_directions(ring, &resultant(ring, [&fixed, &moved], 0, Request::AUTO, rt)?, rt);
    }
    unreachable!("the end coefficients in y vanish at few points")
}

/// Each is the direction of an edge of the polygon in t and u.
fn vanishing_directions<R: Factoring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Vec<Vector>> {
    let points = (0..poly.len()).map(|term| [1, 2].map(|v| poly.layout().exponent(poly.monomial(term), v)));
    let polygon = Polygon::hull(points, rt)?;
    let degrees = poly.degrees(rt)?;
    let mut found = Vec::new();
    for vector in polygon.edges().map(|edge| primitive(&polygon.edge_vector(edge))) {
        let offset = &vector[0].abs() * &degrees[2];
        let across = |old: &[Integer], new: &mut [Integer]| {
            new[0] = &(&(&vector[1] * &old[1]) - &(&vector[0] * &old[2])) + &offset
        };
        if !found.contains(&vector)
            && poly.map_exponents(ring, Layout::new(1, Order::Lex), across, rt)?.is_zero()
        {
            found.push(vector);
        }
    }
    found.retain(|vector| !vector.iter().any(Integer::is_zero));
    Ok(found)
}
