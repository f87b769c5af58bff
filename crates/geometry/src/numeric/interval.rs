//! Intervals with outward rounding on MPFR, and the loop that narrows them until an answer is certain.

use std::cmp::Ordering;

use pqtri_algebra::internal::times_power;
use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, OverBudget};
use rug::float::{Constant, Round, Special};
use rug::ops::AssignRound;
use rug::{Float, Integer, Rational};

/// MPFR's exponents end at 2³⁰. Half of that leaves room for a product.
pub(crate) const MOST_BITS: u32 = 1 << 29;

/// The precision of bounds and of errors.
pub(crate) const ROUGH_BITS: u32 = 32;

/// Doubles the precision until `attempt` has an answer. Each round pays `seconds` of its precision first.
pub(crate) fn until_certain<T>(
    budget: &Budget,
    mut precision: u32,
    seconds: impl Fn(f64) -> f64,
    mut attempt: impl FnMut(u32) -> Budgeted<Option<T>>,
) -> Budgeted<T> {
    loop {
        within_range(precision.into())?;
        let cost = Cost::seconds(seconds(precision.into())).with_memory(8.0 * f64::from(precision));
        budget.spend(format_args!("deciding this with {precision} bits"), cost)?;
        if let Some(answer) = attempt(precision)? {
            return Ok(answer);
        }
        precision *= 2;
    }
}

/// Refuses numbers of more bits than MPFR has exponents for.
pub(crate) fn within_range(bits: f64) -> Budgeted<()> {
    match bits <= f64::from(MOST_BITS) {
        true => Ok(()),
        false => Err(OverBudget::for_good(format_args!(
            "this needs numbers of {bits:.0} bits, past the exponent range of MPFR"
        ))),
    }
}

/// The seconds for both ends of one sine, arctangent or logarithm.
pub(crate) fn function_seconds(bits: f64) -> f64 {
    1e-5 + 12.0 * bits.log2() * cost::product(bits, bits)
}

/// A closed interval that holds some real number.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub(crate) low: Float,
    pub(crate) high: Float,
}

impl Interval {
    /// From `low` rounded down to `high` rounded up.
    pub(crate) fn new<T>(precision: u32, low: T, high: T) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        Self {
            low: Float::with_val_round(precision, low, Round::Down).0,
            high: Float::with_val_round(precision, high, Round::Up).0,
        }
    }

    pub(crate) fn integer(precision: u32, value: impl Into<Integer>) -> Self {
        let value = value.into();
        Self::new(precision, &value, &value)
    }

    pub(crate) fn between(precision: u32, [low, high]: &[Rational; 2]) -> Self {
        Self::new(precision, low, high)
    }

    /// It is narrow in proportion to the number, however its terms cancel.
    pub(crate) fn surd(precision: u32, value: &Surd) -> Self {
        Self::between(precision, &value.enclosure(precision))
    }

    /// One degree, in radians.
    pub(crate) fn degree(precision: u32) -> Self {
        Self::new(precision, Constant::Pi, Constant::Pi).div(&Self::integer(precision, 180))
    }

    /// The sine of so many half turns.
    pub(crate) fn sine(precision: u32, half_turns: &Rational) -> Self {
        let (fraction, whole) = half_turns.clone().fract_floor(Integer::new());
        // The sine rises up to a quarter turn.
        let rising = (1u32 - fraction.clone()).min(fraction);
        let Self { low, high } = Self::new(precision, &rising, &rising);
        let sine = Self::new(precision, low.sin_pi_ref(), high.sin_pi_ref());
        if whole.is_odd() { sine.neg() } else { sine }
    }

    /// The sign of the number, if the interval shows it.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        self.low.cmp0().filter(|sign| Some(*sign) == self.high.cmp0())
    }

    /// Whether the two numbers differ for certain.
    pub(crate) fn is_apart_from(&self, other: &Self) -> bool {
        self.high < other.low || other.high < self.low
    }

    /// A fraction in the interval with a denominator up to `bound`.
    /// If the interval is narrower than 1 / (2 bound²), there is no other, and none is missed.
    pub(crate) fn fraction(&self, bound: &Integer) -> Option<Rational> {
        let (part, whole) = self.low.to_rational()?.fract_floor(Integer::new());
        let fraction = last_convergent(part, bound) + whole;
        (self.low <= fraction && fraction <= self.high).then_some(fraction)
    }

    /// The least interval that holds both.
    pub(crate) fn hull(self, other: &Self) -> Self {
        Self { low: self.low.min(&other.low), high: self.high.max(&other.high) }
    }

    pub(crate) fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        Self::new(self.precision(), &self.low + &other.low, &self.high + &other.high)
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        Self::new(self.precision(), &self.low - &other.high, &self.high - &other.low)
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let between = |low: [&Float; 2], high: [&Float; 2]| {
            Self::new(self.precision(), low[0] * low[1], high[0] * high[1])
        };
        let (Self { low: a, high: b }, Self { low: c, high: d }) = (self, other);
        if ![a, b, c, d].iter().all(|end| end.is_finite()) {
            return Self::everything(self.precision());
        }
        // The signs of the ends tell which of the four products are the least and the greatest.
        match [*a >= 0, *b <= 0, *c >= 0, *d <= 0] {
            [true, _, true, _] => between([a, c], [b, d]),
            [true, _, _, true] => between([b, c], [a, d]),
            [true, ..] => between([b, c], [b, d]),
            [_, true, true, _] => between([a, d], [b, c]),
            [_, true, _, true] => between([b, d], [a, c]),
            [_, true, ..] => between([a, d], [a, c]),
            [_, _, true, _] => between([a, d], [b, d]),
            [.., true] => between([b, c], [a, c]),
            _ => between([a, d], [a, c]).hull(&between([b, c], [b, d])),
        }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        times_power(Self::integer(self.precision(), 1), self, exponent, &Self::mul)
    }

    /// The same, and `error` more on each side.
    pub(crate) fn widened(&self, error: &Float) -> Self {
        self.add(&Self { low: -error.clone(), high: error.clone() })
    }

    /// An upper bound of its width, in few bits.
    pub(crate) fn width(&self) -> Float {
        Float::with_val_round(ROUGH_BITS, &self.high - &self.low, Round::Up).0
    }

    /// The sizes of its numbers, in few bits.
    pub(crate) fn size(&self) -> Self {
        let rough = Self::new(ROUGH_BITS, &self.low, &self.high);
        match self.sign() {
            Some(Ordering::Less) => rough.neg(),
            Some(_) => rough,
            None => Self { low: Float::new(ROUGH_BITS), high: rough.high.max(&-rough.low) },
        }
    }

    fn everything(precision: u32) -> Self {
        let [low, high] =
            [Special::NegInfinity, Special::Infinity].map(|end| Float::with_val(precision, end));
        Self { low, high }
    }

    pub(crate) fn times(&self, factor: impl Into<Integer>) -> Self {
        self.mul(&Self::integer(self.precision(), factor))
    }

    /// The whole line, if the divisor may be zero.
    pub(crate) fn div(&self, divisor: &Self) -> Self {
        let precision = self.precision();
        if divisor.sign().is_none_or(Ordering::is_eq) {
            return Self::everything(precision);
        }
        self.mul(&Self::new(precision, divisor.high.recip_ref(), divisor.low.recip_ref()))
    }

    /// The square root of a number that is not negative.
    pub(crate) fn sqrt(&self) -> Self {
        let low = self.low.clone().max(&Float::new(2));
        Self::new(self.precision(), low.sqrt_ref(), self.high.sqrt_ref())
    }

    /// The k-th root of a number that is not negative.
    pub(crate) fn root(&self, k: u32) -> Self {
        let low = self.low.clone().max(&Float::new(2));
        Self::new(self.precision(), low.root_ref(k), self.high.root_ref(k))
    }

    /// The angle whose half has the tangent √(`self` / `below`). Neither is negative.
    pub(crate) fn angle_from_halves(&self, below: &Self) -> Self {
        let [y, x] = [self, below].map(Self::sqrt);
        Self::new(self.precision(), y.low.atan2_ref(&x.high), y.high.atan2_ref(&x.low)).times(2)
    }

    pub(crate) fn asinh(&self) -> Self {
        Self::new(self.precision(), self.low.asinh_ref(), self.high.asinh_ref())
    }

    /// The logarithm of a positive number.
    pub(crate) fn ln(&self) -> Self {
        Self::new(self.precision(), self.low.ln_ref(), self.high.ln_ref())
    }

    pub(crate) fn precision(&self) -> u32 {
        self.low.prec()
    }
}

