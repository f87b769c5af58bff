//! An integer triangle on its way through a long list. In machine words it needs no allocation.

use pqtri_core::Side;
use rug::Integer;

use super::{IntegerTriangle, LargestAngle};

/// The sum of three sides below this fits in a word.
const WORD_SIDES: i128 = 1 << 62;

/// They compare as [`IntegerTriangle`] does, since every small one has a smaller perimeter than every large one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Triple {
    /// One in machine words.
    Small(Words),
    /// One whose perimeter is past 64 bits.
    Large(Box<IntegerTriangle>),
}

/// A triangle whose perimeter fits in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Words {
    pub(super) perimeter: u64,
    pub(super) a: u64,
    pub(super) b: u64,
}

impl Words {
    /// The triangle with these sides, if they are positive and short. [`Triple::of`] takes any.
    #[inline]
    pub(super) fn of(sides: [i128; 3]) -> Option<Self> {
        let [a, b, c] = sides.map(|side| side as u64);
        sides.iter().all(|side| (1..WORD_SIDES).contains(side)).then(|| Self {
            perimeter: a + b + c,
            a,
            b,
        })
    }

    /// a, b, c and the perimeter.
    #[inline]
    pub fn numbers(self) -> [u64; 4] {
        [self.a, self.b, self.perimeter - self.a - self.b, self.perimeter]
    }

    /// Acute, right or obtuse.
    #[inline]
    pub fn shape(self) -> LargestAngle {
        let [a, b, c, _] = self.numbers();
        let square = |side: u64| u128::from(side) * u128::from(side);
        LargestAngle::of((2 * square(a.max(b).max(c))).cmp(&(square(a) + square(b) + square(c))))
    }
}

impl Triple {
    /// The triangle with these sides, if they are positive.
    pub(super) fn of(sides: [Integer; 3]) -> Option<Self> {
        sides.iter().all(Integer::is_positive).then(|| IntegerTriangle::new(sides).into())
    }

    /// a + b + c.
    pub fn perimeter(&self) -> Integer {
        match self {
            Self::Small(Words { perimeter, .. }) => (*perimeter).into(),
            Self::Large(triangle) => triangle.perimeter.clone(),
        }
    }

    /// Whether its perimeter is at most this.
    #[inline]
    pub fn is_within(&self, most: &Integer) -> bool {
        match self {
            Self::Small(Words { perimeter, .. }) => {
                most.to_u64().map_or(most.is_positive(), |most| *perimeter <= most)
            }
            Self::Large(triangle) => triangle.perimeter <= *most,
        }
    }
}

impl From<IntegerTriangle> for Triple {
    fn from(triangle: IntegerTriangle) -> Self {
        let side = |side: Side| triangle.sides[side.index()].to_u64_wrapping();
        match triangle.perimeter.to_u64() {
            Some(perimeter) => Self::Small(Words { perimeter, a: side(Side::A), b: side(Side::B) }),
            None => Self::Large(triangle.into()),
        }
    }
}

impl From<Triple> for IntegerTriangle {
    fn from(triple: Triple) -> Self {
        match triple {
            Triple::Small(words) => {
                let [a, b, c, perimeter] = words.numbers().map(Integer::from);
                Self { perimeter, sides: [a, b, c] }
            }
            Triple::Large(triangle) => *triangle,
        }
    }
}
