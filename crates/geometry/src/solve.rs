//! The third side of an ordinary p:q triangle, from the other two.
//!
//! Let the given sides belong to the multiples i < j of θ. Their ratio Vⱼ/Vᵢ
//! rises with s on the whole range of ordinary triangles, so one s fits. It is
//! bracketed by dyadic fractions, at which all signs are computed exactly.

use std::fmt;

use pqtri_core::{Ratio, Relation, Side};
use rug::{Float, Integer, Rational};

use crate::chebyshev::{is_below_pi, is_ordinary, multiples, point, scaled_point};
use crate::interval::Interval;
use crate::{Decimal, Digits};

/// The length of a side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Length {
    /// A rational length.
    Exact(Rational),
    /// An irrational length, correctly rounded.
    Rounded(Decimal),
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(length) => length.fmt(f),
            Self::Rounded(length) => length.fmt(f),
        }
    }
}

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
}

/// All sides of the one ordinary triangle that has two given sides and this relation.
///
/// # Errors
/// There is no such triangle, or more than one.
pub fn solve(
    relation: Relation,
    sides: [Option<Rational>; 3],
    digits: Digits,
) -> Result<[Length; 3], SolveError> {
    let Relation { ratio, labelling } = relation;
    let (names, multiples) = (labelling.sides(), multiples(ratio));
    let sides = labelling.inverse().apply(sides);
    let mut given: Vec<(usize, &Rational)> =
        (0..3).filter_map(|role| Some((role, sides[role].as_ref()?))).collect();
    given.sort_by_key(|&(role, _)| multiples[role]);
    let [(short, unit), (long, length)] = given[..] else { return Err(SolveError::NotTwoSides) };
    if let Some(&(role, _)) = given.iter().find(|(_, length)| **length <= 0) {
        return Err(SolveError::NotPositive(names[role]));
    }
    let unknown = 3 - short - long;
    if multiples[short] == multiples[long] {
        return Err(match unit == length {
            true => SolveError::Undetermined { side: names[unknown], limit: unit.clone() * 2 },
            false => SolveError::Unequal { side: names[long], length: unit.clone() },
        });
    }
    // The limits are the flat triangles at θ = π/(p+q), where a = b and c = 0, and at θ = 0.
    let least = if long == Side::C.index() { Rational::new() } else { unit.clone() };
    let range = [least, unit.clone() * multiples[long] / multiples[short]];
    if *length <= range[0] || *length >= range[1] {
        return Err(SolveError::OutOfRange {
            given: names[short],
            side: names[long],
            range: range.into(),
        });
    }
    let equation = Equation { ratio, short, long, quotient: length.clone() / unit };
    let third = equation.side(unknown, unit, digits);
    Ok(labelling.apply(sides.map(|side| side.map_or_else(|| third.clone(), Length::Exact))))
}

/// The condition that side `long` over side `short` is `quotient`.
struct Equation {
    ratio: Ratio,
    short: usize,
    long: usize,
    quotient: Rational,
}

/// The interval of s from `index` / 2^`bits` up to the next such fraction, with the points at its ends.
struct Bracket {
    index: Integer,
    bits: u32,
    ends: [[Integer; 3]; 2],
}

impl Equation {
    /// The length of a side, when side `short` is `unit`.
    fn side(&self, role: usize, unit: &Rational, digits: Digits) -> Length {
        // A rational third side makes s = m/n rational. The quotient then has the
        // denominator n^(j−i) Wᵢ ≥ n^(j−1), which bounds n.
        let bound = self.quotient.denom().clone().root(multiples(self.ratio)[self.long] - 1);
        let mut bracket = self.refine(self.isolate(), 2 * bound.significant_bits() + 1);
        let s = last_convergent(Rational::from(&bracket.index) >> bracket.bits, &bound);
        let point = point(self.ratio, &s);
        if self.excess(&point) == 0 && is_ordinary(self.ratio, &s) {
            return Length::Exact(unit.clone() * &point[role] / &point[self.short]);
        }
        // The side is irrational, so it is no tie, and some bracket decides its rounding.
        let mut bits = digits.bits();
        loop {
            bracket = self.refine(bracket, bits);
            let [low, high] = bracket.ends.each_ref().map(|end| {
                let above = Integer::from(&end[role] * unit.numer());
                let below = Integer::from(&end[self.short] * unit.denom());
                Interval::new(bits, &above, &above).div(&Interval::new(bits, &below, &below))
            });
            if let Some(decimal) = low.hull(&high).rounded(digits) {
                return Length::Rounded(decimal);
            }
            bits += bits / 2;
        }
    }

