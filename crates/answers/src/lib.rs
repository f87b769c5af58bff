//! Each question of pqtri, from what the user typed to the bytes that are printed.
//!
//! A question is a method of [`Settings`] with a typed answer. `question.rs` puts the reader before
//! that method and the printer after it. The program prints what comes of this, and `pqtri-verify`
//! checks the same bytes. Users add the crate `pqtri`, which exports all that is here.

mod answer;
mod compat;
mod error;
mod input;
mod problem;
mod question;
mod settings;

pub use answer::angles::Explained;
pub use answer::check::{Checked, Link};
pub use answer::curve::Curve;
pub use answer::equation::{Equation, Terms};
pub use answer::prove::Proof;
pub use answer::reading::Reading;
pub use answer::solve::Solved;
pub use answer::triangle::{Measured, Triangle};
pub use answer::triples::{Completeness, ListFormat, Multiples, Triples};
pub use error::{Error, ErrorKind, Place, PlanError, Unfit, Unread};
pub use input::{Angles, Conditions, Sides};
pub use settings::Settings;

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use pqtri_differential::internal::{CrossCheck, Program};

    pub use crate::answer::cross_check::{CrossChecked, shell_line};
    pub use crate::problem::Problem;
    pub use crate::question::{Extent, Question, Reply, Style, read_perimeter, read_ratio};
    pub use crate::settings::{Verification, spawn};
}
