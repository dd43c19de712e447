//! The sparse GCD: univariate images in a main variable x, interpolated in the others.
//!
//! An image of the GCD G is known only up to a constant, so G cannot be interpolated as it is.
//! With Γ the GCD of the leading coefficients in x, three polynomials can: Γ G / lc(G), and
//! lc(G) times either cofactor. Their primitive parts in x give G but for its content.

use std::sync::Mutex;

use super::GcdMethod;
use super::shape::Shape;
use crate::evaluate::{Stride, TermsByPower};
use crate::interpolate::{BlackBox, Group, Series, Terms, advanced, berlekamp_massey, on_support, zippel};
use crate::modular::{ImageTask, NoFinding, Outcome};
use crate::mpoly::{Support, TermList};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, DenseField};

/// What is interpolated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Gcd,
    /// The cofactor of the input with this index.
    Cofactor(usize),
}

pub struct Sparse<'a> {
    shape: &'a Shape<'a>,
    main: usize,
    /// The two inputs, and Γ.
    rows: [TermsByPower<'a>; 3],
    method: GcdMethod,
    /// Once one image is known, the others are taken to have its monomials.
    found: Option<(Target, Terms<()>)>,
}

impl<'a> Sparse<'a> {
    pub fn new(
        shape: &'a Shape<'a>,
        scale: Support<'a>,
        main: usize,
        method: GcdMethod,
        rt: &Runtime,
    ) -> Result<Self> {
        let [a, b] = shape.supports.clone();
        let rows = [
            TermsByPower::new(a, main, rt)?,
            TermsByPower::new(b, main, rt)?,
            TermsByPower::new(scale, main, rt)?,
        ];
        Ok(Self { shape, main, rows, method, found: None })
    }

    /// Returns what the images are of, once there is one.
    pub fn target(&self) -> Option<Target> {
        self.found.as_ref().map(|found| found.0)
    }

    /// Returns the degree of a target in a variable, or a bound on it.
    fn degree(&self, target: Target, variable: usize) -> usize {
        let [a, b, scale] = self.rows.each_ref().map(|rows| rows.support.degrees[variable]);
        let bound = self.shape.bounds[variable];
        match target {
            Target::Gcd => (bound + scale).min(a).min(b),
            Target::Cofactor(side) => [a, b][side] - bound.saturating_sub(scale),
        }
    }

    fn other_degrees(&self, target: Target) -> List<usize> {
        (0..self.shape.variables()).filter(|&v| v != self.main).map(|v| self.degree(target, v)).collect()
    }

    fn interpolate<F: DenseField>(
        &self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<(Target, Terms<F::Elem>)>> {
        let all = [Target::Gcd, Target::Cofactor(0), Target::Cofactor(1)];
        let images = |targets| Images { sparse: self, field, coefficients, targets, walk: None };
        if let Some((target, support)) = &self.found {
            let terms =
                on_support(field, &mut images(list![*target]), support, self.shape.variables() - 1, rt)?;
            return Ok(terms.map(|terms| (*target, terms)));
        }
        if self.method == GcdMethod::Zippel {
            let target = all
                .into_iter()
                .min_by_key(|&target| self.other_degrees(target).iter().sum::<usize>())
                .unwrap_or(Target::Gcd);
            let terms = zippel(field, &mut images(list![target]), &self.other_degrees(target), rt)?;
            return Ok(terms.map(|terms| (target, terms)));
        }
        let mut end = 0;
        let groups = all.map(|target| {
            let members = end..end + self.degree(target, self.main) + 1;
            end = members.end;
            Group { members, degrees: self.other_degrees(target) }
        });
        let cost = self.shape.terms() as f64 * field.cost() + self.shape.image_cost(self.main, field.cost());
        Ok(berlekamp_massey(field, &mut images(all.to_list()), &groups, cost, rt)?
            .map(|(index, terms)| (all[index], terms)))
    }
}

impl ImageTask for Sparse<'_> {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        let Some((target, terms)) = self.interpolate(field, coefficients, rt)? else {
            return Ok(Outcome::Unlucky);
        };
        let mut poly = TermList::new(self.shape.supports[0].layout);
        for (power, terms) in terms.iter().enumerate() {
            for (others, coefficient) in terms {
                let mut exponents: List<Integer> = others.iter().map(|&exponent| exponent.into()).collect();
                exponents.insert(self.main, power.into());
                poly.push_exponents(&exponents, coefficient.clone(), rt)?;
            }
        }
        let monomials =
            |terms: List<(List<u32>, F::Elem)>| terms.into_iter().map(|term| (term.0, ())).collect();
        self.found.get_or_insert_with(|| (target, terms.into_iter().map(monomials).collect()));
        poly.sorted(field, rt).map(Outcome::Poly)
    }
}

