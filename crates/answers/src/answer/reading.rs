//! An equation as it was read, for `check` and `angles`.

use std::fmt;

use itertools::Itertools;
use pqtri_algebra::Polynomial;
use pqtri_core::Budget;
use pqtri_geometry::internal::Claim;
use pqtri_reader::internal::{AnyEquation, Names};
use pqtri_reader::{Fault, abridged, shortened};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::Text;
use crate::{Error, Settings};

/// An equation as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// For each `=`, the polynomial that it sets to zero once denominators are cleared.
    /// It is empty unless the equation is rational in the sides.
    pub polynomials: Vec<Polynomial>,
    /// For each `=` of any other equation, its left side minus its right side.
    pub expressions: Vec<String>,
    /// A sentence for each part of the text that was dropped, such as a label.
    pub notes: Vec<String>,
    /// Whether its terms were found to differ in degree, so that the size of a triangle matters.
    pub has_mixed_degrees: bool,
    /// The link that stands for a chain.
    pub(super) chief: usize,
}

impl Settings {
    /// People also name a resultant R or S. So a text like `R = …` that gets a no is refused,
    /// if the polynomial on its right would have got a yes.
    pub(super) fn refuse_doubtful_name(
        &self,
        text: &str,
        as_read: &AnyEquation,
        budget: &Budget,
        gets_a_yes: impl FnOnce(&AnyEquation) -> bool,
    ) -> Result<(), Error> {
        if !text.contains('=') || !text.contains(['R', 'r', 'S', 's', 'K']) {
            return Ok(());
        }
        let Ok(named) = self.reader(budget).names(Names::Letters).equation(text) else {
            return Ok(());
        };
        let is_polynomial = matches!(&named.claim, Claim::Rational(claim)
            if claim.numerators().exactly_one().is_ok_and(|only| !only.is_zero()));
        if is_polynomial && named.shown() != as_read.shown() && gets_a_yes(&named) {
            return Err(Error::Judge(Fault::Syntax(format!(
                "is the left side a quantity, or the name of the polynomial? As a quantity the equation is {}, and as a name {}. \
                 Leave a name out, or write the quantity on the right",
                as_read.shown(),
                named.shown()
            ))));
        }
        Ok(())
    }
}

impl Reading {
    pub(super) fn of(equation: &AnyEquation, budget: &Budget) -> Self {
        let (polynomials, expressions, chief) = match &equation.claim {
            Claim::Rational(claim) => {
                (claim.numerators().cloned().collect(), Vec::new(), claim.first_proper_link())
            }
            Claim::General(claim) => {
                (Vec::new(), claim.links.iter().map(ToString::to_string).collect(), 0)
            }
        };
        let has_mixed_degrees = equation.claim.is_homogeneous(budget) == Some(false);
        Self { polynomials, expressions, notes: equation.notes.clone(), has_mixed_degrees, chief }
    }

    /// What a link sets to zero.
    pub(super) fn link(&self, place: usize) -> Text<&dyn fmt::Display> {
        Text(match self.polynomials.get(place) {
            Some(polynomial) => polynomial,
            None => &self.expressions[place],
        })
    }

    pub(super) fn add_fields<M: SerializeMap>(&self, fields: &mut M) -> Result<(), M::Error> {
        if self.has_mixed_degrees {
            fields.serialize_entry("homogeneous", &false)?;
        }
        fields.serialize_entry("read_as", &self.link(self.chief))?;
        if !self.notes.is_empty() {
            fields.serialize_entry("notes", &self.notes)?;
        }
        Ok(())
    }
}

/// The notes, and then a line `read as: … = 0` for each link. A long one is shortened.
impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let notes = self.notes.iter().map(|note| format!("note: {note}"));
        let links =
            self.polynomials.iter().map(shortened).chain(self.expressions.iter().map(abridged));
        write!(
            f,
            "{}",
            notes.chain(links.map(|link| format!("read as: {link} = 0"))).format("\n")
        )?;
        if self.has_mixed_degrees {
            f.write_str("\nnote: the terms differ in degree, so a triangle's size matters as well as its angles")?;
        }
        Ok(())
    }
}

impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        self.add_fields(&mut fields)?;
        fields.end()
    }
}
