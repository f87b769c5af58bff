//! The snapshots of the engines. They need no other crate of ours, so an edit in an engine shows within seconds.
//!
//! One snapshot serves every engine that can reach its ratio. A small one is the equation,
//! and a large one is its digest.

mod store;

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use pqtri_core::internal::{Threads, wanted_threads};
use pqtri_core::{Form, Ratio, Term, Watch};
use pqtri_differential::Engine::{self, Formula, Recursion, Resultant, Sylvester};
use pqtri_differential::{Contestant, EngineError, Panel};
use pqtri_supervise::internal::{Done, Job, caught, run_all};
use rug::Integer;
use sha2::{Digest, Sha256};

use store::{Store, change, verdict};

/// The longest case takes about a second.
const PATIENCE: Duration = Duration::from_secs(120);

/// The ratio, the number of threads, the engines beside the formula, and the path that it is there for.
/// Whoever adds a threshold to an engine adds a case on each side of it.
#[rustfmt::skip]
const LARGE: &[([u64; 2], usize, &[Engine], &str)] = &[
    ([1, 15], 1, &[Recursion, Resultant, Sylvester], "Sylvester's determinants of many limbs"),
    ([7, 9], 3, &[Recursion, Resultant, Sylvester], "Sylvester's rows in parallel"),
    ([21, 34], 1, &[Recursion, Resultant], "the recursion's 64-bit words; four primes, for even q"),
    ([34, 55], 3, &[Recursion, Resultant], "primes in parallel, for even p"),
    ([55, 89], 2, &[Recursion, Resultant], "ten primes and many vectors of nodes, for odd p and q"),
    ([31, 77], 1, &[Recursion, Resultant], "a lane of Euclid's algorithm whose leading coefficient vanishes"),
    ([1, 100], 1, &[Recursion], "the last of 1:q that stays in words"),
    ([1, 101], 1, &[Recursion], "the first of 1:q that leaves words, in its last step"),
    ([1, 120], 1, &[Recursion], "digits, ending in a step by H"),
    ([1, 149], 1, &[Recursion], "a third plane of digits"),
    ([89, 55], 1, &[Recursion], "digits, ending in a swap"),
    ([1, 200], 2, &[Recursion], "the last of 1:q whose bands all go in turn"),
    ([1, 201], 2, &[Recursion], "the first of 1:q whose bands go in parallel"),
    ([89, 144], 1, &[Recursion], "a swap of digits"),
    ([1, 300], 1, &[Recursion], "many rounds of sweeps and carries"),
    ([233, 410], 1, &[Recursion], "bands that gain many planes, and the formula's rows in turn"),
    ([610, 233], 2, &[Recursion], "bands in parallel, ending in a swap, and the formula's batches"),
    ([101, 504], 2, &[Recursion], "long divisions of digits in parallel, for odd q - p"),
    ([101, 503], 3, &[Recursion], "long divisions of digits in parallel, for even q - p"),
];

#[derive(Clone)]
struct Case {
    ratio: Ratio,
    threads: usize,
    engines: Vec<Contestant>,
    /// For a large ratio.
    path: Option<&'static str>,
}

fn ratio([p, q]: [u64; 2]) -> Ratio {
    Ratio::new(p, q).unwrap()
}

/// The formula has a second arithmetic, in which the program prints.
fn in_decimals(ratio: Ratio) -> Result<Form<Integer>, EngineError> {
    let mut terms = Vec::new();
    let Ok(()) = pqtri_formula::stream(ratio.into(), |row| {
        let read = |term: &Term<String>| Term {
            coefficient: term.coefficient.parse().unwrap(),
            monomial: term.monomial,
        };
        terms.extend(row.iter().map(read));
        Ok::<(), Infallible>(())
    });
    Ok(Form::in_order(terms))
}

fn with_the_formula(engines: &[Engine]) -> Vec<Contestant> {
    let decimal = Contestant { name: "formula in decimals", equation: in_decimals };
    engines.iter().chain([&Formula]).map(|&engine| engine.into()).chain([decimal]).collect()
}

/// Every p ≤ q with p + q ≤ 12, the rest of Euler's, and a swap for each parity.
fn small() -> Vec<Case> {
    let ascending = Ratio::up_to(12).filter(|ratio| ratio.p() <= ratio.q());
    let ratios = ascending.chain([[1, 12], [1, 13], [2, 1], [5, 2], [7, 3]].map(ratio));
    let engines = with_the_formula(&[Recursion, Resultant, Sylvester]);
    ratios.map(|ratio| Case { ratio, threads: 1, engines: engines.clone(), path: None }).collect()
}

fn large() -> Vec<Case> {
    let case = |&(shares, threads, engines, path)| Case {
        ratio: ratio(shares),
        threads,
        engines: with_the_formula(engines),
        path: Some(path),
    };
    // The longest first.
    LARGE.iter().rev().map(case).collect()
}

