//! How a command ends, and what it says if it fails.

use std::fmt::Display;
use std::io;
use std::path::PathBuf;

use crate::{Error, ErrorKind, PlanError, ReadError, Remedy};

/// By default, an exit status.
pub(crate) type Outcome<T = u8> = Result<T, Refusal>;

/// Why a command has no result.
pub(crate) enum Refusal {
    /// The arguments do not go together, or name something that cannot be used.
    Arguments(String),
    /// This file, or else stdout, cannot be written.
    Output(Option<PathBuf>, io::Error),
    /// The library has no answer.
    Question(Error),
}

pub(crate) fn refused(reason: impl Display) -> Refusal {
    Refusal::Arguments(reason.to_string())
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error {
            Error::Io(error) => Self::Output(None, error),
            other => Self::Question(other),
        }
    }
}

impl Refusal {
    /// An engine that fails its own check has found something. All else is the input's doing, or the system's.
    pub(crate) fn status(&self) -> u8 {
        match self {
            Self::Question(error) if error.kind() == ErrorKind::Engine => 1,
            _ => 2,
        }
    }

    /// The cause, with the flag that would help.
    pub(crate) fn message(&self, has_no_limit: bool) -> String {
        match self {
            Self::Arguments(reason) => reason.clone(),
            Self::Output(Some(path), error) => format!("cannot write {path:?}: {error}"),
            Self::Output(None, error) => format!("cannot write the result: {error}"),
            Self::Question(error) => with_advice(error, has_no_limit),
        }
    }
}

fn with_advice(error: &Error, has_no_limit: bool) -> String {
    let advice = match error.remedy() {
        Some(Remedy::LiftLimits) if !has_no_limit => "; --no-limit lifts the limit",
        Some(Remedy::SingularNotation) => ". --singular reads Singular's short powers",
        Some(Remedy::DefineLetters) => ". --let x=b/a --let y=c/a reads the paper's letters",
        _ if matches!(error, Error::Plan(PlanError::UnseededShards)) => "; give it with --seed",
        _ => "",
    };
    match error {
        Error::Read(read @ ReadError { line, column, fault, .. }) => {
            format!("line {line}, column {column}: {fault}{advice}\n{}", read.excerpt())
        }
        other => format!("{other}{advice}"),
    }
}
