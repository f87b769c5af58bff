//! The triples of sides that meet some linear conditions.

use pqtri_algebra::Surd;
use pqtri_core::Side;

use super::Condition;

pub(super) type Vector = [Surd; 3];

/// A point, a line or a plane: `point` plus any combination of the `directions`.
pub(super) struct Locus {
    pub(super) point: Vector,
    pub(super) directions: Vec<Vector>,
}

impl Locus {
    /// It is `None` if the conditions contradict each other.
    pub(super) fn of(conditions: &[&Condition]) -> Option<Self> {
        let axes = Side::ALL.map(Side::unit);
        let space = Self { point: Vector::default(), directions: axes.into() };
        conditions.iter().try_fold(space, |locus, condition| locus.cut(condition))
    }

    /// One direction that changes the left side of the condition is used up to meet it.
    fn cut(mut self, Condition { coefficients, constant }: &Condition) -> Option<Self> {
        let shortfall = constant - dot(coefficients, &self.point);
        let Some(place) =
            self.directions.iter().position(|direction| !dot(coefficients, direction).is_zero())
        else {
            return shortfall.is_zero().then_some(self);
        };
        let used = self.directions.remove(place);
        let per_unit = dot(coefficients, &used).inverse()?;
        self.point = moved(&self.point, &(shortfall * &per_unit), &used);
        for direction in &mut self.directions {
            *direction = moved(direction, &-&(dot(coefficients, direction) * &per_unit), &used);
        }
        Some(self)
    }
}

pub(super) fn dot([u, v, w]: &Vector, [a, b, c]: &Vector) -> Surd {
    u * a + v * b + w * c
}

/// `point` + `steps` · `direction`.
pub(super) fn moved(point: &Vector, steps: &Surd, direction: &Vector) -> Vector {
    [0, 1, 2].map(|side| &point[side] + steps * &direction[side])
}
