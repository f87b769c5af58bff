//! Every quantity of a triangle, in one representation. docs/quantities.md has the table.
//!
//! An [`Expression`](expression::Expression) goes in. By the law of sines, a [`Chart`](chart::Chart) turns it into a
//! quotient of polynomials in the circumradius R, whose coefficients are trigonometric polynomials in the angles.

pub(crate) mod chart;
pub(crate) mod clause;
pub(crate) mod condition;
pub(crate) mod constraint;
pub(crate) mod evaluate;
pub(crate) mod expression;
mod show;
