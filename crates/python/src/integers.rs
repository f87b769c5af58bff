//! Integers of any size. Python refuses long decimal text, so they leave as bytes and come in hexadecimal.

use pqtri::{Integer, Watch};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt};

use crate::errors::InternalError;
use crate::waiting::wait_for;

pub(crate) fn to_python<'py>(py: Python<'py>, number: &Integer) -> PyResult<Bound<'py, PyAny>> {
    static FROM_BYTES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    if let Some(small) = number.to_i64() {
        return Ok(PyInt::new(py, small).into_any());
    }
    let from_bytes = FROM_BYTES
        .get_or_try_init(py, || py.get_type::<PyInt>().getattr("from_bytes").map(Bound::unbind))?;
    let bytes = Vec::from_iter(number.as_limbs().iter().flat_map(|limb| limb.to_le_bytes()));
    let size = from_bytes.bind(py).call1((PyBytes::new(py, &bytes), intern!(py, "little")))?;
    if number.is_negative() { size.neg() } else { Ok(size) }
}

pub(crate) fn from_python(number: &Bound<'_, PyInt>) -> PyResult<Integer> {
    let digits: String = number.call_method1("__format__", ("x",))?.extract()?;
    Integer::from_str_radix(&digits, 16).map_err(|error| InternalError::new_err(error.to_string()))
}

/// A long integer in decimal. Python's own conversion takes quadratic time, and hears no Ctrl-C.
#[pyfunction]
pub(crate) fn digits(number: &Bound<'_, PyInt>) -> PyResult<String> {
    let (py, number) = (number.py(), from_python(number)?);
    wait_for(py, &Watch::default(), None, move || Ok(number.to_string()))
}

/// The way back.
#[pyfunction]
pub(crate) fn integer(py: Python<'_>, digits: String) -> PyResult<Bound<'_, PyAny>> {
    let number = wait_for(py, &Watch::default(), None, move || Ok(digits.parse::<Integer>()))?;
    to_python(py, &number.map_err(|error| InternalError::new_err(error.to_string()))?)
}
