//! The extreme rays of a pointed cone without its facets, by Clarkson's output-sensitive algorithm.
//!
//! Each generator is tested against the rays found so far, by the dual simplex method from the last
//! basis, which for a neighbour takes few steps or none. A generator outside their cone yields a
//! functional that separates it, and the generator where that is least is a new ray.

use std::cmp::Ordering;

use super::Points;
use crate::linalg::{Basis, Vector, dot, work};
use crate::ring::Integer;
use crate::runtime::{Charge, List, Result, Runtime};

/// After this many steps per dimension, the greedy choice gives way to Bland's, which cannot cycle.
const GREEDY_STEPS: usize = 4;

/// The cone of directions from one vertex.
pub struct Apex {
    pub point: usize,
    /// An affine function that is zero there and positive at every other point.
    pub heights: Vec<Integer>,
}

/// The cone over some points, whose rays are their vertices, or the cone at one of those.
pub struct Cone<'a> {
    pub points: &'a Points,
    pub apex: Option<Apex>,
}

/// A generator, and a functional that is least on it: least in lexicographic order if on others too.
pub type Ray = (usize, Vector);

impl Cone<'_> {
    /// `basis` spans the points, has the apex as a member, and ends up with rays as the others.
    pub fn rays(&self, basis: &mut Basis, rt: &Runtime) -> Result<List<Ray>> {
        let apex = self.apex.as_ref().map(|apex| apex.point);
        let places: Vec<_> = basis.places(true).filter(|&place| basis.members[place] != apex).collect();
        let mut rays = List::new();
        let mut functionals = Charge::default();
        for &place in &places {
            let ray = self.least(basis.functional(place).iter().map(|entry| -entry).collect(), rt)?;
            basis.exchange(place, ray.0, self.points.homogeneous(ray.0), rt)?;
            rays.push(ray);
        }
        for index in 0..self.points.len() {
            if apex.is_none() {
                rt.report("finding vertices", index, self.points.len());
            }
            while let Some(place) =
                self.separate(self.points.homogeneous(index), basis, &places, &rays, rt)?
            {
                functionals.add(size_of_val(basis.functional(place)), rt)?;
                rays.push(self.least(basis.functional(place).to_vec(), rt)?);
            }
        }
        Ok(rays)
    }

    /// Walks towards a basis of rays whose cone has `point`. If there is none, returns the place of
    /// a functional that is negative on the point and on no ray.
    fn separate(
        &self,
        point: &[Integer],
        basis: &mut Basis,
        places: &[usize],
        rays: &[Ray],
        rt: &Runtime,
    ) -> Result<Option<usize>> {
        for step in 0.. {
            let is_greedy = step < GREEDY_STEPS * places.len();
            // The most negative, or for Bland the first that is negative.
            let pick = |values: &mut dyn Iterator<Item = (usize, Integer, usize)>| {
                let negative = values.filter(|value| value.1.is_negative());
                negative
                    .min_by(|a, b| if is_greedy { a.1.cmp(&b.1) } else { a.2.cmp(&b.2) })
                    .map(|value| value.0)
            };
            rt.tick(places.len() * point.len())?;
            let named = |&place: &usize| {
                (
                    place,
                    dot(basis.functional(place), point),
                    basis.members[place].expect("the place is filled"),
                )
            };
            let Some(place) = pick(&mut places.iter().map(named)) else { break };
            let functional = basis.functional(place);
            rt.tick(rays.len() * work(functional))?;
            let Some(ray) = pick(
                &mut rays.iter().map(|&(ray, _)| (ray, dot(functional, self.points.homogeneous(ray)), ray)),
            ) else {
                return Ok(Some(place));
            };
            basis.exchange(place, ray, self.points.homogeneous(ray), rt)?;
        }
        Ok(None)
    }

    /// Returns the ray where `functional`, which is negative somewhere, is least on the cone's section.
    fn least(&self, functional: Vector, rt: &Runtime) -> Result<Ray> {
        let mut best = None::<(usize, Integer)>;
        let work = work(&functional);
        for index in 0..self.points.len() {
            rt.tick(work)?;
            let value = dot(&functional, self.points.homogeneous(index));
            if value.is_negative()
                && best
                    .as_ref()
                    .is_none_or(|(known, least)| self.compare((index, &value), (*known, least)).is_lt())
            {
                best = Some((index, value));
            }
        }
        Ok((best.expect("the functional is negative somewhere").0, functional))
    }

    /// Compares two generators on the section, by these values and then by their coordinates.
    fn compare(&self, (a, s): (usize, &Integer), (b, t): (usize, &Integer)) -> Ordering {
        let left = self.points.get(a);
        let right = self.points.get(b);
        let Some(Apex { point, heights }) = &self.apex else { return s.cmp(t).then_with(|| left.cmp(right)) };
        let ratio = |s: &Integer, t: &Integer| (s * &heights[b]).cmp(&(t * &heights[a]));
        let coordinates = left.iter().zip(right).zip(self.points.get(*point));
        coordinates.fold(ratio(s, t), |order, ((s, t), origin)| {
            order.then_with(|| ratio(&(s - origin), &(t - origin)))
        })
    }
}
