//! The many spellings of each symbol.

use pqtri_core::Side;
use pqtri_geometry::LargestAngle;
use pqtri_geometry::internal::{Comparison, Function, Measure};

use super::{Bracket, Symbol};

pub(super) const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// TeX commands that only change how things look, or lead up to a statement.
#[rustfmt::skip]
pub(super) const COSMETIC: &[&str] = &[
    "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr",
    "displaystyle", "textstyle", "scriptstyle", "overline", "bar", "hat", "widehat", "boxed", "fbox",
    "operatorname", "mathrm", "mathit", "mathbf", "boldsymbol", "text", "textrm", "textit", "textbf", "mbox", "rm", "it", "bf",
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
    ("sin", Symbol::Function(Function::Sin)), ("cosec", Symbol::Function(Function::Csc)), ("cos", Symbol::Function(Function::Cos)),
    ("tan", Symbol::Function(Function::Tan)), ("tg", Symbol::Function(Function::Tan)), ("cotan", Symbol::Function(Function::Cot)),
    ("cotg", Symbol::Function(Function::Cot)), ("cot", Symbol::Function(Function::Cot)), ("ctg", Symbol::Function(Function::Cot)),
    ("sec", Symbol::Function(Function::Sec)), ("csc", Symbol::Function(Function::Csc)),
    ("semiperimeter", Symbol::Measure(Measure::Semiperimeter)), ("perimeter", Symbol::Measure(Measure::Perimeter)),
    ("inradius", Symbol::Measure(Measure::Inradius)), ("circumradius", Symbol::Measure(Measure::Circumradius)),
    ("acute", Symbol::Kind(LargestAngle::Acute)), ("right", Symbol::Kind(LargestAngle::Right)), ("obtuse", Symbol::Kind(LargestAngle::Obtuse)),
    // These would read as products of lengths.
    ("arcsin", Symbol::Unknown), ("arccos", Symbol::Unknown), ("arctan", Symbol::Unknown), ("arctg", Symbol::Unknown),
    ("arccot", Symbol::Unknown), ("arcctg", Symbol::Unknown), ("arcsec", Symbol::Unknown), ("arccsc", Symbol::Unknown),
    ("abs(", Symbol::Unknown), ("abs[", Symbol::Unknown), ("abs (", Symbol::Unknown), ("abs{", Symbol::Unknown),
    ("abs}", Symbol::Unknown), ("abs\\l", Symbol::Unknown), ("bar(", Symbol::Unknown),
];

/// The names of the area, besides a triangle's sign.
pub(super) const AREAS: &[&str] = &["area", "Area", "AREA", "S", "K"];

#[rustfmt::skip]
pub(super) const TRIANGLE_SIGNS: &[&str] = &["Δ", "∆", "△", "▵", "\\Delta", "\\triangle", "\\bigtriangleup", "\\vartriangle", "Delta"];

/// Those of them that are also a letter, which many books write for the area.
pub(super) const DELTAS: &[&str] = &["Δ", "∆", "\\Delta", "Delta"];

/// The signs of comparison in ASCII. A sign comes before any that it begins with.
#[rustfmt::skip]
pub(super) const COMPARISONS: &[(&str, Comparison)] = &[
    ("<=", Comparison::AtMost), (">=", Comparison::AtLeast), ("!=", Comparison::Unequal), ("<>", Comparison::Unequal),
    ("<", Comparison::Less), (">", Comparison::Greater),
];

/// Units of length, each with its short name first. The last ones make a unit of area of the next.
#[rustfmt::skip]
pub(super) const UNITS: &[&[&str]] = &[
    &["mm", "millimeter", "millimeters", "millimetre", "millimetres"],
    &["cm", "centimeter", "centimeters", "centimetre", "centimetres"],
    &["dm"],
    &["m", "meter", "meters", "metre", "metres"],
    &["km", "kilometer", "kilometers", "kilometre", "kilometres"],
    &["in", "inch", "inches"],
    &["ft", "foot", "feet"],
    &["yd", "yard", "yards"],
    &["mi", "mile", "miles"],
    &["unit", "units"],
    &["sq", "square"],
];

pub(super) const DEGREE_SIGNS: [char; 3] = ['°', 'º', '˚'];

/// What may stand before the name of an angle.
#[rustfmt::skip]
pub(super) const ANGLE_SIGNS: &[&str] = &["∠", "∡", "∢", "\\angle", "\\measuredangle", "\\sphericalangle", "angle", "Angle"];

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
        "lt" => Symbol::Inequality(Comparison::Less),
        "gt" => Symbol::Inequality(Comparison::Greater),
        "le" | "leq" | "leqslant" | "leqq" => Symbol::Inequality(Comparison::AtMost),
        "ge" | "geq" | "geqslant" | "geqq" => Symbol::Inequality(Comparison::AtLeast),
        "ne" | "neq" => Symbol::Inequality(Comparison::Unequal),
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
        's' => Symbol::Measure(Measure::Semiperimeter),
        'r' => Symbol::Measure(Measure::Inradius),
        'R' => Symbol::Measure(Measure::Circumradius),
        'S' | 'K' => Symbol::Measure(Measure::Area),
        _ if DEGREE_SIGNS.contains(&character) => Symbol::Degree,
        'i' | 'I' | 'j' => Symbol::ImaginaryUnit,
        '+' => Symbol::Plus,
        '-' | '−' | '–' | '—' | '―' | '─' | '‐' | '‑' | '‒' | '﹣' => {
            Symbol::Minus
        }
        '*' | '·' | '⋅' | '∙' | '•' | '×' | '∗' | '・' => Symbol::Times,
        '/' | '÷' | '∕' | '⁄' => Symbol::Slash,
        '^' | 'ˆ' => Symbol::Caret,
        '=' => Symbol::Equals,
        '<' => Symbol::Inequality(Comparison::Less),
        '>' => Symbol::Inequality(Comparison::Greater),
        '≤' | '⩽' | '≦' => Symbol::Inequality(Comparison::AtMost),
        '≥' | '⩾' | '≧' => Symbol::Inequality(Comparison::AtLeast),
        '≠' => Symbol::Inequality(Comparison::Unequal),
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
