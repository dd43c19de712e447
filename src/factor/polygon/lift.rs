//! The sparse lifting of one choice of divisors on a dominating set.
//!
//! The depth of a point is its distance from that set along the set's direction, and the depth of a
//! product is at least the sum of the depths. So the error f - g h is cleared from its least deep
//! terms on, and layers without terms cost nothing. Over one edge, the terms of one depth give an
//! equation a h_0 + b g_0 = e in the edge's variable, which has one solution if g_0 and h_0 are
//! coprime. A term of that outside its summand refutes the choice.

use std::cmp::Ordering;
use std::collections::btree_map::{BTreeMap, Entry};

use super::{Boundary, Dominating};
use crate::factor::Factoring;
use crate::modular::{Effort, ImageTask, Outcome};
use crate::mpoly::{Poly, TermList, divide};
use crate::polytope::summands::{Multiples, moved};
use crate::polytope::{Point, cross};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, Charge, List, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// Finding the place of one term in the error takes this much work.
const TERM_WORK: usize = 64;

pub enum Extended<E> {
    Found([Poly<E>; 2]),
    Failed(Failure),
}

/// Why a choice gave no factor.
pub enum Failure {
    /// It extends to none.
    Refuted,
    /// Its allowance ran out.
    Starved,
}

/// Lifts the choice with this index, in at most `allowance` products of terms. Over ZZ that is done
/// modulo primes, and a refutation modulo one of them is a refutation.
pub fn extend<R: Factoring>(
    ring: &R,
    boundary: &Boundary<R::Elem>,
    summand: &Multiples,
    set: &Dominating,
    mut choice: u64,
    allowance: f64,
    rt: &Runtime,
) -> Result<Extended<R::Elem>> {
    let mut divisors = List::new();
    for (side, steps) in set
        .sides
        .iter()
        .map(|&side| (&boundary.sides[side], &summand[side]))
        .filter(|cut| cut.0.is_cut(cut.1))
    {
        let count = side.choices(steps).map_or(1, |choices| choices.coprime);
        divisors.push(side.divisor(ring, steps, choice % count, rt)?);
        choice /= count;
    }
    let inputs: List<_> = [boundary.poly].into_iter().chain(&divisors).collect();
    let mut task = EdgeLifting::new(boundary, summand, set, &divisors, allowance);
    for attempt in 0.. {
        let factor = match ring.reconstruct(&inputs, &mut task, Effort { attempt, field_size: 0 }, rt)? {
            Outcome::Poly(multiple) => multiple.primitive(ring, rt)?,
            Outcome::Finding(failure) => return Ok(Extended::Failed(failure)),
            Outcome::Unlucky => continue,
        };
        if let Some(cofactor) = divide(ring, boundary.poly, &factor, rt)? {
            return Ok(Extended::Found([factor, cofactor]));
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

type Term<E> = (Point, E);

/// A place in the order of the lifting: by depth, then by edge, then from left to right.
#[derive(PartialEq, Eq)]
struct Place {
    /// The depth is `height / width`.
    height: Integer,
    width: Integer,
    link: usize,
    /// The whole steps from the start of the edge.
    steps: Integer,
}

impl Ord for Place {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_depth = Integer::compare_products([&self.height, &other.width], [&other.height, &self.width]);
        by_depth.then_with(|| (self.link, &self.steps).cmp(&(other.link, &other.steps)))
    }
}

impl PartialOrd for Place {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

struct EdgeLifting<'a, E> {
    boundary: &'a Boundary<'a, E>,
    summand: &'a Multiples,
    set: &'a Dominating,
    divisors: &'a [Poly<E>],
    /// For each side, where it starts in the polygons of the two factors.
    corners: List<[Point; 2]>,
    /// For each side of the set, the abscissa of its start and of its step.
    links: List<[Integer; 2]>,
    allowance: f64,
}

/// The two factors on one edge.
enum Link<E> {
    /// This factor has the edge, and the other is a term with this inverse.
    Whole(usize, E),
    /// Their polynomials, and the inverse of the second modulo the first.
    Cut([List<E>; 2], List<E>),
}

/// The state of one lifting.
struct Partial<E> {
    factors: [List<Term<E>>; 2],
    error: BTreeMap<Place, Term<E>>,
    /// The nodes of `error` count towards the budget through this.
    error_storage: Charge,
    products: usize,
}

impl<E> Partial<E> {
    /// Charges for this many more terms of the error. The nodes of a B-tree are at least half full.
    fn make_room(&mut self, terms: usize, rt: &Runtime) -> Result<()> {
        self.error_storage.raise_to(2 * (self.error.len() + terms) * size_of::<(Place, Term<E>)>(), rt)
    }
}

impl<'a, E: Element> EdgeLifting<'a, E> {
    fn new(
        boundary: &'a Boundary<'a, E>,
        summand: &'a Multiples,
        set: &'a Dominating,
        divisors: &'a [Poly<E>],
        allowance: f64,
    ) -> Self {
        let mut own = list![Point::default()];
        boundary
            .sides
            .iter()
            .zip(summand)
            .for_each(|(side, steps)| own.push(moved(&own[own.len() - 1], steps, &side.step)));
        let least: Point = [0, 1]
            .map(|axis| own.iter().map(|corner| &corner[axis]).min().expect("a polygon has corners").clone());
        let corner = |(side, own): (&super::Side<E>, &Point)| {
            let own = difference(own, &least);
            [own.clone(), difference(&side.start, &own)]
        };
        let link = |&side: &usize| {
            [&boundary.sides[side].start, &boundary.sides[side].step]
                .map(|point| cross(point, &set.direction))
        };
        let corners = boundary.sides.iter().zip(&own).map(corner).collect();
        let links = set.sides.iter().map(link).collect();
        Self { boundary, summand, set, divisors, corners, links, allowance }
    }

    /// An edge has the points over its right end, and not those over its left.
    fn place(&self, point: &Point) -> Place {
        let abscissa = cross(point, &self.set.direction);
        let link = self.links.partition_point(|link| link[0] < abscissa).max(1) - 1;
        let [start, width] = &self.links[link];
        let side = &self.boundary.sides[self.set.sides[link]];
        let steps = (&(&abscissa - start) - &Integer::ONE).div_floor(width);
        Place {
            height: cross(&side.step, &difference(point, &side.start)),
            width: width.clone(),
            link,
            steps,
        }
    }

    /// Adds a `value` that is not zero.
    fn accumulate<F: DenseField>(
        &self,
        field: &F,
        error: &mut BTreeMap<Place, Term<F::Elem>>,
        point: Point,
        value: F::Elem,
    ) {
        match error.entry(self.place(&point)) {
            Entry::Vacant(place) => drop(place.insert((point, value))),
            Entry::Occupied(mut term) => match field.add(&term.get().1, &value) {
                sum if sum.is_zero() => drop(term.remove()),
                sum => term.get_mut().1 = sum,
            },
        }
    }

    /// Returns false if the term is outside the polygon of its factor.
    fn add_term<F: DenseField>(
        &self,
        field: &F,
        partial: &mut Partial<F::Elem>,
        factor: usize,
        (point, c): Term<F::Elem>,
        rt: &Runtime,
    ) -> Result<bool> {
        if c.is_zero() {
            return Ok(true);
        }
        let mut sides = self.boundary.sides.iter().zip(&self.corners);
        if sides.any(|(side, corners)| cross(&side.step, &difference(&point, &corners[factor])).is_negative())
        {
            return Ok(false);
        }
        partial.make_room(partial.factors[1 - factor].len(), rt)?;
        let others = &partial.factors[1 - factor];
        for (other, d) in others {
            rt.tick(TERM_WORK + field.work(d))?;
            self.accumulate(
                field,
                &mut partial.error,
                moved(&point, &Integer::ONE, other),
                field.neg(&field.mul(&c, d)),
            );
        }
        partial.products += 1 + others.len();
        partial.factors[factor].push((point, c));
        Ok(true)
    }

    /// Lays down both factors along the set. The first starts with the coefficient that the
    /// polynomial starts with, which makes it integral over ZZ. Returns nothing for an unlucky prime.
    fn lay_edges<F: DenseField>(
        &self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        partial: &mut Partial<F::Elem>,
        rt: &Runtime,
    ) -> Result<Option<List<Link<F::Elem>>>> {
        let whole = &coefficients[0];
        let first = self.set.sides[0];
        if self.boundary.sides.iter().any(|side| whole[side.terms[0].0].is_zero()) {
            return Ok(None);
        }
        let start_of =
            |side: usize| whole[self.boundary.sides[side].terms.last().expect("an edge has terms").0].clone();
        let mut ends = [start_of(first), field.one()];
        let mut links = List::new();
        for (factor, end) in ends.iter().enumerate() {
            self.add_term(field, partial, factor, (self.corners[first][factor].clone(), end.clone()), rt)?;
        }
        let mut divisors = self.divisors.iter().zip(&coefficients[1..]);
        for &index in &self.set.sides {
            let side = &self.boundary.sides[index];
            let mut terms = List::new();
            if let Some((divisor, values)) =
                side.is_cut(&self.summand[index]).then(|| divisors.next()).flatten()
            {
                let mut g = divisor.with_coefficients(values, rt)?.to_dense(0, rt)?;
                let scale = field.mul(&ends[0], &field.invert(&g[0]));
                field.scale(&mut g, &scale);
                let mut edge = upoly::zeros(side.length.to_index() + 1, rt)?;
                side.terms.iter().for_each(|(term, steps)| edge[steps.to_index()] = whole[*term].clone());
                let h = upoly::div_rem(field, &mut edge, &g, rt)?;
                let Some([inverse, _]) = upoly::bezout(field, &g, &h, rt)? else { return Ok(None) };
                for (factor, poly) in [&g, &h].into_iter().enumerate() {
                    terms.extend(
                        poly.iter().enumerate().skip(1).map(|(steps, c)| (factor, steps.into(), c.clone())),
                    );
                }
                links.push(Link::Cut([g, h], inverse));
            } else {
                let factor = usize::from(self.summand[index].is_zero());
                let inverse = field.invert(&ends[1 - factor]);
                terms.extend(
                    side.terms
                        .iter()
                        .rev()
                        .skip(1)
                        .map(|(term, steps)| (factor, steps.clone(), field.mul(&whole[*term], &inverse))),
                );
                links.push(Link::Whole(factor, inverse));
            }
            for (factor, steps, c) in terms {
                ends[factor] = c.clone();
                self.add_term(
                    field,
                    partial,
                    factor,
                    (moved(&self.corners[index][factor], &steps, &side.step), c),
                    rt,
                )?;
            }
        }
        Ok(Some(links))
    }

    /// Returns the terms of the two factors that clear the first layer of the error, over one edge.
    fn corrections<F: DenseField>(
        &self,
        field: &F,
        error: &BTreeMap<Place, Term<F::Elem>>,
        links: &[Link<F::Elem>],
        rt: &Runtime,
    ) -> Result<List<(usize, Term<F::Elem>)>> {
        let Some((first, (point, c))) = error.first_key_value() else { return Ok(List::new()) };
        let side = &self.boundary.sides[self.set.sides[first.link]];
        let corners = &self.corners[self.set.sides[first.link]];
        let ([g, h], inverse) = match &links[first.link] {
            Link::Whole(factor, inverse) => {
                return Ok(list![(
                    *factor,
                    (difference(point, &corners[1 - factor]), field.mul(c, inverse))
                )]);
            }
            Link::Cut(polys, inverse) => (polys, inverse),
        };
        let mut layer = upoly::zeros(g.len() + h.len() - 2, rt)?;
        for (place, (_, c)) in
            error.iter().take_while(|entry| (entry.0.link, &entry.0.height) == (first.link, &first.height))
        {
            layer[place.steps.to_index()] = c.clone();
        }
        upoly::trim(&mut layer);
        let mut a = upoly::mul(field, &layer, inverse, rt)?;
        upoly::rem(field, &mut a, g, rt)?;
        upoly::sub_assign(field, &mut layer, &upoly::mul(field, &a, h, rt)?);
        let b = upoly::div_rem(field, &mut layer, g, rt)?;
        let origin = moved(point, &-&first.steps, &side.step);
        let terms = [a, b].into_iter().enumerate().flat_map(|(factor, poly)| {
            let start = difference(&origin, &corners[1 - factor]);
            poly.into_iter()
                .enumerate()
                .map(move |(steps, c)| (factor, (moved(&start, &steps.into(), &side.step), c)))
        });
        Ok(terms.collect())
    }
}

impl<E: Element> ImageTask for EdgeLifting<'_, E> {
    type Finding = Failure;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        let mut partial = Partial {
            factors: Default::default(),
            error: BTreeMap::new(),
            error_storage: Charge::default(),
            products: 0,
        };
        for (point, c) in
            self.boundary.points.iter().zip(&coefficients[0][..]).filter(|term| !term.1.is_zero())
        {
            rt.tick(TERM_WORK)?;
            partial.make_room(1, rt)?;
            self.accumulate(field, &mut partial.error, point.clone(), c.clone());
        }
        let Some(links) = self.lay_edges(field, coefficients, &mut partial, rt)? else {
            return Ok(Outcome::Unlucky);
        };
        while !partial.error.is_empty() {
            for (factor, term) in self.corrections(field, &partial.error, &links, rt)? {
                partial.products += 1;
                if !self.add_term(field, &mut partial, factor, term, rt)? {
                    return Ok(Outcome::Finding(Failure::Refuted));
                }
                if partial.products as f64 > self.allowance {
                    return Ok(Outcome::Finding(Failure::Starved));
                }
            }
        }
        let mut factor = TermList::new(self.boundary.poly.layout());
        partial.factors[0].iter().try_for_each(|(point, c)| factor.push_exponents(point, c.clone(), rt))?;
        factor.sorted(field, rt).map(Outcome::Poly)
    }
}

fn difference(a: &Point, b: &Point) -> Point {
    [0, 1].map(|axis| &a[axis] - &b[axis])
}
