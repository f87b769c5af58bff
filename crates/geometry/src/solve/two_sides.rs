//! The third side of a triangle with the exact ratio p:q, from the other two.
//!
//! Let the given sides belong to the multiples i < j of θ. Their ratio Vⱼ/Vᵢ
//! rises with s on the whole range of ordinary triangles, so one s fits. It is
//! bracketed by dyadic fractions, at which all signs are computed exactly.

use derive_more::Display;
use pqtri_algebra::cost;
use pqtri_algebra::internal::Bracket;
use pqtri_core::{Budget, Cost, NamedRatio, OverBudget, Ratio, Side};
use rug::{Float, Integer, Rational};

use crate::chebyshev::{is_below_pi, is_ordinary, multiples, point, scaled_point};
use crate::numeric::interval::{Interval, last_convergent, until_certain, within_range};
use crate::{Decimal, Digits};

/// The length of a side.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
pub enum Length {
    /// A rational length.
    Exact(Rational),
    /// Any other, correctly rounded.
    Rounded(Decimal),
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
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
}

/// A given side.
#[derive(Clone, Copy)]
pub(super) struct Given<'a> {
    /// Its place among the paper's a, b, c.
    role: usize,
    length: &'a Rational,
}

/// All sides of the one ordinary triangle that has two given sides and this ratio.
pub(crate) fn third_side(
    named: NamedRatio,
    sides: [Option<Rational>; 3],
    digits: Digits,
    budget: &Budget,
) -> Result<[Length; 3], SolveError> {
    let [short, long] = admit(named, &sides)?;
    let ratio = named.ratio;
    let equation = SideQuotient {
        ratio,
        short: short.role,
        long: long.role,
        quotient: long.length.clone() / short.length,
        budget,
    };
    let third = equation.side(3 - short.role - long.role, short.length, digits)?;
    Ok(sides.map(|side| side.map_or_else(|| third.clone(), Length::Exact)))
}

/// The two sides by their multiples of θ, if exactly one triangle has them.
pub(super) fn admit(
    NamedRatio { ratio, labelling }: NamedRatio,
    sides: &[Option<Rational>; 3],
) -> Result<[Given<'_>; 2], SolveError> {
    let names = labelling.sides();
    let multiples = multiples(ratio);
    let given = |role: usize| Some(Given { role, length: sides[names[role].index()].as_ref()? });
    let mut given = Vec::from_iter((0..3).filter_map(given));
    given.sort_by_key(|side| multiples[side.role]);
    let [short, long] = given[..] else { return Err(SolveError::NotTwoSides) };
    if let Some(side) = [short, long].into_iter().find(|side| *side.length <= 0) {
        return Err(SolveError::NotPositive(names[side.role]));
    }
    let unit = short.length.clone();
    if multiples[short.role] == multiples[long.role] {
        return Err(match unit == *long.length {
            true => SolveError::Undetermined { side: names[Side::C.index()], limit: unit * 2 },
            false => SolveError::Unequal { side: names[long.role], length: unit },
        });
    }
    // The limits are the flat triangles at θ = π/(p+q), where a = b and c = 0, and at θ = 0.
    let least = if long.role == Side::C.index() { Rational::new() } else { unit.clone() };
    let most = unit * multiples[long.role] / multiples[short.role];
    if *long.length <= least || *long.length >= most {
        let range = Box::new([least, most]);
        return Err(SolveError::OutOfRange {
            given: names[short.role],
            side: names[long.role],
            range,
        });
    }
    Ok([short, long])
}

/// The condition that side `long` over side `short` is `quotient`.
struct SideQuotient<'a> {
    ratio: Ratio,
    short: usize,
    long: usize,
    quotient: Rational,
    budget: &'a Budget,
}

/// The interval of s from `index` / 2^`bits` up to the next such fraction, with the points at its ends.
struct Cell<'a> {
    equation: &'a SideQuotient<'a>,
    index: Integer,
    bits: u32,
    ends: [[Integer; 3]; 2],
}

/// Refining to some precision costs about as much as this many points at that precision.
const POINTS_PER_REFINEMENT: f64 = 6.0;

