//! The shortest linear recurrence of a growing sequence: Berlekamp-Massey as Euclid's algorithm,
//! continued through the half-GCD (Theorems 6.1 and 6.3 of Schultz).

use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// A recurrence is believed once it has predicted this many values.
const CONFIRMING_VALUES: usize = 2;
/// With fewer new values than this, single steps beat the half-GCD.
const HALF_GCD_MIN_VALUES: usize = 256;

/// With s the polynomial of the n values so far, first value highest: two consecutive remainders of
/// x^n and s that lie on either side of degree n/2, and the multiples of s that they are.
pub struct LinearRecurrence<E> {
    seen: usize,
    remainders: [List<E>; 2],
    cofactors: [List<E>; 2],
}

impl<E: Element> LinearRecurrence<E> {
    pub fn new<F: DenseField<Elem = E>>(field: &F) -> Self {
        Self {
            seen: 0,
            remainders: [list![field.one()], List::new()],
            cofactors: [List::new(), list![field.one()]],
        }
    }

    /// Takes in what `values` has beyond those seen before.
    pub fn update<F: DenseField<Elem = E>>(&mut self, field: &F, values: &[E], rt: &Runtime) -> Result<()> {
        let fresh: List<_> = values[self.seen..].iter().rev().cloned().collect();
        let Self { remainders, cofactors, .. } = self;
        for (remainder, cofactor) in remainders.iter_mut().zip(&*cofactors) {
            remainder.resize(remainder.len() + fresh.len(), E::default());
            remainder.rotate_right(fresh.len());
            upoly::add_assign(field, remainder, &upoly::mul(field, cofactor, upoly::trimmed(&fresh), rt)?);
        }
        let half = values.len().div_ceil(2);
        while remainders[1].len() > half {
            upoly::euclid_step(field, remainders, [&mut *cofactors], rt)?;
            if fresh.len() >= HALF_GCD_MIN_VALUES && remainders[1].len() > half {
                let cut = values.len() + 1 - remainders[0].len();
                let steps = upoly::half_gcd(field, &remainders[0][cut..], &remainders[1][cut..], rt)?;
                for pair in [&mut *remainders, &mut *cofactors] {
                    *pair = steps.apply(field, [&pair[0], &pair[1]], rt)?;
                }
            }
        }
        self.seen = values.len();
        Ok(())
    }

    /// Returns the characteristic polynomial, if the values so far confirm one.
    pub fn settled(&self) -> Option<&[E]> {
        let poly = &self.cofactors[1];
        (self.remainders[1].len() < poly.len() && 2 * (poly.len() - 1) + CONFIRMING_VALUES <= self.seen)
            .then_some(poly)
    }
}
