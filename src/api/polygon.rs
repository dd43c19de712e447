//! The Minkowski summands of a polytope in at most two coordinates.

use std::sync::Arc;

use super::Polytope;
use crate::polytope::summands::{self, EdgeSequence};
use crate::polytope::{Point, Points, Polygon, in_plane};
use crate::ring::Integer;
use crate::runtime::{Error, Options, Result, Runtime};

/// The least value of each coordinate.
fn corner<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> Point {
    [0, 1].map(|axis| points.clone().map(|point| point[axis].clone()).min().unwrap_or_default())
}

/// The summand of `whole` with these multiples of its edges, moved to have this [`corner`].
fn placed(
    sequence: &EdgeSequence,
    multiples: &[Integer],
    target: &Point,
    whole: &Polytope,
    rt: &Runtime,
) -> Result<Polytope> {
    let ambient = whole.ambient_dimension();
    let vertices = sequence.vertices(multiples);
    let mut points = Points::new(ambient);
    let least = corner(vertices.iter());
    vertices.iter().try_for_each(|vertex| {
        points.push((0..ambient).map(|axis| &(&vertex[axis] - &least[axis]) + &target[axis]), rt)
    })?;
    Ok(Polytope::of(&points, rt)?.on_axes(whole.axes.as_ref()))
}

/// Each of these fails on a polytope with more than two coordinates.
impl Polytope {
    fn with_sequence<T>(
        &self,
        options: &Options,
        body: impl FnOnce(EdgeSequence, &Runtime) -> Result<T>,
    ) -> Result<T> {
        if self.ambient_dimension() > 2 {
            return Err(Error::invalid(format!(
                "summands need a polygon: two variables at most, not {}",
                self.ambient_dimension()
            )));
        }
        Runtime::run(options, |rt| body(EdgeSequence::new(&Polygon::of_rows(self.vertices(), rt)?), rt))
    }

    /// The edges, anticlockwise from the least vertex, each as a number of primitive steps and the
    /// step. A segment has two, and a point none.
    pub fn edge_sequence(&self, options: &Options) -> Result<Vec<(Integer, [Integer; 2])>> {
        self.with_sequence(options, |sequence, _| {
            Ok(sequence.edges.into_iter().map(|edge| (edge.length, edge.step)).collect())
        })
    }

    /// Two lattice polygons, neither a point, whose Minkowski sum this is, if there are any. The
    /// first touches both axes.
    pub fn decompose(&self, options: &Options) -> Result<Option<(Self, Self)>> {
        self.with_sequence(options, |sequence, rt| {
            let Some(multiples) = sequence.decompose(rt)? else { return Ok(None) };
            let vertices: Vec<_> = self.vertices().iter().map(|vertex| in_plane(vertex)).collect();
            let place = |multiples: &[Integer], target| placed(&sequence, multiples, target, self, rt);
            Ok(Some((
                place(&multiples, &Point::default())?,
                place(&sequence.complement(&multiples), &corner(vertices.iter()))?,
            )))
        })
    }

    /// The number of summands up to translation, with the point and the polygon itself.
    pub fn summand_count(&self, options: &Options) -> Result<Integer> {
        self.with_sequence(options, |sequence, rt| sequence.count(rt))
    }

    /// The summands one at a time, from the point on. Each step has the limits of `options`.
    ///
    /// Each touches both axes. So a factor that no variable divides has one of them as its Newton
    /// polytope, and its support among that one's [lattice points](Self::lattice_points).
    pub fn summands(&self, options: &Options) -> Result<Summands> {
        self.with_sequence(options, |sequence, rt| {
            let place = Some(sequence.summands(rt)?);
            Ok(Summands {
                sequence: Arc::new(sequence),
                place,
                whole: self.clone(),
                options: options.clone(),
            })
        })
    }
}

/// The iterator of [`Polytope::summands`]. It ends after an error.
#[derive(Clone)]
pub struct Summands {
    sequence: Arc<EdgeSequence>,
    place: Option<summands::Summands>,
    whole: Polytope,
    options: Options,
}

impl Summands {
    pub(crate) fn step(&mut self, rt: &Runtime) -> Result<Option<Polytope>> {
        let Some(mut place) = self.place.take() else { return Ok(None) };
        let Some(multiples) = place.next(rt)? else { return Ok(None) };
        self.place = Some(place);
        placed(&self.sequence, &multiples, &Point::default(), &self.whole, rt).map(Some)
    }
}

impl Iterator for Summands {
    type Item = Result<Polytope>;

    fn next(&mut self) -> Option<Self::Item> {
        self.place.as_ref()?;
        let summand = Runtime::run(&self.options.clone(), |rt| self.step(rt));
        summand.inspect_err(|_| self.place = None).transpose()
    }
}
