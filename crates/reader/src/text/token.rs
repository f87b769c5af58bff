//! The symbols of the grammar, each with its place and the gap before it.

use pqtri_core::Side;
use pqtri_geometry::LargestAngle;
use pqtri_geometry::internal::{Comparison, Function, Measure};

use crate::Fault;
use crate::error::Located;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    /// Digits, perhaps with a decimal point and a power of ten.
    Number,
    /// Degrees with minutes or seconds, such as 30°1′2″.
    Sexagesimal,
    /// A fraction in one character, such as ½.
    Vulgar(u8, u8),
    Side(Side),
    Angle(Side),
    /// Any length that is no side, or the area.
    Measure(Measure),
    Function(Function),
    /// The word "acute", "right" or "obtuse".
    Kind(LargestAngle),
    Pi,
    Degree,
    ImaginaryUnit,
    /// A run of raised digits, perhaps after a raised sign.
    Superscript,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Equals,
    /// Any other sign of comparison.
    Inequality(Comparison),
    Colon,
    Root,
    /// TeX's `\frac`.
    Fraction,
    /// TeX's `\over`.
    Over,
    Open(Bracket),
    Close(Bracket),
    /// A comma, a semicolon or the word "and".
    Separator,
    /// A full stop, dots or an arrow.
    Dots,
    /// What can only be a label, such as `\tag{1}` or ①.
    Tag,
    /// What has no meaning here. It may yet turn out to be part of a label.
    Unknown,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    /// `\{`, which TeX shows.
    Curly,
    /// `{`, which TeX does not show.
    Group,
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    None,
    Space,
    /// Three spaces or more, `\quad`, `&&`, or the edge of the mathematics.
    Wide,
    LineBreak,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) symbol: Symbol,
    pub(crate) gap: Gap,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// Some tokens of a text.
#[derive(Clone, Debug)]
pub(crate) struct Tokens<'a> {
    pub(crate) text: &'a str,
    pub(crate) list: Vec<Token>,
    /// Whether the text has TeX in it, where an exponent without braces is one character.
    pub(crate) is_tex: bool,
    /// A sentence for each thing that was left out.
    pub(crate) notes: Vec<String>,
}

impl Bracket {
    pub(crate) fn closing(self) -> char {
        match self {
            Self::Round => ')',
            Self::Square => ']',
            Self::Curly | Self::Group => '}',
        }
    }
}

impl Symbol {
    pub(crate) fn starts_operand(self) -> bool {
        self.is_atom()
            || matches!(self, Self::Open(_) | Self::Fraction | Self::Root | Self::Function(_))
    }

    pub(crate) fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Close(_) | Self::Superscript | Self::Degree)
    }

    pub(crate) fn is_variable(self) -> bool {
        matches!(self, Self::Side(_) | Self::Angle(_) | Self::Measure(_))
    }

    /// Whether it names a quantity that is no angle.
    pub(crate) fn is_quantity(self) -> bool {
        matches!(self, Self::Side(_) | Self::Measure(_) | Self::Function(_))
    }

    /// Whether it names a quantity that is no sum of sides, and no angle.
    pub(crate) fn is_beyond_the_sides(self) -> bool {
        self.is_quantity() && self.in_sides().is_none()
    }

    /// Twice the coefficients of a, b and c, if it names a sum of sides.
    pub(crate) fn in_sides(self) -> Option<[u32; 3]> {
        match self {
            Self::Side(side) => Some(side.unit().map(|one: u32| 2 * one)),
            Self::Measure(Measure::Semiperimeter) => Some([1; 3]),
            Self::Measure(Measure::Perimeter) => Some([2; 3]),
            _ => None,
        }
    }

    pub(crate) fn comparison(self) -> Option<Comparison> {
        match self {
            Self::Equals => Some(Comparison::Equal),
            Self::Inequality(comparison) => Some(comparison),
            _ => None,
        }
    }

    /// Whether it makes its statement one about angles.
    pub(crate) fn is_angular(self) -> bool {
        matches!(self, Self::Angle(_) | Self::Pi | Self::Degree | Self::Sexagesimal)
    }

    pub(crate) fn is_brace(self) -> bool {
        matches!(self, Self::Open(Bracket::Group) | Self::Close(Bracket::Group))
    }

    fn is_atom(self) -> bool {
        self.is_variable()
            || matches!(
                self,
                Self::Number
                    | Self::Sexagesimal
                    | Self::Vulgar(..)
                    | Self::Pi
                    | Self::ImaginaryUnit
            )
    }
}

/// Whether some token of a list has such a symbol.
pub(crate) fn has(list: &[Token], wanted: impl Fn(Symbol) -> bool) -> bool {
    list.iter().any(|token| wanted(token.symbol))
}

impl Token {
    pub(crate) fn refuse(self, message: impl Into<String>) -> Located {
        Fault::syntax(message).at(self.start)
    }
}

impl<'a> Tokens<'a> {
    pub(crate) fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.start..token.end]
    }

    pub(crate) fn has(&self, symbol: Symbol) -> bool {
        self.list.iter().any(|token| token.symbol == symbol)
    }

    /// Whether the name of a function stands before this place, with nothing but an exponent between.
    pub(crate) fn follows_a_function(list: &[Token], place: usize) -> bool {
        let symbols = Vec::from_iter(list[..place].iter().rev().take(6).map(|token| token.symbol));
        matches!(
            symbols[..],
            [Symbol::Function(_), ..]
                | [Symbol::Superscript, Symbol::Function(_), ..]
                | [Symbol::Number, Symbol::Caret, Symbol::Function(_), ..]
                | [
                    Symbol::Close(_),
                    Symbol::Number,
                    Symbol::Open(_),
                    Symbol::Caret,
                    Symbol::Function(_),
                    ..
                ]
        )
    }

    /// The indices of the tokens that no bracket encloses, with the outermost brackets themselves.
    pub(crate) fn outermost(list: &[Token]) -> impl Iterator<Item = usize> {
        let mut depth = 0usize;
        (0..list.len()).filter(move |&index| {
            let before = depth;
            match list[index].symbol {
                Symbol::Open(_) => depth += 1,
                Symbol::Close(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
            before.min(depth) == 0
        })
    }

    /// Notes that the text from `start` to `end` was left out.
    pub(crate) fn note_dropped(&mut self, what: &str, start: usize, end: usize) {
        const MOST_NOTES: usize = 20;
        match self.notes.len() {
            ..MOST_NOTES => self
                .notes
                .push(format!("dropped {what} {}", crate::quoted(self.text[start..end].trim()))),
            MOST_NOTES => self.notes.push("dropped more of the same".into()),
            _ => {}
        }
    }
}
