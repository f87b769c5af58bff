//! How a command ends, and the exit status for each way.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use pqtri_differential::EngineError;

use crate::output::note;

pub(crate) type Outcome<T = Answer> = Result<T, Failure>;

/// What the printed result says.
#[derive(Clone, Copy)]
pub(crate) enum Answer {
    Yes,
    No,
}

pub(crate) enum Failure {
    /// Bad input, or input past a limit.
    Refused(String),
    /// An engine failed one of its own checks.
    Engine(EngineError),
    /// The result could not be written.
    Output(io::Error),
}

impl Failure {
    pub(crate) fn refused(reason: impl Display) -> Self {
        Self::Refused(reason.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<EngineError> for Failure {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::Io(error) => Self::Output(error),
            other => Self::Engine(other),
        }
    }
}

pub(crate) fn exit_code(outcome: Outcome) -> ExitCode {
    let (code, reason) = match outcome {
        Ok(Answer::Yes) => return ExitCode::SUCCESS,
        Ok(Answer::No) => return ExitCode::from(1),
        Err(Failure::Engine(error)) => (1, error.to_string()),
        Err(Failure::Refused(reason)) => (2, reason),
        Err(Failure::Output(error)) => (2, format!("cannot write the result: {error}")),
    };
    note(format_args!("error: {reason}"));
    ExitCode::from(code)
}
