//! A linear equation in the sides.

use std::cmp::Ordering;

use pqtri_algebra::Surd;
use pqtri_core::Side;

use super::expression::Expression;

/// u a + v b + w c = `constant`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    /// u, v and w.
    pub coefficients: [Surd; 3],
    /// The right side.
    pub constant: Surd,
}

impl Condition {
    /// The condition that a side has this length.
    pub fn side(side: Side, length: Surd) -> Self {
        Self { coefficients: side.unit(), constant: length }
    }

    /// The side and the length, if it gives just that.
    pub fn as_side(&self) -> Option<(Side, Surd)> {
        let mut named =
            Side::ALL.into_iter().filter(|side| !self.coefficients[side.index()].is_zero());
        let side = named.next().filter(|_| named.next().is_none())?;
        Some((side, &self.constant * self.coefficients[side.index()].inverse()?))
    }

    /// Its two sides, with each side of the triangle where its coefficient is positive.
    pub(super) fn members(&self) -> [Expression; 2] {
        let mut members = [Vec::new(), Vec::new()];
        for (side, coefficient) in Side::ALL.into_iter().zip(&self.coefficients) {
            let (member, size) = match coefficient.sign() {
                Ordering::Equal => continue,
                Ordering::Greater => (0, coefficient.clone()),
                Ordering::Less => (1, -coefficient),
            };
            members[member].push(match size == Surd::from(1) {
                true => Expression::side(side),
                false => {
                    Expression::Product(vec![Expression::Number(size), Expression::side(side)])
                }
            });
        }
        let mut constant = self.constant.clone();
        if members[0].is_empty() {
            members.reverse();
            constant = -constant;
        }
        members[1].extend((!constant.is_zero()).then_some(Expression::Number(constant)));
        members.map(Expression::Sum)
    }
}
