//! Number fields, and finite fields beyond the prime fields of one word.
//!
//! Every algorithm is compiled once for each type of field, so there are only two finite ones: fields
//! whose elements fit a word, and all others. Each chooses among its forms at run time, outside its
//! vector loops.

mod binary;
mod dense;
mod digits;
mod embedding;
mod large;
mod number;
mod number_polys;
mod quadratic;
mod residues;
mod table;
#[cfg(test)]
mod tests;
mod tower;
mod word;

pub use embedding::{Embedding, extension_of};
pub use large::LargeField;
pub use number::{Algebraic, NumberField};
pub use residues::Residues;
pub(crate) use residues::with_residues;
pub use tower::Tower;
pub use word::WordField;

use crate::ring::{Integer, PrimeField};
use crate::runtime::{Result, Runtime};
use crate::upoly::{DenseField, first_irreducible, is_irreducible};

/// GF(p^k) in the fastest form that holds it.
#[derive(Clone)]
pub enum Extension {
    Word(WordField),
    Large(LargeField),
}

/// Evaluates `$body` with `$field` as the typed field within an [`Extension`].
macro_rules! with_extension {
    ($extension:expr, $field:ident => $body:expr) => {
        match $extension {
            $crate::extension::Extension::Word($field) => $body,
            $crate::extension::Extension::Large($field) => $body,
        }
    };
}
pub(crate) use with_extension;

impl Extension {
    /// GF(p)\[a\] over a monic irreducible `modulus`, whose coefficients are in 0..p.
    pub fn new(p: &Integer, modulus: &[Integer]) -> Self {
        let words = modulus.iter().map(Integer::to_u64).collect::<Option<Vec<_>>>();
        let word_field =
            p.to_u64().zip(words).and_then(|(p, modulus)| WordField::new(PrimeField::new(p), &modulus));
        word_field.map_or_else(|| Self::Large(LargeField::new(p, modulus)), Self::Word)
    }
}

/// Drops the leading zeros of an element's coordinates.
fn trim<E: crate::ring::Element>(coordinates: &mut Vec<E>) {
    coordinates.truncate(crate::upoly::trimmed(coordinates).len());
}

/// Returns the [first irreducible](first_irreducible) polynomial of this degree over GF(p).
pub fn default_modulus(p: &Integer, degree: usize, rt: &Runtime) -> Result<Vec<Integer>> {
    match p.to_u64() {
        Some(p) => {
            Ok(first_irreducible(&PrimeField::new(p), degree, rt)?.into_iter().map(Integer::from).collect())
        }
        None => Ok(first_irreducible(&LargeField::prime(p), degree, rt)?.into_vec()),
    }
}

pub fn is_modulus(p: &Integer, modulus: &[Integer], rt: &Runtime) -> Result<bool> {
    fn test<F: DenseField>(field: &F, modulus: &[Integer], rt: &Runtime) -> Result<bool> {
        is_irreducible(field, &modulus.iter().map(|c| field.integer(c)).collect::<Vec<_>>(), rt)
    }
    match p.to_u64() {
        Some(p) => test(&PrimeField::new(p), modulus, rt),
        None => test(&LargeField::prime(p), modulus, rt),
    }
}
