//! The triangles with any linear relation of their angles. docs/relations.md has the method.
//!
//! Linear equations in the angles go in. Their normal form, the arc of ordinary triangles and the equation in the sides
//! come out. By the law of sines the sides are the sines of the angles, so one parameter gives every shape.

pub(crate) mod arc;
mod cosine_law;
pub(crate) mod laurent;
pub(crate) mod normal_form;
pub(crate) mod polynomial;
pub(crate) mod shape;