impl Case {
    fn name(&self) -> String {
        format!("f_{}_{}", self.ratio.p(), self.ratio.q())
    }

    fn text(&self, f: &Form<Integer>) -> String {
        if self.path.is_none() {
            return f.to_string();
        }
        let digest = Sha256::digest(format!("{f}\n"));
        let digits = String::from_iter(digest.iter().map(|byte| format!("{byte:02x}")));
        format!("pqtri equation {} | sha256sum\n{digits}", self.ratio)
    }

    /// The text on which the engines agree. `at_work` always names the one that is running.
    fn agreed(&self, stored: Option<&str>, at_work: &Mutex<&str>) -> Result<String, String> {
        let mut panel = Panel::default();
        for &Contestant { name, equation } in &self.engines {
            panel = panel.and(name, move |ratio| {
                *at_work.lock().unwrap() = name;
                equation(ratio)
            });
        }
        match panel.compare(self.ratio) {
            Ok(f) => Ok(self.text(&f)),
            Err(disagreement) => {
                let blamed = |engine| self.blame(engine, stored?, at_work);
                let lines =
                    self.engines.iter().filter_map(blamed).chain([disagreement.to_string()]);
                Err(Vec::from_iter(lines).join("\n  "))
            }
        }
    }

    /// Two that disagree do not show which of them has changed. The snapshot does.
    fn blame(&self, engine: &Contestant, stored: &str, at_work: &Mutex<&str>) -> Option<String> {
        *at_work.lock().unwrap() = engine.name;
        let fault = match caught(|| (engine.equation)(self.ratio).map(|f| self.text(&f))) {
            Ok(Ok(text)) if text == stored => return None,
            Ok(Ok(_)) if self.path.is_some() => "its digest is not the stored one".into(),
            Ok(Ok(text)) => change(stored, &text),
            Ok(Err(_)) | Err(_) => "it gives no polynomial".into(),
        };
        Some(format!("the {} has changed: {fault}", engine.name))
    }

    fn heading(&self) -> String {
        let Self { ratio, threads, path, .. } = self;
        let purpose =
            |path| format!("{ratio} with RAYON_NUM_THREADS={threads}, which is there for {path}");
        path.map_or(ratio.to_string(), purpose)
    }
}

/// Runs the cases, and enters each into the store.
fn run(cases: Vec<Case>, store: &mut Store) {
    let job = |case: Case| {
        let (own, stored) = (case.clone(), store.stored(&case.name()));
        let at_work = Arc::new(Mutex::new(""));
        let name = (case, at_work.clone());
        let work =
            move || Threads::exactly(own.threads).run(|| own.agreed(stored.as_deref(), &at_work));
        Job { name, group: 0, patience: PATIENCE, work: Box::new(work) }
    };
    let jobs = Vec::from_iter(cases.iter().cloned().map(job));
    let mut outcomes = BTreeMap::new();
    run_all(jobs.into_iter(), wanted_threads(), &Watch::default(), |done| {
        let Done { name: (case, at_work), result, .. } = done;
        let broken = |breakdown| Err(format!("in the {}, {breakdown}", at_work.lock().unwrap()));
        outcomes.insert(case.ratio, result.unwrap_or_else(broken));
    });
    for case in &cases {
        let outcome =
            outcomes.remove(&case.ratio).unwrap_or(Err("it was left out after that".into()));
        store
            .enter(case.name(), outcome.map_err(|fault| format!("{}:\n  {fault}", case.heading())));
    }
}

#[test]
fn every_engine_gives_the_snapshots() -> ExitCode {
    let mut store = Store::open("engines");
    run([small(), large()].concat(), &mut store);
    verdict(&store.close())
}

#[test]
fn a_changed_engine_is_named_with_its_term_and_nothing_is_stored() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("f_1_2.snap");
    let before = "---\nsource: here\n---\nb^2 - a^2 - a*c\n";
    std::fs::write(&file, before).unwrap();
    let mut cases = Vec::from(&small()[..3]);
    cases[1].engines[0].equation = |ratio| Ok(Formula.equation(ratio)?.map(|x| x.abs()));
    let mut store = Store::open(&folder);
    run(cases, &mut store);
    let lines = store.close();
    let blame = "FAIL 1:2:\n  the recursion has changed: the coefficient of a^2 is 1 against -1 in the snapshot\n";
    assert!(
        lines[0].starts_with(blame) && lines[0].matches("has changed").count() == 1,
        "{lines:#?}"
    );
    assert_eq!(
        lines[1..3],
        ["f_1_1", "f_1_3"].map(|name| format!("CHANGED {name}, in every engine: it is new"))
    );
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    assert_eq!(std::fs::read_to_string(file).unwrap(), before);
}
