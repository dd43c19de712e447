//! Products over runs of shifts, whose size does not depend on the length of a run.

use std::collections::BTreeMap;

use super::{Poly, Shift, mul};
use crate::monomial::Layout;
use crate::mpoly::Arithmetic;
use crate::ring::{Integer, Integers};
use crate::runtime::{Error, Request, Result, Runtime};
use crate::upoly::product_of;

/// The product of σ^j(poly)^multiplicity over j from `from` to `to`, which are not negative.
pub struct Run {
    pub poly: Poly,
    pub from: Integer,
    pub to: Integer,
    pub multiplicity: Integer,
}

/// Values for each class of irreducible polynomials, in an order that depends on the classes alone.
pub struct Classes<T>(BTreeMap<Terms, (Poly, T)>);

type Terms = Vec<(Vec<Integer>, Integer)>;

impl<T: Default> Classes<T> {
    pub fn new() -> Self {
        Self(BTreeMap::new())
    }

    pub fn entry(&mut self, class: Poly) -> &mut T {
        let key = (0..class.len())
            .map(|term| (class.exponents(term), class.coefficients()[term].clone()))
            .collect();
        &mut self.0.entry(key).or_insert_with(|| (class, T::default())).1
    }

    pub fn into_entries(self) -> impl Iterator<Item = (Poly, T)> {
        self.0.into_values()
    }
}

/// A function of the index that is constant between few points, by its changes there.
#[derive(Default)]
pub struct Steps(BTreeMap<Integer, Integer>);

impl Steps {
    /// Adds `amount` on `from..=to`.
    pub fn raise(&mut self, from: &Integer, to: &Integer, amount: &Integer) {
        for (place, change) in [(from.clone(), amount.clone()), (to + &Integer::ONE, -amount)] {
            let sum = &self.0.remove(&place).unwrap_or_default() + &change;
            self.0.extend((!sum.is_zero()).then_some((place, sum)));
        }
    }

    /// The longest runs of one multiplicity, as shifts of the first member.
    pub fn runs(&self, shift: &Shift, class: &Poly, rt: &Runtime) -> Result<Vec<Run>> {
        let Some(first) = self.0.keys().next() else { return Ok(Vec::new()) };
        let poly = shift.moved(class, first, rt)?;
        let mut multiplicity = Integer::ZERO;
        let mut runs = Vec::new();
        for ((from, change), end) in self.0.iter().zip(self.0.keys().skip(1)) {
            multiplicity = &multiplicity + change;
            if !multiplicity.is_zero() {
                let from = from - first;
                let to = &(end - first) - &Integer::ONE;
                runs.push(Run { poly: poly.copy(rt)?, from, to, multiplicity: multiplicity.clone() });
            }
        }
        Ok(runs)
    }
}

/// Refuses at once a polynomial of this many factors or unknown coefficients, if it cannot fit. Like
/// (x + 1)...(x + n) it has n^2 log n bits, and like (x - q)...(x - q^n) it has n^3 / 6 terms.
pub fn afford_degree(shift: &Shift, n: &Integer, rt: &Runtime) -> Result<()> {
    let n = n.to_f64();
    rt.afford((n * n * if shift.q.is_some() { 2.0 * n } else { (n + 1.0).log2() / 8.0 }) as usize)
}

/// A number of factors or of coefficients, as a word.
pub fn count(n: &Integer) -> Result<u64> {
    n.to_u64().ok_or_else(|| Error::too_large("a degree is past 2^64"))
}

/// The product of the runs. For a fraction q, each factor has the [`excess`](Shift::excess) of its shift.
pub fn expand(shift: &Shift, layout: Layout, runs: &[Run], rt: &Runtime) -> Result<Poly> {
    let lengths: Vec<_> = runs.iter().map(|run| &(&run.to - &run.from) + &Integer::ONE).collect();
    for length in &lengths {
        afford_degree(shift, length, rt)?;
    }
    let mut factors = vec![Poly::one(&Integers, layout, rt)?];
    for (run, length) in runs.iter().zip(lengths) {
        rt.report("expanding", factors.len() - 1, runs.len());
        let degree = shift.degree(&run.poly, rt)?;
        let members =
            (0..count(&length)?).map(|j| shift.apply(&run.poly, &(&run.from + &j.into()), &degree, rt));
        let product = product_of(members.collect::<Result<Vec<_>>>()?, |a, b| mul(a, b, rt))?;
        factors.push(Integers.power(&product, &run.multiplicity, Request::AUTO, rt)?);
    }
    product_of(factors, |a, b| mul(a, b, rt))
}
