//! A whole monomial as one unsigned integer, so that hot loops keep it in registers.

use std::cmp::Ordering;
use std::hash::Hash;

use super::{Layout, Words};
use crate::runtime::{Buffer, Result, Runtime, meter};

/// The words of a monomial as an integer whose arithmetic wraps.
pub trait Key: Clone + Default + Ord + Hash + Send + Sync {
    fn load(words: &[u64]) -> Self;
    fn store(&self, words: &mut [u64]);
    fn append_to(&self, words: &mut Buffer<u64>, rt: &Runtime) -> Result<()>;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, scale: u64) -> Self;
    fn xor(&self, other: &Self) -> Self;
    fn and(&self, other: &Self) -> Self;
    /// Returns the number of bits up to the highest that is set.
    fn bit_length(&self) -> usize;
    /// Returns the 64 bits from position `start` upwards.
    fn bits_from(&self, start: usize) -> u64;

    #[inline]
    fn intersects(&self, other: &Self) -> bool {
        self.and(other).bit_length() > 0
    }

    /// Returns the mask after whose [`xor`](Self::xor) keys compare in the term order.
    #[inline]
    fn order_mask(layout: &Layout) -> Self {
        Self::load(&(0..layout.words()).map(|word| layout.order_bits(word)).collect::<Words>())
    }

    /// Returns the top bit of every field.
    #[inline]
    fn overflow_mask(layout: &Layout) -> Self {
        Self::load(&(0..layout.words()).map(|word| layout.overflow_bits(word)).collect::<Words>())
    }
}

/// Evaluates `$body` with `$key` as the smallest [`Key`] type for `$layout`.
macro_rules! with_key {
    ($layout:expr, $key:ident => $body:expr) => {
        match $layout.words() {
            1 => {
                type $key = u64;
                $body
            }
            2 => {
                type $key = u128;
                $body
            }
            _ => {
                type $key = $crate::monomial::WideKey;
                $body
            }
        }
    };
}
pub(crate) use with_key;

macro_rules! machine_key {
    ($integer:ty, $words:literal) => {
        impl Key for $integer {
            #[inline]
            fn load(words: &[u64]) -> Self {
                (0..$words).map(|i| Self::from(words[i]) << (64 * i)).sum()
            }

            #[inline]
            fn store(&self, words: &mut [u64]) {
                (0..$words).for_each(|i| words[i] = self.bits_from(64 * i));
            }

            #[inline(always)]
            fn append_to(&self, words: &mut Buffer<u64>, rt: &Runtime) -> Result<()> {
                (0..$words).try_for_each(|i| words.push(self.bits_from(64 * i), rt))
            }

            #[inline]
            fn plus(&self, other: &Self) -> Self {
                self.wrapping_add(*other)
            }

            #[inline]
            fn minus(&self, other: &Self) -> Self {
                self.wrapping_sub(*other)
            }

            #[inline]
            fn times(&self, scale: u64) -> Self {
                self.wrapping_mul(scale.into())
            }

            #[inline]
            fn xor(&self, other: &Self) -> Self {
                self ^ other
            }

            #[inline]
            fn and(&self, other: &Self) -> Self {
                self & other
            }

            #[inline]
            fn bit_length(&self) -> usize {
                (Self::BITS - self.leading_zeros()) as usize
            }

            #[inline]
            fn bits_from(&self, start: usize) -> u64 {
                (self >> start) as u64
            }
        }
    };
}

machine_key!(u64, 1);
machine_key!(u128, 2);

/// A key of any number of words, low word first. Its words count against the memory budget.
#[derive(Default, PartialEq, Eq, Hash)]
pub struct WideKey(Words);

impl WideKey {
    /// Each operation on wide keys is compiled once, rather than into every loop that uses it.
    #[inline(never)]
    fn combine(&self, other: &Self, operation: impl Fn(&mut [u64], &[u64])) -> Self {
        let mut result = Self::load(&self.0);
        operation(&mut result.0, &other.0);
        result
    }
}

impl Key for WideKey {
    #[inline]
    fn load(words: &[u64]) -> Self {
        let key = Self(Words::from_slice(words));
        if key.0.spilled() {
            meter::acquired(size_of_val(words));
        }
        key
    }

    fn store(&self, words: &mut [u64]) {
        words.copy_from_slice(&self.0);
    }

    #[inline(never)]
    fn append_to(&self, words: &mut Buffer<u64>, rt: &Runtime) -> Result<()> {
        words.extend_from_slice(&self.0, rt)
    }

    fn plus(&self, other: &Self) -> Self {
        self.combine(other, Layout::multiply)
    }

    fn minus(&self, other: &Self) -> Self {
        self.combine(other, Layout::divide)
    }

    #[inline(never)]
    fn times(&self, scale: u64) -> Self {
        let mut result = self.clone();
        let mut carry = 0;
        for word in &mut result.0 {
            let product = u128::from(*word) * u128::from(scale) + carry;
            (*word, carry) = (product as u64, product >> 64);
        }
        result
    }

    fn xor(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a.iter_mut().zip(b).for_each(|(a, b)| *a ^= b))
    }

    fn and(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a.iter_mut().zip(b).for_each(|(a, b)| *a &= b))
    }

    fn bit_length(&self) -> usize {
        let top = self.0.iter().rposition(|&word| word != 0);
        top.map_or(0, |top| 64 * top + self.0[top].bit_length())
    }

    fn bits_from(&self, start: usize) -> u64 {
        let word = |index: usize| self.0.get(index).copied().unwrap_or(0);
        u128::load(&[word(start / 64), word(start / 64 + 1)]).bits_from(start % 64)
    }
}

impl Clone for WideKey {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self::load(&self.0)
    }
}

impl Drop for WideKey {
    #[inline]
    fn drop(&mut self) {
        if self.0.spilled() {
            meter::released(size_of_val(&self.0[..]));
        }
    }
}

impl Ord for WideKey {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl PartialOrd for WideKey {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
