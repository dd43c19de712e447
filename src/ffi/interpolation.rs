//! Interpolation of a black box, without a callback.

use std::mem::MaybeUninit;

use super::boundary::{answer, array, entry, handle, need};
use super::handles::{ntp_interpolation, ntp_poly, ntp_ring};
use super::options::{no_settings, ntp_options, settings};
use super::poly::{polynomial, polynomials};
use super::status::ntp_status;
use crate::{Error, ErrorKind, Interpolation, Polynomial};

/// The first state, for a polynomial of at most these `count` degrees, one for each variable. The
/// method and the seed of `options` hold for all later states.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_interpolation_new(
    ring: Option<&ntp_ring>,
    count: usize,
    degrees: *const u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_interpolation>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        // SAFETY: the contract for arrays.
        let degrees = unsafe { array(degrees, count, "degrees") }?;
        Interpolation::new(&need(ring, "ring")?.0, degrees, options).map(ntp_interpolation)
    })
}

/// The number of points whose values are wanted: 0 once there is a result.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_interpolation_point_count(
    state: Option<&ntp_interpolation>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(state, "state")?.0.points().len()))
}

/// One coordinate of a point, as a constant of the ring. Over ZZ and QQ it is an integer below 2^50.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_interpolation_coordinate(
    state: Option<&ntp_interpolation>,
    point: usize,
    variable: usize,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || {
        let state = &need(state, "state")?.0;
        let coordinate =
            entry(entry(state.points().get(point), point, "point")?.get(variable), variable, "variable")?;
        Polynomial::constant(state.ring(), coordinate.clone(), no_settings())
    })
}

/// The next state, given `count` constants of the ring: the value at each point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_interpolation_advance(
    state: Option<&ntp_interpolation>,
    count: usize,
    values: *const *const ntp_poly,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_interpolation>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let state = &need(state, "state")?.0;
        let constant = |value: &Polynomial| match value.to_constant() {
            _ if value.ring() != state.ring() => Err(Error::new(
                ErrorKind::RingMismatch,
                format!("a value is in {}, not in {}", value.ring(), state.ring()),
            )),
            constant => constant.ok_or_else(|| Error::invalid("a value is not a constant")),
        };
        // SAFETY: the contract for arrays.
        let values = unsafe { polynomials(values, count, "values") }?;
        let values = values.iter().map(constant).collect::<Result<Vec<_>, _>>()?;
        state.advance(&values, options).map(ntp_interpolation)
    })
}

/// The polynomial, from a state that wants no values.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_interpolation_result(
    state: Option<&ntp_interpolation>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    polynomial(out, || {
        need(state, "state")?
            .0
            .result()
            .cloned()
            .ok_or_else(|| Error::invalid("the interpolation wants more values"))
    })
}
