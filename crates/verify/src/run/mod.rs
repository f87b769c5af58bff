//! Carries out a plan.

pub(crate) mod case;
pub(crate) mod catalogue;
mod estimate;
pub(crate) mod plan;
pub(crate) mod proofs;
#[cfg(test)]
pub(crate) mod tests;

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::time::Instant;

use fastrand::Rng;
use pqtri_answers::internal::Verification;
use pqtri_answers::{Error, Settings};
use pqtri_core::internal::{Threads, share_out};
use pqtri_core::{Cost, Labelling, Ratio, Watch};
use pqtri_prove::Coq;
use rug::float::{FreeCache, free_cache};

use crate::oracle::certificate;
use crate::subject::Subject;
use crate::{
    CheckReport, Failure, LeftOut, Plan, PlanError, Proofs, Reason, Report, StatementReport,
    errata, list, statements,
};
use case::Case;
use catalogue::{CERTIFICATE, Check, ERRATA, Scope};
use plan::Fate;

/// Time is the only limit: the checks work on a batch of ratios at a time.
const LIMIT: Cost = Cost::seconds(1800.0);

/// No progress can be counted before the ratios are listed.
const PLANNING_SECONDS: f64 = 2.0;

/// A shorter run starts no threads.
const PARALLEL_SECONDS: f64 = 0.1;

/// How many ratios have their polynomials in memory at once.
const BATCH: usize = 128;

/// How many counterexamples a row keeps.
const FAILURES_KEPT: usize = 10;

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
            Ok(run(&plan, &Subject::real(), budget.watch(), &count)?)
        })?;
        if let (Some(coq), Some(folder)) = (coq, &self.proofs) {
            let verdict = coq.check_watched(folder, &proofs::theorems(), settings.watch());
            settings.watch().proceed()?;
            report.add_verdict(&coq, verdict)?;
        }
        Ok(report)
    }
}

/// Tells how many cases are done, and of how many.
type CaseCounter<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// Once `watch` is cancelled, no further case starts, and the report is of no use.
pub(crate) fn run(
    plan: &Plan,
    subject: &Subject,
    watch: &Watch,
    progress: CaseCounter,
) -> Result<Report, PlanError> {
    let ratios = plan.ratios(subject);
    if ratios.is_empty() {
        return Err(PlanError::Empty);
    }
    let mut run = Run { plan, subject, ratios, watch, progress, done: AtomicU64::new(0), total: 0 };
    run.total = plan.checks().map(|check| run.planned_cases(check) as u64).sum();
    let threads = Threads::for_work(plan.estimated_seconds() > PARALLEL_SECONDS);
    Ok(threads.run(|| run.report(run.rows())))
}

struct Run<'a> {
    plan: &'a Plan,
    subject: &'a Subject,
    ratios: Vec<Ratio>,
    watch: &'a Watch,
    progress: CaseCounter<'a>,
    done: AtomicU64,
    total: u64,
}

