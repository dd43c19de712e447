//! Counts every byte that Rust and GMP allocate in this process.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;
static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

fn resized(before: usize, after: usize) {
    let change = after.wrapping_sub(before);
    PEAK.fetch_max(HELD.fetch_add(change, Relaxed).wrapping_add(change), Relaxed);
}

// SAFETY: each call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        resized(0, layout.size());
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        resized(layout.size(), 0);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        resized(layout.size(), size);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.realloc(block, layout, size) }
    }
}

extern "C" fn gmp_allocate(size: usize) -> *mut c_void {
    resized(0, size);
    // SAFETY: any size may be asked for.
    unsafe { libc::malloc(size) }
}

unsafe extern "C" fn gmp_reallocate(block: *mut c_void, before: usize, after: usize) -> *mut c_void {
    resized(before, after);
    // SAFETY: GMP passes a block that came from `malloc`.
    unsafe { libc::realloc(block, after) }
}

unsafe extern "C" fn gmp_free(block: *mut c_void, size: usize) {
    resized(size, 0);
    // SAFETY: GMP passes a block that came from `malloc`.
    unsafe { libc::free(block) }
}

/// Makes GMP's allocations count. It must be called before any integer is made.
pub fn count_gmp() {
    // SAFETY: GMP has allocated nothing yet, and no other thread uses it.
    unsafe {
        gmp_mpfr_sys::gmp::set_memory_functions(Some(gmp_allocate), Some(gmp_reallocate), Some(gmp_free))
    };
}

/// Returns the result of `call`, and the most bytes that were held during it beyond those held before.
pub fn peak_of<T>(call: impl FnOnce() -> T) -> (T, usize) {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    let result = call();
    (result, PEAK.load(Relaxed) - before)
}
