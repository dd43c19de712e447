//! The library's private threads.
//!
//! A general pool would not do, for two reasons. A call must never wait for a thread that another call
//! holds, so it takes only idle ones. And a host may leave a signal handler by a long jump, which
//! abandons the stack that the workers borrow from. So signals wait while there are workers, and are
//! let in only when each worker rests in memory of its own. After a jump it rests there for good.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::system::{HeldSignals, keep_loaded};

const FIRST_PATIENCE: Duration = Duration::from_millis(20);
const STACK_BYTES: usize = 2 << 20;
/// The address space that a worker takes: its stack, and the 128 MiB that glibc maps to align an arena.
pub const WORKER_ADDRESS_BYTES: usize = STACK_BYTES + (130 << 20);

/// No code that can panic runs under these locks.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn wait_while<'a, T>(
    changed: &Condvar,
    value: MutexGuard<'a, T>,
    condition: impl FnMut(&mut T) -> bool,
) -> MutexGuard<'a, T> {
    changed.wait_while(value, condition).unwrap_or_else(PoisonError::into_inner)
}

/// The pool of one process. A forked child inherits its parent's without the threads, and perhaps
/// with the lock held, so it leaks that one and starts its own.
struct Pool {
    process: u32,
    roster: Mutex<Roster>,
}

#[derive(Default)]
struct Roster {
    idle: Vec<Arc<Worker>>,
    /// The workers that calls hold, and will surely return.
    hired: usize,
}

fn pool() -> &'static Pool {
    static POOL: AtomicPtr<Pool> = AtomicPtr::new(std::ptr::null_mut());
    let process = std::process::id();
    loop {
        let current = POOL.load(Ordering::Acquire);
        // SAFETY: the pointer is null or comes from a box that is never freed.
        if let Some(pool) = unsafe { current.as_ref() }.filter(|pool| pool.process == process) {
            return pool;
        }
        let fresh = Box::into_raw(Box::new(Pool { process, roster: Mutex::default() }));
        if POOL.compare_exchange(current, fresh, Ordering::AcqRel, Ordering::Acquire).is_err() {
            // SAFETY: another thread won, so `fresh` was never shared.
            drop(unsafe { Box::from_raw(fresh) });
        }
    }
}

impl Pool {
    /// Up to `wanted` workers. The pool grows to the greatest number that one call has wanted.
    fn hire(&self, wanted: usize) -> Vec<Arc<Worker>> {
        let mut roster = lock(&self.roster);
        let missing = wanted.saturating_sub(roster.idle.len() + roster.hired);
        roster.idle.extend(std::iter::from_fn(Worker::start).take(missing));
        let kept = roster.idle.len().saturating_sub(wanted);
        let workers = roster.idle.split_off(kept);
        roster.hired += workers.len();
        workers
    }
}

#[derive(Default)]
struct Worker {
    /// The crew to join next, and this worker's number in it.
    summons: Mutex<Option<(Arc<Crew>, u64)>>,
    summoned: Condvar,
}

impl Worker {
    /// A new worker, or nothing if the system refuses the thread.
    fn start() -> Option<Arc<Self>> {
        keep_loaded();
        let worker = Arc::new(Self::default());
        let own = worker.clone();
        let thread = std::thread::Builder::new().name("newtope".into()).stack_size(STACK_BYTES);
        thread.spawn(move || own.serve()).ok().map(|_| worker)
    }

    fn serve(&self) {
        loop {
            let summons = wait_while(&self.summoned, lock(&self.summons), |summons| summons.is_none()).take();
            if let Some((crew, number)) = summons {
                crew.join(number);
            }
        }
    }
}

/// What a worker does, given its number. It must not panic.
type Work<'a> = dyn Fn(u64, &Crew) + Sync + 'a;

/// The workers of one piece of shared work. They own this, so it outlasts a jump of the leader's.
pub struct Crew {
    state: Mutex<CrewState>,
    changed: Condvar,
    must_rest: AtomicBool,
}

struct CrewState {
    /// The work, while a worker may still begin it.
    work: Option<&'static Work<'static>>,
    /// The workers that have begun the work and not ended it, and those among them that rest.
    members: usize,
    resting: usize,
}

