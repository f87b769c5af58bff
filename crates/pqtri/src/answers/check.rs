use std::fmt;

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, LinearRelation, Relation};
use pqtri_geometry::explain;
use pqtri_reader::{Counterexample, Equation, Finding, shortened};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{BySide, Text, joined};
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// The time for a hint. One that takes longer is left out.
const HINT_SECONDS: f64 = 2.0;

/// The most relations that a hint names.
const HINTED: usize = 4;

/// An equation as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// For each `=`, the polynomial that it sets to zero once denominators are cleared.
    pub polynomials: Vec<Polynomial>,
    /// A sentence for each part of the text that was dropped, such as a label.
    pub notes: Vec<String>,
    /// The polynomial that stands for a chain.
    chief: usize,
}

/// The verdict on one `=`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Link<'a> {
    /// What it sets to zero.
    pub read_as: &'a Polynomial,
    /// Whether that is so.
    pub finding: &'a Finding,
}

/// Whether an equation is true of some triangles.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The triangles.
    pub angles: Angles,
    /// The equation.
    pub reading: Reading,
    /// For a false equation: the same ratio between other angles, if it is true of that.
    pub holds_for: Option<Relation>,
    /// For a false equation: every relation of which it is true, unless finding them was too costly.
    pub true_of: Option<Vec<LinearRelation>>,
    findings: Vec<Finding>,
}

impl Settings {
    /// See [`check`](crate::check()).
    ///
    /// # Errors
    /// As there.
    pub fn check(&self, angles: Angles, equation: &str) -> Result<Checked, Error> {
        let (equation, budget) = (self.read(equation)?, self.budget(USUAL));
        let findings = equation.assess(angles.0, &budget)?;
        let reading = Reading { chief: Finding::deciding(&findings), ..Reading::of(&equation) };
        let mut checked = Checked { angles, reading, holds_for: None, true_of: None, findings };
        if !checked.is_true() {
            if let Some(ratio) = angles.as_ratio() {
                checked.holds_for = equation.true_when_relabelled(ratio, &budget)?;
            }
            let numerators = Vec::from_iter(equation.numerators());
            let hint_budget = Budget::new(pqtri_core::Cost::seconds(HINT_SECONDS).with_memory(1e9));
            checked.true_of = explain(&numerators, equation.divisors(), &hint_budget)
                .ok()
                .map(|found| found.relations);
        }
        Ok(checked)
    }

    pub(super) fn read(&self, text: &str) -> Result<Equation, Error> {
        Ok(Equation::read_in(self.notation, text, self.reading_limits())?)
    }
}

impl Reading {
    pub(super) fn of(equation: &Equation) -> Self {
        let chief = equation.numerators().position(|numerator| !numerator.is_zero()).unwrap_or(0);
        Self {
            polynomials: equation.numerators().cloned().collect(),
            notes: equation.notes().to_vec(),
            chief,
        }
    }
}

/// The notes, and then a line `read as: … = 0` for each link. A long polynomial is shortened.
impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let notes = self.notes.iter().map(|note| format!("note: {note}"));
        let links = self
            .polynomials
            .iter()
            .map(|polynomial| format!("read as: {} = 0", shortened(polynomial)));
        f.write_str(&joined(notes.chain(links), "\n"))
    }
}

impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        reading_fields(self, &mut fields)?;
        fields.end()
    }
}

fn reading_fields<M: SerializeMap>(reading: &Reading, fields: &mut M) -> Result<(), M::Error> {
    fields.serialize_entry("read_as", &reading.polynomials.get(reading.chief).map(Text))?;
    if !reading.notes.is_empty() {
        fields.serialize_entry("notes", &reading.notes)?;
    }
    Ok(())
}

impl Checked {
    /// Whether every link is true.
    pub fn is_true(&self) -> bool {
        !matches!(self.finding(), Finding::False(_))
    }

    /// The verdict. For a chain it is that of its worst link.
    pub fn finding(&self) -> &Finding {
        &self.findings[Finding::deciding(&self.findings)]
    }

    /// The verdict on each `=`.
    pub fn links(&self) -> impl ExactSizeIterator<Item = Link<'_>> {
        self.reading
            .polynomials
            .iter()
            .zip(&self.findings)
            .map(|(read_as, finding)| Link { read_as, finding })
    }

    fn sentence(&self, finding: &Finding) -> String {
        let angles = self.angles;
        match finding {
            Finding::Multiple(factor) if factor.is_zero() => {
                "multiple: true of every triangle whatever its angles, since it reduces to 0 = 0"
                    .into()
            }
            Finding::Multiple(factor) => {
                format!("multiple: true of {angles}, but with the spurious factor {factor}")
            }
            Finding::False(counterexample) => {
                format!("false: it fails on (a, b, c) = {counterexample}, which has {angles}")
            }
            _ if angles.as_shape().is_some() => {
                format!("exact: true of every triangle with {angles}")
            }
            _ => format!("exact: this is the equation of {angles}"),
        }
    }
}

impl fmt::Display for Checked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence(self.finding()))?;
        for (number, finding) in (1..).zip(&self.findings).filter(|_| self.findings.len() > 1) {
            write!(f, "\nlink {number}, {}", self.sentence(finding))?;
        }
        match (self.holds_for, self.true_of.as_deref()) {
            (Some(other), _) => {
                write!(f, "\nhint: with the sides relabelled it is true, of {other}")
            }
            (_, None | Some([])) => Ok(()),
            (_, Some(relations)) => {
                let more = if relations.len() > HINTED {
                    ", and of more that pqtri angles lists"
                } else {
                    ""
                };
                write!(
                    f,
                    "\nhint: it is true of {}{more}",
                    joined(relations.iter().take(HINTED), ", and of ")
                )
            }
        }
    }
}

fn verdict_fields<M: SerializeMap>(finding: &Finding, fields: &mut M) -> Result<(), M::Error> {
    match finding {
        Finding::Multiple(factor) => {
            fields.serialize_entry("verdict", "multiple")?;
            fields.serialize_entry("factor", &Text(factor))
        }
        Finding::False(counterexample) => {
            fields.serialize_entry("verdict", "false")?;
            fields.serialize_entry("counterexample", &BySide::from(counterexample.sides()))?;
            match counterexample {
                Counterexample::Sines(triangle) => fields.serialize_entry(
                    "counterexample_degrees",
                    &triangle.degrees.each_ref().map(Text),
                ),
                _ => Ok(()),
            }
        }
        _ => fields.serialize_entry("verdict", "exact"),
    }
}

impl Serialize for Link<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        verdict_fields(self.finding, &mut fields)?;
        fields.serialize_entry("read_as", &Text(self.read_as))?;
        fields.end()
    }
}

impl Serialize for Checked {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        verdict_fields(self.finding(), &mut fields)?;
        if !self.is_true() {
            fields.serialize_entry("holds_for", &self.holds_for)?;
            fields.serialize_entry("true_of", &self.true_of)?;
        }
        reading_fields(&self.reading, &mut fields)?;
        if self.findings.len() > 1 {
            fields.serialize_entry("links", &Vec::from_iter(self.links()))?;
        }
        fields.end()
    }
}
