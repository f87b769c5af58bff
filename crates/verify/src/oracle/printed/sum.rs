//! Signed sums of products, as the text format, LaTeX and the scripts have them.

use std::io;

use pqtri_core::Monomial;

use super::Sink;
use super::cursor::Cursor;
use crate::Outcome;

/// How a format spells a term.
pub(super) struct Spelling<'a> {
    pub(super) times: &'a str,
    /// What stands before and after an exponent.
    pub(super) power: [&'a str; 2],
    /// What stands around an integer of over [`LONGEST_LITERAL`] digits, where that matters.
    pub(super) long_integer: Option<[&'a str; 2]>,
}

/// Python refuses longer integer literals.
const LONGEST_LITERAL: usize = 4300;

const PLAIN: Spelling = Spelling { times: "*", power: ["^", ""], long_integer: None };

impl Spelling<'_> {
    /// Reads terms while a sign leads on to another, and returns how many there were.
    /// Only the `first` term of a whole sum has no sign between spaces before it.
    pub(super) fn sum(&self, cursor: &mut Cursor, first: bool, sink: Sink) -> Outcome<usize> {
        let mut count = 0;
        if first {
            let negative = cursor.eat("-");
            self.term(cursor, negative, sink)?;
            count += 1;
        }
        loop {
            let negative = cursor.eat(" - ");
            if !negative && !cursor.eat(" + ") {
                return Ok(count);
            }
            self.term(cursor, negative, sink)?;
            count += 1;
        }
    }

    fn term(&self, cursor: &mut Cursor, negative: bool, sink: Sink) -> Outcome {
        let digits = self.coefficient(cursor)?;
        let mut joint = if digits.is_some() { self.times } else { "" };
        let mut exponents = [0; 3];
        for (letter, exponent) in ["a", "b", "c"].into_iter().zip(&mut exponents) {
            let mut ahead = Cursor(cursor.0);
            if ahead.eat(joint) && ahead.eat(letter) {
                *cursor = ahead;
                *exponent = self.exponent(cursor)?;
                joint = self.times;
            }
        }
        ensure!(exponents != [0; 3], "{}", cursor.lacks("a side"));
        sink(negative, digits.unwrap_or("1"), Monomial::new(exponents))
    }

    /// The digits, unless the coefficient is 1 and so left out.
    fn coefficient<'a>(&self, cursor: &mut Cursor<'a>) -> Outcome<Option<&'a str>> {
        let wrapper = self.long_integer.filter(|[open, _]| cursor.eat(open));
        if wrapper.is_none() && !cursor.at_digit() {
            return Ok(None);
        }
        let digits = cursor.digits()?;
        ensure!(digits != "1", "a coefficient 1 is written out");
        let needs_wrapper = self.long_integer.is_some() && digits.len() > LONGEST_LITERAL;
        ensure!(
            wrapper.is_some() == needs_wrapper,
            "an integer of {} digits is written in the wrong way for its length",
            digits.len()
        );
        cursor.expect(wrapper.map_or("", |[_, close]| close))?;
        Ok(Some(digits))
    }

    fn exponent(&self, cursor: &mut Cursor) -> Outcome<u32> {
        let [open, close] = self.power;
        if !cursor.eat(open) {
            return Ok(1);
        }
        let exponent = cursor.exponent()?;
        ensure!(exponent > 1, "an exponent {exponent} is written out");
        cursor.expect(close).map(|()| exponent)
    }
}

pub(super) fn read_text(text: &str, sink: Sink) -> Outcome {
    let mut stream = TextStream::new(sink);
    stream.pending.push_str(text);
    stream.finish()
}

/// Reads the text format while it is being written, and holds only the last block.
pub(crate) struct TextStream<'a> {
    sink: Sink<'a>,
    pending: String,
    started: bool,
}

impl<'a> TextStream<'a> {
    pub(crate) fn new(sink: Sink<'a>) -> Self {
        Self { sink, pending: String::new(), started: false }
    }

    pub(crate) fn finish(self) -> Outcome {
        let mut cursor = Cursor(&self.pending);
        PLAIN.sum(&mut cursor, !self.started, self.sink)?;
        cursor.expect("\n")?;
        cursor.expect_end()
    }

    /// Reads up to the last sign, since the term after it may be cut short.
    fn read_whole_terms(&mut self) -> Outcome {
        let last_sign = self.pending.rfind(['+', '-']);
        let Some(end) = last_sign.and_then(|sign| self.pending[..sign].rfind(' ')) else {
            return Ok(());
        };
        let mut cursor = Cursor(&self.pending[..end]);
        PLAIN.sum(&mut cursor, !self.started, self.sink)?;
        cursor.expect_end()?;
        self.pending.drain(..end);
        self.started = true;
        Ok(())
    }
}

impl io::Write for TextStream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pending.push_str(str::from_utf8(bytes).map_err(io::Error::other)?);
        self.read_whole_terms().map_err(io::Error::other)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn text_may_be_cut_anywhere() {
        let text = "-12*a*b^10 + b - 345*c^2\n";
        for size in 1..text.len() {
            let mut terms = Vec::new();
            let sink: Sink = &mut |negative, digits, monomial| {
                terms.push((negative, digits.parse::<u32>().unwrap(), monomial.exponents()));
                Ok(())
            };
            let mut stream = TextStream::new(sink);
            text.as_bytes().chunks(size).for_each(|chunk| stream.write_all(chunk).unwrap());
            stream.finish().unwrap();
            assert_eq!(
                terms,
                [(true, 12, [1, 10, 0]), (false, 1, [0, 1, 0]), (true, 345, [0, 0, 2])]
            );
        }
    }

    #[test]
    fn other_spellings_of_the_same_sum_are_refused() {
        for text in ["1*a\n", "a^1\n", "02*a\n", "b*a\n", "+a\n", "a+b\n", "a", "2\n", "a\n\n"] {
            assert!(read_text(text, &mut |_, _, _| Ok(())).is_err(), "{text:?}");
        }
    }
}
