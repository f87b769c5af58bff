//! Complex numbers whose parts are surds.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use crate::{Gaussian, Surd};

/// re + im · i.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ComplexSurd {
    /// The real part.
    pub re: Surd,
    /// The imaginary part.
    pub im: Surd,
}

impl ComplexSurd {
    /// A real number.
    pub fn real(re: impl Into<Surd>) -> Self {
        Self { re: re.into(), im: Surd::default() }
    }

    /// The number itself, if it is real.
    pub fn as_real(&self) -> Option<&Surd> {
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

    /// The complex conjugate.
    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -&self.im }
    }

    /// The squared absolute value.
    pub fn norm(&self) -> Surd {
        self.re.square() + self.im.square()
    }

    /// The reciprocal, unless this is 0.
    pub fn inverse(&self) -> Option<Self> {
        match self.as_real() {
            Some(real) => real.inverse().map(Self::real),
            None => Some(self.conjugate() * Self::real(self.norm().inverse()?)),
        }
    }
}

impl From<&Gaussian> for ComplexSurd {
    fn from(Gaussian { re, im }: &Gaussian) -> Self {
        Self { re: re.into(), im: im.into() }
    }
}

operator!(ComplexSurd, Add, add, |x, y| ComplexSurd { re: &x.re + &y.re, im: &x.im + &y.im });
operator!(ComplexSurd, Sub, sub, |x, y| ComplexSurd { re: &x.re - &y.re, im: &x.im - &y.im });
operator!(ComplexSurd, Mul, mul, |x, y| ComplexSurd {
    re: &x.re * &y.re - &x.im * &y.im,
    im: &x.re * &y.im + &x.im * &y.re,
});

impl Neg for &ComplexSurd {
    type Output = ComplexSurd;

    fn neg(self) -> ComplexSurd {
        ComplexSurd { re: -&self.re, im: -&self.im }
    }
}

/// As a [`Gaussian`] prints, or as in `1+(sqrt(3))i`.
impl fmt::Display for ComplexSurd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.re.as_rational(), self.im.as_rational()) {
            (Some(re), Some(im)) => Gaussian::new(re, im).fmt(f),
            _ if self.im.is_zero() => self.re.fmt(f),
            _ if self.re.is_zero() => write!(f, "({})i", self.im),
            _ => write!(f, "{}+({})i", self.re, self.im),
        }
    }
}
