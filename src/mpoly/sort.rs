//! Puts a list of terms in order: a radix sort from the leading bits, which takes linear time and
//! can be cancelled.

use std::mem::take;

use super::Poly;
use crate::monomial::{Key, with_key};
use crate::ring::{Element, Ring};
use crate::runtime::{Buffer, Result, Runtime};

/// Runs up to this long go to the standard library's comparison sort.
const COMPARISON_SORT_MAX: usize = 48;
/// The counters of one pass stay in the first-level cache.
const MAX_DIGIT_BITS: usize = 10;

impl<E: Element> Poly<E> {
    /// Whether the monomials descend strictly.
    pub fn is_sorted(&self, rt: &Runtime) -> Result<bool> {
        for term in 1..self.len() {
            rt.tick(1)?;
            if self.layout.compare(self.monomial(term - 1), self.monomial(term)).is_le() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Sorts terms that are not zero, and adds up those of one monomial.
    pub fn sorted<R: Ring<Elem = E>>(self, ring: &R, rt: &Runtime) -> Result<Self> {
        if self.is_sorted(rt)? {
            return Ok(self.shrunk());
        }
        with_key!(self.layout, K => self.sorted_by_key::<R, K>(ring, rt))
    }

    fn sorted_by_key<R: Ring<Elem = E>, K: Key>(mut self, ring: &R, rt: &Runtime) -> Result<Self> {
        let (layout, mask) = (self.layout, K::order_mask(&self.layout));
        let keys =
            self.monomials.chunks_exact(layout.words()).map(|words| K::load(words).xor(&mask));
        let mut terms = Buffer::collect(keys.zip(self.coefficients.iter_mut().map(take)), rt)?;
        drop(self);
        sort_descending(&mut terms, rt)?;
        let mut result = Self::with_capacity(layout, terms.len(), rt)?;
        for run in terms.chunk_by_mut(|a, b| a.0 == b.0) {
            let mut sum = take(&mut run[0].1);
            for (_, coefficient) in &run[1..] {
                rt.tick(ring.work(&sum))?;
                sum = ring.add(&sum, coefficient);
            }
            rt.tick(1)?;
            if !sum.is_zero() {
                result.push_key(&run[0].0.xor(&mask), sum, rt)?;
            }
        }
        Ok(result.shrunk())
    }
}

/// Sorts pairs by their keys, greatest first.
pub fn sort_descending<K: Key, T: Default>(items: &mut [(K, T)], rt: &Runtime) -> Result<()> {
    let by_comparison = |run: &mut [(K, T)]| run.sort_unstable_by(|a, b| b.0.cmp(&a.0));
    if items.len() <= COMPARISON_SORT_MAX {
        by_comparison(items);
        return Ok(());
    }
    let mut scratch = Buffer::collect(items.iter().map(|_| <(K, T)>::default()), rt)?;
    let (mut pending, mut ends) = (vec![(0, items.len())], Vec::new());
    while let Some((start, end)) = pending.pop() {
        let run = &mut items[start..end];
        let differing =
            run.iter().map(|item| item.0.xor(&run[0].0)).max().unwrap_or_default().bit_length();
        let bits = differing.min(MAX_DIGIT_BITS).min(run.len().ilog2() as usize);
        if bits == 0 {
            continue;
        }
        let digit = |key: &K| !key.bits_from(differing - bits) as usize & ((1 << bits) - 1);
        ends.clear();
        ends.resize((1 << bits) + 1, 0);
        run.iter().for_each(|item| ends[digit(&item.0) + 1] += 1);
        (1..ends.len()).for_each(|bucket| ends[bucket] += ends[bucket - 1]);
        for item in run.iter_mut() {
            rt.tick(1)?;
            let place = &mut ends[digit(&item.0)];
            std::mem::swap(&mut scratch[*place], item);
            *place += 1;
        }
        run.swap_with_slice(&mut scratch[..end - start]);
        let mut from = 0;
        for &to in &ends[..1 << bits] {
            match to - from {
                0 | 1 => {}
                2..=COMPARISON_SORT_MAX => by_comparison(&mut run[from..to]),
                _ => pending.push((start + from, start + to)),
            }
            rt.tick(to - from)?;
            from = to;
        }
    }
    Ok(())
}
