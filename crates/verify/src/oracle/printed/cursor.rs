//! A place in printed text.

use crate::Outcome;

/// The text that is still to be read.
pub(super) struct Cursor<'a>(pub(super) &'a str);

impl<'a> Cursor<'a> {
    /// Passes `expected`, if it comes next.
    #[inline]
    pub(super) fn eat(&mut self, expected: &str) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    #[inline]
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
        let len = count_digits(self.0.as_bytes());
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

/// How many digits stand at the start. A coefficient may have thousands, so whole blocks are tested at once.
fn count_digits(bytes: &[u8]) -> usize {
    const BLOCK: usize = 16;
    let is_all_digits =
        |block: &&[u8; BLOCK]| block.iter().fold(true, |all, byte| all & byte.is_ascii_digit());
    let in_blocks = BLOCK * bytes.as_chunks().0.iter().take_while(is_all_digits).count();
    in_blocks + bytes[in_blocks..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}
