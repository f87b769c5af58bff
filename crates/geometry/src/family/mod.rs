//! The triangles with any linear relation of their angles. docs/relations.md has the method.

pub(crate) mod arc;
mod cosine_law;
pub(crate) mod laurent;
pub(crate) mod normal_form;
pub(crate) mod polynomial;
pub(crate) mod shape;
