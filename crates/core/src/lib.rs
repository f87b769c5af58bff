//! The vocabulary that every part of pqtri shares: ratios, forms and printers.
//!
//! This crate has no bignum and does no arithmetic on coefficients, so the
//! engines can all depend on it and stay independent of each other.

mod form;
mod print;
mod ratio;
mod relation;
mod side;

pub use form::{Form, Monomial, Term};
pub use print::{FORMAT_VERSION, Format, Printer, System, write_sum};
pub use ratio::{Ratio, RatioError};
pub use relation::{Reading, Relation};
pub use side::{Labelling, Side};
