//! Counts the cases of a run as they end, and makes the report of them.

use std::collections::BTreeMap;
use std::time::SystemTime;

use pqtri_core::{NamedRatio, Ratio};
use pqtri_supervise::internal::{Breakdown, Done};

use super::Run;
use super::catalogue::{CERTIFICATE, Check, ERRATA};
use super::jobs::{Finding, Name, Which};
use super::plan::{Fate, ratio_flag};
use crate::oracle::certificate;
use crate::{
    CheckReport, Failure, LeftOut, Proofs, Provenance, Reason, Report, Shown, StatementReport,
    errata, statements,
};

/// How many counterexamples a row keeps.
const FAILURES_KEPT: usize = 10;

pub(super) struct Tally<'a> {
    run: &'a Run,
    rows: BTreeMap<&'static str, Row>,
    shown: BTreeMap<(Which, &'static str), Vec<Shown>>,
    /// The numbers of the errata that have passed.
    errata: Vec<usize>,
    has_stalled: bool,
}

/// What is known of one check so far.
#[derive(Default)]
struct Row {
    cases: usize,
    /// The least and the greatest case.
    ends: Option<[Which; 2]>,
    failed: usize,
    first_failures: BTreeMap<Which, Failure>,
    seconds: f64,
}

impl<'a> Tally<'a> {
    pub(super) fn new(run: &'a Run) -> Self {
        let (rows, shown) = Default::default();
        Self { run, rows, shown, errata: Vec::new(), has_stalled: false }
    }

    pub(super) fn count(
        &mut self,
        Done { name: (check, which), result, time }: Done<Name, Finding>,
    ) {
        let (outcome, shown) = result.unwrap_or_else(|breakdown| {
            let is_stall = matches!(breakdown, Breakdown::Stalled(_));
            self.has_stalled |= is_stall;
            let sequel = if is_stall { ", so the rest of this check was left out" } else { "" };
            (Err(format!("{breakdown}{sequel}")), Vec::new())
        });
        match which {
            Which::Numbered(number) if check.id == ERRATA && outcome.is_ok() => {
                self.errata.push(number)
            }
            Which::Ratio { ratio, .. } if !shown.is_empty() => {
                let entry = |(name, value)| Shown { check: check.id, ratio, name, value };
                self.shown.insert((which, check.id), shown.into_iter().map(entry).collect());
            }
            _ => {}
        }
        let failure = outcome.err().map(|what| self.failure(check, which, &what));
        let row = self.rows.entry(check.id).or_default();
        row.cases += 1;
        row.seconds += time.as_secs_f64();
        row.ends =
            Some(row.ends.map_or([which; 2], |[low, high]| [low.min(which), high.max(which)]));
        if let Some(failure) = failure {
            row.failed += 1;
            row.first_failures.insert(which, failure);
            if row.first_failures.len() > FAILURES_KEPT {
                row.first_failures.pop_last();
            }
        }
    }

    fn failure(&self, check: &Check, which: Which, what: &str) -> Failure {
        let plan = &self.run.plan;
        let (counterexample, flags) = match which {
            Which::Numbered(number) => (format!("case {number}: {what}"), String::new()),
            Which::Ratio { ratio, .. } => {
                let flag = |labelling| ratio_flag(NamedRatio { ratio, labelling }) + " ";
                (format!("{ratio}: {what}"), plan.labellings(ratio).into_iter().map(flag).collect())
            }
        };
        let replay = format!("pqtri verify {flags}--only {} --seed {}", check.id, plan.seed);
        Failure { counterexample, replay }
    }

    pub(super) fn report(mut self, start: SystemTime) -> Report {
        let run @ Run { plan, subject, share, .. } = self.run;
        let (mut checks, mut left_out) = (Vec::new(), Vec::new());
        for check in plan.checks() {
            let row = self.rows.remove(check.id).unwrap_or_default();
            // A shard fails for want of a case only if the whole run would.
            let is_reported =
                row.cases > 0 || (plan.demands_a_case(check) && !run.has_a_case(check));
            left_out.extend(self.left_out(check, is_reported));
            checks.extend(is_reported.then(|| self.finished(check, row)));
        }
        let is_checked = |ratio: Ratio| plan.checks().any(|check| run.runs(check, ratio));
        let own = plan.named.iter().filter(|named| share.ratios.contains(&named.ratio));
        let (named, unused) = own.partition(|named| is_checked(named.ratio));
        self.errata.sort_unstable();
        Report {
            ok: plan.checks().any(|check| run.has_a_case(check))
                && checks.iter().all(CheckReport::passed),
            seed: plan.seed,
            run: Provenance {
                version: env!("CARGO_PKG_VERSION"),
                commit: plan.origin.commit,
                date: humantime::format_rfc3339_seconds(start).to_string(),
                command: plan.origin.command.clone().unwrap_or_else(|| plan.command()),
            },
            proofs: Proofs::NotRun,
            coq: None,
            coq_files: None,
            ratios: share.ratios.iter().filter(|&&ratio| is_checked(ratio)).count(),
            named,
            unused,
            statements: statements()
                .iter()
                .map(|claim| StatementReport::new(claim, &checks, Proofs::NotRun))
                .collect(),
            checks,
            left_out,
            errata: self.errata.iter().flat_map(|&n| errata::demonstrate(subject, n)).collect(),
            shown: plan.shows.then(|| self.shown.into_values().flatten().collect()),
            shows_rows: plan.is_told_by_rows(),
            asked: plan.statements.iter().map(|statement| statement.id.as_str()).collect(),
            has_stalled: self.has_stalled,
        }
    }

    fn finished(&self, check: &Check, row: Row) -> CheckReport {
        let Check { id, statement, method, .. } = *check;
        let Row { cases, ends, failed, first_failures, seconds } = row;
        let range = match (ends, cases) {
            (Some([Which::Ratio { ratio, .. }, _]), 1) => ratio.to_string(),
            (Some([Which::Ratio { sum: least, .. }, Which::Ratio { sum: most, .. }]), _) => {
                format!("{cases} ratios with p + q from {least} to {most}")
            }
            (_, 1) => "1 case".into(),
            _ => format!("{cases} cases"),
        };
        let bound = |ratio| certificate::error_bits(ratio, self.run.plan.key);
        let bounds = (id == CERTIFICATE).then(|| self.run.ratios_of(check).map(bound));
        CheckReport {
            id,
            statement,
            method,
            cases,
            range,
            failed,
            failures: first_failures.values().map(Failure::to_string).collect(),
            details: first_failures.into_values().collect(),
            seconds,
            error_bound_bits: bounds.and_then(Iterator::min),
            needs: (cases == 0).then(|| check.needs()),
        }
    }

    fn left_out(&self, check: &Check, is_reported: bool) -> Option<LeftOut> {
        let is_too_costly = |&&ratio: &&Ratio| self.run.fate(check, ratio) == Fate::TooCostly;
        let ratios = self.run.share.ratios.iter().filter(is_too_costly).count();
        let (reason, needs) = match ratios > 0 || self.run.plan.postpones(check) {
            true => (Reason::TooCostly, None),
            false if is_reported => return None,
            false if self.run.has_a_case(check) => {
                (Reason::NotApplicable, Some("a larger share of the cases"))
            }
            false => (Reason::NotApplicable, Some(check.needs())),
        };
        Some(LeftOut { id: check.id, reason, ratios, needs })
    }
}
