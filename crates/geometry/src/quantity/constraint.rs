//! Conditions in a chart, where each is about the sign of some polynomials in R.

use std::cmp::Ordering;

use pqtri_core::Budget;
use pqtri_core::internal::Budgeted;

use super::chart::{Chart, Expansion};
use super::clause::{Clause, Comparison, Term};
use crate::algebraic::Work;
use crate::algebraic::sample_point::SamplePoint;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// How the product of some factors compares with zero. An equation has one factor.
#[derive(Clone, Debug)]
pub(crate) struct Constraint {
    pub(crate) factors: Vec<RadiusPolynomial>,
    pub(crate) comparison: Comparison,
}

impl Constraint {
    /// What a clause says, and that it divides by no zero.
    pub(crate) fn of(clause: &Clause, chart: &Chart, budget: &Budget) -> Budgeted<Vec<Self>> {
        let (term, comparison) = clause.against_zero();
        let is_about_zeros = matches!(comparison, Comparison::Equal | Comparison::Unequal);
        let term = match term {
            Term::Value(value) => {
                Term::Value(value.with_low_powers(if is_about_zeros { 1 } else { 2 }))
            }
            angle => angle,
        };
        let Expansion { value: Quotient { above, below }, divisors } =
            chart.expand_for_sign(&term, budget)?;
        let factors = if is_about_zeros { vec![above] } else { vec![above, below] };
        let nonzero = |divisor| Self { factors: vec![divisor], comparison: Comparison::Unequal };
        Ok([Self { factors, comparison }]
            .into_iter()
            .chain(divisors.into_iter().map(nonzero))
            .collect())
    }

    /// The polynomial that it sets to zero, if it is an equation.
    pub(crate) fn as_equation(&self) -> Option<&RadiusPolynomial> {
        self.factors.first().filter(|_| self.comparison == Comparison::Equal)
    }

    /// Whether the size plays no part in it.
    pub(crate) fn is_homogeneous(&self) -> bool {
        self.factors.iter().all(RadiusPolynomial::is_homogeneous)
    }

    /// Whether it compares 0 with 0, and holds.
    pub(crate) fn is_trivial(&self) -> bool {
        self.factors.iter().any(RadiusPolynomial::is_zero) && self.comparison.holds(Ordering::Equal)
    }

    /// Whether it holds where its factors have these signs.
    pub(crate) fn holds_with(&self, signs: impl IntoIterator<Item = Ordering>) -> bool {
        self.comparison.holds(signs.into_iter().map(|sign| sign as i32).product::<i32>().cmp(&0))
    }
}

/// Whether a triangle meets all the constraints.
pub(crate) fn all_hold<'a>(
    constraints: impl IntoIterator<Item = &'a Constraint>,
    sample: &SamplePoint,
    work: Work,
) -> Budgeted<bool> {
    for constraint in constraints {
        let signs = constraint.factors.iter().map(|factor| sample.sign(factor, work));
        if !constraint.holds_with(signs.collect::<Result<Vec<_>, _>>()?) {
            return Ok(false);
        }
    }
    Ok(true)
}
