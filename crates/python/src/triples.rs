//! A list of integer triangles, which is searched as far as it is read.

use std::time::{Duration, Instant};

use pqtri::{Completeness, Error, ListFormat, Watch};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::errors::{InternalError, chosen};
use crate::integers::to_python;
use crate::request::Request;

/// A batch ends once it has taken so long.
const BATCH_TIME: Duration = Duration::from_millis(20);

/// The triangles that are still to come.
#[pyclass(module = "pqtri._native")]
pub(crate) struct Triples {
    /// It is lost if its search is interrupted. The package then starts another.
    list: Option<pqtri::Triples>,
    watch: Watch,
}

impl Triples {
    pub(crate) fn new(list: pqtri::Triples, watch: &Watch) -> Self {
        Self { list: Some(list), watch: watch.clone() }
    }
}

fn interrupted() -> PyErr {
    InternalError::new_err("this list was interrupted, and cannot go on")
}

#[pymethods]
impl Triples {
    /// At most so many more. It is empty only at the end.
    fn take<'py>(
        &mut self,
        py: Python<'py>,
        request: &Request,
        most: usize,
    ) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        let mut list = self.list.take().ok_or_else(interrupted)?;
        let (list, triangles) = request.wait_for(py, &self.watch, move || {
            let (start, mut triangles) = (Instant::now(), Vec::new());
            while triangles.len() < most
                && (triangles.is_empty() || start.elapsed() < BATCH_TIME)
                && let Some(next) = list.next()
            {
                triangles.push(next);
            }
            Ok((list, triangles))
        })?;
        self.list = Some(list);
        let row = |triangle: &pqtri::IntegerTriangle| {
            let [a, b, c] = triangle.sides.each_ref().map(|side| to_python(py, side));
            PyTuple::new(py, [a?, b?, c?])
        };
        triangles.iter().map(row).collect()
    }

    /// All of them as the command writes them. That uses the list up.
    fn text(&mut self, py: Python<'_>, request: &Request, format: &str) -> PyResult<String> {
        let format = chosen("format", format, ListFormat::NAMED)?;
        let list = self.list.take().ok_or_else(interrupted)?;
        request.wait_for(py, &self.watch, move || {
            let mut bytes = Vec::new();
            list.write(format, &mut bytes)?;
            String::from_utf8(bytes).map_err(|error| Error::from(std::io::Error::other(error)))
        })
    }

    fn reason(&self) -> Option<&str> {
        self.list.as_ref()?.reason()
    }

    /// With conditions: up to which perimeter it is complete unless it is so as a whole, and whether the search gave up there.
    fn completeness<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<Option<(Option<Bound<'py, PyAny>>, bool)>> {
        Ok(match self.list.as_ref().ok_or_else(interrupted)?.completeness() {
            Some(Completeness::Whole) => Some((None, false)),
            Some(Completeness::UpTo(perimeter)) => Some((Some(to_python(py, &perimeter)?), false)),
            Some(Completeness::GaveUp(perimeter)) => Some((Some(to_python(py, &perimeter)?), true)),
            _ => None,
        })
    }
}
