//! A small field within a larger one, for algorithms that need more points than it has.

use std::sync::Mutex;

use super::table::ZechTable;
use super::{Extension, default_modulus};
use crate::linalg::Echelon;
use crate::ring::{Element, FiniteField, Integer, PrimeField, Ring};
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{DenseField, first_even_irreducible, powers, roots};

/// A binary field costs the same up to here, so none is taken smaller.
const MIN_BINARY_DEGREE: usize = 32;
/// This many recent extensions are kept: their modulus and tables can cost more than a small GCD.
const REMEMBERED: usize = 8;

/// The characteristic, the least degree, and that of the subfield.
type Request = (u64, usize, usize);

/// Returns an extension of `field` with at least `size` elements, unless it has that many itself.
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

/// Returns a modulus whose degree is at least `degree`, and like that a multiple of `step`. Past the
/// tables, a modulus in x^2 still has them for its subfield.
fn fastest_modulus(p: u64, degree: usize, step: usize, rt: &Runtime) -> Result<Vec<Integer>> {
    let even = if degree.is_multiple_of(2) { degree } else { degree + step };
    if ZechTable::size(p, degree).is_some() || ZechTable::size(p, even / 2).is_none() {
        return default_modulus(&p.into(), degree, rt);
    }
    Ok(first_even_irreducible(&PrimeField::new(p), even, rt)?.into_iter().map(Integer::from).collect())
}

/// The map from a field of word-sized characteristic into an extension with elements `E`.
pub struct Embedding<E> {
    /// The images of the powers of the generator.
    basis: Vec<E>,
    prime: PrimeField,
    /// Each row has the coordinates of an image, and then those of its preimage.
    echelon: Echelon<u64>,
}

impl<E: Element> Embedding<E> {
    pub fn new<F: FiniteField, L: DenseField<Elem = E>>(small: &F, large: &L, rt: &Runtime) -> Result<Self> {
        let modulus: Vec<_> = small.modulus_coordinates().iter().map(|c| large.integer(c)).collect();
        let generator = roots(large, &modulus, rt)?.pop().expect("the degrees divide");
        let basis = powers(large, &generator, small.degree(), rt)?.to_vec();
        let prime =
            PrimeField::new(small.characteristic().to_u64().expect("a small field's prime is a word"));
        let mut embedding = Self { echelon: Echelon::new(large.degree() + basis.len()), basis, prime };
        for power in 0..embedding.basis.len() {
            let mut row = embedding.row(large, &embedding.basis[power], rt)?;
            row[large.degree() + power] = 1;
            let is_independent = embedding.echelon.insert(&prime, row, rt)?;
            debug_assert!(is_independent, "the powers of the generator are a basis");
        }
        Ok(embedding)
    }

    /// Returns the coordinates of an element, with zeros in the places of a preimage.
    fn row<L: FiniteField<Elem = E>>(&self, large: &L, element: &E, rt: &Runtime) -> Result<Buffer<u64>> {
        let mut row = Buffer::filled(0, large.degree() + self.basis.len(), rt)?;
        row.iter_mut().zip(large.coordinates(element)).for_each(|(entry, c)| *entry = self.prime.integer(&c));
        Ok(row)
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

    /// Returns the preimage, if there is one.
    pub fn down<F: FiniteField, L: FiniteField<Elem = E>>(
        &self,
        small: &F,
        large: &L,
        element: &E,
        rt: &Runtime,
    ) -> Result<Option<F::Elem>> {
        let row = self.echelon.reduce(&self.prime, self.row(large, element, rt)?, rt)?;
        let (rest, negated) = row.split_at(large.degree());
        let coordinates: Vec<Integer> = negated.iter().map(|c| self.prime.neg(c).into()).collect();
        Ok(rest.iter().all(|&entry| entry == 0).then(|| small.with_coordinates(&coordinates)))
    }
}
