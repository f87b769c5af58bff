//! Trigonometric polynomials with exact coefficients.

use std::collections::BTreeMap;

use pqtri_algebra::internal::RootSum;
use pqtri_algebra::{Surd, cost};
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};
use rug::{Integer, Rational};

/// The multiples of two parameters t and u. On an arc only t varies, and on a shape neither does.
pub(crate) type Frequency = [i128; 2];

/// Σ C · e^(i (f t + g u)), with a [`RootSum`] C for each [`Frequency`] (f, g).
///
/// No C is zero, so the function is zero only if it has no terms. Those that stand for a quantity
/// of a triangle have real values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct TrigPolynomial(BTreeMap<Frequency, RootSum>);

/// For each term that is written, besides the arithmetic on long numbers.
const SECONDS_PER_TERM: f64 = 1.2e-6;
const BYTES_PER_TERM: f64 = 1000.0;

/// Past so many terms, each takes about half as long again.
const TERMS_IN_CACHE: f64 = 1000.0;

const WORK: &str = "writing this in the angles";

impl TrigPolynomial {
    pub(crate) fn constant(number: impl Into<Surd>) -> Self {
        Self::of_few([([0, 0], Rational::new(), number.into())])
    }

    /// sin(f t + g u + `degrees`).
    pub(crate) fn sine([f, g]: Frequency, degrees: Rational) -> Self {
        let (half, phase) = (Surd::from((1, 2)), degrees - 90u32);
        Self::of_few([([-f, -g], -phase.clone(), half.clone()), ([f, g], phase, half)])
    }

    /// Its term of the highest frequency alone, moved to another frequency.
    pub(crate) fn top_term(&self, frequency: Frequency) -> Self {
        Self(self.0.values().next_back().map(|sum| (frequency, sum.clone())).into_iter().collect())
    }

    /// From terms that cannot add up to zero unless they cancel in pairs.
    fn of_few(terms: impl IntoIterator<Item = (Frequency, Rational, Surd)>) -> Self {
        let mut sums: BTreeMap<Frequency, RootSum> = BTreeMap::new();
        for (frequency, degrees, coefficient) in terms {
            sums.entry(frequency).or_default().add_term(coefficient, degrees);
        }
        sums.retain(|_, sum| sum.terms().len() > 0);
        Self(sums)
    }

    /// From terms as [`terms`](Self::terms) gives them, in any order.
    pub(crate) fn of_terms(
        terms: impl IntoIterator<Item = (Frequency, Rational, Surd)>,
        budget: &Budget,
    ) -> Budgeted<Self> {
        Self::of_few(terms).without_zeros(budget)
    }

    fn without_zeros(self, budget: &Budget) -> Budgeted<Self> {
        let mut kept = Vec::new();
        for (frequency, sum) in self.0 {
            if !sum.is_zero(budget)? {
                kept.push((frequency, sum));
            }
        }
        Ok(Self(kept.into_iter().collect()))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Each frequency with its coefficient, in rising order.
    pub(crate) fn coefficients(&self) -> impl DoubleEndedIterator<Item = (Frequency, &RootSum)> {
        self.0.iter().map(|(frequency, sum)| (*frequency, sum))
    }

    /// Each term c · e^(i (f t + g u + φ)), as its frequency, φ and c.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (Frequency, &Rational, &Surd)> {
        self.coefficients().flat_map(|(frequency, sum)| {
            sum.terms().map(move |(degrees, coefficient)| (frequency, degrees, coefficient))
        })
    }

    /// The frequencies of t, in rising order.
    pub(crate) fn frequencies(&self) -> impl DoubleEndedIterator<Item = i128> {
        self.0.keys().map(|[f, _]| *f)
    }

    /// The highest frequency of t, or 0.
    pub(crate) fn top(&self) -> i128 {
        self.frequencies().next_back().unwrap_or(0)
    }

    /// The highest frequency of t less the lowest.
    pub(crate) fn span(&self) -> i128 {
        self.top() - self.frequencies().next().unwrap_or(0)
    }

    /// How many fractions it holds.
    pub(crate) fn count(&self) -> f64 {
        self.terms().map(|(.., coefficient)| coefficient.terms().len()).sum::<usize>() as f64
    }

    /// The bits of the longest of them.
    pub(crate) fn bits(&self) -> f64 {
        self.terms().map(|(.., coefficient)| coefficient.bits()).fold(0.0, f64::max)
    }

    /// The greatest fraction of which all of them are whole multiples, or 0.
    pub(crate) fn content(&self) -> Rational {
        common_measure(self.terms().flat_map(|(.., surd)| surd.terms().map(|(_, x)| x)))
    }

    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Budgeted<Self> {
        pay(budget, self.count() + other.count(), [self.bits().max(other.bits()), 0.0])?;
        Self::of_terms(self.owned_terms().chain(other.owned_terms()), budget)
    }

    pub(crate) fn minus(&self, other: &Self, budget: &Budget) -> Budgeted<Self> {
        self.plus(&other.scaled(-1), budget)
    }

    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Budgeted<Self> {
        pay(budget, self.count() * other.count(), [self.bits(), other.bits()])?;
        let mut product = Self::default();
        for ([f, g], x) in self.coefficients() {
            budget.watch().proceed()?;
            for ([h, k], y) in other.coefficients() {
                product.0.entry([f + h, g + k]).or_default().add_product(x, y);
            }
        }
        product.without_zeros(budget)
    }

