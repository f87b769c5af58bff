//! Narrows the bracket of a simple root, by Abbott's method.

use pqtri_algebra::internal::Bracket;
use pqtri_core::Budget;
use pqtri_core::internal::Budgeted;
use rug::{Float, Integer, Rational};

use super::approximation::{Approximation, exponent};
use super::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, MOST_BITS, until_certain};
use crate::trig::polynomial::TrigPolynomial;

/// Two values of t, in degrees, between which a function has one root. They are equal if that is known.
#[derive(Clone, Debug)]
pub(super) struct Enclosure {
    pub(super) ends: [Rational; 2],
    /// The function's values there, whose signs differ.
    values: [Interval; 2],
    /// The function's coefficients add up to about 2 to this power.
    scale: i64,
}

/// An enclosure on its way to a width of 2^−`wanted`.
struct Narrowing<'a> {
    enclosure: Enclosure,
    function: &'a TrigPolynomial,
    wanted: i64,
    work: Work<'a>,
}

impl Enclosure {
    pub(super) fn new(
        function: &TrigPolynomial,
        ends: [Rational; 2],
        work: Work,
    ) -> Budgeted<Self> {
        let scale = exponent(&Approximation::new(function, FIRST_BITS, work)?.bound(0).high);
        Ok(Self { values: signed_values(function, &ends, FIRST_BITS, work)?, ends, scale })
    }

    /// Its width is below 2 to the minus this.
    pub(super) fn bits(&self) -> i64 {
        let width = Rational::from(&self.ends[1] - &self.ends[0]);
        let [above, below] =
            [width.numer(), width.denom()].map(|x| i64::from(x.significant_bits()));
        if width == 0 { i64::from(u32::MAX) } else { below - above - 1 }
    }

    /// The same root, within 2^−`wanted`.
    pub(super) fn narrowed(
        self,
        function: &TrigPolynomial,
        wanted: u32,
        work: Work,
    ) -> Budgeted<Self> {
        // The secant is good for about as many more bits as one wavelength is wider than the bracket.
        let step = self.bits() - i64::from((function.top().unsigned_abs() + 1).ilog2());
        let mut narrowing = Narrowing { enclosure: self, function, wanted: wanted.into(), work };
        narrowing.narrow(step.max(4) as u32, work.budget, Narrowing::missing)?;
        Ok(narrowing.enclosure)
    }

    /// The precision at which the values tell the root's place within it to so many bits.
    fn precision(&self, bits: i64) -> u32 {
        let [low, high] = self.values.each_ref().map(|value| exponent(&value.size().high));
        (self.scale - low.max(high) + bits + 8).clamp(FIRST_BITS.into(), MOST_BITS.into()) as u32
    }
}

impl Narrowing<'_> {
    fn missing(&self) -> i64 {
        self.wanted - self.enclosure.bits()
    }
}

impl Bracket for Narrowing<'_> {
    fn secant(&self, step: u32, _: &Budget) -> Budgeted<Integer> {
        let Enclosure { ends, values, .. } = &self.enclosure;
        let precision = self.enclosure.precision(step.into());
        let [low, high] = match values.iter().all(|value| value.precision() >= precision) {
            true => values.clone(),
            false => signed_values(self.function, ends, precision, self.work)?,
        }
        .map(|value| Float::with_val(step + 32, value.low).abs());
        let share: Float = (low.clone() / (low + high)) << step;
        let last_part = (Integer::from(1) << step) - 1u32;
        Ok(share.floor().to_integer().unwrap_or_default().min(last_part))
    }

    fn part(&self, pick: Integer, step: u32, _: &Budget) -> Budgeted<Option<Self>> {
        let [low, high] = &self.enclosure.ends;
        let width = Rational::from(high - low) >> step;
        let start = width.clone() * pick + low;
        let mut ends = [start.clone(), start + width];
        // These values also serve the next step, which is twice as long.
        let precision = self.enclosure.precision(self.missing().min(3 * i64::from(step)));
        let values = signed_values(self.function, &ends, precision, self.work)?;
        let signs = values.each_ref().map(Interval::sign);
        if let Some(hit) = signs.iter().position(|sign| sign.is_some_and(|sign| sign.is_eq())) {
            ends = [ends[hit].clone(), ends[hit].clone()];
        } else if signs[0] == signs[1] {
            return Ok(None);
        }
        let enclosure = Enclosure { ends, values, scale: self.enclosure.scale };
        Ok(Some(Self { enclosure, ..*self }))
    }
}

/// The values at some rational t, each narrow enough to show its sign. A zero is found exactly.
pub(super) fn signed_values<const N: usize>(
    function: &TrigPolynomial,
    places: &[Rational; N],
    bits: u32,
    work: Work,
) -> Budgeted<[Interval; N]> {
    let mut values: [Option<Interval>; N] = [const { None }; N];
    until_certain(
        work.budget,
        bits,
        |_| 0.0,
        |precision| {
            let approximation = Approximation::new(function, precision, work)?;
            for (t, known) in places.iter().zip(&mut values).filter(|(_, known)| known.is_none()) {
                *known = Some(approximation.value(t, work)?).filter(|value| value.sign().is_some());
                if known.is_none() && precision == bits && function.at(t, work.budget)?.is_zero() {
                    *known = Some(Interval::integer(precision, 0));
                }
            }
            let all: Option<Vec<Interval>> = values.iter().cloned().collect();
            Ok(all.and_then(|all| all.try_into().ok()))
        },
    )
}
