//! Options: limits, threads, the method and callbacks.

use std::ffi::{CString, c_char, c_void};
use std::mem::MaybeUninit;
use std::time::Duration;

use super::boundary::{call, free, handle, need, text};
use super::status::ntp_status;
use crate::{CancelToken, Error, Options, Progress, Result};

/// The settings of calls. Calls on many threads may share one, but no setter may run meanwhile.
pub struct ntp_options {
    settings: Options,
    token: CancelToken,
}

/// Returns nonzero to stop the call. It must return: no `longjmp`, no exception.
pub type ntp_poll_callback = Option<unsafe extern "C" fn(data: *mut c_void) -> i32>;

/// Learns that `done` of the `total` steps of a stage are done; `total` is 0 if unknown. `stage`
/// lasts until the callback returns, which it must.
pub type ntp_progress_callback =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64, total: u64)>;

#[inline]
pub fn settings(options: Option<&ntp_options>) -> &Options {
    static DEFAULTS: Options = Options::new();
    options.map_or(&DEFAULTS, |options| &options.settings)
}

fn set(options: Option<&mut ntp_options>, change: impl FnOnce(Options) -> Result<Options>) -> ntp_status {
    call(|| {
        let options = need(options, "options")?;
        options.settings = change(options.settings.clone())?;
        Ok(())
    })
}

/// The defaults: every core for large work, no time limit, and half the machine's memory.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_new(out: Option<&mut MaybeUninit<*mut ntp_options>>) -> ntp_status {
    handle(out, || {
        let token = CancelToken::new();
        Ok(ntp_options { settings: Options::new().cancel_token(token.clone()), token })
    })
}

/// Frees options that no call is using.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_free(options: Option<Box<ntp_options>>) {
    free(options);
}

/// Uses at most this many threads, the caller's included. 0 means one per core.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_set_threads(options: Option<&mut ntp_options>, threads: usize) -> ntp_status {
    set(options, |settings| Ok(settings.threads(threads)))
}

/// Seeds the random choices, which affect the time alone.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_set_seed(options: Option<&mut ntp_options>, seed: u64) -> ntp_status {
    set(options, |settings| Ok(settings.seed(seed)))
}

/// Names the algorithm, as the command's `--method` does. "auto" lets the library choose.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_method(
    options: Option<&mut ntp_options>,
    method: *const c_char,
) -> ntp_status {
    // SAFETY: the contract for strings.
    set(options, |settings| Ok(settings.method(unsafe { text(method, "method") }?.parse()?)))
}

/// Stops each call with `NTP_TIME_LIMIT` after this long. 0 removes the limit.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_set_time_limit(options: Option<&mut ntp_options>, seconds: f64) -> ntp_status {
    set(options, |settings| {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Error::invalid(format!("{seconds} is not a number of seconds")));
        }
        let time_limit = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
        Ok(Options { time_limit, ..settings })
    })
}

/// Bounds the bytes that each call holds at once, with `NTP_MEMORY_LIMIT`. 0 restores the default.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_set_memory_limit(
    options: Option<&mut ntp_options>,
    bytes: usize,
) -> ntp_status {
    set(options, |settings| Ok(Options { memory_limit: bytes.try_into().ok(), ..settings }))
}

/// Calls `poll(data)` on the calling thread about every 10 ms, and stops with `NTP_INTERRUPTED` if
/// it asks. Null removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_poll(
    options: Option<&mut ntp_options>,
    poll: ntp_poll_callback,
    data: *mut c_void,
) -> ntp_status {
    let data = data.expose_provenance();
    set(options, |settings| {
        let Some(poll) = poll else { return Ok(Options { poll: None, ..settings }) };
        // SAFETY: the host gave this function and its data to be called like this.
        Ok(settings.poll(move || unsafe { poll(std::ptr::with_exposed_provenance_mut(data)) } != 0))
    })
}

/// Calls `progress` on the calling thread about every 10 ms. Null removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_options_set_progress(
    options: Option<&mut ntp_options>,
    progress: ntp_progress_callback,
    data: *mut c_void,
) -> ntp_status {
    let data = data.expose_provenance();
    set(options, |settings| {
        let Some(progress) = progress else { return Ok(Options { progress: None, ..settings }) };
        Ok(settings.progress(move |Progress { stage, done, total }| {
            let stage = CString::new(stage).unwrap_or_default();
            // SAFETY: the host gave this function and its data to be called like this.
            unsafe { progress(std::ptr::with_exposed_provenance_mut(data), stage.as_ptr(), done, total) }
        }))
    })
}

/// Stops every call that uses `options` with `NTP_CANCELLED`, now and until `ntp_options_resume`.
/// Safe from any thread, and from a signal handler. Null is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_cancel(options: Option<&ntp_options>) {
    if let Some(options) = options {
        options.token.cancel();
    }
}

/// Undoes `ntp_options_cancel`. Null is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_options_resume(options: Option<&ntp_options>) {
    if let Some(options) = options {
        options.token.reset();
    }
}
