//! Imaginary triangles from their sides, exactly: Theorem 1 of the paper.

use std::fmt;

use pqtri_algebra::Gaussian;
use pqtri_core::Side;

use crate::Sides;

/// The one imaginary triangle with three given non-zero sides.
///
/// Its angles are held exactly: each has a cosine in ℚ(i), and a sine in
/// ℚ(i) · √Δ. The two square roots give the two overall signs of the angles,
/// which the paper identifies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triangle {
    sides: [Gaussian; 3],
    /// 1 / 2abc.
    scale: Gaussian,
}

/// What three non-zero sides make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Positive sides that satisfy the strict triangle inequalities.
    Ordinary,
    /// Δ = 0, so every angle is 0 or π.
    ZeroArea,
    /// Anything else.
    Imaginary,
}

/// A side is zero, so the sides do not determine one triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ZeroSide {
    /// The other two sides are equal up to sign.
    #[error(
        "{0} is zero and the other two sides are equal up to sign, so infinitely many triangles have these sides"
    )]
    InfinitelyMany(Side),
    /// They are not.
    #[error(
        "{0} is zero but the other two sides are not equal up to sign, so no triangle has these sides"
    )]
    NoTriangle(Side),
}

/// Δ = (a+b+c)(−a+b+c)(a−b+c)(a+b−c), which is 16 times the squared area.
pub fn discriminant([a, b, c]: &[Gaussian; 3]) -> Gaussian {
    (a + b + c) * (b + c - a) * (a - b + c) * (a + b - c)
}

impl Triangle {
    /// The triangle with these sides.
    ///
    /// # Errors
    /// A side is zero.
    pub fn new(sides: [Gaussian; 3]) -> Result<Self, ZeroSide> {
        let [a, b, c] = &sides;
        if let Some(scale) = (Gaussian::real(2) * a * b * c).inverse() {
            return Ok(Self { sides, scale });
        }
        let zero =
            Side::ALL.into_iter().find(|side| sides[side.index()].is_zero()).unwrap_or(Side::C);
        let [y, z] = zero.others().map(|side| sides[side.index()].square());
        Err(if y == z { ZeroSide::InfinitelyMany(zero) } else { ZeroSide::NoTriangle(zero) })
    }

    /// a, b and c.
    pub fn sides(&self) -> &[Gaussian; 3] {
        &self.sides
    }

    /// The cosine of the angle that faces `side`.
    pub fn cosine(&self, side: Side) -> Gaussian {
        let [y, z] = side.others().map(|other| self.sides[other.index()].square());
        (y + z - self.sides[side.index()].square()) * self.sine_over_root(side)
    }

    /// The sine of the angle that faces `side`, over √Δ. For α it is 1 / 2bc.
    pub fn sine_over_root(&self, side: Side) -> Gaussian {
        &self.sides[side.index()] * &self.scale
    }

    /// Ordinary, zero-area or imaginary.
    pub fn kind(&self) -> Kind {
        Sides::from(self).kind()
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Ordinary => "ordinary",
            Self::ZeroArea => "zero-area",
            Self::Imaginary => "imaginary",
        })
    }
}
