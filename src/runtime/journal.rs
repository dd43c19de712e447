//! What a call has to say beside its answer: notes for the user, and the methods that ran.

use std::cell::RefCell;
use std::ffi::c_char;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use smallvec::SmallVec;

use super::{Method, Runtime};

/// Further notes are dropped, so that a journal that nobody reads stays small.
const MAX_NOTES: usize = 64;
/// The room for the notes of a call in C, and for the names of its methods.
const THREAD_NOTE_BYTES: usize = 4096;
const THREAD_METHOD_BYTES: usize = 256;

/// Collects what calls have to say beside their answers. Clones share it.
///
/// ```
/// use newtope::{Journal, Options, Polynomial};
///
/// let journal = Journal::new();
/// Polynomial::read("x^2 + I", &Options::new().journal(journal.clone()))?;
/// assert!(journal.take_notes()[0].starts_with("I is read as a variable"));
/// # Ok::<(), newtope::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Journal(Arc<Mutex<Entries>>);

#[derive(Debug, Default)]
pub(super) struct Entries {
    notes: Vec<String>,
    methods: SmallVec<[Method; 16]>,
}

impl Journal {
    /// An empty journal.
    pub fn new() -> Self {
        Self::default()
    }

    /// Removes and returns the distinct notes so far. A note is one line for the user, on something
    /// that may not be what was meant, such as `I` read as a variable.
    pub fn take_notes(&self) -> Vec<String> {
        std::mem::take(&mut lock(&self.0).notes)
    }

    /// Removes and returns the distinct methods that the calls so far ran for their own operations.
    /// There are none where the input was too simple to need one.
    pub fn take_methods(&self) -> Vec<Method> {
        std::mem::take(&mut lock(&self.0).methods).into_vec()
    }
}

fn lock(entries: &Mutex<Entries>) -> MutexGuard<'_, Entries> {
    entries.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Entries {
    fn add_note(&mut self, note: String) {
        if self.notes.len() < MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    fn add_method(&mut self, method: Method) {
        if !self.methods.contains(&method) {
            self.methods.push(method);
        }
    }
}

/// Where the entries of a call go when it ends.
#[derive(Clone, Default)]
pub enum Sink {
    #[default]
    Nowhere,
    Shared(Journal),
    /// The calling thread's own storage, which the C interface reads.
    Thread,
}

impl Sink {
    #[inline]
    pub(super) fn deliver(&self, entries: &mut Entries) {
        if !entries.notes.is_empty() || !entries.methods.is_empty() {
            self.write(entries);
        }
    }

    fn write(&self, Entries { notes, methods }: &mut Entries) {
        match self {
            Self::Nowhere => {}
            Self::Shared(journal) => {
                let mut shared = lock(&journal.0);
                notes.drain(..).for_each(|note| shared.add_note(note));
                methods.iter().for_each(|&method| shared.add_method(method));
            }
            Self::Thread => ON_THREAD.with_borrow_mut(|(own_notes, own_methods)| {
                notes.iter().for_each(|note| own_notes.add(note, b'\n'));
                methods.iter().for_each(|method| own_methods.add(method.name(), b','));
            }),
        }
    }
}

impl Runtime<'_> {
    /// Tells the user, in one line, of something that may not be what was meant.
    pub fn note(&self, note: impl Into<String>) {
        lock(&self.call.entries).add_note(note.into());
    }

    pub(super) fn recorded_methods(&self) -> SmallVec<[Method; 16]> {
        lock(&self.call.entries).methods.clone()
    }

    /// Records that `method` ran for the operation of this call.
    #[inline]
    pub fn record_method(&self, method: Method) {
        if !matches!(self.call.options.journal, Sink::Nowhere) {
            lock(&self.call.entries).add_method(method);
        }
    }
}

/// Distinct items between separators, as a C string. An array needs no destructor, which could outlive
/// the library's code.
struct FixedList<const BYTES: usize> {
    bytes: [u8; BYTES],
    length: usize,
}

impl<const BYTES: usize> FixedList<BYTES> {
    const EMPTY: Self = Self { bytes: [0; BYTES], length: 0 };

    /// Appends as much of a new item as fits.
    fn add(&mut self, item: &str, separator: u8) {
        let start = self.length + usize::from(self.length > 0);
        let is_known =
            self.bytes[..self.length].split(|&byte| byte == separator).any(|old| old == item.as_bytes());
        let fitting = (1..=item.len()).rfind(|&end| start + end < BYTES && item.is_char_boundary(end));
        let Some(end) = fitting.filter(|_| !is_known) else { return };
        self.bytes[self.length] = separator;
        self.length = start + end;
        self.bytes[start..self.length].copy_from_slice(&item.as_bytes()[..end]);
        self.bytes[self.length] = 0;
    }

    #[inline]
    fn clear(&mut self) {
        self.length = 0;
        self.bytes[0] = 0;
    }
}

thread_local! {
    static ON_THREAD: RefCell<(FixedList<THREAD_NOTE_BYTES>, FixedList<THREAD_METHOD_BYTES>)> =
        const { RefCell::new((FixedList::EMPTY, FixedList::EMPTY)) };
}

/// Forgets what [`Sink::Thread`] has delivered to this thread.
#[inline]
pub fn clear_thread() {
    ON_THREAD.with_borrow_mut(|(notes, methods)| {
        notes.clear();
        methods.clear();
    });
}

/// This thread's notes, a line each, as a C string that lasts as long as the thread.
pub fn thread_notes() -> *const c_char {
    ON_THREAD.with_borrow(|(notes, _)| notes.bytes.as_ptr().cast())
}

/// The names of this thread's methods between commas, as a C string that lasts as long as the thread.
pub fn thread_methods() -> *const c_char {
    ON_THREAD.with_borrow(|(_, methods)| methods.bytes.as_ptr().cast())
}
