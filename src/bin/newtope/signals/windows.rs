//! Ends the process from a thread that waits for the time limit. Windows itself sends Ctrl-C to every
//! process of the console, the black box included.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use windows_sys::Win32::System::Threading::{OpenProcess, PROCESS_TERMINATE, TerminateProcess};

use super::GRACE;
use crate::failure::LIMIT;

/// The black box that is running, or 0.
static CHILD: AtomicU32 = AtomicU32::new(0);
/// The file that is half written.
static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

pub fn install(time_limit: Option<Duration>) {
    if let Some(limit) = time_limit {
        std::thread::spawn(move || {
            std::thread::sleep(limit.saturating_add(GRACE));
            leave_nothing();
            eprintln!("newtope: the time limit was reached");
            std::process::exit(LIMIT.into())
        });
    }
}

/// Names the process that must not outlive this one.
pub fn set_child(process: Option<u32>) {
    CHILD.store(process.unwrap_or(0), Ordering::SeqCst);
}

/// Names the file that must not outlive this process.
pub fn set_unfinished(file: Option<&Path>) {
    if let Ok(mut unfinished) = UNFINISHED.lock() {
        *unfinished = file.map(Path::to_owned);
    }
}

fn leave_nothing() {
    // SAFETY: both calls take any value. No process has the number 0, so that gives a null handle.
    unsafe {
        TerminateProcess(OpenProcess(PROCESS_TERMINATE, 0, CHILD.load(Ordering::SeqCst)), LIMIT.into())
    };
    if let Some(file) = UNFINISHED.lock().ok().and_then(|mut unfinished| unfinished.take()) {
        // The process ends in any case.
        let _ = std::fs::remove_file(file);
    }
}
