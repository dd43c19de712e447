//! A sparse polynomial as its variables take values, from the last to the first.

use crate::mpoly::{Poly, Support, TermList};
use crate::ring::{Element, Ring};
use crate::runtime::{Buffer, List, Result, Runtime};

/// A polynomial in a narrow lexicographic layout, as its variables take values from the last on.
pub struct PartialValues<'a, E> {
    pub whole: &'a Poly<E>,
    lower: List<Poly<E>>,
}

impl<'a, E: Element> PartialValues<'a, E> {
    /// The first coordinate of `point` is not used.
    pub fn new<R: Ring<Elem = E>>(ring: &R, whole: &'a Poly<E>, point: &[E], rt: &Runtime) -> Result<Self> {
        let degrees = Support::of(whole, rt)?.degrees;
        let mut lower = List::<Poly<E>>::new();
        for variable in (1..point.len()).rev() {
            let poly = lower.last().unwrap_or(whole);
            let field = whole.layout().field(variable);
            let mut powers = Buffer::filled(ring.one(), degrees[variable] + 1, rt)?;
            for power in 1..powers.len() {
                rt.tick(ring.work(&powers[power - 1]).isqrt())?;
                powers[power] = ring.mul_checked(&powers[power - 1], &point[variable], rt)?;
            }
            let mut next = TermList::new(poly.layout());
            let mut sum = R::Sum::default();
            let mut key = poly.layout().one();
            for (monomial, c) in poly.terms() {
                let power = &powers[field.get(monomial) as usize];
                rt.tick(monomial.len() + ring.product_work(c, power))?;
                let rest = |word: usize| {
                    monomial[word] & !if word == field.word { field.mask << field.shift } else { 0 }
                };
                if (0..key.len()).any(|word| key[word] != rest(word)) {
                    ring.take(&mut sum).map_or(Ok(()), |value| next.push(&key, value, rt))?;
                    key.iter_mut().enumerate().for_each(|(word, key)| *key = rest(word));
                }
                ring.add_product(&mut sum, c, power);
            }
            ring.take(&mut sum).map_or(Ok(()), |value| next.push(&key, value, rt))?;
            lower.push(next.in_order());
        }
        lower.reverse();
        Ok(Self { whole, lower })
    }

    /// Returns the polynomial in the variables up to this one.
    pub fn up_to(&self, variable: usize) -> &Poly<E> {
        self.lower.get(variable).unwrap_or(self.whole)
    }

    /// Returns the polynomial in the first two variables: for each power of the second, a dense row.
    pub fn rows(&self, rt: &Runtime) -> Result<List<List<E>>> {
        let poly = self.up_to(1);
        let support = Support::of(self.up_to(1), rt)?;
        let mut rows = List::filled(List::new(), support.degrees[1] + 1, rt)?;
        for (term, c) in poly.coefficients().iter().enumerate() {
            let power = support.exponent(term, 0);
            let row = &mut rows[support.exponent(term, 1)];
            rt.tick(1 + (power + 1).saturating_sub(row.len()))?;
            row.resize(row.len().max(power + 1), E::default());
            row[power] = c.clone();
        }
        Ok(rows)
    }
}
