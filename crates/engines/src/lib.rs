//! The engines behind one name each. Their results are copied, limb by limb,
//! into one integer type only after they have finished.

mod compat;
pub mod internal;

use std::io;

use derive_more::Display;
use pqtri_core::internal::Cancelled;
use pqtri_core::{Cost, Form, OverBudget, Ratio, Watch};
use rug::Integer;

/// A way to compute f_{p,q}.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display("{}", self.name())]
#[non_exhaustive]
pub enum Engine {
    /// The paper's recursion, on malachite.
    Recursion,
    /// The fast resultant, on rug.
    Resultant,
    /// The resultant by its definition, on rug.
    Sylvester,
    /// The closed formula, on dashu.
    Formula,
}

/// Why an engine gave no polynomial.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EngineError {
    /// The recursion met a remainder.
    #[error(transparent)]
    Remainder(#[from] pqtri_recursion::RemainderError),
    /// The resultant has the wrong shape.
    #[error(transparent)]
    Elimination(#[from] pqtri_resultant::EliminationError),
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
    /// The output could not be written.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl From<Cancelled> for EngineError {
    fn from(cancelled: Cancelled) -> Self {
        Self::OverBudget(cancelled.into())
    }
}

impl Engine {
    /// Every engine.
    pub const ALL: &[Self] = &[Self::Recursion, Self::Resultant, Self::Sylvester, Self::Formula];

    /// The engine that is fastest on large ratios. On small ones the recursion can lead by some microseconds.
    pub const FASTEST: Self = Self::Formula;

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recursion => "recursion",
            Self::Resultant => "resultant",
            Self::Sylvester => "sylvester",
            Self::Formula => "formula",
        }
    }

    /// f_{p,q}.
    ///
    /// # Errors
    /// One of the engine's own consistency checks fails.
    pub fn equation(self, ratio: Ratio) -> Result<Form<Integer>, EngineError> {
        internal::equation(self, ratio, &Watch::default())
    }

    /// [`equation`](Self::equation) for this engine, as a plain function.
    pub fn as_function(self) -> fn(Ratio) -> Result<Form<Integer>, EngineError> {
        match self {
            Self::Recursion => |ratio| Self::Recursion.equation(ratio),
            Self::Resultant => |ratio| Self::Resultant.equation(ratio),
            Self::Sylvester => |ratio| Self::Sylvester.equation(ratio),
            Self::Formula => |ratio| Self::Formula.equation(ratio),
        }
    }

    /// The number of terms of f_{p,q}.
    pub fn term_count(ratio: Ratio) -> u64 {
        pqtri_formula::term_count(ratio)
    }

    /// What [`equation`](Self::equation) costs.
    pub fn cost(self, ratio: Ratio) -> Cost {
        let own = match self {
            Self::Recursion => pqtri_recursion::cost(ratio),
            Self::Resultant => pqtri_resultant::resultant_cost(ratio),
            Self::Sylvester => pqtri_resultant::sylvester_cost(ratio),
            Self::Formula => pqtri_formula::cost(ratio),
        };
        // The result is held twice while it is copied.
        own.then(Cost::seconds(0.0).with_memory(2.0 * pqtri_formula::cost(ratio).memory))
    }

    /// What it costs to compute and print f_{p,q}. The formula streams it, and so needs no memory.
    pub fn print_cost(self, ratio: Ratio) -> Cost {
        let text = pqtri_formula::stream_cost(ratio);
        if self == Self::Formula { text } else { self.cost(ratio).then(text) }
    }

    /// Roughly how many seconds one thread needs.
    pub fn estimated_seconds(self, ratio: Ratio) -> f64 {
        self.print_cost(ratio).seconds
    }
}
