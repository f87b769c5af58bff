//! Exact points on the arc of a relation, and exact numbers at those points.
//!
//! Trigonometric polynomials go in, and their roots, signs and values come out. Taylor's formula and Rolle's theorem
//! isolate the roots, and intervals tell every sign but zero. Euclid's algorithm or Liouville's inequality decides a
//! zero. Nothing here forms the relation's equation, so the order of its angle costs nothing.

mod approximation;
mod cosine;
mod height;
#[cfg(test)]
mod laws;
pub(crate) mod number;
pub(crate) mod point;
mod recognise;
mod refine;
pub(crate) mod roots;
pub(crate) mod sample_point;
mod zero;

use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};

use crate::numeric::phasor::Phasors;

/// The precision at which each question is first put.
pub(crate) const FIRST_BITS: u32 = 96;

/// What all the work of one question shares.
#[derive(Clone, Copy)]
pub(crate) struct Work<'a> {
    pub(crate) budget: &'a Budget,
    phasors: &'a Phasors,
}

impl Work<'_> {
    pub(crate) fn run<T>(budget: &Budget, task: impl FnOnce(Work) -> T) -> T {
        task(Work { budget, phasors: &Phasors::default() })
    }

    /// Runs a step under a limit of its own, unless the limits are lifted.
    pub(crate) fn within<T>(self, seconds: f64, step: impl FnOnce(Work) -> T) -> T {
        self.budget.within(seconds, |budget| step(Work { budget, ..self }))
    }

    /// The same for a step that the answer can do without.
    fn optional<T>(self, seconds: f64, step: impl FnOnce(Work) -> T) -> T {
        self.budget.optional(seconds, |budget| step(Work { budget, ..self }))
    }

    /// Gives a step so many seconds, even if the limits are lifted. It is `None` if they were too few.
    fn attempt<T>(
        self,
        seconds: f64,
        step: impl FnOnce(Work) -> Budgeted<T>,
    ) -> Budgeted<Option<T>> {
        let limit = Cost::seconds(seconds).with_memory(1e9);
        let result = self.budget.part(Some(limit), |budget| step(Work { budget, ..self }));
        self.budget.watch().proceed()?;
        Ok(result.ok())
    }
}
