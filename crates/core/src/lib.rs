//! The vocabulary that every part of pqtri shares: ratios and relations, forms and
//! their printers, budgets and threads.
//!
//! This crate has no bignum and does no arithmetic on coefficients, so the
//! engines can all depend on it and stay independent of each other.

mod budget;
mod compat;
mod form;
mod linear;
mod print;
mod ratio;
mod side;
mod threads;
mod watch;

pub use budget::{Budget, Cost, LimitCause, OverBudget};
#[allow(deprecated)]
pub use compat::{Reading, Relation};
pub use form::{Form, Monomial, Term};
pub use linear::LinearRelation;
pub use print::{FORMAT_VERSION, Format, Heading, Printer, System, Versioned, write_sum};
pub use ratio::{NamedRatio, Ratio, RatioError};
pub use side::{Labelling, Side};
pub use watch::{Progress, Watch};

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::budget::Budgeted;
    pub use crate::linear::LeftSide;
    pub use crate::ratio::gcd;
    pub use crate::threads::{Threads, allowed_threads, as_one_of_many, share_out, wanted_threads};
    pub use crate::watch::Cancelled;
}
