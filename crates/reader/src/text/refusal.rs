//! Names the real cause when some text has no meaning here.

use super::{Symbol, Token, Tokens};
use crate::Fault;
use crate::error::Located;

const WHAT_IS_READ: &str = "what is read is sums, products, quotients and whole powers of numbers and of the sides a, b, c";

impl Tokens<'_> {
    /// Refuses the first token that no grammar takes.
    pub(crate) fn refuse_unknown(&self) -> Result<(), Located> {
        let Some(&token) = self.list.iter().find(|token| token.symbol == Symbol::Unknown) else {
            return Ok(());
        };
        // The first letters of a word such as "cos" were taken for sides.
        let start = match self.spelling(token).starts_with(|c: char| c.is_ascii_alphabetic()) {
            true => {
                self.text[..token.start].trim_end_matches(|c: char| c.is_ascii_alphabetic()).len()
            }
            false => token.start,
        };
        Err(Fault::syntax(cause(self.spelling(Token { start, ..token }))).at(start))
    }
}

fn cause(word: &str) -> String {
    let lower = word.to_lowercase();
    let mentions = |names: &[&str]| names.iter().any(|name| lower.contains(name));
    let shown = crate::quoted(word);
    match word {
        _ if mentions(&["sin", "cos", "tan", "cot", "sec", "csc"]) => format!(
            "sines, cosines and tangents are not read; {WHAT_IS_READ}. Write cos A as (b^2+c^2-a^2)/(2bc), and sin A / sin B as a/b"
        ),
        _ if mentions(&["area", "delta", "triangle", "δ", "∆", "△"])
            || ["S", "K"].contains(&word) =>
        {
            format!(
                "areas are not read; {WHAT_IS_READ}. The squared area is (a+b+c)(b+c-a)(a+c-b)(a+b-c)/16"
            )
        }
        _ if ["rad", "radian", "radians"].contains(&lower.as_str()) => {
            "radians are taken only as multiples of π, as in C=pi/3; any other angle is in degrees"
                .into()
        }
        "′" | "″" | "'" | "\"" => {
            "a prime is read only for minutes and seconds of arc, after degrees, as in 30°15′ or 0°0′20″".into()
        }
        _ if mentions(&["cbrt", "root", "∛", "∜"]) => {
            "of roots, only square roots of numbers are read".into()
        }
        _ if [
            "<", ">", "≤", "≥", "≠", "≈", "!", "\\le", "\\ge", "\\leq", "\\geq", "\\ne", "\\neq",
            "\\approx",
        ]
        .contains(&word) =>
        {
            "inequalities and approximations are not read; write an equation with =".into()
        }
        "\\begin" | "\\end" => "this LaTeX environment is not read".into(),
        "\\tag" | "\\label" => format!("{word} needs plain text in braces, as in {word}{{1}}"),
        "\u{fffd}" => "these bytes are not valid in the file's encoding".into(),
        "|" => "bars are read only around a segment, as in |BC|".into(),
        _ if word.starts_with('\\') => format!("the LaTeX command {word:.20} is not read"),
        _ if word.starts_with(char::is_alphabetic) => {
            format!(
                "{shown} is not a side or an angle; sides are a, b, c or BC, CA, AB, and angles are A, B, C"
            )
        }
        _ => format!("{shown} has no meaning here"),
    }
}
