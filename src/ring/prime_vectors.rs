//! The vector loops of a prime field below 2^50, four residues at a time. Each leaves the last few
//! entries, and returns how many it did.

use super::lanes::{Lanes, Modulus};

/// Independent products hide each other's latency, and this many still fit the registers.
pub const POWER_SUM_GROUP: usize = 16;
/// The sums of this many powers stay on the stack.
const POWERS_PER_PASS: usize = 64;

#[inline(always)]
pub fn add_scaled<L: Lanes>(p: u64, target: &mut [u64], source: &[u64], scale: u64) -> usize {
    let (modulus, scale) = (Modulus::<L>::new(p), L::splat(scale as f64));
    let (target, source) = (target.as_chunks_mut().0, source.as_chunks().0);
    for (t, s) in target.iter_mut().zip(source) {
        *t = L::from_words(s).mul(scale, modulus).add(L::from_words(t)).to_words(modulus);
    }
    4 * target.len().min(source.len())
}

#[inline(always)]
pub fn mul_pointwise<L: Lanes>(p: u64, target: &mut [u64], source: &[u64]) -> usize {
    let (modulus, target) = (Modulus::<L>::new(p), target.as_chunks_mut().0);
    for (t, s) in target.iter_mut().zip(source.as_chunks().0) {
        *t = L::from_words(t).mul(L::from_words(s), modulus).to_words(modulus);
    }
    4 * target.len()
}

#[inline(always)]
pub fn recombine<L: Lanes>(p: u64, target: &mut [u64], source: &[u64], scales: &[u64; 3]) -> usize {
    let modulus = Modulus::<L>::new(p);
    let [s, u, v] = [L::splat(scales[0] as f64), L::splat(scales[1] as f64), L::splat(scales[2] as f64)];
    let target = target.as_chunks_mut().0;
    for ((t, low), high) in target.iter_mut().zip(source.as_chunks().0).zip(source[1..].as_chunks().0) {
        let others = L::from_words(low).mul(u, modulus).add(L::from_words(high).mul(v, modulus));
        *t = L::from_words(t).mul(s, modulus).add(others).to_words(modulus);
    }
    4 * target.len()
}

#[inline(always)]
pub fn power_sums<L: Lanes>(p: u64, values: &mut [u64], ratios: &[u64], sums: &mut [u64]) -> usize {
    let modulus = Modulus::<L>::new(p);
    let (values, ratios) =
        (values.as_chunks_mut::<POWER_SUM_GROUP>().0, ratios.as_chunks::<POWER_SUM_GROUP>().0);
    for sums in sums.chunks_mut(POWERS_PER_PASS) {
        let mut totals = [L::splat(0.0); POWERS_PER_PASS];
        for (values, ratios) in values.iter_mut().zip(ratios) {
            let (values, ratios) = (values.as_chunks_mut().0, ratios.as_chunks().0);
            let (mut v, mut r) = ([L::splat(0.0); 4], [L::splat(0.0); 4]);
            for i in 0..4 {
                (v[i], r[i]) = (L::from_words(&values[i]), L::from_words(&ratios[i]));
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
