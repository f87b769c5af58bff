//! Acute, right or obtuse.

use std::cmp::Ordering;

use derive_more::Display;

/// A triangle by its largest angle.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display("{}", self.name())]
pub enum LargestAngle {
    /// Below 90°.
    Acute,
    /// Exactly 90°.
    Right,
    /// Above 90°.
    Obtuse,
}

impl LargestAngle {
    /// From how the square of the longest side compares with the sum of the other two squares.
    #[inline]
    pub(crate) fn of(order: Ordering) -> Self {
        match order {
            Ordering::Less => Self::Acute,
            Ordering::Equal => Self::Right,
            Ordering::Greater => Self::Obtuse,
        }
    }

    /// Its name, as it prints. It is not offered.
    #[doc(hidden)]
    #[inline]
    pub fn name(self) -> &'static str {
        match self {
            Self::Acute => "acute",
            Self::Right => "right",
            Self::Obtuse => "obtuse",
        }
    }
}
