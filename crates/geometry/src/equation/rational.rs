//! An equation that is rational in the sides, and whether it is true of all triangles with some angles.

use pqtri_algebra::Polynomial;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Labelling, NamedRatio, Ratio};
use pqtri_engines::{Engine, EngineError};

use super::finding::{Finding, JudgeError};
use super::vanishing::{DIVISION_SECONDS, Family};
use crate::{Counterexample, FixedShape, KnownAngles};

/// A quotient of polynomials. It need not be in lowest terms, and the denominator is never zero.
#[derive(Clone, Debug)]
pub struct Fraction {
    /// Above the bar.
    pub numerator: Polynomial,
    /// Below it.
    pub denominator: Polynomial,
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Polynomial::constant(1) }
    }
}

/// What an equation, or a chain of them, says of the sides.
#[derive(Clone, Debug)]
pub struct RationalClaim {
    /// For each `=`, its left side minus its right side. There is at least one.
    pub links: Vec<Fraction>,
    /// The non-constant polynomials that it divides by, made primitive.
    pub divisors: Vec<Polynomial>,
}

impl RationalClaim {
    /// The polynomial that each link sets to zero, once denominators are cleared.
    pub fn numerators(&self) -> impl ExactSizeIterator<Item = &Polynomial> {
        self.links.iter().map(|link| &link.numerator)
    }

    /// Whether the terms of each link have one degree.
    pub fn is_homogeneous(&self) -> bool {
        self.numerators().all(|numerator| {
            let degree = numerator.degree();
            numerator.terms().all(|(monomial, _)| monomial.degree() == degree)
        })
    }

    /// The place of the first link that is no identity, or else 0.
    pub fn first_proper_link(&self) -> usize {
        self.numerators().position(|numerator| !numerator.is_zero()).unwrap_or(0)
    }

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
