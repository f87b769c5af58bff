//! From linear equations in the angles to one relation in normal form, or to a shape.

use derive_more::Display;
use pqtri_algebra::internal::common_denominator;
use pqtri_core::internal::LeftSide;
use pqtri_core::{LinearRelation, NamedRatio, Ratio, Side};
use rug::{Integer, Rational};

use super::arc::FamilyArc;
use crate::FixedShape;

/// u A + v B + w C = `degrees`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AngleEquation {
    /// u, v and w.
    pub coefficients: [Rational; 3],
    /// The right side.
    pub degrees: Rational,
}

/// What is known of the angles of a triangle.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub enum KnownAngles {
    /// One relation, such as a ratio. A curve of shapes has it.
    Related(LinearRelation),
    /// Two relations, which fix all three.
    Fixed(FixedShape),
}

/// Why some equations in the angles describe no family of triangles.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AnglesError {
    /// They say nothing.
    #[error("every triangle has this, since its angles sum to 180°")]
    EveryTriangle,
    /// No ordinary triangle has them. The message gives what is possible.
    #[error("no triangle has this: {0}")]
    NoTriangle(String),
    /// A number does not fit.
    #[error(
        "too large: p + q can never exceed {0}, and angles are read to one part in {0}. Angles are in degrees, \
         and a rounded decimal or a float is not exact: for radians write pi/3, and not its digits",
        Ratio::MAX_SUM
    )]
    TooLarge,
}

impl AngleEquation {
    /// The normal form, or `None` if every triangle satisfies the equation.
    pub(crate) fn normal_form(&self) -> Result<Option<LinearRelation>, AnglesError> {
        // Subtracting the median coefficient times A + B + C = 180° leaves q α − p β.
        let mut sorted = self.coefficients.each_ref();
        sorted.sort();
        let left =
            self.coefficients.each_ref().map(|coefficient| Rational::from(coefficient - sorted[1]));
        let right = self.degrees.clone() - sorted[1].clone() * 180u32;
        let Some(first) = left.iter().find(|coefficient| !coefficient.is_zero()) else {
            return match right.is_zero() {
                true => Ok(None),
                false => Err(AnglesError::NoTriangle("its angles sum to 180°".into())),
            };
        };
        let monic = left.each_ref().map(|coefficient| Rational::from(coefficient / first));
        let q = common_denominator(&monic);
        let whole = monic.map(|coefficient| (coefficient * &q).into_numer_denom().0);
        let p = q.clone() - whole.iter().sum::<Integer>();
        let degrees = right / first * &q;
        if p.clone() + &q > Ratio::MAX_SUM || *degrees.denom() > Ratio::MAX_SUM {
            return Err(AnglesError::TooLarge);
        }
        let coefficients = whole.map(|coefficient| coefficient.to_i64_wrapping());
        let (least, most) = (p * -180, q * 180u32);
        if degrees <= least || degrees >= most {
            let left = LeftSide(coefficients);
            return Err(AnglesError::NoTriangle(format!(
                "it says that {left} = {degrees:.40}°, but angles are positive, so {left} lies strictly between {least}° and {most}°",
                degrees = degrees.to_string()
            )));
        }
        let numerator = degrees.numer().to_i64().ok_or(AnglesError::TooLarge)?;
        LinearRelation::new(coefficients, numerator, degrees.denom().to_u32_wrapping())
            .map(Some)
            .ok_or(AnglesError::TooLarge)
    }
}

impl From<LinearRelation> for AngleEquation {
    fn from(relation: LinearRelation) -> Self {
        Self {
            coefficients: relation.coefficients().map(Rational::from),
            degrees: relation.degrees().into(),
        }
    }
}

impl KnownAngles {
    /// What these equations say together.
    ///
    /// # Errors
    /// They hold on every triangle or on none, or their numbers are too large.
    pub fn new(equations: &[AngleEquation]) -> Result<Self, AnglesError> {
        let mut known: Option<Self> = None;
        for equation in equations {
            let Some(relation) = equation.normal_form()? else { continue };
            known = Some(known.map_or(Ok(Self::Related(relation)), |known| known.and(relation))?);
        }
        known.ok_or(AnglesError::EveryTriangle)
    }

    /// The equations that say the same.
    pub fn equations(self) -> Vec<AngleEquation> {
        match self {
            Self::Related(relation) => vec![relation.into()],
            Self::Fixed(shape) => (Side::ALL.into_iter().zip(shape.degrees()))
                .map(|(side, degrees)| AngleEquation { coefficients: side.unit(), degrees })
                .collect(),
        }
    }

    fn and(self, relation: LinearRelation) -> Result<Self, AnglesError> {
        let contradiction = || AnglesError::NoTriangle(format!("{relation} contradicts {self}"));
        let AngleEquation { coefficients: [u, v, w], degrees } = relation.into();
        let first = match self {
            Self::Fixed(shape) => {
                let [a, b, c] = shape.degrees();
                return if u * a + v * b + w * c == degrees {
                    Ok(self)
                } else {
                    Err(contradiction())
                };
            }
            Self::Related(first) if first == relation => return Ok(self),
            Self::Related(first) if first.coefficients() == relation.coefficients() => {
                return Err(contradiction());
            }
            Self::Related(first) => first,
        };
        // The second relation picks one θ on the arc of the first.
        let arc = FamilyArc::new(first);
        let left_side = |theta: u32| {
            let [a, b, c] = arc.angles(&theta.into());
            a * &u + b * &v + c * &w
        };
        let angles = arc.angles(&((degrees - left_side(0)) / (left_side(1) - left_side(0))));
        if angles.iter().any(|angle| *angle <= 0) {
            let [a, b, c] = angles;
            return Err(AnglesError::NoTriangle(format!(
                "its angles would be {a}°, {b}° and {c}°, but angles are positive"
            )));
        }
        FixedShape::new(&angles).map(Self::Fixed).ok_or(AnglesError::TooLarge)
    }
}

impl From<NamedRatio> for KnownAngles {
    fn from(relation: NamedRatio) -> Self {
        Self::Related(relation.into())
    }
}
