//! The border between the host's code and ours. A panic does not cross it, and each side computes in
//! its own floating-point state.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};

use super::system::FloatState;
use super::{Error, ErrorKind, Result};

thread_local! {
    /// The state that the host left, while this thread runs our code.
    static HOST_STATE: Cell<Option<FloatState>> = const { Cell::new(None) };
}

/// Runs `body`. Values are immutable once shared, so a panic leaves nothing half changed.
#[inline]
pub fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    HOST_STATE.with(|host_state| {
        let entered = enter(host_state);
        let outcome = panic::catch_unwind(AssertUnwindSafe(body));
        if entered {
            leave(host_state);
        }
        outcome.unwrap_or_else(|payload| Err(describe(&*payload)))
    })
}

/// Runs a callback of the host's in the host's state. A change that it makes there lasts.
pub fn as_host<T>(callback: impl FnOnce() -> T) -> T {
    HOST_STATE.with(|host_state| {
        leave(host_state);
        let result = callback();
        enter(host_state);
        result
    })
}

/// Returns whether the caller was the host. A host that jumped out of an earlier call has left its
/// state on record, so the registers are asked too.
#[inline]
fn enter(host_state: &Cell<Option<FloatState>>) -> bool {
    let state = FloatState::current();
    if state.computes_as_default() && host_state.get().is_some() {
        return false;
    }
    host_state.set(Some(state));
    if !state.computes_as_default() {
        FloatState::DEFAULT.install();
    }
    true
}

#[inline]
fn leave(host_state: &Cell<Option<FloatState>>) {
    if let Some(state) = host_state.take() {
        state.install();
    }
}

#[cold]
fn describe(payload: &dyn std::any::Any) -> Error {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let text = text.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    Error::new(ErrorKind::Internal, format!("a bug in newtope: {text}"))
}

/// Stops guarded panics from printing; others still reach the previous hook. Only the C interface
/// asks for this: in a Rust program the hook is the program's to choose.
#[inline]
pub fn silence_guarded_panics() {
    static INSTALLED: AtomicBool = AtomicBool::new(false);
    if !INSTALLED.load(Ordering::Relaxed) && !INSTALLED.swap(true, Ordering::Relaxed) {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if HOST_STATE.get().is_none() {
                previous(info);
            }
        }));
    }
}
