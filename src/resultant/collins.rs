//! Collins's resultant of dense polynomials: evaluate the last variable, recur, and interpolate.
//!
//! A resultant commutes with every map that keeps both leading coefficients. The points and primes are
//! as many as the bounds ask, so nothing is left to chance.

use crate::evaluate::{BoxTerms, DensePair, flatten, unflatten};
use crate::interpolate::Interpolant;
use crate::modular::{Effort, ImageTask, Modular, NoFinding, Outcome, reconstruct_surely};
use crate::monomial::{Layout, Order, monomial_count};
use crate::mpoly::{Poly, PolyOver, Source, Support};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{Buffer, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// An input is dense if its box has at most this many cells for each term.
const MAX_CELLS_PER_TERM: f64 = 16.0;
/// Images are dense in each variable, so they are taken up to this degree.
const MAX_DENSE_DEGREE: u64 = 1 << 24;
/// More points than this could never be evaluated, and their count might be rounded.
const MAX_POINTS: f64 = 1e12;
/// Each prime brings at least this many bits.
const PRIME_BITS: f64 = 49.0;

/// Returns the resultant in `main` of two polynomials in which that occurs. It returns nothing if the
/// points would be too many, or, unless the method is `forced`, if the subresultants are likely to be
/// faster.
pub fn resultant<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    main: usize,
    forced: bool,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let is_finite = !ring.characteristic().is_zero();
    // The estimates leave out the generator of a number field, which would be one more variable.
    if !forced && !is_finite && ring.degree() > 1 {
        return Ok(None);
    }
    let Some(problem) = Problem::new(ring, polys, main, forced, rt)? else { return Ok(None) };
    if !forced && !problem.beats_subresultants(is_finite) {
        return Ok(None);
    }
    if is_finite {
        let effort = Effort { attempt: 0, field_size: problem.points_needed() };
        let found =
            ring.reconstruct(&problem.polys.each_ref(), &mut problem.task(rt)?, effort, rt)?.into_poly();
        return found.map(|poly| problem.restore(ring, &poly, rt)).transpose();
    }
    drop(problem);

    // In characteristic 0 the work is done over ZZ, with the generator as one more variable.
    let (a, a_multiplier) = polys[0].over_integers(ring, rt)?;
    let (b, b_multiplier) = polys[1].over_integers(ring, rt)?;
    let Some(problem) = Problem::new(&Integers, [&a, &b], main, true, rt)? else { return Ok(None) };
    let bits = problem.coefficient_bits as u64 + 1;
    let found = reconstruct_surely(&problem.polys.each_ref(), &mut problem.task(rt)?, bits, rt)?;
    let [m, n] = problem.main_degrees.map(Integer::from);
    let multiplier = Integers.mul_checked(
        &Integers.pow(&a_multiplier, &n, rt)?,
        &Integers.pow(&b_multiplier, &m, rt)?,
        rt,
    )?;
    let multiple = problem.restore(&Integers, &found, rt)?.at_generator(ring, polys[0].layout(), rt)?;
    multiple.unscaled(ring, &ring.integer(&multiplier), rt).map(Some)
}

/// Two polynomials in a lexicographic ring whose first variable is the main one, and bounds on their
/// resultant.
struct Problem<E> {
    polys: [Poly<E>; 2],
    /// The original layout, and the original index of each variable.
    layout: Layout,
    order: Vec<usize>,
    /// The degrees of the two polynomials in the main variable.
    main_degrees: [usize; 2],
    /// For each variable, the sum of the degrees of the two polynomials.
    input_degrees: Vec<usize>,
    /// The resultant has no greater degree in any variable, and no greater total degree.
    bounds: Vec<usize>,
    total_degree: f64,
    /// Over ZZ, no coefficient of the resultant has more bits.
    coefficient_bits: f64,
}

impl<E: Element> Problem<E> {
    /// Returns nothing if the points would be too many, or if an input is sparse and may not be.
    fn new<R: Ring<Elem = E>>(
        ring: &R,
        polys: [&Poly<E>; 2],
        main: usize,
        may_be_sparse: bool,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        let degrees = [polys[0].degrees(rt)?, polys[1].degrees(rt)?];
        let suits = |side: usize| {
            let cells: f64 = degrees[side].iter().map(|degree| degree.to_f64() + 1.0).product();
            degrees[side].iter().all(|degree| *degree <= MAX_DENSE_DEGREE.into())
                && (may_be_sparse || cells <= MAX_CELLS_PER_TERM * polys[side].len() as f64)
        };
        if !suits(0) || !suits(1) {
            return Ok(None);
        }
        let occurs = |&variable: &usize| variable != main && degrees.iter().any(|d| !d[variable].is_zero());
        let order: Vec<_> = [main].into_iter().chain((0..polys[0].variables()).filter(occurs)).collect();
        let sources: Vec<_> = order.iter().map(|&variable| Source::plain(variable)).collect();
        let reorder =
            |poly: &Poly<E>| poly.reindexed(ring, Layout::new(order.len(), Order::Lex), &sources, rt);
        let reordered = [reorder(polys[0])?, reorder(polys[1])?];
        let supports = [Support::of(&reordered[0], rt)?, Support::of(&reordered[1], rt)?];

        // Sylvester's matrix has n rows of the first polynomial and m of the second.
        let main_degrees = supports.each_ref().map(|support| support.degrees[0]);
        let [m, n] = main_degrees.map(|degree| degree as f64);
        let over_rows = |sizes: [f64; 2]| n * sizes[0] + m * sizes[1];
        let mut totals = [0.0f64; 2];
        for (total, support) in totals.iter_mut().zip(&supports) {
            for term in 0..support.len() {
                rt.tick(order.len())?;
                *total = total.max((0..order.len()).map(|v| support.exponent(term, v)).sum::<usize>() as f64);
            }
        }
        // This is Bézout's bound.
        let total_degree = over_rows(totals) - m * n;
        let bound =
            |v: usize| over_rows(supports.each_ref().map(|s| s.degrees[v] as f64)).min(total_degree) as usize;
        let norm_bits =
            |poly: &Poly<E>| ring.max_bits(poly.coefficients()) as f64 + (poly.len() as f64).log2();
        let problem = Self {
            layout: polys[0].layout(),
            main_degrees,
            input_degrees: supports[0].degrees.iter().zip(&supports[1].degrees).map(|(a, b)| a + b).collect(),
            bounds: [0].into_iter().chain((1..order.len()).map(bound)).collect(),
            total_degree,
            // No coefficient is larger than the product of the norms of the rows.
            coefficient_bits: over_rows(reordered.each_ref().map(norm_bits)),
            order,
            polys: reordered,
        };
        Ok((problem.points().max(m * n) < MAX_POINTS).then_some(problem))
    }

