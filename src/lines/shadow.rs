//! A plane shadow of the Newton polytope, and the directions that it leaves possible.

use std::ops::Range;

use super::{Direction, Roles};
use crate::linalg::primitive;
use crate::monomial::Field;
use crate::mpoly::{Poly, PolyOver};
use crate::polytope::{Point, Polygon, SIEVE_BLOCK, near_boundary, turn};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, HashMap, List, Result, Runtime, list};

/// The entries of the first random projection have this many bits, and each later one's 4 more.
const WEIGHT_BITS: u32 = 16;
/// Up to this many terms go into the hull unsieved.
const SIEVE_MIN_TERMS: usize = 64;

/// A direction with two opposite edges, each as a polynomial in the parameters and z.
pub struct Candidate<E> {
    pub direction: Direction,
    pub edges: [Poly<E>; 2],
}

pub struct Shadow<'a, E> {
    poly: &'a Poly<E>,
    roles: &'a Roles,
    pub polygon: Polygon,
    /// The terms over the boundary, and perhaps others, each with its point.
    boundary: Buffer<(Point, u32)>,
    /// The terms over each vertex, which differ in their parameters alone.
    corners: List<List<u32>>,
}

impl<'a, E: Element> Shadow<'a, E> {
    /// Draws projections of a nonzero `poly` until each vertex has one preimage and `read` accepts.
    pub fn draw<T>(
        poly: &'a Poly<E>,
        roles: &'a Roles,
        mut read: impl FnMut(&Self) -> Result<Option<T>>,
        rt: &Runtime,
    ) -> Result<T> {
        let degrees = poly.degrees(rt)?;
        let mut bits = WEIGHT_BITS;
        loop {
            let weight = |axis: usize| match roles.axes.len() {
                ..=2 => [u64::from(axis == 0), u64::from(axis == 1)],
                _ => [rt.random(0..1 << bits), rt.random(0..1 << bits)],
            };
            let weights: Vec<_> = roles.axes.iter().enumerate().map(|(i, &axis)| (axis, weight(i))).collect();
            if let Some(shadow) = Self::cast(poly, roles, project(poly, &degrees, &weights, rt)?, rt)?
                && let Some(result) = read(&shadow)?
            {
                return Ok(result);
            }
            bits = (bits + 4).min(60);
        }
    }

    fn cast(
        poly: &'a Poly<E>,
        roles: &'a Roles,
        boundary: Buffer<(Point, u32)>,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        let polygon = Polygon::hull(boundary.iter().map(|entry| entry.0.clone()), rt)?;
        let vertices: HashMap<_, _> = polygon.vertices().iter().zip(0..).collect();
        let mut corners = list![List::new(); vertices.len()];
        let exponent = |term: u32, axis| poly.layout().exponent(poly.monomial(term as usize), axis);
        for (point, term) in boundary.iter() {
            rt.tick(1)?;
            if let Some(&vertex) = vertices.get(point) {
                let corner: &mut List<u32> = &mut corners[vertex];
                corner.push(*term);
                if roles.axes.iter().any(|&axis| exponent(*term, axis) != exponent(corner[0], axis)) {
                    return Ok(None);
                }
            }
        }
        drop(vertices);
        Ok(Some(Self { poly, roles, polygon, boundary, corners }))
    }

    /// Returns the terms over each vertex: a monomial in the axes times a polynomial in the parameters.
    pub fn corners(&self) -> &[List<u32>] {
        &self.corners
    }

    /// Every direction in which there may be a factor. Returns nothing if the terms over two opposite
    /// edges are not on parallel lines, so that the shadow has to be drawn again.
    pub fn candidates<R: Ring<Elem = E>>(&self, ring: &R, rt: &Runtime) -> Result<Option<Vec<Candidate<E>>>> {
        let mut seen = HashMap::default();
        let mut candidates = Vec::new();
        for edge in self.polygon.edges() {
            let Some(opposite) = seen.insert(primitive(&self.polygon.edge_vector(edge)), edge) else {
                continue;
            };
            let [from, to] =
                [edge.0, edge.1].map(|vertex| self.poly.exponents(self.corners[vertex][0] as usize));
            let span: Vec<_> = self.roles.axes.iter().map(|&axis| &to[axis] - &from[axis]).collect();
            let direction = Direction::of(&span);
            let (Some(a), Some(b)) =
                (self.line(ring, edge, &direction, rt)?, self.line(ring, opposite, &direction, rt)?)
            else {
                return Ok(None);
            };
            candidates.push(Candidate { direction, edges: [a, b] });
        }
        Ok(Some(candidates))
    }

