//! One module per command, each with its arguments.

pub(crate) mod angles;
pub(crate) mod check;
pub(crate) mod curve;
pub(crate) mod equation;
pub(crate) mod plot;
pub(crate) mod prove;
pub(crate) mod solve;
pub(crate) mod triangle;
pub(crate) mod triples;
pub(crate) mod verify;
