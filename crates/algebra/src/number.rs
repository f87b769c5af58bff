//! The one place where digits become a number, and the plain spellings of fractions and of `Gaussian`.
//! All that people type is for `pqtri-reader`.

use std::str::FromStr;

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::Gaussian;

/// The most digits in one integer or decimal, counting those that its exponent stands for.
const MAX_DIGITS: usize = 20_000;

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

/// Reads `3`, `-7/2`, `0.25` or `1e-9`. A decimal means exactly what it says.
///
/// # Errors
/// The text is no such number, or is too long.
pub fn parse_rational(text: &str) -> Result<Rational, NumberError> {
    let text = text.trim().replace('−', "-");
    let (sign, rest) = split_sign(&text);
    Ok(unsigned(rest)? * sign)
}

/// Reads what [`parse_rational`] does, and `1+2i`, `-i`, `0.5i` or `1-(1/2)i`.
impl FromStr for Gaussian {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        let text = text.trim().replace('−', "-");
        let Some(text) = text.strip_suffix(['i', 'I', 'j']) else {
            return parse_rational(&text).map(Self::real);
        };
        let starts_a_part = |&(at, _): &(usize, &str)| !text[..at].ends_with(['e', 'E']);
        let split = text.rmatch_indices(['+', '-']).find(starts_a_part).map_or(0, |(at, _)| at);
        let (re, im) = text.split_at(split);
        let (sign, im) = split_sign(im);
        let im = im.trim();
        let size = match im
            .strip_prefix('(')
            .and_then(|inner| inner.trim_end_matches('*').strip_suffix(')'))
        {
            Some(inner) => unsigned(inner)?,
            None if im.is_empty() => Rational::from(1),
            None => match im.strip_suffix('*') {
                None if im.contains('/') => {
                    return unsigned(im).and(Err(NumberError::AmbiguousUnit));
                }
                factor => unsigned(factor.unwrap_or(im))?,
            },
        };
        Ok(Self::new(
            if re.is_empty() { Rational::new() } else { parse_rational(re)? },
            size * sign,
        ))
    }
}

fn split_sign(text: &str) -> (i32, &str) {
    (if text.starts_with('-') { -1 } else { 1 }, text.strip_prefix(['-', '+']).unwrap_or(text))
}

fn unsigned(text: &str) -> Result<Rational, NumberError> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let (above, below) = (parse_decimal(above, MAX_DIGITS)?, parse_decimal(below, MAX_DIGITS)?);
    if below.is_zero() { Err(NumberError::ZeroDenominator) } else { Ok(above / below) }
}

/// Reads `12`, `0.25` or `1e-9`, with no sign.
///
/// # Errors
/// The text is no such number, or has more than `most_digits` when written out in full.
pub fn parse_decimal(text: &str, most_digits: usize) -> Result<Rational, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (digits, (sign, size)) = ([whole, fraction].concat(), split_sign(exponent));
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_exactly_and_print_as_they_read() {
        for (text, meaning) in [
            ("0.1", "1/10"),
            ("−.25e1", "-5/2"),
            ("+6/4", "3/2"),
            ("1+2i", "1+2i"),
            ("1 - 2i", "1-2i"),
            ("-i", "-i"),
            ("1e-1+1e-1i", "1/10+(1/10)i"),
            ("2e-1j", "(1/5)i"),
            ("1/2-1/2*I", "1/2-(1/2)i"),
        ] {
            let number: Gaussian = text.parse().unwrap();
            assert_eq!(number.to_string(), meaning);
            assert_eq!(meaning.parse(), Ok(number));
        }
    }

    #[test]
    fn anything_else_is_refused() {
        use NumberError::*;
        for text in [
            "", ".", "1,5", "1 5", "1_0", "--1", "1e", "nan", "inf", "pi", "1/2/3", "1+2", "i+1",
            "*i",
        ] {
            assert_eq!(text.parse::<Gaussian>(), Err(Malformed), "{text}");
        }
        for (text, error) in [
            ("1/0", ZeroDenominator),
            ("1e999999999999999999999", TooLong),
            ("1/2i", AmbiguousUnit),
        ] {
            assert_eq!(text.parse::<Gaussian>(), Err(error), "{text}");
        }
    }
}
