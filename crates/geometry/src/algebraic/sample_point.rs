//! One triangle: a point of the arc, which is its shape, and a size.

use std::cmp::Ordering;

use pqtri_algebra::Surd;
use pqtri_core::internal::{Budgeted, gcd};
use pqtri_core::{Budget, OverBudget};

use super::Work;
use super::point::Point;
use crate::numeric::interval::Interval;
use crate::trig::polynomial::TrigPolynomial;
use crate::trig::radius::{Quotient, RadiusPolynomial};

/// The circumradius, by R^`root` = `above` / `below`. In a [`SamplePoint`], both of these are positive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Circumradius {
    pub(crate) root: u32,
    pub(crate) above: TrigPolynomial,
    pub(crate) below: TrigPolynomial,
}

/// One triangle, exactly.
#[derive(Clone, Debug)]
pub(crate) struct SamplePoint {
    pub(crate) point: Point,
    pub(crate) size: Circumradius,
}

/// The refusal of what no one power of R settles.
pub(crate) fn mixed_degrees() -> OverBudget {
    OverBudget::unsupported(
        "the terms have too many different degrees, as in a^2 + b = 1. Such an equation is taken only beside \
         a simpler one that fixes the size, such as a = 3",
    )
}

impl Circumradius {
    /// R = 1.
    pub(crate) fn unit() -> Self {
        Self { root: 1, above: TrigPolynomial::constant(1), below: TrigPolynomial::constant(1) }
    }

    /// The size at which the side that faces an angle with this sine has this length.
    pub(crate) fn of_side(length: impl Into<Surd>, sine: &TrigPolynomial) -> Self {
        Self { root: 1, above: TrigPolynomial::constant(length), below: sine.scaled(2) }
    }

    /// The polynomial that is negative below this size, and positive above it.
    pub(crate) fn excess(&self) -> RadiusPolynomial {
        RadiusPolynomial::from_iter([
            (0, self.above.scaled(-1)),
            (self.root.into(), self.below.clone()),
        ])
    }

    /// The size at which a polynomial with just two powers of R is zero.
    pub(crate) fn of(polynomial: &RadiusPolynomial) -> Option<Self> {
        let [(low, constant), (high, leading)] = polynomial.parts()[..] else { return None };
        Some(Self { root: (high - low) as u32, above: constant.scaled(-1), below: leading.clone() })
    }

    /// The same polynomials with no power of R from `root` on, all times one positive factor.
    pub(crate) fn reduce<const N: usize>(
        &self,
        polynomials: [&RadiusPolynomial; N],
        budget: &Budget,
    ) -> Budgeted<[RadiusPolynomial; N]> {
        let powers = || polynomials.iter().filter_map(|polynomial| polynomial.powers()).flatten();
        let (lowest, root) = (powers().min().unwrap_or(0), u64::from(self.root));
        let most = (powers().max().unwrap_or(0) - lowest) / root;
        let parts = polynomials.iter().flat_map(|polynomial| polynomial.parts());
        let factors = parts.flat_map(|(power, function)| {
            let count = (power - lowest) / root;
            [(function, &self.above, count as u32), (function, &self.below, (most - count) as u32)]
        });
        TrigPolynomial::foresee_powers(factors, budget)?;
        let mut reduced = [(); N].map(|()| RadiusPolynomial::default());
        for (polynomial, sum) in polynomials.into_iter().zip(&mut reduced) {
            for (power, function) in polynomial.parts() {
                let (count, rest) = ((power - lowest) / root, (power - lowest) % root);
                let function = function.times_power(&self.above, count as u32, budget)?;
                sum.add_term(
                    rest,
                    function.times_power(&self.below, (most - count) as u32, budget)?,
                    budget,
                )?;
            }
        }
        Ok(reduced)
    }

    pub(crate) fn reduce_quotient(&self, value: &Quotient, budget: &Budget) -> Budgeted<Quotient> {
        let [above, below] = self.reduce([&value.above, &value.below], budget)?;
        Ok(Quotient { above, below })
    }

