//! A vector that reports its storage to the meter.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut, RangeBounds};

use super::meter::{self, Charge};
use super::{ITEMS_PER_TICK, Result, Runtime, out_of_memory};

/// A [`Vec`] for the working storage of algorithms, such as dense polynomials.
///
/// Unlike a [`Buffer`](super::Buffer) it grows without asking, so it can be cloned and collected.
/// The next look at the limits finds what it took, and each look keeps room for
/// [a few more](meter::UNCHECKED_COPIES) lists as long as the longest so far. A list whose length
/// owes nothing to those before it starts as [`List::filled`] or by [`Runtime::gather`], which ask first.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct List<T>(ManuallyDrop<Vec<T>>);

/// Makes a [`List`] as `vec!` makes a vector.
macro_rules! list {
    ($($items:tt)*) => {
        $crate::runtime::List::from(vec![$($items)*])
    };
}
pub(crate) use list;

/// Slices can be copied into lists.
pub trait ToList<T> {
    fn to_list(&self) -> List<T>;
}

impl<T: Clone> ToList<T> for [T] {
    #[inline(never)]
    fn to_list(&self) -> List<T> {
        self.to_vec().into()
    }
}

impl<T> List<T> {
    pub const fn new() -> Self {
        Self(ManuallyDrop::new(Vec::new()))
    }

    #[inline]
    pub fn with_capacity(capacity: usize) -> Self {
        Vec::with_capacity(capacity).into()
    }

    /// Returns an empty list with room for `capacity` items, if the budget and the system allow it.
    #[inline(never)]
    pub fn try_with_capacity(capacity: usize, rt: &Runtime) -> Result<Self> {
        rt.afford_list(capacity.saturating_mul(size_of::<T>()))?;
        let mut items = Vec::new();
        items.try_reserve_exact(capacity).map_err(|_| out_of_memory())?;
        Ok(items.into())
    }

    /// Returns the items in a vector, which the meter no longer counts.
    #[inline]
    pub fn into_vec(mut self) -> Vec<T> {
        meter::released(self.bytes());
        std::mem::take(&mut *self.0)
    }

    #[inline]
    fn bytes(&self) -> usize {
        meter::block(self.0.capacity() * size_of::<T>())
    }

    /// Applies a change that may grow the vector.
    #[inline(always)]
    fn changed<R>(&mut self, change: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let capacity = self.0.capacity();
        let result = change(&mut self.0);
        if self.0.capacity() != capacity {
            meter::regrown(capacity * size_of::<T>(), self.0.capacity() * size_of::<T>());
        }
        result
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.0.len() == self.0.capacity() {
            self.grow();
        }
        self.0.push(item);
    }

    #[inline(never)]
    fn grow(&mut self) {
        self.changed(|items| items.reserve(1));
    }

    pub fn insert(&mut self, index: usize, item: T) {
        self.changed(|items| items.insert(index, item));
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.0.pop()
    }

    pub fn remove(&mut self, index: usize) -> T {
        self.0.remove(index)
    }

    pub fn swap_remove(&mut self, index: usize) -> T {
        self.0.swap_remove(index)
    }

    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.0.truncate(len);
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn retain(&mut self, is_kept: impl FnMut(&T) -> bool) {
        self.0.retain(is_kept);
    }

    pub fn dedup(&mut self)
    where
        T: PartialEq,
    {
        self.0.dedup();
    }

    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> std::vec::Drain<'_, T> {
        self.0.drain(range)
    }

    /// Moves every item of `other` to the end.
    pub fn append(&mut self, other: &mut Self) {
        self.changed(|items| items.append(&mut other.0));
    }

    #[inline]
    pub fn split_off(&mut self, at: usize) -> Self {
        self.changed(|items| items.split_off(at)).into()
    }

    pub fn resize_with(&mut self, len: usize, item: impl FnMut() -> T) {
        self.changed(|items| items.resize_with(len, item));
    }
}

impl<T: Clone> List<T> {
    /// Returns `len` copies of `item`, if the budget allows them.
    #[inline(never)]
    pub fn filled(item: T, len: usize, rt: &Runtime) -> Result<Self> {
        // The system zeroes words only when they are used. Other items are written one by one.
        if !std::mem::needs_drop::<T>() {
            rt.afford_list(len.saturating_mul(size_of::<T>()))?;
            return Ok(list![item; len]);
        }
        let mut list = Self::try_with_capacity(len, rt)?;
        while list.len() < len {
            let more = ITEMS_PER_TICK.min(len - list.len());
            rt.tick(more)?;
            list.resize(list.len() + more, item.clone());
        }
        Ok(list)
    }

    pub fn resize(&mut self, len: usize, item: T) {
        self.changed(|items| items.resize(len, item));
    }

    pub fn extend_from_slice(&mut self, more: &[T]) {
        self.changed(|items| items.extend_from_slice(more));
    }

