//! Three sides that may have square roots in them.

use pqtri_algebra::{ComplexSurd, Surd, cost};
use pqtri_core::{Budget, Cost, OverBudget, Side};
use rug::Integer;

use crate::{Kind, Triangle, ZeroSide};

/// The sides of one triangle. They are real or complex, and none is zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sides {
    /// The sides times `scale`, which clears their fractions.
    pub(crate) whole: [ComplexSurd; 3],
    pub(crate) scale: Integer,
}

impl Sides {
    /// The triangle with these sides, unless one is zero.
    ///
    /// # Errors
    /// The exact arithmetic that any question about them needs is past the budget.
    pub fn new(
        sides: &[ComplexSurd; 3],
        budget: &Budget,
    ) -> Result<Result<Self, ZeroSide>, OverBudget> {
        if let Some(zero) = Side::ALL.into_iter().find(|side| sides[side.index()].is_zero()) {
            let [y, z] = zero.others().map(|side| &sides[side.index()]);
            return Ok(Err(if y == z || *y == -z {
                ZeroSide::InfinitelyMany(zero)
            } else {
                ZeroSide::NoTriangle(zero)
            }));
        }
        let scale =
            parts(sides).fold(Integer::from(1), |multiple, part| multiple.lcm(&part.denominator()));
        let whole = sides.each_ref().map(|side| side * ComplexSurd::real(&scale));
        let sides = Self { whole, scale };
        // The signs of the angles come from polynomials of degree up to 16 in the sides.
        let products = 100.0 * sides.field_degree().powi(2);
        let seconds = products * (1e-6 + cost::product(4.0 * sides.bits(), 4.0 * sides.bits()));
        budget.spend("exact arithmetic on these sides", Cost::seconds(seconds))?;
        Ok(Ok(sides))
    }

    /// Ordinary, zero-area or imaginary.
    pub fn kind(&self) -> Kind {
        match self.excesses() {
            Some(_) => Kind::Ordinary,
            None if self.discriminant().is_zero() => Kind::ZeroArea,
            None => Kind::Imaginary,
        }
    }

    /// b + c − a, a + c − b and a + b − c for the whole sides, if the triangle is ordinary.
    pub(crate) fn excesses(&self) -> Option<[Surd; 3]> {
        let [a, b, c] = self.whole.each_ref().map(ComplexSurd::as_real);
        let (a, b, c) = (a?, b?, c?);
        Some([b + c - a, a + c - b, a + b - c])
            .filter(|all| all.iter().all(|excess| excess.sign().is_gt()))
    }

    /// Δ of the whole sides.
    pub(crate) fn discriminant(&self) -> ComplexSurd {
        let [a, b, c] = &self.whole;
        (a + b + c) * (b + c - a) * (a - b + c) * (a + b - c)
    }

    /// The cosine of the angle that faces `side`, as a numerator and a denominator.
    pub(crate) fn cosine(&self, side: Side) -> [ComplexSurd; 2] {
        let [y, z] = side.others().map(|other| &self.whole[other.index()]);
        [y.square() + z.square() - self.whole[side.index()].square(), ComplexSurd::real(2) * y * z]
    }

    pub(crate) fn bits(&self) -> f64 {
        parts(&self.whole).map(Surd::bits).fold(0.0, f64::max)
    }

    pub(crate) fn field_degree(&self) -> f64 {
        Surd::field_degree(parts(&self.whole))
    }
}

impl From<&Triangle> for Sides {
    fn from(triangle: &Triangle) -> Self {
        let sides =
            Self::new(&triangle.sides().each_ref().map(ComplexSurd::from), &Budget::unlimited());
        sides.expect("this budget has no limit on time").expect("a triangle has no zero side")
    }
}

fn parts(sides: &[ComplexSurd; 3]) -> impl Iterator<Item = &Surd> {
    sides.iter().flat_map(|side| [&side.re, &side.im])
}
