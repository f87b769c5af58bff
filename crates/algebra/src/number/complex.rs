//! Complex numbers with exact parts.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use rug::Rational;

use crate::Surd;

/// re + im · i.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Complex<N> {
    /// The real part.
    pub re: N,
    /// The imaginary part.
    pub im: N,
}

/// A complex number with rational parts.
pub type Gaussian = Complex<Rational>;

/// A complex number whose parts are sums of square roots.
pub type ComplexSurd = Complex<Surd>;

/// A field of real numbers, from which a [`Complex`] takes its parts.
pub trait Real:
    Clone
    + Default
    + fmt::Display
    + Neg<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
{
    /// The number itself, if it is rational.
    fn rational(&self) -> Option<&Rational>;

    /// The reciprocal, unless this is 0.
    fn reciprocal(&self) -> Option<Self>;

    /// The product, with no copy of either factor.
    fn times(&self, other: &Self) -> Self;
}

impl Real for Rational {
    fn rational(&self) -> Option<&Rational> {
        Some(self)
    }

    fn reciprocal(&self) -> Option<Self> {
        (!self.is_zero()).then(|| self.clone().recip())
    }

    fn times(&self, other: &Self) -> Self {
        (self * other).into()
    }
}

impl Real for Surd {
    fn rational(&self) -> Option<&Rational> {
        self.as_rational()
    }

    fn reciprocal(&self) -> Option<Self> {
        self.inverse()
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

fn is_zero(part: &impl Real) -> bool {
    part.rational().is_some_and(Rational::is_zero)
}

impl<N: Real> Complex<N> {
    /// re + im · i.
    pub fn new(re: impl Into<N>, im: impl Into<N>) -> Self {
        Self { re: re.into(), im: im.into() }
    }

    /// A real number.
    pub fn real(re: impl Into<N>) -> Self {
        Self::new(re, N::default())
    }

    /// The number itself, if it is real.
    pub fn as_real(&self) -> Option<&N> {
        is_zero(&self.im).then_some(&self.re)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        is_zero(&self.re) && is_zero(&self.im)
    }

    /// The square.
    pub fn square(&self) -> Self {
        self * self
    }

    /// The complex conjugate.
    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -self.im.clone() }
    }

    /// The squared absolute value.
    pub fn norm(&self) -> N {
        self.re.times(&self.re) + &self.im.times(&self.im)
    }

    /// The reciprocal, unless this is 0.
    pub fn inverse(&self) -> Option<Self> {
        match self.as_real() {
            Some(real) => real.reciprocal().map(Self::real),
            None => Some(self.conjugate() * Self::real(self.norm().reciprocal()?)),
        }
    }
}

impl<T: Into<Surd>> From<T> for ComplexSurd {
    fn from(re: T) -> Self {
        Self::real(re)
    }
}

impl From<&Gaussian> for ComplexSurd {
    fn from(Gaussian { re, im }: &Gaussian) -> Self {
        Self::new(re, im)
    }
}

operator!([N: Real] Complex<N>, Add, add, |x, y| Complex {
    re: x.re.clone() + &y.re,
    im: x.im.clone() + &y.im,
});
operator!([N: Real] Complex<N>, Sub, sub, |x, y| Complex {
    re: x.re.clone() - &y.re,
    im: x.im.clone() - &y.im,
});
operator!([N: Real] Complex<N>, Mul, mul, |x, y| match (x.as_real(), y.as_real()) {
    (Some(real), _) => Complex { re: real.times(&y.re), im: real.times(&y.im) },
    (_, Some(real)) => Complex { re: x.re.times(real), im: x.im.times(real) },
    _ => Complex {
        re: x.re.times(&y.re) - &x.im.times(&y.im),
        im: x.re.times(&y.im) + &x.im.times(&y.re),
    },
});

impl<N: Real> Neg for &Complex<N> {
    type Output = Complex<N>;

    fn neg(self) -> Complex<N> {
        Complex { re: -self.re.clone(), im: -self.im.clone() }
    }
}

/// As in `1/2-3i`. A fraction or a root before i is bracketed, as in `(1/2)i` or `1+(sqrt(3))i`.
impl<N: Real> fmt::Display for Complex<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(real) = self.as_real() {
            return write!(f, "{real}");
        }
        let rational_im = self.re.rational().and(self.im.rational());
        let sign = if rational_im.is_some_and(Rational::is_negative) { "-" } else { "+" };
        match is_zero(&self.re) {
            true => f.write_str(sign.trim_start_matches('+'))?,
            false => write!(f, "{}{sign}", self.re)?,
        }
        match rational_im.map(|im| im.clone().abs()) {
            Some(size) if size == 1 => f.write_str("i"),
            Some(size) if size.is_integer() => write!(f, "{size}i"),
            Some(size) => write!(f, "({size})i"),
            None => write!(f, "({})i", self.im),
        }
    }
}
