//! A small field within a larger one, for algorithms that need more points than it has.

use std::sync::Mutex;

use super::table::Table;
use super::{Extension, default_modulus};
use crate::ring::{Element, Field, FiniteField, Integer, PrimeField, Ring};
use crate::runtime::{Result, Runtime};
use crate::upoly::{DenseField, first_even_irreducible, powers, roots};

/// A binary field costs the same up to here, so none is taken smaller.
const MIN_BINARY_DEGREE: usize = 32;
/// This many recent extensions are kept: their modulus and tables can cost more than a small GCD.
const REMEMBERED: usize = 8;

/// The characteristic, the least degree, and that of the subfield.
type Request = (u64, usize, usize);

/// An extension of `field` with at least `size` elements, unless it has that many itself.
pub fn extension_of<F: FiniteField>(field: &F, size: u64, rt: &Runtime) -> Result<Option<Extension>> {
    static RECENT: Mutex<Vec<(Request, Extension)>> = Mutex::new(Vec::new());
    let Some(p) = field.characteristic().to_u64().filter(|_| field.size() < size) else { return Ok(None) };
    let least = ((size - 1).ilog(p) as usize + 1).max(if p == 2 { MIN_BINARY_DEGREE } else { 0 });
    let degree = least.next_multiple_of(field.degree());
    let key = (p, degree, field.degree());
    // Never waiting for the lock keeps this safe in a forked child.
    let known = RECENT
        .try_lock()
        .ok()
        .and_then(|recent| recent.iter().find(|entry| entry.0 == key).map(|entry| entry.1.clone()));
    if known.is_some() {
        return Ok(known);
    }
    let extension = Extension::new(&p.into(), &fastest_modulus(p, degree, field.degree(), rt)?);
    if let Ok(mut recent) = RECENT.try_lock() {
        recent.truncate(REMEMBERED - 1);
        recent.insert(0, (key, extension.clone()));
    }
    Ok(Some(extension))
}

/// One of at least this degree, which is a multiple of `step` as that is. Past the tables, a modulus in
/// x^2 still has them for its subfield.
fn fastest_modulus(p: u64, degree: usize, step: usize, rt: &Runtime) -> Result<Vec<Integer>> {
    let even = if degree.is_multiple_of(2) { degree } else { degree + step };
    if Table::size(p, degree).is_some() || Table::size(p, even / 2).is_none() {
        return default_modulus(&p.into(), degree, rt);
    }
    Ok(first_even_irreducible(&PrimeField::new(p), even, rt)?.into_iter().map(Integer::from).collect())
}

/// The map from a field of word-sized characteristic into an extension with elements `E`.
pub struct Embedding<E> {
    /// The images of the powers of the generator.
    basis: Vec<E>,
    prime: PrimeField,
    /// An echelon form of the basis: each row has its pivot, and is an image's coordinates followed
    /// by those of its preimage.
    rows: Vec<(usize, Vec<u64>)>,
}

impl<E: Element> Embedding<E> {
    pub fn new<F: FiniteField, L: DenseField<Elem = E>>(small: &F, large: &L, rt: &Runtime) -> Result<Self> {
        let modulus: Vec<_> = small.modulus_coordinates().iter().map(|c| large.integer(c)).collect();
        let generator = roots(large, &modulus, rt)?.pop().expect("the degrees divide");
        let basis = powers(large, &generator, small.degree(), rt)?.to_vec();
        let prime =
            PrimeField::new(small.characteristic().to_u64().expect("a small field's prime is a word"));
        let mut embedding = Self { basis: basis.clone(), prime, rows: Vec::new() };
        for (power, image) in basis.iter().enumerate() {
            let mut row = embedding.reduced(large, image);
            row[large.degree() + power] = 1;
            let pivot = row.iter().position(|&entry| entry != 0).expect("the powers are independent");
            let scale = prime.invert(&row[pivot]);
            prime.scale(&mut row, &scale);
            embedding.rows.push((pivot, row));
        }
        Ok(embedding)
    }

    fn reduced<L: FiniteField<Elem = E>>(&self, large: &L, element: &E) -> Vec<u64> {
        let mut row: Vec<_> = large.coordinates(element).iter().map(|c| self.prime.integer(c)).collect();
        row.resize(large.degree() + self.basis.len(), 0);
        for (pivot, reducer) in &self.rows {
            let scale = self.prime.neg(&row[*pivot]);
            self.prime.add_scaled(&mut row, reducer, &scale);
        }
        row
    }

    pub fn up<F: FiniteField, L: FiniteField<Elem = E>>(&self, small: &F, large: &L, element: &F::Elem) -> E {
        if small.is_one(element) {
            return large.one();
        }
        large.dot(
            &self.basis,
            &small.coordinates(element).iter().map(|c| large.integer(c)).collect::<Vec<_>>(),
        )
    }

    /// The preimage, if there is one.
    pub fn down<F: FiniteField, L: FiniteField<Elem = E>>(
        &self,
        small: &F,
        large: &L,
        element: &E,
    ) -> Option<F::Elem> {
        let row = self.reduced(large, element);
        let (rest, negated) = row.split_at(large.degree());
        let coordinates: Vec<Integer> = negated.iter().map(|c| self.prime.neg(c).into()).collect();
        rest.iter().all(|&entry| entry == 0).then(|| small.with_coordinates(&coordinates))
    }
}
