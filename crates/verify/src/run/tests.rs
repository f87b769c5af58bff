//! Tests of whole runs, and the runs that other tests share.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use pqtri_answers::Angles;
use pqtri_answers::internal::Question;
use pqtri_core::Format;
use pqtri_engines::Engine;

use super::catalogue::{CERTIFICATE, Scope};
use super::*;
use crate::{Reason, Standing, Support, errata};

impl Plan {
    pub(crate) fn run_quietly(&self) -> Result<Report, PlanError> {
        self.run_on(Subject::real())
    }

    pub(crate) fn run_on(&self, subject: Subject) -> Result<Report, PlanError> {
        run(self, subject, &Watch::default(), &|_, _| {})
    }
}

/// The plan in which faults are planted.
pub(crate) fn small_plan() -> Plan {
    Plan::new(7).sweep(6).unwrap()
}

/// Its report with no fault, and how often it told its progress. Even a small sweep takes long, so it runs once.
static SMALL_RUN: LazyLock<(Report, u64)> = LazyLock::new(|| {
    let calls = AtomicU64::new(0);
    let count = |done, total| {
        assert!((1..=total).contains(&done));
        calls.fetch_add(1, Ordering::Relaxed);
    };
    let report = run(&small_plan(), Subject::real(), &Watch::default(), &count).unwrap();
    (report, calls.into_inner())
});

pub(crate) fn small_report() -> Report {
    SMALL_RUN.0.clone()
}

fn ids(report: &Report, reason: Reason) -> Vec<&str> {
    report.left_out.iter().filter(|left| left.reason == reason).map(|left| left.id).collect()
}

#[test]
fn a_small_sweep_passes_and_reports_its_progress() {
    let (report, calls) = &*SMALL_RUN;
    assert!(report.ok, "{report:#?}");
    let postponed = report.left_out.iter().filter(|left| left.ratios == 0).map(|left| left.id);
    assert_eq!(
        Vec::from_iter(postponed),
        ["random-ratios", "large-ratios", "large-answers", "flags"]
    );
    assert_eq!(report.checks.len() + 4, Plan::check_ids().count());
    assert_eq!((report.ratios, report.errata.len()), (11, errata::COUNT));
    assert_eq!(*calls as usize, report.checks.iter().map(|row| row.cases).sum::<usize>());
}

#[test]
fn the_report_fits_a_screen_and_does_not_hide_the_false_theorem() {
    let report = small_report().to_string();
    assert!(report.lines().count() < 68 && report.lines().all(|line| line.chars().count() < 120));
    assert!(report.lines().any(|line| line.contains("Theorem 4") && line.contains('*')));
    assert!(report.contains("false as printed"));
}

#[test]
fn the_smallest_full_sweep_has_a_case_for_each_check_on_ratios() {
    let mut on_ratios =
        catalogue::CHECKS.iter().filter(|check| matches!(check.scope, Scope::Ratios { .. }));
    let plan =
        on_ratios.try_fold(Plan::new(5).sweep(3).unwrap(), |plan, check| plan.only(check.id));
    let report = plan.unwrap().run_quietly().unwrap();
    assert!(report.ok && report.ratios == 3 && report.left_out.is_empty(), "{report:#?}");
}

#[test]
fn a_check_with_no_case_has_not_passed() {
    assert!(Plan::new(0).sweep(2).unwrap().demands_a_case(&catalogue::CHECKS[0]));
    let sweep = Plan::new(0).sweep(2).unwrap().only("heron-identity").unwrap();
    let named = Plan::new(0)
        .ratio(Ratio::ISOSCELES)
        .only("degree")
        .unwrap()
        .only("heron-identity")
        .unwrap();
    for plan in [sweep, named] {
        let report = plan.run_quietly().unwrap();
        let row = report.checks.iter().find(|row| row.id == "heron-identity").unwrap();
        assert_eq!((row.cases, row.passed(), report.ok), (0, false, false));
        let fifth = statement(&report, "theorem-5");
        assert_eq!((fifth.result, fifth.support), (Standing::NotRun, Support::Proved));
        assert!(report.to_string().contains("NO CASE heron-identity: it needs q > p"));
        let page = report.to_html();
        assert!(page.contains("41 are proved") && !page.contains("badge fail\""));
    }
    assert_eq!(Plan::new(0).run_quietly().unwrap_err(), PlanError::Empty);
}

