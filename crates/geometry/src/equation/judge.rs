//! Whether an equation is true of all triangles with some angles.

use pqtri_algebra::Polynomial;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Labelling, NamedRatio, Ratio};
use pqtri_engines::{Engine, EngineError};

use super::Claim;
use super::vanishing::{DIVISION_SECONDS, Family};
use crate::{Counterexample, FixedShape, KnownAngles};

/// Why a claim got no verdict.
#[derive(Debug)]
pub enum JudgeError {
    /// A denominator vanishes on all the triangles in question.
    VanishingDivisor,
    /// The work is past a limit, or the engine failed.
    Work(EngineError),
}

impl<E: Into<EngineError>> From<E> for JudgeError {
    fn from(error: E) -> Self {
        Self::Work(error.into())
    }
}

/// The answer to "is my equation right?", for one `=`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// It is the relation's equation up to a constant, or is true of the shape.
    Exact,
    /// It is the relation's equation times this spurious factor, which is zero for an identity.
    Multiple(Polynomial),
    /// It fails on this triangle.
    False(Counterexample),
    /// It is true, and is not written as a rational equation in the sides.
    True,
}

impl Finding {
    /// The place of the link that speaks for a chain: the first false one, or else the first
    /// with a spurious factor, or else the first that is no identity.
    pub fn deciding(findings: &[Self]) -> usize {
        let rank = |index: &usize| match &findings[*index] {
            Self::False(_) => 0,
            Self::Multiple(factor) if !factor.is_zero() => 1,
            Self::Exact | Self::True => 2,
            Self::Multiple(_) => 3,
        };
        (0..findings.len()).min_by_key(rank).unwrap_or(0)
    }
}

impl Claim {
    /// Decides for each link whether it is true of the triangles with these angles.
    pub fn judge(
        &self,
        angles: KnownAngles,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Vec<Finding>, JudgeError> {
        let mut family = match angles {
            KnownAngles::Related(relation) => Family::new(relation, engine, budget)?,
            KnownAngles::Fixed(shape) => return self.judge_on_shape(shape, budget),
        };
        for divisor in &self.divisors {
            if family.cofactor(divisor)?.is_some() {
                return Err(JudgeError::VanishingDivisor);
            }
        }
        let mut findings = Vec::new();
        for link in &self.links {
            findings.push(match family.cofactor(&link.numerator)? {
                Some(cofactor) => budget.within(DIVISION_SECONDS, |budget| {
                    self.with_cofactor(cofactor, &link.denominator, budget)
                })?,
                None => {
                    Finding::False(family.counterexample(&self.with_divisors(&link.numerator))?)
                }
            });
        }
        Ok(findings)
    }

    /// The same ratio between other angles, if the claim is true of that.
    pub fn true_when_relabelled(
        &self,
        ratio: Ratio,
        engine: Engine,
        budget: &Budget,
    ) -> Result<Option<NamedRatio>, EngineError> {
        if self.links[self.first_proper_link()].numerator.degree() < ratio.degree() {
            return Ok(None);
        }
        let standard = Family::new(NamedRatio::from(ratio).into(), engine, budget)?;
        for pair in Labelling::PAIRS {
            for (labelling, ratio) in [(pair, ratio), (pair.swapped(), ratio.swapped())] {
                let mut holds = true;
                for numerator in self.numerators() {
                    holds = holds
                        && standard.cofactor(&numerator.relabelled(labelling.inverse()))?.is_some();
                }
                if holds {
                    return Ok(Some(NamedRatio { ratio, labelling: pair }));
                }
            }
        }
        Ok(None)
    }

    fn judge_on_shape(
        &self,
        shape: FixedShape,
        budget: &Budget,
    ) -> Result<Vec<Finding>, JudgeError> {
        for divisor in &self.divisors {
            if shape.satisfies(divisor, budget)? {
                return Err(JudgeError::VanishingDivisor);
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
    ) -> Budgeted<Finding> {
        let mut factor = cofactor.primitive();
        let mut denominator = denominator.clone();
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
