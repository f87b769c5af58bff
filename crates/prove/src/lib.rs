//! The Coq development of `proofs/`: its sources, a way to have Coq check them, and the
//! bridge from one computed polynomial to its theorems.

mod bridge;
mod coq;
mod relation;
mod sources;

pub use bridge::{checking_cost, write_proof};
pub use coq::{Coq, CoqError};
pub use relation::{relation_checking_cost, write_relation_proof};
pub use sources::{definitions, statement};
