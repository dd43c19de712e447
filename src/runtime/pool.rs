//! The library's private thread pool, and the one way to share work out on it.

use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::{CALLBACK_INTERVAL, Error, ErrorKind, Result, Runtime, guard, system};

/// More threads than this are never started, whatever is asked for.
const MAX_THREADS: usize = 256;
/// Shorter work is not shared out.
const MIN_SHARED_NANOSECONDS: f64 = 1e6;
const STACK_BYTES: usize = 2 << 20;

/// The pool of one process. A forked child inherits its parent's without the threads, and perhaps
/// with the lock held, so it leaks that one and starts its own.
struct Slot {
    process: u32,
    pool: Mutex<Option<Arc<ThreadPool>>>,
}

#[allow(unsafe_code)]
fn slot() -> &'static Slot {
    static SLOT: AtomicPtr<Slot> = AtomicPtr::new(std::ptr::null_mut());
    let process = std::process::id();
    loop {
        let current = SLOT.load(Ordering::Acquire);
        // SAFETY: the pointer is null or comes from a box that is never freed.
        if let Some(slot) = unsafe { current.as_ref() }.filter(|slot| slot.process == process) {
            return slot;
        }
        let fresh = Box::into_raw(Box::new(Slot { process, pool: Mutex::new(None) }));
        if SLOT.compare_exchange(current, fresh, Ordering::AcqRel, Ordering::Acquire).is_err() {
            // SAFETY: another thread won, so `fresh` was never shared.
            drop(unsafe { Box::from_raw(fresh) });
        }
    }
}

/// A pool of at least `workers` threads, or nothing if the system will not start them.
fn pool_of(workers: usize) -> Option<Arc<ThreadPool>> {
    let mut pool = slot().pool.lock().unwrap_or_else(PoisonError::into_inner);
    if pool.as_ref().is_none_or(|pool| pool.current_num_threads() < workers) {
        let builder = ThreadPoolBuilder::new()
            .num_threads(workers)
            .stack_size(STACK_BYTES)
            .thread_name(|index| format!("newtope-{index}"));
        *pool = Some(Arc::new(system::with_signals_blocked(|| builder.build()).ok()?));
    }
    pool.clone()
}

impl Runtime<'_> {
    /// The threads that [`map`](Self::map) may use from here.
    pub fn threads(&self) -> usize {
        match self.call.options.threads {
            _ if self.sharing.get() => 1,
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
    ) -> Result<Vec<T>> {
        let mut results = Vec::with_capacity(count);
        self.stream(count, task, |result, _| {
            results.push(result);
            Ok(())
        })?;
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
        if count <= 1 || self.threads() == 1 {
            return (0..count).try_for_each(|index| consume(task(index, self)?, self));
        }
        let ready: Vec<_> = (0..count).map(|_| Mutex::new(None)).collect();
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
    ) -> Result<Vec<T>> {
        if nanoseconds < MIN_SHARED_NANOSECONDS {
            return (0..count).map(|index| task(index, self)).collect();
        }
        self.map(count, task)
    }

    fn share(&self, count: usize, task: &(dyn Fn(usize, &Runtime) -> Result<()> + Sync)) -> Result<()> {
        let workers = self.threads().min(count) - 1;
        let Some(pool) = pool_of(workers) else {
            return (0..count).try_for_each(|index| task(index, self));
        };
        let (call, seed) = (self.call, self.random(..));
        let (next, failure) = (AtomicUsize::new(0), Mutex::new(None));
        let fail = |error: Error| {
            failure.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(error);
            call.abandoned.store(true, Ordering::Relaxed);
        };
        let work = |rt: &Runtime| {
            rt.sharing.set(true);
            let mut indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|&index| index < count);
            guard(|| indices.try_for_each(|index| task(index, rt))).unwrap_or_else(&fail);
            rt.sharing.set(false);
        };
        let (working, finished) = mpsc::channel::<()>();
        pool.in_place_scope(|scope| {
            for worker in 0..workers as u64 {
                let (working, work) = (working.clone(), &work);
                scope.spawn(move |_| {
                    let rt = Runtime::new(call, seed.wrapping_add(worker), false);
                    let spares = super::spares::Open::new();
                    work(&rt);
                    drop(spares);
                    rt.held();
                    drop(working);
                });
            }
            drop(working);
            work(self);
            while finished.recv_timeout(CALLBACK_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
                self.checkpoint().unwrap_or_else(&fail);
            }
        });
        call.abandoned.store(false, Ordering::Relaxed);
        failure.into_inner().unwrap_or_else(PoisonError::into_inner).map_or(Ok(()), Err)
    }
}

/// What the other threads stop with once one has failed. The first failure is the one reported.
pub(super) fn abandoned() -> Error {
    Error::new(ErrorKind::Cancelled, "another thread of this call failed")
}
