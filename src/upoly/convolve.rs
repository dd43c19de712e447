//! Exact convolutions of vectors of words, by transforms modulo up to four primes.

use std::ops::Range;

use super::ntt::{MIN_QUADS, Transform};
use crate::ring::lanes::{Lanes, Modulus, Quad, Vector, with_lanes};
use crate::ring::{FOURIER_PRIMES, Field, PrimeField};
use crate::runtime::{Buffer, Error, List, Result, Runtime};

/// The bits that each prime adds to the range of a result, rounded down.
const PRIME_BITS: f64 = 49.99;
/// Values are converted this many quads at a time.
const BLOCK_QUADS: usize = 1 << 10;

/// A result as d0 + d1 p0 + d2 p0 p1 + ..., for the primes in use. Digits may be negative.
pub type Digits = [i64; 4];

/// For each prime, the values or the digits of one vector.
pub type PerPrime = List<Buffer<Quad>>;

#[inline]
pub fn digits_at(rows: &PerPrime, index: usize) -> Digits {
    let mut digits = Digits::default();
    digits.iter_mut().zip(rows).for_each(|(digit, row)| *digit = row[index / 4].0[index % 4] as i64);
    digits
}

/// Returns the quads that hold these entries, in blocks.
pub fn blocks(entries: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let end = entries.end.div_ceil(4);
    (entries.start / 4..end).step_by(BLOCK_QUADS).map(move |start| start..end.min(start + BLOCK_QUADS))
}

/// An integer of at most 64 bits and a sign.
pub trait Operand: Copy + Default + Sync + Into<i128> {}

impl Operand for u64 {}
impl Operand for i128 {}

/// Representatives of at most 2p in size.
#[inline(always)]
fn residues<T: Operand, L: Lanes>(lanes: L, values: [T; 4], modulus: Modulus<L::Vector>) -> [f64; 4] {
    // The bias makes the upper halves positive.
    const BIAS: i64 = 1 << 33;
    let mut low = [0; 4];
    let mut high = [0; 4];
    for lane in 0..4 {
        let value: i128 = values[lane].into();
        (low[lane], high[lane]) = (value as u64 & 0xffff_ffff, ((value >> 32) as i64 + BIAS) as u64);
    }
    let high = lanes.load_words(&high).sub(lanes.splat(BIAS as f64));
    high.mul(lanes.splat((1u64 << 32) as f64), modulus).add(lanes.load_words(&low)).values()
}

/// Returns the primes that determine a sum of `count` products of `bits` bits and either sign.
pub fn primes_for(bits: u64, count: f64) -> &'static [(u64, u64)] {
    let needed = (bits as f64 + count.log2() + 1.1) / PRIME_BITS;
    &FOURIER_PRIMES[..(needed.ceil() as usize).min(FOURIER_PRIMES.len())]
}

/// Returns the nanoseconds of a convolution of this length.
pub fn cost(length: f64, primes: usize) -> f64 {
    let size = length.max(16.0).log2().ceil();
    primes as f64 * (900.0 + size.exp2() * (4.0 + 0.5 * size))
}

/// Returns the digits of the convolution.
pub fn convolve<T: Operand>(a: &[T], b: &[T], primes: &[(u64, u64)], rt: &Runtime) -> Result<PerPrime> {
    let length = a.len() + b.len() - 1;
    if length > 1 << 32 {
        return Err(Error::too_large("a dense product would be past the limit of 2^32 coefficients"));
    }
    let quads = length.div_ceil(4).next_power_of_two().max(MIN_QUADS);
    let residues = |index: usize, rt: &Runtime| {
        let transform = Transform::new(primes[index], quads, rt)?;
        let mut product = spectrum(&transform, a, quads, rt)?;
        let other = if std::ptr::eq(a, b) { None } else { Some(spectrum(&transform, b, quads, rt)?) };
        transform.inverse_of_product(&mut product, other.as_deref(), rt)?;
        Ok(product)
    };
    let mut residues = rt.map_costing(cost(length as f64, primes.len()), primes.len(), residues)?;
    Garner::new(primes, 4 * quads).to_digits(&mut residues, 0..length, rt)?;
    Ok(residues)
}

pub fn spectrum<T: Operand>(
    transform: &Transform,
    values: &[T],
    quads: usize,
    rt: &Runtime,
) -> Result<Buffer<Quad>> {
    let mut data = Buffer::filled(Quad::default(), quads, rt)?;
    for (quads, values) in data.chunks_mut(BLOCK_QUADS).zip(values.chunks(4 * BLOCK_QUADS)) {
        rt.tick(values.len())?;
        let (whole, last) = values.as_chunks::<4>();
        let padded = std::array::from_fn(|lane| last.get(lane).copied().unwrap_or_default());
        with_lanes!(lanes => {
            let modulus = lanes.modulus(transform.field.modulus());
            for (quad, &values) in quads.iter_mut().zip(whole) {
                quad.0 = residues(lanes, values, modulus);
            }
            if !last.is_empty() {
                quads[whole.len()].0 = residues(lanes, padded, modulus);
            }
        });
    }
    transform.forward(&mut data, rt)?;
    Ok(data)
}

/// For each prime: itself, the inverse of the transform's length, and those of the earlier primes.
pub struct Garner(List<(u64, f64, List<f64>)>);

impl Garner {
    pub fn new(primes: &[(u64, u64)], length: usize) -> Self {
        let row = |(index, &(p, _)): (usize, &(u64, u64))| {
            let inverse = |n: u64| PrimeField::new(p).invert(&(n % p)) as f64;
            (p, inverse(length as u64), primes[..index].iter().map(|earlier| inverse(earlier.0)).collect())
        };
        Self(primes.iter().enumerate().map(row).collect())
    }

    /// Turns the scaled residues of these entries into digits, in place.
    pub fn to_digits(&self, residues: &mut PerPrime, entries: Range<usize>, rt: &Runtime) -> Result<()> {
        blocks(entries).try_for_each(|block| {
            with_lanes!(lanes => self.convert(lanes, residues, block.clone()));
            rt.tick(4 * block.len())
        })
    }

    #[inline(always)]
    fn convert<L: Lanes>(&self, lanes: L, residues: &mut [Buffer<Quad>], block: Range<usize>) {
        for (index, (p, scale, inverses)) in self.0.iter().enumerate() {
            let (digits, rest) = residues.split_at_mut(index);
            let modulus = lanes.modulus(*p);
            for quad in block.clone() {
                let mut value = lanes.load(&rest[0][quad].0).mul(lanes.splat(*scale), modulus);
                for (digit, inverse) in digits.iter().zip(inverses) {
                    value = value.sub(lanes.load(&digit[quad].0)).mul(lanes.splat(*inverse), modulus);
                }
                rest[0][quad].0 = value.reduce(modulus).values();
            }
        }
    }
}
