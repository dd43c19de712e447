//! Universal denominators.

use std::mem::MaybeUninit;

use super::boundary::{answer, entry, handle, need};
use super::handles::{ntp_denominator, ntp_poly};
use super::matrix::ntp_matrix;
use super::poly::polynomial;
use super::status::ntp_status;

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
