//! Ctrl-C and the time limit, which end the process wherever it is, also while it waits.
#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;

use std::time::Duration;

pub use platform::{install, set_child, set_unfinished};

/// The library stops itself at the time limit. The timer ends what is still running this much later.
const GRACE: Duration = Duration::from_millis(20);
