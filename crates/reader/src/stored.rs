//! Reads back the `terms` and `json` formats. Neither can be mistaken for an expression.

use pqtri_algebra::Polynomial;
use pqtri_core::{FORMAT_VERSION, Monomial};
use rug::Integer;
use serde::Deserialize;

use crate::error::Located;
use crate::text::without_fence;
use crate::{Fault, Limits};

/// The polynomial, or `None` if the text is in neither format.
pub(crate) fn read(text: &str, limits: Limits) -> Option<Result<Polynomial, Located>> {
    let part = without_fence(text);
    let body = &text[part.clone()];
    let start = body.trim_start();
    let read = match start.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
    {
        true => json(body, limits),
        false => term_line(start.split(['\n', '\r']).next()?).map(|_| term_list(body, limits))?,
    };
    Some(read.map_err(|located| Located { offset: part.start + located.offset, ..located }))
}

fn term_list(text: &str, limits: Limits) -> Result<Polynomial, Located> {
    let mut end = 0;
    let lines = text.split_inclusive(['\n', '\r']).map(|line| {
        end += line.len();
        (end - line.len(), line)
    });
    let read = |(offset, line)| match term_line(line) {
        Some((coefficient, exponents)) => {
            term(coefficient, exponents, limits).map_err(|fault| fault.at(offset))
        }
        None => {
            Err(Fault::syntax("each line of a term list is four whole numbers: coefficient i j k")
                .at(offset))
        }
    };
    lines.filter(|(_, line)| !line.trim().is_empty()).map(read).collect()
}

fn term_line(line: &str) -> Option<(&str, [u32; 3])> {
    let [coefficient, i, j, k] = line.split_whitespace().take(5).collect::<Vec<_>>()[..] else {
        return None;
    };
    let [i, j, k] =
        [i, j, k].map(|exponent| is_digits(exponent).then(|| exponent.parse().unwrap_or(u32::MAX)));
    is_integer(coefficient).then_some((coefficient, [i?, j?, k?]))
}

#[derive(Deserialize)]
struct Stored {
    format_version: u32,
    terms: Vec<StoredTerm>,
}

#[derive(Deserialize)]
struct StoredTerm {
    coefficient: String,
    a: u32,
    b: u32,
    c: u32,
}

fn json(text: &str, limits: Limits) -> Result<Polynomial, Located> {
    let Stored { format_version, terms } = serde_json::from_str(text).map_err(|error| {
        let lines: usize =
            text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let near = (lines + error.column().saturating_sub(1)).min(text.len());
        let offset = (0..=near).rfind(|&offset| text.is_char_boundary(offset)).unwrap_or(0);
        Fault::syntax(format!(
            "this is not an equation in pqtri's JSON: {:.200}",
            error.to_string()
        ))
        .at(offset)
    })?;
    if format_version != FORMAT_VERSION {
        return Err(Fault::syntax(format!(
            "this release of pqtri does not know format_version {format_version}"
        ))
        .at(0));
    }
    let read = |StoredTerm { coefficient, a, b, c }| {
        term(&coefficient, [a, b, c], limits).map_err(|fault| fault.at(0))
    };
    terms.into_iter().map(read).collect()
}

fn term(
    coefficient: &str,
    exponents: [u32; 3],
    limits: Limits,
) -> Result<(Monomial, Integer), Fault> {
    limits.admit_degree(exponents.map(u64::from).iter().sum::<u64>())?;
    match coefficient.parse() {
        Ok(value) if is_integer(coefficient) => Ok((Monomial::new(exponents), value)),
        _ => Err(Fault::syntax(format!(
            "the coefficient {:?} is not a whole number",
            format!("{coefficient:.20}")
        ))),
    }
}

fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix('-').unwrap_or(text))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
