//! What a question is about, from what people type or from numbers.

use std::str::FromStr;

use derive_more::Display;
use pqtri_algebra::{ComplexSurd, Surd};
use pqtri_core::{LinearRelation, NamedRatio, Ratio, RatioError, Side};
use pqtri_geometry::{AngleEquation, Condition, FixedShape, KnownAngles};
use pqtri_reader::{LinearConditions, Reader, WrittenAngles};
use rug::Rational;

use crate::settings::USUAL;
use crate::{Error, Settings, Unfit};

/// What is known of the angles: a ratio such as `2:3`, a relation such as `3A+2B=180°`, or a shape such as `1:2:4`.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub struct Angles(pub(crate) KnownAngles);

/// Linear conditions, such as `a=27, 2b=a+c` or `C=90`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions(pub(crate) LinearConditions);

/// Three sides, such as `4 6 5`, `10:8:3` or `a=√2 b=2 c=1+√3`.
#[derive(Clone, Debug, PartialEq)]
pub struct Sides {
    pub(crate) lengths: [ComplexSurd; 3],
    /// The share of itself by which each may be off, if it is a rounded decimal.
    pub(crate) rounding: [f64; 3],
}

impl Settings {
    pub(crate) fn read_angles(&self, text: &str) -> Result<WrittenAngles, Error> {
        self.read(|reader| {
            reader.angles(text).map_err(|error| Error::unread("relation", &[text], error))
        })
    }

    pub(crate) fn read_conditions(&self, words: &[impl AsRef<str>]) -> Result<Conditions, Error> {
        let unread = |error| Error::unread("conditions", words, error);
        self.read(|reader| reader.conditions(words).map_err(unread)).map(Conditions)
    }

    pub(crate) fn read_sides(&self, words: &[impl AsRef<str>]) -> Result<Sides, Error> {
        let unread = |error| Error::unread("sides", words, error);
        let read = self.read(|reader| reader.lengths(words).map_err(unread))?;
        Ok(Sides { lengths: read.sides, rounding: read.rounding })
    }

    pub(crate) fn read<T>(
        &self,
        read: impl FnOnce(Reader) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let budget = self.budget(USUAL);
        let result = read(self.reader(&budget));
        self.watch.proceed()?;
        result
    }
}

impl Angles {
    /// The relation u A + v B + w C = `degrees`, for the coefficients u, v, w.
    ///
    /// # Errors
    /// Every triangle has it or none has, or its numbers are too large.
    pub fn linear(
        coefficients: [impl Into<Rational>; 3],
        degrees: impl Into<Rational>,
    ) -> Result<Self, Error> {
        let equation =
            AngleEquation { coefficients: coefficients.map(Into::into), degrees: degrees.into() };
        Ok(Self(KnownAngles::new(&[equation])?))
    }

    /// The shape with A : B : C in these proportions.
    ///
    /// # Errors
    /// A share is not positive, or the proportions are too fine.
    pub fn shape(shares: [impl Into<Rational>; 3]) -> Result<Self, Error> {
        let shares = shares.map(Into::into);
        if !shares.iter().all(Rational::is_positive) {
            return Err(RatioError::NotPositive.into());
        }
        let per_share = 180u32 / shares.iter().sum::<Rational>();
        let angle = |side: Side| AngleEquation {
            coefficients: side.unit(),
            degrees: per_share.clone() * &shares[side.index()],
        };
        Ok(Self(KnownAngles::new(&Side::ALL.map(angle))?))
    }

    /// The relation in its normal form, unless there are two.
    pub fn as_relation(self) -> Option<LinearRelation> {
        match self.0 {
            KnownAngles::Related(relation) => Some(relation),
            KnownAngles::Fixed(_) => None,
        }
    }

    /// The ratio of two angles, if that is all that is known.
    pub fn as_ratio(self) -> Option<NamedRatio> {
        self.as_relation()?.as_ratio()
    }

    /// The shape, if all three angles are fixed.
    pub fn as_shape(self) -> Option<FixedShape> {
        match self.0 {
            KnownAngles::Related(_) => None,
            KnownAngles::Fixed(shape) => Some(shape),
        }
    }

    pub(crate) fn relation(self) -> Result<LinearRelation, Error> {
        match self.0 {
            KnownAngles::Related(relation) => Ok(relation),
            KnownAngles::Fixed(shape) => Err(Unfit::Shape(shape).into()),
        }
    }

    /// The ratio that these angles are.
    ///
    /// # Errors
    /// They are another relation, or a shape.
    pub fn ratio(self) -> Result<NamedRatio, Error> {
        let relation = self.relation()?;
        Ok(relation.as_ratio().ok_or(Unfit::NoRatio(relation))?)
    }
}

impl FromStr for Angles {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self(Settings::default().read_angles(text)?.angles))
    }
}

impl From<LinearRelation> for Angles {
    fn from(relation: LinearRelation) -> Self {
        Self(KnownAngles::Related(relation))
    }
}

impl From<NamedRatio> for Angles {
    fn from(relation: NamedRatio) -> Self {
        Self(relation.into())
    }
}

impl From<Ratio> for Angles {
    fn from(ratio: Ratio) -> Self {
        NamedRatio::from(ratio).into()
    }
}

impl Conditions {
    /// Reads the words of a command line. A condition may be one word or several.
    ///
    /// # Errors
    /// One is not understood, or is not linear.
    pub fn from_words(words: &[impl AsRef<str>]) -> Result<Self, Error> {
        Settings::default().read_conditions(words)
    }

    /// Adds that a side has this length.
    pub fn side(mut self, side: Side, length: impl Into<Surd>) -> Self {
        self.0.sides.push(Condition::side(side, length.into()));
        self
    }

    /// Adds u a + v b + w c = `constant`, for the coefficients u, v, w.
    pub fn on_sides(
        mut self,
        coefficients: [impl Into<Surd>; 3],
        constant: impl Into<Surd>,
    ) -> Self {
        let coefficients = coefficients.map(Into::into);
        self.0.sides.push(Condition { coefficients, constant: constant.into() });
        self
    }

    /// Adds what is known of the angles.
    pub fn on_angles(mut self, angles: Angles) -> Self {
        self.0.angles.extend(angles.0.equations());
        self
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
        Settings::default().read_sides(words)
    }
}

impl FromStr for Sides {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_words(&[text])
    }
}

/// From integers, fractions, surds or complex numbers, as in `Sides::from([4, 6, 5])`.
impl<T: Into<ComplexSurd>> From<[T; 3]> for Sides {
    fn from(lengths: [T; 3]) -> Self {
        Self { lengths: lengths.map(Into::into), rounding: [0.0; 3] }
    }
}
