//! A place in a text, which moves over characters and over all that has no meaning of its own.

use super::Gap;
use super::spelling::{COSMETIC, ENVIRONMENTS, WIDE, plain};

/// A gap of this many spaces is wide.
const WIDE_GAP: u32 = 3;

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    pub(super) rest: &'a str,
    pub(super) end: usize,
    /// How many digits still stand alone, as the two of `\frac12` do.
    pub(super) lone_digits: u32,
}

impl<'a> Lexer<'a> {
    pub(super) fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next().map(plain)
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next().map(plain);
        self.rest = characters.as_str();
        first
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    pub(super) fn eat_any(&mut self, prefixes: &[&str]) -> Option<()> {
        prefixes.iter().any(|prefix| self.eat(prefix)).then_some(())
    }

    pub(super) fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted) && self.bump().is_some()
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(plain(c))).unwrap_or(self.rest.len()));
        taken
    }

    /// Moves on only if `read` finds something.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Skips all that has no meaning of its own.
    pub(super) fn gap(&mut self) -> Gap {
        let mut width = 0u32;
        let mut breaks = false;
        while let Some(skipped) = self.attempt(Self::filler) {
            match skipped {
                Gap::None => {}
                Gap::Space => width = width.saturating_add(1),
                Gap::Wide => width = WIDE_GAP,
                Gap::LineBreak => breaks = true,
            }
        }
        match width {
            _ if breaks => Gap::LineBreak,
            0 => Gap::None,
            1..WIDE_GAP => Gap::Space,
            _ => Gap::Wide,
        }
    }

    fn filler(&mut self) -> Option<Gap> {
        Some(match self.bump()? {
            '\n' | '\r' | '\u{2028}' => Gap::LineBreak,
            '\\' => self.filler_command()?,
            '&' if self.eat("&") => Gap::Wide,
            '$' | '`' | '\t' | '\u{2001}' | '\u{2003}' | '\u{3000}' => Gap::Wide,
            '<' if self.eat("math") || self.eat("/math") => {
                self.take_while(|c| c != '>');
                self.eat(">").then_some(Gap::Wide)?
            }
            '{' if self.eat("}") => Gap::None,
            '\u{302}' | '\u{2061}' | '∴' | '∵' => Gap::None,
            // Zero-width characters, and the end-of-file mark of DOS.
            '&' | '~' | '\u{200b}' | '\u{2060}' | '\u{2062}' | '\u{feff}' | '\u{1a}' => Gap::Space,
            other => other.is_whitespace().then_some(Gap::Space)?,
        })
    }

    fn filler_command(&mut self) -> Option<Gap> {
        Some(match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => match self.bump()? {
                '\\' => {
                    self.attempt(Self::line_spacing);
                    Gap::LineBreak
                }
                ',' | ';' | ':' | '!' | ' ' | '\n' | '\r' => Gap::Space,
                '(' | ')' | '[' | ']' => Gap::Wide,
                _ => return None,
            },
            "begin" | "end" => ENVIRONMENTS
                .contains(&self.argument()?.trim_end_matches('*'))
                .then_some(Gap::Wide)?,
            "left" | "right" if self.eat(".") => Gap::None,
            "hspace" => self.argument().map(|_| Gap::Wide)?,
            "color" | "textcolor" => self.argument().map(|_| Gap::None)?,
            name if WIDE.contains(&name) => Gap::Wide,
            name => COSMETIC.contains(&name).then_some(Gap::None)?,
        })
    }

    /// The `[4pt]` of `\\[4pt]`.
    fn line_spacing(&mut self) -> Option<()> {
        let has_size =
            self.eat("[") && !self.take_while(|c| c.is_ascii_digit() || c == '.').is_empty();
        (has_size && ["pt]", "mm]", "em]", "ex]"].iter().any(|unit| self.eat(unit))).then_some(())
    }

    /// The short text in the braces of a command.
    pub(super) fn argument(&mut self) -> Option<&'a str> {
        self.eat("*");
        self.take_while(|c| c == ' ');
        let inner = self.eat("{").then(|| self.take_while(|c| !matches!(c, '{' | '}')))?;
        self.eat("}").then_some(inner)
    }
}
