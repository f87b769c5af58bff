//! Reads what people type or paste: numbers, sides, relations of the angles, conditions and
//! equations. It gives their meaning, and computes no answer.
//!
//! Whatever can mean one thing only is taken, and whatever could mean two is refused.
//!
//! ```
//! use pqtri_core::Budget;
//! use pqtri_reader::{Limits, Reader};
//!
//! let read = Reader::new(Limits::STANDARD, &Budget::unlimited()).angles("∠C = 3∠A")?;
//! assert_eq!(read.angles.to_string(), "A:C = 1:3");
//! # Ok::<(), pqtri_reader::ReadError>(())
//! ```

mod compat;
mod conditions;
mod dimensions;
mod equation;
mod error;
mod fraction;
mod lengths;
mod limits;
mod linear;
mod links;
mod meaning;
mod notation;
mod parse;
mod problem;
mod show;
mod statements;
mod stored;
mod text;
mod transcript;
mod tree;

use pqtri_core::Budget;

#[allow(deprecated)]
pub use compat::*;
pub use conditions::WrittenAngles;
pub use equation::WrittenEquation;
pub use error::{Fault, ReadError, Remedy};
pub use lengths::Lengths;
pub use limits::Limits;
pub use notation::Notation;
pub use show::{abridged, quoted, shortened};
pub use text::decode;

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::conditions::WrittenConditions;
    pub use crate::equation::AnyEquation;
    pub use crate::lengths::AnyLengths;
    pub use crate::problem::RelationPlace;
    pub use crate::show::harmless;
    pub use crate::text::Names;
    pub use crate::transcript::Letters;
}

use error::Located;
use text::Names;
use transcript::Letters;

/// Reads each kind of text. Its arithmetic is paid from a budget, as far as the [`Limits`] allow.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    notation: Notation,
    letters: &'a Letters,
    names: Names,
    limits: Limits,
    budget: &'a Budget,
}

impl<'a> Reader<'a> {
    /// A reader of the usual notation.
    pub fn new(limits: Limits, budget: &'a Budget) -> Self {
        Self {
            notation: Notation::Usual,
            letters: Letters::NONE,
            names: Names::Usual,
            limits,
            budget,
        }
    }

    /// Reads equations in this notation.
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Reads equations with these letters. It is not offered.
    #[doc(hidden)]
    pub fn letters(self, letters: &'a Letters) -> Self {
        Self { letters, ..self }
    }

    /// Drops these names before an equation. It is not offered.
    #[doc(hidden)]
    pub fn names(self, names: Names) -> Self {
        Self { names, ..self }
    }

    /// Reads one text within the limits, and finds the line and the column of any fault.
    fn read<T>(
        self,
        text: &str,
        read: impl FnOnce(Reader) -> Result<T, Located>,
    ) -> Result<T, ReadError> {
        let admitted = self.limits.admit_bytes(text.len()).map_err(|fault| fault.at(0));
        let within = |budget: &Budget| read(Reader { budget, ..self });
        let result = admitted.and_then(|()| self.budget.part(Some(self.limits.cost()), within));
        result.map_err(|located| ReadError::new(text, located))
    }
}
