//! The module `pqtri._native`. It hands text to the library `pqtri`, and hands back what the commands print.
//!
//! The Python package beside it makes objects of that. Neither holds any mathematics.

mod equation;
mod errors;
mod feed;
mod integers;
mod request;
mod triples;
mod waiting;

use pyo3::prelude::*;

/// The native part of pqtri. It is not offered, and may change in any release.
#[pymodule]
mod _native {
    use std::ffi::OsString;
    use std::panic;

    use pqtri::Angles;
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        equation::{Equation, Terms},
        feed::Feed,
        integers::{digits, integer},
        request::Request,
        triples::Triples,
    };

    /// The exit status of a Rust program that panics.
    const PANIC_STATUS: u8 = 101;

    #[pymodule_init]
    fn start(module: &Bound<'_, PyModule>) -> PyResult<()> {
        // The message of a panic goes into an exception. The hook is this module's own.
        panic::set_hook(Box::new(|_| {}));
        module.add("VERSION", env!("CARGO_PKG_VERSION"))
    }

    /// Runs the program on a command line, and gives its exit status. `itself` would start it again.
    #[pyfunction]
    fn run_program(py: Python<'_>, words: Vec<OsString>, itself: Vec<OsString>) -> u8 {
        drop(panic::take_hook());
        py.detach(|| {
            panic::catch_unwind(|| pqtri::internal::run_program(words.into_iter(), Some(itself)))
                .unwrap_or(PANIC_STATUS)
        })
    }

    /// The normal form of a relation, as text and as JSON.
    #[pyfunction]
    fn relation(py: Python<'_>, text: String) -> PyResult<(String, String)> {
        crate::waiting::wait_for(py, &pqtri::Watch::default(), None, move || {
            let angles: Angles = text.parse()?;
            let shape =
                || angles.as_shape().map(pqtri::Unfit::Shape).unwrap_or(pqtri::Unfit::NoRelation);
            crate::request::printed(angles.as_relation().ok_or_else(shape)?)
        })
    }
}
