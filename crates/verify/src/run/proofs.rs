//! Adds Coq's verdict to a report.

use std::path::PathBuf;

use etcetera::BaseStrategy;
use pqtri_prove::internal::file_count;
use pqtri_prove::{Coq, CoqError};

use crate::{CheckReport, CoqFiles, Proofs, Report, StatementReport, statements};

/// Every theorem that a statement names.
pub(crate) fn theorems() -> Vec<&'static str> {
    statements().iter().flat_map(|statement| &statement.theorems).map(String::as_str).collect()
}

/// The folder for what may be kept between runs.
pub(super) fn cache() -> PathBuf {
    let chosen = std::env::var_os("PQTRI_CACHE").filter(|folder| !folder.is_empty());
    let users =
        || etcetera::choose_base_strategy().map_or(".cache".into(), |base| base.cache_dir());
    chosen.map_or_else(|| users().join("pqtri"), PathBuf::from)
}

impl Report {
    /// The statements take note of the row once Coq's verdict is recorded.
    pub(crate) fn add_row(&mut self, row: CheckReport) {
        self.ok &= row.passed();
        self.checks.push(row);
    }

    /// If Coq has rejected the proofs, the report is no longer `ok`. If it could not run, that is the error.
    pub(crate) fn add_verdict(
        &mut self,
        coq: &Coq,
        verdict: Result<usize, CoqError>,
    ) -> Result<(), CoqError> {
        match verdict {
            Ok(compiled) => {
                self.coq_files = Some(CoqFiles { compiled, total: file_count() });
                self.record_proofs(Proofs::Checked, coq.version().into());
            }
            Err(CoqError::Rejected(complaint)) => self.record_proofs(Proofs::Failed, complaint),
            Err(error) => return Err(error),
        }
        Ok(())
    }

    pub(crate) fn record_proofs(&mut self, proofs: Proofs, coq: String) {
        self.ok &= proofs != Proofs::Failed;
        self.proofs = proofs;
        self.coq = Some(coq);
        for row in &mut self.statements {
            *row = StatementReport::new(row.statement, &self.checks, proofs);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Plan, Support};

    #[test]
    fn nothing_is_proved_once_coq_rejects_a_file() {
        let mut report =
            Plan::new(0).sweep(3).unwrap().only("formula").unwrap().run_quietly().unwrap();
        let support = |report: &Report, id: &str| {
            report.statements.iter().find(|row| row.statement.id == id).unwrap().support
        };
        assert!(report.ok && support(&report, "closed-formula") == Support::Proved);
        report.record_proofs(Proofs::Failed, "no".into());
        assert!(!report.ok);
        assert_eq!(
            [support(&report, "closed-formula"), support(&report, "theorem-1")],
            [Support::Checked, Support::None]
        );
    }
}