impl Run<'_> {
    fn runs(&self, check: &Check, ratio: Ratio) -> bool {
        matches!(self.plan.fate(check, ratio, self.subject), Fate::Runs(_))
    }

    fn ratios_of(&self, check: &Check) -> impl Iterator<Item = Ratio> {
        self.ratios.iter().copied().filter(move |&ratio| self.runs(check, ratio))
    }

    fn planned_cases(&self, check: &Check) -> usize {
        match check.scope {
            Scope::Ratios { .. } => self.ratios_of(check).count(),
            Scope::General { .. } if self.plan.postpones(check) => 0,
            Scope::General { cases, .. } if self.plan.runs_general_checks() => cases,
            Scope::General { .. } => 0,
        }
    }

    fn rows(&self) -> Vec<(&Check, CheckReport)> {
        let Self { plan, subject, .. } = *self;
        let mut rows = Vec::from_iter(plan.checks().map(|check| (check, blank(check))));
        for batch in self.ratios.chunks(BATCH).take_while(|_| !self.watch.is_cancelled()) {
            let case = |&ratio| Case::new(ratio, subject).asked(plan.labellings(ratio), plan.key);
            let cases: Vec<Case> = batch.iter().map(case).collect();
            for (check, row) in &mut rows {
                self.on_ratios(check, &cases, row);
            }
        }
        for (check, row) in &mut rows {
            self.in_general(check, row);
        }
        rows
    }

    fn on_ratios(&self, check: &Check, cases: &[Case], row: &mut CheckReport) {
        let Scope::Ratios { run, .. } = check.scope else { return };
        let cases = cases.iter().filter(|case| self.runs(check, case.ratio));
        self.record(row, cases, |case| {
            let ratio = case.ratio;
            let outcome =
                run(case, &mut generator(self.plan.seed, check.id, [ratio.p(), ratio.q()]));
            outcome.err().map(|what| self.failure(check, &flags(case), format!("{ratio}: {what}")))
        });
    }

    fn in_general(&self, check: &Check, row: &mut CheckReport) {
        let Scope::General { run, .. } = check.scope else { return };
        self.record(row, 0..self.planned_cases(check), |index| {
            let outcome = run(
                self.subject,
                index,
                &mut generator(self.plan.seed, check.id, [index as u32, 0]),
            );
            outcome.err().map(|what| self.failure(check, "", format!("case {index}: {what}")))
        });
    }

    fn failure(&self, check: &Check, flags: &str, counterexample: String) -> Failure {
        let replay = format!("pqtri verify {flags}--only {} --seed {}", check.id, self.plan.seed);
        Failure { counterexample, replay }
    }

    fn record<T: Send>(
        &self,
        row: &mut CheckReport,
        cases: impl Iterator<Item = T>,
        try_case: impl Fn(T) -> Option<Failure> + Sync,
    ) {
        let start = Instant::now();
        let last_wanted = AtomicUsize::new(usize::MAX);
        let outcomes = share_out((1..).zip(cases), |(number, case)| {
            if self.watch.is_cancelled() || number > last_wanted.load(Ordering::Relaxed) {
                return None;
            }
            let failure = try_case(case);
            if failure.is_some() && self.plan.stops_at_failure {
                last_wanted.fetch_min(number, Ordering::Relaxed);
            }
            // MPFR keeps constants for each thread, and these threads end with the run.
            free_cache(FreeCache::Local);
            (self.progress)(self.done.fetch_add(1, Ordering::Relaxed) + 1, self.total);
            failure
        });
        row.seconds += start.elapsed().as_secs_f64();
        row.cases += outcomes.len();
        for failure in outcomes.into_iter().flatten() {
            row.failed += 1;
            if row.failed <= FAILURES_KEPT {
                row.failures.push(failure.to_string());
                row.details.push(failure);
            }
        }
    }

    /// What the cases of a check were, in words.
    fn range(&self, check: &Check) -> String {
        let sums: Vec<u32> = self.ratios_of(check).map(Ratio::sum).collect();
        match (&check.scope, &sums[..]) {
            (Scope::Ratios { .. }, [_]) => list(self.ratios_of(check)),
            (Scope::Ratios { .. }, [least, .., most]) => {
                format!("{} ratios with p + q from {least} to {most}", sums.len())
            }
            _ => match self.planned_cases(check) {
                1 => "1 case".into(),
                cases => format!("{cases} cases"),
            },
        }
    }

    fn left_out(&self, check: &Check, is_reported: bool) -> Option<LeftOut> {
        let is_too_costly =
            |&&ratio: &&Ratio| self.plan.fate(check, ratio, self.subject) == Fate::TooCostly;
        let ratios = self.ratios.iter().filter(is_too_costly).count();
        let reason = match ratios > 0 || self.plan.postpones(check) {
            true => Reason::TooCostly,
            false if is_reported => return None,
            false => Reason::NotApplicable,
        };
        Some(LeftOut { id: check.id, reason, ratios })
    }

    fn report(&self, rows: Vec<(&Check, CheckReport)>) -> Report {
        let Self { plan, subject, .. } = *self;
        let (mut checks, mut left_out, mut errata) = (Vec::new(), Vec::new(), Vec::new());
        for (check, mut row) in rows {
            row.range = self.range(check);
            if row.id == CERTIFICATE {
                let bounds =
                    self.ratios.iter().map(|&ratio| certificate::error_bits(ratio, plan.key));
                row.error_bound_bits = bounds.min();
            }
            if row.id == ERRATA {
                errata.extend((0..row.cases).flat_map(|index| errata::demonstrate(subject, index)));
            }
            let is_reported = row.cases > 0 || (plan.demands_cases() && !plan.postpones(check));
            left_out.extend(self.left_out(check, is_reported));
            checks.extend(is_reported.then_some(row));
        }
        let is_checked = |ratio| plan.checks().any(|check| self.runs(check, ratio));
        Report {
            ok: !checks.is_empty() && checks.iter().all(CheckReport::passed),
            seed: plan.seed,
            proofs: Proofs::NotRun,
            coq: None,
            coq_files: None,
            ratios: self.ratios.iter().filter(|&&ratio| is_checked(ratio)).count(),
            named: plan
                .named
                .iter()
                .filter(|named| self.ratios.contains(&named.ratio))
                .copied()
                .collect(),
            statements: statements()
                .iter()
                .map(|claim| StatementReport::new(claim, &checks, Proofs::NotRun))
                .collect(),
            checks,
            left_out,
            errata,
            shows_rows: plan.is_part(),
        }
    }
}

/// The flags that ask for a case again, each with a space after it.
fn flags(case: &Case) -> String {
    let flag = |&labelling: &Labelling| match labelling {
        Labelling::STANDARD => format!("--ratio {} ", case.ratio),
        _ => format!("--ratio {labelling}={} ", case.ratio),
    };
    case.labellings.iter().map(flag).collect()
}

fn blank(&Check { id, statement, method, .. }: &Check) -> CheckReport {
    CheckReport {
        id,
        statement,
        method,
        cases: 0,
        range: String::new(),
        failed: 0,
        failures: Vec::new(),
        details: Vec::new(),
        seconds: 0.0,
        error_bound_bits: None,
    }
}

/// Each case has its own generator, so it replays alone and under any number of threads.
fn generator(seed: u64, id: &str, case: [u32; 2]) -> Rng {
    let words = id.bytes().map(u64::from).chain(case.map(u64::from));
    words.fold(Rng::with_seed(seed), |mut rng, word| Rng::with_seed(rng.u64(..).wrapping_add(word)))
}
