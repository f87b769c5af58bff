//! The Coq development of `proofs/`: its sources, a way to have Coq check them, and the
//! bridge from one computed polynomial to its theorems.

mod bridge;
mod coq;
mod sources;

pub use bridge::write_proof;
pub use coq::{Coq, CoqError};
pub use sources::{definitions, statement};
