//! The three sides, and the ways to hand their roles around.

use derive_more::Display;

/// A side of the triangle. It also stands for the angle that faces it.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[display("{}", self.letter())]
pub enum Side {
    /// The side a, which faces α.
    A,
    /// The side b, which faces β.
    B,
    /// The side c, which faces γ.
    C,
}

impl Side {
    /// a, b, c.
    pub const ALL: [Self; 3] = [Self::A, Self::B, Self::C];

    /// The position in a triple (a, b, c).
    pub fn index(self) -> usize {
        self as usize
    }

    /// `a`, `b` or `c`.
    pub fn letter(self) -> char {
        ['a', 'b', 'c'][self.index()]
    }

    /// `A`, `B` or `C`: the angle that faces this side.
    pub fn angle(self) -> char {
        self.letter().to_ascii_uppercase()
    }

    /// `alpha`, `beta` or `gamma`: the same angle by its Greek name.
    pub fn angle_name(self) -> &'static str {
        ["alpha", "beta", "gamma"][self.index()]
    }

    /// The triple with 1 at this side, and 0 at the others.
    #[doc(hidden)]
    pub fn unit<T: From<bool>>(self) -> [T; 3] {
        Self::ALL.map(|side| T::from(side == self))
    }

    /// The other two sides, in alphabetical order.
    pub fn others(self) -> [Self; 2] {
        match self {
            Self::A => [Self::B, Self::C],
            Self::B => [Self::A, Self::C],
            Self::C => [Self::A, Self::B],
        }
    }
}

/// Which of the user's sides play the roles that the paper calls a, b and c.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, Hash)]
#[display("{}:{}", _0[0].angle(), _0[1].angle())]
pub struct Labelling([Side; 3]);

impl Labelling {
    /// The paper's own labels: the ratio is α:β.
    pub const STANDARD: Self = Self(Side::ALL);

    /// The pairs of angles A:B, A:C and B:C.
    pub const PAIRS: [Self; 3] =
        [Self::STANDARD, Self([Side::A, Side::C, Side::B]), Self([Side::B, Side::C, Side::A])];

    /// The labelling for a ratio of these two angles, if they differ.
    pub fn of_angles(first: Side, second: Side) -> Option<Self> {
        let third = first.others().into_iter().find(|side| *side != second)?;
        (first != second).then_some(Self([first, second, third]))
    }

    /// The same pair of angles, named in the other order.
    pub fn swapped(self) -> Self {
        let [first, second, third] = self.0;
        Self([second, first, third])
    }

    /// The user's sides in the roles a, b, c.
    pub fn sides(self) -> [Side; 3] {
        self.0
    }

    /// Moves a triple from the paper's labels to the user's.
    #[inline]
    pub fn apply<T>(self, mut triple: [T; 3]) -> [T; 3] {
        // Sorting the sides into the order a, b, c takes each entry along to its side.
        let mut sides = self.0;
        for later in [1, 2, 1] {
            if sides[later - 1] > sides[later] {
                sides.swap(later - 1, later);
                triple.swap(later - 1, later);
            }
        }
        triple
    }

    /// The labelling whose [`apply`](Self::apply) undoes this one's.
    pub fn inverse(self) -> Self {
        Self(self.apply(Side::ALL))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_role_lands_on_the_side_that_plays_it() {
        for labelling in Labelling::PAIRS.into_iter().flat_map(|pair| [pair, pair.swapped()]) {
            assert_eq!(labelling.apply(labelling.sides()), Side::ALL);
            assert_eq!(labelling.inverse().apply(labelling.apply([1, 2, 3])), [1, 2, 3]);
        }
        assert_eq!(Labelling::PAIRS[2].apply([4, 6, 5]), [5, 4, 6]);
    }
}
