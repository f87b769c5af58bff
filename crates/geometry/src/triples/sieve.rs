//! Whether an integer triangle meets some conditions. Intervals decide nearly all cases, and the rest are exact.

use std::cell::{Cell, OnceCell};

use pqtri_algebra::Surd;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, LinearRelation, Side};
use rug::{Integer, Rational};

use crate::algebraic::Work;
use crate::algebraic::point::Point;
use crate::algebraic::sample_point::{Circumradius, SamplePoint};
use crate::numeric::interval::{Interval, angles_from_excesses};
use crate::quantity::chart::Chart;
use crate::quantity::clause::{Clause, Comparison, Term};
use crate::quantity::constraint::{Constraint, all_hold};
use crate::quantity::evaluate::Arithmetic;
use crate::quantity::expression::{AngleSum, Measure};
use crate::trig::polynomial::TrigPolynomial;
use crate::{IntegerTriangle, KnownAngles};

const BITS: u32 = 128;

/// The seconds for one operation on intervals, for a sine, and for the three angles.
const STEP_SECONDS: f64 = 2e-7;
const SINE_SECONDS: f64 = 1e-5;
const ANGLES_SECONDS: f64 = 6e-5;

/// Some conditions, ready for the integer triangles of one relation.
#[derive(Clone, Debug)]
pub(crate) struct Sieve {
    chart: Chart,
    /// A side whose angle varies along the arc.
    varying: Side,
    tests: Vec<Test>,
}

/// One condition in both forms.
#[derive(Clone, Debug)]
struct Test {
    term: Term,
    comparison: Comparison,
    constraints: Vec<Constraint>,
}

impl Sieve {
    pub(crate) fn new(
        relation: LinearRelation,
        clauses: &[Clause],
        budget: &Budget,
    ) -> Budgeted<Self> {
        let chart = Chart::of(KnownAngles::Related(relation));
        let mut tests = Vec::new();
        for clause in clauses {
            let (term, comparison) = clause.against_zero();
            let constraints = Constraint::of(clause, &chart, budget)?;
            if !constraints.iter().all(Constraint::is_trivial) {
                tests.push(Test { term, comparison, constraints });
            }
        }
        // An equation turns most triangles away.
        tests.sort_by_key(|test| test.comparison != Comparison::Equal);
        Ok(Self { chart, varying: relation.labelling().sides()[1], tests })
    }

    /// Whether a triangle with the relation meets them all.
    pub(crate) fn passes(&self, triangle: &IntegerTriangle, budget: &Budget) -> Budgeted<bool> {
        let mut rough = Rough {
            triangle,
            angles: OnceCell::new(),
            may_divide_by_zero: false,
            seconds: 0.0.into(),
        };
        let mut undecided = Vec::new();
        let mut fails = false;
        for test in &self.tests {
            let value = match &test.term {
                Term::Angle(sum) => rough.degrees(sum),
                Term::Value(expression) => expression.evaluate(&mut rough)?,
            };
            match value.sign().filter(|_| !rough.may_divide_by_zero) {
                Some(sign) if test.comparison.holds(sign) => {}
                Some(_) => {
                    fails = true;
                    break;
                }
                None => undecided.extend(&test.constraints),
            }
        }
        budget.spend("testing the triangles", Cost::seconds(rough.seconds.get()))?;
        if fails || undecided.is_empty() {
            return Ok(!fails);
        }
        Work::run(budget, |work| all_hold(undecided, &self.sample(triangle, work)?, work))
    }

    /// The cosine of the angle that varies is rational, and fixes the point of the arc.
    fn sample(&self, triangle: &IntegerTriangle, work: Work) -> Budgeted<SamplePoint> {
        let facing = &triangle.sides[self.varying.index()];
        let [x, y] = self.varying.others().map(|side| &triangle.sides[side.index()]);
        let cosine = Rational::from((
            Integer::from(x * x) + y * y - facing * facing,
            Integer::from(x * y) * 2,
        ));
        let angle = AngleSum::of(self.varying);
        let function = self
            .chart
            .sine(&angle.plus_right_angle())
            .minus(&TrigPolynomial::constant(cosine), work.budget)?;
        let point = Point::root(function, self.chart.ends.clone().unwrap_or_default(), work)?;
        Ok(SamplePoint { point, size: Circumradius::of_side(facing, &self.chart.sine(&angle)) })
    }
}

