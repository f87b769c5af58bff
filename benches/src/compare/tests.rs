//! What is written of a comparison whose times are made up.

use std::process::Command;

use clap::{Args, FromArgMatches};
use pqtri_engines::Engine;

use super::peer::Peer;
use super::*;
use crate::plot;

/// It has a meaning in each of the formats.
const NAME: &str = r"+1,<img src/x> & \input{x} 50% $_^~#|[a](b) λé";

fn agrees(seconds: f64, is_whole_process: bool) -> Option<Outcome> {
    let times = [1.0, 2.0, 1.0, 1.0, 1.5, 1.0].map(|drift| drift * seconds).into();
    Some(Outcome::Agrees { times, peak_bytes: Some(7_000_000), is_whole_process })
}

fn made_up() -> Comparison {
    let column = |system, outcomes: [Option<Outcome>; 3]| Column {
        system,
        version: Some("1".into()),
        floor_bytes: Some(5_000_000),
        outcomes: outcomes.into(),
    };
    let stopped = |stop| Some(Outcome::Stopped(stop));
    let timed_out = stopped(Stop::TimedOut { more_than_seconds: 3 });
    let missing = stopped(Stop::Missing { install: "get it".into() });
    let peer = System::Peer(Peer::read(&format!("{NAME}=true")).unwrap());
    let ours = [0.001, 0.008, 0.064].map(|seconds| agrees(seconds, false));
    Comparison {
        hardware: "a machine".into(),
        commit: None,
        turns: 6,
        ratios: [10, 20, 40].map(|q| Ratio::new(1, q).unwrap()).into(),
        columns: vec![
            column(RECURSION, ours.clone()),
            column(System::Control, ours),
            column(
                System::Ours(Engine::Resultant),
                [agrees(0.02, false), agrees(1.0, false), timed_out],
            ),
            column(System::named("pari-gp").unwrap(), [missing, None, None]),
            column(peer, [0.004, 0.004, 0.032].map(|seconds| agrees(seconds, true))),
        ],
        races: Vec::new(),
    }
}

#[test]
fn a_lead_cancels_the_drift_and_a_time_out_gives_neither_a_lead_nor_a_fit() {
    let comparison = made_up();
    let [resultants, peers] = &comparison.main_tables()[..] else { panic!() };
    assert_eq!(resultants.rows[0], ["1:10", "1.0 ms [1.0, 2.0]", "20 ms [20, 40]", "20× [20, 20]"]);
    assert_eq!(resultants.rows[2][2..], ["> 3 s", ""]);
    assert_eq!(
        peers.rows[2][1..],
        [NAME, "32 ms [32, 64], whole process", "64 ms [64, 128]", "0.50× [0.50, 0.50]"]
    );

    assert!(peers.note.ends_with("Missing on this machine: PARI/GP."));
    let systems = comparison.systems().rows;
    assert_eq!([&systems[0][3], &systems[1][3], &systems[2][1]], ["d^3.0", "", "missing: get it"]);
    assert_eq!(comparison.recursion().memory_above_floor(0), Some(2_000_000));
    assert!(comparison.all_agree() && comparison.markdown().contains("Here 3 of 3 do."));
}

#[test]
fn one_bad_turn_spoils_the_times_and_a_wrong_polynomial_fails_the_run() {
    let differs = Stop::Differs { reason: String::new() };
    let mut comparison = made_up();
    let outcome = &mut comparison.columns[4].outcomes[0];
    *outcome = Some(Outcome::after(outcome.take(), Err(differs)));
    assert!(!comparison.all_agree() && comparison.columns[4].time(0).is_none());
}

#[test]
fn a_name_stays_text() {
    let comparison = made_up();
    let csv = comparison.csv().unwrap();
    let rows =
        Vec::from_iter(csv::Reader::from_reader(&csv[..]).into_records().map(Result::unwrap));
    assert_eq!((rows.len(), &rows[14][0], &rows[14][8]), (15, &*format!("'{NAME}"), "3.200e-2"));
    assert_eq!([&rows[9][6], &rows[10][6]], ["missing", "not-run"]);
    assert_eq!(comparison.json()["systems"][4]["name"], NAME);
    assert!(!plot(&comparison.timings(true)).unwrap().contains("<img"));
    assert!(
        !comparison.markdown().contains(",<img")
            && !comparison.latex().unwrap().contains(r"\input")
    );
}

