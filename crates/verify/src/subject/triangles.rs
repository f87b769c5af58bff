//! What Section 2 says of imaginary triangles.

use pqtri_algebra::{ComplexSurd, Gaussian, Polynomial};
use pqtri_core::Side;
use pqtri_geometry::{ExactTriangle, Landmark, Sign, ZeroSide};

use super::{E_PLUS, F_PLUS, G_PLUS};
use crate::oracle::angle::Angle;

pub(crate) struct TriangleClaims {
    /// Theorem 1.
    pub(crate) with_sides: fn(&[Gaussian; 3]) -> Result<ExactTriangle, ZeroSide>,
    pub(crate) cosine: fn(&ExactTriangle, Side) -> Gaussian,
    /// Sides for any two base angles.
    pub(crate) sides_of: fn(&Angle, &Angle) -> [Gaussian; 3],
    /// e^(iz), from the sine and the cosine of z.
    pub(crate) exponential: fn(&Angle) -> Gaussian,
    /// The angles once c has changed its sign.
    pub(crate) negated_base: fn(&[Angle; 3]) -> [Angle; 3],
    /// The vertices of the projective triangle that the ordinary shapes fill.
    pub(crate) strip_corners: [Landmark; 3],
    /// The equations of the triangles with α = π/2, and of those with β = α.
    pub(crate) classical: [Polynomial; 2],
    /// For each factor of Δ: the signs of a, b, c in it, and the cosines of the angles where it vanishes.
    pub(crate) zero_area: [([i32; 3], [i32; 3]); 4],
    /// For c = 0 and b = ±a: the angles β and γ that go with any α.
    pub(crate) zero_side: fn(Sign, &Angle) -> [Angle; 2],
    /// Δ over the squared area.
    pub(crate) area_factor: i32,
    /// sin(α+β) sin(α−β), from sin α and sin β.
    pub(crate) sine_square: fn(&Gaussian, &Gaussian) -> Gaussian,
}

impl TriangleClaims {
    pub(super) fn real() -> Self {
        let [a, b, c] = Polynomial::variables();
        Self {
            with_sides: |sides| ExactTriangle::new(&sides.each_ref().map(ComplexSurd::from)),
            cosine: |triangle, side| gaussian(triangle.cosine(side)),
            sides_of: |alpha, beta| [alpha.sin.clone(), beta.sin.clone(), alpha.plus(beta).sin],
            exponential: |angle| &angle.cos + &angle.sin * Gaussian::new(0, 1),
            negated_base: |[alpha, beta, gamma]| {
                [Angle::flat(-1).minus(alpha), Angle::flat(-1).minus(beta), gamma.negated()]
            },
            strip_corners: [E_PLUS, F_PLUS, G_PLUS],
            classical: [b.pow(2) + &c.pow(2) - &a.pow(2), b - &a],
            zero_area: [
                ([1, 1, 1], [-1, -1, -1]),
                ([-1, 1, 1], [-1, 1, 1]),
                ([1, -1, 1], [1, -1, 1]),
                ([1, 1, -1], [1, 1, -1]),
            ],
            zero_side: |sign, alpha| match sign {
                Sign::Plus => [Angle::flat(-1).minus(alpha), Angle::flat(1)],
                Sign::Minus => [alpha.negated(), Angle::flat(-1)],
            },
            area_factor: 16,
            sine_square: |x, y| x.square() - y.square(),
        }
    }
}

/// A number that came from sides in ℚ(i). A part with a square root, which would be a fault, is lost.
pub(crate) fn gaussian(number: ComplexSurd) -> Gaussian {
    let [re, im] =
        [number.re, number.im].map(|part| part.as_rational().cloned().unwrap_or_default());
    Gaussian::new(re, im)
}