fn statement<'a>(report: &'a Report, id: &str) -> &'a crate::StatementReport {
    report.statements.iter().find(|row| row.statement.id == id).unwrap()
}

fn ratio(p: u64, q: u64) -> Ratio {
    Ratio::new(p, q).unwrap()
}

#[test]
fn a_shard_fails_only_if_the_whole_run_does() {
    let parts = |max_sum, id| {
        let plan = Plan::new(0).sweep(max_sum).unwrap().only(id).unwrap();
        ["1/4", "4/4", "999/999"]
            .map(|part| plan.clone().shard(part.parse().unwrap()).run_quietly().unwrap().ok)
    };
    assert_eq!([parts(20, "published-codes"), parts(9, "area")], [[true; 3]; 2]);
    assert_eq!(parts(2, "heron-identity"), [false; 3]);
}

#[test]
fn a_statement_selects_its_checks_unless_a_check_has_its_name() {
    let run = |id, ratio| Plan::new(0).ratio(ratio).only(id).unwrap().run_quietly().unwrap();
    let rows = |report: &Report| Vec::from_iter(report.checks.iter().map(|row| row.id));
    let report = run("theorem-5", ratio(2, 3));
    assert_eq!(
        rows(&report),
        ["components", "heron-identity", "exponents", "multiplicities", "singularities"]
    );
    assert!(report.ok && report.to_string().contains("support: proved; checks: pass"));
    let descending = run("theorem-5", ratio(3, 2));
    assert!(descending.ok && statement(&descending, "theorem-5").result == Standing::Partial);
    assert!(
        descending.to_string().contains("for want of q > p: components, heron-identity, exponents")
    );
    assert_eq!(rows(&run("engines", ratio(2, 3))), ["engines"]);
    assert_eq!(
        Plan::new(0).only("efficiency").unwrap_err(),
        PlanError::NoCheck("efficiency".into())
    );
}

#[test]
fn a_named_ratio_is_tested_at_any_size_or_else_is_said_not_to_be() {
    let run = |id| Plan::new(0).ratio(ratio(5, 8)).only(id).unwrap().run_quietly().unwrap();
    let (large, unused) = (run("relation-equations"), run("area"));
    assert!(large.ok && large.ratios == 1 && large.unused.is_empty(), "{large}");
    assert!(
        unused.named.is_empty()
            && unused.to_string().contains("no check of this run takes it: A:B = 5:8")
    );
}

#[test]
fn the_summary_opens_with_the_engines_that_agreed() {
    let text = small_report().to_string();
    let claim = "\n\nengines: recursion, resultant and formula agree on 11 ratios; sylvester and resultant agree on 11 ratios\n";
    assert!(text.contains(claim), "{text}");
    let alone = Plan::new(0).sweep(3).unwrap().only("degree").unwrap().run_quietly().unwrap();
    assert!(alone.to_string().contains("engines: not compared in this run"));
    assert_eq!(alone.run.command, "pqtri verify --max-sum 3 --only degree --seed 0");
}

