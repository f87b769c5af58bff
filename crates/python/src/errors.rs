//! The library's errors as the exceptions of `pqtri.errors`.

use pqtri::{CoqError, Error, ErrorKind, LimitCause, Remedy};
use pyo3::exceptions::PyOSError;
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(pqtri.errors, InputError);
import_exception!(pqtri.errors, TooLargeError);
import_exception!(pqtri.errors, UnsupportedError);
import_exception!(pqtri.errors, UndecidedError);
import_exception!(pqtri.errors, InternalError);

pub(crate) fn raised(error: Error) -> PyErr {
    let remedy = error.remedy().and_then(|remedy| match remedy {
        Remedy::LiftLimits => Some("no_limit=True"),
        Remedy::SingularNotation => Some("singular=True"),
        Remedy::DefineLetters => Some(r#"let={"x": "b/a", "y": "c/a"}"#),
        _ => None,
    });
    let details =
        (error.to_string(), error.place().map(|place| (place.line, place.column)), remedy);
    match error.kind() {
        ErrorKind::Input => InputError::new_err(details),
        ErrorKind::Limit => match error.limit_cause() {
            Some(LimitCause::Unsupported) => UnsupportedError::new_err(details),
            Some(LimitCause::Undecided) => UndecidedError::new_err(details),
            _ => TooLargeError::new_err(details),
        },
        ErrorKind::System => os_error(&error),
        _ => InternalError::new_err(details),
    }
}

/// With its `errno`, from which Python chooses the subclass. An error that wraps the system's has that number only in its text.
fn os_error(error: &Error) -> PyErr {
    const ENOENT: i32 = 2;
    const EIO: i32 = 5;
    let text = error.to_string();
    let numbered = text
        .split_once(" (os error ")
        .and_then(|(words, rest)| Some((rest.split_once(')')?.0.parse().ok()?, words)));
    let fallback = if matches!(error, Error::Coq(CoqError::Missing)) { ENOENT } else { EIO };
    let (number, words) = numbered.unwrap_or((fallback, &text));
    PyOSError::new_err((number, words.to_owned()))
}

/// The choice with this name.
pub(crate) fn chosen<T: Copy>(option: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    choices.iter().find(|(other, _)| *other == name).map(|(_, value)| *value).ok_or_else(|| {
        let names = Vec::from_iter(choices.iter().map(|(name, _)| *name));
        InputError::new_err(format!(
            "there is no {option} {name:?}; it is one of {}",
            names.join(", ")
        ))
    })
}
