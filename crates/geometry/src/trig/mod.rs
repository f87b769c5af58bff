//! The arithmetic of trigonometric polynomials.

pub(crate) mod polynomial;
pub(crate) mod radius;
