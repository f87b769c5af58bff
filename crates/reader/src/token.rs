//! Cuts text into tokens. All the spellings of one symbol end here.

use pqtri_core::Side;

use crate::Fault;
use crate::error::Located;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol<'a> {
    /// Digits, perhaps with a decimal point.
    Number(&'a str),
    Side(Side),
    /// A run of superscript digits, perhaps after a superscript sign.
    Superscript(&'a str),
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Equals,
    /// LaTeX's `\frac`.
    Fraction,
    /// An opening bracket, by the bracket that closes it.
    Open(char),
    Close(char),
    End,
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    None,
    Space,
    LineBreak,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) symbol: Symbol<'a>,
    pub(crate) offset: usize,
    pub(crate) gap: Gap,
}

pub(crate) const SUPERSCRIPT_DIGITS: [char; 10] =
    ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// LaTeX commands that only change how things look.
const COSMETIC: [&str; 22] = [
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "quad",
    "qquad",
    "displaystyle",
    "textstyle",
    "overline",
    "mathrm",
    "mathit",
    "nonumber",
    "notag",
    "allowbreak",
];

/// LaTeX environments that hold one formula.
const ENVIRONMENTS: [&str; 8] =
    ["aligned", "align", "equation", "split", "multline", "gather", "displaymath", "math"];

pub(crate) struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    pub(crate) fn next_token(&mut self) -> Result<Token<'a>, Located> {
        let start = self.offset();
        let mut gap = Gap::None;
        loop {
            while let Some(skipped) = self.skip_filler() {
                gap = gap.max(skipped);
            }
            let offset = self.offset();
            match self.symbol().map_err(|fault| fault.at(offset))? {
                // The end stands right after the last token, where a missing piece belongs.
                Some(Symbol::End) => return Ok(Token { symbol: Symbol::End, offset: start, gap }),
                Some(symbol) => return Ok(Token { symbol, offset, gap }),
                None => {}
            }
        }
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        taken
    }

    /// Skips one piece of white space, or of LaTeX's spacing and delimiters.
    fn skip_filler(&mut self) -> Option<Gap> {
        let mut chars = self.rest.chars();
        let gap = match chars.next()? {
            '\n' | '\r' | '\u{2028}' => Gap::LineBreak,
            '\\' => match chars.next()? {
                '\\' => Gap::LineBreak,
                ',' | ';' | ':' | '!' | ' ' | '(' | ')' | '[' | ']' => Gap::Space,
                _ => return None,
            },
            // Zero-width characters, and the end-of-file mark of DOS.
            '$' | '&' | '\u{200b}' | '\u{2060}' | '\u{2062}' | '\u{feff}' | '\u{1a}' => Gap::Space,
            other if other.is_whitespace() => Gap::Space,
            _ => return None,
        };
        self.rest = chars.as_str();
        Some(gap)
    }

    /// The next symbol, or `None` for something that means nothing.
    fn symbol(&mut self) -> Result<Option<Symbol<'a>>, Fault> {
        let (whole, start) = (self.rest, self.offset());
        let Some(first) = whole.chars().next() else { return Ok(Some(Symbol::End)) };
        self.rest = &whole[first.len_utf8()..];
        let digit_follows = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit());
        Ok(Some(match first {
            '0'..='9' | '.' if first != '.' || digit_follows(self.rest) => {
                self.take_while(|c| c.is_ascii_digit());
                if first != '.' && self.rest.strip_prefix('.').is_some_and(digit_follows) {
                    self.eat(".");
                    self.take_while(|c| c.is_ascii_digit());
                }
                Symbol::Number(&self.text[start..self.offset()])
            }
            _ if matches!(first, '⁻' | '⁺') || SUPERSCRIPT_DIGITS.contains(&first) => {
                self.take_while(|c| SUPERSCRIPT_DIGITS.contains(&c));
                Symbol::Superscript(&self.text[start..self.offset()])
            }
            'a' | '𝑎' => Symbol::Side(Side::A),
            'b' | '𝑏' => Symbol::Side(Side::B),
            'c' | '𝑐' => Symbol::Side(Side::C),
            'A'..='C' | '|' => {
                self.rest = whole;
                Symbol::Side(self.segment()?)
            }
            '+' => Symbol::Plus,
            '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '﹣' | '－' => Symbol::Minus,
            '*' if self.eat("*") => Symbol::Caret,
            '*' | '·' | '⋅' | '∙' | '•' | '×' | '∗' => Symbol::Times,
            '/' | '÷' | '∕' | '⁄' => Symbol::Over,
            '^' => Symbol::Caret,
            '=' => {
                self.eat("=");
                Symbol::Equals
            }
            '(' => Symbol::Open(')'),
            '[' => Symbol::Open(']'),
            '{' => Symbol::Open('}'),
            ')' | ']' | '}' => Symbol::Close(first),
            '\\' => return self.command(),
            '.' | ',' | ';' if self.only_closing_remains() => return Ok(None),
            '.' => {
                return Err(Fault::syntax("a point belongs in a decimal; write * for a product"));
            }
            ',' => {
                return Err(Fault::syntax(
                    "a comma is not read; write decimals as 1.5 and thousands as 1000",
                ));
            }
            'a'..='z' | 'A'..='Z' => {
                return Err(Fault::syntax(format!(
                    "{first:?} is not a side; use a, b, c or BC, CA, AB"
                )));
            }
            '\u{fffd}' => {
                return Err(Fault::syntax("these bytes are not valid in the file's encoding"));
            }
            _ => return Err(Fault::syntax(format!("{first:?} has no meaning in an equation"))),
        }))
    }

    /// Whether a punctuation mark ends the sentence that the equation stood in.
    fn only_closing_remains(&self) -> bool {
        let mut ahead = Self::new(self.rest);
        loop {
            while ahead.skip_filler().is_some() {}
            if !(ahead.eat("\\end") && ahead.environment().is_ok()) {
                return ahead.rest.is_empty();
            }
        }
    }

    /// `BC` or `|BC|`: the side that faces the vertex left out.
    fn segment(&mut self) -> Result<Side, Fault> {
        let bar = if self.eat("|") { "|" } else { "" };
        let joins = |side: &Side| {
            let [x, y] = side.others().map(Side::angle);
            self.eat(&format!("{x}{y}{bar}")) || self.eat(&format!("{y}{x}{bar}"))
        };
        Side::ALL.into_iter().find(joins).ok_or_else(|| {
            Fault::syntax(
                "a side is a small letter a, b, c, or a segment with two ends, such as BC or |BC|",
            )
        })
    }

    fn command(&mut self) -> Result<Option<Symbol<'a>>, Fault> {
        Ok(match self.take_while(|c| c.is_ascii_alphabetic()) {
            "cdot" | "times" | "ast" => Some(Symbol::Times),
            "div" => Some(Symbol::Over),
            "frac" | "dfrac" | "tfrac" => Some(Symbol::Fraction),
            "begin" | "end" => self.environment().map(|()| None)?,
            "" if self.eat("{") => Some(Symbol::Open('}')),
            "" if self.eat("}") => Some(Symbol::Close('}')),
            name if COSMETIC.contains(&name) => None,
            name => {
                return Err(Fault::syntax(format!("the LaTeX command \\{name:.20} is not read")));
            }
        })
    }

    fn environment(&mut self) -> Result<(), Fault> {
        let known =
            self.eat("{") && ENVIRONMENTS.contains(&self.take_while(|c| c.is_ascii_alphabetic()));
        self.eat("*");
        if known && self.eat("}") {
            Ok(())
        } else {
            Err(Fault::syntax("this LaTeX environment is not read"))
        }
    }
}
