//! An equation in any quantities: whether it is true of some triangles, and of which it is true.

use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, LinearRelation, OverBudget};
use rug::Rational;

use super::angles::{COMPLETENESS_SECONDS, FoundAngles, sort_simplest_first};
use super::finding::{Finding, JudgeError};
use super::lines;
use crate::algebraic::Work;
use crate::algebraic::point::Point;
use crate::algebraic::sample_point::{Circumradius, SamplePoint};
use crate::quantity::chart::{Chart, Expansion};
use crate::quantity::clause::{Clause, Comparison, Term};
use crate::quantity::constraint::{Constraint, all_hold};
use crate::quantity::expression::Expression;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::RadiusPolynomial;
use crate::triples::IntegerTriangles;
use crate::triples::sieve::Sieve;
use crate::{AngleEquation, AnglesError, Counterexample, KnownAngles, SineTriangle};

/// An integer triangle serves as a counterexample only if it is found in this time.
const INTEGER_SECONDS: f64 = 0.05;

/// What an equation, or a chain of them, says of any quantities.
#[derive(Clone, Debug)]
pub struct GeneralClaim {
    /// For each `=`, its left side minus its right side. All are angles, or none is.
    pub links: Vec<Term>,
}

impl GeneralClaim {
    /// Decides for each link whether it is true of the triangles with these angles.
    pub fn judge(&self, angles: KnownAngles, budget: &Budget) -> Result<Vec<Finding>, JudgeError> {
        let expansions = self.expand(&Chart::of(angles), budget)?;
        if divisors(&expansions).any(RadiusPolynomial::is_zero) {
            return Err(JudgeError::VanishingDivisor);
        }
        let finding = |(link, expansion): (&Term, &Expansion)| match expansion.value.above.is_zero()
        {
            true => Ok(Finding::True),
            false => Ok(Finding::False(counterexample(angles, &denial(link), budget)?)),
        };
        self.links.iter().zip(&expansions).map(finding).collect()
    }

    /// Whether the terms of each link have one degree in the lengths.
    pub fn is_homogeneous(&self, budget: &Budget) -> Result<bool, OverBudget> {
        let is_plainly_so = |link: &Term| match link {
            Term::Angle(_) => true,
            Term::Value(value) => value.written_degree().is_some(),
        };
        if self.links.iter().all(is_plainly_so) {
            return Ok(true);
        }
        Ok(self
            .expand(&Chart::plane(), budget)?
            .iter()
            .all(|link| link.value.above.is_homogeneous()))
    }

    /// Every linear relation on whose triangles all the links are true and no divisor vanishes.
    pub fn find_angles(&self, budget: &Budget) -> Result<FoundAngles, JudgeError> {
        let found = |relations, complete| FoundAngles { relations, is_identity: false, complete };
        let identity = FoundAngles { is_identity: true, ..found(Vec::new(), Some(false)) };
        if let equations @ [_, ..] = &self.angle_equations()[..] {
            return match KnownAngles::new(equations) {
                Ok(KnownAngles::Related(relation)) => Ok(found(vec![relation], Some(true))),
                Err(AnglesError::EveryTriangle) => Ok(identity),
                Err(error @ AnglesError::TooLarge) => Err(OverBudget::for_good(error).into()),
                _ => Ok(found(Vec::new(), Some(true))),
            };
        }
        let expansions = self.expand(&Chart::plane(), budget)?;
        if divisors(&expansions).any(RadiusPolynomial::is_zero) {
            return Err(JudgeError::VanishingDivisor);
        }
        let parts =
            Vec::from_iter(expansions.iter().flat_map(|link| link.value.above.coefficients()));
        let Some(first) = parts.iter().min_by_key(|part| part.count() as usize) else {
            return Ok(identity);
        };
        Work::run(budget, |work| {
            let candidates = lines::relations_of(first, work)?;
            let mut relations = Vec::new();
            for &relation in &candidates {
                relations.extend(self.holds_on(relation, budget)?.then_some(relation));
            }
            sort_simplest_first(&mut relations);
            let divisors = Vec::from_iter(divisors(&expansions));
            let complete = match expansions.iter().all(|link| link.value.above.is_homogeneous()) {
                true => work.within(COMPLETENESS_SECONDS, |work| {
                    is_complete(&parts, &divisors, &candidates, work)
                }),
                false => Ok(None),
            };
            Ok(found(relations, complete.ok().flatten()))
        })
    }

