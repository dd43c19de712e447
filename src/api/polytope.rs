//! Newton polytopes and other hulls of lattice points.

use std::sync::Arc;

use super::base::with_ground;
use super::{BaseRing, Polynomial, Ring};
use crate::linalg::dot;
use crate::monomial::Order;
use crate::mpoly::Laurent;
use crate::polytope::{Facet, Hull, Lattice, Points, Sweep};
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Options, Result, Runtime, sort_compactly_by};
use crate::text::natural_order;

/// The convex hull of some lattice points, exactly. It may be flat, but is not empty. Clones share
/// one value.
///
/// A Newton polytope knows the [variables](Self::variables) of its coordinates, and passes them on to
/// its faces and summands. Equality compares the coordinates alone.
///
/// ```
/// use newtope::{Options, Polynomial};
///
/// let options = Options::new();
/// let square = Polynomial::read("(1 + x)^2*(1 + y)^2", &options)?.newton_polytope(&options)?;
/// assert_eq!((square.vertices().len(), square.dimension()), (4, 2));
/// assert_eq!(square.summand_count(&options)?, 9.into());
/// # Ok::<(), newtope::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Polytope {
    hull: Arc<Hull>,
    /// A ring whose variables name the coordinates. Its coefficients and its order mean nothing here.
    pub(super) axes: Option<Ring>,
}

impl PartialEq for Polytope {
    fn eq(&self, other: &Self) -> bool {
        self.hull == other.hull
    }
}

impl Eq for Polytope {}

impl Polynomial {
    /// The convex hull of the exponents.
    ///
    /// # Errors
    /// The zero polynomial.
    pub fn newton_polytope(&self, options: &Options) -> Result<Polytope> {
        options.method.among(&[], "a polytope")?;
        Runtime::run(options, |rt| {
            let mut points = Points::new(self.ring().variables().len());
            self.each_point(|point| points.push(point.iter().cloned(), rt))?;
            Ok(Polytope::of(&points, rt)?.on_axes(Some(self.ring())))
        })
    }

    /// The terms on the face of the Newton polytope where `normal` is greatest.
    ///
    /// # Errors
    /// The zero polynomial, and a normal without one entry per variable.
    pub fn face_polynomial(&self, normal: &[Integer], options: &Options) -> Result<Self> {
        check_length(normal, self.ring().variables().len(), "the normal")?;
        Runtime::run(options, |rt| {
            let mut levels = Buffer::new();
            self.each_point(|point| rt.tick(point.len()).and_then(|()| levels.push(dot(normal, point), rt)))?;
            let top = levels.iter().max();
            with_ground!(self.ring().base(), r => {
                let face = self.value(r).numerator().filter(|term| Some(&levels[term]) == top, rt)?;
                Ok(Self::new(self.ring(), Laurent::new(face, &self.value(r).offset(), rt)?))
            })
        })
    }

    /// Visits the exponents of each term of a polynomial that is not zero.
    pub(super) fn each_point(&self, mut visit: impl FnMut(&[Integer]) -> Result<()>) -> Result<()> {
        if self.is_empty() {
            return Err(Error::invalid("the zero polynomial has no Newton polytope"));
        }
        let mut point = vec![Integer::ZERO; self.ring().variables().len()];
        with_ground!(self.ring().base(), r => {
            let value = self.value(r);
            (0..self.len()).try_for_each(|term| {
                point.iter_mut().enumerate().for_each(|(axis, entry)| *entry = value.exponent(term, axis));
                visit(&point)
            })
        })
    }
}

fn check_length(vector: &[Integer], length: usize, what: &str) -> Result<()> {
    match vector.len() {
        found if found == length => Ok(()),
        found => Err(Error::invalid(format!("{what} has {found} coordinates, not {length}"))),
    }
}

