//! Counts the bytes that buffers, lists, tables and large integers hold.
//!
//! Destructors have no runtime to report to, so each thread keeps a running balance, and a
//! [`Runtime`] adds the changes in its thread's balance to its call's total. Memory that one thread
//! of a call allocates and another frees cancels out in that total.
//!
//! Allocation also counts as work. So whatever a loop allocates, its next tick looks at the budget once
//! that is more than a few per cent of it.

use std::cell::Cell;
use std::ptr::NonNull;

use super::{Result, Runtime};

/// Between two looks at the limits, an algorithm may make this many lists as long as its longest.
pub const UNCHECKED_COPIES: usize = 2;
/// The system's allocator adds about this much to each block.
const BLOCK_OVERHEAD_BYTES: usize = 16;

/// Allocating this many bytes counts as a unit of work.
const BYTES_PER_WORK: usize = 32;

struct Meter {
    /// The work that may still be done before the next checkpoint.
    work_left: Cell<usize>,
    balance: Cell<isize>,
    /// The bytes of the longest list that this thread has made in its current call.
    longest_list: Cell<usize>,
}

impl Meter {
    #[inline]
    fn add(&self, bytes: usize) {
        self.balance.set(self.balance.get().wrapping_add_unsigned(bytes));
        self.work_left.set(self.work_left.get().saturating_sub(bytes / BYTES_PER_WORK));
    }
}

thread_local! {
    static METER: Meter = const { Meter { work_left: Cell::new(0), balance: Cell::new(0), longest_list: Cell::new(0) } };
}

#[inline]
pub fn acquired(bytes: usize) {
    METER.with(|meter| meter.add(bytes));
}

#[inline]
pub fn released(bytes: usize) {
    METER.with(|meter| meter.balance.set(meter.balance.get().wrapping_sub_unsigned(bytes)));
}

/// Returns the cost of an allocation of this many bytes.
#[inline]
pub const fn block(bytes: usize) -> usize {
    if bytes == 0 { 0 } else { bytes + BLOCK_OVERHEAD_BYTES }
}

/// Records that the storage of a list or a table grew from one size to another without asking.
#[inline(never)]
pub(super) fn regrown(before: usize, after: usize) {
    METER.with(|meter| {
        meter.add(block(after) - block(before));
        meter.longest_list.set(meter.longest_list.get().max(after));
    });
}

#[inline]
pub(super) fn balance() -> isize {
    METER.with(|meter| meter.balance.get())
}

#[inline]
pub(super) fn longest_list() -> usize {
    METER.with(|meter| meter.longest_list.get())
}

/// Prepares this thread's meter for a new call, whose first checkpoint comes after this much work.
#[inline]
pub(super) fn start_call(work: usize) {
    METER.with(|meter| {
        meter.work_left.set(work);
        meter.longest_list.set(0);
    });
}

/// This thread's count of the work before the next checkpoint. Every tick reads it, and in a shared
/// library a pointer is much faster than the look-up of a thread's storage.
pub(super) struct WorkLeft(NonNull<Cell<usize>>);

impl WorkLeft {
    #[inline]
    pub fn of_this_thread() -> Self {
        METER.with(|meter| Self(NonNull::from(&meter.work_left)))
    }
}

impl std::ops::Deref for WorkLeft {
    type Target = Cell<usize>;

    #[inline]
    #[allow(unsafe_code)]
    fn deref(&self) -> &Cell<usize> {
        // SAFETY: the meter has no destructor, so it lasts as long as its thread, and the pointer keeps
        // this value from being sent to or shared with another.
        unsafe { self.0.as_ref() }
    }
}

/// Bytes that count towards the budget until this is dropped. It stands for storage that cannot report
/// itself, such as a B-tree, or the plain vectors of a public type.
#[derive(Debug, Default)]
#[must_use]
pub struct Charge(usize);

impl Charge {
    /// Takes over bytes that the meter already counts.
    #[inline]
    pub(super) fn adopt(bytes: usize) -> Self {
        Self(bytes)
    }

    /// Adds to the charge, if the budget allows it.
    #[inline]
    pub fn add(&mut self, bytes: usize, rt: &Runtime) -> Result<()> {
        rt.afford(bytes)?;
        acquired(bytes);
        self.0 += bytes;
        Ok(())
    }

    /// Raises the charge to at least this many bytes, if the budget allows it.
    #[inline]
    pub fn raise_to(&mut self, bytes: usize, rt: &Runtime) -> Result<()> {
        if bytes > self.0 { self.add(bytes - self.0, rt) } else { Ok(()) }
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        released(self.0);
    }
}

impl Runtime<'_> {
    /// Charges the call for storage that is about to be made, if the budget allows it.
    pub fn hold(&self, bytes: usize) -> Result<Charge> {
        let mut charge = Charge::default();
        charge.add(bytes, self).map(|()| charge)
    }
}
