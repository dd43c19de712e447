//! Large integers that a call has dropped, for it to use again. Each takes two allocations, which cost
//! more than most of its arithmetic.
//!
//! They are freed when the call ends, so a thread needs no destructor and the library can be unloaded.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use rug::Integer;

use super::Options;

/// These bound the store at about a megabyte.
const MAX_COUNT: usize = 1 << 12;
const MAX_BITS: usize = 1 << 11;
/// The meter does not count the store, which is therefore kept to this fraction of a budget.
const BUDGET_SHARE: usize = 32;

struct Store {
    /// The calls in progress on this thread.
    depth: usize,
    /// The most integers that the outermost of them may keep.
    max_count: usize,
    #[expect(clippy::vec_box, reason = "the boxes are what is kept")]
    integers: ManuallyDrop<Vec<Box<Integer>>>,
}

thread_local! {
    static STORE: RefCell<Store> = const { RefCell::new(Store { depth: 0, max_count: 0, integers: ManuallyDrop::new(Vec::new()) }) };
}

/// One of any value.
#[inline]
pub fn take() -> Box<Integer> {
    STORE.with_borrow_mut(|store| store.integers.pop()).unwrap_or_default()
}

#[inline]
pub fn give(integer: Box<Integer>) {
    STORE.with_borrow_mut(|store| {
        if store.integers.len() < store.max_count && integer.capacity() <= MAX_BITS {
            store.integers.push(integer);
        }
    });
}

/// Keeps this thread's store open.
pub(super) struct Open(());

impl Open {
    #[inline]
    pub fn new(options: &Options) -> Self {
        let affordable =
            options.memory_limit.map_or(usize::MAX, |limit| limit.get() / (BUDGET_SHARE * MAX_BITS / 8));
        STORE.with_borrow_mut(|store| {
            if store.depth == 0 {
                store.max_count = MAX_COUNT.min(affordable);
            }
            store.depth += 1;
        });
        Self(())
    }
}

impl Drop for Open {
    #[inline]
    fn drop(&mut self) {
        STORE.with_borrow_mut(|store| {
            store.depth -= 1;
            if store.depth == 0 {
                store.max_count = 0;
                *store.integers = Vec::new();
            }
        });
    }
}
