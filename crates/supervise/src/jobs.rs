//! Runs jobs on threads, and gives up on those that do not end.
//!
//! A thread cannot be stopped, so one that is given up on runs until the process ends. A fault that
//! stalls one job may stall a thousand like it. So jobs come in *groups*. While one job is
//! *overdue*, the others of its group wait, and another thread goes on with the other groups.
//! That way all the stalled groups use up their patience together, and not one after another.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use pqtri_core::Watch;

use crate::panics::caught;

/// How often the running jobs are looked at.
const TICK: Duration = Duration::from_millis(20);

/// A job is overdue after this share of its patience.
const OVERDUE: f64 = 1.0 / 30.0;

/// With so many jobs waiting for overdue ones, no more are drawn.
const MOST_HELD: usize = 50_000;

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Some work, under a name of the caller's.
pub struct Job<Name, T> {
    /// It comes back with the result.
    pub name: Name,
    /// Once a job of a group is given up on, the rest of that group are dropped.
    pub group: usize,
    /// After this time it is given up on.
    pub patience: Duration,
    /// What it does.
    pub work: Box<dyn FnOnce() -> T + Send>,
}

/// What came of a job.
pub struct Done<Name, T> {
    /// The job's name.
    pub name: Name,
    /// Its result.
    pub result: Result<T, Breakdown>,
    /// How long it ran.
    pub time: Duration,
}

/// Why a job has no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Breakdown {
    /// With this message.
    #[error("it panicked: {0}")]
    Panicked(String),
    /// Within this time.
    #[error("it had not ended after {:.0} s", .0.as_secs_f64())]
    Stalled(Duration),
}

/// Starts the jobs in their order on so many threads, and hands over each as it ends.
///
/// It returns early if `watch` is cancelled. If no thread can start, the jobs run on the caller's,
/// and none is given up on.
pub fn run_all<Name: Send + 'static, T: Send + 'static>(
    jobs: impl Iterator<Item = Job<Name, T>> + Send + 'static,
    threads: usize,
    watch: &Watch,
    mut take: impl FnMut(Done<Name, T>),
) {
    let board = Board::new(jobs, threads, watch);
    let shared = Arc::new(Shared { board: Mutex::new(board), is_idle: Condvar::new() });
    let mut workers: Vec<JoinHandle<()>> = Vec::new();
    let mut last_look = Instant::now();
    loop {
        while let Some(ticket) = shared.claim() {
            let own = shared.clone();
            match thread::Builder::new().stack_size(STACK_BYTES).spawn(move || own.work(ticket)) {
                Ok(worker) => workers.push(worker),
                Err(_) => shared.work(ticket),
            }
        }
        let waited = shared
            .is_idle
            .wait_timeout_while(shared.board(), TICK, |board| !board.running.is_empty());
        let mut board = waited.unwrap_or_else(PoisonError::into_inner).0;
        // Time in which this process was suspended does not count.
        board.age(last_look.elapsed().min(2 * TICK));
        last_look = Instant::now();
        let is_over = board.running.is_empty() && board.held.is_empty() && board.is_drained;
        let (done, are_all_back) = (std::mem::take(&mut board.done), board.given_up.is_empty());
        drop(board);
        done.into_iter().for_each(&mut take);
        if is_over && are_all_back {
            workers.into_iter().for_each(|worker| drop(worker.join()));
            return;
        } else if is_over || watch.is_cancelled() {
            return;
        }
    }
}

/// Stands for one job while it runs.
type Ticket = u64;

struct Shared<Name, T> {
    board: Mutex<Board<Name, T>>,
    is_idle: Condvar,
}

/// Where every job stands.
struct Board<Name, T> {
    fresh: Box<dyn Iterator<Item = Job<Name, T>> + Send>,
    is_drained: bool,
    /// By group, those that were drawn while it had an overdue job. No queue is empty.
    held: BTreeMap<usize, VecDeque<Job<Name, T>>>,
    running: BTreeMap<Ticket, Running<Name, T>>,
    done: Vec<Done<Name, T>>,
    given_up: BTreeSet<usize>,
    last_ticket: Ticket,
    threads: usize,
    watch: Watch,
}

struct Running<Name, T> {
    name: Name,
    group: usize,
    patience: Duration,
    age: Duration,
    /// Until a thread takes it.
    work: Option<Box<dyn FnOnce() -> T + Send>>,
}

impl<Name, T> Running<Name, T> {
    fn is_overdue(&self) -> bool {
        self.age > self.patience.mul_f64(OVERDUE)
    }
}

impl<Name, T> Shared<Name, T> {
    fn board(&self) -> MutexGuard<'_, Board<Name, T>> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn claim(&self) -> Option<Ticket> {
        self.board().claim()
    }

    /// Does this job, and then others for as long as there is room for this thread.
    fn work(&self, first: Ticket) {
        let mut next = Some(first);
        while let Some(ticket) = next {
            let work = self.board().running.get_mut(&ticket).and_then(|job| job.work.take());
            let Some(work) = work else { return };
            let start = Instant::now();
            let result = caught(work).map_err(Breakdown::Panicked);
            let time = start.elapsed();
            let mut board = self.board();
            let Some(Running { name, .. }) = board.running.remove(&ticket) else { return };
            board.done.push(Done { name, result, time });
            next = board.claim();
        }
        self.is_idle.notify_one();
    }
}

