//! Algebraic numbers from their residues modulo an ideal of degree one.
//!
//! The polynomials of degree below k that vanish at a root r modulo n form a lattice of determinant n.
//! So a polynomial whose coefficients are well below n^(1/k) is fixed by its value at r, and rounding
//! against a reduced basis finds it (Babai; A. K. Lenstra).

use super::{reducing_change, window};
use crate::linalg::{Basis, Vector, sum_of_products, work};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{Result, Runtime};

/// A round of reduction sees this many leading bits of the basis, and this many more of the residues.
const WINDOW_BITS: i64 = 46;
const FEED_BITS: usize = 28;

pub struct Recogniser {
    modulus: Integer,
    powers: Vector,
    rows: Vec<Vector>,
    /// The coordinates of (n, 0, ..., 0) in that basis.
    coordinates: Vector,
    confidence: u64,
}

impl Recogniser {
    /// Chance explains each of its answers once in about 2^confidence.
    pub fn new(
        root: &Integer,
        modulus: &Integer,
        degree: usize,
        confidence: u64,
        rt: &Runtime,
    ) -> Result<Self> {
        Integer::afford((degree * degree) as u64 * modulus.bits() / 4, rt)?;
        let next = |power: &Integer| Some((power * root).mod_floor(modulus));
        let powers =
            rt.gather(Integers.work(modulus), std::iter::successors(Some(Integer::ONE), next).take(degree))?;
        let rows = relations(&powers, modulus, rt)?;
        let mut basis = Basis::new(degree, rt)?;
        rows.iter().enumerate().try_for_each(|(name, row)| basis.extend(name, row, rt))?;
        let mut coordinates = vec![Integer::ZERO; degree];
        for (place, &name) in basis.members.iter().flatten().enumerate() {
            coordinates[name] = basis.functional(place)[0].clone();
        }
        Ok(Self { modulus: modulus.clone(), powers: powers.into_vec(), rows, coordinates, confidence })
    }

    fn is_short(&self, vector: &[Integer]) -> bool {
        vector.len() as u64 * (Integers.max_bits(vector) + 2) + self.confidence <= self.modulus.bits()
    }

    /// Tells whether the root is that of a small polynomial of lower degree.
    pub fn is_degenerate(&self) -> bool {
        self.rows.iter().any(|row| self.is_short(row))
    }

    /// Returns the small polynomial that has this value at the root, if there is one.
    pub fn polynomial(&self, value: &Integer, rt: &Runtime) -> Result<Option<Vector>> {
        rt.tick((2 + self.rows.len()) * work(&self.coordinates))?;
        let half = self.modulus.div_floor(&2.into());
        let value = value.mod_floor(&self.modulus);
        let fractional = |coordinate| &(&(&value * coordinate) + &half).mod_floor(&self.modulus) - &half;
        let weights: Vector = self.coordinates.iter().map(fractional).collect();
        let poly: Vector = combined(&weights, &self.rows).map(|c| c.div_floor(&self.modulus)).collect();
        Ok(self.is_short(&poly).then_some(poly))
    }

    /// Returns a small number that makes `value` that of a small polynomial, if there is one.
    pub fn denominator(&self, value: &Integer, rt: &Runtime) -> Result<Option<Integer>> {
        let residues = [&self.powers[..], &[value.mod_floor(&self.modulus)]].concat();
        let short = relations(&residues, &self.modulus, rt)?.into_iter().find(|row| self.is_short(row));
        Ok(short.and_then(|mut row| row.pop()).filter(|denominator| !denominator.is_zero()))
    }
}

fn combined<'a>(weights: &'a [Integer], rows: &'a [Vector]) -> impl Iterator<Item = Integer> + 'a {
    (0..rows.len())
        .map(move |column| sum_of_products(weights.iter().zip(rows.iter().map(|row| &row[column]))))
}

/// Returns a reduced basis of the vectors that are orthogonal to `residues`, of which the first is 1. The
/// large first column is fed in from its top, so that doubles suffice for each round.
fn relations(residues: &[Integer], modulus: &Integer, rt: &Runtime) -> Result<Vec<Vector>> {
    let row = |index: usize| {
        let mut row = vec![Integer::ZERO; residues.len()];
        row[index] = Integer::ONE;
        row[0] = if index == 0 { modulus.clone() } else { -&residues[index] };
        row
    };
    let mut rows: Vec<_> = (0..residues.len()).map(row).collect();
    let bits = modulus.bits() as usize;
    for hidden in (0..bits).step_by(FEED_BITS).rev() {
        rt.report("reducing a lattice", bits - hidden, bits);
        let hidden = |column: usize| if column == 0 { hidden as i64 } else { 0 };
        let entries = rows.iter().flat_map(|row| row.iter().enumerate());
        let top = entries.map(|(column, entry)| entry.bits() as i64 - hidden(column)).max().unwrap_or(0);
        let seen = |(column, entry)| window(entry, top - WINDOW_BITS + hidden(column));
        let change = reducing_change(rows.iter().map(|row| row.iter().enumerate().map(seen).collect()), rt)?;
        let changed = change.iter().map(|weights| combined(weights, &rows).collect());
        rows = rt.gather(rows.len() * (rows.len() + bits / 64), changed)?.into_vec();
    }
    Ok(rows)
}
