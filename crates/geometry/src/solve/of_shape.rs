//! The sides of a triangle whose angles are all known. They are the sines times one scale.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use pqtri_algebra::unity::cosine_polynomial;
use pqtri_algebra::{Surd, SurdPolynomial, cost};
use pqtri_core::{Budget, Cost, OverBudget, Side};
use rug::{Integer, Rational};

use super::locus::{Vector, moved};
use super::{Condition, SolvedSide};
use crate::chebyshev::second_kind;
use crate::numeric::interval::{Interval, function_seconds, until_certain};
use crate::{Digits, FixedShape};

/// How many conjugates of a side are looked at. A number of degree 3 or more soon shows three.
const CONJUGATES_TRIED: usize = 60;

/// The one triangle that meets all the conditions, if there is one. `scale` is one of them with a constant.
pub(super) fn solve(
    shape: FixedShape,
    conditions: &[&Condition],
    scale: &Condition,
    digits: Digits,
    budget: &Budget,
) -> Result<Vec<[SolvedSide; 3]>, OverBudget> {
    let sines = Sines { shape, scale, budget };
    if sines.sign(&scale.coefficients)? != scale.constant.sign() {
        return Ok(Vec::new());
    }
    for condition in conditions {
        if !sines.meets(condition)? {
            return Ok(Vec::new());
        }
    }
    budget.foresee(
        format_args!("{digits} digits of this"),
        Cost::seconds(2.0 * seconds(digits.bits().into())),
    )?;
    let [a, b, c] = Side::ALL.map(|side| match sines.closed_form(side)? {
        Some(surd) => SolvedSide::of_surd(surd, digits, budget),
        None => SolvedSide::rounded(digits, budget, seconds, |precision| {
            Ok(sines.side(side, 1, precision))
        }),
    });
    Ok(vec![[a?, b?, c?]])
}

/// For one enclosure of a side.
fn seconds(bits: f64) -> f64 {
    2.0 * function_seconds(bits)
}

struct Sines<'a> {
    shape: FixedShape,
    scale: &'a Condition,
    budget: &'a Budget,
}

