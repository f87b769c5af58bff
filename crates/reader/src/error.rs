//! What can be wrong with a text, and where.

use std::fmt;

use pqtri_core::OverBudget;

use crate::show::harmless;

/// Why a text cannot be read, or an equation has no meaning.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// The text breaks the grammar, or could mean two things. The message says how to mend it.
    #[error("{0}")]
    Syntax(String),
    /// A denominator is the zero polynomial.
    #[error("this divides by zero")]
    ZeroDivisor,
    /// A denominator vanishes on all the triangles in question.
    #[error("the equation divides by something that is zero on every such triangle")]
    VanishingDivisor,
    /// A limit that [`Limits::LIFTED`](crate::Limits::LIFTED) raises is passed.
    #[error("{0}")]
    PastLimit(String),
}

impl Fault {
    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::Syntax(message.into())
    }

    pub(crate) fn at(self, offset: usize) -> Located {
        let remedy = matches!(self, Self::PastLimit(_)).then_some(Remedy::LiftLimits);
        Located { fault: self, offset, remedy }
    }
}

impl From<OverBudget> for Fault {
    fn from(over: OverBudget) -> Self {
        Self::PastLimit(over.to_string())
    }
}

/// A fault at a byte offset.
pub(crate) struct Located {
    pub(crate) fault: Fault,
    pub(crate) offset: usize,
    pub(crate) remedy: Option<Remedy>,
}

/// A setting under which the same input may be taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Lift the limits on size and on estimated time.
    LiftLimits,
    /// Read [`Notation::Singular`](crate::Notation::Singular).
    SingularNotation,
    /// Say what the letters x and y stand for.
    DefineLetters,
}

/// A [`Fault`] with its place. It prints on three lines, the last with a caret.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadError {
    /// What is wrong.
    pub fault: Fault,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// A setting that may help.
    pub remedy: Option<Remedy>,
    /// What is shown of the line before the place, and from the place on.
    excerpt: [String; 2],
}

/// How many characters the excerpt shows on each side of the place.
const CONTEXT: usize = 36;

impl ReadError {
    pub(crate) fn new(text: &str, Located { fault, offset, remedy }: Located) -> Self {
        let (before, after) = text.split_at(offset);
        let lines = before.replace("\r\n", "\n");
        let head = lines.rsplit(['\n', '\r']).next().unwrap_or_default();
        let tail = after.split(['\n', '\r']).next().unwrap_or_default();
        let column = head.chars().count();
        // The text is the user's: it must not steer the terminal.
        let shown = |part: String| harmless(&part.replace(char::is_control, " "));
        let dots = |cut: bool| cut.then_some('…');
        let left = dots(column > CONTEXT)
            .into_iter()
            .chain(head.chars().skip(column.saturating_sub(CONTEXT)));
        let right = tail.chars().take(CONTEXT).chain(dots(tail.chars().nth(CONTEXT).is_some()));
        Self {
            fault,
            line: lines.matches(['\n', '\r']).count() + 1,
            column: column + 1,
            remedy,
            excerpt: [left.collect(), right.collect()].map(shown),
        }
    }

    /// Two lines: the text around the place, and a caret under it.
    pub fn excerpt(&self) -> String {
        let [left, right] = &self.excerpt;
        format!("  {left}{right}\n  {}^", " ".repeat(left.chars().count()))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { fault, line, column, .. } = self;
        write!(f, "line {line}, column {column}: {fault}\n{}", self.excerpt())
    }
}

impl std::error::Error for ReadError {}
