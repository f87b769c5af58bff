//! Where the independent engines meet: their comparison, on chosen and on random ratios.
//!
//! ```
//! use pqtri_core::Ratio;
//! use pqtri_differential::{Contestant, Engine, sweep};
//!
//! let engines = [Engine::Recursion, Engine::Resultant, Engine::Formula].map(Contestant::from);
//! let ratios: Vec<Ratio> = Ratio::up_to(10).collect();
//! assert!(sweep(&engines, &ratios).is_empty());
//! ```

mod compare;
mod property;

pub use compare::{Contestant, Difference, Disagreement, compare, compare_with, sweep};
pub use pqtri_engines::{Engine, EngineError};
pub use property::search;