    /// A function of the angles alone that is zero wherever the polynomial is zero at this size.
    ///
    /// If it is not zero everywhere, the polynomial has no other zeros. If it is, the second function
    /// is one at whose roots alone the polynomial may begin or cease to be zero.
    pub(crate) fn eliminate(
        &self,
        polynomial: &RadiusPolynomial,
        budget: &Budget,
    ) -> Budgeted<[TrigPolynomial; 2]> {
        let [reduced] = self.reduce([polynomial], budget)?;
        match reduced.parts()[..] {
            [] => Ok(Default::default()),
            [(_, only)] => Ok([only.clone(), TrigPolynomial::default()]),
            [(low, x), (high, y)] => {
                Ok([self.norm(x, &y.scaled(-1), high - low, budget)?, x.clone()])
            }
            _ => Err(mixed_degrees()),
        }
    }

    /// For positive x and y, it has the sign of x − y R^`power`.
    fn norm(
        &self,
        x: &TrigPolynomial,
        y: &TrigPolynomial,
        power: u64,
        budget: &Budget,
    ) -> Budgeted<TrigPolynomial> {
        let common = gcd(power, self.root.into());
        let [power, root] = [power, self.root.into()].map(|exponent| (exponent / common) as u32);
        let raised = |base: &TrigPolynomial, of_size: &TrigPolynomial| {
            base.times_power(base, root - 1, budget)?.times_power(of_size, power, budget)
        };
        raised(x, &self.below)?.minus(&raised(y, &self.above)?, budget)
    }
}

impl Point {
    /// Each power of R whose coefficient is not zero here, with that coefficient and its sign.
    pub(crate) fn signed_parts<'a>(
        &self,
        polynomial: &'a RadiusPolynomial,
        work: Work,
    ) -> Budgeted<Vec<(u64, &'a TrigPolynomial, Ordering)>> {
        let mut parts = Vec::new();
        for (power, function) in polynomial.parts() {
            let sign = self.sign(function, work)?;
            parts.extend(sign.is_ne().then_some((power, function, sign)));
        }
        Ok(parts)
    }
}

impl SamplePoint {
    /// The exact sign of a polynomial.
    pub(crate) fn sign(&self, polynomial: &RadiusPolynomial, work: Work) -> Budgeted<Ordering> {
        let [reduced] = self.size.reduce([polynomial], work.budget)?;
        let parts = self.point.signed_parts(&reduced, work)?;
        match parts[..] {
            [] => Ok(Ordering::Equal),
            [(.., sign), ..] if parts.iter().all(|part| part.2 == sign) => Ok(sign),
            [(low, x, sign), (high, y, _)] => {
                let [x, y] = [x.scaled(sign as i32), y.scaled(-(sign as i32))];
                let of_sizes =
                    self.point.sign(&self.size.norm(&x, &y, high - low, work.budget)?, work)?;
                Ok(if sign.is_gt() { of_sizes } else { of_sizes.reverse() })
            }
            _ => {
                let sign = self.value(&reduced, 256, work)?.sign();
                sign.filter(|sign| sign.is_ne()).ok_or_else(mixed_degrees)
            }
        }
    }

    pub(crate) fn value(
        &self,
        polynomial: &RadiusPolynomial,
        bits: u32,
        work: Work,
    ) -> Budgeted<Interval> {
        let value = |function| self.point.value(function, bits, work);
        let mut radius = None;
        let mut sum = Interval::integer(bits + 32, 0);
        for (power, function) in polynomial.parts() {
            if power > 0 && radius.is_none() {
                let Circumradius { root, above, below } = &self.size;
                radius = Some(value(above)?.div(&value(below)?).root(*root));
            }
            sum = sum.add(&match &radius {
                Some(radius) => value(function)?.mul(&radius.pow(power as u32)),
                None => value(function)?,
            });
        }
        Ok(sum)
    }
}
