//! Interpolation of a black box.

use std::sync::Arc;

use super::base::with_ground;
use super::interface_ring::InterfaceRing;
use super::{Coefficient, Polynomial, Ring};
use crate::interpolate::VALUE_WORK;
use crate::ring::{Rational, Ring as _};
use crate::runtime::{Error, ErrorKind, List, Method, Options, Request, Result, Runtime, ToList, as_host};

const MAX_DEGREE: u64 = u32::MAX as u64 - 1;

/// Gives the values at a batch of points, or nothing to stop.
type Evaluate<'a> = dyn FnMut(List<Vec<Coefficient>>) -> Result<Option<List<Coefficient>>> + 'a;

impl Polynomial {
    /// The polynomial that `black_box` evaluates, given a bound on its degree in each variable.
    ///
    /// Over ZZ and QQ the points are integers below 2^50. The answer of [`Method::Newton`] is proved,
    /// given the degrees. The sparse methods are checked at so many random points that a wrong answer
    /// passes less than once in 2^64, and they decline where that would take more than 2^16 points. If
    /// `black_box` gives nothing, the call ends as [`ErrorKind::Interrupted`].
    ///
    /// ```
    /// use newtope::{Coefficient, Options, Polynomial};
    ///
    /// let (ring, options) = ("ZZ[x,y]".parse()?, Options::new());
    /// let black_box = |point: &[Coefficient]| {
    ///     let square = Polynomial::read(&format!("({} - 3*{})^2", point[0], point[1]), &options);
    ///     square.ok()?.to_constant()
    /// };
    /// let found = Polynomial::interpolate(&ring, &[100, 100], black_box, &options)?;
    /// assert_eq!(found.to_string(), "x^2 - 6*x*y + 9*y^2");
    /// # Ok::<(), newtope::Error>(())
    /// ```
    ///
    /// # Errors
    /// A degree that is not below the size of the field, values that no such polynomial has, and
    /// [`ErrorKind::Undecided`] for a sparse method in a field that is too small for the degrees.
    pub fn interpolate(
        ring: &Ring,
        degrees: &[u64],
        mut black_box: impl FnMut(&[Coefficient]) -> Option<Coefficient>,
        options: &Options,
    ) -> Result<Self> {
        Runtime::run(options, |rt| {
            let mut evaluate = |points: List<Vec<Coefficient>>| {
                // A caller's evaluation may take any time, so each counts as a lot of work.
                points
                    .iter()
                    .map(|point| rt.tick(usize::MAX).map(|()| as_host(|| black_box(point))))
                    .collect()
            };
            interpolate(ring, degrees, options.method, &mut evaluate, rt)
        })
    }
}

fn interpolate(
    ring: &Ring,
    degrees: &[u64],
    method: Method,
    evaluate: &mut Evaluate,
    rt: &Runtime,
) -> Result<Polynomial> {
    let method = Request::own(method, "interpolation")?;
    let variables = ring.variables().len();
    if degrees.len() != variables {
        return Err(Error::invalid(format!("there are {} degrees for {variables} variables", degrees.len())));
    }
    if degrees.iter().any(|&degree| degree > MAX_DEGREE) {
        return Err(Error::too_large("interpolation is limited to degrees below 2^32 - 1"));
    }
    let degrees: Vec<_> = degrees.iter().map(|&degree| degree as usize).collect();
    with_ground!(ring.base(), r => {
        let mut oracle = |points: &[List<_>]| {
            // The caller sees plain vectors, and in an extension each coordinate has one of its own.
            let coordinate_bytes = size_of::<Coefficient>() + if r.degree() > 1 { r.degree() * size_of::<Rational>() } else { 0 };
            let _exported = rt.hold(points.len() * (variables + 1) * coordinate_bytes)?;
            let points = points.iter().map(|point| point.iter().map(|x| r.export(x)).collect());
            let values = evaluate(rt.gather(VALUE_WORK * (variables + 1), points)?)?;
            let values = values.ok_or_else(|| Error::new(ErrorKind::Interrupted, "the black box gave no value"))?;
            values.iter().map(|value| rt.tick(VALUE_WORK).and_then(|()| r.import(value, rt))).collect()
        };
        Ok(Polynomial::new(ring, r.interpolate(ring.layout(), &degrees, method, &mut oracle, rt)?))
    })
}

/// [`Polynomial::interpolate`] without a callback: each state asks for the values at a batch of
/// points, and gives the next state for them. The points of a batch may be evaluated in parallel.
#[derive(Clone, Debug)]
pub struct Interpolation {
    ring: Ring,
    degrees: Vec<u64>,
    /// With these fixed, running the method again asks for the same points again.
    method: Method,
    seed: u64,
    answers: Vec<Arc<[Coefficient]>>,
    points: Vec<Vec<Coefficient>>,
    result: Option<Polynomial>,
}

impl Interpolation {
    /// The first state. The method and the seed of `options` hold for all later ones.
    pub fn new(ring: &Ring, degrees: &[u64], options: &Options) -> Result<Self> {
        let ring = ring.clone();
        let degrees = degrees.to_vec();
        let &Options { method, seed, .. } = options;
        Self { ring, degrees, method, seed, answers: Vec::new(), points: Vec::new(), result: None }
            .replayed(options)
    }

    /// The ring of the polynomial.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The points whose values are wanted. There are none once there is a result.
    pub fn points(&self) -> &[Vec<Coefficient>] {
        &self.points
    }

    /// The polynomial, once it is known.
    pub fn result(&self) -> Option<&Polynomial> {
        self.result.as_ref()
    }

    /// The state that follows, given one value for each point.
    pub fn advance(&self, values: &[Coefficient], options: &Options) -> Result<Self> {
        if values.len() != self.points.len() {
            return Err(Error::invalid(format!(
                "there are {} values for {} points",
                values.len(),
                self.points.len()
            )));
        }
        let ring = self.ring.clone();
        let degrees = self.degrees.clone();
        let answers = [&self.answers[..], &[values.into()]].concat();
        Self { ring, degrees, answers, points: Vec::new(), result: None, ..*self }.replayed(options)
    }

    /// Runs the method on the answers so far, until it ends or asks for more.
    fn replayed(mut self, options: &Options) -> Result<Self> {
        let mut answers = self.answers.iter();
        let mut evaluate = |points: List<_>| {
            let values = answers.next().map(|values| values.to_list());
            if values.is_none() {
                self.points = points.into_vec();
            }
            Ok(values)
        };
        let options = options.clone().seed(self.seed).threads(1);
        match Runtime::run(&options, |rt| {
            interpolate(&self.ring, &self.degrees, self.method, &mut evaluate, rt)
        }) {
            Ok(result) => self.result = Some(result),
            Err(error) if self.points.is_empty() => return Err(error),
            Err(_) => {}
        }
        Ok(self)
    }
}
