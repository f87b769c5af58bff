//! What a problem gives, and what it asks for.

use std::cmp::Ordering;

use derive_more::Display;
use pqtri_core::Side;

use super::expression::{AngleSum, Expression};
use crate::{AngleEquation, Condition, LargestAngle};

/// How two values should compare.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Comparison {
    #[display("=")]
    Equal,
    #[display("!=")]
    Unequal,
    #[display("<")]
    Less,
    #[display("<=")]
    AtMost,
    #[display(">")]
    Greater,
    #[display(">=")]
    AtLeast,
}

/// One condition on a triangle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Clause {
    /// A linear equation in the sides.
    Linear(Condition),
    /// Such an equation does not hold. That keeps the denominator of another one from being zero.
    Proviso(Condition),
    /// Any other comparison of two values. Both must be defined.
    Values(Expression, Comparison, Expression),
    /// How a sum of angles compares with zero.
    Angles(AngleSum, Comparison),
    /// The triangle is acute, right or obtuse.
    Kind(LargestAngle),
}

/// Something whose value is asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sought {
    /// What the answer calls it.
    pub name: String,
    /// What it is.
    pub meaning: Unknown,
}

/// What can be asked for.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
pub enum Unknown {
    /// An angle or a value.
    Term(Term),
    /// One angle over another, which is positive on every triangle.
    #[display("{}/{}", bracketed(_0), bracketed(_1))]
    Quotient(AngleSum, AngleSum),
}

fn bracketed(angle: &AngleSum) -> String {
    let text = angle.to_string();
    if text.len() == 1 { text } else { format!("({text})") }
}

impl From<Term> for Unknown {
    fn from(term: Term) -> Self {
        Self::Term(term)
    }
}

/// An angle, or any other value.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
pub enum Term {
    /// It is in degrees.
    Angle(AngleSum),
    /// A length, an area or a number.
    Value(Expression),
}

impl Comparison {
    /// Whether it holds where the left side compares so with the right side.
    pub(crate) fn holds(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::Unequal => ordering.is_ne(),
            Self::Less => ordering.is_lt(),
            Self::AtMost => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::AtLeast => ordering.is_ge(),
        }
    }

    /// The same with its two sides exchanged.
    pub(crate) fn mirrored(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
            symmetric => symmetric,
        }
    }
}

impl Clause {
    /// What it compares with zero, and how.
    pub fn against_zero(&self) -> (Term, Comparison) {
        let compared = |left, comparison, right| {
            (Term::Value(Expression::difference(left, right)), comparison)
        };
        match self {
            Self::Linear(condition) => {
                let [left, right] = condition.members();
                compared(left, Comparison::Equal, right)
            }
            Self::Proviso(condition) => {
                let [left, right] = condition.members();
                compared(left, Comparison::Unequal, right)
            }
            Self::Values(left, comparison, right) => {
                compared(left.clone(), *comparison, right.clone())
            }
            Self::Angles(sum, comparison) => (Term::Angle(sum.clone()), *comparison),
            // At most one cosine is not positive.
            Self::Kind(kind) => {
                let comparison = match kind {
                    LargestAngle::Acute => Comparison::Greater,
                    LargestAngle::Right => Comparison::Equal,
                    LargestAngle::Obtuse => Comparison::Less,
                };
                (
                    Term::Value(Expression::Product(Side::ALL.map(Expression::cosine).into())),
                    comparison,
                )
            }
        }
    }

    /// The condition, if it is a linear equation in the sides.
    pub fn as_linear(&self) -> Option<&Condition> {
        match self {
            Self::Linear(condition) => Some(condition),
            _ => None,
        }
    }
}

impl From<AngleEquation> for Clause {
    fn from(AngleEquation { coefficients, degrees }: AngleEquation) -> Self {
        Self::Angles(AngleSum { multiples: coefficients, degrees: -degrees }, Comparison::Equal)
    }
}

/// That the sum is zero.
impl From<AngleSum> for AngleEquation {
    fn from(AngleSum { multiples, degrees }: AngleSum) -> Self {
        Self { coefficients: multiples, degrees: -degrees }
    }
}