impl Sines<'_> {
    /// Whether the scaled triangle meets a condition: the scale cancels from its comparison with `self.scale`.
    fn meets(&self, condition: &Condition) -> Result<bool, OverBudget> {
        let scaled = moved(&Vector::default(), &self.scale.constant, &condition.coefficients);
        Ok(self.sign(&moved(&scaled, &-&condition.constant, &self.scale.coefficients))?.is_eq())
    }

    /// The exact sign of u sin A + v sin B + w sin C.
    fn sign(&self, weights: &Vector) -> Result<Ordering, OverBudget> {
        let mut by_multiple: BTreeMap<u64, Surd> = BTreeMap::new();
        for (multiple, weight) in self.shape.multiples().into_iter().zip(weights) {
            let sum = by_multiple.entry(multiple).or_default();
            *sum = &*sum + weight;
        }
        by_multiple.retain(|_, weight| !weight.is_zero());
        let start = 128 + 2 * weights.iter().map(Surd::bits).fold(0.0, f64::max) as u32;
        until_certain(self.budget, start, seconds, |precision| {
            match self.combination(weights, 1, precision).sign() {
                None if precision == start && self.is_zero(&by_multiple)? => {
                    Ok(Some(Ordering::Equal))
                }
                sign => Ok(sign),
            }
        })
    }

    /// The sines are as Vₖ(t) at t = 2 cos(π/N), which is the only root of Ψ_{2N} above 2 cos(2π/N).
    fn is_zero(&self, weights: &BTreeMap<u64, Surd>) -> Result<bool, OverBudget> {
        let Some(&largest) = weights.keys().last() else { return Ok(true) };
        let parts = self.shape.parts() as f64;
        let cost = Cost::seconds(2.0 * parts * parts * cost::product(parts, 0.0))
            .with_memory(parts * parts / 2.0);
        self.budget.spend("deciding an identity among the sines", cost)?;
        let mut coefficients = vec![Surd::default(); largest as usize];
        for (k, v) in (0..=largest).zip(second_kind()) {
            if let Some(weight) = weights.get(&k) {
                coefficients
                    .iter_mut()
                    .zip(v.coefficients())
                    .for_each(|(sum, x)| *sum = &*sum + weight * Surd::from(x));
            }
        }
        let [sum] = SurdPolynomial::cleared([&coefficients]);
        let common = sum.gcd(&cosine_polynomial(2 * self.shape.parts()).into(), self.budget)?;
        let below =
            Rational::from_f64(2.0 * (std::f64::consts::TAU / parts).cos()).unwrap_or_default();
        Ok(common.sign_at(&below) != common.sign_at(&2.into()))
    }

    /// A side that is rational or a quadratic surd. Its conjugates suggest it, and exact arithmetic confirms it.
    fn closed_form(&self, side: Side) -> Result<Option<Surd>, OverBudget> {
        let bits = self.scale.numbers().map(Surd::bits).sum::<f64>()
            * Surd::field_degree(self.scale.numbers());
        let precision = 256 + 12 * bits as u32;
        let radicands =
            self.scale.numbers().flat_map(|number| number.terms().map(|(radicand, _)| radicand));
        let modulus = radicands.product::<Integer>() * 2u32 * self.shape.parts();
        let mut values: Vec<Interval> = Vec::new();
        for k in (1..).filter(|&k| modulus.clone().gcd_u(k) == 1).take(CONJUGATES_TRIED) {
            self.budget
                .spend("the search for a closed form", Cost::seconds(seconds(precision.into())))?;
            let value = self.side(side, k, precision);
            if values.iter().all(|known| known.is_apart_from(&value)) {
                values.push(value);
            }
            if values.len() > 2 {
                return Ok(None);
            }
        }
        let Some(guess) = quadratic_from(&values[0], &values[values.len() - 1], precision) else {
            return Ok(None);
        };
        Ok(self.meets(&Condition::side(side, guess.clone()))?.then_some(guess))
    }

    /// A side, under the automorphism that raises each root of unity to the power k. For k = 1 it is the side itself.
    fn side(&self, side: Side, k: u32, precision: u32) -> Interval {
        let numerator = self.combination(&side.unit(), k, precision);
        numerator.mul(&conjugate(&self.scale.constant, k, precision)).div(&self.combination(
            &self.scale.coefficients,
            k,
            precision,
        ))
    }

    /// u sin A + v sin B + w sin C under that automorphism, up to a sign that only depends on k.
    fn combination(&self, weights: &Vector, k: u32, precision: u32) -> Interval {
        let mut sum = Interval::integer(precision, 0);
        for (degrees, weight) in
            self.shape.degrees().into_iter().zip(weights).filter(|(_, weight)| !weight.is_zero())
        {
            sum = sum.add(
                &Interval::sine(precision, &(degrees * k / 180u32))
                    .mul(&conjugate(weight, k, precision)),
            );
        }
        sum
    }
}

/// That automorphism multiplies √r by the Jacobi symbol of r over k.
fn conjugate(number: &Surd, k: u32, precision: u32) -> Interval {
    Interval::surd(precision, &number.conjugate(|radicand| radicand.jacobi(&k.into()) < 0))
}

/// The number x, if x + y and xy look like fractions.
fn quadratic_from(x: &Interval, y: &Interval, precision: u32) -> Option<Surd> {
    let bound = Integer::from(1) << (precision / 4);
    let middle = x.add(y).fraction(&bound)? / 2u32;
    let root = Surd::sqrt(&(middle.clone().square() - x.mul(y).fraction(&bound)?))?;
    Some(if x.low < y.low { Surd::from(middle) - root } else { Surd::from(middle) + root })
}
