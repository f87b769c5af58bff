//! Intervals with outward rounding on MPFR, and the decimals that they certify.

use std::fmt;
use std::num::NonZeroU32;

use rug::float::{Constant, Round};
use rug::ops::{AssignRound, Pow};
use rug::{Float, Rational};

/// A number of significant digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digits(NonZeroU32);

impl Digits {
    /// The most digits. It keeps every working precision within a `u32`.
    pub const MAX: u32 = 10_000_000;

    /// That many digits, if they are from 1 to [`Digits::MAX`].
    pub fn new(count: u32) -> Option<Self> {
        NonZeroU32::new(count).filter(|count| count.get() <= Self::MAX).map(Self)
    }

    /// Enough bits for these digits, with some to spare.
    pub(crate) fn bits(self) -> u32 {
        self.0.get() * 10 / 3 + 64
    }
}

/// A real number, correctly rounded to some [`Digits`]. Only an exact zero prints as `0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal(String);

impl Decimal {
    pub(crate) fn zero() -> Self {
        Self("0".into())
    }

    /// Whether the number is exactly zero.
    pub fn is_zero(&self) -> bool {
        self.0 == "0"
    }

    /// The exact value of the printed digits.
    pub fn to_rational(&self) -> Rational {
        let (mantissa, exponent) = self.0.split_once('e').unwrap_or((&self.0, "0"));
        let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
        let (Ok(digits), Ok(exponent)) =
            (mantissa.replace('.', "").parse::<Rational>(), exponent.parse::<i32>())
        else {
            unreachable!("a decimal holds only what `nearest` wrote");
        };
        digits * Rational::from(10).pow(exponent - places)
    }

    /// Rounds a positive number that `enclose` can enclose at any precision.
    ///
    /// No enclosure decides a number exactly halfway between two decimals, such
    /// as 45° to one digit. One that stays undecided at 16 times the bits of the
    /// digits and of the exact input together is taken for such a tie, and rounded up.
    pub(crate) fn enclosed(
        digits: Digits,
        input_bits: u32,
        enclose: impl Fn(u32) -> Interval,
    ) -> Self {
        let patience = (digits.bits() + input_bits).saturating_mul(16);
        let mut precision = digits.bits();
        loop {
            let interval = enclose(precision);
            match interval.rounded(digits) {
                Some(decimal) => return decimal,
                None if precision >= patience => return Self::nearest(&interval.high, digits),
                None => precision *= 2,
            }
        }
    }

    pub(crate) fn negated(self) -> Self {
        Self(format!("-{}", self.0))
    }

    /// Positional where that shows just the digits asked for, and otherwise as in `1.5e-30`.
    fn nearest(positive: &Float, digits: Digits) -> Self {
        let (_, text, Some(point)) = positive.to_sign_string_exp(10, Some(digits.0.get() as usize))
        else {
            return Self::zero();
        };
        let split =
            |at: usize| [&text[..at], &text[at..]].join(".").trim_end_matches('.').to_owned();
        Self(match point {
            -5..=0 => format!("0.{}{text}", "0".repeat(point.unsigned_abs() as usize)),
            1.. if point as usize <= text.len() => split(point as usize),
            _ => format!("{}e{}", split(1), point - 1),
        })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// A closed interval that holds some real number.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    low: Float,
    high: Float,
}

impl Interval {
    /// From `low` rounded down to `high` rounded up.
    pub(crate) fn new<T>(precision: u32, low: T, high: T) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = std::cmp::Ordering>,
    {
        Self {
            low: Float::with_val_round(precision, low, Round::Down).0,
            high: Float::with_val_round(precision, high, Round::Up).0,
        }
    }

    pub(crate) fn exact(precision: u32, value: &Rational) -> Self {
        Self::new(precision, value, value)
    }

    pub(crate) fn pi(precision: u32) -> Self {
        Self::new(precision, Constant::Pi, Constant::Pi)
    }

    /// The decimal to which all of the interval rounds, if there is one and it is positive.
    pub(crate) fn rounded(&self, digits: Digits) -> Option<Decimal> {
        let low = (self.low > 0).then(|| Decimal::nearest(&self.low, digits))?;
        (low == Decimal::nearest(&self.high, digits)).then_some(low)
    }

    /// The least interval that holds both.
    pub(crate) fn hull(self, other: &Self) -> Self {
        Self { low: self.low.min(&other.low), high: self.high.max(&other.high) }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        Self::new(self.precision(), &self.low + &other.low, &self.high + &other.high)
    }

    /// The quotient by an interval of positive numbers.
    pub(crate) fn div(&self, positive: &Self) -> Self {
        let by = |divisor: &Float| {
            Self::new(self.precision(), &self.low / divisor, &self.high / divisor)
        };
        by(&positive.low).hull(&by(&positive.high))
    }

    /// The square root of a number that is not negative.
    pub(crate) fn sqrt(&self) -> Self {
        let low = self.low.clone().max(&Float::new(2));
        Self::new(self.precision(), low.sqrt_ref(), self.high.sqrt_ref())
    }

    /// The arccosine of a number in \[−1, 1\].
    pub(crate) fn acos(&self) -> Self {
        let [low, high] = [&self.low, &self.high].map(|end| end.clone().clamp(&-1, &1));
        Self::new(self.precision(), high.acos_ref(), low.acos_ref())
    }

    /// The inverse hyperbolic cosine of a number that is at least 1.
    pub(crate) fn acosh(&self) -> Self {
        let low = self.low.clone().max(&Float::with_val(2, 1));
        Self::new(self.precision(), low.acosh_ref(), self.high.acosh_ref())
    }

    fn precision(&self) -> u32 {
        self.low.prec()
    }
}
