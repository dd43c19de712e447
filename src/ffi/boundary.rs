//! What every export does at the boundary: guard, check pointers, and write outputs last.

use std::ffi::{CStr, CString, c_char};
use std::mem::MaybeUninit;

use super::status::{ntp_status, record};
use crate::runtime::{guard, out_of_memory, silence_guarded_panics};
use crate::{Error, ErrorKind, Integer, Result};

/// Runs the body of an export.
#[inline]
pub fn call(body: impl FnOnce() -> Result<()>) -> ntp_status {
    silence_guarded_panics();
    guard(body).map_or_else(|error| record(&error), |()| ntp_status::NTP_OK)
}

/// Runs the body of an export with one output.
#[inline]
pub fn answer<T>(out: Option<&mut MaybeUninit<T>>, body: impl FnOnce() -> Result<T>) -> ntp_status {
    call(|| {
        let out = need(out, "out")?;
        out.write(body()?);
        Ok(())
    })
}

/// Runs the body of an export whose output is a new handle.
#[inline]
pub fn handle<T>(out: Option<&mut MaybeUninit<*mut T>>, body: impl FnOnce() -> Result<T>) -> ntp_status {
    answer(out, || Ok(Box::into_raw(Box::new(body()?))))
}

/// Writes a new handle, once nothing more can fail.
pub fn write_handle<T>(out: &mut MaybeUninit<*mut T>, value: T) {
    out.write(Box::into_raw(Box::new(value)));
}

/// Runs the body of an export whose output is a new string.
pub fn string(
    out: Option<&mut MaybeUninit<*mut c_char>>,
    body: impl FnOnce() -> Result<String>,
) -> ntp_status {
    answer(out, || {
        let mut text = body()?;
        text.try_reserve_exact(1).map_err(|_| out_of_memory())?;
        Ok(CString::new(text).expect("names hold no control characters").into_raw())
    })
}

/// Drops a handle.
#[inline]
pub fn free<T>(handle: Option<Box<T>>) {
    call(|| {
        drop(handle);
        Ok(())
    });
}

#[inline]
pub fn need<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| Error::invalid(format!("the argument '{name}' is null")))
}

/// The entry at `index` of a list of `what`.
pub fn entry<T>(found: Option<T>, index: usize, what: &str) -> Result<T> {
    found.ok_or_else(|| Error::invalid(format!("there is no {what} with index {index}")))
}

/// # Safety
/// `pointer` is null, or a string with a terminator that outlives `'a`.
pub unsafe fn optional_text<'a>(pointer: *const c_char, name: &str) -> Result<Option<&'a str>> {
    if pointer.is_null() {
        return Ok(None);
    }
    // SAFETY: the caller's promise.
    let text = unsafe { CStr::from_ptr(pointer) }.to_str();
    text.map(Some).map_err(|error| {
        Error::new(ErrorKind::Parse, format!("'{name}' is not UTF-8 at byte {}", error.valid_up_to()))
    })
}

/// # Safety
/// As for [`optional_text`].
pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    // SAFETY: the caller's promise.
    need(unsafe { optional_text(pointer, name) }?, name)
}

/// An input array.
///
/// # Safety
/// `pointer` is null, or to `count` values that do not change during `'a`.
pub unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    if count > isize::MAX as usize / size_of::<T>() {
        return Err(Error::invalid(format!("'{name}' cannot be that long")));
    }
    let pointer = need((!pointer.is_null()).then_some(pointer), name)?;
    // SAFETY: the caller's promise, and the checks above.
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

/// The first `needed` places of an output array of `capacity` places.
///
/// # Safety
/// `pointer` is null, or has room for `capacity` values that nothing else uses during `'a`.
pub unsafe fn places<'a, T>(
    pointer: *mut T,
    capacity: usize,
    needed: usize,
    name: &str,
) -> Result<&'a mut [MaybeUninit<T>]> {
    if capacity < needed {
        return Err(Error::invalid(format!("'{name}' has room for {capacity} values, not {needed}")));
    }
    if needed == 0 {
        return Ok(&mut []);
    }
    let pointer = need((!pointer.is_null()).then_some(pointer), name)?;
    // SAFETY: the caller's promise, and the checks above.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer.cast(), needed) })
}

pub fn word(value: &Integer) -> Result<i64> {
    value.to_i64().ok_or_else(|| Error::too_large("the value does not fit int64_t: ask for its string"))
}

/// Runs the body of an export whose output is an array of integers.
///
/// # Safety
/// As for [`places`].
pub unsafe fn words(
    capacity: usize,
    out: *mut i64,
    body: impl FnOnce() -> Result<Vec<Integer>>,
) -> ntp_status {
    call(|| {
        let values = body()?.iter().map(word).collect::<Result<Vec<_>>>()?;
        // SAFETY: the caller's promise.
        let places = unsafe { places(out, capacity, values.len(), "out") }?;
        for (place, value) in places.iter_mut().zip(values) {
            place.write(value);
        }
        Ok(())
    })
}
