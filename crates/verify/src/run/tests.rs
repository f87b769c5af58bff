//! Tests of whole runs, and the runs that other tests share.

use std::sync::LazyLock;

use pqtri_answers::Angles;
use pqtri_answers::internal::Question;
use pqtri_core::Format;

use super::*;

impl Plan {
    pub(crate) fn run_quietly(&self) -> Result<Report, PlanError> {
        self.run_on(&Subject::real())
    }

    pub(crate) fn run_on(&self, subject: &Subject) -> Result<Report, PlanError> {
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
    let report = run(&small_plan(), &Subject::real(), &Watch::default(), &count).unwrap();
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
    assert_eq!(ids(report, Reason::TooCostly), ["large-ratios", "large-answers"]);
    assert_eq!(report.checks.len() + 2, Plan::check_ids().count());
    assert_eq!((report.ratios, report.errata.len()), (11, errata::COUNT));
    assert_eq!(*calls as usize, report.checks.iter().map(|row| row.cases).sum::<usize>());
}

#[test]
fn the_report_fits_a_screen_and_does_not_hide_the_false_theorem() {
    let report = small_report().to_string();
    assert!(report.lines().count() < 64 && report.lines().all(|line| line.chars().count() < 120));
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
    assert!(Plan::new(0).sweep(2).unwrap().demands_cases());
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
    }
    assert_eq!(Plan::new(0).run_quietly().unwrap_err(), PlanError::Empty);
    let nothing =
        Plan::new(0).sweep(9).unwrap().only("area").unwrap().shard("2/2".parse().unwrap());
    assert!(!nothing.run_quietly().unwrap().ok);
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
    assert_eq!(ids(&report, Reason::TooCostly), ["sylvester"]);
    assert!(report.checks.iter().any(|row| (row.id, row.cases) == ("sylvester", 1)));
    assert!(report.checks.iter().all(|row| row.seconds > 0.0));
}

#[test]
fn a_named_labelling_is_checked_and_replayed() {
    let mut subject = Subject::real();
    subject.reply = |_, settings, out| {
        let unnamed = Question::Equation { relation: "2:1", format: Format::Text };
        (Subject::real().reply)(unnamed, settings, out)
    };
    let relation = "A=2C".parse().and_then(Angles::ratio).unwrap();
    let plan = Plan::new(3).only("certificate").unwrap();
    assert!(plan.clone().ratio(relation.ratio).run_on(&subject).unwrap().ok);
    let report = plan.relation(relation).run_on(&subject).unwrap();
    let replay = "(pqtri verify --ratio A:C=2:1 --only certificate --seed 3)";
    assert!(report.checks[0].failures[0].ends_with(replay), "{report:#?}");
    assert_eq!(report.named, [relation]);
}

#[test]
fn cases_draw_different_numbers_that_replay() {
    assert_eq!(generator(1, "a", [0, 1]), generator(1, "a", [0, 1]));
    let draws = [(1, "a", [0, 1]), (2, "a", [0, 1]), (1, "b", [0, 1]), (1, "a", [1, 0])];
    let draws = draws.map(|(seed, id, case)| generator(seed, id, case).u64(..));
    assert_eq!(std::collections::BTreeSet::from(draws).len(), 4);
}
