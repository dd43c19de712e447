//! Polynomials in bulk.

use std::mem::MaybeUninit;

use super::boundary::{answer, array, call, need, places};
use super::handles::{ntp_poly, ntp_ring};
use super::options::{no_settings, ntp_options, settings};
use super::poly::polynomial;
use super::status::ntp_status;
use crate::runtime::Runtime;
use crate::{Coefficients, Exponents, Options, Polynomial, Result};

/// Builds a polynomial. Without `limbs` the `integers` are words, and with them sizes.
///
/// # Safety
/// The contract for arrays.
unsafe fn import(
    ring: Option<&ntp_ring>,
    length: usize,
    (bits, exponents): (Option<usize>, *const u64),
    (integers, limbs): (*const i64, Option<*const u64>),
    options: Option<&ntp_options>,
) -> Result<Polynomial> {
    let ring = &need(ring, "ring")?.0;
    let each = bits.map_or(Ok(ring.variables().len()), |bits| ring.packed_words(bits))?;
    // SAFETY: the caller's promise.
    unsafe {
        let integers = array(integers, length.saturating_mul(ring.base().width()), "coefficients")?;
        let coefficients = match limbs {
            None => Coefficients::Words(integers),
            Some(limbs) => {
                let count =
                    integers.iter().fold(0usize, |n, size| n.saturating_add(size.unsigned_abs() as usize));
                Coefficients::Limbs { sizes: integers, limbs: array(limbs, count, "limbs")? }
            }
        };
        let exponents = match bits {
            None => Exponents::Plain(array(exponents.cast(), length.saturating_mul(each), "exponents")?),
            Some(bits) => {
                Exponents::Packed { bits, words: array(exponents, length.saturating_mul(each), "packed")? }
            }
        };
        Polynomial::from_arrays(ring, exponents, coefficients, settings(options))
    }
}

/// A sink that fills `places` from the front.
fn filling<T: Copy>(mut places: &mut [MaybeUninit<T>]) -> impl FnMut(&[T]) {
    move |block| {
        let front = places.split_off_mut(..block.len()).expect("the room was checked");
        for (place, &value) in front.iter_mut().zip(block) {
            place.write(value);
        }
    }
}

/// The number of integers in one coefficient of the arrays below: 1 over ZZ and GF(p); over QQ a
/// numerator and then a denominator; over GF(p^k) those of the powers of the generator, constant first;
/// over a number field those, and then their common denominator.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_coefficient_width(
    ring: Option<&ntp_ring>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(ring, "ring")?.0.base().width()))
}

/// The words of one monomial in FLINT's packed layout, with fields of 8 to 64 bits or a multiple of 64.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_ring_packed_words(
    ring: Option<&ntp_ring>,
    bits: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || need(ring, "ring")?.0.packed_words(bits))
}

/// The sum of `length` terms, which may come in any order, repeat a monomial or be zero.
/// `exponents` has one entry per variable, term after term. `words` has one per integer of the
/// coefficients; where the characteristic is between 2^63 and 2^64 they are read as unsigned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_from_words(
    ring: Option<&ntp_ring>,
    length: usize,
    exponents: *const i64,
    words: *const i64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    polynomial(out, || unsafe { import(ring, length, (None, exponents.cast()), (words, None), options) })
}

/// As `ntp_poly_from_words`, for integers of any size. `sizes` has each integer's number of limbs,
/// negated if it is negative. `limbs` has the limbs of each in turn, least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_from_limbs(
    ring: Option<&ntp_ring>,
    length: usize,
    exponents: *const i64,
    sizes: *const i64,
    limbs: *const u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let exponents = (None, exponents.cast());
    // SAFETY: the contract for arrays.
    polynomial(out, || unsafe { import(ring, length, exponents, (sizes, Some(limbs)), options) })
}

/// As `ntp_poly_from_words`, with FLINT's packed exponents. Refuses, naming the term: terms out of
/// order, a repeated monomial, a zero coefficient, a wrong degree field, an overflow or unused bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_from_packed_words(
    ring: Option<&ntp_ring>,
    length: usize,
    bits: usize,
    packed: *const u64,
    words: *const i64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    polynomial(out, || unsafe { import(ring, length, (Some(bits), packed), (words, None), options) })
}

/// As `ntp_poly_from_packed_words`, with the coefficients of `ntp_poly_from_limbs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_from_packed_limbs(
    ring: Option<&ntp_ring>,
    length: usize,
    bits: usize,
    packed: *const u64,
    sizes: *const i64,
    limbs: *const u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    polynomial(out, || unsafe { import(ring, length, (Some(bits), packed), (sizes, Some(limbs)), options) })
}

/// # Safety
/// The contract for arrays.
unsafe fn export_exponents(
    poly: Option<&ntp_poly>,
    capacity: usize,
    options: &Options,
    exponents: *mut i64,
) -> ntp_status {
    call(|| {
        let poly = &need(poly, "poly")?.0;
        let count = poly.len() * poly.ring().variables().len();
        // SAFETY: the caller's promise.
        let mut sink = filling(unsafe { places(exponents, capacity, count, "exponents") }?);
        Runtime::run(options, |rt| poly.write_exponents(&mut sink, rt))
    })
}

