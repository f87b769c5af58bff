//! Released names that are no longer the way to do a thing.
//!
//! The parser here cannot wrap today's reader, which depends on this crate. Nothing of ours calls it.

#![allow(deprecated)]

mod closed_form;
mod division;

use std::str::FromStr;

use pqtri_core::{Form, Side, Watch};
use rug::Rational;

use crate::number::decimal::{MAX_DIGITS, split_sign};
use crate::polynomial::kronecker::{Packing, norm};
use crate::{Gaussian, NumberError, Polynomial, SurdPolynomial, parse_decimal};

impl Polynomial {
    /// The product of two homogeneous polynomials. For large dense ones it is far quicker than `*`.
    #[deprecated(
        note = "use pqtri::equation for the equation of a relation, and * for other products"
    )]
    pub fn form_product(&self, other: &Self) -> Self {
        let degree = self.degree() + other.degree();
        let [x, y] = [self, other].map(|f| norm(f.terms()) + 1);
        let packing = Packing::new([(Side::A, 1), (Side::B, 1)], degree, &(x * y));
        Form::new(
            packing.unpack(&(packing.pack(self.terms()) * packing.pack(other.terms())), degree),
        )
        .into()
    }
}

impl SurdPolynomial {
    /// The polynomial `f` at these three.
    #[deprecated(note = "use pqtri::solve")]
    pub fn substitute(f: &Polynomial, sides: &[Self; 3]) -> Self {
        Self::substitute_watched(f, sides, &Watch::default()).expect("nobody has this watch")
    }
}

/// Reads `3`, `-7/2`, `0.25` or `1e-9`. A decimal means exactly what it says.
///
/// # Errors
/// The text is no such number, or is too long.
#[deprecated(note = "use pqtri_reader::Reader::number")]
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

fn unsigned(text: &str) -> Result<Rational, NumberError> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let (above, below) = (parse_decimal(above, MAX_DIGITS)?, parse_decimal(below, MAX_DIGITS)?);
    if below.is_zero() { Err(NumberError::ZeroDenominator) } else { Ok(above / below) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_still_go_into_a_form() {
        let line = |x: i32| SurdPolynomial::from(crate::Univariate::new([x, 1]));
        let [a, b, c] = Polynomial::variables();
        let found = SurdPolynomial::substitute(&(&a * &b - &c), &[1, -1, 0].map(line));
        assert_eq!(found, crate::Univariate::new([-1, -1, 1]).into());
    }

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

    #[test]
    fn a_packed_product_equals_the_product_term_by_term() {
        for seed in 0..300 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let [f, g]: [Polynomial; 2] = [(); 2].map(|()| {
                let (degree, shift) = (rng.u32(..5), rng.u32(..128));
                let term = |_| {
                    let a = rng.u32(..=degree);
                    let b = rng.u32(..=degree - a);
                    (
                        pqtri_core::Monomial { a, b, c: degree - a - b },
                        (rng.i128(..) >> shift).into(),
                    )
                };
                (0..seed % 9).map(term).collect()
            });
            assert_eq!(f.form_product(&g), &f * &g, "seed {seed}");
        }
    }
}
