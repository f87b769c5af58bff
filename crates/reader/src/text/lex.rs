//! Cuts text into tokens.

use std::ops::Range;

use pqtri_core::Side;

use super::spelling::{
    self, ANGLE_SIGNS, CIRCLES, COSMETIC, ENVIRONMENTS, MINUTES, RAISED_DIGITS, SECONDS, WIDE,
    WORDS, plain,
};
use super::{Bracket, Gap, Symbol, Token, Tokens};
use crate::Limits;
use crate::error::Located;

/// A gap of this many spaces is wide.
const WIDE_GAP: u32 = 3;

impl<'a> Tokens<'a> {
    /// The tokens of a part of `text`.
    pub(crate) fn of(text: &'a str, part: Range<usize>, limits: Limits) -> Result<Self, Located> {
        let body = &text[part.clone()];
        let is_tex = body.contains(['\\', '$']) || body.contains("^{") || body.contains("<math");
        let mut lexer = Lexer { end: part.end, rest: body, lone_digits: 0 };
        let mut list = Vec::new();
        loop {
            let gap = lexer.gap();
            let start = lexer.offset();
            let Some(symbol) = lexer.symbol() else { break };
            limits.admit_symbols(list.len()).map_err(|fault| fault.at(start))?;
            list.push(Token { symbol, gap, start, end: lexer.offset() });
        }
        Ok(Self { text, list, is_tex, notes: Vec::new() })
    }

    /// The spelling of a number or a superscript, in ordinary characters.
    pub(crate) fn digits(&self, token: Token) -> String {
        let lowered =
            |character: char| match RAISED_DIGITS.iter().position(|&digit| digit == character) {
                Some(digit) => char::from(b'0' + digit as u8),
                None if matches!(character, '⁻' | '−') => '-',
                None if character == '⁺' => '+',
                None => plain(character),
            };
        self.spelling(token).chars().map(lowered).collect()
    }

    /// The three numbers of a [`Symbol::Sexagesimal`], in ordinary characters.
    pub(crate) fn sexagesimal(&self, token: Token) -> [String; 3] {
        let mut lexer = Lexer { rest: self.spelling(token), end: token.end, lone_digits: 0 };
        let degrees = lexer.spelt_number().unwrap_or_default();
        let [minutes, seconds] = lexer.minutes_and_seconds().unwrap_or_default();
        [degrees, minutes, seconds].map(|part| part.chars().map(plain).collect())
    }
}

#[derive(Clone, Copy)]
struct Lexer<'a> {
    rest: &'a str,
    end: usize,
    /// How many digits still stand alone, as the two of `\frac12` do.
    lone_digits: u32,
}

impl<'a> Lexer<'a> {
    fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    fn peek(&self) -> Option<char> {
        self.rest.chars().next().map(plain)
    }

