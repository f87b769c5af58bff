//! The Coq development of `proofs/`: its sources, a way to have Coq check them, and the
//! bridge from one computed polynomial to its theorems.

mod bridge;
#[cfg(test)]
mod carried;
mod compat;
mod coq;
mod relation;
mod samples;
mod sources;

pub use bridge::{checking_cost, write_proof};
pub use coq::{Coq, CoqError};
pub use relation::{relation_checking_cost, write_relation_proof};
pub use sources::{definitions, statement};

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::coq::{COUNTED, Checked};
    pub use crate::samples::Samples;
    pub use crate::sources::theorems;

    /// How many files `proofs/` has.
    pub fn file_count() -> usize {
        crate::sources::SOURCES.len()
    }

    /// The text of the file of `proofs/` that is this module.
    pub fn source(module: &str) -> Option<&'static str> {
        crate::sources::Source::named(module).map(|source| source.text)
    }
}
