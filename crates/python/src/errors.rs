//! The library's errors as the exceptions of `pqtri.errors`.

use pqtri::{Error, ErrorKind, Remedy};
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(pqtri.errors, InputError);
import_exception!(pqtri.errors, LimitError);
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
    match (error.kind(), error) {
        (_, Error::Io(error)) => error.into(),
        (ErrorKind::Input, _) => InputError::new_err(details),
        (ErrorKind::Limit, _) => LimitError::new_err(details),
        (ErrorKind::System, error) => std::io::Error::other(error).into(),
        _ => InternalError::new_err(details),
    }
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
