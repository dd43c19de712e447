//! What the operating system allows: memory, cores, and the signals that our threads take.
#![allow(unsafe_code)]

use std::fs;
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicUsize, Ordering};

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

fn configuration(name: libc::c_int) -> usize {
    // SAFETY: `sysconf` takes any name, and returns -1 for one that it does not know.
    usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX)
}

/// The number in a given column of a file of the kernel's.
fn number_in(path: &str, column: usize) -> Option<usize> {
    fs::read_to_string(path).ok()?.split_whitespace().nth(column)?.parse().ok()
}

/// The bytes of the machine, or of the container if that is smaller.
pub fn installed_memory() -> usize {
    static INSTALLED: AtomicUsize = AtomicUsize::new(0);
    cached(&INSTALLED, || {
        let pages = configuration(libc::_SC_PHYS_PAGES);
        ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]
            .iter()
            .filter_map(|path| number_in(path, 0))
            .fold(pages.saturating_mul(configuration(libc::_SC_PAGESIZE)), usize::min)
    })
}

/// The bytes that the process may still map, if `ulimit -v` or `ulimit -d` caps them.
pub fn address_space_left() -> Option<usize> {
    // Each resource, with the column of /proc/self/statm that counts its pages.
    let left = [(libc::RLIMIT_AS, 0), (libc::RLIMIT_DATA, 5)].map(|(resource, column)| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the pointer is to a live `rlimit`, which a failed call leaves as it is.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then(|| {
            let pages = number_in("/proc/self/statm", column).unwrap_or(0);
            (limit.rlim_cur as usize).saturating_sub(pages * configuration(libc::_SC_PAGESIZE))
        })
    });
    left.into_iter().flatten().min()
}

/// Runs `spawn` with every signal blocked. New threads inherit the mask, so the host's signals
/// go on reaching the host's threads alone.
pub fn with_signals_blocked<T>(spawn: impl FnOnce() -> T) -> T {
    struct Restore(MaybeUninit<libc::sigset_t>);

    impl Drop for Restore {
        fn drop(&mut self) {
            // SAFETY: the set was written by `pthread_sigmask` below.
            unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, self.0.as_ptr(), std::ptr::null_mut()) };
        }
    }

    let (mut all, mut previous) = (MaybeUninit::uninit(), MaybeUninit::zeroed());
    // SAFETY: `sigfillset` initialises `all`, and both pointers are to live sets.
    unsafe {
        libc::sigfillset(all.as_mut_ptr());
        libc::pthread_sigmask(libc::SIG_SETMASK, all.as_ptr(), previous.as_mut_ptr());
    }
    let _restore = Restore(previous);
    spawn()
}

/// Asks for huge pages behind a block that the allocator mapped on its own. Faulting in small pages
/// takes longer than computing most large results.
pub fn advise_huge_pages(block: *const u8, bytes: usize) {
    const MIN_BYTES: usize = 4 << 20;
    /// Where glibc's block starts in a mapping of its own. Advice on that whole mapping leaves the
    /// host's heap alone, and keeps the mapping in one piece for `realloc`.
    const HEADER_BYTES: usize = 16;
    if bytes >= MIN_BYTES && block.addr() % configuration(libc::_SC_PAGESIZE) == HEADER_BYTES {
        let start = block.wrapping_sub(HEADER_BYTES).cast_mut().cast();
        #[cfg(target_os = "linux")]
        // SAFETY: this advice changes neither the contents nor the validity of any memory.
        unsafe {
            libc::madvise(start, bytes + 2 * HEADER_BYTES, libc::MADV_HUGEPAGE)
        };
    }
}
