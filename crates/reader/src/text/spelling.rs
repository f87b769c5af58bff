//! The many spellings of each symbol.

use pqtri_core::Side;

use super::{Bracket, Symbol};

pub(super) const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// TeX commands that only change how things look, or lead up to a statement.
#[rustfmt::skip]
pub(super) const COSMETIC: &[&str] = &[
    "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr",
    "displaystyle", "textstyle", "scriptstyle", "overline", "bar", "hat", "widehat", "boxed", "fbox",
    "mathrm", "mathit", "mathbf", "boldsymbol", "text", "textrm", "textit", "textbf", "mbox", "rm", "it", "bf",
    "therefore", "because", "nonumber", "notag", "allowbreak", "noindent", "large", "Large", "small",
];

/// TeX commands that leave a wide gap.
pub(super) const WIDE: &[&str] = &["quad", "qquad", "hfill", "eqno", "leqno"];

/// TeX environments that hold one formula.
#[rustfmt::skip]
pub(super) const ENVIRONMENTS: &[&str] = &[
    "aligned", "align", "equation", "eqnarray", "split", "multline", "gather", "gathered", "displaymath", "math",
    "flushleft", "dmath",
];

/// Words, which TeX writes with a backslash. A word comes before any that it begins with.
#[rustfmt::skip]
pub(super) const WORDS: &[(&str, Symbol)] = &[
    ("alpha", Symbol::Angle(Side::A)), ("beta", Symbol::Angle(Side::B)), ("gamma", Symbol::Angle(Side::C)),
    ("pi", Symbol::Pi), ("sqrt", Symbol::Root), ("to", Symbol::Colon), ("and", Symbol::Separator),
    ("degrees", Symbol::Degree), ("degree", Symbol::Degree), ("deg", Symbol::Degree),
];

/// What may stand before the name of an angle.
#[rustfmt::skip]
pub(super) const ANGLE_SIGNS: &[&str] = &["∠", "∡", "∢", "<", "\\angle", "\\measuredangle", "\\sphericalangle", "angle", "Angle"];

/// Raised, each of these is a degree sign.
pub(super) const CIRCLES: &[&str] = &["\\circ", "\\degree", "o", "°", "∘"];

/// The signs of minutes and of seconds of arc.
pub(super) const MINUTES: &[&str] = &["′", "'", "’", "^\\prime", "^{\\prime}"];
pub(super) const SECONDS: &[&str] =
    &["″", "\"", "”", "''", "′′", "’’", "^{\\prime\\prime}", "^{\\prime \\prime}"];

/// The symbol that a TeX command stands for.
pub(super) fn of_command(name: &str) -> Option<Symbol> {
    Some(match name {
        "cdot" | "times" | "ast" => Symbol::Times,
        "div" => Symbol::Slash,
        "frac" | "dfrac" | "tfrac" | "cfrac" => Symbol::Fraction,
        "over" => Symbol::Over,
        "colon" => Symbol::Colon,
        "lbrace" => Symbol::Open(Bracket::Curly),
        "rbrace" => Symbol::Close(Bracket::Curly),
        "dots" | "cdots" | "ldots" | "dotfill" | "to" | "rightarrow" | "longrightarrow" => {
            Symbol::Dots
        }
        _ => return WORDS.iter().find(|(word, _)| *word == name).map(|(_, symbol)| *symbol),
    })
}

/// The symbol that one character stands for, once it is [`plain`].
pub(super) fn of_character(character: char) -> Symbol {
    match character {
        'a' => Symbol::Side(Side::A),
        'b' => Symbol::Side(Side::B),
        'c' => Symbol::Side(Side::C),
        'α' | 'Â' => Symbol::Angle(Side::A),
        'β' => Symbol::Angle(Side::B),
        'γ' | 'Ĉ' => Symbol::Angle(Side::C),
        'π' => Symbol::Pi,
        '°' | 'º' | '˚' => Symbol::Degree,
        'i' | 'I' | 'j' => Symbol::ImaginaryUnit,
        '+' => Symbol::Plus,
        '-' | '−' | '–' | '—' | '―' | '─' | '‐' | '‑' | '‒' | '﹣' => {
            Symbol::Minus
        }
        '*' | '·' | '⋅' | '∙' | '•' | '×' | '∗' | '・' => Symbol::Times,
        '/' | '÷' | '∕' | '⁄' => Symbol::Slash,
        '^' | 'ˆ' => Symbol::Caret,
        '=' => Symbol::Equals,
        ':' | '∶' => Symbol::Colon,
        '√' => Symbol::Root,
        '(' => Symbol::Open(Bracket::Round),
        '[' => Symbol::Open(Bracket::Square),
        '{' => Symbol::Open(Bracket::Group),
        ')' => Symbol::Close(Bracket::Round),
        ']' => Symbol::Close(Bracket::Square),
        '}' => Symbol::Close(Bracket::Group),
        ',' | ';' | '、' => Symbol::Separator,
        '.' | '。' | '…' | '⋯' | '‥' | '→' | '⟶' => Symbol::Dots,
        '①'..='⒛' => Symbol::Tag,
        '½' => Symbol::Vulgar(1, 2),
        '⅓' => Symbol::Vulgar(1, 3),
        '⅔' => Symbol::Vulgar(2, 3),
        '¼' => Symbol::Vulgar(1, 4),
        '¾' => Symbol::Vulgar(3, 4),
        _ => Symbol::Unknown,
    }
}

/// The ordinary character that a full-width, styled or Cyrillic one looks like.
pub(super) fn plain(character: char) -> char {
    let from = |first: char, target: char, period: u32| {
        char::from_u32(u32::from(target) + (u32::from(character) - u32::from(first)) % period)
            .unwrap_or(character)
    };
    match character {
        '！'..='～' => from('！', '!', 94),
        // Each mathematical style has 26 capitals and then 26 small letters.
        '𝐀'..='𝚣' if (u32::from(character) - u32::from('𝐀')) % 52 < 26 => {
            from('𝐀', 'A', 26)
        }
        '𝐀'..='𝚣' => from('𝐀', 'a', 26),
        '𝟎'..='𝟿' => from('𝟎', '0', 10),
        '𝛼'..='𝜔' => from('𝛼', 'α', 25),
        'а' => 'a',
        'с' | 'ϲ' => 'c',
        'А' | 'Α' => 'A',
        'В' | 'Β' => 'B',
        'С' => 'C',
        _ => character,
    }
}
