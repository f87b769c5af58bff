//! The last step, which is never kept: Coq must name each theorem, and list the axioms under them.

use std::collections::BTreeSet;

use super::{Coq, CoqError};
use crate::sources;

/// What the standard library's real numbers and their trigonometry rest on.
const AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// An axiom of the audit's own. A list without it is no list of the axioms.
const PLANTED: &str = "planted_by_the_audit";

pub(super) fn with_all_others<'a>(theorems: &[&'a str]) -> BTreeSet<&'a str> {
    let mut all = BTreeSet::from_iter(theorems.iter().copied());
    for theorem in sources::theorems() {
        all.insert(theorem);
    }
    all
}

/// One term that mentions every theorem has the axioms of all of them.
pub(super) fn questions(theorems: &BTreeSet<&str>) -> String {
    let mut text = format!("From PQTri Require Import Main.\nAxiom {PLANTED} : True.\n");
    text.extend(theorems.iter().map(|name| format!("Check {name}.\n")));
    text += "Definition all :=\n";
    text.extend(theorems.iter().map(|name| format!("  let _ := {name} in\n")));
    text + &format!("  {PLANTED}.\nPrint Assumptions all.\n")
}

pub(super) fn judge(coq: &Coq, theorems: &BTreeSet<&str>, answers: &str) -> Result<(), CoqError> {
    let (found, axioms) = answers.split_once("Axioms:").unwrap_or((answers, ""));
    if let Some(missing) = theorems.difference(&entries(found)).next() {
        return Err(coq.no_verdict(format!("gave no answer for the theorem {missing}")));
    }
    let mut axioms = entries(axioms);
    if !axioms.remove(PLANTED) {
        return Err(coq.no_verdict("did not list the axioms"));
    }
    axioms.retain(|name| !AXIOMS.contains(name));
    match Vec::from_iter(axioms).join(", ").as_str() {
        "" => Ok(()),
        foreign => Err(CoqError::Rejected(format!("the theorems rest on {foreign}"))),
    }
}

/// An entry starts a line with its name, and its further lines are indented.
fn entries(text: &str) -> BTreeSet<&str> {
    let starts = text.lines().filter(|line| !line.starts_with(' '));
    starts.filter_map(|line| line.split_whitespace().next()).collect()
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::super::process::Coqc;
    use super::*;

    #[test]
    fn silence_is_no_answer() {
        let coq = Coq { compiler: &["coqc"], versions: "8.16.1".into() };
        let judged = |answers: &str| {
            judge(&coq, &["one", "two"].into(), answers).map_err(|error| error.to_string())
        };
        let found = "one\n  : True\ntwo\n  : True\n";
        let axioms =
            format!("Axioms:\n{PLANTED} : True\nClassical_Prop.classic\n  : forall P, P\n");
        assert_eq!(judged(&format!("{found}{axioms}")), Ok(()));
        for (answers, complaint) in [
            (String::new(), "no answer for the theorem one"),
            (format!("one\n  : two\n{axioms}"), "no answer for the theorem two"),
            (found.into(), "did not list the axioms"),
            (format!("{found}Closed under the global context"), "did not list the axioms"),
            (format!("{found}{axioms}gap : False"), "the theorems rest on gap"),
        ] {
            assert!(judged(&answers).unwrap_err().ends_with(complaint), "{answers}");
        }
    }

    /// The folder has a Main.v of its own, with one theorem that is only assumed.
    #[test]
    #[ignore = "needs Coq"]
    fn coq_shows_a_missing_name_and_an_assumed_theorem() {
        let folder = tempfile::tempdir().unwrap();
        let coq = Coq::find().unwrap();
        let compile = |module: &str, text: &str| {
            fs::write(folder.path().join(module).with_extension("v"), text).unwrap();
            let supervisor = &pqtri_supervise::internal::Supervisor::new().unwrap();
            let mut coqc = Coqc::start(&coq, supervisor, folder.path(), module)?;
            while !coqc.has_ended() {
                std::thread::sleep(std::time::Duration::from_millis(10));
            }
            coqc.verdict(module)
        };
        compile(
            "Main",
            "Theorem fine : True. Proof. exact I. Qed.\nTheorem gap : False. Admitted.\n",
        )
        .unwrap();
        let audit =
            |name| judge(&coq, &[name].into(), &compile("Audit", &questions(&[name].into()))?);
        audit("fine").unwrap();
        for (name, words) in [("gap", "rest on gap"), ("gone", "gone was not found")] {
            assert!(
                matches!(audit(name), Err(CoqError::Rejected(complaint)) if complaint.contains(words))
            );
        }
    }
}
