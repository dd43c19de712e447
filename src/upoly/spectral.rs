//! Products modulo a polynomial f of degree n over a prime field, with every fixed transform kept.
//!
//! A quotient is the top of a product of length 2N, for a power of two N >= n. The remainder then
//! needs only a [`Cycle`] of length N. For a fixed factor b, the quotient of a b by f is the top of
//! a (b x^(n-1) / f), which is linear in b (Shoup).

use std::ops::Range;

use super::convolve::{self, PerPrime};
use super::cycle::{Cycle, plan};
use super::modulus::{Spectra, Spectral};
use super::ntt::{MIN_QUADS, Transform};
use super::trim;
use crate::ring::lanes::{Lanes, Quad, Vector, with_lanes};
use crate::ring::{PrimeField, Ring};
use crate::runtime::{Buffer, List, Result, Runtime};

const LONG: usize = 0;
const SHORT: usize = 1;
/// A coefficient of a (b - c) - q f is a sum of this many products for each degree.
const PRODUCTS_PER_DEGREE: usize = 3;

pub struct PrimeSpectral {
    field: PrimeField,
    degree: usize,
    transforms: List<Transform>,
    cycles: [Cycle; 2],
    /// The long transforms of x^(2n-2) / f, and the short ones of f.
    fixed: Spectra,
}

impl PrimeSpectral {
    /// Tells whether a modulus of this length gains.
    pub fn pays(field: &PrimeField, length: usize) -> bool {
        /// Up to this length for each prime, the schoolbook is faster.
        const SCHOOLBOOK_MAX: usize = 24;
        field.modulus() > 2 && length > SCHOOLBOOK_MAX * plan(field, PRODUCTS_PER_DEGREE * length).0.len()
    }

    /// `reciprocal` is the power series 1 / reverse(poly), to at least n - 1 terms.
    pub fn new(field: PrimeField, poly: &[u64], reciprocal: &[u64], rt: &Runtime) -> Result<Self> {
        let degree = poly.len() - 1;
        let length = degree.next_power_of_two().max(8 * MIN_QUADS);
        let products = PRODUCTS_PER_DEGREE * poly.len();
        let cycles = [Cycle::new(field, 2 * length, products, rt)?, Cycle::new(field, length, products, rt)?];
        let transforms =
            plan(&field, products).0.iter().map(|&prime| Transform::new(prime, cycles[LONG].quads, rt));
        let mut this = Self {
            field,
            degree,
            transforms: transforms.collect::<Result<_>>()?,
            cycles,
            fixed: Spectra::default(),
        };
        let inverse: List<_> = reciprocal[..degree - 1].iter().rev().copied().collect();
        this.fixed =
            [this.forward(LONG, &inverse, rt)?, this.forward(SHORT, &this.cycles[SHORT].wrapped(poly), rt)?];
        Ok(this)
    }

    fn forward(&self, cycle: usize, poly: &[u64], rt: &Runtime) -> Result<PerPrime> {
        self.cycles[cycle].forward(&self.transforms, poly, rt)
    }

    /// These coefficients of the product with `other`, or of the square.
    fn product(
        &self,
        cycle: usize,
        poly: &[u64],
        other: Option<&PerPrime>,
        range: Range<usize>,
        rt: &Runtime,
    ) -> Result<List<u64>> {
        let mut rows = self.forward(cycle, poly, rt)?;
        for (index, (row, transform)) in rows.iter_mut().zip(&self.transforms).enumerate() {
            transform.inverse_of_product(row, other.map(|other| &other[index][..]), rt)?;
        }
        self.cycles[cycle].coefficients(rows, range, rt)
    }

    /// Returns the quotient by f of a polynomial with these coefficients from x^n on.
    fn quotient(&self, high: &[u64], rt: &Runtime) -> Result<List<u64>> {
        self.product(LONG, high, Some(&self.fixed[LONG]), self.degree - 2..2 * self.degree - 3, rt)
    }

