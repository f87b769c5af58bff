//! The paper's objects: the Chebyshev curves, their gate points, Heron's map and tangent cones.

pub mod chebyshev;
pub(crate) mod gate;
pub mod heron;
pub(crate) mod tangent_cone;
