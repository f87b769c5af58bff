//! The geometry of p:q triangles: imaginary triangles, the Chebyshev curves,
//! the Heron transformation, and the triangles with rational sides.
//!
//! Everything is exact, except that [`Triangle::measure`] and [`solve`] round
//! rigorous enclosures to decimals, and [`plot`] draws in floating point.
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

mod commensurable;
mod gate;
mod interval;
mod local;
mod measure;
mod plot;
mod solve;
mod triangle;
mod triples;

pub use commensurable::{Commensurability, commensurability};
pub use gate::{GatePoint, Landmark, Sign, code};
pub use interval::{Decimal, Digits};
pub use local::TangentCone;
pub use measure::{Angle, ComplexDecimal, Measures};
pub use plot::{View, plot};
pub use solve::{Length, SolveError, solve};
pub use triangle::{Kind, Triangle, ZeroSide, discriminant};
pub use triples::{IntegerTriangle, Shape, triples};
