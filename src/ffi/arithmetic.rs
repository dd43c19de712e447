//! Arithmetic and GCDs.

use std::mem::MaybeUninit;

use super::boundary::{call, need};
use super::options::{ntp_options, settings};
use super::poly::{ntp_poly, polynomial, release};
use super::status::ntp_status;

/// a + b.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_add(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(a, "a")?.0.add(&need(b, "b")?.0, settings(options)))
}

/// a - b.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_sub(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(a, "a")?.0.sub(&need(b, "b")?.0, settings(options)))
}

/// -poly.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_neg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(poly, "poly")?.0.neg(settings(options)))
}

/// a * b.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_mul(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(a, "a")?.0.mul(&need(b, "b")?.0, settings(options)))
}

/// A power, with 0^0 = 1.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_pow(
    poly: Option<&ntp_poly>,
    exponent: u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(poly, "poly")?.0.pow(exponent, settings(options)))
}

/// a / b, or `NTP_INEXACT_DIVISION`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_divide_exact(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(a, "a")?.0.divide_exact(&need(b, "b")?.0, settings(options)))
}

/// The GCD: with a positive leading coefficient over ZZ, monic over a field, and 0 for two zeros.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_gcd(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(a, "a")?.0.gcd(&need(b, "b")?.0, settings(options)))
}

/// The constant that leaves the primitive part: the signed content over ZZ and QQ, and the leading
/// coefficient over a finite field.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_content(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(poly, "poly")?.0.content(settings(options)))
}

/// The polynomial over its content.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_primitive_part(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(poly, "poly")?.0.primitive_part(settings(options)))
}

/// The square root, or `NTP_NOT_A_SQUARE`. Over ZZ and QQ its leading coefficient is positive.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_sqrt(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(poly, "poly")?.0.sqrt(settings(options)))
}

/// a = quotient * b + remainder, where b's leading term reduces no term of the remainder.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_div_rem(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    quotient: Option<&mut MaybeUninit<*mut ntp_poly>>,
    remainder: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    call(|| {
        let outputs = [need(quotient, "quotient")?, need(remainder, "remainder")?];
        release(outputs, need(a, "a")?.0.div_rem(&need(b, "b")?.0, settings(options))?.into());
        Ok(())
    })
}

/// The GCD, and a and b over it. All three are 0 for two zeros.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_gcd_cofactors(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    gcd: Option<&mut MaybeUninit<*mut ntp_poly>>,
    a_cofactor: Option<&mut MaybeUninit<*mut ntp_poly>>,
    b_cofactor: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    call(|| {
        let outputs = [need(gcd, "gcd")?, need(a_cofactor, "a_cofactor")?, need(b_cofactor, "b_cofactor")?];
        release(outputs, need(a, "a")?.0.gcd_cofactors(&need(b, "b")?.0, settings(options))?.into());
        Ok(())
    })
}
