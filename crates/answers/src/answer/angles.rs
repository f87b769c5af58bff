use std::fmt;

use itertools::Itertools;
use pqtri_core::LinearRelation;
use pqtri_geometry::FoundAngles;
use serde::Serialize;

use super::check::Reading;
use crate::settings::USUAL;
use crate::{Error, Settings};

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
                equation.claim().find_angles(settings.engine, budget)?;
            Ok(Explained { relations, complete, is_identity, reading: Reading::of(&equation) })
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
            None => "\nwhether it holds on a curve of triangles that has no linear relation was not decided",
        })
    }
}
