//! What a question is about, as read from what people type.

use std::fmt;
use std::str::FromStr;

use pqtri_algebra::ComplexSurd;
use pqtri_core::{LinearRelation, Ratio, Relation};
use pqtri_geometry::FixedShape;
use pqtri_reader::{ReadError, quoted, read_angles, read_conditions, read_lengths};

use crate::Error;

/// What is known of the angles: a ratio such as `2:3`, a relation such as `3A+2B=180°`, or a shape such as `1:2:4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Angles(pub(crate) pqtri_geometry::Angles);

/// Linear conditions, such as `a=27, 2b=a+c` or `C=90`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions(pub(crate) pqtri_reader::Conditions);

/// Three sides, such as `4 6 5`, `10:8:3` or `a=√2 b=2 c=1+√3`.
#[derive(Clone, Debug, PartialEq)]
pub struct Sides {
    pub(crate) lengths: [ComplexSurd; 3],
    /// The share of itself by which each may be off, if it is a rounded decimal.
    pub(crate) rounding: [f64; 3],
}

fn bad(what: &str, words: &[impl AsRef<str>], error: &ReadError) -> Error {
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    Error::Input(format!("bad {what} {}: {}", quoted(&words.join(" ")), error.fault))
}

impl Angles {
    /// The relation in its normal form, unless there are two.
    pub fn as_relation(self) -> Option<LinearRelation> {
        match self.0 {
            pqtri_geometry::Angles::Related(relation) => Some(relation),
            pqtri_geometry::Angles::Fixed(_) => None,
        }
    }

    /// The ratio of two angles, if that is all that is known.
    pub fn as_ratio(self) -> Option<Relation> {
        self.as_relation()?.as_ratio()
    }

    /// The shape, if all three angles are fixed.
    pub fn as_shape(self) -> Option<FixedShape> {
        match self.0 {
            pqtri_geometry::Angles::Related(_) => None,
            pqtri_geometry::Angles::Fixed(shape) => Some(shape),
        }
    }

    pub(crate) fn relation(self) -> Result<LinearRelation, Error> {
        self.as_relation().ok_or_else(|| {
            Error::Input(format!("{self} fixes all three angles, so it is one shape and no curve; pqtri solve gives its sides"))
        })
    }

    /// The ratio that these angles are.
    ///
    /// # Errors
    /// They are another relation, or a shape.
    pub fn ratio(self) -> Result<Relation, Error> {
        let other = || {
            Error::Input(format!(
                "{self} is no ratio of two angles, and this is about the paper's curves of ratios"
            ))
        };
        self.relation()?.as_ratio().ok_or_else(other)
    }
}

impl FromStr for Angles {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read_angles(text).map(Self).map_err(|error| bad("relation", &[text], &error))
    }
}

impl From<LinearRelation> for Angles {
    fn from(relation: LinearRelation) -> Self {
        Self(pqtri_geometry::Angles::Related(relation))
    }
}

impl From<Relation> for Angles {
    fn from(relation: Relation) -> Self {
        Self(relation.into())
    }
}

impl From<Ratio> for Angles {
    fn from(ratio: Ratio) -> Self {
        Relation::from(ratio).into()
    }
}

impl fmt::Display for Angles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Conditions {
    /// Reads the words of a command line. A condition may be one word or several.
    ///
    /// # Errors
    /// One is not understood, or is not linear.
    pub fn from_words(words: &[impl AsRef<str>]) -> Result<Self, Error> {
        read_conditions(words).map(Self).map_err(|error| bad("conditions", words, &error))
    }
}

impl FromStr for Conditions {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_words(&[text])
    }
}

impl Sides {
    /// Reads the words of a command line.
    ///
    /// # Errors
    /// They are not three numbers.
    pub fn from_words(words: &[impl AsRef<str>]) -> Result<Self, Error> {
        let read = read_lengths(words).map_err(|error| bad("sides", words, &error))?;
        Ok(Self { lengths: read.sides, rounding: read.rounding })
    }
}

impl FromStr for Sides {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_words(&[text])
    }
}

impl From<[ComplexSurd; 3]> for Sides {
    fn from(lengths: [ComplexSurd; 3]) -> Self {
        Self { lengths, rounding: [0.0; 3] }
    }
}