    fn holds_on(&self, relation: LinearRelation, budget: &Budget) -> Budgeted<bool> {
        let expansions = self.expand(&Chart::of(KnownAngles::Related(relation)), budget)?;
        Ok(expansions.iter().all(|link| link.value.above.is_zero())
            && !divisors(&expansions).any(RadiusPolynomial::is_zero))
    }

    fn expand(&self, chart: &Chart, budget: &Budget) -> Budgeted<Vec<Expansion>> {
        self.links.iter().map(|link| chart.expand_for_sign(link, budget)).collect()
    }

    fn angle_equations(&self) -> Vec<AngleEquation> {
        let equation = |link: &Term| match link {
            Term::Angle(sum) => Some(sum.clone().into()),
            Term::Value(_) => None,
        };
        self.links.iter().filter_map(equation).collect()
    }
}

fn divisors(expansions: &[Expansion]) -> impl Iterator<Item = &RadiusPolynomial> {
    expansions.iter().flat_map(|link| &link.divisors)
}

/// That a link is defined, and false.
fn denial(link: &Term) -> Clause {
    match link.clone() {
        Term::Angle(sum) => Clause::Angles(sum, Comparison::Unequal),
        Term::Value(value) => {
            Clause::Values(value, Comparison::Unequal, Expression::Number(0.into()))
        }
    }
}

/// A triangle that meets a clause which only a curve of them can fail.
fn counterexample(
    angles: KnownAngles,
    clause: &Clause,
    budget: &Budget,
) -> Budgeted<Counterexample> {
    if let KnownAngles::Related(relation) = angles {
        let limit = Cost::seconds(INTEGER_SECONDS).with_memory(1e9);
        if let Ok(Some(found)) =
            budget.part(Some(limit), |budget| in_integers(relation, clause, budget))
        {
            return Ok(found);
        }
    }
    let chart = Chart::of(angles);
    let constraints = Constraint::of(clause, &chart, budget)?;
    let [start, end] = chart.ends.clone().unwrap_or_default();
    // Each attempt has another shape and another size. The budget pays for each.
    let mut scale: u32 = 1;
    loop {
        let t = Rational::from(&end - &start) / (scale + 1) + &start;
        let size = Circumradius::of_side(scale, &TrigPolynomial::constant(1));
        let sample = SamplePoint { point: Point::Rational(t.clone()), size };
        if Work::run(budget, |work| all_hold(&constraints, &sample, work))? {
            return Ok(Counterexample::Sines(SineTriangle { degrees: chart.angles_at(&t), scale }));
        }
        scale += 1;
    }
}

fn in_integers(
    relation: LinearRelation,
    clause: &Clause,
    budget: &Budget,
) -> Budgeted<Option<Counterexample>> {
    let sieve = Sieve::new(relation, std::slice::from_ref(clause), budget)?;
    for triangle in IntegerTriangles::of(relation, budget)?.into_iter().flatten() {
        if sieve.passes(&triangle, budget)? {
            return Ok(Some(Counterexample::Integer(triangle)));
        }
    }
    Ok(None)
}

/// There is no other curve if some part vanishes only on relations. There is one if the only part
/// changes its sign where no relation lies between, and the divisors vanish only on relations.
fn is_complete(
    parts: &[&TrigPolynomial],
    divisors: &[&RadiusPolynomial],
    relations: &[LinearRelation],
    work: Work,
) -> Budgeted<Option<bool>> {
    for part in parts {
        if lines::vanishes_only_on_relations(part, work)? {
            return Ok(Some(true));
        }
    }
    let [only] = parts else { return Ok(None) };
    for divisor in divisors {
        let [(_, function)] = divisor.parts()[..] else { return Ok(None) };
        if !lines::vanishes_only_on_relations(function, work)? {
            return Ok(None);
        }
    }
    Ok(lines::changes_sign_between(only, relations, work)?.then_some(false))
}
