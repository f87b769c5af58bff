//! Abbott's quadratic interval refinement.

use pqtri_core::{Budget, OverBudget};
use rug::Integer;

/// An interval that holds one simple root of some function.
pub trait Bracket: Sized {
    /// In which of 2^`step` equal parts the secant crosses zero, counting from 0.
    fn secant(&self, step: u32, budget: &Budget) -> Result<Integer, OverBudget>;

    /// That part, if the signs at its ends show the root there.
    fn part(&self, pick: Integer, step: u32, budget: &Budget) -> Result<Option<Self>, OverBudget>;

    /// Narrows it until no bits are `missing`. The step doubles each time that the signs
    /// confirm the secant's pick, and is halved when they do not.
    fn narrow(
        &mut self,
        mut step: u32,
        budget: &Budget,
        missing: impl Fn(&Self) -> i64,
    ) -> Result<(), OverBudget> {
        while let Ok(wanted @ 1..) = u32::try_from(missing(self)) {
            step = step.min(wanted).min(1 << 29);
            let pick = self.secant(step, budget)?;
            let mut part = self.part(pick.clone(), step, budget)?;
            // Of two halves, one holds the root.
            if part.is_none() && step == 1 {
                part = self.part(1 - pick, step, budget)?;
            }
            match part {
                Some(part) => (*self, step) = (part, 2 * step),
                None => step /= 2,
            }
        }
        Ok(())
    }
}
