//! The geometry of triangles with related angles: imaginary triangles, the Chebyshev
//! curves, the Heron transformation, and the families that any linear relation defines.
//!
//! Everything is exact, except that [`Triangle::measure`] and [`solve`] round
//! rigorous enclosures to decimals. [`plot`], [`Sides::near_relations`] and some
//! ends of a [`Range`] are in floating point.
//!
//! ```
//! use pqtri_core::Ratio;
//!
//! let mut triples = pqtri_geometry::triples(Ratio::new(1, 2)?.into());
//! assert_eq!(triples.next().unwrap().sides, [4, 6, 5]);
//! # Ok::<(), pqtri_core::RatioError>(())
//! ```

pub mod chebyshev;
pub mod heron;

mod decimal;
mod family;
mod fixed;
mod gate;
mod interval;
mod laurent;
mod local;
mod measure;
mod near;
mod plot;
mod related;
mod reverse;
mod sides;
mod solve;
mod triangle;
mod triples;

pub use decimal::{Decimal, Digits};
pub use family::{
    AngleEquation, Angles, AnglesError, equation_degree, relation_equation, relation_triples,
};
pub use fixed::{FixedShape, SineTriangle};
pub use gate::{GatePoint, Landmark, Sign, code, code_cost};
pub use local::TangentCone;
pub use measure::{Angle, ComplexDecimal, Measures};
pub use plot::{View, plot, plot_relation};
pub use related::{Commensurability, commensurability};
pub use reverse::{Explanation, explain};
pub use sides::Sides;
pub use solve::{
    Condition, Length, Range, Solutions, SolveError, SolvedSide, solve, solve_conditions,
};
pub use triangle::{Kind, Triangle, ZeroSide, discriminant};
pub use triples::{IntegerTriangle, Shape, triples};