/// The keys of a stored comparison, which the first release wrote.
#[test]
fn the_json_keeps_its_released_keys() {
    let json = made_up().json();
    let system = &json["systems"][2];
    assert_eq!(
        (&json["format_version"], &json["threads"], &json["hardware"]),
        (&1.into(), &1.into(), &"a machine".into())
    );
    assert_eq!(
        (&system["version"], &system["growth"]["1:q"]),
        (&"1".into(), &serde_json::Value::Null)
    );
    let [agrees, _, timed_out] = &system["results"].as_array().unwrap()[..] else { panic!() };
    let texts = ["outcome", "seconds", "ratio", "family"].map(|key| agrees[key].as_str().unwrap());
    assert_eq!(
        (texts, &agrees["peak_bytes"]),
        (["agrees", "2.000e-2", "1:10", "1:q"], &7_000_000.into())
    );
    assert_eq!(
        (&timed_out["outcome"], &timed_out["more_than_seconds"]),
        (&"timed-out".into(), &3.into())
    );
}

fn options(flags: &[&str]) -> Result<Options, Error> {
    let command = Options::augment_args(clap::Command::new("compare").no_binary_name(true));
    let options = Options::from_arg_matches(&command.try_get_matches_from(flags)?)?;
    options.check().map(|()| options)
}

#[test]
fn the_flags_choose_and_can_be_repeated() {
    let flags = [
        "--ratio",
        "5:7",
        "--ratio",
        "2:6",
        "--system",
        "FLINT-Recursion",
        "--peer",
        "mine=sh -c 'x=1'",
    ];
    let chosen = options(&flags).unwrap();
    for options in
        [options(&Vec::from_iter(chosen.flags().iter().map(String::as_str))).unwrap(), chosen]
    {
        let names = Vec::from_iter(
            options.systems().unwrap().iter().map(|system| system.name().to_owned()),
        );
        assert_eq!(names, ["recursion", "control", "FLINT recursion", "mine"]);
        assert_eq!(
            Vec::from_iter(options.ratios().unwrap().iter().map(Ratio::to_string)),
            ["1:3", "5:7"]
        );
    }
    assert!(options(&[]).unwrap().ratios().unwrap().contains(&Ratio::new(987, 1597).unwrap()));
}

#[test]
fn bad_flags_are_refused_with_their_cause() {
    for (flags, cause) in [
        (["--ratio", "1/2"], "P:Q"),
        (["--ratio", "1:99999"], "too large"),
        (["--system", "maple"], "pari-gp, singular"),
        (["--peer", "gp"], "NAME=COMMAND"),
        (["--peer", "=gp"], "needs a name"),
        (["--peer", "gp= "], "needs a command"),
        (["--peer", "gp=gp 'x"], "not closed"),
        (["--peer", "SymPy=x"], "two systems"),
        (["--turns", "5"], "6..=1000"),
    ] {
        let error = options(&flags).unwrap_err().to_string();
        assert!(error.contains(cause), "{flags:?}: {error}");
    }
}

#[test]
#[ignore = "needs LaTeX"]
fn pdflatex_compiles_the_tables_and_the_figures() {
    let folder = tempfile::tempdir().unwrap();
    made_up().write(folder.path()).unwrap();
    let mut pdflatex = Command::new("pdflatex");
    pdflatex
        .args(["-halt-on-error", "-interaction=nonstopmode", "compare.tex"])
        .current_dir(&folder);
    let ended = pdflatex.output().unwrap();
    let log = String::from_utf8_lossy(&ended.stdout);
    assert!(ended.status.success() && !log.contains("Missing character"), "{log}");
}
