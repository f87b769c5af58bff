//! Section 2: imaginary triangles.

pub(crate) mod laws;
pub(crate) mod plane;
pub(crate) mod sss;
