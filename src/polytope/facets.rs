//! Facets, by the double description method: vertices join a simplex one at a time.

use super::hull::spanning;
use super::{Hull, Points};
use crate::linalg::{self, Vector, dot};
use crate::ring::Integer;
use crate::runtime::{Buffer, Charge, List, Result, Runtime};

/// A face of one dimension less than its polytope.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Facet {
    /// A primitive outward normal. In a flat polytope it is zero in each coordinate that has an
    /// equation of its own.
    pub normal: Vec<Integer>,
    /// The value of the normal on the facet, which is its greatest on the polytope.
    pub offset: Integer,
    /// The indices of the vertices on it.
    pub vertices: Vec<usize>,
}

/// A functional that is not negative on the vertices so far, with the set of those where it is zero.
struct Side {
    functional: Buffer<Integer>,
    incident: Buffer<u64>,
}

impl Side {
    fn touch(&mut self, vertex: usize) {
        self.incident[vertex / 64] |= 1 << (vertex % 64);
    }
}

fn size(set: impl Iterator<Item = u64>) -> usize {
    set.map(|word| word.count_ones() as usize).sum()
}

/// Returns the facets of the hull of these vertices, by ascending normal.
pub fn facets(vertices: &[Vector], rt: &Runtime) -> Result<Vec<Facet>> {
    let points = Points::collect(vertices[0].len(), vertices, rt)?;
    let basis = spanning(&points, rt)?;
    let words = vertices.len().div_ceil(64);
    let dimension = basis.places(true).count() - 1;
    let mut sides = Buffer::new();
    for place in basis.places(true).filter(|_| dimension > 0) {
        let mut side = Side {
            functional: Buffer::collect(linalg::reduced(basis.functional(place)), rt)?,
            incident: Buffer::filled(0, words, rt)?,
        };
        basis
            .members
            .iter()
            .filter(|&&member| member != basis.members[place])
            .flatten()
            .for_each(|&vertex| side.touch(vertex));
        sides.push(side, rt)?;
    }
    for vertex in (0..points.len()).filter(|&vertex| !basis.members.contains(&Some(vertex))) {
        rt.report("finding facets", vertex, points.len());
        sides = add_vertex(sides, vertex, points.homogeneous(vertex), dimension, rt)?;
    }
    let mut facets = List::new();
    let mut storage = Charge::default();
    for Side { functional, incident } in sides.iter() {
        rt.tick(vertices.len())?;
        let vertices: Vec<_> =
            (0..vertices.len()).filter(|vertex| incident[vertex / 64] >> (vertex % 64) & 1 == 1).collect();
        storage.add(size_of_val(&functional[..]) + vertices.capacity() * size_of::<usize>(), rt)?;
        facets.push(Facet {
            normal: functional[1..].iter().map(|entry| -entry).collect(),
            offset: functional[0].clone(),
            vertices,
        });
    }
    facets.sort_unstable();
    Ok(facets.into_vec())
}

/// The sides that see the vertex go, and each ridge between one of those and one that stays gets a
/// new side through the vertex.
fn add_vertex(
    mut sides: Buffer<Side>,
    vertex: usize,
    point: &[Integer],
    dimension: usize,
    rt: &Runtime,
) -> Result<Buffer<Side>> {
    rt.tick(sides.len() * point.len())?;
    let values = Buffer::collect(sides.iter().map(|side| dot(&side.functional, point)), rt)?;
    let mut next = Buffer::new();
    for (going, outside) in sides.iter().zip(values.iter()).filter(|entry| entry.1.is_negative()) {
        let shared = |side: &Side| {
            side.incident.iter().zip(going.incident.iter()).map(|(a, b)| a & b).collect::<Vec<_>>()
        };
        let meets = |side: &Side| {
            size(side.incident.iter().zip(going.incident.iter()).map(|(a, b)| a & b)) + 1 >= dimension
        };
        rt.tick(sides.len() * going.incident.len())?;
        let near: List<_> = sides.iter().zip(values.iter()).filter(|entry| meets(entry.0)).collect();
        for &(staying, inside) in near.iter().filter(|entry| *entry.1 > Integer::ZERO) {
            rt.tick(near.len() * going.incident.len() + linalg::work(&going.functional))?;
            // Two sides meet in a ridge exactly when no third contains what they share.
            let ridge = shared(staying);
            let contains =
                |side: &Side| side.incident.iter().zip(&ridge).all(|(set, ridge)| set & ridge == *ridge);
            if near.iter().filter(|entry| contains(entry.0)).nth(2).is_none() {
                let functional = linalg::reduced(&linalg::combination(
                    inside,
                    &going.functional,
                    &-outside,
                    &staying.functional,
                ));
                let mut side = Side {
                    functional: Buffer::collect(functional, rt)?,
                    incident: Buffer::collect(ridge, rt)?,
                };
                side.touch(vertex);
                next.push(side, rt)?;
            }
        }
    }
    for value in values.iter().rev() {
        if let Some(mut side) = sides.pop().filter(|_| !value.is_negative()) {
            if value.is_zero() {
                side.touch(vertex);
            }
            next.push(side, rt)?;
        }
    }
    Ok(next)
}

impl Hull {
    pub fn facets(&self, rt: &Runtime) -> Result<Vec<Facet>> {
        facets(&self.vertices, rt)
    }
}
