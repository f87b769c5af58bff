//! The snapshots of the program: what it prints with each engine, and the published equations beside that.

mod common;
#[path = "../../differential/tests/store/mod.rs"]
mod store;

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::time::Duration;

use pqtri_core::{Ratio, Watch};
use pqtri_differential::Difference;
use pqtri_engines::Engine;
use pqtri_supervise::internal::{Allowance, Ended, Supervisor};
use pqtri_verify::internal::published;

use store::{Store, change, form_in, verdict};

const ALLOWANCE: Allowance = Allowance { time: Duration::from_secs(120), bytes: 1 << 30 };

/// An engine is left out of a published ratio for which it would need more seconds.
const MOST_SECONDS: f64 = 2.0;

/// Each order of φ up to 6 and two larger ones, with fixed angles and with pairs.
#[rustfmt::skip]
const RELATIONS: [(&str, &str); 12] = [
    ("c_90", "C=90"), ("b_60", "2B=A+C"), ("c_120", "C=120"), ("c_45", "C=45"), ("a_30", "A=30"), ("a_36", "A=36"), ("b_72", "B=72"),
    ("3a_2b_180", "3A+2B=180"), ("c_minus_a_90", "C-A=90"), ("a_minus_b_60", "A-B=60"), ("2a_minus_3b_180", "2A-3B=180"), ("3a_minus_2b_120", "3A-2B=120"),
];

fn printed(supervisor: &Supervisor, relation: &str, engine: Engine) -> Result<String, String> {
    let mut command = common::program();
    command.args(["equation", relation, "--engine", engine.name()]);
    let (Ended { status, out, err }, cut) =
        supervisor.run(&mut command, ALLOWANCE, &Watch::default()).unwrap();
    let [out, err] = [out, err].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    match out.strip_suffix('\n') {
        Some(line) if status.success() && cut.is_none() => Ok(line.into()),
        _ => Err(format!(
            "{relation}: with the {engine}, the program ends with {status}: {}",
            err.trim()
        )),
    }
}

/// The line that the program prints with each of these engines.
fn agreed(relation: &str, engines: &[Engine]) -> Result<String, String> {
    let supervisor = &Supervisor::new().unwrap();
    let first = printed(supervisor, relation, engines[0])?;
    for &engine in &engines[1..] {
        let other = printed(supervisor, relation, engine)?;
        if other != first {
            let forms = form_in(&first).zip(form_in(&other));
            let difference = forms.and_then(|(x, y)| Difference::between(&x, &y));
            let how = difference
                .map_or(format!("`{first:.300}` against `{other:.300}`"), |term| term.to_string());
            return Err(format!("{relation}: {} and {engine} differ: {how}", engines[0]));
        }
    }
    Ok(first)
}

fn name(ratio: Ratio) -> String {
    format!("f_{}_{}", ratio.p(), ratio.q())
}

/// These snapshots belong to the engines, and so are only read here.
#[test]
fn the_program_prints_the_small_snapshots_of_the_engines() -> ExitCode {
    let store = Store::open("engines");
    let stored = Ratio::up_to(14).filter_map(|ratio| Some((ratio, store.stored(&name(ratio))?)));
    let stored = Vec::from_iter(stored);
    assert!(stored.len() > 20);
    let fault = |(ratio, stored): &(Ratio, String)| match agreed(&ratio.to_string(), Engine::ALL) {
        Ok(text) if text == *stored => None,
        Ok(text) => {
            Some(format!("FAIL {ratio}, as the program prints it: {}", change(stored, &text)))
        }
        Err(fault) => Some(format!("FAIL {fault}")),
    };
    verdict(&Vec::from_iter(stored.iter().filter_map(fault)))
}

#[test]
fn every_engine_prints_the_snapshot_of_a_relation() -> ExitCode {
    let mut store = Store::open("relations");
    for (name, relation) in RELATIONS {
        store.enter(name.into(), agreed(relation, Engine::ALL).map(|f| format!("{relation}\n{f}")));
    }
    verdict(&store.close())
}

/// An equation that is not f is a fault, so accepting cannot make it pass.
#[test]
fn every_published_equation_is_what_the_engines_print() -> ExitCode {
    let mut by_ratio = BTreeMap::<Ratio, Vec<_>>::new();
    published()
        .into_iter()
        .for_each(|known| by_ratio.entry(known.ratio()).or_default().push(known));
    let mut store = Store::open("published");
    for (ratio, entries) in by_ratio {
        let mut engines = vec![Engine::Recursion, Engine::Formula];
        let is_quick = |engine: &Engine| engine.estimated_seconds(ratio) < MOST_SECONDS;
        engines.extend([Engine::Resultant, Engine::Sylvester].into_iter().filter(is_quick));
        let text = agreed(&ratio.to_string(), &engines).and_then(|line| {
            let f =
                form_in(&line).ok_or(format!("{ratio}: `{line:.300}` is no polynomial"))?.into();
            let (mut text, mut faults) = (line, Vec::new());
            for known in &entries {
                match known.verdict(&f) {
                    Ok(verdict) => {
                        text +=
                            &format!("\n\n{}\n  {}\n  {verdict}", known.source, known.as_printed())
                    }
                    Err(fault) => faults.push(fault),
                }
            }
            if faults.is_empty() { Ok(text) } else { Err(faults.join("\nFAIL ")) }
        });
        store.enter(name(ratio), text);
    }
    verdict(&store.close())
}
