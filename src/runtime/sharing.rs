//! The one way to share work out among threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use super::pool::{Crew, Role};
use super::{CALLBACK_INTERVAL, Error, ErrorKind, List, Result, Runtime, guard, spares, system};

/// More threads than this are never started, whatever is asked for.
const MAX_THREADS: usize = 256;
/// Shorter work is not shared out.
const MIN_SHARED_NANOSECONDS: f64 = 1e6;

type Task<'a, T> = dyn Fn(usize, &Runtime) -> Result<T> + Sync + 'a;
type Consumer<'a, T> = dyn FnMut(T, &Runtime) -> Result<()> + Send + 'a;

impl Runtime<'_> {
    /// The threads that [`map`](Self::map) may use from here.
    pub fn threads(&self) -> usize {
        match self.call.options.threads {
            _ if self.role.is_some() => 1,
            0 => system::cores().min(MAX_THREADS),
            threads => threads.min(MAX_THREADS),
        }
    }

    /// `[task(0), ..., task(count - 1)]`, computed on all threads. The caller's thread takes
    /// part, and so keeps serving the callbacks.
    pub fn map<T: Send>(
        &self,
        count: usize,
        task: impl Fn(usize, &Runtime) -> Result<T> + Sync,
    ) -> Result<List<T>> {
        self.map_tasks(true, count, &task)
    }

    /// Takes `task` by reference, so that it is compiled once for each type of result.
    fn map_tasks<T: Send>(&self, may_share: bool, count: usize, task: &Task<T>) -> Result<List<T>> {
        let mut results = List::try_with_capacity(count, self)?;
        let mut consume = |result, _: &Runtime| {
            results.push(result);
            Ok(())
        };
        self.stream_tasks(may_share, count, task, &mut consume)?;
        Ok(results)
    }

    /// As [`map`](Self::map), but hands each result to `consume` in order as soon as its turn has
    /// come, so that few are held at once.
    pub fn stream<T: Send>(
        &self,
        count: usize,
        task: impl Fn(usize, &Runtime) -> Result<T> + Sync,
        mut consume: impl FnMut(T, &Runtime) -> Result<()> + Send,
    ) -> Result<()> {
        self.stream_tasks(true, count, &task, &mut consume)
    }

    fn stream_tasks<T: Send>(
        &self,
        may_share: bool,
        count: usize,
        task: &Task<T>,
        consume: &mut Consumer<T>,
    ) -> Result<()> {
        if !may_share || count <= 1 || self.threads() == 1 {
            return (0..count).try_for_each(|index| consume(task(index, self)?, self));
        }
        let ready: List<_> = (0..count).map(|_| Mutex::new(None)).collect();
        let consumer = Mutex::new((0, consume));
        // A thread that finds the consumer busy goes on working. The last call below is not missed.
        let drain = |rt: &Runtime| {
            let Ok(mut consumer) = consumer.try_lock() else { return Ok(()) };
            while let Some(result) = ready.get(consumer.0).and_then(|slot| slot.lock().ok()?.take()) {
                consumer.0 += 1;
                consumer.1(result, rt)?;
            }
            Ok(())
        };
        self.share(count, &|index, rt| {
            let result = task(index, rt)?;
            *ready[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
            drain(rt)
        })?;
        drain(self)
    }

    /// [`map`](Self::map) if the whole is worth waking a thread for, at about `nanoseconds`.
    pub fn map_costing<T: Send>(
        &self,
        nanoseconds: f64,
        count: usize,
        task: impl Fn(usize, &Runtime) -> Result<T> + Sync,
    ) -> Result<List<T>> {
        self.map_tasks(nanoseconds >= MIN_SHARED_NANOSECONDS, count, &task)
    }

    fn share(&self, count: usize, task: &Task<()>) -> Result<()> {
        let workers = (self.threads().min(count) - 1).min(self.allowance().workers);
        let call = self.call;
        let seed = self.random(..);
        let next = AtomicUsize::new(0);
        let failure = Mutex::new(None);
        let fail = |error: Error| {
            failure.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(error);
            call.abandoned.store(true, Ordering::Relaxed);
        };
        let take_tasks = |rt: &Runtime| {
            let mut indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|&index| index < count);
            guard(|| indices.try_for_each(|index| task(index, rt))).unwrap_or_else(&fail);
        };
        let assist = |number: u64, crew: &Crew| {
            let rt = Runtime::new(call, seed.wrapping_add(number), Some(Role::Worker(crew)));
            let spares = spares::Open::new(call.options);
            take_tasks(&rt);
            drop(spares);
            rt.held();
        };
        Crew::run(workers, &assist, |leader| {
            self.in_role(Role::Leader(leader), |rt| {
                take_tasks(rt);
                while !leader.dismiss(CALLBACK_INTERVAL) {
                    guard(|| rt.checkpoint()).unwrap_or_else(&fail);
                }
            });
        });
        call.abandoned.store(false, Ordering::Relaxed);
        failure.into_inner().unwrap_or_else(PoisonError::into_inner).map_or(Ok(()), Err)
    }

    /// Runs `body` on this thread as a member of a crew, and takes over what it has counted.
    fn in_role(&self, role: Role, body: impl FnOnce(&Runtime)) {
        let rt = Runtime { stack_base: self.stack_base, ..Runtime::new(self.call, 0, Some(role)) };
        self.swap_counts(&rt);
        body(&rt);
        self.swap_counts(&rt);
    }

    fn swap_counts(&self, other: &Runtime) {
        self.reported.swap(&other.reported);
        self.rng.swap(&other.rng);
        self.progress.swap(&other.progress);
        self.last_callback.swap(&other.last_callback);
    }
}

/// What the other threads stop with once one has failed. The first failure is the one reported.
pub(super) fn abandoned() -> Error {
    Error::new(ErrorKind::Cancelled, "another thread of this call failed")
}
