//! Reads an equation in a, b, c as people type or paste it, and judges whether
//! it is true of the triangles with a given ratio.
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

mod decode;
mod error;
mod fraction;
mod limits;
mod parse;
mod stored;
mod token;
mod verdict;

use pqtri_algebra::Polynomial;

pub use decode::decode;
pub use error::{Fault, ReadError};
pub use limits::Limits;
pub use verdict::Verdict;

use fraction::Fraction;

/// An equation, as its left side minus its right side over a common denominator.
#[derive(Clone, Debug)]
pub struct Equation {
    value: Fraction,
    /// The non-constant polynomials that the text divides by, made primitive.
    divisors: Vec<Polynomial>,
}

impl Equation {
    /// Reads `lhs = rhs`, a bare expression, or pqtri's own `terms` or `json` output.
    ///
    /// # Errors
    /// The text is not understood, could mean two things, or is past `limits`.
    pub fn read(text: &str, limits: Limits) -> Result<Self, ReadError> {
        let read = limits.admit_bytes(text.len()).map_err(|fault| fault.at(0)).and_then(|()| {
            match stored::read(text, limits) {
                Some(terms) => Ok(Self { value: terms?.into(), divisors: Vec::new() }),
                None => parse::equation(text, limits),
            }
        });
        read.map_err(|located| ReadError::new(text, located))
    }

    /// The polynomial that the equation sets to zero, once denominators are cleared.
    pub fn numerator(&self) -> &Polynomial {
        &self.value.numerator
    }
}
