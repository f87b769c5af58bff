//! Whether an equation is true of all triangles with some angles.

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Labelling, Relation};
use pqtri_geometry::{Angles, FixedShape, IntegerTriangle};

use crate::family::Family;
use crate::limits::STEP_SECONDS;
use crate::meaning::Meant;
use crate::{Counterexample, Equation, Fault, Limits};

/// The answer to "is my equation right?", for a ratio.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is f_{p,q} up to a constant, once denominators are cleared.
    Exact,
    /// It is true, but is f_{p,q} times something else.
    Multiple {
        /// The spurious factor, up to a constant. It is zero for an identity such as `a = a`.
        factor: Polynomial,
    },
    /// It is not true of all these triangles.
    False {
        /// A triangle with the relation, on which both sides are defined and differ.
        counterexample: IntegerTriangle,
        /// The same ratio between other angles, if the equation is true of that.
        holds_for: Option<Relation>,
    },
}

/// The same answer for any relation or shape, about one link of a chain.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// It is the relation's equation up to a constant, or is true of the shape.
    Exact,
    /// It is the relation's equation times this spurious factor, which is zero for an identity.
    Multiple(Polynomial),
    /// It fails on this triangle.
    False(Counterexample),
}

impl Finding {
    /// The place of the link that speaks for a chain: the first false one, or else the first
    /// with a spurious factor, or else the first that is no identity.
    pub fn deciding(findings: &[Self]) -> usize {
        let rank = |index: &usize| match &findings[*index] {
            Self::False(_) => 0,
            Self::Multiple(factor) if !factor.is_zero() => 1,
            Self::Exact => 2,
            Self::Multiple(_) => 3,
        };
        (0..findings.len()).min_by_key(rank).unwrap_or(0)
    }
}

impl Equation {
    /// Decides whether this equation is true of the triangles with `relation`.
    ///
    /// # Errors
    /// It divides by zero on all of them, or a division is past `limits`.
    pub fn judge(&self, relation: Relation, limits: Limits) -> Result<Verdict, Fault> {
        let budget = limits.judging_budget();
        let mut findings = self.assess(relation.into(), &budget)?;
        Ok(match findings.swap_remove(Finding::deciding(&findings)) {
            Finding::Exact => Verdict::Exact,
            Finding::Multiple(factor) => Verdict::Multiple { factor },
            Finding::False(Counterexample::Integer(counterexample)) => Verdict::False {
                counterexample,
                holds_for: self.true_when_relabelled(relation, &budget)?,
            },
            Finding::False(Counterexample::Sines(_)) => {
                unreachable!("the integer triangles of a ratio never end")
            }
        })
    }

    /// Decides for each link of the chain whether it is true of the triangles with these angles.
    ///
    /// # Errors
    /// It divides by zero on all of them, or the work is past the budget.
    pub fn assess(&self, angles: Angles, budget: &Budget) -> Result<Vec<Finding>, Fault> {
        let mut family = match angles {
            Angles::Related(relation) => Family::new(relation, budget)?,
            Angles::Fixed(shape) => return self.assess_shape(shape, budget),
        };
        for divisor in &self.divisors {
            if family.cofactor(divisor)?.is_some() {
                return Err(Fault::VanishingDivisor);
            }
        }
        let mut findings = Vec::new();
        for link in &self.links {
            findings.push(match family.cofactor(&link.numerator)? {
                Some(cofactor) => budget.within(STEP_SECONDS, |budget| {
                    self.with_cofactor(cofactor, &link.denominator, budget)
                })?,
                None => {
                    Finding::False(family.counterexample(&self.with_divisors(&link.numerator))?)
                }
            });
        }
        Ok(findings)
    }

    /// The same ratio between other angles, if the equation is true of that.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn true_when_relabelled(
        &self,
        relation: Relation,
        budget: &Budget,
    ) -> Result<Option<Relation>, Fault> {
        if self.numerator().degree() < relation.ratio.degree() {
            return Ok(None);
        }
        let standard = Family::new(Relation::from(relation.ratio).into(), budget)?;
        for pair in Labelling::PAIRS {
            for (labelling, ratio) in
                [(pair, relation.ratio), (pair.swapped(), relation.ratio.swapped())]
            {
                let mut holds = true;
                for numerator in self.numerators() {
                    holds = holds
                        && standard.cofactor(&numerator.relabelled(labelling.inverse()))?.is_some();
                }
                if holds {
                    return Ok(Some(Relation { ratio, labelling: pair }));
                }
            }
        }
        Ok(None)
    }

    fn assess_shape(&self, shape: FixedShape, budget: &Budget) -> Meant<Vec<Finding>> {
        for divisor in &self.divisors {
            if shape.satisfies(divisor, budget)? {
                return Err(Fault::VanishingDivisor);
            }
        }
        let finding = |numerator: &Polynomial| {
            Ok(match shape.satisfies(numerator, budget)? {
                true if numerator.is_zero() => Finding::Multiple(Polynomial::default()),
                true => Finding::Exact,
                false => Finding::False(Counterexample::Sines(
                    shape.counterexample(&self.with_divisors(numerator), budget)?,
                )),
            })
        };
        self.numerators().map(finding).collect()
    }

    fn with_divisors<'a>(&'a self, numerator: &'a Polynomial) -> Vec<&'a Polynomial> {
        self.divisors.iter().chain([numerator]).collect()
    }

    /// The finding on a numerator that is the family's equation times `cofactor`.
    fn with_cofactor(
        &self,
        cofactor: Polynomial,
        denominator: &Polynomial,
        budget: &Budget,
    ) -> Meant<Finding> {
        let (mut factor, mut denominator) = (cofactor.primitive(), denominator.clone());
        if denominator.quotient_within(&factor, budget)?.is_some() {
            return Ok(Finding::Exact);
        }
        // What came from clearing denominators is not the user's factor.
        for divisor in self.divisors.iter().chain(&Polynomial::variables()) {
            while let Some(below) = denominator.quotient_within(divisor, budget)?
                && let Some(above) = factor.quotient_within(divisor, budget)?
            {
                (factor, denominator) = (above, below);
            }
        }
        Ok(Finding::Multiple(factor))
    }
}
