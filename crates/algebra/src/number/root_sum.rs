//! Sums of roots of unity with surds for coefficients, and the exact test of whether one is zero.

use std::collections::BTreeMap;

use pqtri_core::{Budget, Cost, OverBudget};
use rug::{Integer, Rational};

use super::common_denominator;
use super::vanishing::vanishes;
use crate::Surd;

/// The complex number Σ c · e^(iφ), where each c is a real surd and each φ is rational in degrees.
///
/// Each φ is held from 0° up to 180°, and no c is zero. The sum may be zero all the same.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RootSum(BTreeMap<Rational, Surd>);

/// For each term in the exact test.
const SECONDS_PER_ROOT: f64 = 3e-6;

const WORK: &str = "deciding whether a sum of roots of unity is zero";

impl RootSum {
    /// Adds `coefficient` · e^(i · `degrees`).
    pub fn add_term(&mut self, coefficient: Surd, degrees: Rational) {
        let (degrees, coefficient) = match (0..180).contains(&degrees) {
            true => (degrees, coefficient),
            false => {
                let (rest, half_turns) = (degrees / 180u32).fract_floor(Integer::new());
                (rest * 180u32, if half_turns.is_odd() { -coefficient } else { coefficient })
            }
        };
        let sum = match self.0.remove(&degrees) {
            Some(earlier) => earlier.plus_in_place(coefficient),
            None => coefficient,
        };
        if !sum.is_zero() {
            self.0.insert(degrees, sum);
        }
    }

    /// Adds x · y.
    pub fn add_product(&mut self, x: &Self, y: &Self) {
        for (left, first) in x.terms() {
            for (right, second) in y.terms() {
                self.add_term(first * second, (left + right).into());
            }
        }
    }

    /// Each φ with its coefficient.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Rational, &Surd)> {
        self.0.iter()
    }

    /// Whether the number is zero. The time does not grow with the orders of the roots.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn is_zero(&self, budget: &Budget) -> Result<bool, OverBudget> {
        // Two different φ below 180° are independent over the real numbers.
        if self.0.len() <= 2 || self.is_far_from_zero() {
            return Ok(self.0.is_empty());
        }
        for terms in self.without_square_roots(budget)? {
            if !rational_sum_vanishes(&terms, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Floating point errs by some 10⁻¹⁶ of the sizes for each term, far less than is allowed for here.
    fn is_far_from_zero(&self) -> bool {
        let (mut re, mut im, mut size, mut count) = (0.0, 0.0, 0.0, 0.0);
        for (degrees, surd) in self.terms() {
            let (sine, cosine) = degrees.to_f64().to_radians().sin_cos();
            for (radicand, coefficient) in surd.terms() {
                let value = coefficient.to_f64() * radicand.to_f64().sqrt();
                (re, im) = (re + value * cosine, im + value * sine);
                (size, count) = (size + value.abs(), count + 1.0);
            }
        }
        (1e-100..1e100).contains(&size) && f64::hypot(re, im) > 1e-12 * count * size
    }

    /// Sums with rational coefficients, by fractions of a turn, which all vanish exactly when this one does.
    ///
    /// Let n be a multiple of 8 and of every order. The square roots of numbers coprime to n are
    /// independent over the n-th roots of unity, so each has a sum of its own. Any other root is
    /// one of Gauss's sums: (1 + i) √d = Σ e^(2πi k²/4d), for k below 2d.
    fn without_square_roots(
        &self,
        budget: &Budget,
    ) -> Result<Vec<BTreeMap<Rational, Rational>>, OverBudget> {
        let turns = Vec::from_iter(self.0.keys().map(|degrees| degrees.clone() / 360u32));
        let order = common_denominator(&turns) * 8u32;
        let mut sums: BTreeMap<Integer, BTreeMap<Rational, Rational>> = BTreeMap::new();
        for (turn, surd) in turns.iter().zip(self.0.values()) {
            for (radicand, coefficient) in surd.terms() {
                let inside = Integer::from(radicand.gcd_ref(&order));
                let count = 2.0 * inside.to_f64();
                let cost = Cost::seconds(count * SECONDS_PER_ROOT).with_memory(count * 200.0);
                budget.spend(WORK, cost)?;
                let sum = sums.entry((radicand / &inside).into()).or_default();
                for k in 0..count as u64 {
                    let of_gauss = Rational::from((Integer::from(k).square(), inside.clone() * 4));
                    *sum.entry((of_gauss + turn).rem_floor()).or_default() += coefficient;
                }
            }
        }
        Ok(sums.into_values().collect())
    }
}

/// Whether Σ coefficient · e^(2πi · turn) is zero.
///
/// By Mann's theorem (Mathematika 12, 1965), a vanishing sum of k terms falls into vanishing parts
/// whose roots differ only by m-th roots of unity, where m is a product of distinct primes up to k.
fn rational_sum_vanishes(
    terms: &BTreeMap<Rational, Rational>,
    budget: &Budget,
) -> Result<bool, OverBudget> {
    let small_primes = Integer::from(Integer::primorial(terms.len() as u32));
    let m = small_primes.gcd(&common_denominator(terms.keys()));
    let m = m.to_u64().ok_or_else(|| {
        OverBudget::for_good("the denominators of the angles have too many prime factors")
    })?;
    // Each prime of m may double the terms.
    let growth = (m as f64).sqrt().min(m as f64 / terms.len() as f64).max(1.0);
    budget.spend(WORK, Cost::seconds(terms.len() as f64 * growth * SECONDS_PER_ROOT))?;

    let denominator = common_denominator(terms.values());
    let mut parts: BTreeMap<Rational, Vec<(i128, Integer)>> = BTreeMap::new();
    for (turn, coefficient) in terms {
        let (class, power) = (turn.clone() * m).fract_floor(Integer::new());
        let whole = Integer::from(&denominator / coefficient.denom()) * coefficient.numer();
        parts.entry(class).or_default().push((power.to_i128_wrapping(), whole));
    }
    Ok(parts.into_values().all(|part| vanishes(part, m)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether Σ 2 cos(degrees) is `whole` + √`square`.
    fn cosines_make(degrees: &[Rational], whole: i32, square: u32, rotation: &Rational) -> bool {
        let mut sum = RootSum::default();
        for angle in degrees {
            sum.add_term(1.into(), rotation.clone() + angle);
            sum.add_term(1.into(), rotation.clone() - angle);
        }
        sum.add_term(-(Surd::sqrt(&square.into()).unwrap() + Surd::from(whole)), rotation.clone());
        // A term too small for floating point leaves it to the exact test.
        let mut nudged = sum.clone();
        nudged.add_term((Rational::from(1) >> 200u32).into(), 7.into());
        assert!(!nudged.is_zero(&Budget::unlimited()).unwrap());
        sum.is_zero(&Budget::unlimited()).unwrap()
    }

    #[test]
    fn known_sums_of_cosines_vanish_under_any_rotation() {
        let sevenths = [360, 720, 1080].map(|degrees| Rational::from((degrees, 7)));
        for rotation in [Rational::new(), (123_456_789_012_345_u64, 999_999_999_989_u64).into()] {
            assert!(cosines_make(&[45.into()], 0, 2, &rotation));
            assert!(!cosines_make(&[135.into()], 0, 2, &rotation));
            assert!(cosines_make(&[36.into(), 36.into()], 1, 5, &rotation));
            assert!(cosines_make(&sevenths, -1, 0, &rotation));
            assert!(!cosines_make(&sevenths, -1, 11, &rotation));
        }
    }
}
