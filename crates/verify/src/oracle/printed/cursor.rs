//! A place in printed text.

use crate::Outcome;

/// The text that is still to be read.
pub(super) struct Cursor<'a>(pub(super) &'a str);

impl<'a> Cursor<'a> {
    /// Passes `expected`, if it comes next.
    pub(super) fn eat(&mut self, expected: &str) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn expect(&mut self, expected: &str) -> Outcome {
        if self.eat(expected) { Ok(()) } else { Err(self.lacks(&format!("{expected:?}"))) }
    }

    pub(super) fn expect_end(&self) -> Outcome {
        if self.0.is_empty() { Ok(()) } else { Err(self.lacks("the end")) }
    }

    pub(super) fn at_digit(&self) -> bool {
        self.0.starts_with(|next: char| next.is_ascii_digit())
    }

    /// A whole number with no sign and no leading zero.
    pub(super) fn digits(&mut self) -> Outcome<&'a str> {
        let len = self.0.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(self.0.len());
        let (digits, rest) = self.0.split_at(len);
        ensure!(len == 1 || (len > 1 && !digits.starts_with('0')), "{}", self.lacks("a number"));
        self.0 = rest;
        Ok(digits)
    }

    pub(super) fn exponent(&mut self) -> Outcome<u32> {
        let digits = self.digits()?;
        digits.parse().map_err(|_| format!("{digits} is too large for an exponent"))
    }

    /// The complaint that `what` should come next.
    pub(super) fn lacks(&self, what: &str) -> String {
        format!("{what} should stand at {:?}", format!("{:.30}", self.0))
    }
}
