//! Numbers with far more digits than any answer has, and how an answer would spell them.
//!
//! All of this is numeric: a number below 2⁻³²⁰ is taken for zero.

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

/// A smaller number is taken for zero.
const ZERO_BITS: i32 = 320;

/// A continued fraction is followed until its denominators have this many bits.
const FRACTION_BITS: u32 = 100;

/// The precision for so many digits of an answer to a question of this length.
pub(crate) fn precision(digits: u32, question: usize) -> u32 {
    1024 + 4 * digits + 8 * question as u32
}

pub(crate) fn is_zero(x: &Float) -> bool {
    x.is_zero() || x.get_exp().is_some_and(|exponent| exponent < -ZERO_BITS)
}

/// Whether it is past 10¹⁰⁰, and so taken for infinity or for a division by zero.
pub(crate) fn is_huge(x: &Float) -> bool {
    x.is_nan() || *x.as_abs() > 1e100
}

/// A complex number.
#[derive(Clone, Debug)]
pub(crate) struct Numeric {
    pub(crate) re: Float,
    pub(crate) im: Float,
}

impl Numeric {
    pub(crate) fn real(re: Float) -> Self {
        Self { im: Float::new(re.prec()), re }
    }

    pub(crate) fn is_zero(&self) -> bool {
        is_zero(&self.re) && is_zero(&self.im)
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self { re: self.re.clone() + &other.re, im: self.im.clone() + &other.im }
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        Self { re: self.re.clone() - &other.re, im: self.im.clone() - &other.im }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self {
            re: self.re.clone() * &other.re - self.im.clone() * &other.im,
            im: self.re.clone() * &other.im + self.im.clone() * &other.re,
        }
    }

    pub(crate) fn over(&self, other: &Self) -> Self {
        let norm = other.size().square();
        self.times(&Self { re: other.re.clone() / &norm, im: -other.im.clone() / &norm })
    }

    pub(crate) fn scaled(&self, factor: &Float) -> Self {
        self.times(&Self::real(factor.clone()))
    }

    pub(crate) fn size(&self) -> Float {
        self.re.clone().hypot(&self.im)
    }

    /// In (−π, π].
    pub(crate) fn argument(&self) -> Float {
        self.plain_im().atan2(&self.re)
    }

    /// The imaginary part, where rounding errors around zero must not choose a branch.
    fn plain_im(&self) -> Float {
        if is_zero(&self.im) { Float::new(self.im.prec()) } else { self.im.clone() }
    }

    /// The principal square root.
    pub(crate) fn root(&self) -> Self {
        let larger = ((self.size() + self.re.clone().abs()) / 2u32).sqrt();
        if larger.is_zero() {
            return Self::real(larger);
        }
        let smaller = self.plain_im() / &larger / 2u32;
        match (self.re >= 0, smaller < 0) {
            (true, _) => Self { re: larger, im: smaller },
            (false, false) => Self { re: smaller, im: larger },
            (false, true) => Self { re: -smaller, im: -larger },
        }
    }
}

/// The number to so many significant digits. A tie may go either way, and gives `⟨one|other⟩`.
pub(crate) fn decimal(x: &Float, digits: u32) -> String {
    if is_zero(x) {
        return "0".into();
    }
    let size = x.clone().abs();
    let nearest = Float::with_val(64, &size).log10().round().to_f64() as i32;
    let power = nearest - i32::from(size < Rational::from(10).pow(nearest));
    let scaled = size * Rational::from(10).pow(digits as i32 - 1 - power);
    let [down, up] = [-1, 1].map(|side| {
        let nudged = scaled.clone() + (Float::with_val(8, side) >> ZERO_BITS);
        let figures = nudged.round().to_integer().unwrap_or_default().to_string();
        let carry = figures.len() as i32 - digits as i32;
        let sign = if *x < 0 { "-" } else { "" };
        format!(
            "{sign}{}",
            with_point(&figures[..figures.len().min(digits as usize)], power + carry)
        )
    });
    if down == up { down } else { format!("⟨{down}|{up}⟩") }
}

