//! The field ℚ(i).

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use rug::Rational;

/// A complex number with rational parts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Gaussian {
    /// The real part.
    pub re: Rational,
    /// The imaginary part.
    pub im: Rational,
}

impl Gaussian {
    /// re + im · i.
    pub fn new(re: impl Into<Rational>, im: impl Into<Rational>) -> Self {
        Self { re: re.into(), im: im.into() }
    }

    /// A real number.
    pub fn real(re: impl Into<Rational>) -> Self {
        Self::new(re, 0)
    }

    /// The number itself, if it is real.
    pub fn as_real(&self) -> Option<&Rational> {
        self.im.is_zero().then_some(&self.re)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// The square.
    pub fn square(&self) -> Self {
        self * self
    }

    /// The squared absolute value.
    pub fn norm(&self) -> Rational {
        self.re.clone().square() + self.im.clone().square()
    }

    /// The reciprocal, unless this is 0.
    pub fn inverse(&self) -> Option<Self> {
        let norm = self.norm();
        (!norm.is_zero())
            .then(|| Self { re: self.re.clone() / &norm, im: -self.im.clone() / &norm })
    }
}

operator!(Gaussian, Add, add, |x, y| Gaussian::new(&x.re + &y.re, &x.im + &y.im));
operator!(Gaussian, Sub, sub, |x, y| Gaussian::new(&x.re - &y.re, &x.im - &y.im));
operator!(Gaussian, Mul, mul, |x, y| Gaussian {
    re: x.re.clone() * &y.re - x.im.clone() * &y.im,
    im: x.re.clone() * &y.im + x.im.clone() * &y.re,
});

impl Neg for &Gaussian {
    type Output = Gaussian;

    fn neg(self) -> Gaussian {
        Gaussian::new(-&self.re, -&self.im)
    }
}

/// As in `1/2-3i`. A fraction before i is bracketed, as in `(1/2)i`.
impl fmt::Display for Gaussian {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.im.is_zero() {
            return write!(f, "{}", self.re);
        }
        let sign = if self.im < 0 { "-" } else { "+" };
        match self.re.is_zero() {
            true => f.write_str(sign.trim_start_matches('+'))?,
            false => write!(f, "{}{sign}", self.re)?,
        }
        match self.im.clone().abs() {
            size if size == 1 => f.write_str("i"),
            size if size.is_integer() => write!(f, "{size}i"),
            size => write!(f, "({size})i"),
        }
    }
}
