//! What a caller may ask of a call: limits, threads, a seed, a method and callbacks.

use std::fmt;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::{Journal, Method, Sink};

/// A flag that stops running calls. Clones share it.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<AtomicBool>);

impl CancelToken {
    /// A token that is not cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops every call that holds this token, and every later one until [`reset`](Self::reset).
    /// Safe from any thread, and from a signal handler.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lets calls that hold this token run again.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Whether the token is cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// How far a long call has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// A few words on the current stage, for people.
    pub stage: &'static str,
    /// The steps of this stage that are done.
    pub done: u64,
    /// The steps of this stage in all, or 0 if that is unknown.
    pub total: u64,
}

type Poll = dyn Fn() -> bool + Send + Sync;
type Report = dyn Fn(Progress) + Send + Sync;

/// The settings of a call. None of them changes an answer.
///
/// ```
/// use std::time::Duration;
///
/// let options = newtope::Options::new().threads(1).time_limit(Duration::from_secs(5));
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Options {
    pub(crate) threads: usize,
    pub(crate) seed: u64,
    pub(crate) method: Method,
    pub(crate) time_limit: Option<Duration>,
    /// An `Option<usize>` would leave a word unset, which valgrind reports when a read is hoisted.
    pub(crate) memory_limit: Option<NonZeroUsize>,
    pub(crate) cancel: Option<CancelToken>,
    pub(crate) poll: Option<Arc<Poll>>,
    pub(crate) progress: Option<Arc<Report>>,
    pub(crate) journal: Sink,
}

impl Options {
    /// The defaults: every core for large work, no time limit, and half the machine's memory.
    pub const fn new() -> Self {
        Self {
            threads: 0,
            seed: 0,
            method: Method::Auto,
            time_limit: None,
            memory_limit: None,
            cancel: None,
            poll: None,
            progress: None,
            journal: Sink::Nowhere,
        }
    }

    /// Uses at most this many threads, the caller's included. 0 means one per core.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Seeds the random choices, which affect the time alone.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Runs this algorithm in place of the one that the library would choose.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Stops each call after this long.
    pub fn time_limit(self, limit: Duration) -> Self {
        Self { time_limit: Some(limit), ..self }
    }

    /// Bounds the bytes that each call holds at once, its result included and its inputs not.
    pub fn memory_limit(self, bytes: usize) -> Self {
        Self { memory_limit: NonZeroUsize::new(bytes.max(1)), ..self }
    }

    /// Stops each call when `token` is cancelled.
    pub fn cancel_token(self, token: CancelToken) -> Self {
        Self { cancel: Some(token), ..self }
    }

    /// Calls `should_stop` on the calling thread about every 10 ms, and stops if it returns true.
    pub fn poll(self, should_stop: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { poll: Some(Arc::new(should_stop)), ..self }
    }

    /// Calls `report` on the calling thread about every 10 ms.
    pub fn progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    /// Writes the notes of each call, and the methods that it ran, to `journal` when the call ends.
    pub fn journal(self, journal: Journal) -> Self {
        Self { journal: Sink::Shared(journal), ..self }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("threads", &self.threads)
            .field("seed", &self.seed)
            .field("method", &self.method)
            .field("time_limit", &self.time_limit)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}
