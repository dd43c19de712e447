//! Convex hulls in any dimension: vertices and edges, which need no facets.

use super::rays::{Apex, Cone, Ray};
use super::{Points, Polygon};
use crate::linalg::{self, Basis, Vector, difference, dot};
use crate::ring::Integer;
use crate::runtime::{Buffer, Charge, HashMap, List, Result, Runtime, ToList, meter};

/// The convex hull of at least one lattice point.
#[derive(Debug, PartialEq, Eq)]
pub struct Hull {
    /// The vertices are in lexicographic order.
    pub vertices: Vec<Vector>,
    /// Pairs of indices, each ascending, in lexicographic order.
    pub edges: Vec<[usize; 2]>,
    /// The equations of the affine hull, each as a normal and then its value there. Each has one coordinate
    /// of its own, where its normal is positive, and otherwise only earlier ones that have no equation.
    pub equations: Vec<Vector>,
}

/// Charges the call for this many plain vectors of this length.
pub fn hold_vectors(count: usize, length: usize, rt: &Runtime) -> Result<Charge> {
    rt.hold(count.saturating_mul(size_of::<Vector>() + meter::block(length * size_of::<Integer>())))
}

/// Returns a basis of the span of `points` from among them.
pub fn spanning(points: &Points, rt: &Runtime) -> Result<Basis> {
    let mut basis = Basis::new(points.ambient() + 1, rt)?;
    (0..points.len()).try_for_each(|index| basis.extend(index, points.homogeneous(index), rt))?;
    Ok(basis)
}

/// Returns the vertices alone, in no particular order.
pub fn vertices_of(points: &Points, rt: &Runtime) -> Result<Vec<Vector>> {
    let rays = Cone { points, apex: None }.rays(&mut spanning(points, rt)?, rt)?;
    let _vertices = hold_vectors(2 * rays.len(), points.ambient() + 1, rt)?;
    Ok(rays.into_iter().map(|ray| points.get(ray.0).to_vec()).collect())
}

impl Hull {
    pub fn new(points: &Points, rt: &Runtime) -> Result<Self> {
        let mut basis = spanning(points, rt)?;
        let equation = |place: usize| {
            let mut row = linalg::reduced(basis.functional(place));
            row[0] = -&row[0];
            row.rotate_left(1);
            row
        };
        let _equations = hold_vectors(basis.places(false).count(), points.ambient() + 1, rt)?;
        let equations = basis.places(false).map(equation).collect();
        let chart: Vec<_> = basis.places(true).skip(1).map(|place| place - 1).collect();
        let (vertices, mut edges) =
            if chart.len() <= 2 { flat(points, &chart, rt)? } else { solid(points, &mut basis, rt)? };
        edges.sort_unstable();
        edges.dedup();
        Ok(Self { vertices, edges, equations })
    }

    /// Returns the number of coordinates.
    pub fn ambient(&self) -> usize {
        self.vertices[0].len()
    }

    pub fn dimension(&self) -> usize {
        self.ambient() - self.equations.len()
    }

    /// Returns the face where `normal` is greatest.
    pub fn face(&self, normal: &[Integer], rt: &Runtime) -> Result<Self> {
        rt.tick(self.vertices.len() * linalg::work(normal))?;
        let greatest = self.vertices.iter().map(|vertex| dot(normal, vertex)).max();
        let on_face = self.vertices.iter().filter(|vertex| Some(dot(normal, vertex)) == greatest);
        Self::new(&Points::collect(self.ambient(), on_face, rt)?, rt)
    }

    pub fn minkowski_sum(&self, other: &Self, rt: &Runtime) -> Result<Self> {
        // A sum that cannot fit is refused before any of it is made.
        rt.afford((self.vertices.len() * other.vertices.len()).saturating_mul(8 * (self.ambient() + 1)))?;
        let mut sums = Points::new(self.ambient());
        for a in &self.vertices {
            other.vertices.iter().try_for_each(|b| sums.push(linalg::sum(a, b), rt))?;
        }
        Self::new(&sums, rt)
    }

    /// Tells whether this is a sum of segments. It is exactly when parallel edges are equal, and every
    /// ascending path from the first vertex to another uses the same edge vectors, once each.
    pub fn is_zonotope(&self, rt: &Runtime) -> Result<bool> {
        let mut generators = HashMap::default();
        let mut used = List::<Option<Buffer<usize>>>::new();
        used.resize_with(self.vertices.len(), || None);
        used[0] = Some(Buffer::new());
        for &[from, to] in &self.edges {
            let vector = difference(&self.vertices[to], &self.vertices[from]);
            let fresh = generators.len();
            let (generator, known) =
                generators.entry(linalg::reduced(&vector)).or_insert((fresh, vector.clone()));
            let before = used[from].as_deref().unwrap_or_default();
            let (Err(place), true) = (before.binary_search(generator), *known == vector) else {
                return Ok(false);
            };
            let path = Buffer::collect([&before[..place], &[*generator], &before[place..]].concat(), rt)?;
            if used[to].as_ref().is_some_and(|other| *other != path) {
                return Ok(false);
            }
            used[to] = Some(path);
        }
        Ok(true)
    }
}

