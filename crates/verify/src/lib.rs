//! The statements of Koshkin's paper as checks that can fail.
//!
//! Each check compares a claim with something computed another way. A sweep is
//! evidence for the ratios that it visits, and no proof for all of them.
//!
//! ```
//! use pqtri_verify::Plan;
//!
//! let report = Plan::new(1).sweep(10)?.only("heron-identity")?.run(|_, _| {})?;
//! assert!(report.ok);
//! assert_eq!(report.checks[0].cases, 15);
//! # Ok::<(), pqtri_verify::PlanError>(())
//! ```

/// Ends a check with a counterexample, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err(format!($($message)+));
        }
    };
}

mod angle;
mod case;
mod catalogue;
mod certificate;
mod checks;
mod descent;
mod errata;
#[cfg(test)]
mod faults;
mod fixtures;
mod isolation;
mod labels;
mod page;
mod plan;
mod printed;
mod projective;
mod proofs;
mod quadratic;
mod report;
mod run;
mod statement;
mod subject;
mod substitution;

pub use errata::Erratum;
pub use fixtures::{PublishedEquation, published_equations};
pub use plan::{Plan, PlanError, Shard};
pub use report::{
    CheckReport, LeftOut, Method, Proofs, Reason, Report, Standing, StatementReport, Support,
};
pub use statement::{Statement, statements};

/// A result, or the counterexample that stands in its way.
type Outcome<T = ()> = Result<T, String>;

/// Some things in a message, with spaces between them.
fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}
