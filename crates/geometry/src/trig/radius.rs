//! Polynomials in the circumradius R, whose coefficients depend on the angles.

use std::collections::BTreeMap;

use pqtri_core::{Budget, OverBudget};

use super::polynomial::Wave;

/// Σ Rᵏ wₖ, for some [`Wave`]s wₖ that are not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scaled(BTreeMap<u64, Wave>);

/// A quotient of two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quotient {
    pub(crate) above: Scaled,
    pub(crate) below: Scaled,
}

impl Scaled {
    /// R^`power` · `wave`.
    pub(crate) fn term(power: u64, wave: Wave) -> Self {
        Self::from_iter([(power, wave)])
    }

    pub(crate) fn one() -> Self {
        Self::term(0, Wave::constant(1))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Each power of R with its coefficient, from the lowest.
    pub(crate) fn parts(&self) -> Vec<(u64, &Wave)> {
        self.0.iter().map(|(power, wave)| (*power, wave)).collect()
    }

    pub(crate) fn waves(&self) -> impl ExactSizeIterator<Item = &Wave> {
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
        wave: Wave,
        budget: &Budget,
    ) -> Result<(), OverBudget> {
        let sum = match self.0.remove(&power) {
            Some(earlier) => earlier.plus(&wave, budget)?,
            None => wave,
        };
        self.0.extend((!sum.is_zero()).then_some((power, sum)));
        Ok(())
    }

    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        let mut sum = self.clone();
        for (power, wave) in other.parts() {
            sum.add_term(power, wave.clone(), budget)?;
        }
        Ok(sum)
    }

    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Result<Self, OverBudget> {
        let mut product = Self::default();
        for (power, wave) in self.parts() {
            for (other_power, other_wave) in other.parts() {
                let sum = power.checked_add(other_power).filter(|sum| *sum <= u64::from(u32::MAX));
                let sum = sum.ok_or_else(|| OverBudget::for_good("the degree is past 2^32"))?;
                product.add_term(sum, wave.times(other_wave, budget)?, budget)?;
            }
        }
        Ok(product)
    }

    /// The same with each coefficient changed.
    pub(crate) fn try_map(
        &self,
        change: impl Fn(&Wave) -> Result<Wave, OverBudget>,
    ) -> Result<Self, OverBudget> {
        self.0.iter().map(|(power, wave)| Ok((*power, change(wave)?))).collect()
    }
}

/// From terms with different powers.
impl FromIterator<(u64, Wave)> for Scaled {
    fn from_iter<I: IntoIterator<Item = (u64, Wave)>>(terms: I) -> Self {
        Self(terms.into_iter().filter(|(_, wave)| !wave.is_zero()).collect())
    }
}

impl From<Scaled> for Quotient {
    fn from(above: Scaled) -> Self {
        Self { above, below: Scaled::one() }
    }
}
