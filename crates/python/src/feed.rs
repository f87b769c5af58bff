//! The last step of each iterator. No Python code runs between taking an item and handing it out, so no interrupt can lose it.

use std::collections::VecDeque;

use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// Hands out what the method `_batch_at(position)` of its subclass gives, until that is empty.
#[derive(Default)]
#[pyclass(subclass, generic, module = "pqtri._native")]
pub(crate) struct Feed {
    ahead: VecDeque<Py<PyAny>>,
    /// How many items were handed out.
    #[pyo3(get, name = "_position")]
    position: usize,
}

#[pymethods]
impl Feed {
    /// The arguments are those of the subclass.
    #[new]
    #[pyo3(signature = (*_arguments, **_keywords))]
    fn new(_arguments: &Bound<'_, PyTuple>, _keywords: Option<&Bound<'_, PyAny>>) -> Self {
        Self::default()
    }

    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(this: &Bound<'_, Self>) -> PyResult<Option<Py<PyAny>>> {
        loop {
            let mut feed = this.borrow_mut();
            if let Some(item) = feed.ahead.pop_front() {
                feed.position += 1;
                return Ok(Some(item));
            }
            let position = feed.position;
            drop(feed);
            let batch: Vec<Py<PyAny>> = this.call_method1("_batch_at", (position,))?.extract()?;
            let mut feed = this.borrow_mut();
            // Another thread may have come first.
            if feed.position == position {
                if batch.is_empty() {
                    return Ok(None);
                }
                feed.ahead = batch.into();
            }
        }
    }
}
