//! Runs Coq on the bridge. `just prove` runs these tests, and `just test` skips them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use pqtri_core::{Budget, Form, Labelling, LinearRelation, NamedRatio, Ratio};
use pqtri_engines::Engine;
use pqtri_geometry::relation_equation;

/// What the standard library's real numbers and their trigonometry rest on.
const AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// What `coqc` prints: its output if it accepts the file, and otherwise its complaint.
fn coqc(folder: &Path, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new("coqc").args(arguments).current_dir(folder).output();
    let output = output.expect("coqc is missing; `./run prove` installs it");
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if output.status.success() { Ok(text) } else { Err(text) }
}

fn check_alone(source: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Bridge.v"), source).unwrap();
    coqc(folder.path(), &["Bridge.v"])
}

fn bridge(relation: NamedRatio, f: &Form<impl std::fmt::Display>) -> String {
    let mut source = Vec::new();
    pqtri_prove::write_proof(&mut source, relation, f).unwrap();
    String::from_utf8(source).unwrap()
}

/// The names in the output of `Print Assumptions` that are not allowed.
fn foreign_axioms(output: &str) -> BTreeSet<&str> {
    let entries = output.lines().filter(|line| !line.starts_with(' ') && *line != "Axioms:");
    entries
        .filter_map(|line| line.split(' ').next())
        .filter(|name| !AXIOMS.contains(name))
        .collect()
}

/// Every file starts with the same general proofs, which are most of Coq's work.
/// So those go once, and the rest of each file follows in a module of its own.
/// That each engine gives these coefficients is a test of the verifier's bridge.
#[test]
#[ignore = "needs Coq"]
fn coq_accepts_every_ratio_up_to_sum_20() {
    let (mut general, mut modules) = (BTreeSet::new(), String::new());
    for ratio in Ratio::up_to(20) {
        let source = bridge(ratio.into(), &Engine::Formula.equation(ratio).unwrap());
        let [start, end] =
            ["Set Warnings", "(** * The polynomial"].map(|mark| source.find(mark).unwrap());
        general.insert(source[start..end].to_owned());
        let name = format!("Ratio_{}_{}", ratio.p(), ratio.q());
        modules += &format!("Module {name}.\n{}End {name}.\n", &source[end..]);
    }
    assert_eq!((general.len(), modules.matches("\nTheorem ").count()), (1, 2 * 127));
    assert_eq!(check_alone(&(String::from_iter(general) + &modules)), Ok(String::new()));
}

#[test]
#[ignore = "needs Coq"]
fn coq_finds_that_a_relabelled_bridge_adds_no_axiom_and_a_planted_one_is_seen() {
    let relation =
        NamedRatio { ratio: Ratio::new(21, 34).unwrap(), labelling: Labelling::PAIRS[2] };
    let source = bridge(relation, &Engine::Formula.equation(relation.ratio).unwrap());
    let questions = "Print Assumptions pythagorean_theorem_21_34.\nPrint Assumptions implicit_equation_21_34.\nLemma gap : False. Admitted.\nPrint Assumptions gap.\n";
    let output = check_alone(&(source + questions)).unwrap();
    assert_eq!(foreign_axioms(&output), BTreeSet::from(["gap"]));
    assert_eq!(output.matches("gap").count(), 1);
}

#[test]
#[ignore = "needs Coq"]
fn coq_rejects_one_changed_coefficient() {
    let ratio = Ratio::new(5, 8).unwrap();
    let mut terms = Engine::Formula.equation(ratio).unwrap().into_terms();
    terms[17].coefficient += 1;
    let complaint = check_alone(&bridge(ratio.into(), &Form::new(terms))).unwrap_err();
    assert!(complaint.contains("coefficients = F_terms 5 8"), "{complaint}");
}

/// Each order of φ, each parity of p and q, and each pair of angles.
#[test]
#[ignore = "needs Coq"]
fn coq_accepts_relations_and_rejects_one_changed_coefficient() {
    let relations = [
        ([0, 0, 1], 90),
        ([0, 1, 0], 60),
        ([1, 0, 0], 120),
        ([1, 0, -2], -180),
        ([2, -1, 0], 180),
        ([0, 3, -1], 180),
        ([6, -1, 0], 360),
        ([1, 0, -1], -90),
        ([3, -2, 0], 240),
        ([0, 5, -8], -300),
        ([2, -3, 0], 270),
    ];
    let file = |(coefficients, degrees), error: i32| {
        let relation = LinearRelation::new(coefficients, degrees, 1).unwrap();
        let mut terms = relation_equation(relation, Engine::Formula, &Budget::unlimited())
            .unwrap()
            .into_form()
            .into_terms();
        terms[1].coefficient += error;
        let mut source = Vec::new();
        pqtri_prove::write_relation_proof(&mut source, relation, &Form::new(terms)).unwrap();
        String::from_utf8(source).unwrap()
    };
    let own_part = |source: &str| source[source.find("(** * The polynomial").unwrap()..].to_owned();
    let mut source = file(relations[0], 0)
        + "Print Assumptions relation_gives_equation.\nPrint Assumptions equation_is_irreducible.\n";
    for (index, relation) in relations.into_iter().enumerate() {
        source += &format!("Module R{index}.\n{}End R{index}.\n", own_part(&file(relation, 0)));
    }
    assert_eq!(foreign_axioms(&check_alone(&source).unwrap()), BTreeSet::new());
    assert!(check_alone(&file(relations[7], 1)).unwrap_err().contains("agree_up_to_sign"));
}
