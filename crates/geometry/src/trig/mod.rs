//! The exact arithmetic of trigonometric polynomials, and of polynomials in the circumradius R over those.
//!
//! Sines and numbers go in. Their sums, products and derivatives come out as sums of exponentials. Exponentials of
//! different frequencies are linearly independent, so a function is zero exactly when it has no terms.

#[cfg(test)]
mod laws;
pub(crate) mod polynomial;
pub(crate) mod radius;
