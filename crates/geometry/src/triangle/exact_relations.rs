//! Every exact linear relation among the angles of a triangle, with no bound on its size.
//!
//! q α − p β is a rational number of degrees exactly when e^(iα) and e^(iβ) are, up to roots of
//! unity, the p-th and the q-th power of one number. Then their Weil heights are as p to q. So the
//! heights name the only candidate, and exact arithmetic decides it. For rational sides the height
//! of e^(iα) is half the logarithm of the denominator of 2 cos α.

use pqtri_algebra::internal::times_power;
use pqtri_algebra::{Surd, SurdPolynomial, cost};
use pqtri_core::{Budget, Cost, Labelling, LinearRelation, NamedRatio, OverBudget, Ratio, Side};
use rug::{Integer, Rational};

use super::delta;
use crate::numeric::interval::{Interval, angles_from_excesses};
use crate::{AngleEquation, ExactTriangle};

/// The precision of heights and angles.
///
/// By Voutier's bound (1996), a number of degree up to 2⁹ that is no root of unity has a height
/// above 10⁻⁵. So p and q are below [`MOST_MULTIPLE`] for all sides that fit in memory.
const PRECISION: u32 = 256;
const MOST_MULTIPLE: u64 = 1 << 60;

/// How the angles of an ordinary triangle are related.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Commensurability {
    /// The pairs of angles that have a rational ratio. Any other pair has an irrational one.
    pub ratios: Vec<NamedRatio>,
    /// The pairs for which f_{p,q} = 0 although their ratio is not p:q.
    ///
    /// A triangle whose angles are all rational in degrees lies on infinitely many such curves, and none is listed.
    pub curves_only: Vec<NamedRatio>,
    /// Every linear relation, ratios included. If all the angles are rational in degrees, these are
    /// their three values and three ratios, which imply the rest.
    pub relations: Vec<LinearRelation>,
}

impl ExactTriangle {
    /// How the angles are related, or `None` if the triangle is not ordinary.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn commensurability(
        &self,
        budget: &Budget,
    ) -> Result<Option<Commensurability>, OverBudget> {
        let Some(excesses) = self.ordinary_excesses() else { return Ok(None) };
        budget.spend("the search for relations", self.relations_cost())?;

        let degrees =
            angles_from_excesses(&excesses.map(|excess| Interval::surd(PRECISION, &excess)));
        let turns = Side::ALL.map(|side| Turn::at(self, side));
        let [a, b, c] = turns.each_ref().map(|turn| turn.height(budget));
        let heights = [a?, b?, c?];
        let delta = delta(&self.whole).re;

        let mut relations = Vec::new();
        for pair in Labelling::PAIRS {
            let [alpha, beta, _] = pair.sides().map(Side::index);
            let Some(ratio) = candidate([alpha, beta], &heights, &degrees) else { continue };
            let coefficients = pair.apply([ratio.q().into(), -i64::from(ratio.p()), 0]);
            if let Some(relation) = with_whole_degrees(coefficients, &degrees)
                && turns[alpha].difference(&turns[beta], ratio, &delta).height(budget)?.is_none()
            {
                relations.push(relation);
            }
        }
        for side in Side::ALL.into_iter().filter(|side| heights[side.index()].is_none()) {
            relations.extend(with_whole_degrees(side.unit(), &degrees));
        }
        Ok(Some(Commensurability::of(relations)))
    }

    fn relations_cost(&self) -> Cost {
        let field = self.field_degree();
        Cost::seconds(3e-4 * field + 3.0 * field.powi(2) * cost::gcd(4.0 * field * self.bits()))
    }
}

