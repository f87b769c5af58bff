//! Cuts text into tokens.

use std::ops::Range;

use super::cursor::Lexer;
use super::spelling::{
    self, CIRCLES, COMPARISONS, DEGREE_SIGNS, MINUTES, RAISED_DIGITS, SECONDS, plain,
};
use super::{Bracket, Gap, Symbol, Token, Tokens};
use crate::Limits;
use crate::error::Located;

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
        let mut tokens = Self { text, list, is_tex, notes: Vec::new() };
        tokens.drop_angle_signs()?;
        tokens.unbrace_functions();
        tokens.join_vertices();
        Ok(tokens)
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

impl<'a> Lexer<'a> {
    /// The name of the triangle belongs to a quantity that it follows.
    fn symbol(&mut self) -> Option<Symbol> {
        let before = self.rest;
        let symbol = self.bare_symbol()?;
        if let Symbol::Measure(measure) = symbol {
            let name = &before[..before.len() - self.rest.len()];
            self.attempt(|ahead| ahead.named_triangle(measure, name));
        }
        Some(symbol)
    }

    fn bare_symbol(&mut self) -> Option<Symbol> {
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
            '<' | '>' | '!' => COMPARISONS
                .iter()
                .find(|(sign, _)| self.eat(sign))
                .map(|(_, comparison)| Symbol::Inequality(*comparison)),
            _ if first.is_ascii_punctuation() && !"[{|\\".contains(first) => None,
            _ => self.name(),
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
            .or_else(|| self.eat_if(|c| DEGREE_SIGNS.contains(&c)).then_some(()))
            .or_else(|| self.eat_any(&["⁰", "^{0}"]))?;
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

    pub(super) fn command(&mut self) -> Symbol {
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
