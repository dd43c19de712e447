//! The solutions of a recurrence.

use std::mem::MaybeUninit;

use super::boundary::{answer, call, entry, need, write_handle};
use super::handles::{ntp_poly, ntp_solutions};
use super::status::ntp_status;
use crate::{Error, Fraction, Result};

type Out<'a> = Option<&'a mut MaybeUninit<*mut ntp_poly>>;

fn write_component<'a>(
    [numerator, denominator]: [Out; 2],
    index: usize,
    solution: impl FnOnce() -> Result<&'a [Fraction]>,
) -> ntp_status {
    call(|| {
        let numerator = need(numerator, "numerator")?;
        let denominator = need(denominator, "denominator")?;
        let fraction = entry(solution()?.get(index), index, "component")?;
        write_handle(numerator, ntp_poly(fraction.numerator.clone()));
        write_handle(denominator, ntp_poly(fraction.denominator.clone()));
        Ok(())
    })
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
