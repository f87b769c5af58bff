//! Each case of a run as a job, which may panic or never end without harm to the others.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use fastrand::Rng;
use pqtri_core::Ratio;
use pqtri_core::internal::as_one_of_many;
use pqtri_supervise::internal::Job;
use rug::float::{FreeCache, free_cache};

use super::Run;
use super::catalogue::{CHECKS, Check, Scope};
use super::plan::Fate;
use crate::Outcome;
use crate::case::{Case, Known};

/// How many ratios have their polynomials in memory at once.
const BATCH: usize = 128;

/// Beyond the least patience, a case may take so many times its estimate.
const MARGIN: f64 = 100.0;

/// Which case of a check. They are ordered as a sweep is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Which {
    Ratio { sum: u32, ratio: Ratio },
    Numbered(usize),
}

pub(super) type Name = (&'static Check, Which);

/// The outcome of a case, and what it has shown.
pub(super) type Finding = (Outcome, Vec<(String, String)>);

/// The numbered cases come first, so that no long one is left for the end.
pub(super) fn all(run: &Arc<Run>) -> impl Iterator<Item = Job<Name, Finding>> + Send + use<> {
    let (own, other, numbered) = (run.clone(), run.clone(), run.share.numbered.clone());
    let numbered = numbered.into_iter().filter_map(move |(check, n)| own.numbered(check, n));
    let starts = (0..run.share.ratios.len()).step_by(BATCH);
    let last = run.clone();
    let goes_on =
        move |_: &_| !(last.plan.stops_at_failure && last.has_failed.load(Ordering::Relaxed));
    numbered.chain(starts.flat_map(move |start| other.batch(start))).take_while(goes_on)
}

impl Run {
    fn numbered(
        self: &Arc<Self>,
        check: &'static Check,
        number: usize,
    ) -> Option<Job<Name, Finding>> {
        let Scope::General { seconds, run: try_case, .. } = check.scope else { return None };
        Some(self.job((check, Which::Numbered(number)), seconds(number), move |run| {
            let rng = &mut generator(run.plan.seed, check.id, [number as u32, 0]);
            (try_case(&run.subject, number, rng), Vec::new())
        }))
    }

    /// Check by check, so that two threads seldom wait for what one ratio shares.
    fn batch(self: &Arc<Self>, start: usize) -> Vec<Job<Name, Finding>> {
        let ratios = self.share.ratios[start..].iter().take(BATCH);
        let shared = Vec::from_iter(ratios.map(|&ratio| (ratio, Arc::<Known>::default())));
        let mut jobs = Vec::new();
        for check in self.plan.checks() {
            jobs.extend(shared.iter().filter_map(|(ratio, known)| self.on(check, *ratio, known)));
        }
        jobs
    }

    fn on(
        self: &Arc<Self>,
        check: &'static Check,
        ratio: Ratio,
        known: &Arc<Known>,
    ) -> Option<Job<Name, Finding>> {
        let Scope::Ratios { run: try_case, .. } = check.scope else { return None };
        let Fate::Runs(cost) = self.fate(check, ratio) else { return None };
        let (which, known) = (Which::Ratio { sum: ratio.sum(), ratio }, known.clone());
        Some(self.job((check, which), cost.seconds(ratio), move |run| {
            let (plan, shows) = (&run.plan, run.plan.shows && run.plan.names(ratio));
            let case = Case::new(ratio, &run.subject).asked(
                plan.labellings(ratio),
                plan.key,
                shows,
                known,
            );
            let rng = &mut generator(run.plan.seed, check.id, [ratio.p(), ratio.q()]);
            (try_case(&case, rng), case.into_shown())
        }))
    }

    fn job(
        self: &Arc<Self>,
        name @ (check, _): Name,
        seconds: f64,
        try_case: impl FnOnce(&Run) -> Finding + Send + 'static,
    ) -> Job<Name, Finding> {
        let run = self.clone();
        let extra = Duration::try_from_secs_f64(MARGIN * seconds).unwrap_or(Duration::MAX);
        let patience = run.plan.least_patience.saturating_add(extra).min(Duration::MAX / 2);
        let work = move || {
            // With fewer ratios than threads, each engine may start threads of its own.
            let is_crowded = run.threads == 1 || run.share.ratios.len() >= run.threads;
            let finding =
                if is_crowded { as_one_of_many(|| try_case(&run)) } else { try_case(&run) };
            run.has_failed.fetch_or(finding.0.is_err(), Ordering::Relaxed);
            // MPFR keeps constants for each thread, and these threads end with the run.
            free_cache(FreeCache::Local);
            finding
        };
        let group = CHECKS.iter().position(|other| other.id == check.id).unwrap_or_default();
        Job { name, group, patience, work: Box::new(work) }
    }
}

/// Each case has its own generator, so it replays alone and under any number of threads.
fn generator(seed: u64, id: &str, case: [u32; 2]) -> Rng {
    let words = id.bytes().map(u64::from).chain(case.map(u64::from));
    words.fold(Rng::with_seed(seed), |mut rng, word| Rng::with_seed(rng.u64(..).wrapping_add(word)))
}

#[test]
fn cases_draw_different_numbers_that_replay() {
    assert_eq!(generator(1, "a", [0, 1]), generator(1, "a", [0, 1]));
    let draws = [(1, "a", [0, 1]), (2, "a", [0, 1]), (1, "b", [0, 1]), (1, "a", [1, 0])];
    let draws = draws.map(|(seed, id, case)| generator(seed, id, case).u64(..));
    assert_eq!(std::collections::BTreeSet::from(draws).len(), 4);
}
