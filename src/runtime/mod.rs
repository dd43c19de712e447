//! Errors, and the [`Runtime`] that every long loop receives.

mod allowance;
mod buffer;
mod error;
mod guard;
pub mod journal;
mod list;
pub mod meter;
mod method;
mod options;
mod pool;
mod request;
mod sharing;
pub mod simd;
pub mod spares;
mod system;
mod tables;
#[cfg(test)]
mod tests;

use std::cell::{Cell, RefCell};
use std::ops::RangeBounds;
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

use allowance::Allowance;
pub use buffer::{Buffer, ITEMS_PER_TICK, out_of_memory};
pub use error::{Error, ErrorKind, Position, Result};
pub use guard::{as_host, guard, silence_guarded_panics};
pub use journal::{Journal, Sink};
pub(crate) use list::list;
pub use list::{List, ToList, sort_compactly, sort_compactly_by};
pub use meter::Charge;
pub use method::Method;
pub use options::{CancelToken, Options, Progress};
use pool::Role;
pub(crate) use request::methods;
pub use request::{MethodSet, Request};
pub use tables::{HashMap, HashSet, MakeRoom};

/// Units of work between checkpoints. A unit is 1 to 100 ns, so this is at most a few ms.
const WORK_PER_CHECKPOINT: usize = 1 << 15;
/// The least time between two calls of the poll and progress callbacks.
const CALLBACK_INTERVAL: Duration = Duration::from_millis(10);
/// A call that holds less than this never asks the system for its limits.
const SURELY_AVAILABLE_BYTES: usize = 1 << 20;

/// Recursion stops at this depth, so that a host's thread needs only 256 KiB of stack.
const MAX_STACK_BYTES: usize = 160 << 10;

/// What the threads of one call share.
struct Call<'a> {
    options: &'a Options,
    deadline: Option<Instant>,
    /// Bytes held, as far as the threads have reported them.
    held: AtomicIsize,
    /// What the call may take, once it has needed to ask.
    allowance: OnceLock<Allowance>,
    /// The notes and the methods so far.
    entries: Mutex<journal::Entries>,
    /// Set while the threads wind down after one of them failed.
    abandoned: AtomicBool,
}

impl Call<'_> {
    /// Under a small budget the checkpoints come sooner, so that little can grow between two.
    #[inline]
    fn work_per_checkpoint(&self) -> usize {
        const BUDGET_BYTES_PER_WORK: usize = 1 << 10;
        let by_budget =
            self.options.memory_limit.map_or(usize::MAX, |limit| limit.get() / BUDGET_BYTES_PER_WORK);
        WORK_PER_CHECKPOINT.min(by_budget)
    }
}

/// One thread's view of a call: its limits, progress, random numbers and threads.
pub struct Runtime<'a> {
    call: &'a Call<'a>,
    work_left: meter::WorkLeft,
    /// This thread's [`meter`] when it last reported.
    reported: Cell<isize>,
    rng: RefCell<fastrand::Rng>,
    /// This thread's part in [`Runtime::map`], if it is inside that.
    role: Option<Role<'a>>,
    /// An address in the frame where this thread entered the call.
    stack_base: usize,
    progress: Cell<Progress>,
    last_callback: Cell<Option<Instant>>,
}

impl<'a> Runtime<'a> {
    /// Runs one call of the library under `options`. A panic comes back as an error.
    #[inline]
    pub fn run<T>(options: &Options, body: impl FnOnce(&Runtime) -> Result<T>) -> Result<T> {
        let mut body = Some(body);
        let mut value = None;
        Self::run_once(options, &mut |rt| {
            value = Some(body.take().expect("the body runs once")(rt)?);
            Ok(())
        })?;
        Ok(value.expect("the body succeeded"))
    }

    /// Does the work of [`Self::run`], in one copy for all operations.
    fn run_once(options: &Options, body: &mut dyn FnMut(&Runtime) -> Result<()>) -> Result<()> {
        let mut call = Call {
            options,
            deadline: options.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            held: AtomicIsize::new(0),
            allowance: OnceLock::new(),
            entries: Mutex::default(),
            abandoned: AtomicBool::new(false),
        };
        let _spares = spares::Open::new(options);
        let rt = Runtime::new(&call, options.seed, None);
        rt.check_stop()?;
        let outcome = guard(|| body(&rt));
        if let Ok(entries) = call.entries.get_mut() {
            options.journal.deliver(entries);
        }
        outcome
    }

