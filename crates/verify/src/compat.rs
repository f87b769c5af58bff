//! Released names that are no longer the way to do a thing.

#![allow(deprecated, missing_docs)]

use std::path::Path;

use pqtri_core::Watch;
use pqtri_prove::{Coq, CoqError};

use crate::run::proofs::theorems;
use crate::subject::Subject;
use crate::{Plan, PlanError, Report};

impl Plan {
    #[deprecated(note = "use pqtri::verify, or Settings::verify with a Watch")]
    pub fn run(&self, progress: impl Fn(u64, u64) + Sync) -> Result<Report, PlanError> {
        crate::run::run(self, Subject::real(), &Watch::default(), &progress)
    }
}

impl Report {
    #[deprecated(note = "use Plan::proofs")]
    pub fn check_proofs(
        &mut self,
        coq: &Coq,
        folder: &Path,
        progress: impl Fn(u64, u64),
    ) -> Result<(), CoqError> {
        let verdict = coq.check_all(folder, &theorems(), None, &Watch::default(), &progress);
        self.add_verdict(coq, verdict.map(|checked| checked.compiled))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn report() -> Report {
        let plan = Plan::new(0).sweep(3).unwrap().only("degree").unwrap();
        plan.run(|done, total| assert!(done <= total && total == 3)).unwrap()
    }

    #[test]
    fn a_plan_still_runs() {
        assert!(report().ok);
    }

    #[test]
    #[ignore = "needs Coq"]
    fn coq_still_checks_the_proofs_of_a_report() {
        let cache = std::env::var_os("PQTRI_CACHE").map_or_else(std::env::temp_dir, Into::into);
        let mut report = report();
        report.check_proofs(&Coq::find().unwrap(), &cache, |_, _| {}).unwrap();
        assert!(report.ok && !report.to_string().contains("not re-checked"), "{report}");
    }
}
