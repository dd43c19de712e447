//! A vector whose growth is charged to the memory budget and can fail.

use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};

use super::{Error, ErrorKind, Result, Runtime, meter, system};

/// Bulk operations handle this many items between two looks at the limits.
pub const ITEMS_PER_TICK: usize = 1 << 14;

/// The container for anything whose size the input decides.
#[derive(Debug, PartialEq, Eq)]
pub struct Buffer<T>(ManuallyDrop<Vec<T>>);

impl<T> Buffer<T> {
    pub const fn new() -> Self {
        Self(ManuallyDrop::new(Vec::new()))
    }

    pub fn with_capacity(capacity: usize, rt: &Runtime) -> Result<Self> {
        let mut buffer = Self::new();
        if capacity > 0 {
            buffer.grow_to(capacity, rt)?;
        }
        Ok(buffer)
    }

    pub fn collect(items: impl IntoIterator<Item = T>, rt: &Runtime) -> Result<Self> {
        let items = items.into_iter();
        let mut buffer = Self::with_capacity(items.size_hint().0, rt)?;
        for item in items {
            rt.tick(1)?;
            buffer.push(item, rt)?;
        }
        Ok(buffer)
    }

    #[inline]
    pub fn reserve(&mut self, additional: usize, rt: &Runtime) -> Result<()> {
        if self.0.capacity() - self.0.len() >= additional {
            return Ok(());
        }
        self.grow_to(self.next_capacity(additional), rt)
    }

    #[inline(always)]
    pub fn push(&mut self, item: T, rt: &Runtime) -> Result<()> {
        if self.0.len() == self.0.capacity() {
            self.grow_to(self.next_capacity(1), rt)?;
        }
        self.0.push(item);
        Ok(())
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.0.pop()
    }

    /// Moves every item of `other` to the end.
    pub fn append(&mut self, mut other: Self, rt: &Runtime) -> Result<()> {
        if self.0.capacity() == 0 {
            *self = other;
            return Ok(());
        }
        self.reserve(other.len(), rt)?;
        self.0.append(&mut other.0);
        rt.tick(self.len().min(other.0.capacity()))
    }

    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.0.truncate(len);
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Returns unused capacity, where there is enough to matter.
    #[inline(never)]
    pub fn shrink(&mut self) {
        const NEGLIGIBLE_BYTES: usize = 4096;
        let before = self.bytes();
        if before - size_of_val(&self[..]) > NEGLIGIBLE_BYTES {
            self.0.shrink_to_fit();
            meter::released(before - self.bytes());
        }
    }

    fn next_capacity(&self, additional: usize) -> usize {
        self.0.len().saturating_add(additional).max(self.0.capacity() / 2 * 3 + 8)
    }

    fn bytes(&self) -> usize {
        self.0.capacity() * size_of::<T>()
    }

    #[inline(never)]
    fn grow_to(&mut self, capacity: usize, rt: &Runtime) -> Result<()> {
        let before = self.bytes();
        rt.afford(capacity.saturating_mul(size_of::<T>()) - before)?;
        let additional = capacity - self.0.len();
        self.0.try_reserve_exact(additional).map_err(|_| out_of_memory())?;
        meter::acquired(self.bytes() - before);
        system::advise_huge_pages(self.0.as_ptr().cast(), self.bytes());
        Ok(())
    }
}

impl<T: Clone> Buffer<T> {
    #[inline(never)]
    pub fn filled(item: T, len: usize, rt: &Runtime) -> Result<Self> {
        let mut buffer = Self::with_capacity(len, rt)?;
        buffer.resize(len, item, rt)?;
        Ok(buffer)
    }

    #[inline]
    pub fn extend_from_slice(&mut self, items: &[T], rt: &Runtime) -> Result<()> {
        self.reserve(items.len(), rt)?;
        self.0.extend_from_slice(items);
        Ok(())
    }

    #[inline]
    pub fn resize(&mut self, len: usize, item: T, rt: &Runtime) -> Result<()> {
        self.reserve(len.saturating_sub(self.len()), rt)?;
        while self.len() + ITEMS_PER_TICK < len {
            let next_len = self.len() + ITEMS_PER_TICK;
            self.0.resize(next_len, item.clone());
            rt.tick(ITEMS_PER_TICK)?;
        }
        let rest = len.saturating_sub(self.len());
        self.0.resize(len, item);
        rt.tick(rest / 8)
    }
}

pub fn out_of_memory() -> Error {
    Error::new(ErrorKind::MemoryLimit, "the system has no more memory to give")
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Drop for Buffer<T> {
    /// It has the form of the drop of a [`List`](super::List), for the same reasons.
    #[inline]
    fn drop(&mut self) {
        #[inline(never)]
        extern "C" fn free<T>(buffer: &mut Buffer<T>) {
            if buffer.0.capacity() > 0 {
                meter::released(buffer.bytes());
            }
            drop(std::mem::take(&mut *buffer.0));
        }
        free(self);
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}
