//! Arithmetic on sparse polynomials that pays for its work before doing it.

use pqtri_core::{Budget, Cost, OverBudget};
use rug::Integer;

use crate::{Polynomial, cost};

/// Finding a monomial in the tree, and making room for its coefficient.
const SECONDS_PER_TERM: f64 = 1.5e-7;

impl Polynomial {
    /// The sum.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn add_within(self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        pay(budget, other.count(), other.bits(), 0.0)?;
        Ok(self + other)
    }

    /// The product.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn mul_within(&self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        pay(budget, self.count() * other.count(), self.bits(), other.bits())?;
        Ok(self * other)
    }

    /// The n-th power. Its cost comes from the size that it can have, before any of it is computed.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn pow_within(&self, exponent: u32, budget: &Budget) -> Result<Self, OverBudget> {
        let n = f64::from(exponent);
        let count = self.count();
        let norm: Integer = self.terms().map(|(_, coefficient)| coefficient.clone().abs()).sum();
        let bits = n * f64::from((norm - 1u32).significant_bits());
        if count <= 1.0 {
            pay(budget, 1.0, bits / 2.0, bits / 2.0)?;
        } else {
            let lowest = self.terms().map(|(monomial, _)| monomial.degree()).min().unwrap_or(0);
            let [lowest, highest] = [lowest, self.degree()].map(|degree| n * f64::from(degree));
            let monomials = (highest - lowest + 1.0) * (highest + 1.0) * (highest + 2.0) / 2.0;
            let choices =
                (1..count as u32).map(f64::from).fold(1.0, |choices, k| choices * (n + k) / k);
            pay(budget, n * count * monomials.min(choices) / 2.0, bits / 2.0, self.bits())?;
        }
        Ok(self.pow(exponent))
    }

    /// The exact quotient, if there is one. Each of its terms pays for itself.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn quotient_within(
        &self,
        divisor: &Self,
        budget: &Budget,
    ) -> Result<Option<Self>, OverBudget> {
        pay(budget, self.count(), self.bits(), 0.0)?;
        let (count, bits) = (divisor.count(), divisor.bits());
        self.divide_within(divisor, |factor| {
            pay(budget, count, bits, factor.significant_bits().into())
        })
    }

    fn count(&self) -> f64 {
        self.terms().len() as f64
    }
}

/// Pays for so many products of two terms, with coefficients of these sizes.
fn pay(budget: &Budget, products: f64, bits: f64, other_bits: f64) -> Result<(), OverBudget> {
    let seconds = products * (SECONDS_PER_TERM + cost::product(bits, other_bits));
    budget.spend("the expansion", Cost::seconds(seconds).with_memory((bits + other_bits) / 2.0))
}
