//! The value of a quantity on one triangle.

use std::cell::OnceCell;
use std::cmp::Ordering;

use pqtri_algebra::Surd;
use pqtri_core::{Budget, OverBudget};
use rug::Rational;

use super::Work;
use super::approximation::Approximation;
use super::place::{Place, Size};
use super::point::Point;
use crate::numeric::interval::Interval;
use crate::trig::polynomial::Wave;
use crate::trig::radius::{Quotient, Scaled};

/// A real algebraic number.
#[derive(Clone, Debug)]
pub(crate) struct Number {
    pub(super) place: Place,
    /// It is reduced by the size, and its denominator is not zero at the place.
    pub(super) value: Quotient,
    pub(super) form: OnceCell<Form>,
}

/// What is known of a [`Number`] besides its digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Exact(Surd),
    /// It is proved to be no fraction.
    Irrational,
    /// Neither was shown in time.
    Unknown,
}

impl Number {
    /// The value of a quotient at a place where it is defined.
    pub(crate) fn new(
        place: &Place,
        value: &Quotient,
        budget: &Budget,
    ) -> Result<Self, OverBudget> {
        let (mut place, mut value) = (place.clone(), value.clone());
        if let Point::Rational(t) = &place.point {
            let at = |wave: &Wave| wave.at(t, budget);
            value = Quotient { above: value.above.try_map(at)?, below: value.below.try_map(at)? };
            let Size { root, above, below } = &place.size;
            let size = Size { root: *root, above: at(above)?, below: at(below)? };
            place = Place { point: Point::Rational(Rational::new()), size };
        }
        let value = place.size.reduce_quotient(&value, budget)?;
        Ok(Self { place, value, form: OnceCell::new() })
    }

    pub(crate) fn of_surd(surd: Surd) -> Self {
        let place = Place { point: Point::Rational(Rational::new()), size: Size::unit() };
        let value = Scaled::term(0, Wave::constant(surd.clone())).into();
        Self { place, value, form: Form::Exact(surd).into() }
    }

    pub(crate) fn enclosure(&self, bits: u32, work: Work) -> Result<Interval, OverBudget> {
        if let Some(Form::Exact(surd)) = self.form.get() {
            return Ok(Interval::surd(bits, surd));
        }
        let Quotient { above, below } = &self.value;
        Ok(self.place.value(above, bits, work)?.div(&self.place.value(below, bits, work)?))
    }

    /// About what an enclosure takes: for the point, and then for this number.
    pub(crate) fn seconds(&self, bits: u32) -> [f64; 2] {
        let own = self.waves().into_iter().map(|wave| Approximation::seconds(wave, bits)).sum();
        [self.place.point.seconds(bits), own]
    }

    /// Whether it is the other number, if they lie at one point, or one of them at a rational one.
    pub(crate) fn equals(&self, other: &Self, work: Work) -> Result<Option<bool>, OverBudget> {
        let point = match (&self.place.point, &other.place.point) {
            (point, Point::Rational(_)) | (Point::Rational(_), point) => point,
            (point, other) if point.compare(other, work)?.is_eq() => point,
            _ => return Ok(None),
        };
        if self.value == other.value && self.place.size == other.place.size {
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
        let one = Wave::constant(1);
        let left =
            one.times_power(&x.above, y.root, budget)?.times_power(&y.below, x.root, budget)?;
        let right =
            one.times_power(&y.above, x.root, budget)?.times_power(&x.below, y.root, budget)?;
        Ok(Some(point.sign(&left.minus(&right, budget)?, work)?.is_eq()))
    }

    pub(super) fn sign(&self, work: Work) -> Result<Ordering, OverBudget> {
        let above = self.place.sign(&self.value.above, work)?;
        Ok(if self.place.sign(&self.value.below, work)?.is_lt() { above.reverse() } else { above })
    }

    /// A power of the number as a quotient without R, if it has one power of R above and one below.
    fn as_root(&self, budget: &Budget) -> Result<Option<Size>, OverBudget> {
        let ([(up, above)], [(down, below)]) =
            (&self.value.above.parts()[..], &self.value.below.parts()[..])
        else {
            return Ok(None);
        };
        let size = &self.place.size;
        let root = if up == down { 1 } else { size.root };
        let raised = |base: &Wave, [first, second]: [&Wave; 2]| {
            let power = base.times_power(base, root - 1, budget)?;
            power.times_power(first, *up as u32, budget)?.times_power(second, *down as u32, budget)
        };
        let above = raised(above, [&size.above, &size.below])?;
        Ok(Some(Size { root, above, below: raised(below, [&size.below, &size.above])? }))
    }

    /// Whether R is left in it.
    pub(super) fn has_radius(&self) -> bool {
        let Quotient { above, below } = &self.value;
        [above, below].iter().filter_map(|part| part.powers()).any(|[_, highest]| highest > 0)
    }

    fn waves(&self) -> Vec<&Wave> {
        let Size { above, below, .. } = &self.place.size;
        let of_size = self.has_radius().then_some([above, below]).into_iter().flatten();
        self.value.above.waves().chain(self.value.below.waves()).chain(of_size).collect()
    }
}
