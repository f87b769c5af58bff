//! The value of a quantity on one triangle.

use std::cell::OnceCell;
use std::cmp::Ordering;

use pqtri_algebra::Surd;
use pqtri_core::Budget;
use pqtri_core::internal::Budgeted;
use rug::Rational;

use super::Work;
use super::approximation::Approximation;
use super::point::Point;
use super::sample_point::{Circumradius, SamplePoint};
use crate::numeric::interval::Interval;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// A real algebraic number.
#[derive(Clone, Debug)]
pub(crate) struct Number {
    pub(super) sample: SamplePoint,
    /// It is reduced by the size, and its denominator is not zero at the sample.
    pub(super) value: Quotient,
    pub(super) exactness: OnceCell<Exactness>,
}

/// What is known of a [`Number`] besides its digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Exactness {
    Exact(Surd),
    /// It is proved to be no fraction.
    Irrational,
    /// Neither was shown in time.
    Unknown,
}

impl Number {
    /// The value of a quotient at a sample where it is defined.
    pub(crate) fn new(sample: &SamplePoint, value: &Quotient, budget: &Budget) -> Budgeted<Self> {
        let (mut sample, mut value) = (sample.clone(), value.clone());
        if let Point::Rational(t) = &sample.point {
            let at = |function: &TrigPolynomial| function.at(t, budget);
            value = Quotient { above: value.above.try_map(at)?, below: value.below.try_map(at)? };
            let Circumradius { root, above, below } = &sample.size;
            let size = Circumradius { root: *root, above: at(above)?, below: at(below)? };
            sample = SamplePoint { point: Point::Rational(Rational::new()), size };
        }
        let value = sample.size.reduce_quotient(&value, budget)?;
        Ok(Self { sample, value, exactness: OnceCell::new() })
    }

    pub(crate) fn of_surd(surd: Surd) -> Self {
        let sample =
            SamplePoint { point: Point::Rational(Rational::new()), size: Circumradius::unit() };
        let value = RadiusPolynomial::term(0, TrigPolynomial::constant(surd.clone())).into();
        Self { sample, value, exactness: Exactness::Exact(surd).into() }
    }

    pub(crate) fn enclosure(&self, bits: u32, work: Work) -> Budgeted<Interval> {
        if let Some(Exactness::Exact(surd)) = self.exactness.get() {
            return Ok(Interval::surd(bits, surd));
        }
        let Quotient { above, below } = &self.value;
        Ok(self.sample.value(above, bits, work)?.div(&self.sample.value(below, bits, work)?))
    }

    /// About what an enclosure takes: for the point, and then for this number.
    pub(crate) fn seconds(&self, bits: u32) -> [f64; 2] {
        let own = self
            .coefficients()
            .into_iter()
            .map(|function| Approximation::seconds(function, bits))
            .sum();
        [self.sample.point.seconds(bits), own]
    }

    /// Whether it is the other number, if they lie at one point, or one of them at a rational one.
    pub(crate) fn equals(&self, other: &Self, work: Work) -> Budgeted<Option<bool>> {
        let point = match (&self.sample.point, &other.sample.point) {
            (point, Point::Rational(_)) | (Point::Rational(_), point) => point,
            (point, other) if point.compare(other, work)?.is_eq() => point,
            _ => return Ok(None),
        };
        if self.value == other.value && self.sample.size == other.sample.size {
            return Ok(Some(true));
        }
        let signs = [self.sign(work)?, other.sign(work)?];
        if signs[0] != signs[1] || signs[0].is_eq() {
            return Ok(Some(signs[0] == signs[1]));
        }
        let budget = work.budget;
        let (Some(x), Some(y)) = (self.as_root(budget)?, other.as_root(budget)?) else {
            return Ok(None);
        };
        let one = TrigPolynomial::constant(1);
        let left =
            one.times_power(&x.above, y.root, budget)?.times_power(&y.below, x.root, budget)?;
        let right =
            one.times_power(&y.above, x.root, budget)?.times_power(&x.below, y.root, budget)?;
        Ok(Some(point.sign(&left.minus(&right, budget)?, work)?.is_eq()))
    }

    pub(super) fn sign(&self, work: Work) -> Budgeted<Ordering> {
        let above = self.sample.sign(&self.value.above, work)?;
        Ok(if self.sample.sign(&self.value.below, work)?.is_lt() { above.reverse() } else { above })
    }

    /// A power of the number as a quotient without R, if it has one power of R above and one below.
    fn as_root(&self, budget: &Budget) -> Budgeted<Option<Circumradius>> {
        let ([(up, above)], [(down, below)]) =
            (&self.value.above.parts()[..], &self.value.below.parts()[..])
        else {
            return Ok(None);
        };
        let size = &self.sample.size;
        let root = if up == down { 1 } else { size.root };
        let raised = |base: &TrigPolynomial, [first, second]: [&TrigPolynomial; 2]| {
            let power = base.times_power(base, root - 1, budget)?;
            power.times_power(first, *up as u32, budget)?.times_power(second, *down as u32, budget)
        };
        let above = raised(above, [&size.above, &size.below])?;
        Ok(Some(Circumradius { root, above, below: raised(below, [&size.below, &size.above])? }))
    }

    /// Whether R is left in it.
    pub(super) fn has_radius(&self) -> bool {
        let Quotient { above, below } = &self.value;
        [above, below].iter().filter_map(|part| part.powers()).any(|[_, highest]| highest > 0)
    }

    fn coefficients(&self) -> Vec<&TrigPolynomial> {
        let Circumradius { above, below, .. } = &self.sample.size;
        let of_size = self.has_radius().then_some([above, below]).into_iter().flatten();
        self.value
            .above
            .coefficients()
            .chain(self.value.below.coefficients())
            .chain(of_size)
            .collect()
    }
}
