//! One triangle, from its sides.
//!
//! Three numbers go in, and the kind, the angles, the area and the relations come out. By Theorem 1 of the paper,
//! sides that are not zero have just one triangle.

pub(crate) mod exact_relations;
pub(crate) mod largest_angle;
pub(crate) mod measure;
mod near_relations;
mod sines;

use std::ops::{Add, Sub};

use derive_more::Display;
use pqtri_algebra::{ComplexSurd, Surd, cost};
use pqtri_core::{Cost, Side};
use rug::Integer;

/// The one triangle with three given sides. They are real or complex, and none is zero.
///
/// Its angles are held exactly: each has a cosine in the field of the sides, and a sine that is
/// √Δ times a number of that field. The two square roots give the two overall signs of the
/// angles, which the paper identifies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExactTriangle {
    /// The sides times `scale`, which clears their fractions.
    whole: [ComplexSurd; 3],
    scale: Integer,
}

/// What three non-zero sides make.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display(rename_all = "kebab-case")]
pub enum TriangleKind {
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

/// b + c − a, a + c − b and a + b − c. Real sides make an ordinary triangle exactly when these are positive.
pub(crate) fn excesses<T>(sides: &[T; 3]) -> [T; 3]
where
    T: Clone + for<'a> Add<&'a T, Output = T> + for<'a> Sub<&'a T, Output = T>,
{
    Side::ALL.map(|side| {
        let [y, z] = side.others().map(|other| &sides[other.index()]);
        y.clone() + z - &sides[side.index()]
    })
}

/// Δ = (a+b+c)(−a+b+c)(a−b+c)(a+b−c), which is 16 times the squared area.
pub(crate) fn delta(sides: &[ComplexSurd; 3]) -> ComplexSurd {
    let [x, y, z] = excesses(sides);
    (&x + &y + &z) * x * y * z
}

impl ExactTriangle {
    /// The triangle with these sides.
    ///
    /// # Errors
    /// A side is zero.
    pub fn new(sides: &[ComplexSurd; 3]) -> Result<Self, ZeroSide> {
        if let Some(zero) = Side::ALL.into_iter().find(|side| sides[side.index()].is_zero()) {
            let [y, z] = zero.others().map(|side| &sides[side.index()]);
            return Err(match y == z || *y == -z {
                true => ZeroSide::InfinitelyMany(zero),
                false => ZeroSide::NoTriangle(zero),
            });
        }
        let scale =
            parts(sides).fold(Integer::from(1), |multiple, part| multiple.lcm(&part.denominator()));
        Ok(Self { whole: sides.each_ref().map(|side| side * ComplexSurd::real(&scale)), scale })
    }

    /// Ordinary, zero-area or imaginary.
    pub fn kind(&self) -> TriangleKind {
        match self.ordinary_excesses() {
            Some(_) => TriangleKind::Ordinary,
            None if delta(&self.whole).is_zero() => TriangleKind::ZeroArea,
            None => TriangleKind::Imaginary,
        }
    }

    /// Δ, which is 16 times the squared area.
    pub fn discriminant(&self) -> ComplexSurd {
        delta(&self.whole) * ComplexSurd::real((1, &self.scale)).square().square()
    }

    /// The cosine of the angle that faces `side`.
    pub fn cosine(&self, side: Side) -> ComplexSurd {
        let [above, below] = self.cosine_fraction(side);
        above * below.inverse().unwrap_or_default()
    }

    /// The sine of the angle that faces `side`, over √Δ. For α it is 1 / 2bc.
    pub fn sine_over_root(&self, side: Side) -> ComplexSurd {
        let [_, below] = self.cosine_fraction(side);
        ComplexSurd::real(&self.scale).square() * below.inverse().unwrap_or_default()
    }

    /// The cosine as a numerator and a denominator, in the whole sides.
    fn cosine_fraction(&self, side: Side) -> [ComplexSurd; 2] {
        let [y, z] = side.others().map(|other| &self.whole[other.index()]);
        [y.square() + z.square() - self.whole[side.index()].square(), ComplexSurd::real(2) * y * z]
    }

    /// The [`excesses`] of the whole sides, if the triangle is ordinary.
    fn ordinary_excesses(&self) -> Option<[Surd; 3]> {
        let [x, y, z] = excesses(&self.whole).map(|excess| excess.as_real().cloned());
        Some([x?, y?, z?]).filter(|all| all.iter().all(|excess| excess.sign().is_gt()))
    }

    /// The signs of the angles come from polynomials of degree up to 16 in the sides.
    pub(crate) fn arithmetic_cost(&self) -> Cost {
        let products = 100.0 * self.field_degree().powi(2);
        Cost::seconds(products * (1e-6 + cost::product(4.0 * self.bits(), 4.0 * self.bits())))
    }

    fn bits(&self) -> f64 {
        parts(&self.whole).map(Surd::bits).fold(0.0, f64::max)
    }

    fn field_degree(&self) -> f64 {
        Surd::field_degree(parts(&self.whole))
    }
}

fn parts(sides: &[ComplexSurd; 3]) -> impl Iterator<Item = &Surd> {
    sides.iter().flat_map(|side| [&side.re, &side.im])
}
