//! Carries out a plan.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use fastrand::Rng;
use pqtri_core::Ratio;
use rayon::prelude::*;

use crate::case::Case;
use crate::catalogue::{CERTIFICATE, Check, ERRATA, Scope};
use crate::plan::Fate;
use crate::subject::Subject;
use crate::{CheckReport, LeftOut, Outcome, Plan, PlanError, Reason, Report, certificate, errata};

/// How many ratios have their polynomials in memory at once.
const BATCH: usize = 128;

/// How many counterexamples a row keeps.
const FAILURES_KEPT: usize = 10;

pub(crate) fn run(
    plan: &Plan,
    subject: &Subject,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Report, PlanError> {
    let ratios = plan.ratios(subject);
    if ratios.is_empty() {
        return Err(PlanError::Empty);
    }
    let runs = |check, ratio| matches!(plan.fate(check, ratio, subject), Fate::Runs(_));
    let planned = |check: &'static Check| match check.scope {
        Scope::General { cases, .. } if plan.runs_general_checks() => cases,
        _ => ratios.iter().filter(|&&ratio| runs(check, ratio)).count(),
    };
    let (done, total) = (AtomicU64::new(0), plan.checks().map(planned).sum::<usize>() as u64);
    let counted = |outcome: Outcome| {
        progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
        outcome
    };
    let seed = plan.seed;

    let mut rows: Vec<(&Check, CheckReport)> =
        plan.checks().map(|check| (check, blank(check))).collect();
    for batch in ratios.chunks(BATCH) {
        let cases: Vec<Case> = batch.iter().map(|&ratio| Case::new(ratio, subject)).collect();
        for &mut (check @ Check { id, scope, .. }, ref mut row) in &mut rows {
            let Scope::Ratios { run, .. } = scope else { continue };
            let cases = cases.par_iter().with_max_len(1).filter(|case| runs(check, case.ratio));
            record(row, cases.map(|case @ &Case { ratio, .. }| {
                counted(run(case, &mut generator(seed, id, [ratio.p(), ratio.q()]))).map_err(|failure| {
                    format!("{ratio}: {failure} (pqtri verify --ratio {ratio} --only {id} --seed {seed})")
                })
            }));
        }
    }
    for &mut (check @ Check { id, scope, .. }, ref mut row) in &mut rows {
        let Scope::General { run, .. } = scope else { continue };
        record(
            row,
            (0..planned(check)).into_par_iter().map(|index| {
                counted(run(subject, index, &mut generator(seed, id, [index as u32, 0]))).map_err(
                    |failure| {
                        format!("case {index}: {failure} (pqtri verify --only {id} --seed {seed})")
                    },
                )
            }),
        );
    }
    Ok(report(plan, subject, &ratios, rows))
}

fn blank(&Check { id, statement, method, .. }: &Check) -> CheckReport {
    CheckReport {
        id,
        statement,
        method,
        cases: 0,
        failed: 0,
        failures: Vec::new(),
        seconds: 0.0,
        error_bound_bits: None,
    }
}

fn record(row: &mut CheckReport, outcomes: impl ParallelIterator<Item = Outcome>) {
    let start = Instant::now();
    let outcomes: Vec<Outcome> = outcomes.collect();
    row.seconds += start.elapsed().as_secs_f64();
    row.cases += outcomes.len();
    for failure in outcomes.into_iter().filter_map(Result::err) {
        row.failed += 1;
        row.failures.push(failure);
    }
    row.failures.truncate(FAILURES_KEPT);
}

/// Each case has its own generator, so it replays alone and under any number of threads.
fn generator(seed: u64, id: &str, case: [u32; 2]) -> Rng {
    let words = id.bytes().map(u64::from).chain(case.map(u64::from));
    words.fold(Rng::with_seed(seed), |mut rng, word| Rng::with_seed(rng.u64(..).wrapping_add(word)))
}