/// A ring with the variables of both.
fn common_axes(first: &Ring, second: &Ring) -> Result<Ring> {
    let lacking = |ring: &Ring, other: &Ring| -> Vec<String> {
        other.variables().iter().filter(|name| ring.names().find(name).is_none()).cloned().collect()
    };
    let mut names = lacking(first, second);
    if names.is_empty() {
        return Ok(first.clone());
    }
    if lacking(second, first).is_empty() {
        return Ok(second.clone());
    }
    names.extend_from_slice(first.variables());
    sort_compactly_by(&mut names, |a, b| natural_order(a, b));
    Ring::from_names(BaseRing::integers(), names, Order::Lex)
}

impl Polytope {
    pub(super) fn of(points: &Points, rt: &Runtime) -> Result<Self> {
        Ok(Self { hull: Arc::new(Hull::new(points, rt)?), axes: None })
    }

    pub(super) fn on_axes(self, axes: Option<&Ring>) -> Self {
        Self { axes: axes.cloned(), ..self }
    }

    /// The name of each coordinate. The hull of bare points has none.
    pub fn variables(&self) -> &[String] {
        self.axes.as_ref().map_or(&[], Ring::variables)
    }

    /// The same polytope, with these names for its coordinates.
    ///
    /// # Errors
    /// A name that is repeated or is no name, and a list without one name for each coordinate.
    pub fn with_variables(&self, variables: &[impl AsRef<str>]) -> Result<Self> {
        if variables.len() != self.ambient_dimension() {
            let message =
                format!("there are {} names for {} coordinates", variables.len(), self.ambient_dimension());
            return Err(Error::invalid(message));
        }
        Ok(self.clone().on_axes(Some(&Ring::new(BaseRing::integers(), variables, Order::Lex)?)))
    }

    /// The hull of these points, which may repeat.
    ///
    /// # Errors
    /// No points, or points of different lengths.
    pub fn from_points(points: &[Vec<Integer>], options: &Options) -> Result<Self> {
        let ambient = points.first().ok_or_else(|| Error::invalid("a polytope needs a point"))?.len();
        points.iter().try_for_each(|point| check_length(point, ambient, "a point"))?;
        Runtime::run(options, |rt| Self::of(&Points::collect(ambient, points, rt)?, rt))
    }

    /// The dimension of the affine hull.
    pub fn dimension(&self) -> usize {
        self.hull.dimension()
    }

    /// The number of coordinates.
    pub fn ambient_dimension(&self) -> usize {
        self.hull.ambient()
    }

    /// The vertices, in lexicographic order.
    pub fn vertices(&self) -> &[Vec<Integer>] {
        &self.hull.vertices
    }

    /// The edges as ascending pairs of indices of vertices, in lexicographic order.
    pub fn edges(&self) -> &[[usize; 2]] {
        &self.hull.edges
    }

    /// The affine hull. Each equation is a primitive normal and then its value on the polytope. The
    /// last nonzero coordinate of a normal is positive, and is zero in all the others.
    pub fn equations(&self) -> &[Vec<Integer>] {
        &self.hull.equations
    }

    /// The facets, by ascending normal. In high dimension there may be far more than vertices.
    pub fn facets(&self, options: &Options) -> Result<Vec<Facet>> {
        Runtime::run(options, |rt| self.hull.facets(rt))
    }

    /// The face where `normal` is greatest.
    pub fn face(&self, normal: &[Integer], options: &Options) -> Result<Self> {
        check_length(normal, self.ambient_dimension(), "the normal")?;
        Runtime::run(options, |rt| {
            Ok(Self { hull: Arc::new(self.hull.face(normal, rt)?), axes: self.axes.clone() })
        })
    }

