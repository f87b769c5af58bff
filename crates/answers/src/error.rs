//! Why a question got no answer.

use pqtri_core::internal::Cancelled;
use pqtri_core::{LimitCause, LinearRelation, OverBudget, RatioError, Side};
use pqtri_engines::EngineError;
use pqtri_geometry::internal::JudgeError;
use pqtri_geometry::{AnglesError, FixedShape};
use pqtri_prove::CoqError;
use pqtri_reader::{Fault, ReadError, Remedy, quoted};

/// Why a question got no answer. An answer of "no" is not an error.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An equation is not understood, with the place.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// An equation cannot be judged.
    #[error(transparent)]
    Judge(#[from] Fault),
    /// A message alone. No question returns it.
    #[deprecated(note = "use Error::kind, or match Unread and Unfit")]
    #[error("{0}")]
    Input(String),
    /// The work is past a limit.
    #[error(transparent)]
    OverBudget(#[from] OverBudget),
    /// A plan of checks makes no sense.
    #[error(transparent)]
    Plan(#[from] PlanError),
    /// An engine failed one of its own checks.
    #[error(transparent)]
    Engine(EngineError),
    /// The input could not be read, or the answer could not be written.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// A relation, conditions or sides are not understood.
    #[error(transparent)]
    Unread(Box<Unread>),
    /// Two numbers make no ratio.
    #[error(transparent)]
    Ratio(#[from] RatioError),
    /// Some equations in the angles describe no family of triangles.
    #[error(transparent)]
    Angles(#[from] AnglesError),
    /// The input is understood, but the question does not apply to it.
    #[error(transparent)]
    Unfit(#[from] Unfit),
    /// Coq, or the folder for its files, cannot be used.
    #[error(transparent)]
    Coq(#[from] CoqError),
    /// The question's [`Watch`](pqtri_core::Watch) was cancelled.
    #[error("{}", Cancelled)]
    Cancelled,
}

/// What sort of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is not understood, or the question does not apply to it.
    Input,
    /// The question is too large, not supported or undecided. [`Error::limit_cause`] tells which.
    Limit,
    /// The question was cancelled.
    Cancelled,
    /// An engine failed one of its own checks. That is a fault in pqtri, or in the paper.
    Engine,
    /// A file, a stream or Coq cannot be used.
    System,
}

/// A place in a text. Several words count as one text, with a space or a comma between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

/// A short text that is not understood.
#[derive(Debug, thiserror::Error)]
#[error("bad {what} {}: {}", quoted(text), error.fault)]
#[non_exhaustive]
pub struct Unread {
    what: &'static str,
    /// The text.
    pub text: String,
    /// What is wrong with it, and where.
    pub error: ReadError,
}

/// Why a question does not apply to its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unfit {
    /// It is about a curve of triangles.
    #[error(
        "{0} fixes all three angles, so it is one shape and no curve; pqtri solve gives its sides"
    )]
    Shape(FixedShape),
    /// It is about triangles with a relation, and none was given.
    #[error(
        "no condition relates the angles as C=90 or A=2B does, and a triangle with no such relation is not our subject. \
         Angles are A, B, C, and a, b, c are sides. solve also takes an equation that is shown to hold on such relations \
         alone, as a=b and cos C=1/2 do; for triples, pqtri angles finds them. For three sides, pqtri triangle gives the angles and the area"
    )]
    NoRelation,
    /// It is about a ratio.
    #[error("{0} is not a ratio of two angles, and this question needs one, such as 2:3")]
    NoRatio(LinearRelation),
    /// A proof computes in integers.
    #[error(
        "no proof is written for {0}: the file computes in integers, and this number of degrees has an irrational cosine. \
         Multiples of 60° and 90° are taken. The general proof for every relation is in proofs/Theorems/AnyRelation.v"
    )]
    IrrationalCosine(LinearRelation),
    /// A given side is zero or negative.
    #[error("{0} must be positive")]
    NotPositive(Side),
    /// Two conditions give the same side.
    #[error("{0} is given twice")]
    GivenTwice(Side),
    /// A bound on the perimeter is no whole number.
    #[error("write a whole number, such as 1000 or 1e30")]
    Perimeter,
    /// What should give a value to a letter does not.
    #[error(
        "write one letter, and then its value as a rational expression in the sides, as in x=b/a"
    )]
    NoLetter,
    /// A letter is given two values.
    #[error("the letter {0} is given twice")]
    LetterTwice(char),
}