    /// Returns the size of the grid.
    fn points(&self) -> f64 {
        self.bounds.iter().map(|&bound| bound as f64 + 1.0).product()
    }

    /// Returns the elements that a field must have. The leading coefficients spoil no more points than
    /// their degrees.
    fn points_needed(&self) -> u64 {
        let along_axes = self.bounds.iter().zip(&self.input_degrees).skip(1);
        along_axes.map(|(bound, spoilt)| (bound + 1 + spoilt) as u64).fold(0, u64::max)
    }

    /// Compares the estimated nanoseconds of the two methods.
    fn beats_subresultants(&self, is_finite: bool) -> bool {
        /// A step of the subresultants takes this long, and this much more for each word of the result.
        const SUBRESULTANT_STEP_COST: f64 = 700.0;
        const SUBRESULTANT_WORD_COST: f64 = 100.0;
        /// A point takes this long, and more for each of Euclid's steps and each product in a vector loop.
        const POINT_COST: f64 = 800.0;
        const EUCLID_STEP_COST: f64 = 250.0;
        const PRODUCT_COST: f64 = 0.6;

        let [m, n] = self.main_degrees.map(|degree| degree as f64);
        let primes = if is_finite { 1.0 } else { (self.coefficient_bits / PRIME_BITS).ceil() };
        let terms = monomial_count(self.bounds.iter().copied(), self.total_degree);
        let inputs = (self.polys[0].len() + self.polys[1].len()) as f64;
        let products = m * n
            + 3.0 * self.bounds.iter().sum::<usize>() as f64
            + inputs.min((m + n + 2.0) * self.total_degree);
        let point_cost = POINT_COST + EUCLID_STEP_COST * m.min(n) + PRODUCT_COST * products;
        let by_points = primes * (self.points() * point_cost + primes * (terms + inputs));
        by_points < m * n * (SUBRESULTANT_STEP_COST + SUBRESULTANT_WORD_COST * terms * primes)
    }

    fn task(&self, rt: &Runtime) -> Result<Collins> {
        let supports = [Support::of(&self.polys[0], rt)?, Support::of(&self.polys[1], rt)?];
        let layout = Layout::new(self.order.len(), Order::Lex);
        Ok(Collins { pair: DensePair::new(&supports, rt)?, bounds: self.bounds.clone(), layout })
    }

    /// Carries the resultant back to the original ring.
    fn restore<R: Ring<Elem = E>>(&self, ring: &R, poly: &Poly<E>, rt: &Runtime) -> Result<Poly<E>> {
        let place = |old: &[Integer], new: &mut [Integer]| {
            old.iter().zip(&self.order).for_each(|(exponent, &variable)| new[variable] = exponent.clone())
        };
        poly.map_exponents(ring, self.layout, place, rt)
    }
}

struct Collins {
    pair: DensePair,
    /// The resultant has no greater degree in any variable.
    bounds: Vec<usize>,
    layout: Layout,
}

impl ImageTask for Collins {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        if coefficients.iter().any(|input| input[0].is_zero()) {
            return Ok(Outcome::Unlucky);
        }
        let [a, b] = self.pair.top(coefficients, rt)?;
        let image = self.resultant(field, self.bounds.len() - 1, [&a, &b], rt)?;
        image.map(|image| unflatten(&image, &self.bounds, self.layout, rt)).transpose().map(Outcome::from)
    }
}

impl Collins {
    /// Returns the resultant in the variables up to `variable`, unless the points run out.
    fn resultant<F: DenseField>(
        &self,
        field: &F,
        variable: usize,
        values: [&[F::Elem]; 2],
        rt: &Runtime,
    ) -> Result<Option<BoxTerms<F::Elem>>> {
        let bound = self.bounds[variable];
        if variable == 0 {
            return flatten(list![(0, list![upoly::resultant(field, values, rt)?])], bound, rt);
        }
        rt.check_stack()?;
        let mut interpolant = Interpolant::new(field);
        let longest = self.pair.longest_rows(variable).into_iter().max().unwrap_or(0);
        for point in (0..field.size()).map(|index| field.nth(index)) {
            if variable + 1 == self.bounds.len() {
                rt.report("interpolating the resultant", interpolant.points(), bound + 1);
            }
            let powers = upoly::powers(field, &point, longest.max(interpolant.points() + 2), rt)?;
            let Some([a, b]) = self.pair.descend(field, variable, values, &powers, rt)? else { continue };
            let Some(image) = self.resultant(field, variable - 1, [&a, &b], rt)? else { break };
            interpolant.add(field, &image, &field.one(), &powers, rt)?;
            if interpolant.points() > bound {
                return flatten(interpolant.rows, bound, rt);
            }
        }
        Ok(None)
    }
}
