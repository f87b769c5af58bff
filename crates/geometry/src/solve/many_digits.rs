//! A quicker way to many digits of a side that is found already.
//!
//! Two linear conditions leave a line of sides, on which the relation's equation is a polynomial in one
//! side. If its degree is low, narrowing its root takes a tenth of the time that the sines would take.

use pqtri_algebra::{Polynomial, RealRoot, Surd, SurdPolynomial, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, LinearRelation, Side};
use pqtri_engines::{Engine, EngineError};

use super::subspace::{AffineSubspace, Vector, moved};
use super::value::Value;
use crate::Condition;
use crate::algebraic::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, until_certain};
use crate::{Decimal, Digits, equation_degree, relation_equation};

/// With fewer digits either way takes some milliseconds.
const LEAST_DIGITS: Digits = Digits::of(1000);

/// Past this degree of the polynomial over ℚ, the sines are quicker.
const MOST_DEGREE: f64 = 24.0;

/// A line of sides, with the equation of a relation.
pub(super) struct Line {
    point: Vector,
    direction: Vector,
    equation: Polynomial,
}

impl Line {
    /// It is `None` where this way is not open, or would not be quicker.
    pub(super) fn of(
        relation: LinearRelation,
        conditions: &[&Condition],
        digits: Digits,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Option<Self>, EngineError> {
        if digits.bits() < LEAST_DIGITS.bits() {
            return Ok(None);
        }
        let Some(AffineSubspace { point, mut directions }) =
            AffineSubspace::of(conditions, budget)?
        else {
            return Ok(None);
        };
        let Some(direction) = directions.pop().filter(|_| directions.is_empty()) else {
            return Ok(None);
        };
        if equation_degree(relation) * Surd::field_degree(point.iter().chain(&direction))
            > MOST_DEGREE
        {
            return Ok(None);
        }
        Ok(Some(Self { point, direction, equation: relation_equation(relation, engine, budget)? }))
    }

    /// The digits of a side with this value, unless the line leaves that side fixed or lies in the curve.
    pub(super) fn rounded(
        &self,
        side: Side,
        value: &Value,
        digits: Digits,
        work: Work,
    ) -> Budgeted<Option<Decimal>> {
        let budget = work.budget;
        let Some(mut candidates) = self.lengths(side, budget)? else { return Ok(None) };
        let mut root = until_certain(
            budget,
            FIRST_BITS,
            |_| 0.0,
            |bits| {
                let known = value.enclosure(bits, work)?;
                candidates.iter_mut().try_for_each(|root| root.refine(bits, budget))?;
                candidates
                    .retain(|root| !Interval::between(bits, &root.bounds()).is_apart_from(&known));
                Ok(if candidates.len() == 1 { candidates.pop() } else { None })
            },
        )?;
        root.foresee_bits(format_args!("{digits} digits of this"), digits.bits(), budget)?;
        let printing = |bits: f64| 20.0 * cost::product(bits, bits);
        until_certain(budget, digits.bits(), printing, |bits| {
            root.refine(bits, budget)?;
            Ok(Decimal::of_interval(&Interval::between(bits, &root.bounds()), digits))
        })
        .map(Some)
    }

    /// Real numbers among which is this side of every point that the line shares with the curve.
    fn lengths(&self, side: Side, budget: &Budget) -> Budgeted<Option<Vec<RealRoot>>> {
        let Some(per_unit) = self.direction[side.index()].inverse() else { return Ok(None) };
        let direction = moved(&Vector::default(), &per_unit, &self.direction);
        let point = moved(&self.point, &-&self.point[side.index()], &direction);
        let [a, b, c] = [0, 1, 2].map(|side| [point[side].clone(), direction[side].clone()]);
        let sides = SurdPolynomial::cleared([&a, &b, &c]);
        let field = Surd::field_degree(point.iter().chain(&direction));
        let cost = SurdPolynomial::substitution_cost(self.equation.degree().into(), &sides, field);
        budget.spend("putting the conditions into the equation", cost)?;
        let on_line = SurdPolynomial::substitute_watched(&self.equation, &sides, budget.watch())?;
        on_line.degree().map(|_| RealRoot::all(&on_line.norm(budget)?, budget)).transpose()
    }
}