fn report(
    plan: &Plan,
    subject: &Subject,
    ratios: &[Ratio],
    rows: Vec<(&Check, CheckReport)>,
) -> Report {
    let (mut checks, mut left_out, mut errata) = (Vec::new(), Vec::new(), Vec::new());
    for (check, mut row) in rows {
        let too_costly = ratios
            .iter()
            .filter(|&&ratio| plan.fate(check, ratio, subject) == Fate::TooCostly)
            .count();
        let reported = row.cases > 0 || plan.demands_cases();
        if too_costly > 0 || !reported {
            let reason = if too_costly > 0 { Reason::TooCostly } else { Reason::NotApplicable };
            left_out.push(LeftOut { id: row.id, reason, ratios: too_costly });
        }
        match row.id {
            CERTIFICATE => {
                row.error_bound_bits = ratios.iter().copied().map(certificate::error_bits).min()
            }
            ERRATA => errata.extend(
                (0..row.cases).filter_map(|index| errata::demonstrate(subject, index).ok()),
            ),
            _ => {}
        }
        checks.extend(reported.then_some(row));
    }
    let ok = !checks.is_empty() && checks.iter().all(CheckReport::passed);
    Report { ok, seed: plan.seed, ratios: ratios.len(), checks, left_out, errata }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(report: &Report, reason: Reason) -> Vec<&str> {
        report.left_out.iter().filter(|left| left.reason == reason).map(|left| left.id).collect()
    }

    #[test]
    fn the_smallest_full_sweep_passes_and_reports_its_progress() {
        let calls = AtomicU64::new(0);
        let count = |done, total| {
            assert!((1..=total).contains(&done));
            calls.fetch_add(1, Ordering::Relaxed);
        };
        let report = Plan::new(5).sweep(3).unwrap().run(count).unwrap();
        assert!(report.ok, "{report:#?}");
        assert!(report.checks.iter().map(|row| row.id).eq(Plan::check_ids()));
        assert_eq!(
            (report.ratios, report.left_out.len(), report.errata.len()),
            (3, 0, errata::COUNT)
        );
        assert_eq!(
            calls.into_inner() as usize,
            report.checks.iter().map(|row| row.cases).sum::<usize>()
        );
    }

    #[test]
    fn a_check_with_no_case_has_not_passed() {
        let sweep = Plan::new(0).sweep(2).unwrap();
        let named = Plan::new(0)
            .ratio(Ratio::ISOSCELES)
            .only("degree")
            .unwrap()
            .only("heron-identity")
            .unwrap();
        for plan in [sweep, named] {
            let report = plan.run(|_, _| {}).unwrap();
            let row = report.checks.iter().find(|row| row.id == "heron-identity").unwrap();
            assert_eq!((row.cases, row.passed(), report.ok), (0, false, false));
        }
        assert_eq!(Plan::new(0).run(|_, _| {}).unwrap_err(), PlanError::Empty);
        let nothing =
            Plan::new(0).sweep(9).unwrap().only("area").unwrap().shard("2/2".parse().unwrap());
        assert!(!nothing.run(|_, _| {}).unwrap().ok);
    }

    #[test]
    fn a_large_ratio_gets_the_certificate_and_a_list_of_what_was_left_out() {
        let report = Plan::new(0).ratio(Ratio::new(150, 251).unwrap()).run(|_, _| {}).unwrap();
        let [row] = &report.checks[..] else { panic!("{report:#?}") };
        assert!(report.ok && row.id == CERTIFICATE && row.error_bound_bits > Some(100));
        assert!(ids(&report, Reason::TooCostly).starts_with(&[
            "engines",
            "sylvester",
            "formula",
            "degree"
        ]));
        assert!(
            ids(&report, Reason::NotApplicable)
                .starts_with(&["published-equations", "sss-existence"])
        );
        assert_eq!(report.left_out.len() + 1, Plan::check_ids().count());
    }

    #[test]
    fn a_check_that_runs_on_some_ratios_only_says_so() {
        let ratios = [Ratio::ISOSCELES, Ratio::new(8, 9).unwrap()];
        let report = ratios.into_iter().fold(Plan::new(0), Plan::ratio).run(|_, _| {}).unwrap();
        assert_eq!(ids(&report, Reason::TooCostly), ["sylvester"]);
        assert!(report.checks.iter().any(|row| (row.id, row.cases) == ("sylvester", 1)));
        assert!(report.checks.iter().all(|row| row.seconds > 0.0));
    }

    #[test]
    fn cases_draw_different_numbers_that_replay() {
        assert_eq!(generator(1, "a", [0, 1]), generator(1, "a", [0, 1]));
        let draws = [(1, "a", [0, 1]), (2, "a", [0, 1]), (1, "b", [0, 1]), (1, "a", [1, 0])];
        let draws = draws.map(|(seed, id, case)| generator(seed, id, case).u64(..));
        assert_eq!(std::collections::BTreeSet::from(draws).len(), 4);
    }
}
