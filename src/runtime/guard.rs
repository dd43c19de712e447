//! Turns a panic into an error.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};

use super::{Error, ErrorKind, Result};

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `body`. Values are immutable once shared, so a panic leaves nothing half changed.
#[inline]
pub fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    GUARDED.with(|guarded| {
        let outer = guarded.replace(true);
        let outcome = panic::catch_unwind(AssertUnwindSafe(body));
        guarded.set(outer);
        outcome.unwrap_or_else(|payload| Err(describe(&*payload)))
    })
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
            if !GUARDED.get() {
                previous(info);
            }
        }));
    }
}
