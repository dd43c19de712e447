//! Universal denominators.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, free, handle, need, string};
use super::matrix::ntp_matrix;
use super::options::{no_settings, ntp_options, settings};
use super::poly::{ntp_poly, polynomial};
use super::recurrence::ntp_recurrence;
use super::status::ntp_status;
use crate::Denominator;

/// A product of runs, each the product of s^j(poly)^multiplicity over j = from..to.
pub struct ntp_denominator(Denominator);

/// A multiple of the denominator of every rational solution.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_universal_denominator(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_denominator>>,
) -> ntp_status {
    handle(out, || {
        need(recurrence, "recurrence")?.0.universal_denominator(settings(options)).map(ntp_denominator)
    })
}

/// Frees a denominator. The polynomials taken from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_free(denominator: Option<Box<ntp_denominator>>) {
    free(denominator);
}

/// The object that `newtope denominator --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_json(
    denominator: Option<&ntp_denominator>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(denominator, "denominator")?.0.to_json(no_settings()))
}

/// As `ntp_denominator_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_json_with(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(denominator, "denominator")?.0.to_json(settings(options)))
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_text(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(denominator, "denominator")?.0.to_text(settings(options)))
}

/// The number of runs.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_count(
    denominator: Option<&ntp_denominator>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(denominator, "denominator")?.0.factors().len()))
}

/// The irreducible polynomial of a run.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_poly(
    denominator: Option<&ntp_denominator>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || {
        Ok(entry(need(denominator, "denominator")?.0.factors().get(index), index, "run")?.poly.clone())
    })
}

/// A row for each run: from, to and the multiplicity.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_runs(
    denominator: Option<&ntp_denominator>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        let runs = need(denominator, "denominator")?.0.factors().iter();
        Ok(ntp_matrix::new(
            3,
            runs.map(|run| vec![run.from.clone(), run.to.clone(), run.multiplicity.clone()]),
        ))
    })
}

/// The product as one polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_expand(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || need(denominator, "denominator")?.0.expand(settings(options)))
}
