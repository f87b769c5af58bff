//! `pqtri prove`: the file has the proofs of `proofs/`, the right coefficients, and the theorems about them.
//! That Coq accepts such files is for `just prove` to show.

use std::collections::BTreeSet;

use fastrand::Rng;
use pqtri_answers::internal::Question;
use pqtri_engines::Engine;

use super::asker::{about, same_bytes};
use super::{Asker, equation_of, resultant};
use crate::Outcome;
use crate::oracle::answers::law::{Law, SIDES};
use crate::oracle::answers::sparse::Sparse;
use crate::subject::Subject;

/// Each pair of angles and each rational cos φ. The last two have several lists of terms.
pub(crate) const RELATIONS: [&str; 12] = [
    "1:1",
    "2:3",
    "C=2A",
    "B=3C",
    "C=90",
    "B=60",
    "A=120",
    "3A+2B=180",
    "C-A=90",
    "3B-C=360",
    "21:34",
    "8B-13C=-60",
];

/// The text around the general proofs, with a word in capitals for whatever varies.
const OF_RATIO: &str = include_str!("../../../fixtures/ratio.v.in");
const OF_RELATION: &str = include_str!("../../../fixtures/relation.v.in");

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let question = Question::Prove { relation: RELATIONS[index] };
    let law = &Law::read(RELATIONS[index])?;
    let engine = [Engine::Formula, Engine::Recursion, Engine::Resultant][index % 3];
    let (file, _) = Asker::new(subject).engine(engine).printed(question)?;
    let (frame, f) = match law.is_ratio() {
        true => (OF_RATIO, resultant(subject, law)?),
        false => (
            OF_RELATION,
            equation_of(subject, law)?.map(|powers, x| (law.roles.map(|role| powers[role]), x)),
        ),
    };
    let mut modules = Vec::from_iter(
        file.lines().filter_map(|line| line.strip_prefix("Module ")?.strip_suffix('.')),
    );
    // A file may have a module of its own with the name of an earlier file.
    let mut seen = BTreeSet::new();
    modules.retain(|name| seen.insert(*name));
    let needed = frame.lines().filter_map(|line| line.strip_prefix("Import ")).flat_map(names);
    if let Some(missing) = needed
        .into_iter()
        .find(|name| pqtri_prove::internal::source(name).is_some() && !modules.contains(name))
    {
        return Err(about(question, format!("the module {missing} is missing")));
    }
    let wanted =
        filled(frame, law).replace("@LIBRARY", &library(&modules)?).replace("@TERMS", &terms(&f));
    same_bytes(&wanted, &file).map_err(|fault| about(question, fault))
}

fn filled(frame: &str, law: &Law) -> String {
    let [x, y, z] = law.roles.map(|role| SIDES[role].to_string());
    let [first, second, _] = law.roles.map(|role| ["alpha", "beta", "gamma"][role].to_string());
    let twice_cosine = (2.0 * law.degrees.to_f64().to_radians().cos()).round() as i32;
    let words = [
        ("@RELATION", law.to_string()),
        ("@DEGREES", law.degrees.to_string()),
        ("@DEGREE", (law.p + law.q - 1).to_string()),
        ("@COSINE", twice_cosine.to_string()),
        ("@FIRST", first),
        ("@SECOND", second),
        ("@P", law.p.to_string()),
        ("@Q", law.q.to_string()),
        ("@X", x),
        ("@Y", y),
        ("@Z", z),
    ];
    words.iter().fold(frame.into(), |text: String, (word, value)| text.replace(word, value))
}

fn terms(f: &Sparse) -> String {
    let terms = Vec::from_iter(
        f.terms().map(|([i, j, k], coefficient)| format!("\n  T ({coefficient}) {i} {j} {k}")),
    );
    itertools::join(terms.chunks(200).map(|list| format!("[{}]", list.join(";"))), "; ")
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.trim_end_matches('.').split(' ').filter(|name| !["Import", "Export"].contains(name))
}

/// These files as modules. Each must come after those that it needs.
fn library(modules: &[&str]) -> Outcome<String> {
    let mut standard = BTreeSet::new();
    let mut text = String::new();
    for (place, module) in modules.iter().enumerate() {
        text += &format!("Module {module}.\n\n");
        for line in pqtri_prove::internal::source(module)
            .ok_or_else(|| format!("{module} is no file"))?
            .lines()
        {
            let Some((origin, list)) =
                line.strip_prefix("From ").and_then(|rest| rest.split_once(" Require "))
            else {
                text += &format!("{line}\n");
                continue;
            };
            match origin {
                "Coq" => standard.extend(names(list)),
                _ => ensure!(
                    names(list).all(|name| modules[..place].contains(&name)),
                    "{module} comes too early"
                ),
            }
            if list.starts_with("Import ") || list.starts_with("Export ") {
                text += &format!("{list}\n");
            }
        }
        text += &format!("\nEnd {module}.\n\n");
    }
    Ok(format!("From Coq Require {}.\n\n{text}", itertools::join(standard, " ")))
}
