//! A second route to each answer of a command.
//!
//! These have their own relations, polynomials, expressions and decimals. They call nothing of the
//! reader, the algebra, the geometry or the printers, and share only GMP and MPFR with them.

pub(crate) mod along;
pub(crate) mod condition;
pub(crate) mod equations;
pub(crate) mod expression;
pub(crate) mod figure;
pub(crate) mod law;
pub(crate) mod measure;
pub(crate) mod near;
pub(crate) mod numbers;
pub(crate) mod picture;
pub(crate) mod region;
pub(crate) mod search;
pub(crate) mod solutions;
pub(crate) mod sparse;
pub(crate) mod triples;
