//! Why two rational sides give no single triangle with the exact ratio p:q.
//!
//! Let them belong to the multiples i < j of θ. Their quotient Vⱼ/Vᵢ is monotone from one flat triangle to the other.

use pqtri_core::{NamedRatio, OverBudget, Side};
use rug::Rational;

use crate::KnownAngles;
use crate::chebyshev::multiples;
use crate::quantity::clause::Clause;

/// Why two sides determine no single ordinary triangle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// Not exactly one side is unknown.
    #[error("give exactly two different sides")]
    NotTwoSides,
    /// A given side is zero or negative.
    #[error("{0} must be positive")]
    NotPositive(Side),
    /// The two sides do not fit the ratio.
    #[error("no such triangle: with this {given}, {side} must lie strictly between {} and {}", range[0], range[1])]
    OutOfRange {
        /// The side that sets the scale.
        given: Side,
        /// The side that does not fit it.
        side: Side,
        /// The open interval of its possible lengths.
        range: Box<[Rational; 2]>,
    },
    /// The sides that face equal angles differ.
    #[error("no such triangle: equal angles face equal sides, so {side} must be {length}")]
    Unequal {
        /// The second of the two sides.
        side: Side,
        /// Its only possible length.
        length: Rational,
    },
    /// The sides that face equal angles are given, and they leave the base free.
    #[error("no single triangle: every {side} strictly between 0 and {limit} gives one")]
    Undetermined {
        /// The base.
        side: Side,
        /// The length that it must stay below.
        limit: Rational,
    },
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
}

/// A given side.
struct Given {
    /// Its place among the paper's a, b, c.
    role: usize,
    length: Rational,
}

/// It is `None` if just one triangle fits, and for any other kind of question.
pub(super) fn objection(angles: KnownAngles, clauses: &[Clause]) -> Option<SolveError> {
    let (KnownAngles::Related(relation), [first, second]) = (angles, clauses) else { return None };
    let NamedRatio { ratio, labelling } = relation.as_ratio()?;
    let (names, multiples) = (labelling.sides(), multiples(ratio));
    let [first, second] = [first, second].map(|clause| {
        let (side, length) = clause.as_linear()?.as_side()?;
        Some(Given {
            role: names.iter().position(|name| *name == side)?,
            length: length.as_rational()?.clone(),
        })
    });
    let mut given = [first?, second?];
    given.sort_by_key(|side| (multiples[side.role], side.role));
    let [short, long] = &given;
    if short.role == long.role {
        return None;
    }
    if let Some(side) = [short, long].into_iter().find(|side| side.length <= 0) {
        return Some(SolveError::NotPositive(names[side.role]));
    }
    let unit = short.length.clone();
    if multiples[short.role] == multiples[long.role] {
        return Some(match unit == long.length {
            true => SolveError::Undetermined { side: names[Side::C.index()], limit: unit * 2 },
            false => SolveError::Unequal { side: names[long.role], length: unit },
        });
    }
    // The limits are the flat triangles at θ = π/(p+q), where a = b and c = 0, and at θ = 0.
    let least = if long.role == Side::C.index() { Rational::new() } else { unit.clone() };
    let most = unit * multiples[long.role] / multiples[short.role];
    if long.length <= least || long.length >= most {
        let range = Box::new([least, most]);
        return Some(SolveError::OutOfRange {
            given: names[short.role],
            side: names[long.role],
            range,
        });
    }
    None
}