    fn bump(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next().map(plain);
        self.rest = characters.as_str();
        first
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn eat_any(&mut self, prefixes: &[&str]) -> Option<()> {
        prefixes.iter().any(|prefix| self.eat(prefix)).then_some(())
    }

    fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted) && self.bump().is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(plain(c))).unwrap_or(self.rest.len()));
        taken
    }

    /// Moves on only if `read` finds something.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Skips all that has no meaning of its own.
    fn gap(&mut self) -> Gap {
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
            '\u{302}' | '∴' | '∵' => Gap::None,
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
    fn argument(&mut self) -> Option<&'a str> {
        self.eat("*");
        self.take_while(|c| c == ' ');
        let inner = self.eat("{").then(|| self.take_while(|c| !matches!(c, '{' | '}')))?;
        self.eat("}").then_some(inner)
    }

    fn symbol(&mut self) -> Option<Symbol> {
        let first = self.peek()?;
        if self.lone_digits > 0 && first.is_ascii_digit() {
            self.lone_digits -= 1;
            return self.bump().map(|_| Symbol::Number);
        }
        self.lone_digits = 0;
        let longer = match first {
            '0'..='9' | '.' => self.attempt(Self::number).map(|number| {
                self.attempt(Self::minutes_and_seconds).map_or(number, |_| Symbol::Sexagesimal)
            }),
            '^' => self.attempt(Self::raised_circle).map(|()| Symbol::Degree),
            'A'..='C' | '|' => self
                .attempt(Self::word)
                .or_else(|| self.attempt(Self::marked_angle))
                .or_else(|| self.attempt(Self::vertices)),
            _ => self.attempt(Self::word).or_else(|| self.attempt(Self::marked_angle)),
        };
        if longer.is_some() {
            return longer;
        }
        Some(match self.bump()? {
            '\\' => self.command(),
            '*' if self.eat("*") => Symbol::Caret,
            '=' if self.eat("=") => Symbol::Equals,
            '.' | '_' if !self.take_while(|c| c == first).is_empty() => Symbol::Dots,
            '-' if self.eat(">") => Symbol::Dots,
            raised if matches!(raised, '⁻' | '⁺') || RAISED_DIGITS.contains(&raised) => {
                self.take_while(|c| RAISED_DIGITS.contains(&c));
                Symbol::Superscript
            }
            letter
                if letter.is_ascii_alphabetic()
                    && spelling::of_character(letter) == Symbol::Unknown =>
            {
                self.take_while(|c| c.is_ascii_alphabetic());
                Symbol::Unknown
            }
            other => spelling::of_character(other),
        })
    }

    fn number(&mut self) -> Option<Symbol> {
        let is_digit = |c: char| c.is_ascii_digit();
        let has_whole = !self.take_while(is_digit).is_empty();
        let fraction = self.attempt(|ahead| {
            let has_digits =
                ahead.eat_if(|c| c == '.').then(|| !ahead.take_while(is_digit).is_empty())?;
            (has_digits || (has_whole && ahead.peek().is_some_and(|c| "eE+-*/ijI".contains(c))))
                .then_some(())
        });
        self.attempt(|ahead| {
            ahead
                .eat_if(|c| matches!(c, 'e' | 'E'))
                .then(|| ahead.eat_if(|c| matches!(c, '+' | '-' | '−')))?;
            (!ahead.take_while(is_digit).is_empty()).then_some(())
        });
        (has_whole || fraction.is_some()).then_some(Symbol::Number)
    }

    /// A degree sign such as `^\circ` or `^ { o }`.
    fn raised_circle(&mut self) -> Option<()> {
        self.eat_if(|c| c == '^').then(|| self.gap())?;
        let in_braces = self.eat("{");
        self.gap();
        self.eat_any(CIRCLES)?;
        if in_braces {
            self.gap();
            self.eat_any(&["}"])?;
        }
        Some(())
    }

    /// What follows the 30 of 30°1′2″. One of the two may be left out.
    fn minutes_and_seconds(&mut self) -> Option<[&'a str; 2]> {
        self.attempt(Self::raised_circle)
            .or_else(|| self.eat_any(&["°", "º", "˚", "⁰", "^{0}"]))?;
        let minutes = self.attempt(|ahead| {
            let number = ahead.part_of_a_degree()?;
            ahead.attempt(|ahead| ahead.eat_any(SECONDS)).is_none().then_some(())?;
            ahead.eat_any(MINUTES).map(|()| number)
        });
        let seconds = self.attempt(|ahead| {
            let number = ahead.part_of_a_degree()?;
            ahead.eat_any(SECONDS).map(|()| number)
        });
        minutes.or(seconds).map(|_| [minutes, seconds].map(|part| part.unwrap_or("0")))
    }

    fn part_of_a_degree(&mut self) -> Option<&'a str> {
        (self.gap() < Gap::Wide).then(|| self.spelt_number())?
    }

    fn spelt_number(&mut self) -> Option<&'a str> {
        let before = self.rest;
        self.number().map(|_| &before[..before.len() - self.rest.len()])
    }

    fn word(&mut self) -> Option<Symbol> {
        let begins = |word: &str| {
            self.rest.get(..word.len()).is_some_and(|start| start[..].eq_ignore_ascii_case(word))
        };
        let (word, symbol) = WORDS.iter().find(|(word, _)| begins(word))?;
        self.rest = &self.rest[word.len()..];
        Some(*symbol)
    }

    /// The sign in `∠A`, `m∠BAC` or `m(∠A)`. Whatever names the angle comes with it.
    fn marked_angle(&mut self) -> Option<Symbol> {
        let in_brackets = self.eat("m") && self.gap() < Gap::Wide && self.eat("(");
        ANGLE_SIGNS.iter().any(|sign| self.eat(sign)).then(|| self.gap())?;
        let in_braces = self.eat("{");
        let name = match self.attempt(Self::word).or_else(|| self.attempt(Self::vertices)) {
            Some(name) => name,
            None if self.eat("\\") => self.command(),
            None => spelling::of_character(self.bump()?),
        };
        let is_closed = (!in_braces || self.eat("}")) && (!in_brackets || self.eat(")"));
        (is_closed && matches!(name, Symbol::Angle(_))).then_some(name)
    }

    /// `A` and `BAC` are angles. `BC` and `|BC|` are the side that faces the vertex left out.
    fn vertices(&mut self) -> Option<Symbol> {
        let vertex = |c: char| Side::ALL.into_iter().find(|side| side.angle() == plain(c));
        let has_bars = self.eat("|");
        let named: Vec<Side> = self.rest.chars().map_while(vertex).take(4).collect();
        let (count, symbol) = match named[..] {
            [angle] if !has_bars => (1, Symbol::Angle(angle)),
            [x, angle, y] if !has_bars && x != angle && y != angle && x != y => {
                (3, Symbol::Angle(angle))
            }
            [x, y, ..] if x != y => {
                (2, Symbol::Side(x.others().into_iter().find(|side| *side != y)?))
            }
            _ => return None,
        };
        for _ in 0..count {
            self.bump();
        }
        (!has_bars || self.eat("|")).then_some(symbol)
    }

    fn command(&mut self) -> Symbol {
        let symbol = match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" if self.eat("{") => Some(Symbol::Open(Bracket::Curly)),
            "" if self.eat("}") => Some(Symbol::Close(Bracket::Curly)),
            "tag" | "label" => self
                .attempt(Self::argument)
                .or_else(|| self.attempt(Self::one_digit))
                .map(|_| Symbol::Tag),
            name => spelling::of_command(name),
        };
        self.lone_digits = if symbol == Some(Symbol::Fraction) { 2 } else { 0 };
        symbol.unwrap_or(Symbol::Unknown)
    }

    /// The 1 of `\tag1`.
    fn one_digit(&mut self) -> Option<&'a str> {
        self.take_while(|c| c == ' ');
        Some(self.take_while(|c| c.is_ascii_digit())).filter(|digits| digits.len() == 1)
    }
}
