//! Every ordinary triangle with given angles that meets some conditions. docs/solve.md follows one problem through.
//!
//! The method is Collins's cylindrical algebraic decomposition, in the parameter t of the arc and the circumradius R.
//! Between the roots of some functions of t, the zeros in R neither meet nor vanish. So each condition has one
//! truth value on each cell, and one sample point tells it. A list of triangles comes out, or ranges.

mod cell;
mod exact_interval;
mod fibre;
mod image;
mod many_digits;
pub(crate) mod problem;
mod ranges;
mod subspace;
mod two_sides;
mod value;

use derive_more::Display;
use pqtri_algebra::Surd;
use pqtri_core::{Budget, LinearRelation};
use pqtri_engines::{Engine, EngineError};
use rug::Rational;

pub use ranges::{Quantity, RangeEnd, ValueRange};
pub use two_sides::SolveError;

use crate::algebraic::Work;
use crate::quantity::clause::{Clause, Sought};
use crate::{Decimal, Digits, KnownAngles};
use problem::Problem;

/// The length of a side.
#[derive(Clone, Debug, Display, PartialEq, Eq)]
pub enum Length {
    /// A rational length.
    Exact(Rational),
    /// Any other, correctly rounded.
    Rounded(Decimal),
}

/// One side of a solution, or the value of something else on it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolvedSide {
    /// Exact if it is rational, and otherwise correctly rounded.
    pub length: Length,
    /// Its exact value, if it is a quadratic surd.
    pub closed: Option<Surd>,
    /// Whether it is proved to be irrational. For a rounded value that may be undecided.
    pub is_irrational: bool,
}

/// Something that was asked for, on one solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// What it is.
    pub quantity: Quantity,
    /// Its value, unless it divides by zero there.
    pub value: Option<SolvedSide>,
}

/// The ordinary triangles that fit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solutions {
    /// One or more.
    #[non_exhaustive]
    Triangles {
        /// By the last side that varies.
        triangles: Vec<[SolvedSide; 3]>,
        /// For each triangle, what was asked for.
        found: Vec<Vec<Found>>,
        /// Nothing fixes the size. The sides are then coprime integers, or else a = 1.
        is_scale_free: bool,
        /// There were more conditions than it takes, and they agree.
        is_overdetermined: bool,
    },
    /// None, for this reason.
    None(String),
    /// Too few conditions: infinitely many triangles fit, with just these ranges.
    Many(Vec<ValueRange>),
    /// Two sides of a triangle with a ratio fit none, or do not determine one.
    TwoSides(SolveError),
}

impl SolvedSide {
    fn exact(length: Rational) -> Self {
        Self { length: Length::Exact(length), closed: None, is_irrational: false }
    }
}

/// Every ordinary triangle with these angles that meets all the clauses, with what is sought.
pub fn solve_triangle(
    angles: KnownAngles,
    clauses: &[Clause],
    sought: &[Sought],
    digits: Digits,
    engine: Engine,
    budget: &Budget,
) -> Result<Solutions, EngineError> {
    if let Some(error) = two_sides::objection(angles, clauses) {
        return Ok(Solutions::TwoSides(error));
    }
    Work::run(budget, |work| Problem::new(angles, clauses, work)?.answer(sought, digits, engine))
}

/// The same for the triangles with any of these relations, of which there is at least one. Each triangle is listed once.
pub fn solve_cases(
    relations: &[LinearRelation],
    clauses: &[Clause],
    sought: &[Sought],
    digits: Digits,
    engine: Engine,
    budget: &Budget,
) -> Result<Solutions, EngineError> {
    let cases = Vec::from_iter(relations.iter().copied().map(KnownAngles::Related));
    Work::run(budget, |work| {
        Problem::of_cases(&cases, clauses, work)?.answer(sought, digits, engine)
    })
}