impl<Name, T> Board<Name, T> {
    fn new(
        jobs: impl Iterator<Item = Job<Name, T>> + Send + 'static,
        threads: usize,
        watch: &Watch,
    ) -> Self {
        Self {
            fresh: Box::new(jobs.fuse()),
            is_drained: false,
            held: BTreeMap::new(),
            running: BTreeMap::new(),
            done: Vec::new(),
            given_up: BTreeSet::new(),
            last_ticket: 0,
            threads,
            watch: watch.clone(),
        }
    }

    /// Enters the next job as running, unless enough are. Overdue ones do not count.
    fn claim(&mut self) -> Option<Ticket> {
        let prompt = self.running.values().filter(|job| !job.is_overdue()).count();
        if prompt >= self.threads || self.watch.is_cancelled() {
            return None;
        }
        let Job { name, group, patience, work } = self.release().or_else(|| self.draw())?;
        self.last_ticket += 1;
        let running = Running { name, group, patience, age: Duration::ZERO, work: Some(work) };
        self.running.insert(self.last_ticket, running);
        Some(self.last_ticket)
    }

    fn must_wait(&self, group: usize) -> bool {
        self.running.values().any(|job| job.group == group && job.is_overdue())
    }

    /// A held job that need wait no longer.
    fn release(&mut self) -> Option<Job<Name, T>> {
        let group = *self.held.keys().find(|&&group| !self.must_wait(group))?;
        let job = self.held.get_mut(&group)?.pop_front();
        self.held.retain(|_, queue| !queue.is_empty());
        job
    }

    /// A fresh job that need not wait.
    fn draw(&mut self) -> Option<Job<Name, T>> {
        while self.held.values().map(VecDeque::len).sum::<usize>() < MOST_HELD {
            let next = self.fresh.next();
            self.is_drained = next.is_none();
            match next? {
                job if self.given_up.contains(&job.group) => {}
                job if self.must_wait(job.group) => {
                    self.held.entry(job.group).or_default().push_back(job)
                }
                job => return Some(job),
            }
        }
        None
    }

    /// Lets some time pass, and gives up on the jobs whose patience is then used up.
    fn age(&mut self, time: Duration) {
        self.running.values_mut().for_each(|job| job.age += time);
        for (_, job) in self.running.extract_if(.., |_, job| job.age > job.patience) {
            self.given_up.insert(job.group);
            self.held.remove(&job.group);
            let result = Err(Breakdown::Stalled(job.patience));
            self.done.push(Done { name: job.name, result, time: job.age });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHORT: Duration = Duration::from_millis(300);
    const LONG: Duration = Duration::from_secs(3600);

    type Results = BTreeMap<(usize, u32), Result<u32, Breakdown>>;

    /// Three groups of five jobs each, dealt in turns.
    fn results(threads: usize, patience: [Duration; 3], work: fn(usize, u32) -> u32) -> Results {
        let jobs = (0..5).flat_map(move |number| {
            (0..3).map(move |group| Job {
                name: (group, number),
                group,
                patience: patience[group],
                work: Box::new(move || work(group, number)),
            })
        });
        let mut results = Results::new();
        run_all(jobs, threads, &Watch::default(), |done| {
            assert!(results.insert(done.name, done.result).is_none());
        });
        results
    }

    #[test]
    fn a_panic_costs_one_job() {
        for threads in [1, 3] {
            let found = results(threads, [LONG; 3], |_, number| 12 / number);
            assert_eq!(found.len(), 15);
            for ((_, number), result) in found {
                let message = || Breakdown::Panicked("attempt to divide by zero".into());
                assert_eq!(result, 12u32.checked_div(number).ok_or_else(message));
            }
        }
    }

    #[test]
    fn a_job_that_never_ends_costs_the_rest_of_its_group_and_no_other() {
        let found = results(1, [SHORT, LONG, SHORT], |group, number| {
            if group != 1 && number == 0 {
                thread::sleep(LONG);
            }
            number
        });
        let stalled = [0, 2].map(|group| ((group, 0), Err(Breakdown::Stalled(SHORT))));
        let ended = (0..5).map(|number| ((1, number), Ok(number)));
        assert_eq!(found, Results::from_iter(ended.chain(stalled)));
    }

    #[test]
    fn the_jobs_behind_an_overdue_one_run_once_it_has_ended() {
        let job = |name| Job { name, group: 0, patience: LONG, work: Box::new(|| ()) };
        let mut board = Board::new((0..3).map(job), 1, &Watch::default());
        let first = board.claim().unwrap();
        board.age(LONG / 2);
        assert_eq!((board.claim(), board.held[&0].len()), (None, 2));
        board.running.remove(&first);
        let second = board.claim().unwrap();
        assert_eq!((board.running[&second].name, board.claim()), (1, None));
    }
}
