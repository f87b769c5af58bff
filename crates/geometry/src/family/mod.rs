//! The triangles with any linear relation of their angles. docs/relations.md has the method.

mod arc;
mod equation;
mod lattice;
mod normal;
mod triples;

pub(crate) use arc::Arc;
pub use equation::{equation_degree, relation_equation};
pub use normal::{AngleEquation, Angles, AnglesError};
pub use triples::relation_triples;
