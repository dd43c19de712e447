//! What belongs to the operating system and the processor: cores, memory, signals and the
//! floating-point state. No other file of the library depends on the operating system.
#![allow(unsafe_code)]

mod float;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::sync::atomic::{AtomicUsize, Ordering};

pub use float::FloatState;
use linux::container_memory;
pub use linux::{address_space_left, advise_huge_pages};
use platform::physical_memory;
pub use platform::{HeldSignals, keep_loaded};
#[cfg(unix)]
use unix as platform;
#[cfg(windows)]
use windows as platform;

/// Other systems have no limit of these kinds that a process can read.
#[cfg(not(target_os = "linux"))]
mod linux {
    pub fn container_memory() -> Option<usize> {
        None
    }

    pub fn address_space_left() -> Option<usize> {
        None
    }

    pub fn advise_huge_pages(_block: *const u8, _bytes: usize) {}
}

/// Computes a nonzero value once. A lock could be inherited, held, across `fork`.
#[inline]
pub fn cached(cell: &AtomicUsize, compute: impl FnOnce() -> usize) -> usize {
    if cell.load(Ordering::Relaxed) == 0 {
        cell.store(compute(), Ordering::Relaxed);
    }
    cell.load(Ordering::Relaxed)
}

/// The bytes of the machine, or of the container if that is smaller.
pub fn installed_memory() -> usize {
    static INSTALLED: AtomicUsize = AtomicUsize::new(0);
    cached(&INSTALLED, || physical_memory().min(container_memory().unwrap_or(usize::MAX)))
}

pub fn cores() -> usize {
    static CORES: AtomicUsize = AtomicUsize::new(0);
    cached(&CORES, || std::thread::available_parallelism().map_or(1, usize::from))
}