type Graph = (Vec<Vector>, Vec<[usize; 2]>);

/// Returns the graph of the hull of points that at most two coordinates tell apart. Those coordinates come
/// first in lexicographic order too.
fn flat(points: &Points, chart: &[usize], rt: &Runtime) -> Result<Graph> {
    let image = |index: usize| {
        [0, 1].map(|k| chart.get(k).map_or(Integer::ZERO, |&axis| points.get(index)[axis].clone()))
    };
    let polygon = Polygon::hull((0..points.len()).map(image), rt)?;
    let _vertices = hold_vectors(polygon.vertices().len(), points.ambient() + 2, rt)?;
    let mut sorted = polygon.vertices().to_list();
    sorted.sort_unstable();
    let mut vertices = vec![Vec::new(); sorted.len()];
    for index in 0..points.len() {
        rt.tick(16)?;
        if let Ok(place) = sorted.binary_search(&image(index)) {
            vertices[place] = points.get(index).to_vec();
        }
    }
    let place = |vertex: usize| sorted.partition_point(|point| *point < polygon.vertices()[vertex]);
    Ok((vertices, polygon.edges().map(|(a, b)| [place(a).min(place(b)), place(a).max(place(b))]).collect()))
}

fn solid(points: &Points, basis: &mut Basis, rt: &Runtime) -> Result<Graph> {
    let mut rays = Cone { points, apex: None }.rays(basis, rt)?;
    rays.sort_by_key(|ray| points.get(ray.0));
    // The functionals of the rays stay as well.
    let _vertices = hold_vectors(2 * rays.len(), points.ambient() + 1, rt)?;
    let vertices: Vec<_> = rays.iter().map(|ray| points.get(ray.0).to_vec()).collect();
    let corners = Points::collect(points.ambient(), &vertices, rt)?;
    let basis = spanning(&corners, rt)?;
    let cost = 20.0 * (vertices.len() * (points.ambient() + 1)).pow(2) as f64;
    let neighbours = |vertex: usize, rt: &Runtime| {
        rt.report("finding edges", vertex, vertices.len());
        let mut basis = basis.copy(rt)?;
        let point = corners.homogeneous(vertex);
        let place = basis
            .places(true)
            .find(|&place| !dot(basis.functional(place), point).is_zero())
            .expect("the basis spans the vertex");
        basis.exchange(place, vertex, point, rt)?;
        let apex = Apex { point: vertex, heights: heights(&corners, vertex, &rays[vertex], rt)? };
        let rays = Cone { points: &corners, apex: Some(apex) }.rays(&mut basis, rt)?;
        Buffer::collect(rays.into_iter().map(|ray| [vertex.min(ray.0), vertex.max(ray.0)]), rt)
    };
    let edges = rt.map_costing(cost, vertices.len(), neighbours)?;
    Ok((vertices, rt.gather(1, edges.iter().flat_map(|edges| edges.iter().copied()))?.into_vec()))
}

/// Returns an affine function that is least at one vertex alone, from the functional that found it. Ties
/// were broken by the coordinates, which become lower digits in a large enough base.
fn heights(corners: &Points, vertex: usize, (_, functional): &Ray, rt: &Runtime) -> Result<Vec<Integer>> {
    rt.tick(4 * corners.len() * linalg::work(functional))?;
    let _gaps = hold_vectors(corners.len(), corners.ambient() + 1, rt)?;
    let gaps: Vec<_> =
        (0..corners.len()).map(|index| difference(corners.get(index), corners.get(vertex))).collect();
    let mut heights: Vec<_> = gaps.iter().map(|gap| dot(&functional[1..], gap)).collect();
    if heights.iter().filter(|height| height.is_zero()).count() > 1 {
        let base =
            &gaps.iter().flatten().map(Integer::abs).max().expect("a solid has coordinates") + &Integer::ONE;
        Integer::afford(base.bits() * corners.ambient() as u64, rt)?;
        for (height, gap) in heights.iter_mut().zip(&gaps) {
            *height = gap.iter().fold(height.clone(), |value, digit| &(&value * &base) + digit);
        }
    }
    Ok(heights)
}
