use std::sync::Arc;
use std::{fmt, io};

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Cost, Form, Format, Heading, LinearRelation, Printer, Relation};
use pqtri_engines::Engine;
use pqtri_geometry::relation_equation;
use rug::Integer;
use serde::ser::{Error as _, SerializeSeq};
use serde::{Serialize, Serializer};

use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

pub(super) const LIMIT: Cost =
    Cost::seconds(60.0).with_memory(USUAL.memory).with_output(USUAL.output);

/// The equation of a relation. It prints as its polynomial, in the text format.
#[derive(Clone, Debug)]
pub struct Equation {
    relation: LinearRelation,
    terms: Terms,
    budget: Arc<Budget>,
}

#[derive(Clone, Debug)]
enum Terms {
    /// The formula makes them as they are written, so they need no memory.
    Streamed(Relation),
    Held(Form<Integer>),
}

impl Settings {
    /// See [`equation`](crate::equation()).
    ///
    /// # Errors
    /// As there.
    pub fn equation(&self, angles: Angles) -> Result<Equation, Error> {
        let (relation, budget, engine) = (angles.relation()?, self.budget(LIMIT), self.engine);
        let terms = match relation.as_ratio() {
            Some(named @ Relation { ratio, labelling }) => {
                budget.spend(
                    format_args!("{ratio} with the {engine} engine"),
                    engine.print_cost(ratio),
                )?;
                match engine {
                    Engine::Formula => Terms::Streamed(named),
                    _ => Terms::Held(engine.equation(ratio)?.relabelled(labelling)),
                }
            }
            None => Terms::Held(relation_equation(relation, engine, &budget)?.into_form()),
        };
        Ok(Equation { relation, terms, budget })
    }
}

impl Equation {
    /// The relation, in its normal form.
    pub fn relation(&self) -> LinearRelation {
        self.relation
    }

    /// The total degree.
    pub fn degree(&self) -> u32 {
        match &self.terms {
            Terms::Streamed(named) => named.ratio.degree(),
            Terms::Held(form) => form.degree(),
        }
    }

    /// The whole polynomial, in memory.
    pub fn polynomial(&self) -> Polynomial {
        match &self.terms {
            Terms::Streamed(Relation { ratio, labelling }) => Engine::Formula
                .equation(*ratio)
                .expect("the formula has no way to fail")
                .relabelled(*labelling)
                .into(),
            Terms::Held(form) => form.clone().into(),
        }
    }

    /// Writes the equation in any format, term by term.
    ///
    /// # Errors
    /// The writer fails.
    pub fn write(&self, format: Format, out: impl io::Write) -> Result<(), Error> {
        match &self.terms {
            Terms::Streamed(named) => {
                let (mut done, total) = (0, Engine::term_count(named.ratio));
                Ok(Engine::Formula.print(*named, format, out, |count| {
                    done += count as u64;
                    self.budget.advance(done, total, "terms");
                })?)
            }
            Terms::Held(form) => Ok(Printer::with_heading(out, format, self.heading()).form(form)?),
        }
    }

    fn heading(&self) -> Heading {
        self.relation.as_ratio().map_or(
            Heading::Linear { relation: self.relation, degree: self.degree() },
            Heading::Ratio,
        )
    }
}

impl fmt::Display for Equation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write(Format::Text, &mut text).map_err(|_| fmt::Error)?;
        f.write_str(String::from_utf8_lossy(&text).trim_end())
    }
}

impl Serialize for Equation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            heading: Heading,
            terms: &'a Terms,
        }
        Fields { heading: self.heading(), terms: &self.terms }.serialize(serializer)
    }
}

impl Serialize for Terms {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let named = match self {
            Self::Streamed(named) => *named,
            Self::Held(form) => return serializer.collect_seq(form.terms()),
        };
        let mut list =
            serializer.serialize_seq(usize::try_from(Engine::term_count(named.ratio)).ok())?;
        let streamed = pqtri_formula::stream(named, |row| {
            row.iter()
                .try_for_each(|term| list.serialize_element(term))
                .map_err(|error| io::Error::other(error.to_string()))
        });
        streamed.map_err(S::Error::custom)?;
        list.end()
    }
}
