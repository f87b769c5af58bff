//! Threads that last for one piece of work.
//!
//! rayon's global pool would start for the smallest input, panic where threads cannot start, and be
//! left without workers by a fork. So nothing here uses it, unless the caller is one of its workers.

use std::cell::Cell;
use std::thread::{self, JoinHandle};

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::budget::free_address_space;

/// The stack that Rust gives a thread, with its guard pages.
const STACK_BYTES: f64 = 2.2e6;

/// The threads that some work may use. With no pool of its own, they are those of the caller's
/// pool, or else the calling thread alone.
#[derive(Default)]
pub struct Threads {
    pool: Option<ThreadPool>,
    workers: Vec<JoinHandle<()>>,
}

/// `RAYON_NUM_THREADS`, or else the number of cores.
pub fn wanted_threads() -> usize {
    let set = std::env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok());
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    set.filter(|&count| count > 0).unwrap_or_else(cores)
}

/// How many threads the caller allows: those of its pool, if it is in one, and else those that are wanted.
pub fn allowed_threads() -> usize {
    if is_in_a_pool() { rayon::current_num_threads() } else { wanted_threads() }
}

thread_local! {
    /// Whether this thread is one of several that share some work already.
    static IS_ONE_OF_MANY: Cell<bool> = const { Cell::new(false) };
}

/// Does the work on the calling thread alone, since the other cores are busy with work like it.
pub fn as_one_of_many<T>(work: impl FnOnce() -> T) -> T {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            IS_ONE_OF_MANY.set(self.0);
        }
    }
    let _restore = Restore(IS_ONE_OF_MANY.replace(true));
    work()
}

impl Threads {
    /// Starts threads for large work, unless the caller is one of several already or only one is wanted.
    pub fn for_work(is_large: bool) -> Self {
        match (is_large && !is_in_a_pool() && !IS_ONE_OF_MANY.get()).then(wanted_threads) {
            Some(count @ 2..) => Self::exactly(count),
            _ => Self::default(),
        }
    }

    /// Starts so many threads, or none if they cannot all start.
    pub fn exactly(count: usize) -> Self {
        // A thread that finds no room once it has started would abort the process.
        if free_address_space().is_some_and(|free| free < STACK_BYTES * count as f64) {
            return Self::default();
        }
        let mut workers = Vec::new();
        let builder = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
            workers.push(thread::Builder::new().spawn(|| worker.run())?);
            Ok(())
        });
        match builder.build() {
            Ok(pool) => Self { pool: Some(pool), workers },
            Err(_) => {
                drop(Self { pool: None, workers });
                Self::default()
            }
        }
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        match &self.pool {
            Some(pool) => pool.current_num_threads(),
            None if is_in_a_pool() => rayon::current_num_threads(),
            None => 1,
        }
    }

    /// Does the work. Within it, [`share_out`] uses these threads.
    pub fn run<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        match &self.pool {
            Some(pool) => pool.install(work),
            None => work(),
        }
    }

    /// Does the `first` on the calling thread, while these threads do the `second`.
    pub fn overlap<T>(&self, first: impl FnOnce() -> T, second: impl FnOnce() + Send) -> T {
        match &self.pool {
            Some(pool) => pool.in_place_scope(|scope| (scope.spawn(|_| second()), first()).1),
            None if is_in_a_pool() => {
                rayon::in_place_scope(|scope| (scope.spawn(|_| second()), first()).1)
            }
            None => (first(), second()).0,
        }
    }
}

/// No thread outlives the work.
impl Drop for Threads {
    fn drop(&mut self) {
        self.pool = None;
        for worker in self.workers.drain(..) {
            // The pool has handed any panic to the caller already.
            let _ = worker.join();
        }
    }
}

/// The result of `work` on each item, in order. It is parallel only within a pool.
pub fn share_out<T: Send, U: Send>(
    items: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> U + Send + Sync,
) -> Vec<U> {
    match is_in_a_pool() && rayon::current_num_threads() > 1 {
        true => Vec::from_iter(items).into_par_iter().with_max_len(1).map(work).collect(),
        false => items.into_iter().map(work).collect(),
    }
}

fn is_in_a_pool() -> bool {
    rayon::current_thread_index().is_some()
}
