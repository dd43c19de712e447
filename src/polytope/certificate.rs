//! The proof that a polytope is indecomposable, and its check.

use super::hull::vertices_of;
use super::indecomposable::{has_simple_vertices, steps_between};
use super::summands::EdgeSequence;
use super::{Polygon, Support};
use crate::linalg::{Vector, dot};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};

/// Why a polynomial without a monomial factor is absolutely irreducible. The number of rows in the
/// projection tells the kind:
///
/// - Two, a shadow: `vertices` are those of the projected Newton polytope, anticlockwise from the
///   least. That polygon is indecomposable, and one term lies over each vertex.
/// - One, a pyramid: `vertices` is the apex, and the row is constant on the other vertices of the
///   Newton polytope, whose differences from the apex have no common divisor.
/// - None: the polynomial is a multiple of one variable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// Rows with one entry for each variable.
    pub projection: Vec<Vec<Integer>>,
    /// The vertices of the shadow, or the apex of the pyramid.
    pub vertices: Vec<Vec<Integer>>,
}

impl Certificate {
    /// Returns a certificate from elsewhere, to be checked.
    pub fn new(projection: Vec<Vec<Integer>>, vertices: Vec<Vec<Integer>>) -> Self {
        Self { projection, vertices }
    }

    /// Tells whether this shows the hull of `support` to be indecomposable. It trusts nothing in the
    /// certificate, and decides the polygon anew.
    pub(crate) fn holds_for(&self, support: &Support, rt: &Runtime) -> Result<bool> {
        if self.projection.iter().any(|row| row.len() != support.ambient) {
            return Ok(false);
        }
        match (&self.projection[..], &self.vertices[..]) {
            ([u, v], claimed) => {
                let images = support.project([u, v], rt)?;
                let polygon = Polygon::hull(images.iter().cloned(), rt)?;
                Ok(polygon.vertices().iter().map(|vertex| &vertex[..]).eq(claimed)
                    && has_simple_vertices(&polygon, &images, rt)?
                    && EdgeSequence::new(&polygon).decompose(rt)?.is_none())
            }
            ([normal], [apex]) => {
                let vertices = vertices_of(&support.dense(rt)?, rt)?;
                let mut levels: Vector = vertices
                    .iter()
                    .filter(|&vertex| vertex != apex)
                    .map(|vertex| dot(normal, vertex))
                    .collect();
                levels.dedup();
                Ok(vertices.contains(apex)
                    && levels.len() == 1
                    && levels[0] != dot(normal, apex)
                    && steps_between(&vertices).is_one())
            }
            _ => Ok(false),
        }
    }
}
