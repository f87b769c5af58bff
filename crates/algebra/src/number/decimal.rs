//! The one place where digits become a number. All else that people type is for `pqtri-reader`.

use std::str::FromStr;

use rug::ops::Pow;
use rug::{Integer, Rational};

/// The most digits in one integer or decimal, counting those that its exponent stands for.
pub const MAX_DIGITS: usize = 20_000;

/// Why some text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// The text has none of the accepted shapes.
    #[error("write it like 3, -7/2, 0.25 or 1e-9")]
    Malformed,
    /// A fraction has the denominator 0.
    #[error("its denominator is zero")]
    ZeroDenominator,
    /// The number is too long, or its exponent too large.
    #[error("written out in full it has more than {MAX_DIGITS} digits")]
    TooLong,
    /// The text is like `1/2i`.
    #[error("it could mean two things: bracket the fraction before i, as in (1/2)i")]
    AmbiguousUnit,
}

/// Reads `12`, `0.25` or `1e-9`, with no sign.
///
/// # Errors
/// The text is no such number, or has more than `most_digits` when written out in full.
pub fn parse_decimal(text: &str, most_digits: usize) -> Result<Rational, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let (sign, size) = split_sign(exponent);
    if [&digits, size]
        .iter()
        .any(|part| part.is_empty() || !part.bytes().all(|byte| byte.is_ascii_digit()))
    {
        return Err(NumberError::Malformed);
    }
    let size = size
        .parse::<usize>()
        .ok()
        .filter(|size| size.saturating_add(digits.len()) <= most_digits.min(i32::MAX as usize));
    let exponent = sign * size.ok_or(NumberError::TooLong)? as i32 - fraction.len() as i32;
    let digits = Integer::from_str(&digits).map_err(|_| NumberError::Malformed)?;
    Ok(if exponent == 0 { digits.into() } else { Rational::from(10).pow(exponent) * digits })
}

pub(crate) fn split_sign(text: &str) -> (i32, &str) {
    (if text.starts_with('-') { -1 } else { 1 }, text.strip_prefix(['-', '+']).unwrap_or(text))
}