    /// Positive exactly above the root.
    fn excess(&self, point: &[Integer; 3]) -> Integer {
        Integer::from(&point[self.long] * self.quotient.denom())
            - &point[self.short] * self.quotient.numer()
    }

    fn bracket(&self, index: Integer, bits: u32) -> Bracket {
        let denominator = Integer::from(1) << bits;
        let ends =
            [0, 1].map(|step| scaled_point(self.ratio, &(index.clone() + step), &denominator));
        Bracket { index, bits, ends }
    }

    /// Bisects \[0, 2\] until (p+q−1)θ < π on all of the bracket.
    /// From there on a and b are positive, and each ratio of sides is monotone.
    fn isolate(&self) -> Bracket {
        let (sum, mut index, mut bits) = (self.ratio.sum(), Integer::new(), 0);
        loop {
            let (middle, denominator) = (index.clone() + 1, Integer::from(1) << bits);
            if !is_below_pi(sum, &middle, &denominator)
                || self.excess(&scaled_point(self.ratio, &middle, &denominator)) <= 0
            {
                index = middle;
            }
            if is_below_pi(sum - 1, &index, &denominator) {
                return self.bracket(index, bits);
            }
            index <<= 1;
            bits += 1;
        }
    }

    /// Abbott's quadratic interval refinement: the secant picks one of 2^step
    /// parts, and the step doubles each time that the signs confirm the pick.
    fn refine(&self, mut bracket: Bracket, bits: u32) -> Bracket {
        let mut step = bracket.bits.max(1);
        while bracket.bits < bits {
            step = step.min(bits - bracket.bits);
            let [low, high] = bracket.ends.each_ref().map(|end| {
                Float::with_val(step + 32, self.excess(end))
                    / Float::with_val(step + 32, &end[self.short])
            });
            let share: Float = (low.clone() / (low - high)) << step;
            let last = (Integer::from(1) << step) - 1;
            let pick = share.floor().to_integer().unwrap_or_default().min(last);
            let mut picks = vec![pick.clone()];
            if step == 1 {
                picks.push(1 - pick);
            }
            let mut parts = picks.into_iter().map(|pick| {
                self.bracket((bracket.index.clone() << step) + pick, bracket.bits + step)
            });
            match parts
                .find(|part| self.excess(&part.ends[0]) <= 0 && self.excess(&part.ends[1]) > 0)
            {
                Some(part) => (bracket, step) = (part, 2 * step),
                None => step /= 2,
            }
        }
        bracket
    }
}

/// The last convergent of `x` ≥ 0 with a denominator up to `bound` ≥ 1.
/// By Legendre's theorem, no other such fraction lies within 1 / (2 bound²) of `x`.
fn last_convergent(x: Rational, bound: &Integer) -> Rational {
    let (mut above, mut below) = x.into_numer_denom();
    let [mut before, mut last] = [[0, 1], [1, 0]].map(|pair| pair.map(Integer::from));
    while !below.is_zero() {
        let (quotient, remainder) = above.div_rem(below.clone());
        before.iter_mut().zip(&last).for_each(|(next, last)| *next += &quotient * last);
        if before[1] > *bound {
            break;
        }
        (before, last, above, below) = (last, before, below, remainder);
    }
    let [numerator, denominator] = last;
    Rational::from((numerator, denominator))
}
