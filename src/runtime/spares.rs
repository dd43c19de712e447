//! Large integers that a call has dropped, for it to use again. Each takes two allocations, which cost
//! more than most of its arithmetic.
//!
//! They are freed when the call ends, so a thread needs no destructor and the library can be unloaded.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use rug::Integer;

/// These bound the store at about a megabyte.
const MAX_COUNT: usize = 1 << 12;
const MAX_BITS: usize = 1 << 11;

struct Store {
    /// The calls in progress on this thread.
    depth: usize,
    #[expect(clippy::vec_box, reason = "the boxes are what is kept")]
    integers: ManuallyDrop<Vec<Box<Integer>>>,
}

thread_local! {
    static STORE: RefCell<Store> = const { RefCell::new(Store { depth: 0, integers: ManuallyDrop::new(Vec::new()) }) };
}

/// One of any value.
#[inline]
pub fn take() -> Box<Integer> {
    STORE.with_borrow_mut(|store| store.integers.pop()).unwrap_or_default()
}

#[inline]
pub fn give(integer: Box<Integer>) {
    STORE.with_borrow_mut(|store| {
        if store.depth > 0 && store.integers.len() < MAX_COUNT && integer.capacity() <= MAX_BITS {
            store.integers.push(integer);
        }
    });
}

/// Keeps this thread's store open.
pub(super) struct Open(());

impl Open {
    #[inline]
    pub fn new() -> Self {
        STORE.with_borrow_mut(|store| store.depth += 1);
        Self(())
    }
}

impl Drop for Open {
    #[inline]
    fn drop(&mut self) {
        STORE.with_borrow_mut(|store| {
            store.depth -= 1;
            if store.depth == 0 {
                *store.integers = Vec::new();
            }
        });
    }
}
