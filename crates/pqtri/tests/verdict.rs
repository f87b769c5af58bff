//! `pqtri verify` as a referee uses it, and its check of the program's own flags.

mod common;

use common::{pqtri, printed};
use pqtri_verify::internal::Origin;
use serde_json::json;

#[test]
fn a_report_names_its_run_in_json_and_on_the_page() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("<b> it's.html");
    let line = format!("verify --only theorem-5 --ratio 2:3 --json --html {page:?}");
    let run = &pqtri(&line).json()["run"];
    assert_eq!(run["version"], env!("CARGO_PKG_VERSION"));
    let command = run["command"].as_str().unwrap().strip_prefix("pqtri ").unwrap();
    assert_eq!(common::words(command), common::words(&line));
    let date = run["date"].as_str().unwrap();
    assert_eq!(date.replace(|c: char| c.is_ascii_digit(), "0"), "0000-00-00T00:00:00Z");
    let commit = run["commit"].as_str().unwrap_or("unknown");
    assert!(run["commit"].is_null() || commit.trim_end_matches("-dirty").len() >= 40);
    let page = std::fs::read_to_string(page).unwrap();
    assert!(
        [date, commit, "--only theorem-5 --ratio 2:3"].iter().all(|words| page.contains(words))
    );
    assert!(!page.contains("<b>"));
}

#[test]
fn what_was_compared_is_shown_for_the_named_ratios_alone() {
    let report =
        pqtri("verify --only engines,heron-identity --max-sum 4 --ratio 1:3 --show --json").json();
    let shown = report["shown"].as_array().unwrap();
    let values = Vec::from_iter(shown.iter().map(|thing| thing["value"].as_str().unwrap()));
    let (f, product) =
        ("b^3 - a*b^2 - a^2*b + a^3 - a*c^2", "b^4 - 2*a^2*b^2 - a*b*c^2 + a^4 - a^2*c^2");
    assert_eq!(values, [f, f, f, "b^2 - a^2 - a*c", f, "1", "0", product, product]);
    assert_eq!(
        shown[1],
        json!({"check": "engines", "ratio": "1:3", "name": "resultant", "value": f})
    );
    assert!(
        printed("verify --only engines --ratio 13:21 --show").contains("… (170 terms, degree 33)")
    );
    assert!(printed("verify --only degree --ratio 1:2 --show").contains("nothing to show"));
    assert_eq!(pqtri("verify --show").code, 2);
}

#[test]
fn every_flag_of_the_program_has_its_effect() {
    assert!(printed("verify --only flags").contains("ok: 1 of 1 checks passed"));
}

#[test]
#[cfg(unix)]
fn a_program_that_drops_a_flag_fails() {
    let script = r#"for word; do shift; [ "$word" = --multiples ] || set -- "$@" "$word"; done; exec "$0" "$@""#;
    let words = ["/bin/sh", "-c", script, env!("CARGO_BIN_EXE_pqtri")];
    let origin = Origin { program: Some(words.map(Into::into).into()), ..Origin::default() };
    let plan = pqtri::Plan::new(0).sweep(2).unwrap().only("flags").unwrap().origin(origin);
    let report = pqtri::Settings::default().verify(&plan).unwrap();
    let [failure] = &report.checks[0].failures[..] else { panic!("{report}") };
    assert!(
        failure.contains("pqtri triples --multiples C=90 should give \"(6, 8, 10)\""),
        "{failure}"
    );
}
