//! How large a text may be.

use pqtri_core::Cost;
use rug::Integer;

use crate::Fault;

/// How large a text may be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    bytes: usize,
    degree: u32,
    is_lifted: bool,
}

/// The most time for the arithmetic in one text.
const READING_SECONDS: f64 = 1.5;

/// More symbols than this could not be expanded in that time, and would fill the memory first.
const MOST_SYMBOLS: usize = 8_000_000;

impl Limits {
    /// 32 MB of text, exponents and degrees up to 10,000, and arithmetic of 1.5 s.
    pub const STANDARD: Self = Self { bytes: 32_000_000, degree: 10_000, is_lifted: false };

    /// Only what keeps the degrees and the sizes of integers representable.
    pub const LIFTED: Self = Self { bytes: usize::MAX, degree: 1_000_000_000, is_lifted: true };

    /// The deepest nesting of brackets. It guards the stack, and nothing lifts it.
    pub(crate) const NESTING: usize = 200;

    /// The most bytes of text.
    pub fn bytes(self) -> usize {
        self.bytes
    }

    /// Accepts or refuses a length in bytes.
    ///
    /// # Errors
    /// It is past [`bytes`](Self::bytes).
    pub fn admit_bytes(self, bytes: usize) -> Result<(), Fault> {
        if bytes <= self.bytes {
            return Ok(());
        }
        Err(Fault::PastLimit(format!(
            "the input is past the limit of {} MB",
            self.bytes / 1_000_000
        )))
    }

    /// What reading one text may cost. Even when lifted, no integer may outgrow what GMP can hold.
    pub(crate) fn cost(self) -> Cost {
        Cost::seconds(if self.is_lifted { 3600.0 } else { READING_SECONDS }).with_memory(1e9)
    }

    pub(crate) fn admit_symbols(self, count: usize) -> Result<(), Fault> {
        match self.is_lifted || count < MOST_SYMBOLS {
            true => Ok(()),
            false => Err(Fault::PastLimit(format!(
                "the equation is past the limit of {MOST_SYMBOLS} symbols"
            ))),
        }
    }

    pub(crate) fn admit_degree(self, degree: impl Into<Integer>) -> Result<u32, Fault> {
        degree.into().to_u32().filter(|&degree| degree <= self.degree).ok_or_else(|| {
            Fault::PastLimit(format!(
                "this exponent or degree is past the limit of {}",
                self.degree
            ))
        })
    }
}