    pub fn extend_from_within(&mut self, range: impl RangeBounds<usize>) {
        self.changed(|items| items.extend_from_within(range));
    }
}

/// Sorts stably through a list of indices. The standard sort would be compiled anew, in some 7 kB, for
/// each type and each key. This one is compiled once, and suits all but the inner loops.
pub fn sort_compactly<T, K: Ord>(items: &mut [T], key: impl FnMut(&T) -> K) {
    if items.len() < 2 {
        return;
    }
    let keys: List<K> = items.iter().map(key).collect();
    for (place, other) in sorting_swaps(keys.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().enumerate() {
        items.swap(place, other);
    }
}

/// Sorts as [`sort_compactly`] does, by a comparison.
pub fn sort_compactly_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for (place, other) in
        sorting_swaps(items.len(), &|a, b| compare(&items[a], &items[b])).into_iter().enumerate()
    {
        items.swap(place, other);
    }
}

/// Returns, for each place in turn, the place to swap it with so that the items end up sorted.
#[inline(never)]
fn sorting_swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> List<usize> {
    let mut sources: List<_> = (0..len).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for place in 0..len {
        // An item that was in an earlier place has been swapped onwards from there.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

impl<T, const N: usize> List<[T; N]> {
    pub fn into_flattened(self) -> List<T> {
        self.into_vec().into_flattened().into()
    }
}

impl<T> From<Vec<T>> for List<T> {
    #[inline]
    fn from(items: Vec<T>) -> Self {
        if items.capacity() > 0 {
            meter::regrown(0, items.capacity() * size_of::<T>());
        }
        Self(ManuallyDrop::new(items))
    }
}

impl<T> Drop for List<T> {
    /// The vector is freed in one function and not by the compiler's glue, so that each of the many places
    /// that drop one makes a single call. Freeing never panics. `extern "C"` tells the compiler so, which
    /// spares each of those places the code for unwinding.
    #[inline]
    fn drop(&mut self) {
        #[inline(never)]
        extern "C" fn free<T>(list: &mut List<T>) {
            if list.0.capacity() > 0 {
                meter::released(list.bytes());
            }
            drop(std::mem::take(&mut *list.0));
        }
        free(self);
    }
}

impl<T: Clone> Clone for List<T> {
    #[inline]
    fn clone(&self) -> Self {
        self.to_list()
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> DerefMut for List<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

impl<T> Borrow<[T]> for List<T> {
    fn borrow(&self) -> &[T] {
        self
    }
}

/// A list hashes as its slice does, as [`Borrow`] demands.
impl<T: Hash> Hash for List<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state);
    }
}

impl<T> Extend<T> for List<T> {
    #[inline]
    fn extend<I: IntoIterator<Item = T>>(&mut self, more: I) {
        self.changed(|items| items.extend(more));
    }
}

impl<T> FromIterator<T> for List<T> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        if const { owns_storage::<T>() } {
            let mut items = items.into_iter();
            Self::collect_compactly(items.size_hint().0, &mut || items.next())
        } else {
            Vec::from_iter(items).into()
        }
    }
}

/// Returns whether an item is a list, a polynomial or the like, which costs far more than a call to make.
const fn owns_storage<T>() -> bool {
    std::mem::needs_drop::<T>() && size_of::<T>() > 2 * size_of::<usize>()
}

impl<T> List<T> {
    /// Collects in one loop for each type of item, where the standard library has one for each iterator.
    #[inline(never)]
    fn collect_compactly(expected: usize, next: &mut dyn FnMut() -> Option<T>) -> Self {
        let mut list = Self::with_capacity(expected);
        while let Some(item) = next() {
            list.push(item);
        }
        list
    }
}

impl<'a, T> IntoIterator for &'a List<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut List<T> {
    type Item = &'a mut T;
    type IntoIter = std::slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<T> IntoIterator for List<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    #[inline]
    fn into_iter(mut self) -> IntoIter<T> {
        IntoIter { _storage: Charge::adopt(self.bytes()), items: std::mem::take(&mut *self.0).into_iter() }
    }
}

/// The items of a [`List`], whose storage counts until this is dropped.
pub struct IntoIter<T> {
    items: std::vec::IntoIter<T>,
    _storage: Charge,
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.items.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.items.next_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl Runtime<'_> {
    /// Collects items that each take `work` to make, within the limits.
    pub fn gather<T>(&self, work: usize, items: impl Iterator<Item = T>) -> Result<List<T>> {
        let mut gathered = List::try_with_capacity(items.size_hint().0, self)?;
        for item in items {
            self.tick(work)?;
            gathered.push(item);
        }
        Ok(gathered)
    }

    /// Fails unless the call could hold a new list of this many bytes.
    #[inline(never)]
    fn afford_list(&self, bytes: usize) -> Result<()> {
        let longer = bytes.saturating_sub(meter::longest_list());
        self.afford(bytes.saturating_add(longer.saturating_mul(meter::UNCHECKED_COPIES)))
    }
}
