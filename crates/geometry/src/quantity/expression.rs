//! Expressions in the quantities of a triangle, as they were written.

use derive_more::Display;
use pqtri_algebra::Surd;
use pqtri_core::Side;
use rug::Rational;

/// A length or the area of a triangle.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub enum Measure {
    /// a, b or c.
    Side(Side),
    /// Half the perimeter.
    #[display("s")]
    Semiperimeter,
    /// a + b + c.
    #[display("perimeter")]
    Perimeter,
    /// The area.
    #[display("area")]
    Area,
    /// The radius of the circle through the vertices.
    #[display("R")]
    Circumradius,
    /// The radius of the circle that touches the sides from within.
    #[display("r")]
    Inradius,
    /// The radius of the circle that touches this side from without.
    #[display("r_{_0}")]
    Exradius(Side),
    /// The height on this side.
    #[display("h_{_0}")]
    Height(Side),
}

/// A trigonometric function.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
}

/// u A + v B + w C + `degrees`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AngleSum {
    /// u, v and w.
    pub multiples: [Rational; 3],
    /// The constant.
    pub degrees: Rational,
}

/// An expression that has a real value on a triangle, unless it divides by zero there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// A constant.
    Number(Surd),
    /// A length or the area.
    Measure(Measure),
    /// A function of a sum of whole multiples of the half angles, and of a constant.
    Function(Function, Box<AngleSum>),
    /// The sum of these.
    Sum(Vec<Self>),
    /// The product of these.
    Product(Vec<Self>),
    /// Minus this.
    Negative(Box<Self>),
    /// One over this.
    Inverse(Box<Self>),
    /// This to a whole power.
    Power(Box<Self>, u32),
}

impl AngleSum {
    /// The angle that faces a side.
    pub fn of(side: Side) -> Self {
        Self { multiples: side.unit(), degrees: Rational::new() }
    }

    /// Half of that angle.
    pub(crate) fn half_of(side: Side) -> Self {
        Self { multiples: side.unit().map(|one: Rational| one / 2u32), degrees: Rational::new() }
    }

    /// The angle whose sine is the cosine of this one.
    pub(crate) fn plus_right_angle(&self) -> Self {
        Self { multiples: self.multiples.clone(), degrees: self.degrees.clone() + 90u32 }
    }
}

impl Expression {
    /// The left one less the right one.
    pub fn difference(left: Self, right: Self) -> Self {
        match right {
            Self::Number(number) if number.is_zero() => left,
            right => Self::Sum(vec![left, Self::Negative(right.into())]),
        }
    }

    /// The left one over the right one.
    pub fn quotient(above: Self, below: Self) -> Self {
        Self::Product(vec![above, Self::Inverse(below.into())])
    }

    /// Its degree in the lengths, if all its terms have the same as they are written.
    pub(crate) fn written_degree(&self) -> Option<i64> {
        match self {
            Self::Number(_) | Self::Function(..) => Some(0),
            Self::Measure(measure) => Some(1 + i64::from(*measure == Measure::Area)),
            Self::Sum(terms) => {
                terms.iter().map(Self::written_degree).reduce(|x, y| x.filter(|_| x == y))?
            }
            Self::Product(factors) => factors
                .iter()
                .try_fold(0, |sum: i64, factor| sum.checked_add(factor.written_degree()?)),
            Self::Negative(inner) => inner.written_degree(),
            Self::Inverse(below) => below.written_degree()?.checked_neg(),
            Self::Power(base, exponent) => base.written_degree()?.checked_mul((*exponent).into()),
        }
    }

    /// One with the same zeros, where each power that is a factor has an exponent up to `period`. With
    /// the period 2 it has the same sign too. Roots of a high order would be costly to tell apart.
    pub(crate) fn with_low_powers(self, period: u32) -> Self {
        match self {
            Self::Power(base, exponent @ 1..) => {
                Self::Power(base.with_low_powers(period).into(), (exponent - 1) % period + 1)
            }
            Self::Product(factors) => Self::Product(
                factors.into_iter().map(|factor| factor.with_low_powers(period)).collect(),
            ),
            Self::Negative(inner) => Self::Negative(inner.with_low_powers(period).into()),
            other => other,
        }
    }

    pub(crate) fn side(side: Side) -> Self {
        Self::Measure(Measure::Side(side))
    }

    pub(crate) fn cosine(side: Side) -> Self {
        Self::Function(Function::Cos, AngleSum::of(side).into())
    }
}
