//! The statements of Koshkin's paper, and the answers of pqtri, as checks that can fail.
//!
//! Each check compares a claim with something computed another way. A sweep is
//! evidence for the ratios that it visits, and no proof for all of them.
//!
//! ```
//! use pqtri_answers::Settings;
//! use pqtri_verify::Plan;
//!
//! let report = Settings::default().verify(&Plan::new(1).sweep(10)?.only("heron-identity")?)?;
//! assert!(report.ok);
//! assert_eq!(report.checks[0].cases, 15);
//! # Ok::<(), pqtri_answers::Error>(())
//! ```

/// Ends a check with a counterexample, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err(format!($($message)+));
        }
    };
}

mod case;
mod checks;
mod compat;
mod errata;
mod notation;
mod oracle;
mod report;
mod run;
mod statement;
mod subject;

pub use errata::{Erratum, Weight};
pub use pqtri_answers::PlanError;
pub use report::{
    CheckReport, CoqFiles, Failure, LeftOut, Method, Proofs, Provenance, Reason, Report, Shown,
    Standing, StatementReport, Support,
};
pub use run::plan::Plan;
pub use run::shard::Shard;
pub use statement::{Statement, statements};
pub use subject::published::{PublishedEquation, published_equations};

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::checks::flags::NESTED;
    pub use crate::report::page::STYLE;
    pub use crate::run::plan::Origin;
    pub use crate::statement::statement_ids;
    pub use crate::subject::published::{Published, published};
}

/// A result, or the counterexample that stands in its way.
type Outcome<T = ()> = Result<T, String>;

/// Some things in a message, with spaces between them.
fn list(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    itertools::join(items, " ")
}
