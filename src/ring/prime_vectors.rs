//! The vector loops of a prime field below 2^50, four residues at a time. Those in lanes leave
//! the last few entries, and return how many they did.

use super::lanes::{Lanes, Vector};
use crate::runtime::simd::vectorised;

/// Independent products hide each other's latency, and this many still fit the registers.
pub const POWER_SUM_GROUP: usize = 16;
/// Modulo a prime below this, doubles hold a sum of three products.
const EXACT_LIMIT: u64 = 1 << 25;
/// The sums of this many powers stay on the stack.
const POWERS_PER_PASS: usize = 64;

#[inline(always)]
pub fn add_scaled<L: Lanes>(lanes: L, p: u64, target: &mut [u64], source: &[u64], scale: u64) -> usize {
    let modulus = lanes.modulus(p);
    let scale = lanes.splat(scale as f64);
    let target = target.as_chunks_mut().0;
    let source = source.as_chunks().0;
    for (t, s) in target.iter_mut().zip(source) {
        let old = lanes.load_words(t);
        let s = lanes.load_words(s);
        *t = if p < EXACT_LIMIT { s.mul_add(scale, old) } else { s.mul(scale, modulus).add(old) }
            .to_words(modulus);
    }
    4 * target.len().min(source.len())
}

#[inline(always)]
pub fn mul_pointwise<L: Lanes>(lanes: L, p: u64, target: &mut [u64], source: &[u64]) -> usize {
    let modulus = lanes.modulus(p);
    let target = target.as_chunks_mut().0;
    for (t, s) in target.iter_mut().zip(source.as_chunks().0) {
        *t = lanes.load_words(t).mul(lanes.load_words(s), modulus).to_words(modulus);
    }
    4 * target.len()
}

#[inline(always)]
pub fn recombine<L: Lanes>(lanes: L, p: u64, target: &mut [u64], source: &[u64], scales: &[u64; 3]) -> usize {
    let modulus = lanes.modulus(p);
    let [s, u, v] =
        [lanes.splat(scales[0] as f64), lanes.splat(scales[1] as f64), lanes.splat(scales[2] as f64)];
    let target = target.as_chunks_mut().0;
    for ((t, low), high) in target.iter_mut().zip(source.as_chunks().0).zip(source[1..].as_chunks().0) {
        let old = lanes.load_words(t);
        let low = lanes.load_words(low);
        let high = lanes.load_words(high);
        let sum = if p < EXACT_LIMIT {
            old.mul_add(s, low.mul_add(u, high.mul_add(v, lanes.splat(0.0))))
        } else {
            old.mul(s, modulus).add(low.mul(u, modulus).add(high.mul(v, modulus)))
        };
        *t = sum.to_words(modulus);
    }
    4 * target.len()
}

#[inline(always)]
pub fn power_sums<L: Lanes>(lanes: L, p: u64, values: &mut [u64], ratios: &[u64], sums: &mut [u64]) -> usize {
    let modulus = lanes.modulus(p);
    let values = values.as_chunks_mut::<POWER_SUM_GROUP>().0;
    let ratios = ratios.as_chunks::<POWER_SUM_GROUP>().0;
    for sums in sums.chunks_mut(POWERS_PER_PASS) {
        let mut totals = [lanes.splat(0.0); POWERS_PER_PASS];
        for (values, ratios) in values.iter_mut().zip(ratios) {
            let values = values.as_chunks_mut().0;
            let ratios = ratios.as_chunks().0;
            let mut v = [lanes.splat(0.0); 4];
            let mut r = [lanes.splat(0.0); 4];
            for i in 0..4 {
                (v[i], r[i]) = (lanes.load_words(&values[i]), lanes.load_words(&ratios[i]));
            }
            for total in &mut totals[..sums.len()] {
                *total = total.add(v[0].add(v[1]).add(v[2].add(v[3]))).reduce(modulus);
                for i in 0..4 {
                    v[i] = v[i].mul(r[i], modulus);
                }
            }
            for i in 0..4 {
                values[i] = v[i].to_words(modulus);
            }
        }
        for (sum, total) in sums.iter_mut().zip(totals) {
            *sum = (*sum + total.to_words(modulus).iter().sum::<u64>()) % p;
        }
    }
    POWER_SUM_GROUP * values.len()
}

/// Returns the unreduced dot product of fewer than 2^32 residues modulo `p` below 2^32.
#[inline]
pub fn narrow_dot(p: u64, a: &[u64], b: &[u64]) -> u128 {
    let products = a.iter().zip(b).map(|(&a, &b)| u64::from(a as u32) * u64::from(b as u32));
    vectorised(
        #[inline(always)]
        || {
            if (p * p).checked_mul(products.len() as u64).is_some() {
                return products.fold(0, u64::wrapping_add).into();
            }
            // The sum of the upper halves tells how often the sum of the whole has wrapped.
            let add =
                |(whole, upper): (u64, u64), x: u64| (whole.wrapping_add(x), upper.wrapping_add(x >> 32));
            let (whole, upper) = products.fold((0, 0), add);
            (u128::from(upper) << 32) + u128::from(whole.wrapping_sub(upper << 32))
        },
    )
}
