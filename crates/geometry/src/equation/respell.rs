//! Writes a claim for the other kernel.
//!
//! Let Δ be Heron's polynomial, so that √Δ is four times the area. Every measure, and every function of whole angles,
//! is a rational function of the sides, perhaps times √Δ. That root is positive on every ordinary triangle.

use pqtri_algebra::{Polynomial, Surd};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, Side};
use rug::Rational;

use super::general::GeneralClaim;
use super::rational::{Fraction, RationalClaim};
use crate::quantity::clause::Term;
use crate::quantity::evaluate::Arithmetic;
use crate::quantity::expression::{AngleSum, Expression, Measure};

/// The most time for writing a claim in the sides, unless the limits are lifted.
const RESPELLING_SECONDS: f64 = 1.5;

pub(super) fn in_any_quantities(claim: &RationalClaim, budget: &Budget) -> Option<GeneralClaim> {
    let written = |polynomial: &Polynomial| {
        budget.spend("rewriting it", Cost::seconds(1e-6 * polynomial.terms().len() as f64)).ok()?;
        let terms = polynomial.terms().map(|(monomial, coefficient)| {
            let power = |side: Side| {
                Expression::Power(Expression::side(side).into(), monomial.exponents()[side.index()])
            };
            let [a, b, c] = Side::ALL.map(power);
            Expression::Product(vec![Expression::Number(coefficient.into()), a, b, c])
        });
        Some(Expression::Sum(terms.collect()))
    };
    let below = Expression::Product(claim.divisors.iter().map(written).collect::<Option<_>>()?);
    let link =
        |numerator| Some(Term::Value(Expression::quotient(written(numerator)?, below.clone())));
    Some(GeneralClaim { links: claim.numerators().map(link).collect::<Option<_>>()? })
}

/// It is `None` if a link has a half angle or a root, or if √Δ is no factor of it but is in it.
pub(super) fn in_the_sides(claim: &GeneralClaim, budget: &Budget) -> Option<RationalClaim> {
    budget.within(RESPELLING_SECONDS, |budget| {
        let mut values = InSides { budget, divisors: Vec::new() };
        let mut links = Vec::new();
        for link in &claim.links {
            let Term::Value(expression) = link else { return None };
            links.push(expression.evaluate(&mut values).ok()??.fraction);
        }
        Some(RationalClaim { links, divisors: values.divisors })
    })
}

/// `fraction` · √Δ if it `has_root`, and else `fraction`.
#[derive(Clone)]
struct Value {
    fraction: Fraction,
    has_root: bool,
}

/// Its values are `None` where they have no such form, or where the work is past the budget.
struct InSides<'a> {
    budget: &'a Budget,
    divisors: Vec<Polynomial>,
}

fn value(numerator: Polynomial, denominator: Polynomial, has_root: bool) -> Value {
    Value { fraction: Fraction { numerator, denominator }, has_root }
}

fn whole(number: i32) -> Polynomial {
    Polynomial::constant(number)
}

fn heron() -> Polynomial {
    let [a, b, c] = Polynomial::variables().map(|side| side.pow(2));
    &whole(4) * &(&a * &b) - &(a + &b - &c).pow(2)
}

