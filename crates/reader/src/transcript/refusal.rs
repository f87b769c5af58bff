//! Output that is not read, refused for its real cause.

use super::lines_of;
use crate::Fault;
use crate::error::Located;
use crate::text::{TWO_DIMENSIONS, after_pattern, start_of_value, without_fence};

/// The marks of a result that is cut short, each with its remedy. `#` stands for digits.
const CUTS: [(&str, &str); 5] = [
    ("[+++]", "gp cut the output short here, and print does not"),
    ("<<#>>", "Mathematica cut the output short here, and InputForm does not"),
    ("[Length of output exceeds", "Maple cut the output short here, and lprint does not"),
    ("[...# digits...]", "Maple cut the output short here, and lprint does not"),
    ("<< Expression too long", "Maxima cut the output short here, and grind does not"),
];

pub(super) fn cut_short(text: &str) -> Result<(), Located> {
    for (at, _) in text.match_indices(['[', '<']) {
        if let Some((_, cause)) =
            CUTS.iter().find(|(mark, _)| after_pattern(mark, &text[at..]).is_some())
        {
            return Err(Fault::syntax(*cause).at(at));
        }
    }
    Ok(())
}

/// Looks for an exponent that stands a line higher: right of a letter or a bracket, and over a gap.
pub(super) fn two_dimensions(text: &str) -> Result<(), Located> {
    for ((start, upper), (_, lower)) in lines_of(text).zip(lines_of(text).skip(1)) {
        if upper.contains(|c: char| c.is_alphabetic() || "+-*=^(".contains(c)) {
            continue;
        }
        let mut below = lower.chars();
        let mut left = [' '; 2];
        for (at, over) in upper.char_indices() {
            let under = below.next().unwrap_or(' ');
            let is_base = left[1].is_ascii_lowercase() || ")⎠".contains(left[1]);
            if over.is_ascii_digit() && under == ' ' && left[0] == ' ' && is_base {
                return Err(Fault::syntax(TWO_DIMENSIONS).at(start + at));
            }
            left = [over, under];
        }
    }
    Ok(())
}

/// For a text that the grammar has refused: whether it looks like what `factor` gives.
pub(crate) fn list_of_factors(text: &str) -> Option<Located> {
    let body = without_fence(text);
    let start = start_of_value(text, body.clone());
    let list = text[start..body.end].trim();
    // A power closes each pair, as in `(f, 2)`, `[f, 2; g, 1]`, `{f, 2}` or gp's rows `[f 2]`.
    let closes_a_pair = |(at, _): (usize, &str)| {
        let factor = list[..at].trim_end_matches(|c: char| c.is_ascii_digit());
        let ends_a_factor = |c: char| c.is_alphanumeric() || c == ')';
        let is_row = list[at..].starts_with(']')
            && factor.strip_suffix(' ').is_some_and(|f| f.ends_with(ends_a_factor));
        factor.len() < at && (is_row || factor.trim_end().ends_with(','))
    };
    let is_bracketed = ["[", "{{", "Mat("].iter().any(|opening| list.starts_with(opening))
        || (list.starts_with('(') && list.contains("[("));
    let is_list = list.starts_with("[1]:")
        || (is_bracketed && list.match_indices([')', ']', '}', ';']).any(closes_a_pair));
    is_list.then(|| {
        let cause = "this looks like a list of factors with their powers, which is not read. Have their product printed";
        Fault::syntax(cause).at(body.end - text[start..body.end].trim_start().len())
    })
}
