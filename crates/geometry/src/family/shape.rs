//! A triangle whose three angles are rational numbers of degrees.

use std::cmp::Ordering;

use derive_more::Display;
use pqtri_algebra::internal::{common_denominator, powers};
use pqtri_algebra::unity::vanishes;
use pqtri_algebra::{Polynomial, cost};
use pqtri_core::{Budget, Cost, LinearRelation, OverBudget};
use rug::{Integer, Rational};

use crate::family::arc::FamilyArc;
use crate::family::laurent::{LaurentTerm, expand};
use crate::numeric::interval::{Interval, function_seconds, until_certain};

/// The shape A : B : C = i : j : k, in coprime whole numbers.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
#[display("A:B:C = {}:{}:{}", _0[0], _0[1], _0[2])]
pub struct FixedShape([u64; 3]);

/// The triangle whose sides are `scale` times the sines of its angles.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SineTriangle {
    /// A, B and C in degrees.
    pub degrees: [Rational; 3],
    /// The diameter of its circumcircle.
    pub scale: u32,
}

/// The largest i + j + k. Trial division factors it at once.
const MOST_PARTS: u64 = 1_000_000_000_000;

/// For each term of a sum of roots of unity that is tested for zero.
const SECONDS_PER_ROOT: f64 = 4e-6;

impl FixedShape {
    /// The shape with positive angles in these proportions, unless they are too fine.
    pub(crate) fn new(angles: &[Rational; 3]) -> Option<Self> {
        let sum: Rational = angles.iter().sum();
        let shares = angles.each_ref().map(|angle| Rational::from(angle / &sum));
        let parts = common_denominator(&shares);
        (parts <= MOST_PARTS)
            .then(|| Self(shares.map(|share| (share * &parts).numer().to_u64_wrapping())))
    }

    /// i, j and k.
    pub fn multiples(self) -> [u64; 3] {
        self.0
    }

    /// A, B and C in degrees.
    pub fn degrees(self) -> [Rational; 3] {
        self.0.map(|multiple| Rational::from((180 * multiple, self.parts())))
    }

    pub(crate) fn parts(self) -> u64 {
        self.0.iter().sum()
    }

    /// Whether `f` is zero on all triangles of this shape. The answer is exact, modulo a cyclotomic polynomial.
    ///
    /// # Errors
    /// The work is past the budget.
    pub fn satisfies(self, f: &Polynomial, budget: &Budget) -> Result<bool, OverBudget> {
        let triangle = SineTriangle { degrees: self.degrees(), scale: 1 };
        for part in f.homogeneous_parts() {
            budget.spend(
                "evaluating the equation",
                Cost::seconds(evaluation_seconds(&part, 128.0)),
            )?;
            if triangle.is_no_zero_of(&part, 128) {
                return Ok(false);
            }
            // e^(iA) is the i-th power of a root of unity of order 2 (i + j + k).
            let terms = expand::<Integer>(&part, budget)?;
            budget.spend(
                "evaluating the equation",
                Cost::seconds(SECONDS_PER_ROOT * terms.len() as f64),
            )?;
            let power = |[x, y]: [i64; 2]| {
                i128::from(x) * i128::from(self.0[0]) + i128::from(y) * i128::from(self.0[1])
            };
            if !vanishes(
                terms
                    .into_iter()
                    .map(|LaurentTerm { powers, coefficient }| (power(powers), coefficient)),
                2 * self.parts(),
            ) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A triangle of this shape on which none of these polynomials is zero. None may vanish on the whole shape.
    ///
    /// # Errors
    /// The search is past the budget.
    pub fn counterexample(
        self,
        polynomials: &[&Polynomial],
        budget: &Budget,
    ) -> Result<SineTriangle, OverBudget> {
        search(polynomials, budget, |_| self.degrees())
    }
}

impl SineTriangle {
    /// A triangle with the relation on which none of these polynomials is zero.
    ///
    /// # Errors
    /// The search is past the budget, as it will be if one of them vanishes on all such triangles.
    pub fn counterexample(
        relation: LinearRelation,
        polynomials: &[&Polynomial],
        budget: &Budget,
    ) -> Result<Self, OverBudget> {
        let arc = FamilyArc::new(relation);
        search(polynomials, budget, |attempt| arc.angles_at_share(&(1, attempt + 2).into()))
    }

    /// The sides as other systems read them, such as `2*sin(3*pi/7)`.
    pub fn sides(&self) -> [String; 3] {
        let factor =
            |count: &Integer| if *count == 1 { String::new() } else { format!("{count}*") };
        self.degrees.each_ref().map(|degrees| {
            let half_turns = degrees.clone() / 180u32;
            format!(
                "{}sin({}pi/{})",
                factor(&self.scale.into()),
                factor(half_turns.numer()),
                half_turns.denom()
            )
        })
    }

    /// If this is true, an enclosure of the value excludes zero.
    fn is_no_zero_of(&self, f: &Polynomial, precision: u32) -> bool {
        let powers = self.degrees.each_ref().map(|degrees| {
            let side = Interval::sine(precision, &(degrees.clone() / 180u32)).times(self.scale);
            powers(Interval::integer(precision, 1), f.degree(), |power| power.mul(&side))
        });
        let mut sum = Interval::integer(precision, 0);
        for (monomial, coefficient) in f.terms() {
            let [a, b, c] =
                [0, 1, 2].map(|side| &powers[side][monomial.exponents()[side] as usize]);
            sum = sum.add(&a.mul(b).mul(c).times(coefficient));
        }
        sum.sign().is_some_and(Ordering::is_ne)
    }
}

fn evaluation_seconds(f: &Polynomial, bits: f64) -> f64 {
    let products = 12.0 * f.terms().len() as f64 + 6.0 * f64::from(f.degree());
    3.0 * function_seconds(bits) + products * (1e-7 + cost::product(bits, bits))
}

/// Each round tries more triangles at more precision, so it passes both true zeros and near ones.
fn search(
    polynomials: &[&Polynomial],
    budget: &Budget,
    angles: impl Fn(u32) -> [Rational; 3],
) -> Result<SineTriangle, OverBudget> {
    let mut attempts = 0;
    until_certain(
        budget,
        128,
        |_| 0.0,
        |precision| {
            attempts += 2;
            for attempt in 0..attempts {
                let seconds =
                    polynomials.iter().map(|f| evaluation_seconds(f, precision.into())).sum();
                budget.spend("the search for a counterexample", Cost::seconds(seconds))?;
                let triangle = SineTriangle { degrees: angles(attempt), scale: attempt + 1 };
                if polynomials.iter().all(|f| triangle.is_no_zero_of(f, precision)) {
                    return Ok(Some(triangle));
                }
            }
            Ok(None)
        },
    )
}
