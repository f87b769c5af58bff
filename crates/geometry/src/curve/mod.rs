//! The paper's objects: the Chebyshev curves, their gate points, Heron's map and tangent cones.
//!
//! A ratio or a form goes in, and the objects of Theorems 2 to 5 come out. They are what `pqtri verify` puts on trial.

pub mod chebyshev;
pub(crate) mod gate;
pub mod heron;
pub(crate) mod tangent_cone;
