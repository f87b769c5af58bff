//! Names the real cause when some text has no meaning here.

use pqtri_geometry::internal::Measure;

use super::neighbours::NO_INVERSES;
use super::spelling::DELTAS;
use super::units::unit_named;
use super::vectors::NO_VECTORS;
use super::{Gap, Symbol, Token, Tokens};
use crate::error::Located;
use crate::{Fault, Remedy};

const QUANTITIES: &str = "sides are a, b, c or BC, CA, AB, angles are A, B, C, and the other quantities are \
                          s, perimeter, area, R, r, r_a and h_a";

impl Tokens<'_> {
    /// Refuses the first token that no grammar takes, and names that could mean two things.
    pub(crate) fn refuse_unknown(&self) -> Result<(), Located> {
        let Some(place) = self.list.iter().position(|token| token.symbol == Symbol::Unknown) else {
            return self.refuse_lost_index().and_then(|()| self.refuse_vectors());
        };
        let token = self.list[place];
        // The first letters of a word such as "bisector" were taken for quantities.
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let Token { mut start, mut end, .. } = token;
        if self.spelling(token).starts_with(|c| is_letter(c) || c == '_') {
            start = self.text[..start].trim_end_matches(is_letter).len();
            end = self.text.len()
                - self.text[end..].trim_start_matches(|c| is_letter(c) || c == '_').len();
        }
        let word = &self.text[start..end];
        if word.starts_with(|c: char| c.is_ascii_uppercase() || "θφδ∠".contains(c))
            && self.is_an_angle_due(place)
        {
            let name = crate::quoted(
                self.text[start..].split([' ', '=', ')', '+', '-']).next().unwrap_or(word),
            );
            return Err(token.refuse(format!("{name} is no angle that is read: the angles are named A, B, C, and free letters are not our subject")));
        }
        let is_the_papers = word.contains(['x', 'y']) && word.chars().all(|c| "xyabc".contains(c));
        let remedy = is_the_papers.then_some(Remedy::DefineLetters);
        Err(Located { remedy, ..Fault::syntax(cause(word)).at(start) })
    }

    /// Whether the token at this place is the sign of an angle before a capital, or begins the angle of a function.
    fn is_an_angle_due(&self, place: usize) -> bool {
        let is_lead = |token: &&Token| {
            matches!(
                token.symbol,
                Symbol::Number
                    | Symbol::Open(_)
                    | Symbol::Times
                    | Symbol::Fraction
                    | Symbol::Caret
                    | Symbol::Superscript
            )
        };
        let before = self.list[..place].iter().rev().find(|token| !is_lead(token));
        let marked = self.text[self.list[place].start..].strip_prefix('∠');
        marked.is_some_and(|name| name.starts_with(char::is_uppercase))
            || before.is_some_and(|token| matches!(token.symbol, Symbol::Function(_)))
    }

    /// `ra` and `r1` may be r_a with its index lost.
    fn refuse_lost_index(&self) -> Result<(), Located> {
        for [name, index] in self.list.array_windows() {
            if name.symbol == Symbol::Measure(Measure::Inradius)
                && index.gap == Gap::None
                && let spelling @ ("a" | "b" | "c" | "1" | "2" | "3") = self.spelling(*index)
            {
                return Err(name.refuse(format!(
                    "is this an exradius, or a product? Write r_{spelling} or r*{spelling}"
                )));
            }
        }
        Ok(())
    }

    /// A sentence on each name that the paper uses for something else.
    pub(crate) fn note_names(&mut self) {
        let is_delta = |token: &Token| {
            token.symbol == Symbol::Measure(Measure::Area)
                && DELTAS.iter().any(|name| self.spelling(*token).starts_with(name))
        };
        if self.list.iter().any(is_delta) {
            self.notes.push("Δ is read as the area. The paper's Δ is 16 times its square".into());
        }
    }
}

fn cause(word: &str) -> String {
    let lower = word.to_lowercase();
    let mentions = |names: &[&str]| names.iter().any(|name| lower.contains(name));
    let begins = |names: &[&str]| names.iter().any(|name| word.starts_with(name));
    let shown = crate::quoted(word);
    match word {
        _ if mentions(&["arc"]) => NO_INVERSES.into(),
        "\u{20d7}" | "\u{20d1}" | "\\vec" | "\\overrightarrow" | "\\bm" => NO_VECTORS.into(),
        _ if lower.starts_with("abs") => "absolute values are not read; in place of abs(a-b) = 1, write (a-b)^2 = 1".into(),
        _ if ["rad", "radian", "radians"].contains(&lower.as_str()) => {
            "radians are taken only as multiples of π, as in C=pi/3; any other angle is in degrees".into()
        }
        _ if mentions(&["median", "bisector"]) || begins(&["m_", "l_", "w_", "t_"]) => {
            "medians and bisectors are not our subject. Write their squares in the sides: (2b^2+2c^2-a^2)/4 for the median \
             from A, and bc(1-a^2/(b+c)^2) for the bisector"
                .into()
        }
        _ if mentions(&["height", "altitude"]) || ["h", "ha", "hb", "hc"].contains(&word) => {
            "name a height by the side on which it stands: h_a, h_b or h_c".into()
        }
        _ if mentions(&["isosceles", "equilateral", "scalene"]) => {
            format!("{shown} is not read; say which sides are equal, as in a=b or (a-b)(b-c)(c-a)=0, or differ, as in a!=b")
        }
        "p" | "P" => format!("{shown} is the perimeter in some books, and half of it in others; write perimeter, or s for the half. The angles are named A, B, C"),
        _ if unit_named(word).is_some() && word != "m" => {
            "a unit is read only after a number in a condition, as in a = 28 cm".into()
        }
        "′" | "″" | "'" | "\"" => {
            "a prime is read only for minutes and seconds of arc, after degrees, as in 30°15′ or 0°0′20″".into()
        }
        _ if mentions(&["cbrt", "root", "∛", "∜"]) => "of roots, only square roots of numbers are read".into(),
        "≈" | "\\approx" => "approximations are not read; write an equation with =, or two inequalities".into(),
        "\\begin" | "\\end" => "this LaTeX environment is not read".into(),
        "\\tag" | "\\label" => format!("{word} needs plain text in braces, as in {word}{{1}}"),
        "\u{fffd}" => "these bytes are not valid in the file's encoding".into(),
        "|" => "bars are read only around a segment, as in |BC|".into(),
        _ if word.starts_with('\\') => format!("the LaTeX command {word:.20} is not read"),
        _ if word.len() <= 3 && word.chars().all(|c| c.is_ascii_uppercase()) && word.contains(['A', 'B', 'C']) => {
            format!("{shown} is not a side or an angle, and points besides A, B and C are not our subject; {QUANTITIES}")
        }
        _ if word.starts_with(char::is_alphabetic) => {
            format!("{shown} is not a side or an angle, and free letters are not our subject; {QUANTITIES}")
        }
        _ => format!("{shown} has no meaning here"),
    }
}
