//! Exact algebra: polynomials, numbers with square roots, roots of unity and real roots. No engine uses it.

/// Implements an operator on a type, for every mix of values and references.
macro_rules! operator {
    ($type:ty, $trait:ident, $method:ident, |$x:ident, $y:ident| $body:expr) => {
        operator!(@ $type, $trait, $method, &$type, &$type, |$x, $y| $body);
        operator!(@ $type, $trait, $method, $type, &$type, |x, y| $trait::$method(&x, y));
        operator!(@ $type, $trait, $method, &$type, $type, |x, y| $trait::$method(x, &y));
        operator!(@ $type, $trait, $method, $type, $type, |x, y| $trait::$method(&x, &y));
    };
    (@ $type:ty, $trait:ident, $method:ident, $left:ty, $right:ty, |$x:ident, $y:ident| $body:expr) => {
        impl $trait<$right> for $left {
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

mod compact;
mod complex_surd;
mod dense;
mod gaussian;
mod kronecker;
mod metered;
mod number;
mod polynomial;
mod roots;
mod surd;
mod surd_polynomial;
mod univariate;

pub use compact::Compact;
pub use complex_surd::ComplexSurd;
pub use gaussian::Gaussian;
pub use number::{NumberError, parse_decimal, parse_rational};
pub use polynomial::Polynomial;
pub use roots::{RealRoot, square_free};
pub use surd::Surd;
pub use surd_polynomial::SurdPolynomial;
pub use univariate::Univariate;