/// The angles of an ordinary triangle in degrees, from b + c − a, a + c − b and a + b − c.
///
/// These are positive, and tan²(α/2) = yz / (x (x + y + z)) has no difference in it that could cancel.
pub(crate) fn angles_from_excesses([x, y, z]: &[Interval; 3]) -> [Interval; 3] {
    let perimeter = x.add(y).add(z);
    let degree = Interval::degree(x.precision());
    [[x, y, z], [y, z, x], [z, x, y]]
        .map(|[x, y, z]| y.mul(z).angle_from_halves(&x.mul(&perimeter)).div(&degree))
}

/// The last convergent of `x` ≥ 0 with a denominator up to `bound` ≥ 1.
/// By Legendre's theorem, no other such fraction lies within 1 / (2 bound²) of `x`.
pub(crate) fn last_convergent(x: Rational, bound: &Integer) -> Rational {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_that_never_decides_ends_at_its_budget_or_at_the_range_of_mpfr() {
        let never = |budget: &Budget| {
            until_certain(budget, 64, |bits| bits * 1e-6, |_| Ok(None::<()>)).unwrap_err()
        };
        assert!(never(&Budget::new(Cost::seconds(1.0).with_memory(1e9))).can_be_lifted);
        let unlimited = never(&Budget::unlimited());
        assert!(
            !unlimited.can_be_lifted && unlimited.to_string().contains("exponent range of MPFR")
        );
    }

    #[test]
    fn a_product_has_the_extremes_of_the_products_of_the_ends() {
        let all = Vec::from_iter((-3..=3).flat_map(|low| (low..=3).map(move |high| [low, high])));
        for (x, y) in all.iter().flat_map(|x| all.iter().map(move |y| (x, y))) {
            let product = Interval::new(8, x[0], x[1]).mul(&Interval::new(8, y[0], y[1]));
            let mut corners = [x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]];
            corners.sort();
            assert!(product.low == corners[0] && product.high == corners[3], "{x:?} {y:?}");
        }
    }

    #[test]
    fn sines_have_their_signs_in_every_quadrant() {
        for (twelfths, twice) in [(2, 1), (6, 2), (10, 1), (14, -1), (-2, -1), (-18, 2), (12, 0)] {
            let sine = Interval::sine(64, &(twelfths, 12).into()).times(2);
            assert_eq!(sine.fraction(&1000.into()), Some(twice.into()), "{twelfths}");
        }
    }
}
