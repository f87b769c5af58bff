//! Adds Coq's verdict to a report.

use std::path::Path;

use pqtri_prove::{Coq, CoqError};

use crate::{Proofs, Report, StatementReport, statements};

impl Report {
    /// Has Coq check the proofs, and look up every theorem that a statement names.
    /// If it does not accept them, the report is no longer `ok`.
    ///
    /// Compiled files are kept in `folder`, and `progress` is told how many are done, and of how many.
    ///
    /// # Errors
    /// Coq or the folder cannot be used at all.
    pub fn check_proofs(
        &mut self,
        coq: &Coq,
        folder: &Path,
        progress: impl Fn(u64, u64),
    ) -> Result<(), CoqError> {
        let theorems = statements().iter().flat_map(|statement| &statement.theorems);
        match coq.check(folder, &Vec::from_iter(theorems.map(String::as_str)), progress) {
            Ok(()) => self.record_proofs(Proofs::Checked, coq.version().into()),
            Err(CoqError::Rejected(complaint)) => self.record_proofs(Proofs::Failed, complaint),
            Err(error) => return Err(error),
        }
        Ok(())
    }

    pub(crate) fn record_proofs(&mut self, proofs: Proofs, coq: String) {
        self.ok &= proofs != Proofs::Failed;
        (self.proofs, self.coq) = (proofs, Some(coq));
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
            Plan::new(0).sweep(3).unwrap().only("formula").unwrap().run(|_, _| {}).unwrap();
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