    /// Returns the short transforms of `poly`, which has these long ones.
    fn shortened(&self, poly: &[u64], long: &PerPrime, rt: &Runtime) -> Result<PerPrime> {
        if !self.cycles[LONG].halves() {
            return self.forward(SHORT, poly, rt);
        }
        let half = |row: &Buffer<Quad>| {
            let mut half = Buffer::new();
            half.extend_from_slice(&row[..row.len() / 2], rt).map(|()| half)
        };
        long.iter().map(half).collect()
    }
}

impl Spectral<u64> for PrimeSpectral {
    fn cost(&self) -> f64 {
        convolve::cost(4.0 * self.cycles[LONG].quads as f64, self.transforms.len())
    }

    fn mul(&self, a: &[u64], b: &[u64], rt: &Runtime) -> Result<List<u64>> {
        let n = self.degree;
        let other = if std::ptr::eq(a, b) { None } else { Some(self.forward(LONG, b, rt)?) };
        let product = self.product(LONG, a, other.as_ref(), 0..2 * n - 1, rt)?;
        let mut rest =
            self.product(SHORT, &self.quotient(&product[n..], rt)?, Some(&self.fixed[SHORT]), 0..n, rt)?;
        rest.iter_mut()
            .zip(self.cycles[SHORT].wrapped(&product))
            .for_each(|(rest, whole)| *rest = self.field.sub(&whole, rest));
        trim(&mut rest);
        Ok(rest)
    }

    fn prepare(&self, b: &[u64], rt: &Runtime) -> Result<Spectra> {
        let quotient = self.quotient(b.get(1..).unwrap_or_default(), rt)?;
        Ok([self.forward(LONG, &quotient, rt)?, self.forward(SHORT, b, rt)?])
    }

    fn mul_prepared(
        &self,
        a: &[u64],
        b: &Spectra,
        less: Option<&Spectra>,
        rt: &Runtime,
    ) -> Result<List<u64>> {
        let n = self.degree;
        let mut long = self.forward(LONG, a, rt)?;
        let mut short = self.shortened(a, &long, rt)?;
        for (index, transform) in self.transforms.iter().enumerate() {
            for (cycle, values) in [(LONG, &mut long[index]), (SHORT, &mut short[index])] {
                let p = transform.field.modulus();
                let less = less.map(|less| &less[cycle][index][..]);
                with_lanes!(lanes => mul_difference(lanes, p, values, &b[cycle][index], less));
            }
            transform.inverse(&mut long[index], rt)?;
        }
        let quotient =
            self.forward(SHORT, &self.cycles[LONG].coefficients(long, n - 1..2 * n - 2, rt)?, rt)?;
        for (index, (row, transform)) in short.iter_mut().zip(&self.transforms).enumerate() {
            with_lanes!(lanes => sub_product(lanes, transform.field.modulus(), row, &quotient[index], &self.fixed[SHORT][index]));
            transform.inverse(row, rt)?;
        }
        let mut rest = self.cycles[SHORT].coefficients(short, 0..n, rt)?;
        trim(&mut rest);
        Ok(rest)
    }
}

/// `values *= factor - less`.
#[inline(always)]
fn mul_difference<L: Lanes>(lanes: L, p: u64, values: &mut [Quad], factor: &[Quad], less: Option<&[Quad]>) {
    let modulus = lanes.modulus(p);
    match less {
        Some(less) => {
            for ((value, factor), less) in values.iter_mut().zip(factor).zip(less) {
                value.0 = lanes
                    .load(&value.0)
                    .mul(lanes.load(&factor.0).sub(lanes.load(&less.0)).reduce(modulus), modulus)
                    .values();
            }
        }
        None => {
            for (value, factor) in values.iter_mut().zip(factor) {
                value.0 = lanes.load(&value.0).mul(lanes.load(&factor.0).reduce(modulus), modulus).values();
            }
        }
    }
}

/// `values -= a * b`.
#[inline(always)]
fn sub_product<L: Lanes>(lanes: L, p: u64, values: &mut [Quad], a: &[Quad], b: &[Quad]) {
    let modulus = lanes.modulus(p);
    for ((value, a), b) in values.iter_mut().zip(a).zip(b) {
        let product = lanes.load(&a.0).mul(lanes.load(&b.0).reduce(modulus), modulus);
        value.0 = lanes.load(&value.0).sub(product).reduce(modulus).values();
    }
}