/// Where the last sequence of points stopped, so that the next may go on from there.
struct Walk<E> {
    ratio: List<E>,
    fanned: Option<usize>,
    strides: List<Stride<E>>,
    point: List<E>,
    values: List<Mutex<Buffer<E>>>,
}

/// The coefficients in x of some targets, one target after another, as a black box.
struct Images<'a, F: DenseField> {
    sparse: &'a Sparse<'a>,
    field: &'a F,
    coefficients: &'a [Buffer<F::Elem>],
    targets: List<Target>,
    walk: Option<Walk<F::Elem>>,
}

impl<F: DenseField> Images<'_, F> {
    /// The targets at one point, from the inputs and Γ there. Nothing if the point is unlucky.
    fn at_point(
        &self,
        inputs: [&[F::Elem]; 2],
        scale: &F::Elem,
        rt: &Runtime,
    ) -> Result<Option<List<F::Elem>>> {
        let field = self.field;
        let Sparse { shape, main, .. } = self.sparse;
        let gcd = upoly::gcd(field, inputs[0], inputs[1], rt)?;
        if inputs.iter().any(|image| image[image.len() - 1].is_zero()) || gcd.len() != shape.bounds[*main] + 1
        {
            return Ok(None);
        }
        let mut values = List::new();
        for target in &self.targets {
            match *target {
                Target::Gcd => values.extend(gcd.iter().map(|c| field.mul(c, scale))),
                Target::Cofactor(side) => {
                    values.extend(upoly::div_rem(field, &mut inputs[side].to_list(), &gcd, rt)?)
                }
            }
        }
        Ok(Some(values))
    }
}

impl<F: DenseField> BlackBox<F::Elem> for Images<'_, F> {
    fn probe(
        &mut self,
        starts: &[List<F::Elem>],
        ratio: &[F::Elem],
        count: usize,
        rt: &Runtime,
    ) -> Result<Option<List<Series<F::Elem>>>> {
        let field = self.field;
        let coefficients = self.coefficients;
        let Sparse { shape, rows, main, .. } = self.sparse;
        let pass_cost = (shape.terms() * ratio.len()) as f64 * (1.0 + field.cost());
        let mut varying =
            (0..ratio.len()).filter(|&axis| starts.iter().any(|start| start[axis] != starts[0][axis]));
        let fanned = varying.next().filter(|&axis| varying.next().is_none() && field.is_one(&ratio[axis]));
        let mut walk = match self.walk.take().filter(|walk| *walk.ratio == *ratio && walk.fanned == fanned) {
            Some(walk) => walk,
            None => Walk {
                ratio: ratio.to_list(),
                fanned,
                strides: rt.map_costing(pass_cost, 3, |side, rt| {
                    Stride::new(field, &rows[side], ratio, fanned, rt)
                })?,
                point: List::new(),
                values: (0..3).map(|_| Default::default()).collect(),
            },
        };
        let mut all = List::new();
        let width = self.targets.iter().map(|&target| self.sparse.degree(target, *main) + 1).sum();
        for starts in starts.chunks(if fanned.is_some() { starts.len() } else { 1 }) {
            let abscissae: List<_> =
                starts.iter().map(|start| fanned.map_or(field.one(), |axis| start[axis].clone())).collect();
            let evaluate = |side: usize, rt: &Runtime| {
                let stride = &walk.strides[side];
                let mut values = walk.values[side].lock().expect("each side has one thread");
                if walk.point != starts[0] {
                    *values = stride.start(field, &rows[side], &coefficients[side], &starts[0], rt)?;
                }
                stride.advance(field, &rows[side], &mut values, &abscissae, count, rt)
            };
            let images =
                rt.map_costing(pass_cost + (shape.terms() * count) as f64 * field.cost(), 3, evaluate)?;
            walk.point = advanced(field, &starts[0], ratio, count);
            let solve = |index: usize, rt: &Runtime| {
                let image = |side: usize| {
                    images[side][index / count][index % count..]
                        .iter()
                        .step_by(count)
                        .cloned()
                        .collect::<List<_>>()
                };
                self.at_point([&image(0), &image(1)], &image(2)[0], rt)
            };
            let points = starts.len() * count;
            let values =
                rt.map_costing(points as f64 * shape.image_cost(*main, field.cost()), points, solve)?;
            let Some(values) = values.into_iter().collect::<Option<List<_>>>() else { return Ok(None) };
            for sequence in (0..starts.len()).map(|index| &values[index * count..][..count]) {
                let series = |member: usize| sequence.iter().map(|row| row[member].clone()).collect();
                all.push(rt.gather(count, (0..width).map(series))?);
            }
        }
        self.walk = Some(walk);
        Ok(Some(all))
    }
}
