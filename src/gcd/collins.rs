//! Collins's resultant of dense polynomials: evaluate the last variable, recur, and interpolate.
//!
//! A resultant commutes with every map that keeps both leading coefficients. The points and primes are
//! as many as the bounds ask, so nothing is left to chance.

use super::estimate::monomials;
use super::modular::{ImageTask, Modular};
use super::tower::{Image, Towers, flatten, unflatten};
use crate::interpolate::Interpolant;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Source, Support};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{self, DenseField};

/// An input is dense if its box has at most this many cells for each term.
const MAX_CELLS_PER_TERM: f64 = 16.0;
/// The bits that a prime brings, at least.
const PRIME_BITS: f64 = 49.0;

/// The resultant in `main`, if this is likely to be faster than the subresultants.
pub fn resultant<R: Modular>(
    ring: &R,
    polys: [&PolyOver<R>; 2],
    main: usize,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let degrees = [polys[0].degrees(rt)?, polys[1].degrees(rt)?];
    let is_dense = |side: usize| {
        let cells: f64 = degrees[side].iter().map(|degree| degree.to_f64() + 1.0).product();
        !degrees[side][main].is_zero() && cells <= MAX_CELLS_PER_TERM * polys[side].len() as f64
    };
    if !is_dense(0) || !is_dense(1) {
        return Ok(None);
    }
    let occurs = |&variable: &usize| variable != main && degrees.iter().any(|d| !d[variable].is_zero());
    let order: Vec<_> = [main].into_iter().chain((0..polys[0].variables()).filter(occurs)).collect();
    let (layout, sources) =
        (Layout::new(order.len(), Order::Lex), order.iter().map(|&v| Source::plain(v)).collect::<Vec<_>>());
    let [a, b] =
        [polys[0].reindexed(ring, layout, &sources, rt)?, polys[1].reindexed(ring, layout, &sources, rt)?];
    let supports = [Support::of(&a, rt)?, Support::of(&b, rt)?];

    // No coefficient is larger than the product of the norms of the rows of Sylvester's matrix.
    let bits = weighted(
        &supports,
        [&a, &b].map(|poly| ring.max_bits(poly.coefficients()) as f64 + (poly.len() as f64).log2()),
    );
    let primes = if ring.characteristic().is_zero() { (bits / PRIME_BITS).ceil() } else { 1.0 };
    let Some(bounds) = bounds_if_faster(&supports, primes, rt)? else { return Ok(None) };
    // The leading coefficients spoil no more points than their degrees.
    let points = (0..order.len())
        .map(|v| bounds[v] + 1 + supports[0].degrees[v] + supports[1].degrees[v])
        .skip(1)
        .max();
    let mut task = Collins { towers: Towers::new(&supports, rt)?, bounds, layout };
    let found =
        ring.reconstruct_surely(&[&a, &b], &mut task, points.unwrap_or(0) as u64, bits as u64 + 1, rt)?;
    let restore = |old: &[Integer], new: &mut [Integer]| {
        old.iter().zip(&order).for_each(|(exponent, &variable)| new[variable] = exponent.clone())
    };
    found.map(|poly| poly.map_exponents(ring, polys[0].layout(), restore, rt)).transpose()
}

/// The sum of a size of each input over the rows of Sylvester's matrix.
fn weighted([a, b]: &[Support; 2], sizes: [f64; 2]) -> f64 {
    b.degrees[0] as f64 * sizes[0] + a.degrees[0] as f64 * sizes[1]
}

/// Bounds on the degrees of the resultant, unless the estimated nanoseconds favour the subresultants.
fn bounds_if_faster(supports: &[Support; 2], primes: f64, rt: &Runtime) -> Result<Option<Vec<usize>>> {
    /// Of a step in the subresultants: at least, and for each word of the result.
    const SUBRESULTANT_STEP: [f64; 2] = [700.0, 100.0];
    /// Of a point: at least, for each of Euclid's steps, and for each product in a vector loop.
    const POINT: [f64; 3] = [800.0, 250.0, 0.6];
    /// Bounds past this could not be met, and might be rounded.
    const MAX_POINTS: f64 = 1e12;
    let ([m, n], variables) = (supports.each_ref().map(|s| s.degrees[0] as f64), supports[0].degrees.len());
    let mut totals = [0.0; 2];
    for (total, support) in totals.iter_mut().zip(supports) {
        let degree = |term| (0..variables).map(|variable| support.exponent(term, variable)).sum::<usize>();
        *total = rt.gather(variables, (0..support.len()).map(degree))?.into_iter().max().unwrap_or(0) as f64;
    }
    // Bézout's bound.
    let total = weighted(supports, totals) - m * n;
    let bound =
        |v: usize| weighted(supports, supports.each_ref().map(|s| s.degrees[v] as f64)).min(total) as usize;
    let bounds: Vec<_> = [0].into_iter().chain((1..variables).map(bound)).collect();

    let (points, terms) =
        (bounds.iter().map(|&b| b as f64 + 1.0).product::<f64>(), monomials(bounds.iter().copied(), total));
    let inputs = (supports[0].len() + supports[1].len()) as f64;
    let products = m * n + 3.0 * bounds.iter().sum::<usize>() as f64 + inputs.min((m + n + 2.0) * total);
    let by_points = primes
        * (points * (POINT[0] + POINT[1] * m.min(n) + POINT[2] * products) + primes * (terms + inputs));
    let by_sequence = m * n * (SUBRESULTANT_STEP[0] + SUBRESULTANT_STEP[1] * terms * primes);
    Ok((by_points < by_sequence && points.max(m * n) < MAX_POINTS).then_some(bounds))
}

struct Collins {
    towers: Towers,
    /// On the degrees of the resultant.
    bounds: Vec<usize>,
    layout: Layout,
}

impl ImageTask for Collins {
    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Option<Poly<F::Elem>>> {
        if coefficients.iter().any(|input| input[0].is_zero()) {
            return Ok(None);
        }
        let [a, b] = self.towers.top(coefficients, rt)?;
        let image = self.resultant(field, self.bounds.len() - 1, [&a, &b], rt)?;
        image.map(|image| unflatten(&image, &self.bounds, self.layout, rt)).transpose()
    }
}

impl Collins {
    /// That in the variables up to `variable`, unless the points run out.
    fn resultant<F: DenseField>(
        &self,
        field: &F,
        variable: usize,
        values: [&[F::Elem]; 2],
        rt: &Runtime,
    ) -> Result<Option<Image<F::Elem>>> {
        let bound = self.bounds[variable];
        if variable == 0 {
            return flatten(vec![(0, vec![upoly::resultant(field, values, rt)?])], bound, rt);
        }
        rt.check_stack()?;
        let (mut interpolant, longest) =
            (Interpolant::new(field), self.towers.longest_rows(variable).into_iter().max().unwrap_or(0));
        for point in (0..field.size()).map(|index| field.nth(index)) {
            if variable + 1 == self.bounds.len() {
                rt.report("interpolating the resultant", interpolant.points(), bound + 1);
            }
            let powers = upoly::powers(field, &point, longest.max(interpolant.points() + 2), rt)?;
            let Some([a, b]) = self.towers.descend(field, variable, values, &powers, rt)? else { continue };
            let Some(image) = self.resultant(field, variable - 1, [&a, &b], rt)? else { break };
            interpolant.add(field, &image, &field.one(), &powers, rt)?;
            if interpolant.points() > bound {
                return flatten(interpolant.rows, bound, rt);
            }
        }
        Ok(None)
    }
}