/// Why a plan of checks makes no sense.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanError {
    /// The sum is too small for any ratio, or too large to list them.
    #[error("a sweep's largest p + q must be from 2 to {}", Self::MAX_SWEEP)]
    Sweep,
    /// No check or statement has this name.
    #[error("no check or statement is called {0:?}; a full report in JSON has all the ids")]
    UnknownCheck(String),
    /// This statement has no check.
    #[error("no check tests the statement {0:?}; the benchmarks measure it")]
    NoCheck(String),
    /// The text is not a shard.
    #[error("write a shard as I/N, with I from 1 to N")]
    Shard,
    /// No ratio is left.
    #[error("the run has no ratio to check")]
    Empty,
    /// Each shard would draw another sample.
    #[error("the shards of a sample need one seed, or they would overlap")]
    UnseededShards,
}

impl PlanError {
    /// This sweep has 30 million ratios.
    #[doc(hidden)]
    pub const MAX_SWEEP: u32 = 10_000;
}

impl Error {
    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::OverBudget(_) | Self::Judge(Fault::PastLimit(_)) => ErrorKind::Limit,
            Self::Cancelled => ErrorKind::Cancelled,
            Self::Engine(_) => ErrorKind::Engine,
            Self::Io(_) | Self::Coq(_) => ErrorKind::System,
            _ => match self.in_text() {
                Some(ReadError { fault: Fault::PastLimit(_), .. }) => ErrorKind::Limit,
                _ => ErrorKind::Input,
            },
        }
    }

    /// What kind of limit was met, if the kind is [`ErrorKind::Limit`].
    pub fn limit_cause(&self) -> Option<LimitCause> {
        match self {
            Self::OverBudget(over) => Some(over.cause),
            _ => (self.kind() == ErrorKind::Limit).then_some(LimitCause::TooLarge),
        }
    }

    /// Where the fault is, if it is in a text.
    pub fn place(&self) -> Option<Place> {
        self.in_text().map(|error| Place { line: error.line, column: error.column })
    }

    /// A setting under which the same question may be answered.
    pub fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::OverBudget(over) => over.can_be_lifted.then_some(Remedy::LiftLimits),
            Self::Read(error) => error.remedy,
            _ => (self.kind() == ErrorKind::Limit).then_some(Remedy::LiftLimits),
        }
    }

    pub(crate) fn unread(what: &'static str, words: &[impl AsRef<str>], error: ReadError) -> Self {
        let text = Vec::from_iter(words.iter().map(AsRef::as_ref)).join(" ");
        Self::Unread(Box::new(Unread { what, text, error }))
    }

    fn in_text(&self) -> Option<&ReadError> {
        match self {
            Self::Read(error) => Some(error),
            Self::Unread(unread) => Some(&unread.error),
            _ => None,
        }
    }
}

impl From<EngineError> for Error {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::OverBudget(over) => Self::OverBudget(over),
            EngineError::Io(error) => Self::Io(error),
            other => Self::Engine(other),
        }
    }
}

impl From<JudgeError> for Error {
    fn from(error: JudgeError) -> Self {
        match error {
            JudgeError::VanishingDivisor => Fault::VanishingDivisor.into(),
            JudgeError::Work(error) => error.into(),
        }
    }
}

impl From<Cancelled> for Error {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}
