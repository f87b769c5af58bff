//! The verdict on an equation.

use pqtri_algebra::Polynomial;
use pqtri_engines::EngineError;

use crate::Counterexample;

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
