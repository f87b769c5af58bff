//! The options of one call, and a method for each question.

use std::fmt::Display;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use pqtri::internal::{
    ALL_MEASURES, PlanChoices, Problem, VIEWS, engines, read_perimeter, replace_file,
};
use pqtri::{
    Digits, Error, Length, Multiples, Notation, RangeEnd, Settings, Sides, Solutions, Solved,
    SolvedSide, Unfit, ValueRange, Versioned, Watch,
};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use serde::Serialize;

use crate::equation::Equation;
use crate::errors::{InputError, chosen, raised};
use crate::triples::Triples;
use crate::waiting::wait_for;

/// What a command prints as text, and as JSON.
type Printed = (String, String);

pub(crate) fn printed(answer: impl Display + Serialize) -> Result<Printed, Error> {
    Ok((
        answer.to_string(),
        serde_json::to_string(&Versioned::new(&answer)).map_err(io::Error::from)?,
    ))
}

/// For each triangle, which sides are rounded. Or for each interval, which ends are rounded and which included.
type Marks = Vec<Vec<bool>>;

fn marks(solved: &Solved) -> Marks {
    let of_sides = |sides: &[SolvedSide; 3]| {
        sides.iter().map(|side| matches!(side.length, Length::Rounded(_))).collect()
    };
    let of_ends = |range: &ValueRange| {
        [range.ends.each_ref().map(|end| matches!(end, RangeEnd::Rounded(_))), range.is_reached]
            .concat()
    };
    match &solved.solutions {
        Solutions::Many(ranges) => ranges.iter().map(of_ends).collect(),
        _ => solved.triangles().iter().map(of_sides).collect(),
    }
}

/// The options of one call. `tick` is told the progress.
#[pyclass(frozen, module = "pqtri._native")]
pub(crate) struct Request {
    settings: Settings,
    tick: Option<Py<PyAny>>,
}

impl Request {
    /// Does some work under a watch of its own.
    pub(crate) fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Settings) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let watch = Watch::default();
        let settings = self.settings.clone().watched_by(&watch).for_one_question();
        self.wait_for(py, &watch, move || work(&settings))
    }

    /// The same, where an `OSError` names the file.
    pub(crate) fn ask_of_file<T: Send + 'static>(
        &self,
        py: Python<'_>,
        path: PathBuf,
        work: impl FnOnce(&Settings, &Path) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let name = path.clone().into_os_string();
        self.ask(py, move |settings| work(settings, &path)).or_else(|error| {
            if error.is_instance_of::<PyOSError>(py) {
                error.value(py).setattr("filename", name)?;
            }
            Err(error)
        })
    }

    pub(crate) fn wait_for<T: Send + 'static>(
        &self,
        py: Python<'_>,
        watch: &Watch,
        work: impl FnOnce() -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        wait_for(py, watch, self.tick.as_ref(), work)
    }
}

#[pymethods]
impl Request {
    #[new]
    fn new(
        engine: &str,
        digits: u32,
        singular: bool,
        letters: Vec<(String, String)>,
        no_limit: bool,
        tick: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        let out_of_range =
            || InputError::new_err(format!("digits must be from 1 to {}", Digits::MAX));
        let mut settings = Settings::default()
            .engine(chosen("engine", engine, &engines())?)
            .digits(Digits::new(digits).ok_or_else(out_of_range)?)
            .notation(if singular { Notation::Singular } else { Notation::Usual });
        for (letter, value) in letters {
            let letter = letter.parse().map_err(|_| raised(Unfit::NoLetter.into()))?;
            settings = settings.letter(letter, &value).map_err(raised)?;
        }
        Ok(Self { settings: if no_limit { settings.unlimited() } else { settings }, tick })
    }

    fn read_file(&self, py: Python<'_>, path: PathBuf) -> PyResult<String> {
        self.ask_of_file(py, path, |settings, path| settings.text_of(File::open(path)?))
    }

    fn write_file(&self, py: Python<'_>, path: PathBuf, text: String) -> PyResult<()> {
        self.ask_of_file(py, path, move |_, path| {
            replace_file(path, |out| Ok(out.write_all(text.as_bytes())?))
        })
    }

