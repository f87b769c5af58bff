//! The geometry of triangles with related angles: imaginary triangles, the Chebyshev
//! curves, the Heron transformation, and the families that any linear relation defines.
//!
//! A folder uses only those before it: `numeric`, `trig`, `algebraic`, `curve`, `family`, `triangle`, `quantity`,
//! `solve`, `triples`, `equation` and `plot`.
//!
//! Everything is exact, except that angles, areas and irrational sides are rigorous enclosures
//! rounded to decimals. Plots and [`ExactTriangle::near_relations`] are in floating point.
//!
//! ```
//! use pqtri_algebra::ComplexSurd;
//! use pqtri_geometry::{ExactTriangle, TriangleKind};
//!
//! let triangle = ExactTriangle::new(&[1, 1, 3].map(ComplexSurd::real))?;
//! assert_eq!(triangle.kind(), TriangleKind::Imaginary);
//! # Ok::<(), pqtri_geometry::ZeroSide>(())
//! ```

mod algebraic;
mod compat;
mod curve;
mod equation;
mod family;
mod numeric;
mod plot;
mod quantity;
mod solve;
#[cfg(test)]
mod testing;
mod triangle;
mod trig;
mod triples;

#[allow(deprecated)]
pub use compat::*;
pub use curve::gate::{GatePoint, Landmark, Sign, code, code_cost};
pub use curve::tangent_cone::TangentCone;
pub use curve::{chebyshev, heron};
pub use equation::angles::FoundAngles;
pub use equation::finding::Finding;
pub use equation::vanishing::Counterexample;
pub use family::normal_form::{AngleEquation, AnglesError, KnownAngles};
pub use family::polynomial::{equation_degree, relation_equation};
pub use family::shape::{FixedShape, SineTriangle};
pub use numeric::decimal::{Decimal, Digits};
pub use plot::{View, plot_relation};
pub use quantity::condition::Condition;
pub use solve::{Found, Length, Quantity, RangeEnd, Solutions, SolveError, SolvedSide, ValueRange};
pub use triangle::exact_relations::Commensurability;
pub use triangle::largest_angle::LargestAngle;
pub use triangle::measure::{ComplexDecimal, MeasuredAngle, Measures};
pub use triangle::{ExactTriangle, TriangleKind, ZeroSide};
pub use triples::IntegerTriangle;

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use pqtri_engines::Engine;

    pub use crate::equation::Claim;
    pub use crate::equation::finding::JudgeError;
    pub use crate::equation::general::GeneralClaim;
    pub use crate::equation::rational::{Fraction, RationalClaim};
    pub use crate::family::polynomial::{equation_form, unless_too_costly};
    pub use crate::quantity::clause::{Clause, Comparison, Sought, Term, Unknown};
    pub use crate::quantity::expression::{AngleSum, Expression, Function, Measure};
    pub use crate::solve::{solve_cases, solve_triangle};
    pub use crate::triples::selection::{Ending, Selection};
    pub use crate::triples::triple::{Triple, Words};
    pub use crate::triples::{FIRST_TRIPLES_SECONDS, IntegerTriangles};
}