/// The first of the figures stands for this power of ten.
fn with_point(figures: &str, power: i32) -> String {
    let after = |count: usize| match figures.split_at(count) {
        (whole, "") => whole.to_owned(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    };
    match power {
        -6..0 => format!("0.{}{figures}", "0".repeat((-1 - power) as usize)),
        0.. if (power as usize) < figures.len() => after(power as usize + 1),
        _ => format!("{}e{power}", after(1)),
    }
}

/// A number that its continued fraction shows to be exact, as an answer spells it.
pub(crate) enum Exact {
    Rational(Rational),
    Quadratic(String),
}

/// The continued fraction of a rational number ends, and that of a quadratic surd repeats.
/// One with a long period is not recognised.
pub(crate) fn recognise(x: &Float) -> Option<Exact> {
    // With the convergents [p, q] and [p′, q′], what is left of x is (p′ − q′x) / (qx − p).
    let mut seen: Vec<(f64, [[Integer; 2]; 2])> = Vec::new();
    let [mut last, mut before] = [[1, 0], [0, 1]].map(|pair| pair.map(Integer::from));
    let mut rest = x.clone();
    while last[1].significant_bits() < FRACTION_BITS {
        let now = [last.clone(), before.clone()];
        let repeats = seen.iter().filter(|(value, _)| *value == rest.to_f64());
        if let Some(surd) = repeats.into_iter().find_map(|(_, then)| from_period(x, then, &now)) {
            return Some(Exact::Quadratic(surd));
        }
        seen.push((rest.to_f64(), now));
        let is_whole = is_zero(&(rest.clone().round() - &rest));
        let quotient =
            if is_whole { rest.clone().round() } else { rest.clone().floor() }.to_integer()?;
        let next = [0, 1].map(|part| quotient.clone() * &last[part] + &before[part]);
        if is_whole {
            return Some(Exact::Rational(Rational::from((&next[0], &next[1]))));
        }
        (before, last) = (last, next);
        rest = (rest - quotient).recip();
    }
    None
}

pub(crate) fn as_rational(x: &Float) -> Option<Rational> {
    match recognise(x)? {
        Exact::Rational(fraction) => Some(fraction),
        Exact::Quadratic(_) => None,
    }
}

/// Equates what is left of x at two places, which gives u x² + v x + w = 0.
fn from_period(x: &Float, then: &[[Integer; 2]; 2], now: &[[Integer; 2]; 2]) -> Option<String> {
    let product = |[p, q]: &[Integer; 2], [r, s]: &[Integer; 2]| {
        [q.clone() * s, -(p.clone() * s + q * r), p.clone() * r]
    };
    let [left, right] = [product(&then[1], &now[0]), product(&now[1], &then[0])];
    let quadratic = [0, 1, 2].map(|power| left[power].clone() - &right[power]);
    let content =
        quadratic.iter().fold(Integer::new(), Integer::gcd) * quadratic[0].clone().signum();
    let [u, v, w] = (content != 0).then(|| quadratic.map(|coefficient| coefficient / &content))?;
    if !is_zero(&((x.clone() * &u + &v) * x + &w)) {
        return None;
    }
    let mut radicand: Integer = v.clone().square() - u.clone() * w * 4;
    let mut factor = Integer::from(if x.clone() * &u * 2u32 + &v > 0 { 1 } else { -1 });
    for divisor in 2..1000u32 {
        while radicand.is_divisible_u(divisor * divisor) {
            radicand /= divisor * divisor;
            factor *= divisor;
        }
    }
    Some(surd([-v, factor, u * 2], &radicand))
}

/// (`whole` + `factor` √`radicand`) / `below`, in lowest terms.
fn surd(parts: [Integer; 3], radicand: &Integer) -> String {
    let content = parts.iter().fold(Integer::new(), Integer::gcd);
    let [whole, factor, below] = parts.map(|part| part / &content);
    let root = match factor.clone().abs() {
        size if size == 1 => format!("sqrt({radicand})"),
        size => format!("{size}*sqrt({radicand})"),
    };
    let above = match (whole == 0, factor < 0) {
        (true, false) => root,
        (true, true) => format!("-{root}"),
        (false, false) => format!("{whole}+{root}"),
        (false, true) => format!("{whole}-{root}"),
    };
    match below {
        _ if below == 1 => above,
        _ if whole == 0 => format!("{above}/{below}"),
        _ => format!("({above})/{below}"),
    }
}

/// A number that should be rational or quadratic.
pub(crate) fn spelt(x: &Float) -> String {
    match recognise(x) {
        Some(Exact::Rational(fraction)) => fraction.to_string(),
        Some(Exact::Quadratic(surd)) => surd,
        None => format!("the exact value of {}", decimal(x, 20)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::answers::expression::Expression;

    fn value(text: &str) -> Float {
        Expression::read(text).unwrap().constant(precision(0, 0)).re
    }

    #[test]
    fn decimals_carry_and_show_a_tie() {
        for (text, digits, shown) in [
            ("9.996", 3, "10.0"),
            ("999.6", 3, "1.00e3"),
            ("-1/300000", 2, "-0.0000033"),
            ("1/3000000", 2, "3.3e-7"),
            ("45", 1, "⟨4e1|5e1⟩"),
            ("sqrt(2)^2-2", 5, "0"),
        ] {
            assert_eq!(decimal(&value(text), digits), shown);
        }
    }

    #[test]
    fn fractions_and_surds_come_back_as_they_were_written() {
        for text in ["7", "355/113", "2*sqrt(6)", "(9-sqrt(33))/8", "-3+4*sqrt(3)", "sqrt(6)/3"] {
            assert_eq!(spelt(&value(text)), text);
        }
        assert!(recognise(&value("sqrt(2)+sqrt(3)")).is_none());
    }
}
