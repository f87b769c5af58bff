use pqtri_core::Cost;
use pqtri_verify::{Plan, Report};

use crate::{Error, Settings};

/// Time is the only limit: the checks work on a batch of ratios at a time.
const LIMIT: Cost = Cost::seconds(1800.0);

/// No progress can be counted before the ratios are listed.
const PLANNING_SECONDS: f64 = 2.0;

impl Settings {
    /// See [`verify`](crate::verify()).
    ///
    /// # Errors
    /// As there.
    pub fn verify(&self, plan: &Plan) -> Result<Report, Error> {
        let budget = self.budget(LIMIT);
        budget.spend("this run", Cost::seconds(plan.estimated_seconds()))?;
        budget.within(PLANNING_SECONDS, |budget| {
            budget.foresee("listing the ratios of this run", Cost::seconds(plan.planning_seconds()))
        })?;
        Ok(plan.run(|done, total| budget.advance(done, total, "cases"))?)
    }
}
