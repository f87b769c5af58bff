//! The value of an angle or of any other quantity on one triangle: how it compares, and how it prints.

use std::cmp::Ordering;

use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};

use super::{Length, SolvedSide};
use crate::algebraic::number::{Exactness, Number};
use crate::algebraic::point::Point;
use crate::algebraic::sample_point::SamplePoint;
use crate::algebraic::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, until_certain};
use crate::quantity::chart::{Chart, Expansion, LinearAngle};
use crate::quantity::clause::{Term, Unknown};
use crate::quantity::expression::AngleSum;
use crate::{Decimal, Digits};

/// An [`Unknown`] in a chart.
pub(super) enum Charted {
    Angle(AngleQuotient),
    Value(Expansion),
}

/// An angle over another that is positive within the arc. A plain angle stands over 1.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct AngleQuotient {
    pub(super) above: LinearAngle,
    pub(super) below: LinearAngle,
}

impl AngleQuotient {
    /// The sign of its derivative, which is the same everywhere.
    pub(super) fn slope(&self) -> Ordering {
        let Self { above, below } = self;
        (above.slopes[0].clone() * &below.degrees).cmp(&(below.slopes[0].clone() * &above.degrees))
    }
}

/// A real number, with some of its digits at hand.
#[derive(Clone, Debug)]
pub(super) struct Value {
    source: Source,
    rough: Interval,
}

#[derive(Clone, Debug)]
enum Source {
    /// An angle in degrees or a quotient of two that varies, at a point that is not rational. By the theorem of
    /// Gelfond and Schneider it is not even algebraic.
    Angle(AngleQuotient, Point),
    Number(Number),
}

impl Charted {
    pub(super) fn new(unknown: &Unknown, chart: &Chart, budget: &Budget) -> Budgeted<Self> {
        let quotient = |above, below| {
            Self::Angle(AngleQuotient { above: chart.linear(above), below: chart.linear(below) })
        };
        let one = AngleSum { degrees: 1.into(), ..AngleSum::default() };
        Ok(match unknown {
            Unknown::Term(Term::Angle(sum)) => quotient(sum, &one),
            Unknown::Quotient(above, below) => quotient(above, below),
            Unknown::Term(Term::Value(expression)) => {
                Self::Value(chart.expand(expression, budget)?)
            }
        })
    }

    /// Its value on one triangle, unless it divides by zero there.
    pub(super) fn at(&self, sample: &SamplePoint, work: Work) -> Budgeted<Option<Value>> {
        match self {
            Self::Angle(angle) => Value::of_angle(angle, &sample.point, work).map(Some),
            Self::Value(expansion) if !expansion.is_defined(sample, work)? => Ok(None),
            Self::Value(expansion) => {
                Value::of_number(Number::new(sample, &expansion.value, work.budget)?, work)
                    .map(Some)
            }
        }
    }
}

impl Source {
    fn enclosure(&self, bits: u32, work: Work) -> Budgeted<Interval> {
        match self {
            Self::Number(number) => number.enclosure(bits, work),
            Self::Angle(AngleQuotient { above, below }, point) => {
                let bounds = point.close_bounds(bits + 32, work)?;
                let [above, below] = [above, below].map(|angle| {
                    let mut ends = bounds.each_ref().map(|t| angle.at(t));
                    ends.sort();
                    Interval::between(bits + 32, &ends)
                });
                Ok(above.div(&below))
            }
        }
    }
}

impl Value {
    fn new(source: Source, work: Work) -> Budgeted<Self> {
        Ok(Self { rough: source.enclosure(FIRST_BITS, work)?, source })
    }

    pub(super) fn of_number(number: Number, work: Work) -> Budgeted<Self> {
        Self::new(Source::Number(number), work)
    }

    pub(super) fn of_surd(surd: Surd) -> Self {
        Self {
            rough: Interval::surd(FIRST_BITS, &surd),
            source: Source::Number(Number::of_surd(surd)),
        }
    }

    pub(super) fn of_angle(angle: &AngleQuotient, point: &Point, work: Work) -> Budgeted<Self> {
        let AngleQuotient { above, below } = angle;
        let value = match point {
            Point::Rational(t) => above.at(t) / below.at(t),
            _ if angle.slope().is_ne() => {
                return Self::new(Source::Angle(angle.clone(), point.clone()), work);
            }
            _ if below.degrees == 0 => above.slopes[0].clone() / &below.slopes[0],
            _ => above.degrees.clone() / &below.degrees,
        };
        Ok(Self::of_surd(value.into()))
    }

    pub(super) fn exactness(&self, work: Work) -> Budgeted<&Exactness> {
        match &self.source {
            Source::Angle(..) => Ok(&Exactness::Irrational),
            Source::Number(number) => number.exactness(work),
        }
    }

