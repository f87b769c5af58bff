//! The paper, statement by statement: the list in `statements.toml`.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::notation::plain;

/// The ids of the rows that the report speaks of by name.
pub(crate) const BRIDGE: &str = "bridge";
pub(crate) const RANDOM_RATIOS: &str = "random-ratios";
pub(crate) const LARGE_RATIOS: &str = "large-ratios";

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
    /// Whether it is a claim of mathematics. The others are about programs, and can only be checked.
    #[serde(default = "yes")]
    pub mathematical: bool,
    /// A few words.
    pub title: String,
    /// The claim in full.
    pub wording: String,
    /// Its central formula, in TeX.
    #[serde(default, skip_serializing)]
    pub formula: Option<String>,
    /// Whether the claim is false as the paper prints it. Loose wording or a misprint does not count.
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
    /// The title and the wording, with their mathematics between dollar signs.
    #[serde(skip)]
    pub(crate) marked: [String; 2],
}

fn yes() -> bool {
    true
}

impl Statement {
    /// Whether Coq theorems cover all of it.
    pub fn is_proved(&self) -> bool {
        !self.theorems.is_empty() && self.unproved.is_none()
    }

    /// Whether a row of a report tests it. The bridge is none of its `checks`, since a run without Coq is complete too.
    pub(crate) fn is_tested_by(&self, row: &str) -> bool {
        self.checks.iter().any(|id| id == row) || (self.id == "programs" && row == BRIDGE)
    }
}

const LIST: &str = include_str!("../statements.toml");

/// The ids alone. The program needs them at each start, when parsing the whole list would take too long.
pub fn statement_ids() -> impl Iterator<Item = &'static str> {
    LIST.lines().filter_map(|line| line.strip_prefix("id = \"")?.strip_suffix('"'))
}

/// Every claim of the paper in its order, and then our own results.
pub fn statements() -> &'static [Statement] {
    #[derive(Deserialize)]
    struct File {
        statement: Vec<Statement>,
    }
    static STATEMENTS: LazyLock<Vec<Statement>> = LazyLock::new(|| {
        let file = toml::from_str::<File>(LIST);
        let mut statements = file.expect("the list is compiled in, and a test reads it").statement;
        for Statement { title, wording, marked, .. } in &mut statements {
            *marked = [title, wording].map(|text| std::mem::replace(text, plain(text)));
        }
        statements
    });
    &STATEMENTS
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::errata::SLIPS;
    use crate::{Plan, Weight};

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
        assert_eq!(Vec::from_iter(statement_ids()), ids);
        let theorems = ids.iter().filter_map(|id| id.strip_prefix("theorem-"));
        assert_eq!(String::from_iter(theorems), "12345");
        let section = |statement: &Statement| statement.place.chars().find(char::is_ascii_digit);
        assert!(statements().is_sorted_by_key(|statement| (statement.ours, section(statement))));
    }

    #[test]
    fn every_claim_of_mathematics_is_proved_and_every_theorem_serves_one() {
        for statement in statements() {
            assert_eq!(statement.is_proved(), statement.mathematical, "{}", statement.id);
            // A formula is mathematics, whatever the flag says.
            assert!(statement.is_proved() || statement.formula.is_none(), "{}", statement.id);
        }
        let cited = statements().iter().flat_map(|statement| &statement.theorems);
        let theorems = pqtri_prove::internal::theorems();
        assert_eq!(
            BTreeSet::from_iter(cited.map(String::as_str)),
            BTreeSet::from_iter(theorems.filter(|name| !name.starts_with("example_")))
        );
    }

    #[test]
    fn errata_follow_their_statements_and_only_an_error_counts_as_a_correction() {
        let position = |id| statements().iter().position(|statement| statement.id == id).expect(id);
        assert_eq!(SLIPS.len(), crate::errata::COUNT);
        assert!(SLIPS.iter().map(|slip| position(slip.statement)).is_sorted());
        for Statement { id, corrected, theorems, .. } in statements() {
            let fails =
                SLIPS.iter().any(|slip| slip.statement == id && slip.weight == Weight::Error);
            let is_refuted = theorems.iter().any(|name| name.ends_with("_as_printed_is_false"));
            assert_eq!([*corrected, is_refuted], [fails; 2], "{id}");
        }
    }
}
