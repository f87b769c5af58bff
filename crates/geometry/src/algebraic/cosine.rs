//! Points at which cos 2t is rational, as it is at every triangle with rational sides.
//!
//! There Chebyshev's polynomials bring any function down to the frequencies 0 to 3, however high its own are.

use pqtri_algebra::internal::times_power;
use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};
use rug::{Integer, Rational};

use super::Work;
use super::height::SAFETY;
use super::point::{Point, Root};
use super::refine::signed_values;
use super::zero::has_common_root;
use crate::numeric::interval::{until_certain, within_range};
use crate::trig::polynomial::TrigPolynomial;

/// A root of cos 2t − `value`, the only one between the ends.
#[derive(Debug)]
pub(super) struct RationalCosine {
    value: Rational,
    function: TrigPolynomial,
    ends: [Rational; 2],
}

impl Point {
    /// Whether it is proved that no triangle at this point has rational sides.
    pub(crate) fn has_no_rational_triangle(&self, work: Work) -> Budgeted<bool> {
        Ok(matches!(self, Self::Root(_)) && self.rational_cosine(work)?.is_none())
    }

    /// It is `None` if cos 2t is irrational, and at a point that is rational in degrees.
    pub(super) fn rational_cosine(&self, work: Work) -> Budgeted<Option<&RationalCosine>> {
        let Self::Root(root) = self else { return Ok(None) };
        if let Some(known) = root.cosine.get() {
            return Ok(known.as_ref());
        }
        let found = self.find_cosine(root, work)?;
        Ok(root.cosine.get_or_init(|| found).as_ref())
    }

    fn find_cosine(&self, root: &Root, work: Work) -> Budgeted<Option<RationalCosine>> {
        // (z² + z⁻²) / 2 has at most four times the height of z, and two bits more.
        let bits = 4.0 * SAFETY * self.height(work)? + 3.0;
        within_range(2.0 * bits + 64.0)?;
        let cosine = TrigPolynomial::sine([2, 0], 90.into());
        let steps = |precision: f64| bits * (2e-7 + 2.0 * cost::product(precision, 0.0));
        until_certain(work.budget, 2 * bits as u32 + 48, steps, |precision| {
            let bound = Integer::from(1) << bits as u32;
            let Some(value) = self.value(&cosine, precision, work)?.fraction(&bound) else {
                return Ok(Some(None));
            };
            let (function, ends) =
                (cosine.minus(&TrigPolynomial::constant(&value), work.budget)?, self.bounds());
            let [low, high] = signed_values(&function, &ends, precision, work)?;
            let guess = RationalCosine { value, function, ends };
            // If it is wrong, more digits will rule it out.
            Ok((low.sign() != high.sign() && guess.is_root_of(&root.function, work)?)
                .then_some(Some(guess)))
        })
    }
}

impl RationalCosine {
    pub(super) fn is_root_of(&self, function: &TrigPolynomial, work: Work) -> Budgeted<bool> {
        has_common_root(&self.function, &self.ends, &self.lowered(function, work.budget)?, work)
    }

    /// A function with the same value here. With z = e^(2it), each zᵏ is Tₖ + Uₖ (z − 1/z) / 2.
    pub(super) fn lowered(
        &self,
        function: &TrigPolynomial,
        budget: &Budget,
    ) -> Budgeted<TrigPolynomial> {
        let bits = function.top() as f64 * f64::from(self.value.denom().significant_bits());
        let each = 2e-5 + 12.0 * cost::gcd(bits + function.bits());
        budget.spend(
            "exact arithmetic on this triangle",
            Cost::seconds(function.count() * each).with_memory(bits),
        )?;
        within_range(bits)?;

        let sine_squared = 1u32 - self.value.clone().square();
        let product = |[t, u]: &[Rational; 2], [v, w]: &[Rational; 2]| {
            [
                Rational::from(t * v) - Rational::from(u * w) * &sine_squared,
                Rational::from(t * w) + Rational::from(u * v),
            ]
        };
        let mut terms = Vec::new();
        for ([f, _], degrees, coefficient) in function.terms() {
            let z = [self.value.clone(), f.signum().into()];
            let [t, u] =
                times_power([1.into(), 0.into()], &z, (f / 2).unsigned_abs() as u32, &product);
            let half = u / 2u32;
            for (shift, factor) in [(0, t), (2, half.clone()), (-2, -half)] {
                terms.push(([f % 2 + shift, 0], degrees.clone(), coefficient * Surd::from(factor)));
            }
        }
        TrigPolynomial::of_terms(terms, budget)
    }
}
