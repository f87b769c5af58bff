//! Pythagorean theorems for triangles whose angles are related.
//!
//! Each command of the program `pqtri` is one function here. Its answer is typed, prints
//! as the command does, and serialises to the command's JSON inside a [`Versioned`].
//!
//! ```
//! assert_eq!(pqtri::equation("1:2".parse()?)?.to_string(), "b^2 - a^2 - a*c");
//! assert_eq!(pqtri::triples("C=90".parse()?)?.next().unwrap().sides, [3, 4, 5]);
//! assert!(pqtri::check("3A+2B=180".parse()?, "a^2 + bc = c^2")?.is_true());
//! # Ok::<(), pqtri::Error>(())
//! ```
//!
//! The functions keep to the program's limits. [`Settings`] has each as a method, with a choice
//! of engine, digits and limits, and with a [`Watch`] that follows or cancels the work.
//! Turn off the default feature `cli` to build without the program.

mod choices;
#[cfg(feature = "cli")]
mod cli;
mod compat;

/// The examples of the manual are tests.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct Manual;

// Questions, their answers and their errors.
pub use pqtri_answers::{
    Angles, Checked, Completeness, Conditions, Curve, Equation, Error, ErrorKind, Explained, Link,
    ListFormat, Measured, Multiples, Place, PlanError, Proof, Reading, Settings, Sides, Solved,
    Terms, Triangle, Triples, Unfit, Unread,
};

// What they are made of.
pub use pqtri_algebra::{Complex, ComplexSurd, Gaussian, Polynomial, Surd};
pub use pqtri_core::{
    Budget, Cost, Form, Format, Labelling, LimitCause, LinearRelation, Monomial, NamedRatio,
    OverBudget, Progress, Ratio, RatioError, Side, System, Term, Versioned, Watch,
};
pub use pqtri_engines::{Engine, EngineError};
pub use pqtri_geometry::{
    AnglesError, Commensurability, ComplexDecimal, Counterexample, Decimal, Digits, Finding,
    FixedShape, Found, GatePoint, IntegerTriangle, Landmark, LargestAngle, Length, MeasuredAngle,
    Measures, Quantity, RangeEnd, Sign, SineTriangle, Solutions, SolveError, SolvedSide,
    TriangleKind, ValueRange, View, ZeroSide,
};
pub use pqtri_reader::{Fault, Notation, ReadError, Remedy};
pub use pqtri_recursion::{Exponents, RemainderError};
pub use pqtri_resultant::EliminationError;
pub use rug::{Integer, Rational};

// Plans of checks, and their reports.
pub use pqtri_prove::{Coq, CoqError};
pub use pqtri_verify::{
    CheckReport, CoqFiles, Erratum, Failure, LeftOut, Method, Plan, Proofs, Provenance, Reason,
    Report, Shard, Shown, Standing, Statement, StatementReport, Support, Weight,
};

#[allow(deprecated)]
pub use compat::{Kind, Range, Relation};

/// What only our own program and Python package need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use pqtri_answers::internal::*;

    pub use crate::choices::{ALL_MEASURES, PlanChoices, VIEWS, engines};
    #[cfg(feature = "cli")]
    pub use crate::cli::{file::replace_file, run_program};
}

/// The polynomial that vanishes on the sides of the triangles with a relation.
///
/// # Errors
/// The angles are a fixed shape, or the work is past a limit.
pub fn equation(angles: Angles) -> Result<Equation, Error> {
    Settings::default().equation(angles)
}

/// Whether an equation, as people write it, is true of all triangles with these angles.
///
/// # Errors
/// The text is not understood or could mean two things, or the work is past a limit.
pub fn check(angles: Angles, equation: &str) -> Result<Checked, Error> {
    Settings::default().check(angles, equation)
}

/// Every linear relation of the angles that makes an equation true.
///
/// # Errors
/// As for [`check`].
pub fn angles(equation: &str) -> Result<Explained, Error> {
    Settings::default().angles(equation)
}

/// The primitive integer triangles with a relation, by perimeter.
///
/// # Errors
/// The angles are a fixed shape, or finding the first triangles is past a limit.
pub fn triples(angles: Angles) -> Result<Triples, Error> {
    Settings::default().triples(angles)
}

/// The integer triangles with a relation that meet some conditions, by perimeter.
///
/// # Errors
/// The angles are a fixed shape, or the work before the search is past a limit.
pub fn triples_with(
    angles: Angles,
    conditions: &Conditions,
    multiples: Multiples,
) -> Result<Triples, Error> {
    Settings::default().triples_with(angles, conditions, multiples)
}

/// Every ordinary triangle with these angles that meets the conditions.
///
/// # Errors
/// A given side is not positive, or the work is past a limit.
pub fn solve(angles: Angles, conditions: &Conditions) -> Result<Solved, Error> {
    Settings::default().solve(angles, conditions)
}

/// The same where the conditions hold the relation, or an equation such as `a=b` that amounts to some relations.
///
/// # Errors
/// As for [`solve`], or they have neither.
pub fn solve_conditions(conditions: &Conditions) -> Result<Solved, Error> {
    Settings::default().solve_conditions(conditions)
}

/// The angles and the area of a triangle, and every exact relation among its angles.
///
/// # Errors
/// The work is past a limit.
pub fn triangle(sides: &Sides) -> Result<Triangle, Error> {
    Settings::default().triangle(sides)
}

/// The degree, the code, the multiplicities and the word of the curve of a ratio.
///
/// # Errors
/// The angles are no ratio, or the answer is past a limit.
pub fn curve(angles: Angles) -> Result<Curve, Error> {
    Settings::default().curve(angles)
}

/// The real curve of a relation, as an SVG document.
///
/// # Errors
/// The angles are a fixed shape, or the picture is past a limit.
pub fn plot(angles: Angles, view: View) -> Result<String, Error> {
    Settings::default().plot(angles, view)
}

/// A Coq file that proves the computed equation right.
///
/// # Errors
/// The angles are a fixed shape or have an irrational cos φ, or Coq's work would be past a limit.
pub fn prove(angles: Angles) -> Result<Proof, Error> {
    Settings::default().prove(angles)
}

/// Checks the statements of the paper, the engines against each other, and the answers of this library.
///
/// # Errors
/// The plan has no ratio, is past a limit, or needs Coq and cannot use it. A check that fails is no
/// error: the report says so.
pub fn verify(plan: &Plan) -> Result<Report, Error> {
    Settings::default().verify(&plan.clone().origin(choices::origin()))
}
