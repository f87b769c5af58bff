//! Why a question got no answer.

use pqtri_core::OverBudget;
use pqtri_engines::EngineError;
use pqtri_reader::{Fault, ReadError};
use pqtri_verify::PlanError;

/// Why a question got no answer. An answer of "no" is not an error.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An equation is not understood, with the place.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// An equation cannot be judged.
    #[error(transparent)]
    Judge(#[from] Fault),
    /// The input is not understood, or the question does not apply to it. The message says what to do.
    #[error("{0}")]
    Input(String),
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
    /// A plan of checks makes no sense.
    #[error(transparent)]
    Plan(#[from] PlanError),
    /// An engine failed one of its own checks.
    #[error(transparent)]
    Engine(EngineError),
    /// The answer could not be written.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    /// The reason, if this is a limit that [`Settings::unlimited`](crate::Settings::unlimited) lifts.
    pub fn liftable_limit(&self) -> Option<String> {
        match self {
            Self::OverBudget(over) => over.can_be_lifted.then(|| over.to_string()),
            Self::Read(ReadError { fault: Fault::PastLimit(reason), .. })
            | Self::Judge(Fault::PastLimit(reason)) => Some(reason.clone()),
            _ => None,
        }
    }
}

impl From<EngineError> for Error {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::OverBudget(over) => Self::OverBudget(over),
            EngineError::Io(error) => Self::Io(error),
            other => Self::Engine(other),
        }
    }
}
