use std::fmt;

use itertools::Itertools;
use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Cost, LinearRelation, NamedRatio};
use pqtri_geometry::internal::{JudgeError, unless_too_costly};
use pqtri_geometry::{Counterexample, Finding};
use pqtri_reader::internal::AnyEquation;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::reading::Reading;
use super::{BySide, Text};
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// A hint that costs more is left out, even if the limits are lifted.
const HINT: Cost = Cost::seconds(2.0).with_memory(1e9);

/// The most relations that a hint names.
const HINTED: usize = 4;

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
    pub holds_for: Option<NamedRatio>,
    /// For a false equation: every relation of which it is true, unless finding them was too costly.
    pub true_of: Option<Vec<LinearRelation>>,
    findings: Vec<Finding>,
}

impl Settings {
    /// Whether an equation, as people write it, is true of all triangles with these angles.
    ///
    /// # Errors
    /// The text is not understood or could mean two things, or the work is past a limit.
    pub fn check(&self, angles: Angles, equation: &str) -> Result<Checked, Error> {
        let text = equation.to_owned();
        self.ask(USUAL, move |settings, budget| settings.judge(angles, &text, budget))
    }

    fn judge(&self, angles: Angles, text: &str, budget: &Budget) -> Result<Checked, Error> {
        let equation = &self.reader(budget).equation(text)?;
        let findings = equation.claim.judge(angles.0, self.engine, budget)?;
        let reading =
            Reading { chief: Finding::deciding(&findings), ..Reading::of(equation, budget) };
        let mut checked = Checked { angles, reading, holds_for: None, true_of: None, findings };
        if !checked.is_true() {
            self.refuse_doubtful_name(text, equation, budget, |named| {
                self.holds(angles, named, budget)
            })?;
            self.add_hints(&mut checked, equation, budget)?;
        }
        Ok(checked)
    }

    /// Whether every link is found to be true.
    pub(super) fn holds(&self, angles: Angles, equation: &AnyEquation, budget: &Budget) -> bool {
        let is_false = |finding: &Finding| matches!(finding, Finding::False(_));
        equation
            .claim
            .judge(angles.0, self.engine, budget)
            .is_ok_and(|findings| !findings.iter().any(is_false))
    }

    fn add_hints(
        &self,
        checked: &mut Checked,
        equation: &AnyEquation,
        budget: &Budget,
    ) -> Result<(), Error> {
        let found =
            budget.part(Some(HINT), |budget| equation.claim.find_relations(self.engine, budget));
        checked.true_of = match found {
            Err(JudgeError::Work(error)) => unless_too_costly(Err(error))?,
            found => found.ok().map(|found| found.relations),
        };
        if let Some(NamedRatio { ratio, .. }) = checked.angles.as_ratio() {
            let mut ratios =
                checked.true_of.iter().flatten().filter_map(|relation| relation.as_ratio());
            let among_them =
                ratios.find(|other| [other.ratio, other.ratio.swapped()].contains(&ratio));
            checked.holds_for =
                equation.claim.true_when_relabelled(ratio, self.engine, budget)?.or(among_them);
        }
        Ok(())
    }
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
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The same with each polynomial. It is empty unless the equation is rational in the sides.
    pub fn links(&self) -> impl ExactSizeIterator<Item = Link<'_>> {
        self.reading
            .polynomials
            .iter()
            .zip(&self.findings)
            .map(|(read_as, finding)| Link { read_as, finding })
    }

    /// The verdict on each `=`, as it prints. It is not offered.
    #[doc(hidden)]
    pub fn sentences(&self) -> Vec<String> {
        self.findings.iter().map(|finding| self.sentence(finding)).collect()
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
            Finding::True => format!("true: it holds on every triangle with {angles}"),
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
                    relations.iter().take(HINTED).format(", and of ")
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
        Finding::True => fields.serialize_entry("verdict", "true"),
        _ => fields.serialize_entry("verdict", "exact"),
    }
}

/// A finding, with what its link sets to zero.
struct LinkFields<'a>(&'a Finding, Text<&'a dyn fmt::Display>);

impl Serialize for LinkFields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        verdict_fields(self.0, &mut fields)?;
        fields.serialize_entry("read_as", &self.1)?;
        fields.end()
    }
}

impl Serialize for Link<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        LinkFields(self.finding, Text(self.read_as)).serialize(serializer)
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
        self.reading.add_fields(&mut fields)?;
        if self.findings.len() > 1 {
            let links = self
                .findings
                .iter()
                .enumerate()
                .map(|(place, finding)| LinkFields(finding, self.reading.link(place)));
            fields.serialize_entry("links", &Vec::from_iter(links))?;
        }
        fields.end()
    }
}
