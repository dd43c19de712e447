//! Products by Karatsuba's algorithm, and squares.

use crate::ring::Carryless;
use crate::runtime::{List, Result, Runtime};
use crate::upoly::zeros;

/// Shorter factors, in words, are multiplied by the schoolbook.
const KARATSUBA_MIN: usize = 24;

/// Returns the nanoseconds of a product of this many words.
pub fn cost(words: f64) -> f64 {
    60.0 + 2.4 * (words / 2.0).powf(1.585)
}

/// Returns the product, in `a.len() + b.len()` words.
pub fn mul(a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
    let mut product = zeros(a.len() + b.len(), rt)?;
    let shorter = a.len().min(b.len());
    let longer = a.len().max(b.len());
    // Each level takes half of what the one above took, and two words for rounding.
    let room = if shorter < KARATSUBA_MIN { 0 } else { 2 * longer.min(2 * shorter) + 4 * 64 };
    add_product(Carryless::detect(), &mut product, a, b, &mut zeros(room, rt)?, rt)?;
    Ok(product)
}

pub fn square(poly: &[u64], rt: &Runtime) -> Result<List<u64>> {
    rt.tick(poly.len())?;
    let mut square = zeros(2 * poly.len(), rt)?;
    Carryless::detect().square(square.as_chunks_mut().0, poly);
    Ok(square)
}

#[inline]
fn add(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(t, s)| *t ^= s);
}

fn add_product(
    carryless: Carryless,
    target: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
    rt: &Runtime,
) -> Result<()> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    // The schoolbook takes words in pairs.
    let half = b.len().div_ceil(4) * 2;
    if a.len() < KARATSUBA_MIN {
        carryless.add_product(target, a, b);
        return rt.tick(a.len() * b.len() / 2);
    }
    // The middle product of two halves must fit the target.
    if a.len() <= half || a.len() + b.len() < 3 * half {
        add_product(carryless, target, a, &b[..half], scratch, rt)?;
        return add_product(carryless, &mut target[half..], a, &b[half..], scratch, rt);
    }
    let (own, scratch) = scratch.split_at_mut(2 * half);
    for (shift, a, b) in [(0, &a[..half], &b[..half]), (half, &a[half..], &b[half..])] {
        own.fill(0);
        add_product(carryless, own, a, b, scratch, rt)?;
        add(&mut target[shift..], own);
        add(&mut target[shift + half..], own);
    }
    let (left, right) = own.split_at_mut(half);
    for (sum, poly) in [(&mut *left, a), (&mut *right, b)] {
        sum.copy_from_slice(&poly[..half]);
        add(sum, &poly[half..]);
    }
    add_product(carryless, &mut target[half..], left, right, scratch, rt)
}