    /// All sums of a point of each.
    ///
    /// If both have [variables](Self::variables), coordinates are matched by name. The sum then has the
    /// variables of the first operand that has them all, or else all of them in natural order. If one has
    /// none, coordinates are matched by position.
    ///
    /// ```
    /// use newtope::{Options, Polynomial};
    ///
    /// let options = Options::new();
    /// let hull = |text| Polynomial::read(text, &options)?.newton_polytope(&options);
    /// let square = hull("1 + y")?.minkowski_sum(&hull("1 + x")?, &options)?;
    /// assert_eq!(square, hull("(1 + x)*(1 + y)")?);
    /// assert_eq!(square.variables(), ["x", "y"]);
    /// # Ok::<(), newtope::Error>(())
    /// ```
    ///
    /// # Errors
    /// Coordinates that are matched by position, and differ in number.
    pub fn minkowski_sum(&self, other: &Self, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| {
            let axes = match (&self.axes, &other.axes) {
                (Some(own), Some(others)) => Some(common_axes(own, others)?),
                (own, others) => {
                    check_length(&other.vertices()[0], self.ambient_dimension(), "the second polytope")?;
                    own.as_ref().or(others.as_ref()).cloned()
                }
            };
            let first = self.hull_on(axes.as_ref(), rt)?;
            let second = other.hull_on(axes.as_ref(), rt)?;
            Ok(Self { hull: Arc::new(first.minkowski_sum(&second, rt)?), axes })
        })
    }

    /// The hull in the coordinates of `axes`, which include its own variables if it has any.
    fn hull_on(&self, axes: Option<&Ring>, rt: &Runtime) -> Result<Arc<Hull>> {
        let moved = self.axes.as_ref().zip(axes).filter(|(own, axes)| own.variables() != axes.variables());
        let Some((own, axes)) = moved else { return Ok(self.hull.clone()) };
        let sources: Vec<_> = axes.variables().iter().map(|name| own.names().find(name)).collect();
        let mut points = Points::new(sources.len());
        for vertex in self.vertices() {
            rt.tick(sources.len())?;
            points
                .push(sources.iter().map(|source| source.map_or(Integer::ZERO, |i| vertex[i].clone())), rt)?;
        }
        Ok(Arc::new(Hull::new(&points, rt)?))
    }

    /// Whether this is a Minkowski sum of segments, as the polytope of a q-integer linear polynomial is.
    pub fn is_zonotope(&self, options: &Options) -> Result<bool> {
        Runtime::run(options, |rt| self.hull.is_zonotope(rt))
    }

    /// The number of lattice points. Up to dimension 2 that is a formula. Beyond, the time follows
    /// the number of lines of them along the widest coordinate.
    pub fn lattice_point_count(&self, options: &Options) -> Result<Integer> {
        Runtime::run(options, |rt| Lattice::count(&self.hull, rt))
    }

    /// The lattice points in lexicographic order, one at a time. Each step has the limits of `options`.
    pub fn lattice_points(&self, options: &Options) -> Result<LatticePoints> {
        let lattice = Arc::new(Runtime::run(options, |rt| Lattice::new(&self.hull, rt))?);
        Ok(LatticePoints {
            lattice,
            sweep: Some(Sweep::default()),
            options: options.clone(),
            ambient: self.ambient_dimension(),
        })
    }
}

/// The iterator of [`Polytope::lattice_points`]. It ends after an error.
#[derive(Clone)]
pub struct LatticePoints {
    lattice: Arc<Lattice>,
    sweep: Option<Sweep>,
    options: Options,
    pub(crate) ambient: usize,
}

impl LatticePoints {
    pub(crate) fn step(&mut self, rt: &Runtime) -> Result<Option<Vec<Integer>>> {
        let Some(mut sweep) = self.sweep.take() else { return Ok(None) };
        let point = self.lattice.next(&mut sweep, rt)?;
        self.sweep = Some(sweep);
        Ok(point)
    }
}

impl Iterator for LatticePoints {
    type Item = Result<Vec<Integer>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.sweep.as_ref()?;
        let point = Runtime::run(&self.options.clone(), |rt| self.step(rt));
        point.inspect_err(|_| self.sweep = None).transpose()
    }
}
