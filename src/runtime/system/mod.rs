//! What belongs to the operating system and the processor: cores, memory, signals and the
//! floating-point state.
#![allow(unsafe_code)]

mod float;
mod memory;
mod signals;

use std::sync::atomic::{AtomicUsize, Ordering};

pub use float::FloatState;
pub use memory::{address_space_left, advise_huge_pages, installed_memory};
pub use signals::HeldSignals;

/// Computes a nonzero value once. A lock could be inherited, held, across `fork`.
#[inline]
pub fn cached(cell: &AtomicUsize, compute: impl FnOnce() -> usize) -> usize {
    if cell.load(Ordering::Relaxed) == 0 {
        cell.store(compute(), Ordering::Relaxed);
    }
    cell.load(Ordering::Relaxed)
}

pub fn cores() -> usize {
    static CORES: AtomicUsize = AtomicUsize::new(0);
    cached(&CORES, || std::thread::available_parallelism().map_or(1, usize::from))
}
