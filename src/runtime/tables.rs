//! Hash tables that report their storage to the meter, as a [`List`](super::List) does.
#![allow(unsafe_code)]

use std::alloc::Layout;
use std::hash::Hash;
use std::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator, Global};
use hashbrown::DefaultHashBuilder;

use super::{Result, Runtime, meter, out_of_memory};

pub type HashMap<K, V> = hashbrown::HashMap<K, V, DefaultHashBuilder, Metered>;
pub type HashSet<T> = hashbrown::HashSet<T, DefaultHashBuilder, Metered>;

/// A table that can ask before it grows.
pub trait MakeRoom {
    /// Makes room for this many more entries, if the budget and the system allow it.
    fn make_room(&mut self, entries: usize, rt: &Runtime) -> Result<()>;
}

impl<K: Eq + Hash, V> MakeRoom for HashMap<K, V> {
    fn make_room(&mut self, entries: usize, rt: &Runtime) -> Result<()> {
        if self.capacity() - self.len() < entries {
            // The buckets are a power of two, of which an eighth stay empty. Each has a control byte.
            let buckets = ((self.len() + entries).max(self.capacity() + 1) * 8 / 7).next_power_of_two();
            rt.afford(buckets.saturating_mul(size_of::<(K, V)>() + 1))?;
            self.try_reserve(entries).map_err(|_| out_of_memory())?;
        }
        Ok(())
    }
}

/// The global allocator, with each block reported to the meter.
#[derive(Clone, Copy, Default)]
pub struct Metered;

// SAFETY: every block comes from `Global` and goes back to it with the same layout.
unsafe impl Allocator for Metered {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Global.allocate(layout).inspect(|_| meter::regrown(0, layout.size()))
    }

    unsafe fn deallocate(&self, block: NonNull<u8>, layout: Layout) {
        meter::released(meter::block(layout.size()));
        // SAFETY: the caller passes a block of `allocate`, with its layout.
        unsafe { Global.deallocate(block, layout) };
    }
}
