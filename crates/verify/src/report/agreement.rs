//! The workspace's own claim, in one sentence: which engines agreed, and on how many ratios.

use crate::statement::{LARGE_RATIOS, RANDOM_RATIOS};
use crate::{CheckReport, Report};

/// The checks that compare engines.
const COMPARISONS: [&str; 5] = ["engines", "sylvester", "formula", RANDOM_RATIOS, LARGE_RATIOS];

impl Report {
    pub(super) fn agreement(&self) -> String {
        let ran = |id: &str| self.checks.iter().find(|row| row.id == id && row.cases > 0);
        let rows = COMPARISONS.map(ran);
        if let Some(CheckReport { id, failed, cases, .. }) =
            rows.into_iter().flatten().find(|row| row.failed > 0)
        {
            return format!(
                "NOT shown to agree: the check {id} fails on {failed} of {cases} cases"
            );
        }
        let [all, sylvester, formula, random, large] = rows;
        let on = |row: &CheckReport| match row.cases {
            1 => format!("1 ratio, {}", row.range),
            count => format!("{count} ratios"),
        };
        let mut clauses = Vec::new();
        clauses.extend(
            all.map(|row| format!("recursion, resultant and formula agree on {}", on(row))),
        );
        let goes_further = |row: &&CheckReport| all.is_none_or(|all| row.cases > all.cases);
        let formula = formula.filter(goes_further);
        clauses.extend(formula.map(|row| format!("recursion and formula agree on {}", on(row))));
        clauses
            .extend(sylvester.map(|row| format!("sylvester and resultant agree on {}", on(row))));
        match (clauses.is_empty(), random.or(large)) {
            (false, _) => clauses.join("; "),
            (true, Some(row)) => format!("they agree in the check {}, on {}", row.id, row.range),
            (true, None) => "not compared in this run".into(),
        }
    }
}
