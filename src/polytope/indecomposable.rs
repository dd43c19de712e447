//! Proofs that a polytope of any dimension has no proper summand: shadows (Algorithm 20 of Gao and
//! Lauder), and pyramids (their Theorem 7).

use super::hull::{spanning, vertices_of};
use super::summands::EdgeSequence;
use super::{Certificate, Point, Points, Polygon, Support};
use crate::linalg::{self, Vector, dot};
use crate::ring::Integer;
use crate::runtime::{HashSet, Result, Runtime};

/// Shadows come in rounds of this many, tried in parallel.
const SHADOWS_PER_ROUND: usize = 4;
const ROUNDS: usize = 64;
/// The entries of a projection have one bit in the first round, and one more in each up to this.
const MAX_ENTRY_BITS: usize = 16;
/// A shadow that would take more nanoseconds than this is passed over for the next.
const MAX_SHADOW_COST: f64 = 5e7;
/// The vertices are found for the pyramid criterion only if points times dimension^2 is below this.
const MAX_PYRAMID_SIZE: usize = 1 << 18;

/// Returns a proof, if one is found. The projections are the same in every call, so the outcome is too.
/// It takes at most `rounds`, and passes over shadows of more than `budget` nanoseconds.
pub fn prove_indecomposable(
    support: &Support,
    rounds: usize,
    budget: f64,
    rt: &Runtime,
) -> Result<Option<Certificate>> {
    let mut occurs = vec![false; support.ambient];
    (0..support.len()).flat_map(|index| support.entries(index)).for_each(|entry| occurs[entry.0] = true);
    let axes: Vec<_> = (0..support.ambient).filter(|&axis| occurs[axis]).collect();
    if axes.len() <= 2 {
        // The polygon is its own shadow, and no other could say more.
        let unit = |row: usize| {
            (0..support.ambient).map(|axis| u32::from(axes.get(row) == Some(&axis)).into()).collect()
        };
        let projection: [Vector; 2] = [unit(0), unit(1)];
        let polygon =
            Polygon::hull(support.project([&projection[0], &projection[1]], rt)?.iter().cloned(), rt)?;
        return certify(projection, &polygon, rt);
    }
    for round in 0..rounds.min(ROUNDS) {
        rt.report("trying shadows", round, ROUNDS);
        let attempt = |index: usize, rt: &Runtime| {
            let mut rng = fastrand::Rng::with_seed((round * SHADOWS_PER_ROUND + index) as u64);
            let bound = 2i64 << round.min(MAX_ENTRY_BITS - 1);
            let mut entry = |&occurs: &bool| {
                Integer::from(if occurs { (rng.u64(..) % (2 * bound as u64 + 1)) as i64 - bound } else { 0 })
            };
            shadow(support, [(); 2].map(|()| occurs.iter().map(&mut entry).collect()), budget, rt)
        };
        let cost = (SHADOWS_PER_ROUND * support.len() * (200 + 4 * support.entries(0).len())) as f64;
        if let Some(certificate) =
            rt.map_costing(cost, SHADOWS_PER_ROUND, attempt)?.into_iter().flatten().next()
        {
            return Ok(Some(certificate));
        }
        // A shadow is the plainer proof, so it has the first few rounds.
        if round == ROUNDS / 8 && support.len() * support.ambient.pow(2) <= MAX_PYRAMID_SIZE {
            let vertices = vertices_of(&support.dense(rt)?, rt)?;
            // Such a polytope is a multiple of a smaller one.
            if !steps_between(&vertices).is_one() {
                return Ok(None);
            }
            if let Some(certificate) = pyramid(&vertices, rt)? {
                return Ok(Some(certificate));
            }
        }
    }
    Ok(None)
}

/// Lemma 9: an indecomposable shadow, each vertex of which has one preimage.
fn shadow(
    support: &Support,
    projection: [Vector; 2],
    budget: f64,
    rt: &Runtime,
) -> Result<Option<Certificate>> {
    let images = support.project([&projection[0], &projection[1]], rt)?;
    let polygon = Polygon::hull(images.iter().cloned(), rt)?;
    if !has_simple_vertices(&polygon, &images, rt)?
        || EdgeSequence::new(&polygon).decision_cost(rt) > MAX_SHADOW_COST.min(budget)
    {
        return Ok(None);
    }
    certify(projection, &polygon, rt)
}

/// Tells whether each vertex of their hull occurs once among the images.
pub(super) fn has_simple_vertices(polygon: &Polygon, images: &[Point], rt: &Runtime) -> Result<bool> {
    let vertices: HashSet<_> = polygon.vertices().iter().collect();
    let count = |count, image| rt.tick(8).map(|()| count + usize::from(vertices.contains(image)));
    Ok(images.iter().try_fold(0, count)? == vertices.len())
}

fn certify(projection: [Vector; 2], polygon: &Polygon, rt: &Runtime) -> Result<Option<Certificate>> {
    if EdgeSequence::new(polygon).decompose(rt)?.is_some() {
        return Ok(None);
    }
    Ok(Some(Certificate {
        projection: projection.into(),
        vertices: polygon.vertices().iter().map(|vertex| vertex.to_vec()).collect(),
    }))
}

/// Returns the GCD of all coordinates of all differences.
pub(super) fn steps_between(vertices: &[Vector]) -> Integer {
    vertices.iter().fold(Integer::ZERO, |gcd, vertex| {
        gcd.gcd(&crate::ring::content(&linalg::difference(vertex, &vertices[0])))
    })
}

/// An apex is in every basis of the vertices, where its functional vanishes on all the others.
fn pyramid(vertices: &[Vector], rt: &Runtime) -> Result<Option<Certificate>> {
    let points = Points::collect(vertices[0].len(), vertices, rt)?;
    let basis = spanning(&points, rt)?;
    rt.tick(points.len() * points.ambient().pow(2))?;
    let off_base = |place: usize| {
        (0..points.len())
            .filter(|&index| !dot(basis.functional(place), points.homogeneous(index)).is_zero())
            .count()
    };
    let found = basis
        .places(true)
        .find(|&place| off_base(place) == 1)
        .and_then(|place| Some((place, basis.members[place]?)));
    Ok(found.map(|(place, apex)| Certificate {
        projection: vec![linalg::reduced(&basis.functional(place)[1..])],
        vertices: vec![vertices[apex].clone()],
    }))
}
