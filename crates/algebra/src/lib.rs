//! Exact algebra: polynomials, numbers with square roots, roots of unity and real roots. No engine uses it.

/// Implements an operator on a type, for every mix of values and references.
macro_rules! operator {
    ([$($generics:tt)*] $type:ty, $trait:ident, $method:ident, |$x:ident, $y:ident| $body:expr) => {
        operator!(@ [$($generics)*] $type, $trait, $method, &$type, &$type, |$x, $y| $body);
        operator!(@ [$($generics)*] $type, $trait, $method, $type, &$type, |x, y| $trait::$method(&x, y));
        operator!(@ [$($generics)*] $type, $trait, $method, &$type, $type, |x, y| $trait::$method(x, &y));
        operator!(@ [$($generics)*] $type, $trait, $method, $type, $type, |x, y| $trait::$method(&x, &y));
    };
    (@ [$($generics:tt)*] $type:ty, $trait:ident, $method:ident, $left:ty, $right:ty, |$x:ident, $y:ident| $body:expr) => {
        impl<$($generics)*> $trait<$right> for $left {
            type Output = $type;

            fn $method(self, $y: $right) -> $type {
                let $x = self;
                $body
            }
        }
    };
}

pub mod cost;
pub mod unity;

mod compat;
mod number;
mod polynomial;
mod roots;

#[allow(deprecated)]
pub use compat::parse_rational;
pub use number::compact::Compact;
pub use number::complex::{Complex, ComplexSurd, Gaussian};
pub use number::decimal::{NumberError, parse_decimal};
pub use number::surd::Surd;
pub use polynomial::Polynomial;
pub use polynomial::surd::SurdPolynomial;
pub use polynomial::univariate::Univariate;
pub use roots::{RealRoot, square_free};

/// What only our own crates need. It is not offered, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::number::complex::Real;
    pub use crate::number::decimal::MAX_DIGITS;
    pub use crate::number::lattice::QuadraticGuess;
    pub use crate::number::root_sum::RootSum;
    pub use crate::number::vanishing::vanishes_modulo;
    pub use crate::number::{common_denominator, powers, times_power};
    pub use crate::polynomial::kronecker::{Packing, norm};
    pub use crate::polynomial::univariate::chebyshev_recurrence;
    pub use crate::roots::abbott::Bracket;
}
