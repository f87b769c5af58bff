//! Whether some linear conditions on the sides contradict each other, whatever the angles are.

use pqtri_algebra::{Surd, cost};
use pqtri_core::{Budget, Cost, OverBudget, Side};

use super::Condition;

/// By Gauss's elimination. If nothing fixes the size, a = 1 does.
pub(super) fn contradict(conditions: &[&Condition], budget: &Budget) -> Result<bool, OverBudget> {
    let mut rows = Vec::from_iter(conditions.iter().map(|condition| (*condition).clone()));
    if rows.iter().all(|row| row.constant.is_zero()) {
        rows.push(Condition::side(Side::A, 1.into()));
    }
    budget.spend("exact arithmetic on these conditions", elimination_cost(&rows))?;
    for side in 0..3 {
        let Some(place) = rows.iter().position(|row| !row.coefficients[side].is_zero()) else {
            continue;
        };
        let pivot = rows.remove(place);
        for row in &mut rows {
            let [own, other] =
                [&pivot, &*row].map(|condition| condition.coefficients[side].clone());
            row.constant = &row.constant * &own - &pivot.constant * &other;
            for (x, y) in row.coefficients.iter_mut().zip(&pivot.coefficients) {
                *x = &*x * &own - y * &other;
            }
        }
    }
    Ok(rows.iter().any(|row| !row.constant.is_zero()))
}

fn elimination_cost(rows: &[Condition]) -> Cost {
    let numbers = || rows.iter().flat_map(|row| row.coefficients.iter().chain([&row.constant]));
    let bits = numbers().map(Surd::bits).fold(0.0, f64::max);
    let products = 8.0 * rows.len() as f64 * Surd::field_degree(numbers()).powi(2);
    Cost::seconds(products * (1e-6 + cost::gcd(4.0 * bits)))
}