impl Crew {
    /// Runs `lead` on this thread, and meanwhile `work` on up to `wanted` others. A worker that wakes
    /// too late does not run it.
    pub fn run(wanted: usize, work: &Work, lead: impl FnOnce(&Leader)) {
        // SAFETY: a worker holds the reference only as a member. Before this function returns or
        // unwinds, `Leader::drop` withdraws the work and waits for the members. A signal handler can
        // jump past that only from `admit_signals`, and then no member runs again.
        let work = unsafe { std::mem::transmute::<&Work, &'static Work<'static>>(work) };
        let state = Mutex::new(CrewState { work: Some(work), members: 0, resting: 0 });
        let crew = Arc::new(Self { state, changed: Condvar::new(), must_rest: AtomicBool::new(false) });
        let signals = HeldSignals::new();
        let pool = pool();
        let leader =
            Leader { crew, pool, workers: pool.hire(wanted), signals, patience: FIRST_PATIENCE.into() };
        for (worker, number) in leader.workers.iter().zip(0..) {
            *lock(&worker.summons) = Some((leader.crew.clone(), number));
            worker.summoned.notify_one();
        }
        lead(&leader);
    }

    fn join(&self, number: u64) {
        let mut state = self.wait_for_leader(lock(&self.state));
        let Some(work) = state.work else { return };
        state.members += 1;
        drop(state);
        work(number, self);
        lock(&self.state).members -= 1;
        self.changed.notify_all();
    }

    fn rest_if_asked(&self) {
        if self.must_rest.load(Ordering::Relaxed) {
            let mut state = lock(&self.state);
            state.resting += 1;
            self.changed.notify_all();
            self.wait_for_leader(state).resting -= 1;
        }
    }

    fn wait_for_leader<'a>(&self, state: MutexGuard<'a, CrewState>) -> MutexGuard<'a, CrewState> {
        wait_while(&self.changed, state, |_| self.must_rest.load(Ordering::Relaxed))
    }

    /// Returns whether the condition came to hold within `patience`.
    fn wait_until(
        &self,
        state: MutexGuard<CrewState>,
        patience: Duration,
        holds: fn(&CrewState) -> bool,
    ) -> bool {
        let waited = self.changed.wait_timeout_while(state, patience, |state| !holds(state));
        holds(&waited.unwrap_or_else(PoisonError::into_inner).0)
    }

    /// Sets the flag under the lock, so that no worker misses the change.
    fn ask_to_rest(&self, must_rest: bool) -> MutexGuard<'_, CrewState> {
        let state = lock(&self.state);
        self.must_rest.store(must_rest, Ordering::Relaxed);
        self.changed.notify_all();
        state
    }
}

/// The host's thread, while it has a crew.
pub struct Leader {
    crew: Arc<Crew>,
    pool: &'static Pool,
    workers: Vec<Arc<Worker>>,
    signals: HeldSignals,
    /// How long to wait for the workers to rest, before trying again at a later checkpoint.
    patience: Cell<Duration>,
}

impl Leader {
    /// Withdraws the work, and returns whether every member has ended within `patience`.
    pub fn dismiss(&self, patience: Duration) -> bool {
        let mut state = lock(&self.crew.state);
        state.work = None;
        self.crew.wait_until(state, patience, |state| state.members == 0)
    }

    fn admit_signals(&self) {
        if !self.signals.any_is_waiting() {
            return;
        }
        let crew = &self.crew;
        let patience = self.patience.get();
        if crew.wait_until(crew.ask_to_rest(true), patience, |state| state.resting == state.members) {
            // After a jump the pool replaces these workers.
            lock(&self.pool.roster).hired -= self.workers.len();
            self.signals.deliver();
            lock(&self.pool.roster).hired += self.workers.len();
        } else {
            // A worker is in a long call of GMP, or waits for a lock that a resting thread holds.
            self.patience.set(patience.saturating_mul(2));
        }
        drop(crew.ask_to_rest(false));
    }
}

impl Drop for Leader {
    fn drop(&mut self) {
        while !self.dismiss(Duration::MAX) {}
        let mut roster = lock(&self.pool.roster);
        roster.hired -= self.workers.len();
        roster.idle.append(&mut self.workers);
    }
}

/// A thread's part in shared work.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    Leader(&'a Leader),
    Worker(&'a Crew),
}

impl Role<'_> {
    /// Lets the host's signals in. Each thread calls this at its checkpoints.
    pub fn attend_to_signals(self) {
        match self {
            Self::Leader(leader) => leader.admit_signals(),
            Self::Worker(crew) => crew.rest_if_asked(),
        }
    }
}
