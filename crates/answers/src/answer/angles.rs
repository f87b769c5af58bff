use std::fmt;

use itertools::Itertools;
use pqtri_core::LinearRelation;
use pqtri_geometry::FoundAngles;
use serde::Serialize;

use super::reading::Reading;
use crate::settings::USUAL;
use crate::{Angles, Error, Settings};

/// The linear relations of the angles that make an equation true.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Explained {
    /// All of them, with the simplest first. It is empty for an identity.
    pub relations: Vec<LinearRelation>,
    /// Whether no other curve of ordinary triangles satisfies the equation, if that was decided.
    pub complete: Option<bool>,
    /// Whether every triangle satisfies it.
    #[serde(rename = "identity", skip_serializing_if = "std::ops::Not::not")]
    pub is_identity: bool,
    /// Whether there is no relation, although the equilateral triangle satisfies it.
    #[serde(rename = "equilateral", skip_serializing_if = "std::ops::Not::not")]
    pub is_true_of_equilateral: bool,
    /// The equation as it was read.
    #[serde(flatten)]
    pub reading: Reading,
}

impl Settings {
    /// Every linear relation of the angles that makes an equation true.
    ///
    /// # Errors
    /// As for [`check`](Self::check).
    pub fn angles(&self, equation: &str) -> Result<Explained, Error> {
        let text = equation.to_owned();
        self.ask(USUAL, move |settings, budget| {
            let equation = settings.reader(budget).equation(&text)?;
            let FoundAngles { relations, complete, is_identity, .. } =
                equation.claim.find_angles(settings.engine, budget)?;
            let reading = Reading::of(&equation, budget);
            let has_none = relations.is_empty() && !is_identity;
            // Where the degrees fit, as in `r = a - b`, having no relation is no sign of a misreading.
            if has_none && reading.has_mixed_degrees {
                settings.refuse_doubtful_name(&text, &equation, budget, |named| {
                    named
                        .claim
                        .find_relations(settings.engine, budget)
                        .is_ok_and(|found| !found.relations.is_empty())
                })?;
            }
            let equilateral = Angles::shape([1; 3])?;
            let is_true_of_equilateral = has_none && settings.holds(equilateral, &equation, budget);
            Ok(Explained { relations, complete, is_identity, is_true_of_equilateral, reading })
        })
    }
}

impl fmt::Display for Explained {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_identity {
            return f.write_str("every triangle satisfies it, whatever its angles");
        }
        match self.relations.is_empty() {
            true => f.write_str("none: no linear relation of the angles makes it true")?,
            false => write!(f, "{}", self.relations.iter().format("\n"))?,
        }
        f.write_str(match self.complete {
            Some(true) if self.relations.is_empty() => "\nno curve of ordinary triangles satisfies it at all",
            Some(true) => "\nno other curve of ordinary triangles satisfies it",
            Some(false) => "\nit holds on a curve of ordinary triangles that has no linear relation",
            None if self.reading.has_mixed_degrees => "\nthe terms differ in degree, so it may also hold on other triangles of a certain size",
            None => "\nwhether it holds on a curve of triangles that has no linear relation was not decided",
        })
    }
}
