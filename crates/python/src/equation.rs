//! An equation, which stays in the library until its terms or its text are asked for.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use pqtri::internal::replace_file;
use pqtri::{Format, Polynomial, Rational, Term};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt};

use crate::errors::chosen;
use crate::integers::{from_python, to_python};
use crate::request::Request;

/// A batch of terms ends once its coefficients have so many bytes.
const BATCH_BYTES: usize = 1 << 22;

/// The equation of a relation.
#[pyclass(frozen, module = "pqtri._native")]
pub(crate) struct Equation {
    equation: pqtri::Equation,
    /// It is built when the first value is asked for.
    polynomial: Arc<OnceLock<Polynomial>>,
}

impl Equation {
    pub(crate) fn new(equation: pqtri::Equation) -> Self {
        Self { equation, polynomial: Arc::default() }
    }
}

/// The terms that are still to come.
#[pyclass(module = "pqtri._native")]
pub(crate) struct Terms(pqtri::Terms);

#[pymethods]
impl Equation {
    fn relation(&self) -> String {
        self.equation.relation().to_string()
    }

    fn degree(&self) -> u32 {
        self.equation.degree()
    }

    fn terms(&self) -> Terms {
        Terms(self.equation.terms())
    }

    /// The sides and the value are each a numerator and a denominator.
    fn value<'py>(
        &self,
        py: Python<'py>,
        request: &Request,
        sides: [[Bound<'py, PyInt>; 2]; 3],
    ) -> PyResult<[Bound<'py, PyAny>; 2]> {
        let [a, b, c] =
            sides.map(|[above, below]| PyResult::Ok((from_python(&above)?, from_python(&below)?)));
        let sides = [a?, b?, c?];
        let (equation, built) = (self.equation.clone(), self.polynomial.clone());
        let value = request.ask(py, move |settings| {
            equation.value_watched(sides.map(Rational::from), &built, settings.watch())
        })?;
        Ok([to_python(py, value.numer())?, to_python(py, value.denom())?])
    }

    fn text(&self, py: Python<'_>, request: &Request, format: &str) -> PyResult<String> {
        let (equation, format) = (self.equation.clone(), chosen("format", format, Format::NAMED)?);
        request.ask(py, move |settings| {
            let mut bytes = Vec::new();
            equation.write_watched(format, &mut bytes, settings.watch())?;
            Ok(String::from_utf8(bytes).map_err(std::io::Error::other)?)
        })
    }

    fn save(&self, py: Python<'_>, request: &Request, path: PathBuf, format: &str) -> PyResult<()> {
        let (equation, format) = (self.equation.clone(), chosen("format", format, Format::NAMED)?);
        request.ask_of_file(py, path, move |settings, path| {
            replace_file(path, |out| equation.write_watched(format, out, settings.watch()))
        })
    }
}

#[pymethods]
impl Terms {
    /// At most so many more, by their exponents. It is empty only at the end.
    fn take<'py>(&mut self, py: Python<'py>, most: usize) -> PyResult<Bound<'py, PyDict>> {
        let terms = py.detach(|| {
            let (mut terms, mut bytes) = (Vec::new(), 0);
            while terms.len() < most
                && bytes < BATCH_BYTES
                && let Some(term) = self.0.next()
            {
                bytes += size_of_val(term.coefficient.as_limbs());
                terms.push(term);
            }
            terms
        });
        let batch = PyDict::new(py);
        for Term { coefficient, monomial } in terms {
            batch.set_item((monomial.a, monomial.b, monomial.c), to_python(py, &coefficient)?)?;
        }
        Ok(batch)
    }
}
