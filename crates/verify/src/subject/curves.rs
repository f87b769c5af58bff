//! What Section 3 says of the Chebyshev curves.

use pqtri_algebra::Univariate;
use pqtri_core::Ratio;
use pqtri_geometry::{Landmark, chebyshev};
use rug::Rational;

pub(crate) struct CurveClaims {
    pub(crate) parametrization: fn(Ratio) -> [Univariate; 3],
    pub(crate) parameter: fn(Ratio, &[Rational; 3]) -> Option<Rational>,
    pub(crate) has_vertical_asymptote: fn(Ratio) -> bool,
    /// Theorem 2.
    pub(crate) code: fn(Ratio) -> Vec<Landmark>,
    /// Table 1, and min(p, q) at the source point.
    pub(crate) multiplicity: fn(Landmark, Ratio) -> u32,
}

impl CurveClaims {
    pub(super) fn real() -> Self {
        Self {
            parametrization: chebyshev::polynomials,
            parameter: chebyshev::parameter,
            has_vertical_asymptote: |ratio| ratio.p() >= ratio.q(),
            code: pqtri_geometry::code,
            multiplicity: Landmark::multiplicity,
        }
    }
}