/// The quantities of one triangle, as intervals.
struct Rough<'a> {
    triangle: &'a IntegerTriangle,
    angles: OnceCell<[Interval; 3]>,
    may_divide_by_zero: bool,
    /// What the work so far has cost.
    seconds: Cell<f64>,
}

impl Rough<'_> {
    fn count(&self, seconds: f64) {
        self.seconds.update(|so_far| so_far + seconds);
    }

    /// b + c − a, a + c − b and a + b − c.
    fn excesses(&self) -> [Interval; 3] {
        let IntegerTriangle { perimeter, sides } = self.triangle;
        sides.each_ref().map(|side| Interval::integer(BITS, perimeter.clone() - side - side))
    }

    fn degrees(&self, sum: &AngleSum) -> Interval {
        let angles = self.angles.get_or_init(|| {
            self.count(ANGLES_SECONDS);
            angles_from_excesses(&self.excesses())
        });
        let exact = |x: &Rational| Interval::new(BITS, x, x);
        let terms = angles.iter().zip(&sum.multiples).filter(|(_, multiple)| **multiple != 0);
        terms.fold(exact(&sum.degrees), |total, (angle, multiple)| {
            total.add(&angle.mul(&exact(multiple)))
        })
    }
}

impl Arithmetic for Rough<'_> {
    type Value = Interval;

    fn number(&self, number: &Surd) -> Interval {
        self.count(STEP_SECONDS * (1.0 + number.bits() / 100.0));
        match number.as_rational() {
            Some(fraction) => Interval::new(BITS, fraction, fraction),
            None => Interval::surd(BITS, number),
        }
    }

    fn given(&self, measure: Measure) -> Option<Interval> {
        let whole = |length: &Integer| Interval::new(BITS, length, length);
        let perimeter = || whole(&self.triangle.perimeter);
        self.count(STEP_SECONDS);
        match measure {
            Measure::Side(side) => Some(whole(&self.triangle.sides[side.index()])),
            Measure::Perimeter => Some(perimeter()),
            Measure::Area => {
                self.count(12.0 * STEP_SECONDS);
                let heron = self.excesses().iter().fold(perimeter(), |product, x| product.mul(x));
                Some(heron.sqrt().div(&Interval::integer(BITS, 4)))
            }
            _ => None,
        }
    }

    /// R = a / (2 sin A).
    fn circumradius(&self) -> Interval {
        Interval::integer(BITS, &self.triangle.sides[0])
            .div(&self.sine(&AngleSum::of(Side::A)).times(2))
    }

    /// The sine changes more slowly than its angle in degrees.
    fn sine(&self, angle: &AngleSum) -> Interval {
        self.count(SINE_SECONDS);
        let degrees = self.degrees(angle);
        let half_turns = degrees.low.to_rational().unwrap_or_default() / 180u32;
        Interval::sine(BITS, &half_turns).widened(&degrees.width())
    }

    fn add(&self, x: &Interval, y: &Interval) -> Budgeted<Interval> {
        self.count(STEP_SECONDS);
        Ok(x.add(y))
    }

    fn multiply(&self, x: &Interval, y: &Interval) -> Budgeted<Interval> {
        self.count(STEP_SECONDS);
        Ok(x.mul(y))
    }

    fn invert(&mut self, x: Interval) -> Interval {
        self.count(3.0 * STEP_SECONDS);
        self.may_divide_by_zero |= x.sign().is_none_or(|sign| sign.is_eq());
        Interval::integer(BITS, 1).div(&x)
    }
}