/// All exponents, term after term, if they fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_exponents(
    poly: Option<&ntp_poly>,
    capacity: usize,
    exponents: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_exponents(poly, capacity, no_settings(), exponents) }
}

/// As `ntp_poly_to_exponents`, within the limits of `options`.
/// A call that is stopped may have written a part of the array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_exponents_with(
    poly: Option<&ntp_poly>,
    capacity: usize,
    options: Option<&ntp_options>,
    exponents: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_exponents(poly, capacity, settings(options), exponents) }
}

/// A field width that holds the exponents: the one they are stored in.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_packed_bits(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(poly, "poly")?.0.packed_bits()))
}

/// # Safety
/// The contract for arrays.
unsafe fn export_packed(
    poly: Option<&ntp_poly>,
    bits: usize,
    capacity: usize,
    options: &Options,
    packed: *mut u64,
) -> ntp_status {
    call(|| {
        let poly = &need(poly, "poly")?.0;
        let count = poly.len().saturating_mul(poly.ring().packed_words(bits)?);
        // SAFETY: the caller's promise.
        let mut sink = filling(unsafe { places(packed, capacity, count, "packed") }?);
        Runtime::run(options, |rt| poly.write_packed(bits, &mut sink, rt))
    })
}

/// All exponents in FLINT's packed layout, at any width that holds them. None may be negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_packed(
    poly: Option<&ntp_poly>,
    bits: usize,
    capacity: usize,
    packed: *mut u64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_packed(poly, bits, capacity, no_settings(), packed) }
}

/// As `ntp_poly_to_packed`, within the limits of `options`.
/// A call that is stopped may have written a part of the array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_packed_with(
    poly: Option<&ntp_poly>,
    bits: usize,
    capacity: usize,
    options: Option<&ntp_options>,
    packed: *mut u64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_packed(poly, bits, capacity, settings(options), packed) }
}

/// # Safety
/// The contract for arrays.
unsafe fn export_words(
    poly: Option<&ntp_poly>,
    capacity: usize,
    options: &Options,
    words: *mut i64,
) -> ntp_status {
    call(|| {
        let poly = &need(poly, "poly")?.0;
        let count = poly.len() * poly.ring().base().width();
        // SAFETY: the caller's promise.
        let mut sink = filling(unsafe { places(words, capacity, count, "words") }?);
        Runtime::run(options, |rt| poly.write_words(&mut sink, rt))
    })
}

/// All coefficients as words, or `NTP_SIZE_LIMIT` if one does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_words(
    poly: Option<&ntp_poly>,
    capacity: usize,
    words: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_words(poly, capacity, no_settings(), words) }
}

/// As `ntp_poly_to_words`, within the limits of `options`.
/// A call that is stopped may have written a part of the array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_words_with(
    poly: Option<&ntp_poly>,
    capacity: usize,
    options: Option<&ntp_options>,
    words: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_words(poly, capacity, settings(options), words) }
}

fn count_limbs(
    poly: Option<&ntp_poly>,
    options: &Options,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Runtime::run(options, |rt| need(poly, "poly")?.0.limb_count(rt)))
}

/// The number of limbs that `ntp_poly_to_limbs` writes.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_limb_count(
    poly: Option<&ntp_poly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    count_limbs(poly, no_settings(), out)
}

/// As `ntp_poly_limb_count`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_limb_count_with(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    count_limbs(poly, settings(options), out)
}

/// # Safety
/// The contract for arrays.
unsafe fn export_limbs(
    poly: Option<&ntp_poly>,
    size_capacity: usize,
    limb_capacity: usize,
    options: &Options,
    sizes: *mut i64,
    limbs: *mut u64,
) -> ntp_status {
    let export = |rt: &Runtime| {
        let poly = &need(poly, "poly")?.0;
        let size_count = poly.len() * poly.ring().base().width();
        let limb_count = poly.limb_count(rt)?;
        // SAFETY: the caller's promise.
        let mut sizes = filling(unsafe { places(sizes, size_capacity, size_count, "sizes") }?);
        // SAFETY: the caller's promise.
        let mut limbs = filling(unsafe { places(limbs, limb_capacity, limb_count, "limbs") }?);
        let write = |size, integer: &[u64]| {
            sizes(&[size]);
            limbs(integer);
        };
        poly.write_limbs(write, rt)
    };
    call(|| Runtime::run(options, export))
}

/// All coefficients as sizes and limbs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_limbs(
    poly: Option<&ntp_poly>,
    size_capacity: usize,
    limb_capacity: usize,
    sizes: *mut i64,
    limbs: *mut u64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_limbs(poly, size_capacity, limb_capacity, no_settings(), sizes, limbs) }
}

/// As `ntp_poly_to_limbs`, within the limits of `options`.
/// A call that is stopped may have written a part of the arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_to_limbs_with(
    poly: Option<&ntp_poly>,
    size_capacity: usize,
    limb_capacity: usize,
    options: Option<&ntp_options>,
    sizes: *mut i64,
    limbs: *mut u64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { export_limbs(poly, size_capacity, limb_capacity, settings(options), sizes, limbs) }
}
