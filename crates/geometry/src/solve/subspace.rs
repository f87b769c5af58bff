//! The triples of sides that meet some linear conditions.

use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost, Side};

use crate::Condition;

pub(super) type Vector = [Surd; 3];

/// A point, a line or a plane: `point` plus any combination of the `directions`.
pub(super) struct AffineSubspace {
    pub(super) point: Vector,
    pub(super) directions: Vec<Vector>,
}

impl AffineSubspace {
    /// It is `None` if the conditions contradict each other. If none of them fixes the size, a = 1 does.
    pub(super) fn of(conditions: &[&Condition], budget: &Budget) -> Budgeted<Option<Self>> {
        budget.spend("exact arithmetic on these conditions", arithmetic_cost(conditions))?;
        let unit = Condition::side(Side::A, 1.into());
        let is_scale_free = conditions.iter().all(|condition| condition.constant.is_zero());
        let space = Self { point: Vector::default(), directions: Side::ALL.map(Side::unit).into() };
        let mut all = conditions.iter().copied().chain(is_scale_free.then_some(&unit));
        Ok(all.try_fold(space, Self::cut))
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

fn arithmetic_cost(conditions: &[&Condition]) -> Cost {
    let numbers =
        || conditions.iter().flat_map(|row| row.coefficients.iter().chain([&row.constant]));
    let field = Surd::field_degree(numbers());
    let bits = numbers().map(Surd::bits).fold(0.0, f64::max);
    let operations = 4.0 * (conditions.len() + 1) as f64 * field.powi(2);
    Cost::seconds(operations * (1e-6 + cost::gcd(field * bits)))
}

fn dot([u, v, w]: &Vector, [a, b, c]: &Vector) -> Surd {
    u * a + v * b + w * c
}

/// `point` + `steps` · `direction`.
pub(super) fn moved(point: &Vector, steps: &Surd, direction: &Vector) -> Vector {
    [0, 1, 2].map(|side| &point[side] + steps * &direction[side])
}
