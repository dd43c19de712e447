//! The polynomial of an edge, and its divisors of each degree.

use crate::factor::Factoring;
use crate::factor::univariate::Axis;
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, TermList, mul, pow};
use crate::polytope::summands::Edge;
use crate::polytope::{Point, cross};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, List, Request, Result, Runtime, list, sort_compactly};

/// Divisors are counted by their degree on edges of up to this many steps.
const MAX_LENGTH: u64 = 1 << 20;

pub struct Side<E> {
    pub start: Point,
    pub step: Point,
    pub length: Integer,
    /// The terms on it, each with its number of steps from the start.
    pub terms: List<(usize, Integer)>,
    poly: Poly<E>,
    divisors: Option<Divisors<E>>,
}

/// The numbers of divisors of one degree. Those that are past 2^64 count as that.
#[derive(Clone, Copy)]
pub struct Choices {
    pub all: u64,
    /// The number of the divisors that are prime to their cofactors.
    pub coprime: u64,
}

struct Divisors<E> {
    /// The whole powers of the irreducible factors, with their degrees.
    powers: List<(Poly<E>, usize)>,
    /// For each i and degree, the subsets of the first i powers that have it.
    subsets: List<Buffer<u64>>,
    all: Buffer<u64>,
}

impl<E: Element> Side<E> {
    pub fn new(whole: &Poly<E>, points: &[Point], start: &Point, edge: &Edge, rt: &Runtime) -> Result<Self> {
        rt.tick(8 * points.len())?;
        let axis = usize::from(edge.step[0].is_zero());
        let level = cross(&edge.step, start);
        let on_edge = points.iter().enumerate().filter(|term| cross(&edge.step, term.1) == level);
        let mut terms: List<_> = on_edge
            .map(|(term, point)| (term, (&point[axis] - &start[axis]).div_floor(&edge.step[axis])))
            .collect();
        sort_compactly(&mut terms, |term| -&term.1);
        let mut poly = TermList::new(Layout::new(1, Order::Lex));
        for (term, steps) in &terms {
            poly.push_exponents(std::slice::from_ref(steps), whole.coefficients()[*term].clone(), rt)?;
        }
        Ok(Self {
            start: start.clone(),
            step: edge.step.clone(),
            length: edge.length.clone(),
            terms,
            poly: poly.in_order(),
            divisors: None,
        })
    }

    /// Tells whether a factor with this many steps shares the edge with its cofactor.
    pub fn is_cut(&self, steps: &Integer) -> bool {
        !steps.is_zero() && *steps != self.length
    }

    /// Returns nothing until the edge is factored, if that is needed.
    pub fn choices(&self, steps: &Integer) -> Option<Choices> {
        if !self.is_cut(steps) {
            return Some(Choices { all: 1, coprime: 1 });
        }
        let divisors = self.divisors.as_ref()?;
        let degree = steps.to_u64()? as usize;
        let coprime = divisors.subsets[divisors.powers.len()][degree];
        // Two counts that are both past the limit must not pass for equal.
        Some(Choices { all: divisors.all[degree], coprime: coprime.min(u64::MAX - 1) })
    }

    /// Returns false if that would take more than `budget` nanoseconds, and might be done with more.
    pub fn factor<R: Factoring<Elem = E>>(&mut self, ring: &R, budget: f64, rt: &Runtime) -> Result<bool> {
        let Some(length) = self.length.to_u64().filter(|&length| length <= MAX_LENGTH) else {
            return Ok(true);
        };
        if ring.univariate_cost(length as f64, self.poly.len()) > budget {
            return Ok(false);
        }
        let axis = Axis { layout: self.poly.layout(), variable: 0 };
        let size = length as usize + 1;
        let first = || Buffer::collect((0..size).map(|degree| u64::from(degree == 0)), rt);
        let mut divisors = Divisors { powers: List::new(), subsets: list![first()?], all: first()? };
        let with_one_more = |counts: &[u64], degree: usize, times: usize| {
            let sum = |k: usize| {
                counts[..=k]
                    .iter()
                    .rev()
                    .step_by(degree)
                    .take(times + 1)
                    .fold(0u64, |a, &b| a.saturating_add(b))
            };
            rt.gather(times, (0..size).map(sum)).and_then(|counts| Buffer::collect(counts, rt))
        };
        for (base, multiplicity) in
            axis.factor(ring, &self.poly.copy(rt)?.primitive(ring, rt)?, Request::AUTO, rt)?
        {
            let [degree, times] = [&base.exponents(0)[0], &multiplicity].map(Integer::to_index);
            divisors.all = with_one_more(&divisors.all, degree, times)?;
            divisors.subsets.push(with_one_more(
                &divisors.subsets[divisors.powers.len()],
                degree * times,
                1,
            )?);
            divisors.powers.push((pow(ring, &base, &multiplicity, rt)?, degree * times));
        }
        self.divisors = Some(divisors);
        Ok(true)
    }

    /// Returns the coprime divisor of a cut edge with this index among those of its degree.
    pub fn divisor<R: Factoring<Elem = E>>(
        &self,
        ring: &R,
        steps: &Integer,
        mut index: u64,
        rt: &Runtime,
    ) -> Result<Poly<E>> {
        let divisors = self.divisors.as_ref().expect("the edge has been factored");
        let mut divisor = Poly::one(ring, self.poly.layout(), rt)?;
        let mut left = steps.to_index();
        for ((power, degree), without) in divisors.powers.iter().zip(&divisors.subsets).rev() {
            if let Some(later) = index.checked_sub(without[left]) {
                (divisor, left, index) = (mul(ring, &divisor, power, rt)?, left - degree, later);
            }
        }
        Ok(divisor)
    }
}
