//! Puts a list of terms in order: a radix sort from the leading bits, which takes linear time,
//! works in place and can be cancelled.

use std::mem::{swap, take};
use std::ops::Range;

use super::{Poly, TermList};
use crate::monomial::{Key, with_key};
use crate::ring::{Element, Ring};
use crate::runtime::{Buffer, Result, Runtime};

/// Runs up to this long go to the standard library's comparison sort.
const COMPARISON_SORT_MAX: usize = 32;
/// Runs up to this long are dealt into a copy, which is faster than following cycles in place.
const COPIED_RUN_MAX: usize = 1 << 12;
/// The counters of one pass stay in the first-level cache.
const MAX_DIGIT_BITS: usize = 9;

impl<E: Element> TermList<E> {
    /// Returns the first term whose monomial is not below that of the term before it.
    pub fn first_unsorted(&self, rt: &Runtime) -> Result<Option<usize>> {
        with_key!(self.layout, K => {
            let mask = K::order_mask(&self.layout);
            let mut previous = None;
            for (term, words) in self.monomials.chunks_exact(self.layout.words()).enumerate() {
                rt.tick(1)?;
                let key = K::load(words).xor(&mask);
                if previous.is_some_and(|previous| previous <= key) {
                    return Ok(Some(term));
                }
                previous = Some(key);
            }
        });
        Ok(None)
    }

    /// Sorts terms that are not zero, and adds up those of one monomial.
    pub fn sorted<R: Ring<Elem = E>>(mut self, ring: &R, rt: &Runtime) -> Result<Poly<E>> {
        if self.first_unsorted(rt)?.is_some() {
            with_key!(self.layout, K => {
                let mask = K::order_mask(&self.layout);
                Sorter { poly: &mut self, mask, copy: Buffer::new() }.sort(rt)?;
            });
            if let Some(repeated) = self.first_unsorted(rt)? {
                self.combine_from(ring, repeated - 1, rt)?;
            }
        }
        Ok(self.in_order())
    }

    /// Adds up neighbours of one monomial, from the term `start` on.
    fn combine_from<R: Ring<Elem = E>>(&mut self, ring: &R, start: usize, rt: &Runtime) -> Result<()> {
        let words = self.layout.words();
        let mut kept = start;
        let mut sum = E::default();
        for term in start..self.len() {
            rt.tick(words + ring.work(&sum))?;
            let coefficient = take(&mut self.coefficients[term]);
            sum = if sum.is_zero() { coefficient } else { ring.add(&sum, &coefficient) };
            if !sum.is_zero() && (term + 1 == self.len() || self.monomial(term) != self.monomial(term + 1)) {
                self.monomials.copy_within(term * words..(term + 1) * words, kept * words);
                self.coefficients[kept] = take(&mut sum);
                kept += 1;
            }
        }
        self.truncate(kept);
        Ok(())
    }
}

/// Sees terms as pairs whose keys compare in the term order.
struct Sorter<'a, E, K> {
    poly: &'a mut TermList<E>,
    mask: K,
    copy: Buffer<(K, E)>,
}

impl<E: Element, K: Key> Sorter<'_, E, K> {
    #[inline]
    fn key(&self, term: usize) -> K {
        K::load(self.poly.monomial(term)).xor(&self.mask)
    }

    #[inline]
    fn lift(&mut self, term: usize) -> (K, E) {
        (self.key(term), take(&mut self.poly.coefficients[term]))
    }

    #[inline]
    fn put(&mut self, term: usize, (key, coefficient): &mut (K, E)) {
        let words = self.poly.layout.words();
        key.xor(&self.mask).store(&mut self.poly.monomials[term * words..][..words]);
        swap(&mut self.poly.coefficients[term], coefficient);
    }

    fn lift_run(&mut self, run: Range<usize>, rt: &Runtime) -> Result<Buffer<(K, E)>> {
        let mut copy = take(&mut self.copy);
        copy.clear();
        run.into_iter().try_for_each(|term| copy.push(self.lift(term), rt))?;
        Ok(copy)
    }

    fn sort(&mut self, rt: &Runtime) -> Result<()> {
        let mut pending = Vec::new();
        let mut next = Vec::new();
        let mut ends = Vec::new();
        pending.push(0..self.poly.len());
        while let Some(run) = pending.pop() {
            rt.tick(run.len())?;
            if run.len() <= COMPARISON_SORT_MAX {
                let mut copy = self.lift_run(run.clone(), rt)?;
                copy.sort_unstable_by(|a, b| b.0.cmp(&a.0));
                run.zip(copy.iter_mut()).for_each(|(term, pair)| self.put(term, pair));
                self.copy = copy;
                continue;
            }
            let first = self.key(run.start);
            let differing =
                run.clone().map(|term| self.key(term).xor(&first)).max().unwrap_or_default().bit_length();
            let bits = differing.min(MAX_DIGIT_BITS).min(run.len().ilog2() as usize);
            if bits == 0 {
                continue;
            }
            let digit = |key: &K| !key.bits_from(differing - bits) as usize & ((1 << bits) - 1);
            ends.clear();
            ends.resize(1 << bits, 0);
            run.clone().for_each(|term| ends[digit(&self.key(term))] += 1);
            next.clear();
            ends.iter_mut().fold(run.start, |start, end| {
                next.push(start);
                pending.extend((*end > 1).then_some(start..start + *end));
                *end += start;
                *end
            });
            if run.len() <= COPIED_RUN_MAX {
                let mut copy = self.lift_run(run, rt)?;
                for pair in copy.iter_mut() {
                    let place = &mut next[digit(&pair.0)];
                    self.put(*place, pair);
                    *place += 1;
                }
                self.copy = copy;
            } else {
                self.deal_in_place(digit, &mut next, &ends, rt)?;
            }
        }
        Ok(())
    }

    /// Swaps each term into the next free place of its bucket, in rounds until all are placed.
    /// Unlike the steps of one cycle, the swaps of a round do not wait for each other's memory.
    fn deal_in_place(
        &mut self,
        digit: impl Fn(&K) -> usize,
        next: &mut [usize],
        ends: &[usize],
        rt: &Runtime,
    ) -> Result<()> {
        while next != ends {
            for bucket in 0..ends.len() {
                for term in next[bucket]..ends[bucket] {
                    rt.tick(1)?;
                    let place = &mut next[digit(&self.key(term))];
                    let mut mine = self.lift(term);
                    let mut theirs = self.lift(*place);
                    self.put(term, &mut theirs);
                    self.put(*place, &mut mine);
                    *place += 1;
                }
            }
        }
        Ok(())
    }
}
