//! Counts the bytes that buffers and large integers hold.
//!
//! Destructors have no runtime to report to, so each thread keeps a running balance, and a
//! [`Runtime`](super::Runtime) adds the changes in its thread's balance to its call's total. Memory
//! that one thread of a call allocates and another frees cancels out in that total.

use std::cell::Cell;

thread_local! {
    static BALANCE: Cell<isize> = const { Cell::new(0) };
}

#[inline]
pub fn acquired(bytes: usize) {
    BALANCE.with(|balance| balance.set(balance.get().wrapping_add_unsigned(bytes)));
}

#[inline]
pub fn released(bytes: usize) {
    BALANCE.with(|balance| balance.set(balance.get().wrapping_sub_unsigned(bytes)));
}

#[inline]
pub(super) fn balance() -> isize {
    BALANCE.get()
}