/// The only p:q with which two angles can be related: that of their heights, or that of their
/// sizes if both are rational in degrees.
fn candidate(
    [alpha, beta]: [usize; 2],
    heights: &[Option<Interval>; 3],
    degrees: &[Interval; 3],
) -> Option<Ratio> {
    let quotient = match (&heights[alpha], &heights[beta]) {
        (Some(first), Some(second)) => first.div(second).fraction(&MOST_MULTIPLE.into())?,
        (None, None) => degrees[alpha].div(&degrees[beta]).fraction(&180.into())?,
        _ => return None,
    };
    Ratio::new(quotient.numer().to_u64()?, quotient.denom().to_u64()?).ok()
}

impl Commensurability {
    pub(super) fn of(relations: Vec<LinearRelation>) -> Self {
        let on_curve_only = |relation: &LinearRelation| {
            let ratio = relation.multiples()?;
            let is_whole_turns = relation.order() == 1 && relation.as_ratio().is_none();
            is_whole_turns.then_some(NamedRatio { ratio, labelling: relation.labelling() })
        };
        Self {
            ratios: relations.iter().filter_map(|relation| relation.as_ratio()).collect(),
            curves_only: relations.iter().filter_map(on_curve_only).collect(),
            relations,
        }
    }
}

/// The relation with these coefficients, if its right side may be a whole number of degrees.
/// An angle with a cosine made of square roots of rationals is rational only at multiples of 15° and 36°.
fn with_whole_degrees(coefficients: [i64; 3], degrees: &[Interval; 3]) -> Option<LinearRelation> {
    let [a, b, c] = [0, 1, 2].map(|side| degrees[side].times(coefficients[side]));
    let degrees = a.add(&b).add(&c).fraction(Integer::ONE)?;
    AngleEquation { coefficients: coefficients.map(Rational::from), degrees }.normal_form().ok()?
}

/// e^(iα), as cos α and sin α / √Δ.
#[derive(Clone)]
struct Turn {
    cosine: Surd,
    sine: Surd,
}

impl Turn {
    fn at(sides: &ExactTriangle, side: Side) -> Self {
        let [above, below] = sides.cosine_fraction(side);
        let sine = below.re.inverse().unwrap_or_default();
        Self { cosine: above.re * &sine, sine }
    }

    /// Twice its Weil height. By Kronecker's theorem that is zero, and then `None`, just for a root of unity.
    fn height(&self, budget: &Budget) -> Result<Option<Interval>, OverBudget> {
        let [linear] = SurdPolynomial::cleared([&[&self.cosine * Surd::from(-2), 1.into()]]);
        let polynomial = linear.norm(budget)?;
        let (leading, lower) =
            polynomial.coefficients().split_last().unwrap_or((Integer::ONE, &[]));
        let from_primes = Interval::integer(PRECISION, leading.clone().abs()).ln();
        let mut height = from_primes.div(&Interval::integer(PRECISION, lower.len()));

        let conjugates = self.cosine.conjugates();
        for sinh_squared in
            conjugates.iter().map(|cosh| cosh.square() - Surd::from(1)).filter(|x| x.sign().is_gt())
        {
            let size = Interval::surd(PRECISION, &sinh_squared).sqrt().asinh();
            height = height.add(&size.div(&Interval::integer(PRECISION, conjugates.len())));
        }
        Ok((height.high > 0).then_some(height))
    }

    /// e^(i(qα − pβ)) or its inverse, for β = `other`. Euclid's algorithm on p and q keeps the numbers small.
    fn difference(&self, other: &Self, ratio: Ratio, delta: &Surd) -> Self {
        let product = |x: &Self, y: &Self| Self {
            cosine: &x.cosine * &y.cosine - &x.sine * &y.sine * delta,
            sine: &x.sine * &y.cosine + &x.cosine * &y.sine,
        };
        let [mut alpha, mut beta] = [self, other].map(Self::clone);
        let [mut p, mut q] = [ratio.p(), ratio.q()];
        while p > 0 {
            let inverse = Self { cosine: alpha.cosine.clone(), sine: -&alpha.sine };
            (alpha, beta) = (times_power(beta, &inverse, q / p, &product), alpha);
            (p, q) = (q % p, p);
        }
        alpha
    }
}
