//! The memory and the threads that one call may take.

use std::num::NonZeroUsize;

use super::pool::WORKER_ADDRESS_BYTES;
use super::{Error, ErrorKind, Result, system};

pub struct Allowance {
    /// The memory budget.
    bytes: usize,
    /// The most threads besides the caller's.
    pub workers: usize,
}

impl Allowance {
    /// The allowance of a call that holds `held` bytes already, and has `asked` for a limit or not.
    pub fn new(asked: Option<NonZeroUsize>, held: usize) -> Self {
        let installed = system::installed_memory();
        let bytes = asked.map_or(installed / 2, usize::from).min(installed);
        let Some(left) = system::address_space_left() else { return Self { bytes, workers: usize::MAX } };
        // GMP aborts when an allocation fails, so even an explicit limit stays well inside a capped
        // address space. A quarter is left to the allocator's waste, and the workers share the rest.
        let bytes = bytes.min(held + left / 2);
        let spare = left - left / 4 - bytes.saturating_sub(held);
        Self { bytes, workers: spare / WORKER_ADDRESS_BYTES }
    }

    /// Fails unless the call may hold this many bytes in all.
    pub fn check(&self, needed: usize) -> Result<()> {
        if needed <= self.bytes {
            return Ok(());
        }
        let [needed, budget] = [needed, self.bytes].map(in_units);
        let message = format!("the work needs at least {needed}, past the memory limit of {budget}");
        Err(Error::new(ErrorKind::MemoryLimit, message))
    }
}

fn in_units(bytes: usize) -> String {
    match bytes.max(1).ilog2() as usize / 10 {
        0 => format!("{bytes} bytes"),
        unit => {
            let name = ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"][unit - 1];
            format!("{:.1} {name}", bytes as f64 / (1u64 << (10 * unit)) as f64)
        }
    }
}