#[test]
fn a_panic_is_a_failed_case_and_all_others_still_run() {
    let mut subject = Subject::real();
    subject.engines.recursion.equation =
        |r| Engine::Formula.equation(r).inspect(|_| assert!(r.q() != 3, "thirds"));
    subject.heron.word = |_| panic!("no word");
    let plan =
        ["engines", "word", "degree"].into_iter().try_fold(small_plan(), Plan::only).unwrap();
    let report = plan.run_on(subject).unwrap();
    let counts = report.checks.iter().map(|row| (row.id, row.cases, row.failed));
    assert_eq!(Vec::from_iter(counts), [("engines", 11, 2), ("degree", 11, 0), ("word", 11, 11)]);
    assert!(report.checks[0].failures[0].starts_with("1:3: recursion panicked on 1:3: thirds"));
    let replay = "(pqtri verify --ratio 1:1 --only word --seed 7)";
    assert_eq!(report.checks[2].failures[0], format!("1:1: it panicked: no word {replay}"));
    assert!(report.to_string().contains("engines: NOT shown to agree"));
}

#[test]
fn a_case_that_does_not_end_is_a_failed_row_and_the_others_still_run() {
    let mut subject = Subject::real();
    subject.heron.word = |ratio| {
        if (ratio.p(), ratio.q()) == (2, 3) {
            std::thread::sleep(Duration::from_secs(3600));
        }
        (Subject::real().heron.word)(ratio)
    };
    let mut plan = small_plan().only("word").unwrap().only("gate-moves").unwrap();
    plan.least_patience = Duration::from_secs(5);
    let report = plan.run_on(subject).unwrap();
    let [word, other] = &report.checks[..] else { panic!("{report}") };
    assert!(!report.ok && other.passed() && other.cases == 5);
    let [failure] = &word.details[..] else { panic!("{report}") };
    assert!(failure.counterexample.starts_with("2:3: it had not ended after 5 s"));
    assert_eq!(failure.replay, "pqtri verify --ratio 2:3 --only word --seed 7");
    assert!(report.to_html().contains("it had not ended"));
}

#[test]
fn a_large_ratio_gets_the_certificate_and_a_list_of_what_was_left_out() {
    let report = Plan::unseeded().ratio(Ratio::new(150, 251).unwrap()).run_quietly().unwrap();
    let [row] = &report.checks[..] else { panic!("{report:#?}") };
    assert!(report.ok && row.id == CERTIFICATE && row.error_bound_bits > Some(100));
    assert!(ids(&report, Reason::TooCostly).starts_with(&[
        "engines",
        "sylvester",
        "formula",
        "printed"
    ]));
    assert!(ids(&report, Reason::NotApplicable).starts_with(&[
        "random-ratios",
        "large-ratios",
        "published-equations",
        "sss-existence"
    ]));
    assert_eq!(report.left_out.len() + 1, Plan::check_ids().count());
}

#[test]
fn a_check_that_runs_on_some_ratios_only_says_so() {
    let ratios = [Ratio::ISOSCELES, Ratio::new(8, 9).unwrap()];
    let report = ratios.into_iter().fold(Plan::new(0), Plan::ratio).run_quietly().unwrap();
    assert_eq!(ids(&report, Reason::TooCostly)[..2], ["sylvester", "relation-equations"]);
    assert!(report.checks.iter().any(|row| (row.id, row.cases) == ("sylvester", 1)));
    assert!(report.checks.iter().all(|row| row.seconds > 0.0));
}

#[test]
fn a_named_labelling_is_checked_and_replayed() {
    let subject = || {
        let mut subject = Subject::real();
        subject.reply = |_, settings, out| {
            let unnamed = Question::Equation { relation: "2:1", format: Format::Text };
            (Subject::real().reply)(unnamed, settings, out)
        };
        subject
    };
    let relation = "A=2C".parse().and_then(Angles::ratio).unwrap();
    let plan = Plan::new(3).only("certificate").unwrap();
    assert!(plan.clone().ratio(relation.ratio).run_on(subject()).unwrap().ok);
    let report = plan.relation(relation).run_on(subject()).unwrap();
    let replay = "(pqtri verify --ratio A:C=2:1 --only certificate --seed 3)";
    assert!(report.checks[0].failures[0].ends_with(replay), "{report:#?}");
    assert_eq!(report.named, [relation]);
}
