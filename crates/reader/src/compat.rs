//! Released names that are no longer the way to do a thing.

#![allow(deprecated, missing_docs)]

use pqtri_algebra::{ComplexSurd, Polynomial};
use pqtri_core::{Budget, Cost, NamedRatio};
use pqtri_geometry::internal::{Clause, Engine, JudgeError};
use pqtri_geometry::{AngleEquation, Condition, IntegerTriangle, KnownAngles};

use crate::statements::joined;
use crate::{Fault, Lengths, Limits, Notation, ReadError, Reader, WrittenEquation};

#[deprecated(note = "use those of pqtri")]
pub use pqtri_geometry::{Counterexample, Finding};

#[deprecated(note = "use WrittenEquation")]
pub type Equation = WrittenEquation;

#[deprecated(note = "use pqtri::Conditions")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditions {
    pub angles: Vec<AngleEquation>,
    pub sides: Vec<Condition>,
}

/// These types have no room for all that is read today.
fn beyond(text: &str, what: &str) -> ReadError {
    ReadError::new(text, Fault::syntax(format!("this function takes only {what}")).at(0))
}

#[deprecated(note = "use Reader::angles")]
pub fn read_angles(text: &str) -> Result<KnownAngles, ReadError> {
    Ok(Reader::new(Limits::STANDARD, &Budget::unlimited()).angles(text)?.angles)
}

#[deprecated(note = "use pqtri::Conditions")]
pub fn read_conditions(words: &[impl AsRef<str>]) -> Result<Conditions, ReadError> {
    let read = Reader::new(Limits::STANDARD, &Budget::unlimited()).conditions(words)?;
    let clauses = read.clauses.iter().filter(|clause| !matches!(clause, Clause::Proviso(_)));
    let sides = clauses.map(|clause| clause.as_linear().cloned()).collect::<Option<_>>();
    Ok(Conditions {
        angles: read.angles,
        sides: sides.ok_or_else(|| beyond(&joined(words), "linear equations"))?,
    })
}

#[deprecated(note = "use Reader::number")]
pub fn read_number(text: &str) -> Result<ComplexSurd, ReadError> {
    Reader::new(Limits::STANDARD, &Budget::unlimited()).number(text)
}

#[deprecated(note = "use Reader::lengths")]
pub fn read_lengths(words: &[impl AsRef<str>]) -> Result<Lengths, ReadError> {
    Reader::new(Limits::STANDARD, &Budget::unlimited()).lengths(words)
}

#[deprecated(note = "use pqtri::Finding")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Exact,
    Multiple { factor: Polynomial },
    False { counterexample: IntegerTriangle, holds_for: Option<NamedRatio> },
}

impl WrittenEquation {
    #[deprecated(note = "use pqtri::check")]
    pub fn read(text: &str, limits: Limits) -> Result<Self, ReadError> {
        Self::read_in(Notation::Usual, text, limits)
    }

    #[deprecated(note = "use pqtri::check")]
    pub fn read_in(notation: Notation, text: &str, limits: Limits) -> Result<Self, ReadError> {
        let read = Reader::new(limits, &Budget::unlimited()).notation(notation).equation(text)?;
        read.into_rational().ok_or_else(|| beyond(text, "equations that are rational in the sides"))
    }

    #[deprecated(note = "use pqtri::check")]
    pub fn judge(&self, relation: NamedRatio, limits: Limits) -> Result<Verdict, Fault> {
        let budget = match limits {
            Limits::LIFTED => Budget::unlimited(),
            _ => Budget::new(Cost::seconds(30.0).with_memory(4e9)),
        };
        let mut findings = self.assess(relation.into(), &budget)?;
        Ok(match findings.swap_remove(Finding::deciding(&findings)) {
            Finding::Exact => Verdict::Exact,
            Finding::Multiple(factor) => Verdict::Multiple { factor },
            Finding::False(Counterexample::Integer(counterexample)) => Verdict::False {
                counterexample,
                holds_for: self.true_when_relabelled(relation, &budget)?,
            },
            _ => unreachable!("the integer triangles of a ratio never end"),
        })
    }

    #[deprecated(note = "use pqtri::check")]
    pub fn assess(&self, angles: KnownAngles, budget: &Budget) -> Result<Vec<Finding>, Fault> {
        self.claim().judge(angles, Engine::FASTEST, budget).map_err(as_fault)
    }

    #[deprecated(note = "use pqtri::check")]
    pub fn true_when_relabelled(
        &self,
        relation: NamedRatio,
        budget: &Budget,
    ) -> Result<Option<NamedRatio>, Fault> {
        let found = self.claim().true_when_relabelled(relation.ratio, Engine::FASTEST, budget);
        found.map_err(|error| as_fault(error.into()))
    }
}

/// The fastest engine has no way to fail, so whatever stopped the work is a limit.
fn as_fault(error: JudgeError) -> Fault {
    match error {
        JudgeError::VanishingDivisor => Fault::VanishingDivisor,
        JudgeError::Work(error) => Fault::PastLimit(error.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_functions_still_read() {
        assert_eq!(read_angles("A=2B").unwrap().to_string(), "A:B = 2:1");
        let conditions: Conditions = read_conditions(&["a=1", "C=90"]).unwrap();
        assert_eq!([conditions.sides.len(), conditions.angles.len()], [1, 1]);
        assert_eq!(read_lengths(&["3", "4", "5"]).unwrap().sides[2], read_number("√25").unwrap());
    }

    #[test]
    fn an_equation_still_gets_its_verdict() {
        let verdict = |text| {
            let ratio = pqtri_core::Ratio::new(1, 2).unwrap().into();
            Equation::read(text, Limits::STANDARD).unwrap().judge(ratio, Limits::STANDARD)
        };
        assert_eq!(verdict("b^2 = a(a+c)"), Ok(Verdict::Exact));
        let [factor, ..] = Polynomial::variables();
        assert_eq!(verdict("ab^2 = a^2(a+c)"), Ok(Verdict::Multiple { factor }));
        assert_eq!(verdict("1/(b^2-a^2-ac)"), Err(Fault::VanishingDivisor));
        let Ok(Verdict::False { counterexample, holds_for }) = verdict("a^2 = b(b+c)") else {
            panic!("it is not found false")
        };
        assert_eq!(counterexample.sides, [4, 6, 5]);
        assert_eq!(holds_for.unwrap().to_string(), "A:B = 2:1");
    }
}
