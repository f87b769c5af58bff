//! The real roots of an integer polynomial, isolated exactly.

pub(crate) mod abbott;
mod descartes;

use std::sync::Arc;

use pqtri_core::{Budget, Cost, OverBudget};
use rug::{Integer, Rational};

use crate::{Univariate, cost};
use abbott::Bracket;
use descartes::{Isolation, isolate};

/// One real root of a polynomial.
#[derive(Clone, Debug)]
pub struct RealRoot {
    polynomial: Arc<Univariate>,
    index: Integer,
    places: i32,
    /// The root is then `index` / 2^`places`. Otherwise it lies strictly between that and the
    /// next such fraction, is simple, and is the only one there or at those ends.
    is_exact: bool,
}

impl RealRoot {
    /// The distinct real roots of a polynomial that is not zero, in rising order.
    /// No root lies within the [`bounds`](Self::bounds) of another, or at their ends.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn all(polynomial: &Univariate, budget: &Budget) -> Result<Vec<Self>, OverBudget> {
        Self::foresee(polynomial.coefficients().len() as f64 - 1.0, budget)?;
        let mut rest = Arc::new(square_free(polynomial, budget)?);
        let mut exact = Vec::new();
        let mut roots = loop {
            match isolate(&rest, budget)? {
                Isolation::Roots(roots) => break roots,
                Isolation::Hit(root) => {
                    let [value, _] = root.bounds();
                    let factor = Univariate::new([-value.numer().clone(), value.denom().clone()]);
                    rest = Arc::new(rest.exact_quotient(&factor).expect("a root gives a factor"));
                    exact.push(root);
                }
            }
        };
        for root in &mut roots {
            while exact.iter().any(|other| root.may_be(&other.bounds()[0])) {
                root.narrow_to(
                    i64::from(root.places) + i64::from(root.leading_bits()) + 1,
                    budget,
                )?;
            }
        }
        roots.extend(exact);
        roots.sort_by_cached_key(Self::bounds);
        Ok(roots)
    }

    /// Refuses at once a degree for which [`all`](Self::all) would run out of budget. It spends nothing.
    ///
    /// # Errors
    /// By a fit to polynomials with many real roots, the work is past the budget.
    pub fn foresee(degree: f64, budget: &Budget) -> Result<(), OverBudget> {
        budget.foresee("isolating the roots", Cost::seconds(3e-8 * (degree + 1.0).powf(3.3)))
    }

    /// The ends of an interval that holds it. They are equal if it is known exactly.
    pub fn bounds(&self) -> [Rational; 2] {
        let width = u32::from(!self.is_exact);
        [0, width].map(|step| Rational::from(self.index.clone() + step) >> self.places)
    }

    /// Narrows the bounds until they share about `bits` leading bits.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn refine(&mut self, bits: u32, budget: &Budget) -> Result<(), OverBudget> {
        self.narrow(2, budget, |root| root.lacks(i64::from(bits) - i64::from(root.leading_bits())))
    }

    /// Refuses at once what [`refine`](Self::refine) would run out of budget for. It is not offered.
    #[doc(hidden)]
    pub fn foresee_bits(
        &self,
        work: impl std::fmt::Display,
        bits: u32,
        budget: &Budget,
    ) -> Result<(), OverBudget> {
        // The last step takes the values twice, and all the steps before it about as long again.
        budget.foresee(work, Cost::seconds(3.0 * self.values_cost(2.0 * f64::from(bits)).seconds))
    }

    /// Narrows the bounds until they have so many binary places.
    pub(crate) fn narrow_to(&mut self, places: i64, budget: &Budget) -> Result<(), OverBudget> {
        self.narrow(2, budget, |root| root.lacks(places - i64::from(root.places)))
    }

    /// An exact root lacks no bits, however few it is written with.
    fn lacks(&self, bits: i64) -> i64 {
        if self.is_exact { 0 } else { bits }
    }

    fn leading_bits(&self) -> u32 {
        self.index.significant_bits()
    }

    pub(crate) fn may_be(&self, value: &Rational) -> bool {
        let [low, high] = self.bounds();
        low <= *value && *value <= high
    }

    /// The values at both ends, times one positive number.
    fn values(&self, budget: &Budget) -> Result<[Integer; 2], OverBudget> {
        let bits = f64::from(self.leading_bits()) + f64::from(self.places.unsigned_abs());
        budget.spend("refining a root", self.values_cost(bits))?;
        let up = self.places.min(0).unsigned_abs();
        let denominator = Integer::from(1) << self.places.max(0).unsigned_abs();
        let ends = [0, 1].map(|step| (self.index.clone() + step) << up);
        Ok(ends.map(|end| self.polynomial.scaled_value(&end, &denominator)))
    }

    fn values_cost(&self, bits: f64) -> Cost {
        let length = self.polynomial.coefficients().len() as f64;
        let size = length * bits / 2.0 + self.polynomial.bits();
        Cost::seconds(4.0 * length * cost::product(size / 2.0, bits / 2.0)).with_memory(size)
    }
}

impl Bracket for RealRoot {
    fn secant(&self, step: u32, budget: &Budget) -> Result<Integer, OverBudget> {
        let [low, high] = self.values(budget)?.map(Integer::abs);
        Ok((low.clone() << step) / (low + high))
    }

    fn part(&self, pick: Integer, step: u32, budget: &Budget) -> Result<Option<Self>, OverBudget> {
        let places = self.places.checked_add_unsigned(step);
        let places = places.ok_or_else(|| OverBudget::for_good("a root needs too many digits"))?;
        let part = Self { index: (self.index.clone() << step) + pick, places, ..self.clone() };
        let [low, high] = part.values(budget)?.map(|value| value.cmp0());
        Ok(match [low, high].iter().position(|sign| sign.is_eq()) {
            Some(end) => Some(Self { index: part.index + end, is_exact: true, ..part }),
            None => (low != high).then_some(part),
        })
    }
}

/// The polynomial with each root once. Most have no repeated root, which one prime shows cheaply.
///
/// # Errors
/// The work is past the budget.
pub fn square_free(polynomial: &Univariate, budget: &Budget) -> Result<Univariate, OverBudget> {
    if polynomial.is_square_free_modulo_a_prime() {
        return Ok(polynomial.clone());
    }
    let repeated = polynomial.gcd_within(&polynomial.derivative(), budget)?;
    Ok(polynomial.exact_quotient(&repeated).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn random_products_of_lines_give_their_roots_back() {
        for seed in 0..100 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let scale = Rational::from(1) << rng.i32(-80..80);
            let mut expected: Vec<Rational> =
                (0..6).map(|_| Rational::from((rng.i32(-9..9), rng.u32(1..7))) * &scale).collect();
            let line =
                |root: &Rational| Univariate::new([-root.numer().clone(), root.denom().clone()]);
            let f = expected.iter().fold(Univariate::new([1]), |f, root| &f * &line(root));
            expected.sort();
            expected.dedup();
            let budget = Budget::unlimited();
            let roots = RealRoot::all(&f, &budget).unwrap();
            assert_eq!(roots.len(), expected.len(), "seed {seed}");
            for (mut root, planted) in roots.into_iter().zip(expected) {
                root.refine(200, &budget).unwrap();
                let [low, high] = root.bounds();
                assert!(low <= planted && planted <= high && high - low < 1e-30, "seed {seed}");
            }
        }
    }
}
