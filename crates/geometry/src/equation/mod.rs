//! An equation: whether it is true of some triangles, and of which it is true.
//!
//! A claim goes in, and a verdict or a list of relations comes out. There are two kernels. One divides a polynomial
//! in the sides by the relation's equation, and the other writes any expression in the angles. In both, a relation
//! is an edge of a Newton polygon, since that of a product is the sum of those of its factors (Ostrowski).

pub(crate) mod angles;
pub(crate) mod finding;
pub(crate) mod general;
mod lines;
pub(crate) mod rational;
mod respell;
pub(crate) mod vanishing;

use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Cost, NamedRatio, Ratio};
use pqtri_engines::{Engine, EngineError};

use crate::KnownAngles;
use angles::{COMPLETENESS_SECONDS, FoundAngles};
use finding::{Finding, JudgeError};
use general::GeneralClaim;
use rational::RationalClaim;

/// What an equation, or a chain of them, says. Each spelling has its kernel, and where that fails the other is asked.
#[derive(Clone, Debug)]
pub enum Claim {
    /// It is written as a rational equation in the sides.
    Rational(RationalClaim),
    /// It is written in any quantities.
    General(GeneralClaim),
}

impl Claim {
    /// Decides for each link whether it is true of the triangles with these angles.
    pub fn judge(
        &self,
        angles: KnownAngles,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Vec<Finding>, JudgeError> {
        let by_its_kernel = |claim: &Self| match claim {
            Self::Rational(claim) => claim.judge(angles, engine, budget),
            Self::General(claim) => claim.judge(angles, budget),
        };
        by_its_kernel(self).or_else(|error| {
            let findings =
                self.respelt_after(&error, budget).and_then(|other| by_its_kernel(&other).ok());
            findings.and_then(|all| self.in_its_words(all)).ok_or(error)
        })
    }

    /// Every linear relation on whose triangles all the links are true and no divisor vanishes.
    pub fn find_angles(&self, engine: Engine, budget: &Budget) -> Result<FoundAngles, JudgeError> {
        let mut found = self.find_relations(engine, budget)?;
        if found.complete.is_none() && self.is_homogeneous(budget) == Some(true) {
            let limit = Cost::seconds(COMPLETENESS_SECONDS).with_memory(1e9);
            found.complete = budget.part(Some(limit), |budget| {
                self.respelt(budget)?.found_by_its_kernel(engine, budget).ok()?.complete
            });
        }
        Ok(found)
    }

    /// The same, but the other kernel is not asked whether the list is complete.
    pub fn find_relations(
        &self,
        engine: Engine,
        budget: &Budget,
    ) -> Result<FoundAngles, JudgeError> {
        self.found_by_its_kernel(engine, budget).or_else(|error| {
            let other = self.respelt_after(&error, budget);
            other.and_then(|other| other.found_by_its_kernel(engine, budget).ok()).ok_or(error)
        })
    }

    /// The same ratio between other angles, if the claim is true of that and a division shows it.
    pub fn true_when_relabelled(
        &self,
        ratio: Ratio,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Option<NamedRatio>, EngineError> {
        match self {
            Self::Rational(claim) => claim.true_when_relabelled(ratio, engine, budget),
            Self::General(_) => Ok(None),
        }
    }

    /// Whether the terms of each link have one degree in the lengths, unless telling that is past the budget.
    pub fn is_homogeneous(&self, budget: &Budget) -> Option<bool> {
        match self {
            Self::Rational(claim) => Some(claim.is_homogeneous()),
            Self::General(claim) => claim.is_homogeneous(budget).ok(),
        }
    }

    fn found_by_its_kernel(
        &self,
        engine: Engine,
        budget: &Budget,
    ) -> Result<FoundAngles, JudgeError> {
        match self {
            Self::Rational(claim) => Ok(claim.find_angles(engine, budget)?),
            Self::General(claim) => claim.find_angles(budget),
        }
    }

    /// The claim for the other kernel, if that can take it.
    fn respelt(&self, budget: &Budget) -> Option<Self> {
        match self {
            Self::Rational(claim) => respell::in_any_quantities(claim, budget).map(Self::General),
            Self::General(claim) => respell::in_the_sides(claim, budget).map(Self::Rational),
        }
    }

    /// Only a limit is worth a second try.
    fn respelt_after(&self, error: &JudgeError, budget: &Budget) -> Option<Self> {
        matches!(error, JudgeError::Work(EngineError::OverBudget(_)))
            .then(|| self.respelt(budget))?
    }

    /// The other kernel's findings, in the verdicts of this spelling. Only a division tells `Exact` from `Multiple`.
    fn in_its_words(&self, findings: Vec<Finding>) -> Option<Vec<Finding>> {
        let reworded = |(link, finding)| match (self, finding) {
            (_, finding @ Finding::False(_)) => Some(finding),
            (Self::General(_), _) => Some(Finding::True),
            (Self::Rational(claim), _) => claim
                .numerators()
                .nth(link)?
                .is_zero()
                .then(|| Finding::Multiple(Polynomial::default())),
        };
        findings.into_iter().enumerate().map(reworded).collect()
    }
}