impl InSides<'_> {
    fn times(&self, x: &Polynomial, y: &Polynomial) -> Option<Polynomial> {
        x.mul_within(y, self.budget).ok()
    }

    fn sum(&self, x: &Value, y: &Value) -> Option<Value> {
        let (Fraction { numerator: p, denominator: q }, Fraction { numerator: r, denominator: s }) =
            (&x.fraction, &y.fraction);
        if p.is_zero() || r.is_zero() {
            Some(if p.is_zero() { y } else { x }.clone())
        } else if x.has_root != y.has_root {
            None
        } else if q == s {
            Some(value(p.clone() + r, q.clone(), x.has_root))
        } else {
            Some(value(self.times(p, s)? + &self.times(r, q)?, self.times(q, s)?, x.has_root))
        }
    }

    fn product(&self, x: &Value, y: &Value) -> Option<Value> {
        let of_roots = if x.has_root && y.has_root { heron() } else { whole(1) };
        let numerator =
            self.times(&self.times(&x.fraction.numerator, &y.fraction.numerator)?, &of_roots)?;
        Some(value(
            numerator,
            self.times(&x.fraction.denominator, &y.fraction.denominator)?,
            x.has_root != y.has_root,
        ))
    }

    /// By the addition theorems, one angle at a time.
    fn sine_of(&self, AngleSum { multiples, degrees }: &AngleSum) -> Option<Value> {
        let count = |x: &Rational| x.is_integer().then(|| x.numer().to_i32())?;
        let [mut sine, mut cosine] = [[0, 1], [1, 0], [0, -1], [-1, 0]]
            [count(&(degrees.clone() / 90u32))?.rem_euclid(4) as usize]
            .map(|start| value(whole(start), whole(1), false));
        for side in Side::ALL {
            let multiple = count(&multiples[side.index()])?;
            let (x, [y, z]) = (Polynomial::variable(side), side.others().map(Polynomial::variable));
            let below = &whole(2) * &(&y * &z);
            let [rise, fall] =
                [1, -1].map(|sign| value(whole(sign * multiple.signum()), below.clone(), true));
            let run = value(y.pow(2) + &z.pow(2) - &x.pow(2), below, false);
            for _ in 0..multiple.unsigned_abs() {
                let next_sine =
                    self.sum(&self.product(&sine, &run)?, &self.product(&cosine, &rise)?)?;
                cosine = self.sum(&self.product(&cosine, &run)?, &self.product(&sine, &fall)?)?;
                sine = next_sine;
            }
        }
        Some(sine)
    }
}

impl Arithmetic for InSides<'_> {
    type Value = Option<Value>;

    fn number(&self, number: &Surd) -> Option<Value> {
        let (above, below) = number.as_rational()?.clone().into_numer_denom();
        Some(value(Polynomial::constant(above), Polynomial::constant(below), false))
    }

    fn circumradius(&self) -> Option<Value> {
        self.given(Measure::Circumradius)?
    }

    fn sine(&self, angle: &AngleSum) -> Option<Value> {
        self.sine_of(angle)
    }

    fn add(&self, x: &Option<Value>, y: &Option<Value>) -> Budgeted<Option<Value>> {
        Ok(x.as_ref().zip(y.as_ref()).and_then(|(x, y)| self.sum(x, y)))
    }

    fn multiply(&self, x: &Option<Value>, y: &Option<Value>) -> Budgeted<Option<Value>> {
        Ok(x.as_ref().zip(y.as_ref()).and_then(|(x, y)| self.product(x, y)))
    }

    fn invert(&mut self, x: Option<Value>) -> Option<Value> {
        let Value { fraction: Fraction { numerator, denominator }, has_root } =
            x.filter(|x| !x.fraction.numerator.is_zero())?;
        self.divisors.extend((numerator.degree() > 0).then(|| numerator.clone().primitive()));
        Some(value(
            denominator,
            if has_root { self.times(&numerator, &heron())? } else { numerator },
            has_root,
        ))
    }

    fn given(&self, measure: Measure) -> Option<Option<Value>> {
        let [a, b, c] = Polynomial::variables();
        let (perimeter, twice) = (a.clone() + &b + &c, |x: &Polynomial| &whole(2) * x);
        Some(Some(match measure {
            Measure::Side(side) => value(Polynomial::variable(side), whole(1), false),
            Measure::Perimeter => value(perimeter, whole(1), false),
            Measure::Semiperimeter => value(perimeter, whole(2), false),
            Measure::Area => value(whole(1), whole(4), true),
            Measure::Circumradius => value(&(&a * &b) * &c, heron(), true),
            Measure::Inradius => value(whole(1), twice(&perimeter), true),
            Measure::Exradius(side) => {
                value(whole(1), twice(&(perimeter - &twice(&Polynomial::variable(side)))), true)
            }
            Measure::Height(side) => value(whole(1), twice(&Polynomial::variable(side)), true),
        }))
    }
}