    /// This times `base` to a power. For bases with few terms, one factor at a time beats squaring.
    pub(crate) fn times_power(
        &self,
        base: &Self,
        exponent: u32,
        budget: &Budget,
    ) -> Budgeted<Self> {
        Self::foresee_powers([(self, base, exponent)], budget)?;
        (0..exponent).try_fold(self.clone(), |product, _| product.times(base, budget))
    }

    /// Refuses at once what [`times_power`](Self::times_power) would refuse late, for all of these together.
    pub(crate) fn foresee_powers<'a>(
        powers: impl IntoIterator<Item = (&'a Self, &'a Self, u32)>,
        budget: &Budget,
    ) -> Budgeted<()> {
        let mut seconds = 0.0;
        for (start, base, exponent) in powers {
            if exponent > 1 && base.0.len() > 1 && !start.is_zero() {
                // The product in the middle stands for all.
                let half = f64::from(exponent) / 2.0;
                let terms = start.count() + half * (base.0.len() - 1) as f64;
                let bits = [start.bits() + half * base.bits(), base.bits()];
                let slowdown = if terms > TERMS_IN_CACHE { 1.5 } else { 1.0 };
                seconds +=
                    products_cost(slowdown * 2.0 * half * terms * base.count(), bits).seconds;
            }
        }
        budget.foresee(WORK, Cost::seconds(seconds))
    }

    pub(crate) fn scaled(&self, factor: impl Into<Rational>) -> Self {
        let factor = Surd::from(factor);
        Self::of_few(self.terms().map(|(f, degrees, c)| (f, degrees.clone(), c * &factor)))
    }

    /// The derivative by t, in radians.
    pub(crate) fn derivative(&self) -> Self {
        Self::of_few(self.terms().map(|(frequency, degrees, coefficient)| {
            (frequency, degrees.clone() + 90u32, coefficient * Surd::from(frequency[0]))
        }))
    }

    /// Twice the real part of e^(i · `degrees`) times this.
    pub(crate) fn real_part(&self, degrees: i32, budget: &Budget) -> Budgeted<Self> {
        let turned = self.terms().map(|(f, phase, c)| (f, phase.clone() + degrees, c.clone()));
        let turned = Self::of_few(turned);
        let mirrored =
            turned.terms().map(|([f, g], phase, c)| ([-f, -g], -phase.clone(), c.clone()));
        turned.plus(&Self::of_few(mirrored), budget)
    }

    /// A real function that is a constant times e^(−i m t) times this one at 2t, if there is one.
    /// Here m is the sum of the lowest and the highest frequency.
    pub(crate) fn centred(&self, budget: &Budget) -> Budgeted<Self> {
        let middle = 2 * self.top() - self.span();
        let centred = self.remapped(|[f, _]| Some([2 * f - middle, 0]));
        let real = centred.real_part(0, budget)?;
        if real.is_zero() { centred.real_part(90, budget) } else { Ok(real) }
    }

    /// The terms that `moved` keeps, at their new frequencies. No two may meet.
    pub(crate) fn remapped(&self, moved: impl Fn(Frequency) -> Option<Frequency>) -> Self {
        let terms = self.coefficients();
        Self(terms.filter_map(|(frequency, sum)| Some((moved(frequency)?, sum.clone()))).collect())
    }

    /// The constant that it is where t has so many degrees, and u none.
    pub(crate) fn at(&self, t: &Rational, budget: &Budget) -> Budgeted<Self> {
        self.at_both([t, Rational::ZERO], budget)
    }

    /// The constant that it is where t and u have so many degrees.
    pub(crate) fn at_both(&self, [t, u]: [&Rational; 2], budget: &Budget) -> Budgeted<Self> {
        let angle_bits = f64::from(t.denom().significant_bits());
        pay(budget, self.count(), [self.bits() + angle_bits, angle_bits])?;
        let terms = self.terms().map(|([f, g], degrees, coefficient)| {
            ([0, 0], t.clone() * f + u.clone() * g + degrees, coefficient.clone())
        });
        Self::of_terms(terms, budget)
    }

    fn owned_terms(&self) -> impl Iterator<Item = (Frequency, Rational, Surd)> {
        self.terms().map(|(frequency, degrees, c)| (frequency, degrees.clone(), c.clone()))
    }
}

/// The greatest fraction of which all these are whole multiples, or 0.
pub(crate) fn common_measure<'a>(fractions: impl IntoIterator<Item = &'a Rational>) -> Rational {
    let (mut above, mut below) = (Integer::new(), Integer::from(1));
    for fraction in fractions {
        above.gcd_mut(fraction.numer());
        below.lcm_mut(fraction.denom());
    }
    Rational::from((above, below))
}

/// Pays for so many products of two terms, with fractions of these sizes.
fn pay(budget: &Budget, products: f64, bits: [f64; 2]) -> Budgeted<()> {
    budget.spend(WORK, products_cost(products, bits))
}

fn products_cost(products: f64, [bits, other_bits]: [f64; 2]) -> Cost {
    let of_long = 4.0 * cost::product(bits, other_bits) + cost::gcd(bits.min(other_bits)) / 2.0;
    let cost = Cost::seconds(products * (SECONDS_PER_TERM + of_long));
    cost.with_memory(products.min(1e6) * (BYTES_PER_TERM + bits / 8.0))
}
