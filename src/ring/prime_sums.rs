//! The kernels of a prime field: sums of one, two or three words.

use super::kernel::factors_are_elements;
use super::{Field, Kernel, KernelTask, Plain, PrimeField, Quotient, Ring, Sizes};

/// An unreduced sum of products of residues.
pub trait WordSum: Copy + Default + Send + Sync {
    fn add_product(&mut self, a: u64, b: u64);
    fn residue(self, field: &PrimeField) -> u64;
}

impl WordSum for u128 {
    #[inline]
    fn add_product(&mut self, a: u64, b: u64) {
        *self += u128::from(a) * u128::from(b);
    }

    #[inline]
    fn residue(self, field: &PrimeField) -> u64 {
        WideSum { low: self as u64, high: (self >> 64) as u64, carries: 0 }.residue(field)
    }
}

#[derive(Clone, Copy, Default)]
pub struct WideSum {
    low: u64,
    high: u64,
    carries: u64,
}

impl WideSum {
    #[inline]
    pub fn add(&mut self, value: u128) {
        let before = u128::from(self.high) << 64 | u128::from(self.low);
        let (sum, carry) = before.overflowing_add(value);
        *self = Self { low: sum as u64, high: (sum >> 64) as u64, carries: self.carries + u64::from(carry) };
    }
}

impl WordSum for WideSum {
    #[inline]
    fn add_product(&mut self, a: u64, b: u64) {
        self.add(u128::from(a) * u128::from(b));
    }

    #[inline]
    fn residue(mut self, field: &PrimeField) -> u64 {
        if self.carries > 0 || self.high >= field.modulus() {
            self.high = field.reduce_pair(field.reduce_pair(0, self.carries), self.high);
        }
        field.reduce_pair(self.high, self.low)
    }
}

impl PrimeField {
    pub(super) fn with_word_kernel<T: KernelTask<u64>>(&self, sizes: Sizes, task: T) -> T::Output {
        let p = self.modulus();
        match 2 * u64::from(p.ilog2() + 1) {
            ..=62 => task.run(&OneWord { field: *self, excess: (1 << 63) / p * p }),
            bits if bits + sizes.carry_bits() < 128 => task.run(&TwoWords(*self)),
            _ => task.run(&Plain(self)),
        }
    }
}

/// The kernel for p below 2^31. A sum stays below 2^63 by losing a multiple of p whenever it gets there.
struct OneWord {
    field: PrimeField,
    excess: u64,
}

impl OneWord {
    #[inline(always)]
    fn accumulate(&self, sum: &mut u64, a: u64, b: u64) {
        let total = *sum + u64::from(a as u32) * u64::from(b as u32);
        *sum = total - (self.excess & (total as i64 >> 63) as u64);
    }
}

/// The kernel for sums that are known to fit two words.
struct TwoWords(PrimeField);

macro_rules! residue_kernel {
    ($kernel:ty, $sum:ty, vectorises: $vectorises:literal, |$this:ident| $field:expr, $add:expr, $residue:expr) => {
        impl Kernel<u64> for $kernel {
            factors_are_elements!(u64);
            type Sum = $sum;
            type Divisor = u64;
            const VECTORISES: bool = $vectorises;

            fn divisor(&self, element: &u64) -> u64 {
                let $this = self;
                $field.invert(element)
            }

            #[inline]
            fn add_element(&self, sum: &mut $sum, element: &u64) {
                self.add_product(sum, element, &1);
            }

            #[inline(always)]
            fn add_product(&self, sum: &mut $sum, left: &u64, right: &u64) {
                $add(self, sum, *left, *right);
            }

            #[inline]
            fn take(&self, sum: &mut $sum) -> Option<u64> {
                let $this = self;
                Some($residue(std::mem::take(sum), &$field)).filter(|&value| value != 0)
            }

            #[inline]
            fn take_quotient(&self, sum: &mut $sum, inverse: &u64) -> Quotient<u64> {
                let $this = self;
                self.take(sum).map_or(Quotient::Zero, |value| Quotient::Exact($field.mul(&value, inverse)))
            }
        }
    };
}

#[inline(always)]
fn add_exactly<K, S: WordSum>(_: &K, sum: &mut S, a: u64, b: u64) {
    sum.add_product(a, b);
}

#[inline(always)]
fn word_residue(sum: u64, field: &PrimeField) -> u64 {
    field.reduce_pair(0, sum)
}

residue_kernel!(TwoWords, u128, vectorises: false, |kernel| kernel.0, add_exactly, WordSum::residue);
residue_kernel!(OneWord, u64, vectorises: true, |kernel| kernel.field, OneWord::accumulate, word_residue);
