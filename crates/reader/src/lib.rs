//! Reads what people type or paste: numbers, sides, relations of the angles, conditions and
//! equations. It also judges whether an equation is true of the triangles with given angles.
//!
//! Whatever can mean one thing only is taken, and whatever could mean two is refused.
//!
//! ```
//! use pqtri_core::Reading;
//! use pqtri_reader::{Equation, Limits, Verdict};
//!
//! let relation = "A=2B".parse::<Reading>()?.relation;
//! let equation = Equation::read("a² = b(b + c)", Limits::STANDARD)?;
//! assert_eq!(equation.judge(relation, Limits::STANDARD)?, Verdict::Exact);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod conditions;
mod equation;
mod error;
mod family;
mod fraction;
mod lengths;
mod limits;
mod linear;
mod meaning;
mod parse;
mod show;
mod stored;
mod text;
mod verdict;

pub use conditions::{Conditions, read_angles, read_conditions};
pub use equation::{Equation, Notation};
pub use error::{Fault, ReadError};
pub use family::Counterexample;
pub use lengths::{Lengths, read_lengths, read_number};
pub use limits::Limits;
pub use show::{quoted, shortened};
pub use text::decode;
pub use verdict::{Finding, Verdict};
