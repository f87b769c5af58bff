//! Runs work that may crash or never end, so that the caller always learns how it went.
//!
//! Other programs run under a `Supervisor`, and our own cases under `run_all`.

mod guardian;
mod jobs;
mod panics;
mod process;

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::jobs::{Breakdown, Done, Job, run_all};
    pub use crate::panics::caught;
    pub use crate::process::{Allowance, Cut, Ended, Process, Supervisor};
}
