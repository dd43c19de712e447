//! Exact convolutions of vectors of words, by transforms modulo up to four primes.

use super::ntt::{MIN_QUADS, Transform};
use crate::ring::lanes::{LANE_LIMIT, Lanes, Modulus, Quad, with_lanes};
use crate::ring::{FOURIER_PRIMES, Field, PrimeField};
use crate::runtime::{Buffer, Error, Result, Runtime};

/// The bits that each prime adds to the range of a result, rounded down.
const PRIME_BITS: f64 = 49.99;
/// Values are converted this many quads at a time.
const BLOCK_QUADS: usize = 1 << 10;

/// A result as d0 + d1 p0 + d2 p0 p1 + ..., for the primes in use. Digits may be negative.
pub type Digits = [i64; 4];

/// An integer of at most 64 bits and a sign.
pub trait Operand: Copy + Sync + Into<i128> {
    /// A representative below 2^50 in size.
    #[inline]
    fn residue(self, field: &PrimeField) -> f64 {
        let value: i128 = self.into();
        let size = value.unsigned_abs() as u64;
        let size = if size < LANE_LIMIT { size } else { field.reduce_pair(0, size) } as i64;
        (if value < 0 { -size } else { size }) as f64
    }
}

impl Operand for u64 {}
impl Operand for i128 {}

/// The primes that determine a sum of `count` products of `bits` bits and either sign.
pub fn primes_for(bits: u64, count: f64) -> &'static [(u64, u64)] {
    let needed = (bits as f64 + count.log2() + 1.1) / PRIME_BITS;
    &FOURIER_PRIMES[..(needed.ceil() as usize).min(FOURIER_PRIMES.len())]
}

/// The nanoseconds of a convolution of this length.
pub fn cost(length: f64, primes: usize) -> f64 {
    let size = length.max(16.0).log2().ceil();
    primes as f64 * (900.0 + size.exp2() * (4.0 + 0.5 * size))
}

/// Passes each entry of the convolution to `emit`, in order.
pub fn convolve<T: Operand>(
    a: &[T],
    b: &[T],
    primes: &[(u64, u64)],
    mut emit: impl FnMut(Digits) -> Result<()>,
    rt: &Runtime,
) -> Result<()> {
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
    let garner = Garner::new(primes, 4 * quads);
    for start in (0..length.div_ceil(4)).step_by(BLOCK_QUADS) {
        let block = start..(start + BLOCK_QUADS).min(quads);
        rt.tick(4 * block.len())?;
        with_lanes!(L => garner.to_digits::<L>(&mut residues, block.clone()));
        for index in 4 * start..length.min(4 * block.end) {
            let mut digits = Digits::default();
            digits
                .iter_mut()
                .zip(&residues)
                .for_each(|(digit, row)| *digit = row[index / 4].0[index % 4] as i64);
            emit(digits)?;
        }
    }
    Ok(())
}

fn spectrum<T: Operand>(
    transform: &Transform,
    values: &[T],
    quads: usize,
    rt: &Runtime,
) -> Result<Buffer<Quad>> {
    let mut data = Buffer::filled(Quad::default(), quads, rt)?;
    for (quads, values) in data.chunks_mut(BLOCK_QUADS).zip(values.chunks(4 * BLOCK_QUADS)) {
        rt.tick(values.len())?;
        for (quad, values) in quads.iter_mut().zip(values.chunks(4)) {
            quad.0.iter_mut().zip(values).for_each(|(lane, value)| *lane = value.residue(&transform.field));
        }
    }
    transform.forward(&mut data, rt)?;
    Ok(data)
}

/// For each prime: itself, the inverse of the transform's length, and those of the earlier primes.
struct Garner(Vec<(u64, f64, Vec<f64>)>);

impl Garner {
    fn new(primes: &[(u64, u64)], length: usize) -> Self {
        let row = |(index, &(p, _)): (usize, &(u64, u64))| {
            let inverse = |n: u64| PrimeField::new(p).invert(&(n % p)) as f64;
            (p, inverse(length as u64), primes[..index].iter().map(|earlier| inverse(earlier.0)).collect())
        };
        Self(primes.iter().enumerate().map(row).collect())
    }

    /// Turns scaled residues into digits, in place.
    #[inline(always)]
    fn to_digits<L: Lanes>(&self, residues: &mut [Buffer<Quad>], block: std::ops::Range<usize>) {
        for (index, (p, scale, inverses)) in self.0.iter().enumerate() {
            let ((digits, rest), modulus) = (residues.split_at_mut(index), Modulus::<L>::new(*p));
            for quad in block.clone() {
                let mut value = L::load(&rest[0][quad].0).mul(L::splat(*scale), modulus);
                for (digit, inverse) in digits.iter().zip(inverses) {
                    value = value.sub(L::load(&digit[quad].0)).mul(L::splat(*inverse), modulus);
                }
                rest[0][quad].0 = value.reduce(modulus).values();
            }
        }
    }
}