    /// Whether two values of one quantity are equal, if that can be decided.
    pub(super) fn equals(&self, other: &Self, work: Work) -> Budgeted<Option<bool>> {
        let [x, y] = match (&self.source, &other.source) {
            _ if self.rough.is_apart_from(&other.rough) => return Ok(Some(false)),
            // In two cases of a problem, one angle is two functions.
            (Source::Angle(f, _), Source::Angle(g, _)) if f != g => return Ok(None),
            (Source::Angle(_, x), Source::Angle(_, y)) => {
                return Ok(Some(x.compare(y, work)?.is_eq()));
            }
            (Source::Number(x), Source::Number(y)) => [x, y],
            _ => return Ok(Some(false)),
        };
        if let Some(known) = x.equals(y, work)? {
            return Ok(Some(known));
        }
        match [(x.exactness(work)?, y), (y.exactness(work)?, x)] {
            [(Exactness::Exact(first), _), (Exactness::Exact(second), _)] if first == second => {
                Ok(Some(true))
            }
            [(Exactness::Exact(surd), other), _] | [_, (Exactness::Exact(surd), other)]
                if surd.has_small_radicands() =>
            {
                other.equals(&Number::of_surd(surd.clone()), work)
            }
            _ => Ok(None),
        }
    }

    /// The order of two values of one quantity. If that is not decided, both have the same digits.
    pub(super) fn compare(
        &self,
        other: &Self,
        digits: Digits,
        work: Work,
    ) -> Budgeted<Option<Ordering>> {
        let order =
            |x: &Interval, y: &Interval| x.is_apart_from(y).then(|| x.low.total_cmp(&y.low));
        if let Some(order) = order(&self.rough, &other.rough) {
            return Ok(Some(order));
        }
        let are_equal = self.equals(other, work)?;
        if are_equal == Some(true) {
            return Ok(Some(Ordering::Equal));
        }
        until_certain(
            work.budget,
            4 * FIRST_BITS,
            |_| 0.0,
            |bits| {
                let [x, y] =
                    [self.source.enclosure(bits, work)?, other.source.enclosure(bits, work)?];
                if let Some(order) = order(&x, &y) {
                    return Ok(Some(Some(order)));
                }
                let look_alike =
                    are_equal.is_none() && Decimal::of_interval(&x.hull(&y), digits).is_some();
                Ok(look_alike.then_some(None))
            },
        )
    }

    pub(super) fn enclosure(&self, bits: u32, work: Work) -> Budgeted<Interval> {
        self.source.enclosure(bits, work)
    }

    /// A number that is surely no less.
    pub(super) fn upper_bound(&self) -> &rug::Float {
        &self.rough.high
    }

    /// Exact if it is rational, and otherwise rounded.
    pub(super) fn shown(&self, digits: Digits, work: Work) -> Budgeted<SolvedSide> {
        let exactness = self.exactness(work)?;
        let mut closed = None;
        if let Exactness::Exact(surd) = exactness {
            if let Some(fraction) = surd.as_rational() {
                return Ok(SolvedSide::exact(fraction.clone()));
            }
            let roots = surd.terms().filter(|(radicand, _)| **radicand != 1).count();
            closed = (roots == 1).then(|| surd.clone());
        }
        let length = Length::Rounded(self.rounded(digits, work)?);
        Ok(SolvedSide { length, closed, is_irrational: *exactness != Exactness::Unknown })
    }

    /// The digits of a value that is not known to be rational.
    pub(super) fn rounded(&self, digits: Digits, work: Work) -> Budgeted<Decimal> {
        if let Some(decimal) = Decimal::of_interval(&self.rough, digits) {
            return Ok(decimal);
        }
        let of_surd = match self.exactness(work)? {
            Exactness::Exact(surd) => Some(surd),
            _ => None,
        };
        let seconds = |bits: f64| {
            let roots = of_surd
                .map_or(0.0, |surd| surd.terms().len() as f64 * cost::gcd(bits + surd.bits()));
            roots + 20.0 * cost::product(bits, bits)
        };
        until_certain(work.budget, digits.bits(), seconds, |bits| {
            Ok(Decimal::of_interval(&self.source.enclosure(bits, work)?, digits))
        })
    }
}

/// Refuses at once the digits of some values on one triangle, if they are past the budget.
pub(super) fn foresee_digits<'a>(
    values: impl IntoIterator<Item = &'a Value>,
    digits: Digits,
    work: Work,
) -> Budgeted<()> {
    let (mut of_point, mut own) = (0.0, 0.0);
    for value in values {
        let [point, more] = match &value.source {
            Source::Angle(_, point) => [point.seconds(digits.bits()), 0.0],
            Source::Number(number) if matches!(number.exactness(work)?, Exactness::Exact(_)) => {
                continue;
            }
            Source::Number(number) => number.seconds(digits.bits()),
        };
        (of_point, own) = (point.max(of_point), own + more);
    }
    work.budget.foresee(format_args!("{digits} digits of this"), Cost::seconds(of_point + own))
}
