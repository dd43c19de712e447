//! Roots.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, free, handle, need, string, word};
use super::options::{no_settings, ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::status::ntp_status;
use crate::{Result, Root, Roots};

/// The roots of a polynomial in its ring of coefficients, ascending.
pub struct ntp_roots(Roots);

fn root_of(roots: Option<&ntp_roots>, index: usize) -> Result<&Root> {
    entry(need(roots, "roots")?.0.roots().get(index), index, "root")
}

/// The roots of a nonzero polynomial in one variable.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_roots(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_roots>>,
) -> ntp_status {
    handle(out, || need(poly, "poly")?.0.roots(settings(options)).map(ntp_roots))
}

/// Frees roots. The values taken from them stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_free(roots: Option<Box<ntp_roots>>) {
    free(roots);
}

/// The object that the command prints with `--json`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_to_json(
    roots: Option<&ntp_roots>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(roots, "roots")?.0.to_json(no_settings()))
}

/// As `ntp_roots_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_to_json_with(
    roots: Option<&ntp_roots>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(roots, "roots")?.0.to_json(settings(options)))
}

/// The number of distinct roots.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_count(
    roots: Option<&ntp_roots>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(roots, "roots")?.0.roots().len()))
}

/// One root, as a constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_value(
    roots: Option<&ntp_roots>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || Ok(root_of(roots, index)?.value.clone()))
}

/// The multiplicity of a root, if it fits.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_multiplicity(
    roots: Option<&ntp_roots>,
    index: usize,
    out: Option<&mut MaybeUninit<i64>>,
) -> ntp_status {
    answer(out, || word(&root_of(roots, index)?.multiplicity))
}

/// The multiplicity of a root, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_multiplicity_string(
    roots: Option<&ntp_roots>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || Ok(root_of(roots, index)?.multiplicity.to_string()))
}
