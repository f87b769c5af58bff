//! How a command ends, and the exit status for each way.

use std::fmt::Display;

use pqtri::Error;

pub(crate) type Outcome<T = Answer> = Result<T, Error>;

/// What the printed result says.
#[derive(Clone, Copy)]
pub(crate) enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

pub(crate) fn refused(reason: impl Display) -> Error {
    Error::Input(reason.to_string())
}

/// An engine that fails its own check has found something. All else is the input's doing, or the system's.
pub(crate) fn status(error: &Error) -> u8 {
    if matches!(error, Error::Engine(_)) { 1 } else { 2 }
}

pub(crate) fn reason(error: &Error, is_lifted: bool) -> String {
    match (error, error.liftable_limit()) {
        (Error::Io(error), _) => format!("cannot write the result: {error}"),
        (_, Some(limit)) if !is_lifted => {
            error.to_string().replacen(&limit, &format!("{limit}; --no-limit lifts the limit"), 1)
        }
        _ => error.to_string(),
    }
}
