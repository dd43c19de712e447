//! What Linux and macOS share: the size of the machine, and holding back the host's signals.

use std::mem::MaybeUninit;
use std::ptr::null_mut;

use libc::{c_int, sigset_t};

/// A fault cannot wait: the kernel kills a thread that blocks the signal of its own fault. Hosts
/// with a collector raise these on purpose.
const FAULTS: [c_int; 6] =
    [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGTRAP, libc::SIGSYS];
/// No system that we run on has a signal with a greater number.
const LAST_SIGNAL: c_int = 64;

fn configuration(name: libc::c_int) -> usize {
    // SAFETY: `sysconf` takes any name, and returns -1 for one that it does not know.
    usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX)
}

pub fn page_bytes() -> usize {
    configuration(libc::_SC_PAGESIZE)
}

pub fn physical_memory() -> usize {
    configuration(libc::_SC_PHYS_PAGES).saturating_mul(page_bytes())
}

/// Does nothing, because the loader already keeps the library: on Linux by a flag in `build.rs`, and on
/// macOS because it has thread-local storage.
pub fn keep_loaded() {}

/// While this lives, signals wait. Threads that start meanwhile inherit the mask for good, so the
/// host's signals go on reaching the host's threads alone.
pub struct HeldSignals {
    host_mask: sigset_t,
}

impl HeldSignals {
    pub fn new() -> Self {
        Self { host_mask: block() }
    }

    /// Whether a signal waits that the host would have taken.
    pub fn any_is_waiting(&self) -> bool {
        let mut pending = empty_set();
        // SAFETY: the pointers are to initialised sets, and an unknown signal gives -1.
        unsafe {
            libc::sigpending(&mut pending);
            (1..=LAST_SIGNAL).any(|signal| {
                libc::sigismember(&pending, signal) == 1 && libc::sigismember(&self.host_mask, signal) == 0
            })
        }
    }

    /// Runs the handlers of the signals that wait. A handler may never return.
    pub fn deliver(&self) {
        self.restore();
        block();
    }

    fn restore(&self) {
        // SAFETY: the pointer is to an initialised set.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.host_mask, null_mut()) };
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        self.restore();
    }
}

fn empty_set() -> sigset_t {
    // SAFETY: a set is plain data, and all zeros is the empty one.
    unsafe { MaybeUninit::zeroed().assume_init() }
}

/// Blocks every signal but the faults, and returns the earlier mask.
fn block() -> sigset_t {
    let [mut blocked, mut earlier] = [empty_set(); 2];
    // SAFETY: the pointers are to initialised sets.
    unsafe {
        libc::sigfillset(&mut blocked);
        for fault in FAULTS {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut earlier);
    }
    earlier
}
