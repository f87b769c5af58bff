//! Decimals with every digit right.

use std::num::NonZeroU32;

use derive_more::Display;
use pqtri_algebra::parse_decimal;
use pqtri_core::Budget;
use pqtri_core::internal::Budgeted;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use crate::numeric::interval::{Interval, MOST_BITS, until_certain};

/// A number of significant digits.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub struct Digits(NonZeroU32);

impl Digits {
    /// The most digits. It keeps every working precision within a `u32`.
    pub const MAX: u32 = 10_000_000;

    /// Twenty.
    pub const DEFAULT: Self = Self::of(20);

    /// That many digits, if they are from 1 to [`Digits::MAX`].
    pub fn new(count: u32) -> Option<Self> {
        NonZeroU32::new(count).filter(|count| count.get() <= Self::MAX).map(Self)
    }

    pub(crate) const fn of(count: u32) -> Self {
        Self(NonZeroU32::MIN.saturating_add(count - 1))
    }

    /// Enough bits for these digits, with some to spare.
    pub(crate) fn bits(self) -> u32 {
        self.0.get() * 10 / 3 + 64
    }
}

/// A real number, correctly rounded to some [`Digits`]. Only an exact zero prints as `0`.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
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
        let size = parse_decimal(self.0.trim_start_matches('-'), usize::MAX);
        let size = size.expect("a decimal holds only what `nearest` wrote");
        if self.0.starts_with('-') { -size } else { size }
    }

    /// A fraction in decimals, and whether those are exact. They are if they end. It is not offered.
    #[doc(hidden)]
    pub fn of_fraction(fraction: &Rational, digits: Digits) -> (Self, bool) {
        let (above, below) = (fraction.numer(), fraction.denom());
        // A denominator of n bits divides 10ⁿ, if it divides any power of ten.
        let places = below.significant_bits();
        let shifted = above.clone().abs() * Integer::from(10).pow(places);
        let ends = shifted.is_divisible(below);
        let digits = if ends {
            Digits::of((shifted / below).to_string().trim_end_matches('0').len().max(1) as u32)
        } else {
            digits
        };
        // A fraction that is no tie stays this far from one.
        let bits = digits.bits() + places + above.significant_bits();
        let size = Self::nearest(&Float::with_val(bits, fraction).abs(), digits);
        (if *fraction < 0 { size.negated() } else { size }, ends)
    }

    /// The decimal to which all of an interval rounds, if there is one and it is not zero.
    pub(crate) fn of_interval(interval: &Interval, digits: Digits) -> Option<Self> {
        if interval.high < 0 {
            return Self::of_interval(&interval.clone().neg(), digits).map(Self::negated);
        }
        let low = (interval.low > 0 && interval.high.is_finite())
            .then(|| Self::nearest(&interval.low, digits))?;
        (low == Self::nearest(&interval.high, digits)).then_some(low)
    }

    /// Rounds positive numbers that `enclose` can enclose at any precision, in so many `seconds`.
    ///
    /// No enclosure decides a number exactly halfway between two decimals, such
    /// as 45° to one digit. One that stays undecided at 16 times the bits of the
    /// digits and of the exact input together is taken for such a tie, and rounded up.
    pub(crate) fn enclosed<const N: usize>(
        digits: Digits,
        input_bits: f64,
        budget: &Budget,
        seconds: impl Fn(f64) -> f64,
        enclose: impl Fn(u32) -> [Interval; N],
    ) -> Budgeted<[Self; N]> {
        let patience =
            (16.0 * (f64::from(digits.bits()) + input_bits)).min(f64::from(MOST_BITS / 2));
        until_certain(budget, digits.bits(), seconds, |precision| {
            let decimals = enclose(precision).map(|interval| {
                let tie = || {
                    (f64::from(precision) >= patience)
                        .then(|| Self::nearest(&interval.high, digits))
                };
                Self::of_interval(&interval, digits).or_else(tie)
            });
            Ok(decimals.into_iter().collect::<Option<Vec<_>>>().and_then(|all| all.try_into().ok()))
        })
    }

    pub(crate) fn negated(self) -> Self {
        Self(format!("-{}", self.0))
    }

    /// Positional where that shows just the digits asked for, and otherwise as in `1.5e-30`.
    pub(crate) fn nearest(positive: &Float, digits: Digits) -> Self {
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
