//! The solutions of a recurrence.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, call, entry, free, handle, need, string, write_handle};
use super::options::{no_settings, ntp_options, settings};
use super::poly::ntp_poly;
use super::recurrence::ntp_recurrence;
use super::status::ntp_status;
use crate::{Error, Fraction, Result, Solutions};

/// A particular solution, if there is one, and a basis of those of the homogeneous equation. A scalar
/// solution has the one component 0.
pub struct ntp_solutions(Solutions);

type Out<'a> = Option<&'a mut MaybeUninit<*mut ntp_poly>>;

fn write_component<'a>(
    [numerator, denominator]: [Out; 2],
    index: usize,
    solution: impl FnOnce() -> Result<&'a [Fraction]>,
) -> ntp_status {
    call(|| {
        let (numerator, denominator) = (need(numerator, "numerator")?, need(denominator, "denominator")?);
        let fraction = entry(solution()?.get(index), index, "component")?;
        write_handle(numerator, ntp_poly(fraction.numerator.clone()));
        write_handle(denominator, ntp_poly(fraction.denominator.clone()));
        Ok(())
    })
}

/// All rational solutions, each checked by substitution.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_rational_solutions(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_solutions>>,
) -> ntp_status {
    handle(out, || need(recurrence, "recurrence")?.0.rational_solutions(settings(options)).map(ntp_solutions))
}

/// Likewise those that are polynomials in x.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_polynomial_solutions(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_solutions>>,
) -> ntp_status {
    handle(out, || {
        need(recurrence, "recurrence")?.0.polynomial_solutions(settings(options)).map(ntp_solutions)
    })
}

/// Frees solutions. The polynomials taken from them stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_free(solutions: Option<Box<ntp_solutions>>) {
    free(solutions);
}

/// The object that `newtope rsolve --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_json(
    solutions: Option<&ntp_solutions>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(solutions, "solutions")?.0.to_json(no_settings()))
}

/// As `ntp_solutions_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_json_with(
    solutions: Option<&ntp_solutions>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(solutions, "solutions")?.0.to_json(settings(options)))
}

/// The general solution as an expression, or "no solution".
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_text(
    solutions: Option<&ntp_solutions>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || need(solutions, "solutions")?.0.to_text(settings(options)))
}

/// The number of solutions in the basis.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_dimension(
    solutions: Option<&ntp_solutions>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(solutions, "solutions")?.0.basis().len()))
}

/// The number of components of each solution.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_size(
    solutions: Option<&ntp_solutions>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(solutions, "solutions")?.0.size()))
}

/// 1 if there is a particular solution, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_has_particular(
    solutions: Option<&ntp_solutions>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    answer(out, || Ok(need(solutions, "solutions")?.0.particular().is_some().into()))
}

/// One component of a solution in the basis, in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_basis(
    solutions: Option<&ntp_solutions>,
    index: usize,
    component: usize,
    numerator: Option<&mut MaybeUninit<*mut ntp_poly>>,
    denominator: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    write_component([numerator, denominator], component, || {
        Ok(entry(need(solutions, "solutions")?.0.basis().get(index), index, "solution")?)
    })
}

/// One component of the particular solution, in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_particular(
    solutions: Option<&ntp_solutions>,
    component: usize,
    numerator: Option<&mut MaybeUninit<*mut ntp_poly>>,
    denominator: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    write_component([numerator, denominator], component, || {
        need(solutions, "solutions")?
            .0
            .particular()
            .ok_or_else(|| Error::invalid("there is no particular solution"))
    })
}
