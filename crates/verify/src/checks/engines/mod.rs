//! That the engines compute f, and that `pqtri equation` prints it.

pub(crate) mod equation;
pub(crate) mod large;
pub(crate) mod output;