    fn line<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        edge: (usize, usize),
        direction: &Direction,
        rt: &Runtime,
    ) -> Result<Option<PolyOver<R>>> {
        let [from, to] = [edge.0, edge.1].map(|vertex| &self.polygon.vertices()[vertex]);
        rt.tick(self.boundary.len())?;
        let over_edge = self.boundary.iter().filter(|entry| turn(from, to, &entry.0).is_eq());
        direction.line(ring, self.poly, self.roles, &Buffer::collect(over_edge.map(|entry| entry.1), rt)?, rt)
    }
}

/// Returns the terms that may project to the boundary, with their images.
fn project<E: Element>(
    poly: &Poly<E>,
    degrees: &[Integer],
    weights: &[(usize, [u64; 2])],
    rt: &Runtime,
) -> Result<Buffer<(Point, u32)>> {
    let layout = poly.layout();
    let image = |exponent: &dyn Fn(usize) -> Integer| {
        weights.iter().fold(Point::default(), |sum, (axis, weight)| {
            let exponent = exponent(*axis);
            [0, 1].map(|i| &sum[i] + &(&exponent * &weight[i].into()))
        })
    };
    let halves = weights
        .iter()
        .all(|(axis, weight)| degrees[*axis].bits() <= 32 && (weight[0] | weight[1]) >> 32 == 0);
    match image(&|axis| degrees[axis].clone()).each_ref().map(Integer::small) {
        [Some(max_x), Some(_)] if halves && layout.is_narrow() && poly.len() > SIEVE_MIN_TERMS => {
            let fields: Vec<_> = weights.iter().map(|&(axis, w)| (layout.field(axis), w)).collect();
            let produce = |terms: Range<usize>, xs: &mut [u64], ys: &mut [u64]| {
                let monomials = &poly.monomials()[terms.start * layout.words()..];
                vectorised(
                    #[inline(always)]
                    || project_block(monomials, layout.words(), &fields, xs, ys),
                );
            };
            near_boundary(poly.len(), max_x as u64, produce, rt)
        }
        _ => {
            let point = |(monomial, _)| image(&|axis| layout.exponent(monomial, axis));
            let mut points = Buffer::with_capacity(poly.len(), rt)?;
            for entry in poly.terms().map(point).zip(0..) {
                rt.tick(weights.len())?;
                points.push(entry, rt)?;
            }
            Ok(points)
        }
    }
}

/// Projects the first `xs.len()` monomials, a field at a time. Exponents and weights are below 2^32,
/// which vector instructions multiply directly.
#[inline(always)]
fn project_block(
    monomials: &[u64],
    words: usize,
    fields: &[(Field, [u64; 2])],
    xs: &mut [u64],
    ys: &mut [u64],
) {
    let mut column = [0; SIEVE_BLOCK];
    xs.fill(0);
    ys.fill(0);
    for same_word in fields.chunk_by(|a, b| a.0.word == b.0.word) {
        let word = same_word[0].0.word;
        let column = if words == 1 {
            monomials
        } else {
            column.iter_mut().zip(monomials.chunks_exact(words)).for_each(|(bits, m)| *bits = m[word]);
            &column
        };
        for (field, weights) in same_word {
            let [a, b] = weights.map(|weight| u64::from(weight as u32));
            for ((bits, x), y) in column.iter().zip(&mut *xs).zip(&mut *ys) {
                let exponent = u64::from((bits >> field.shift & field.mask) as u32);
                (*x, *y) = (*x + a * exponent, *y + b * exponent);
            }
        }
    }
}
