//! What a question is about, from what people type or from numbers.

use std::str::FromStr;

use derive_more::Display;
use pqtri_algebra::{ComplexSurd, Surd};
use pqtri_core::{LinearRelation, NamedRatio, Ratio, RatioError, Side};
use pqtri_geometry::internal::Clause;
use pqtri_geometry::{
    AngleEquation, AnglesError, Condition, FixedShape, KnownAngles, SineTriangle,
};
use pqtri_reader::internal::{AnyLengths, WrittenConditions};
use pqtri_reader::{Reader, WrittenAngles, abridged, quoted};
use rug::Rational;

use crate::settings::USUAL;
use crate::{Error, Settings, Unfit};

/// What is known of the angles: a ratio such as `2:3`, a relation such as `3A+2B=180°`, or a shape such as `1:2:4`.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub struct Angles(pub(crate) KnownAngles);

/// Conditions on a triangle, such as `a=27, 2b=a+c`, `area=10√3` or `C>90`, with what is to be found of it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions(pub(crate) WrittenConditions);

/// Three sides, such as `4 6 5`, `10:8:3`, `a=√2 b=2 c=1+√3` or `sin(pi/7) sin(2pi/7) sin(4pi/7)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Sides(pub(crate) GivenSides);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum GivenSides {
    /// With the share of itself by which each may be off, if it is a rounded decimal.
    Numbers(Box<[ComplexSurd; 3]>, [f64; 3]),
    Sines(SineTriangle),
}

impl Settings {
    /// The one door for a ratio, any other relation, or a shape. A ratio that is not in lowest terms comes with a note.
    pub(crate) fn read_angles(&self, text: &str) -> Result<(Angles, Option<String>), Error> {
        let unread = |error| Error::unread("relation", &[text], error);
        let WrittenAngles { angles, is_reduced, .. } =
            self.read(|reader| reader.angles(text).map_err(unread))?;
        Ok((Angles(angles), is_reduced.then(|| format!("note: {} means {angles}", quoted(text)))))
    }

    pub(crate) fn read_conditions(&self, words: &[impl AsRef<str>]) -> Result<Conditions, Error> {
        let unread = |error| Error::unread("conditions", words, error);
        self.read(|reader| reader.conditions(words).map_err(unread)).map(Conditions)
    }

    pub(crate) fn read_sought(
        &self,
        mut conditions: Conditions,
        text: &str,
    ) -> Result<Conditions, Error> {
        let read = self.read(|reader| {
            reader.sought(text).map_err(|error| Error::unread("expression", &[text], error))
        })?;
        let WrittenConditions { sought, notes, .. } = &mut conditions.0;
        for asked in read.sought {
            sought.extend((!sought.contains(&asked)).then_some(asked));
        }
        for note in read.notes {
            notes.extend((!notes.contains(&note)).then_some(note));
        }
        Ok(conditions)
    }

    pub(crate) fn read_sides(&self, words: &[impl AsRef<str>]) -> Result<Sides, Error> {
        let unread = |error| Error::unread("sides", words, error);
        Ok(Sides(match self.read(|reader| reader.any_lengths(words).map_err(unread))? {
            AnyLengths::Numbers(read) => GivenSides::Numbers(read.sides.into(), read.rounding),
            AnyLengths::Sines(triangle) => GivenSides::Sines(triangle),
        }))
    }

    pub(crate) fn read<T>(
        &self,
        read: impl FnOnce(Reader) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let budget = self.reading.clone().unwrap_or_else(|| self.budget(USUAL).into());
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
        Ok(Settings::default().read_angles(text)?.0)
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
    /// One is not understood.
    pub fn from_words(words: &[impl AsRef<str>]) -> Result<Self, Error> {
        Settings::default().read_conditions(words)
    }

    /// Adds that a side has this length.
    pub fn side(mut self, side: Side, length: impl Into<Surd>) -> Self {
        self.0.clauses.push(Clause::Linear(Condition::side(side, length.into())));
        self
    }

    /// Adds u a + v b + w c = `constant`, for the coefficients u, v, w.
    pub fn on_sides(
        mut self,
        coefficients: [impl Into<Surd>; 3],
        constant: impl Into<Surd>,
    ) -> Self {
        let coefficients = coefficients.map(Into::into);
        self.0.clauses.push(Clause::Linear(Condition { coefficients, constant: constant.into() }));
        self
    }

    /// Adds what is known of the angles.
    pub fn on_angles(mut self, angles: Angles) -> Self {
        self.0.angles.extend(angles.0.equations());
        self
    }

    /// Has `solve` find an expression too, such as `area`, `cos A` or `A - B`. Commas part several.
    ///
    /// # Errors
    /// It is not understood.
    pub fn find(self, expression: &str) -> Result<Self, Error> {
        Settings::default().read_sought(self, expression)
    }

    /// What these say beside some angles: a line for each condition, and for each expression whose name does not show it.
    pub(crate) fn read_as(&self, angles: Option<Angles>) -> Vec<String> {
        let first = angles.map(|angles| match angles.as_ratio() {
            Some(NamedRatio { ratio, labelling }) => {
                let multiple =
                    |factor: u32, role: usize| match (factor, labelling.sides()[role].angle()) {
                        (1, angle) => angle.to_string(),
                        (_, angle) => format!("{factor}{angle}"),
                    };
                let mut members = [multiple(ratio.q(), 0), multiple(ratio.p(), 1)];
                members.rotate_left(usize::from(ratio.q() > ratio.p()));
                format!("{angles}, that is, {}", members.join(" = "))
            }
            None => angles.to_string(),
        });
        let WrittenConditions { angles: more, clauses, sought, .. } = &self.0;
        let more = more.iter().cloned().map(Clause::from).map(abridged);
        let unclear = sought.iter().filter(|asked| asked.meaning.to_string() != asked.name);
        let unclear = unclear.map(|asked| abridged(format_args!("find {}", asked.meaning)));
        first.into_iter().chain(more).chain(clauses.iter().map(abridged)).chain(unclear).collect()
    }

    /// Takes out the first relation, if there is one.
    pub(crate) fn take_relation(&mut self) -> Result<Option<Angles>, AnglesError> {
        if self.0.angles.is_empty() {
            return Ok(None);
        }
        Ok(Some(Angles(KnownAngles::new(&[self.0.angles.remove(0)])?)))
    }

    /// The angles with the further equations in them.
    pub(crate) fn known(&self, angles: Angles) -> Result<KnownAngles, AnglesError> {
        if self.0.angles.is_empty() {
            return Ok(angles.0);
        }
        KnownAngles::new(&[&angles.0.equations()[..], &self.0.angles].concat())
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
        Self(GivenSides::Numbers(lengths.map(Into::into).into(), [0.0; 3]))
    }
}
