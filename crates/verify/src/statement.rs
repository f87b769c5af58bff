//! The paper, statement by statement: the list in `statements.toml`.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

/// One mathematical claim, in our own words. Where the paper has a slip, it is the corrected claim.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Statement {
    /// A name that stays. The numbered theorems are `theorem-1` to `theorem-5`.
    pub id: String,
    /// Its section in the paper, and the nearest number there.
    pub place: String,
    /// Whether it is our own result, and not the paper's.
    #[serde(default)]
    pub ours: bool,
    /// A few words.
    pub title: String,
    /// The claim in full.
    pub wording: String,
    /// Its central formula, in TeX.
    #[serde(default, skip_serializing)]
    pub formula: Option<String>,
    /// Whether the claim is false as the paper prints it. A slip in a proof or a label does not count.
    #[serde(default)]
    pub corrected: bool,
    /// The Coq theorems about it, by their names in `proofs/`.
    #[serde(default)]
    pub theorems: Vec<String>,
    /// What those theorems leave out, if anything.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unproved: Option<String>,
    /// The checks that test it.
    pub checks: Vec<String>,
}

impl Statement {
    /// Whether Coq theorems cover all of it.
    pub fn is_proved(&self) -> bool {
        !self.theorems.is_empty() && self.unproved.is_none()
    }
}

/// Every claim of the paper in its order, and then our own results.
pub fn statements() -> &'static [Statement] {
    #[derive(Deserialize)]
    struct File {
        statement: Vec<Statement>,
    }
    static STATEMENTS: LazyLock<Vec<Statement>> = LazyLock::new(|| {
        let file = toml::from_str::<File>(include_str!("../statements.toml"));
        file.expect("the list is compiled in, and a test reads it").statement
    });
    &STATEMENTS
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::Plan;
    use crate::errata::SLIPS;

    #[test]
    fn every_check_serves_a_statement_and_no_other_is_named() {
        let named = statements().iter().flat_map(|statement| &statement.checks);
        assert_eq!(
            BTreeSet::from_iter(named.map(String::as_str)),
            BTreeSet::from_iter(Plan::check_ids())
        );
    }

    #[test]
    fn the_list_follows_the_paper_and_ends_with_our_own() {
        let ids: Vec<&str> = statements().iter().map(|statement| statement.id.as_str()).collect();
        assert_eq!(BTreeSet::from_iter(&ids).len(), ids.len());
        let theorems = ids.iter().filter_map(|id| id.strip_prefix("theorem-"));
        assert_eq!(String::from_iter(theorems), "12345");
        let section = |statement: &Statement| statement.place.chars().find(char::is_ascii_digit);
        assert!(statements().is_sorted_by_key(|statement| (statement.ours, section(statement))));
    }

    /// `pqtri-prove` tests that each of its theorems is under `Print Assumptions`.
    #[test]
    fn every_coq_name_is_a_theorem_and_the_numbered_ones_are_proved() {
        for statement in statements() {
            for name in &statement.theorems {
                assert!(pqtri_prove::statement(name).is_some(), "{}: {name}", statement.id);
            }
            assert!(
                statement.is_proved() || !statement.id.starts_with("theorem-"),
                "{}",
                statement.id
            );
        }
    }

    #[test]
    fn errata_follow_their_statements_and_every_correction_has_one() {
        let position = |id| statements().iter().position(|statement| statement.id == id).expect(id);
        assert_eq!(SLIPS.len(), crate::errata::COUNT);
        assert!(SLIPS.iter().map(|slip| position(slip.statement)).is_sorted());
        for statement in statements().iter().filter(|statement| statement.corrected) {
            assert!(SLIPS.iter().any(|slip| slip.statement == statement.id), "{}", statement.id);
        }
    }
}
