//! Polynomials in the circumradius R, whose coefficients depend on the angles.

use std::collections::BTreeMap;

use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, OverBudget};

use super::polynomial::TrigPolynomial;

/// Σ Rᵏ wₖ, for some [`TrigPolynomial`]s wₖ that are not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RadiusPolynomial(BTreeMap<u64, TrigPolynomial>);

/// A quotient of two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quotient {
    pub(crate) above: RadiusPolynomial,
    pub(crate) below: RadiusPolynomial,
}

impl RadiusPolynomial {
    /// R^`power` · `function`.
    pub(crate) fn term(power: u64, function: TrigPolynomial) -> Self {
        Self::from_iter([(power, function)])
    }

    pub(crate) fn one() -> Self {
        Self::term(0, TrigPolynomial::constant(1))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Each power of R with its coefficient, from the lowest.
    pub(crate) fn parts(&self) -> Vec<(u64, &TrigPolynomial)> {
        self.0.iter().map(|(power, function)| (*power, function)).collect()
    }

    pub(crate) fn coefficients(&self) -> impl ExactSizeIterator<Item = &TrigPolynomial> {
        self.0.values()
    }

    /// The lowest and the highest power of R.
    pub(crate) fn powers(&self) -> Option<[u64; 2]> {
        Some([*self.0.keys().next()?, *self.0.keys().next_back()?])
    }

    /// Whether all its terms have one degree in the lengths.
    pub(crate) fn is_homogeneous(&self) -> bool {
        self.0.len() <= 1
    }

    pub(crate) fn add_term(
        &mut self,
        power: u64,
        function: TrigPolynomial,
        budget: &Budget,
    ) -> Budgeted<()> {
        let sum = match self.0.remove(&power) {
            Some(earlier) => earlier.plus(&function, budget)?,
            None => function,
        };
        self.0.extend((!sum.is_zero()).then_some((power, sum)));
        Ok(())
    }

    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Budgeted<Self> {
        let mut sum = self.clone();
        for (power, function) in other.parts() {
            sum.add_term(power, function.clone(), budget)?;
        }
        Ok(sum)
    }

    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Budgeted<Self> {
        let mut product = Self::default();
        for (power, function) in self.parts() {
            for (other_power, other_function) in other.parts() {
                let sum = power.checked_add(other_power).filter(|sum| *sum <= u64::from(u32::MAX));
                let sum = sum.ok_or_else(|| OverBudget::for_good("the degree is past 2^32"))?;
                product.add_term(sum, function.times(other_function, budget)?, budget)?;
            }
        }
        Ok(product)
    }

    /// The same with each coefficient changed.
    pub(crate) fn try_map(
        &self,
        change: impl Fn(&TrigPolynomial) -> Budgeted<TrigPolynomial>,
    ) -> Budgeted<Self> {
        self.0.iter().map(|(power, function)| Ok((*power, change(function)?))).collect()
    }
}

/// From terms with different powers.
impl FromIterator<(u64, TrigPolynomial)> for RadiusPolynomial {
    fn from_iter<I: IntoIterator<Item = (u64, TrigPolynomial)>>(terms: I) -> Self {
        Self(terms.into_iter().filter(|(_, function)| !function.is_zero()).collect())
    }
}

impl From<RadiusPolynomial> for Quotient {
    fn from(above: RadiusPolynomial) -> Self {
        Self { above, below: RadiusPolynomial::one() }
    }
}