impl SideQuotient<'_> {
    /// The length of a side, when side `short` is `unit`.
    fn side(&self, role: usize, unit: &Rational, digits: Digits) -> Result<Length, OverBudget> {
        self.foresee(digits, digits.bits())?;
        let mut bracket = self.isolate()?;
        if let Some(point) = self.rational_point(&mut bracket)? {
            return Ok(Length::Exact(unit.clone() * &point[role] / &point[self.short]));
        }
        // The side is irrational, so it is no tie, and some bracket decides its rounding.
        until_certain(
            self.budget,
            digits.bits(),
            |_| 0.0,
            |bits| {
                if bits > digits.bits() {
                    self.foresee(digits, digits.bits() + self.cancelling_bits())?;
                }
                bracket.refine(bits)?;
                let [low, high] = bracket.ends.each_ref().map(|end| {
                    let above = Interval::integer(bits, &end[role] * unit.numer());
                    above.div(&Interval::integer(bits, &end[self.short] * unit.denom()))
                });
                Ok(Decimal::of_interval(&low.hull(&high), digits).map(Length::Rounded))
            },
        )
    }

    /// A rational third side makes s = m/n rational. The quotient then has the
    /// denominator n^(j−i) Wᵢ ≥ n^(j−1), which bounds n.
    fn rational_point(&self, bracket: &mut Cell) -> Result<Option<[Integer; 3]>, OverBudget> {
        let bound = self.quotient.denom().clone().root(multiples(self.ratio)[self.long] - 1);
        bracket.refine(2 * bound.significant_bits() + 1)?;
        let s = last_convergent(Rational::from(&bracket.index) >> bracket.bits, &bound);
        self.pay_for_point(bound.significant_bits())?;
        let point = point(self.ratio, &s);
        Ok((self.excess(&point) == 0 && is_ordinary(self.ratio, &s)).then_some(point))
    }

    /// How near the triangle is to the flat one at θ = π/(p+q). That many bits may cancel.
    fn cancelling_bits(&self) -> u32 {
        let distance = self.quotient.clone() - u32::from(self.long != Side::C.index());
        distance.denom().significant_bits().saturating_sub(distance.numer().significant_bits())
    }

    /// A point for an s of so many bits has p + q times as many.
    fn point_cost(&self, bits: u32) -> Cost {
        let size = f64::from(self.ratio.sum()) * f64::from(bits + 1);
        let quotient = f64::from(
            self.quotient.numer().significant_bits() + self.quotient.denom().significant_bits(),
        );
        let seconds = 2e-6
            + 6.0 * cost::product(size / 2.0, size / 2.0)
            + 2.0 * cost::product(size, quotient);
        Cost::seconds(seconds).with_memory(3.0 * size)
    }

    fn foresee(&self, digits: Digits, bits: u32) -> Result<(), OverBudget> {
        let point = self.point_cost(bits);
        let cost = Cost::seconds(POINTS_PER_REFINEMENT * point.seconds).with_memory(point.memory);
        self.budget.foresee(format_args!("{digits} digits of this"), cost)
    }

    fn pay_for_point(&self, bits: u32) -> Result<(), OverBudget> {
        self.budget.spend(format_args!("deciding this with {bits} bits"), self.point_cost(bits))?;
        within_range(f64::from(self.ratio.sum()) * f64::from(bits + 1))
    }

    /// Positive exactly above the root.
    fn excess(&self, point: &[Integer; 3]) -> Integer {
        Integer::from(&point[self.long] * self.quotient.denom())
            - &point[self.short] * self.quotient.numer()
    }

    /// The point at s = `index` / 2^`bits`.
    fn point_at(&self, index: &Integer, bits: u32) -> Result<[Integer; 3], OverBudget> {
        self.pay_for_point(bits)?;
        Ok(scaled_point(self.ratio, index, &(Integer::from(1) << bits)))
    }

    fn cell(&self, index: Integer, bits: u32) -> Result<Cell<'_>, OverBudget> {
        let ends = [self.point_at(&index, bits)?, self.point_at(&(index.clone() + 1), bits)?];
        Ok(Cell { equation: self, index, bits, ends })
    }

    /// Bisects \[0, 2\] until (p+q−1)θ < π on all of the bracket.
    /// From there on a and b are positive, and each ratio of sides is monotone.
    fn isolate(&self) -> Result<Cell<'_>, OverBudget> {
        let sum = self.ratio.sum();
        let mut index = Integer::new();
        let mut bits = 0;
        loop {
            let (middle, denominator) = (index.clone() + 1, Integer::from(1) << bits);
            self.pay_for_point(bits)?;
            if !is_below_pi(sum, &middle, &denominator)
                || self.excess(&self.point_at(&middle, bits)?) <= 0
            {
                index = middle;
            }
            if is_below_pi(sum - 1, &index, &denominator) {
                return self.cell(index, bits);
            }
            index <<= 1;
            bits += 1;
        }
    }
}

impl Cell<'_> {
    fn refine(&mut self, bits: u32) -> Result<(), OverBudget> {
        let missing = |cell: &Self| i64::from(bits) - i64::from(cell.bits);
        self.narrow(self.bits.max(1), self.equation.budget, missing)
    }
}

impl Bracket for Cell<'_> {
    fn secant(&self, step: u32, _: &Budget) -> Result<Integer, OverBudget> {
        let [low, high] = self.ends.each_ref().map(|end| {
            Float::with_val(step + 32, self.equation.excess(end))
                / Float::with_val(step + 32, &end[self.equation.short])
        });
        let share: Float = (low.clone() / (low - high)) << step;
        let last_part = (Integer::from(1) << step) - 1;
        Ok(share.floor().to_integer().unwrap_or_default().min(last_part))
    }

    fn part(&self, pick: Integer, step: u32, _: &Budget) -> Result<Option<Self>, OverBudget> {
        let part = self.equation.cell((self.index.clone() << step) + pick, self.bits + step)?;
        let [low, high] = part.ends.each_ref().map(|end| self.equation.excess(end));
        Ok((low <= 0 && high > 0).then_some(part))
    }
}