    fn equation(&self, py: Python<'_>, relation: String) -> PyResult<Equation> {
        self.ask(py, move |settings| settings.equation(relation.parse()?).map(Equation::new))
    }

    /// The answer, and the sentence on each link.
    fn check(
        &self,
        py: Python<'_>,
        relation: String,
        equation: String,
    ) -> PyResult<(Printed, Vec<String>)> {
        self.ask(py, move |settings| {
            let checked = settings.check(relation.parse()?, &equation)?;
            Ok((printed(&checked)?, checked.sentences()))
        })
    }

    fn angles(&self, py: Python<'_>, equation: String) -> PyResult<Printed> {
        self.ask(py, move |settings| printed(settings.angles(&equation)?))
    }

    fn triples(
        &self,
        py: Python<'_>,
        words: Vec<String>,
        multiples: bool,
        count: Option<usize>,
        max_perimeter: Option<String>,
    ) -> PyResult<Triples> {
        self.ask(py, move |settings| {
            let Problem { angles, conditions, .. } = Problem::of_arguments(&words, settings)?;
            let angles = angles.ok_or(Unfit::NoRelation)?;
            let multiples = if multiples { Multiples::With } else { Multiples::Without };
            let mut list = settings.triples_with(angles, &conditions, multiples)?;
            if let Some(most) = max_perimeter {
                list = list.up_to(read_perimeter(&most)?);
            }
            Ok(Triples::new(count.into_iter().fold(list, pqtri::Triples::first), settings.watch()))
        })
    }

    /// The answer, and which of its numbers are rounded, since JSON does not tell that of each.
    fn solve(
        &self,
        py: Python<'_>,
        words: Vec<String>,
        mut find: Vec<String>,
        all: bool,
    ) -> PyResult<(Printed, Marks)> {
        find.extend(all.then(|| ALL_MEASURES.into()));
        self.ask(py, move |settings| {
            let problem = Problem::of_arguments(&words, settings)?.seeking(&find, settings)?;
            let solved = settings.solve_problem(problem.angles, &problem.conditions)?;
            Ok((printed(&solved)?, marks(&solved)))
        })
    }

    fn triangle(&self, py: Python<'_>, sides: Vec<String>) -> PyResult<Printed> {
        self.ask(py, move |settings| printed(settings.triangle(&Sides::from_words(&sides)?)?))
    }

    fn curve(&self, py: Python<'_>, ratio: String) -> PyResult<Printed> {
        self.ask(py, move |settings| printed(settings.curve(ratio.parse()?)?))
    }

    fn plot(&self, py: Python<'_>, relation: String, view: &str) -> PyResult<String> {
        let view = chosen("view", view, &VIEWS)?;
        self.ask(py, move |settings| settings.plot(relation.parse()?, view))
    }

    fn prove(&self, py: Python<'_>, relation: String) -> PyResult<String> {
        self.ask(py, move |settings| Ok(format!("{}\n", settings.prove(relation.parse()?)?)))
    }

    /// The report, and its page.
    fn verify(&self, py: Python<'_>, flags: VerifyFlags) -> PyResult<(Printed, String)> {
        self.ask(py, move |settings| {
            let VerifyFlags { max_sum, ratios, seed, shard, sample, only, proofs, rows, show } =
                flags;
            let shard = shard.map(|text| text.parse()).transpose()?;
            let choices = PlanChoices { max_sum, ratios, seed, shard, sample, only, proofs, show };
            let report = settings.verify(&choices.plan(settings)?.0)?;
            let page = report.to_html();
            Ok((printed(if rows { report.with_rows() } else { report })?, page))
        })
    }
}

/// The flags of `pqtri verify`, in a dictionary.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct VerifyFlags {
    max_sum: Option<u32>,
    ratios: Vec<String>,
    seed: Option<u64>,
    shard: Option<String>,
    sample: Option<usize>,
    only: Vec<String>,
    proofs: bool,
    rows: bool,
    show: bool,
}
