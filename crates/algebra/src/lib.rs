//! Plain, exact algebra for the checks and the reader. No engine uses it.

mod gaussian;
mod number;
mod polynomial;
mod univariate;

pub use gaussian::Gaussian;
pub use number::{NumberError, parse_rational};
pub use polynomial::Polynomial;
pub use univariate::Univariate;