    fn new(call: &'a Call<'a>, seed: u64, role: Option<Role<'a>>) -> Self {
        // A leader goes on with the counts of the runtime that it was made from.
        if !matches!(role, Some(Role::Leader(_))) {
            meter::start_call(call.work_per_checkpoint());
        }
        Self {
            call,
            work_left: meter::WorkLeft::of_this_thread(),
            reported: Cell::new(meter::balance()),
            rng: RefCell::new(fastrand::Rng::with_seed(seed)),
            role,
            stack_base: stack_address(),
            progress: Cell::new(Progress { stage: "working", done: 0, total: 0 }),
            last_callback: Cell::new(None),
        }
    }

    /// Records `work` word operations, and now and then checks every limit.
    #[inline]
    pub fn tick(&self, work: usize) -> Result<()> {
        match self.work_left.get().checked_sub(work) {
            Some(left) => {
                self.work_left.set(left);
                Ok(())
            }
            None => self.checkpoint(),
        }
    }

    /// Fails unless the call could hold `bytes` more.
    pub fn afford(&self, bytes: usize) -> Result<()> {
        let unreported = meter::balance().wrapping_sub(self.reported.get());
        let held = self.call.held.load(Ordering::Relaxed) + unreported;
        let reserve = meter::UNCHECKED_COPIES * meter::longest_list();
        let needed = bytes.saturating_add(held.max(0) as usize + reserve);
        let limit = self.call.options.memory_limit.map_or(usize::MAX, usize::from);
        if needed <= SURELY_AVAILABLE_BYTES.min(limit) { Ok(()) } else { self.check_budget(needed) }
    }

    /// Fails if the stack has grown too far. Every recursion over the variables asks.
    pub fn check_stack(&self) -> Result<()> {
        if stack_address().abs_diff(self.stack_base) > MAX_STACK_BYTES {
            return Err(Error::too_large("the recursion over the variables is past the stack limit"));
        }
        Ok(())
    }

    /// Notes the progress that the next callback will report.
    #[inline]
    pub fn report(&self, stage: &'static str, done: usize, total: usize) {
        self.progress.set(Progress { stage, done: done as u64, total: total as u64 });
    }

    pub fn random(&self, range: impl RangeBounds<u64>) -> u64 {
        self.rng.borrow_mut().u64(range)
    }

    #[cold]
    fn checkpoint(&self) -> Result<()> {
        if let Some(role) = self.role {
            role.attend_to_signals();
        }
        self.work_left.set(self.call.work_per_checkpoint());
        self.check_stop()?;
        if self.call.abandoned.load(Ordering::Relaxed) {
            return Err(sharing::abandoned());
        }
        self.afford(0)?;
        self.held();
        if matches!(self.role, Some(Role::Worker(_))) { Ok(()) } else { self.call_back() }
    }

    #[inline]
    fn check_stop(&self) -> Result<()> {
        let Call { options, deadline, .. } = self.call;
        if options.cancel.as_ref().is_some_and(CancelToken::is_cancelled) {
            return Err(Error::new(ErrorKind::Cancelled, "the call was cancelled"));
        }
        if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Error::new(ErrorKind::TimeLimit, "the time limit was reached"));
        }
        Ok(())
    }

    fn call_back(&self) -> Result<()> {
        let Options { poll, progress, .. } = self.call.options;
        if poll.is_none() && progress.is_none() {
            return Ok(());
        }
        let now = Instant::now();
        if self.last_callback.get().is_some_and(|last| now - last < CALLBACK_INTERVAL) {
            return Ok(());
        }
        self.last_callback.set(Some(now));
        if let Some(report) = progress {
            as_host(|| report(self.progress.get()));
        }
        if poll.as_ref().is_some_and(|should_stop| as_host(&**should_stop)) {
            return Err(Error::new(ErrorKind::Interrupted, "the host interrupted the call"));
        }
        Ok(())
    }

    /// Reports this thread's allocations, and returns the bytes that the whole call holds.
    fn held(&self) -> usize {
        let change = meter::balance().wrapping_sub(self.reported.replace(meter::balance()));
        (self.call.held.fetch_add(change, Ordering::Relaxed) + change).max(0) as usize
    }

    fn allowance(&self) -> &Allowance {
        let held = self.held();
        self.call.allowance.get_or_init(|| Allowance::new(self.call.options.memory_limit, held))
    }

    fn check_budget(&self, needed: usize) -> Result<()> {
        self.allowance().check(needed)
    }
}

#[inline(always)]
fn stack_address() -> usize {
    let here = 0u8;
    (&raw const here).addr()
}

/// Runs the body of a test, which fails rather than hangs.
#[cfg(test)]
pub fn test<T>(body: impl FnOnce(&Runtime) -> Result<T>) -> T {
    Runtime::run(&Options::new().time_limit(Duration::from_secs(60)), body).unwrap()
}
