//! Writes an expression in the parameters of some triangles: all of them, an arc, or one shape.

use pqtri_algebra::Surd;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, LinearRelation};
use rug::Rational;

use super::clause::Term;
use super::evaluate::Arithmetic;
use super::expression::{AngleSum, Expression};
use crate::KnownAngles;
use crate::algebraic::Work;
use crate::algebraic::sample_point::SamplePoint;
use crate::family::arc::FamilyArc;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// The most time for writing one expression in a chart, unless the limits are lifted.
const EXPANSION_SECONDS: f64 = 1.5;

/// A, B and C as linear functions of two parameters t and u. Half of each has whole multiples of both.
#[derive(Clone, Debug)]
pub(crate) struct Chart {
    angles: [LinearAngle; 3],
    /// On an arc, the triangle is ordinary strictly between these values of t.
    pub(crate) ends: Option<[Rational; 2]>,
}

/// `slopes` · (t, u) + `degrees`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LinearAngle {
    pub(crate) slopes: [Rational; 2],
    pub(crate) degrees: Rational,
}

/// An expression in a chart.
#[derive(Clone, Debug)]
pub(crate) struct Expansion {
    pub(crate) value: Quotient,
    /// It is defined where none of these is zero.
    pub(crate) divisors: Vec<RadiusPolynomial>,
}

impl Chart {
    /// Every triangle, with t = A/2 and u = B/2.
    pub(crate) fn plane() -> Self {
        let angle = |slopes: [i32; 2], degrees: u32| LinearAngle {
            slopes: slopes.map(Rational::from),
            degrees: degrees.into(),
        };
        Self { angles: [angle([2, 0], 0), angle([0, 2], 0), angle([-2, -2], 180)], ends: None }
    }

    /// The triangles with these angles. On the arc of a relation, t is half of its θ.
    pub(crate) fn of(angles: KnownAngles) -> Self {
        match angles {
            KnownAngles::Related(relation) => Self::arc(relation),
            KnownAngles::Fixed(shape) => {
                let fixed = |degrees| LinearAngle { degrees, ..LinearAngle::default() };
                Self { angles: shape.degrees().map(fixed), ends: None }
            }
        }
    }

    fn arc(relation: LinearRelation) -> Self {
        let arc = FamilyArc::new(relation);
        let [at_zero, at_one] = [0, 2].map(|theta| arc.angles(&theta.into()));
        let angles = [0, 1, 2].map(|side| LinearAngle {
            slopes: [(&at_one[side] - &at_zero[side]).into(), Rational::new()],
            degrees: at_zero[side].clone(),
        });
        Self { angles, ends: Some(arc.ends.map(|theta| theta / 2u32)) }
    }

    /// A sum of angles, in the parameters.
    pub(crate) fn linear(&self, sum: &AngleSum) -> LinearAngle {
        let mut total = LinearAngle { degrees: sum.degrees.clone(), ..LinearAngle::default() };
        for (multiple, LinearAngle { slopes, degrees }) in sum.multiples.iter().zip(&self.angles) {
            total.slopes.iter_mut().zip(slopes).for_each(|(sum, x)| *sum += x.clone() * multiple);
            total.degrees += degrees.clone() * multiple;
        }
        total
    }

    /// A function that has the sign of a sum of angles, on an arc or a shape.
    fn sign_of(&self, sum: &AngleSum) -> TrigPolynomial {
        let angle = self.linear(sum);
        let Some([start, end]) = &self.ends else { return TrigPolynomial::constant(angle.degrees) };
        let [first, last] = [start, end].map(|t| angle.at(t));
        if first.clone() * &last >= 0 {
            return TrigPolynomial::constant(first + last);
        }
        // The arc is no longer than 90°, so sin(t − t₀) has the sign of t − t₀.
        let LinearAngle { slopes: [slope, _], degrees } = angle;
        TrigPolynomial::sine([1, 0], degrees / &slope).scaled(slope.signum())
    }

    pub(crate) fn expand(&self, expression: &Expression, budget: &Budget) -> Budgeted<Expansion> {
        budget.within(EXPANSION_SECONDS, |budget| {
            let mut values = Expanding { chart: self, budget, divisors: Vec::new() };
            let value = expression.evaluate(&mut values)?;
            Ok(Expansion { value, divisors: values.divisors })
        })
    }

    /// The same for a value. For an angle it is a function with the same sign.
    pub(crate) fn expand_for_sign(&self, term: &Term, budget: &Budget) -> Budgeted<Expansion> {
        match term {
            Term::Value(expression) => self.expand(expression, budget),
            Term::Angle(sum) => Ok(Expansion {
                value: RadiusPolynomial::term(0, self.sign_of(sum)).into(),
                divisors: Vec::new(),
            }),
        }
    }

    /// The sine of a sum of whole multiples of the half angles, and of a constant.
    pub(crate) fn sine(&self, angle: &AngleSum) -> TrigPolynomial {
        let LinearAngle { slopes, degrees } = self.linear(angle);
        TrigPolynomial::sine(slopes.map(|whole| whole.numer().to_i128_wrapping()), degrees)
    }

    /// A, B and C at this t, on an arc or a shape.
    pub(crate) fn angles_at(&self, t: &Rational) -> [Rational; 3] {
        self.angles.each_ref().map(|angle| angle.at(t))
    }
}

impl Expansion {
    pub(crate) fn is_defined(&self, sample: &SamplePoint, work: Work) -> Budgeted<bool> {
        for divisor in &self.divisors {
            if sample.sign(divisor, work)?.is_eq() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl LinearAngle {
    /// Its degrees at this t, where u plays no part.
    pub(crate) fn at(&self, t: &Rational) -> Rational {
        t.clone() * &self.slopes[0] + &self.degrees
    }
}

struct Expanding<'a> {
    chart: &'a Chart,
    budget: &'a Budget,
    divisors: Vec<RadiusPolynomial>,
}

impl Arithmetic for Expanding<'_> {
    type Value = Quotient;

    fn number(&self, number: &Surd) -> Quotient {
        RadiusPolynomial::term(0, TrigPolynomial::constant(number.clone())).into()
    }

    fn circumradius(&self) -> Quotient {
        RadiusPolynomial::term(1, TrigPolynomial::constant(1)).into()
    }

    fn sine(&self, angle: &AngleSum) -> Quotient {
        RadiusPolynomial::term(0, self.chart.sine(angle)).into()
    }

    fn add(&self, x: &Quotient, y: &Quotient) -> Budgeted<Quotient> {
        let budget = self.budget;
        if x.below == y.below {
            return Ok(Quotient { above: x.above.plus(&y.above, budget)?, below: x.below.clone() });
        }
        let [left, right] = [x.above.times(&y.below, budget)?, y.above.times(&x.below, budget)?];
        Ok(Quotient { above: left.plus(&right, budget)?, below: x.below.times(&y.below, budget)? })
    }

    fn multiply(&self, x: &Quotient, y: &Quotient) -> Budgeted<Quotient> {
        let above = x.above.times(&y.above, self.budget)?;
        Ok(Quotient { above, below: x.below.times(&y.below, self.budget)? })
    }

    fn invert(&mut self, Quotient { above, below }: Quotient) -> Quotient {
        if !self.divisors.contains(&above) {
            self.divisors.push(above.clone());
        }
        Quotient { above: below, below: above }
    }
}
