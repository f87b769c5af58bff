//! Carries out a plan.

pub(crate) mod bridge;
pub(crate) mod catalogue;
mod estimate;
mod jobs;
pub(crate) mod plan;
pub(crate) mod proofs;
pub(crate) mod shard;
mod tally;
#[cfg(test)]
pub(crate) mod tests;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::SystemTime;

use pqtri_answers::internal::Verification;
use pqtri_answers::{Error, Settings};
use pqtri_core::internal::allowed_threads;
use pqtri_core::{Cost, Ratio, Watch};
use pqtri_prove::Coq;
use pqtri_prove::internal::COUNTED;
use pqtri_supervise::internal::run_all;

use crate::subject::Subject;
use crate::{Plan, PlanError, Report};
use bridge::Bridge;
use catalogue::Check;
use plan::Fate;
use shard::Share;
use tally::Tally;

/// Time is the only limit: the checks work on a batch of ratios at a time.
const LIMIT: Cost = Cost::seconds(1800.0);

/// No progress can be counted before the ratios are listed.
const PLANNING_SECONDS: f64 = 2.0;

/// A shorter run gets one thread.
const PARALLEL_SECONDS: f64 = 0.1;

impl Verification for Plan {
    type Report = Report;

    fn run_with(&self, settings: &Settings) -> Result<Report, Error> {
        // Coq is looked for first, so that its absence costs no run.
        let coq = self.proofs.as_ref().map(|_| Coq::find()).transpose()?;
        let plan = self.clone();
        let mut report = settings.ask(LIMIT, move |_, budget| {
            budget.within(PLANNING_SECONDS, |budget| {
                budget.foresee(
                    "listing the ratios of this run",
                    Cost::seconds(plan.planning_seconds()),
                )
            })?;
            budget.spend("this run", Cost::seconds(plan.estimated_seconds()))?;
            let count = |done, total| budget.watch().advance(done, total, "cases");
            Ok(run(&plan, Subject::real(), budget.watch(), &count)?)
        })?;
        if let (Some(coq), Some(folder)) = (coq, &self.proofs) {
            let watch = settings.watch();
            let bridge = Bridge::sample(&Subject::real().engines, bridge::SUM, self, watch);
            let count = |done, total| watch.advance(done, total, COUNTED);
            let samples = Some(&bridge.samples);
            let verdict = coq.check_all(folder, &proofs::theorems(), samples, watch, &count);
            watch.proceed()?;
            if let Ok(checked) = &verdict {
                report.add_row(bridge.into_row(checked));
            }
            report.add_verdict(&coq, verdict.map(|checked| checked.compiled))?;
        }
        Ok(report)
    }
}

/// Tells how many cases are done, and of how many.
type CaseCounter<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// A plan, with all that its jobs need. A job that never ends keeps this alive.
struct Run {
    plan: Plan,
    subject: Subject,
    /// The ratios of all the shards together.
    all_ratios: Vec<Ratio>,
    share: Share,
    threads: usize,
    has_failed: AtomicBool,
}

/// Once `watch` is cancelled, no further case starts, and the report is of no use.
pub(crate) fn run(
    plan: &Plan,
    mut subject: Subject,
    watch: &Watch,
    progress: CaseCounter,
) -> Result<Report, PlanError> {
    let start = SystemTime::now();
    let all_ratios = plan.all_ratios();
    if all_ratios.is_empty() {
        return Err(PlanError::Empty);
    }
    subject.program = plan.origin.program.clone();
    let share = plan.share(&all_ratios, &subject);
    let threads = if plan.estimated_seconds() > PARALLEL_SECONDS { allowed_threads() } else { 1 };
    let run = Arc::new(Run {
        plan: plan.clone(),
        subject,
        all_ratios,
        share,
        threads,
        has_failed: false.into(),
    });

    let on_ratios: usize = plan.checks().map(|check| run.ratios_of(check).count()).sum();
    let (mut done, total) = (0, (on_ratios + run.share.numbered.len()) as u64);
    let mut tally = Tally::new(&run);
    run_all(jobs::all(&run), threads, watch, |ended| {
        tally.count(ended);
        done += 1;
        progress(done, total);
    });
    Ok(tally.report(start))
}

impl Run {
    fn fate(&self, check: &Check, ratio: Ratio) -> Fate {
        self.plan.fate(check, ratio, &self.subject)
    }

    fn runs(&self, check: &Check, ratio: Ratio) -> bool {
        matches!(self.fate(check, ratio), Fate::Runs(_))
    }

    fn ratios_of(&self, check: &Check) -> impl Iterator<Item = Ratio> {
        self.share.ratios.iter().copied().filter(move |&ratio| self.runs(check, ratio))
    }

    /// Whether any shard has a case for it.
    fn has_a_case(&self, check: &Check) -> bool {
        self.plan.general_cases(check) > 0
            || self.all_ratios.iter().any(|&ratio| self.runs(check, ratio))
    }
}
