//! Transforms of one length for polynomials over a prime field, there and back.
//!
//! In general they compute modulo x^N - 1. For a tiny prime they compute modulo x^N + 1 in half the
//! length: B is a square root of -1 modulo the prime B^2 + 1, so x^(N/2) may become B, and one
//! residue holds two coefficients as its digits. Scaling x by a root of B makes that cyclic.

use std::ops::Range;

use super::convolve::{Garner, PerPrime, spectrum};
use super::ntt::Transform;
use super::powers;
use crate::ring::lanes::{Lanes, Quad, Vector, with_lanes};
use crate::ring::{Field, PrimeField, Ring};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};

const BASE: u64 = 511 << 16;
/// B^2 + 1, and a root of order 2^32 whose 2^30-th power is B.
const FOLDING_PRIME: (u64, u64) = (BASE * BASE + 1, 296_172_763_439_067);

/// Returns the primes that determine sums of this many products of residues of least size, and whether the
/// transform is folded.
pub fn plan(field: &PrimeField, products: usize) -> (&'static [(u64, u64)], bool) {
    if products as f64 * ((field.modulus() / 2) as f64).powi(2) < (BASE / 2 - 1) as f64 {
        return (&[FOLDING_PRIME], true);
    }
    (field.transform_primes(products as f64), false)
}

enum Form {
    Plain(Garner),
    /// The powers of the root of B, and their inverses over the length.
    Folded([Buffer<Quad>; 2]),
}

pub struct Cycle {
    field: PrimeField,
    primes: &'static [(u64, u64)],
    /// N.
    pub length: usize,
    /// The length of a transform.
    pub quads: usize,
    form: Form,
}

impl Cycle {
    /// `length` is a power of two, and at least 32.
    pub fn new(field: PrimeField, length: usize, products: usize, rt: &Runtime) -> Result<Self> {
        let (primes, is_folded) = plan(&field, products);
        if !is_folded {
            return Ok(Self {
                field,
                primes,
                length,
                quads: length / 4,
                form: Form::Plain(Garner::new(primes, length)),
            });
        }
        let ring = PrimeField::new(FOLDING_PRIME.0);
        let half = length / 2;
        let root = ring.pow_word(&FOLDING_PRIME.1, (1 << 30) / half as u64);
        let table = |root: u64, scale: u64| {
            let mut powers = powers(&ring, &root, half, rt)?;
            ring.scale(&mut powers, &scale);
            Buffer::collect(
                powers.as_chunks().0.iter().map(|words| Quad(words.map(|word| word as i64 as f64))),
                rt,
            )
        };
        let form = Form::Folded([table(root, 1)?, table(ring.invert(&root), ring.invert(&(half as u64)))?]);
        Ok(Self { field, primes, length, quads: half / 4, form })
    }

    /// Tells whether a transform of half the length is the first half of one of these.
    pub fn halves(&self) -> bool {
        matches!(self.form, Form::Plain(_))
    }

    /// Returns a polynomial of up to twice the length, reduced.
    pub fn wrapped(&self, poly: &[u64]) -> List<u64> {
        let (low, high) = poly.split_at(poly.len().min(self.length));
        let mut sum = low.to_list();
        let fold = if self.halves() { PrimeField::add } else { PrimeField::sub };
        sum.iter_mut().zip(high).for_each(|(low, high)| *low = fold(&self.field, low, high));
        sum
    }

    pub fn forward(&self, transforms: &[Transform], poly: &[u64], rt: &Runtime) -> Result<PerPrime> {
        let Form::Folded([weights, _]) = &self.form else {
            return transforms.iter().map(|transform| spectrum(transform, poly, self.quads, rt)).collect();
        };
        let mut data = Buffer::filled(Quad::default(), self.quads, rt)?;
        with_lanes!(lanes => {
            let small = lanes.modulus(self.field.modulus());
            let large = lanes.modulus(FOLDING_PRIME.0);
            for (digits, scale) in poly.chunks(self.length / 2).zip([1, BASE]) {
                let (whole, last) = digits.as_chunks();
                let scale = lanes.splat(scale as f64);
                for (quad, words) in data.iter_mut().zip(whole) {
                    quad.0 = lanes.load_words(words).reduce(small).mul_add(scale, lanes.load(&quad.0)).values();
                }
                if let Some(quad) = data.get_mut(whole.len()) {
                    let words = std::array::from_fn(|lane| last.get(lane).copied().unwrap_or(0));
                    quad.0 = lanes.load_words(&words).reduce(small).mul_add(scale, lanes.load(&quad.0)).values();
                }
            }
            for (quad, weight) in data.iter_mut().zip(&weights[..]) {
                quad.0 = lanes.load(&quad.0).mul(lanes.load(&weight.0), large).values();
            }
        });
        transforms[0].forward(&mut data, rt)?;
        Ok(list![data])
    }

    /// Returns some coefficients, after the inverse transforms.
    pub fn coefficients(&self, mut rows: PerPrime, range: Range<usize>, rt: &Runtime) -> Result<List<u64>> {
        let weights = match &self.form {
            Form::Plain(garner) => {
                garner.to_digits(&mut rows, range.clone(), rt)?;
                return self.field.reduce_digits(&rows, self.primes, range, rt);
            }
            Form::Folded([_, weights]) => weights,
        };
        let mut words = list![[0; 4]; 2 * self.quads];
        let (low, high) = words.split_at_mut(self.quads);
        with_lanes!(lanes => {
            let [small, large, base] = [self.field.modulus(), FOLDING_PRIME.0, BASE].map(|p| lanes.modulus(p));
            for (((low, high), quad), weight) in low.iter_mut().zip(high).zip(&rows[0][..]).zip(&weights[..]) {
                let value = lanes.load(&quad.0).mul(lanes.load(&weight.0), large).reduce(large);
                let (quotient, rest) = value.div_rem(base);
                (*low, *high) = (rest.to_words(small), quotient.to_words(small));
            }
        });
        let mut words = words.into_flattened();
        words.truncate(range.end);
        words.drain(..range.start);
        Ok(words)
    }
}
