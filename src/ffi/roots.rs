//! Roots.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, need, string, word};
use super::handles::{ntp_poly, ntp_roots};
use super::poly::polynomial;
use super::status::ntp_status;
use crate::{Result, Root};

fn root_of(roots: Option<&ntp_roots>, index: usize) -> Result<&Root> {
    entry(need(roots, "roots")?.0.roots().get(index), index, "root")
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
