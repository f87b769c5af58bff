//! The vocabulary that every part of pqtri shares: ratios and relations, forms and
//! their printers, and budgets.
//!
//! This crate has no bignum and does no arithmetic on coefficients, so the
//! engines can all depend on it and stay independent of each other.

mod budget;
mod form;
mod linear;
mod print;
mod ratio;
mod relation;
mod side;

pub use budget::{Budget, Cost, OverBudget, Progress};
pub use form::{Form, Monomial, Term};
pub use linear::LinearRelation;
pub use print::{FORMAT_VERSION, Format, Heading, Printer, System, Versioned, write_sum};
pub use ratio::{Ratio, RatioError};
pub use relation::{Reading, Relation};
pub use side::{Labelling, Side};
