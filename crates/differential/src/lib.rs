//! Where the independent engines meet: their comparison, on chosen and on random ratios.
//!
//! ```
//! use pqtri_core::Ratio;
//! use pqtri_differential::{Engine, Panel};
//!
//! let ours = Panel::of([Engine::Recursion, Engine::Resultant, Engine::Formula]);
//! let ratios: Vec<Ratio> = Ratio::up_to(10).collect();
//! assert!(ours.sweep(&ratios).is_empty());
//!
//! // Any closure can be an engine. This one counts its calls, and drops a term once p + q reaches 30.
//! let mut calls = 0;
//! let panel = Panel::of([Engine::Recursion]).and("mine", |ratio| {
//!     calls += 1;
//!     let mut terms = Engine::Formula.equation(ratio)?.into_terms();
//!     terms.truncate(terms.len() - usize::from(ratio.sum() >= 30));
//!     Ok(pqtri_core::Form::new(terms))
//! });
//! let found = panel.search(2..=100, 20, 1).unwrap_err();
//! assert!(found.to_string().starts_with("recursion and mine differ on 1:29"));
//! ```

mod compat;
mod cross_check;
mod disagreement;
mod likeness;
mod outside;
mod panel;
mod random;

#[allow(deprecated)]
pub use compat::{compare, compare_with, search, sweep};
pub use disagreement::{Difference, Disagreement};
pub use panel::{Contestant, Panel};
pub use pqtri_engines::{Engine, EngineError};

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::cross_check::{CrossCheck, CrossCheckError, Finding, Findings, Wrong};
    pub use crate::likeness::{Likeness, Mismatch, Quotient, Variant};
    pub use crate::outside::{Mishap, Program};
    pub use crate::random::{in_order, sample};
}
