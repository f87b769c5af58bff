//! Section 4: Heron's transformation, and the recursion that it gives.

pub(crate) mod maps;
pub(crate) mod transforms;
