//! A real trigonometric polynomial in one parameter, with intervals for its coefficients.

use pqtri_algebra::{Surd, cost};
use pqtri_core::Cost;
use pqtri_core::internal::Budgeted;
use rug::{Float, Integer, Rational};

use super::Work;
use crate::numeric::interval::{Interval, ROUGH_BITS};
use crate::numeric::phasor::Phasor;
use crate::trig::polynomial::TrigPolynomial;

/// The real part of Σ C · e^(i k `step` t), over some whole k ≥ 0.
pub(super) struct Approximation {
    step: u128,
    /// Each k with its C, in rising order.
    terms: Vec<(u128, Phasor)>,
    precision: u32,
}

/// One term of it, at one t.
pub(super) struct Harmonic {
    pub(super) frequency: u128,
    pub(super) value: Phasor,
}

/// The products for one term whose frequency is so many steps above the last.
fn products_for(gap: u128) -> f64 {
    f64::from(2 + gap.ilog2() + gap.count_ones())
}

impl Approximation {
    /// Its values err by about 2^−`bits` times the sizes of its coefficients.
    pub(super) fn new(function: &TrigPolynomial, bits: u32, work: Work) -> Budgeted<Self> {
        let step = common_step(function);
        let precision = Self::precision(function, bits);
        let seconds = function.count() * cost::product(function.bits(), precision.into())
            + function.count() * Phasor::product_seconds(precision.into()) / 2.0;
        pay(work, precision, seconds)?;

        let mut terms = Vec::new();
        for ([frequency, _], sum) in function.coefficients() {
            // A negative frequency has the conjugate term, which doubles the real part.
            let Ok(frequency) = u128::try_from(frequency) else { continue };
            let mut total = Phasor::real(Interval::integer(precision, 0));
            for (degrees, coefficient) in sum.terms() {
                let size = enclosed(coefficient, precision).times(1 + u32::from(frequency > 0));
                let Phasor { re, im } = work.phasors.of(degrees.clone(), precision, work.budget)?;
                total =
                    Phasor { re: total.re.add(&re.mul(&size)), im: total.im.add(&im.mul(&size)) };
            }
            terms.push((frequency / step, total));
        }
        Ok(Self { step, terms, precision })
    }

    /// Powers lose up to one and a half bits with each squaring. Rounding up lets like functions share their sines.
    fn precision(function: &TrigPolynomial, bits: u32) -> u32 {
        let highest = function.top().unsigned_abs() / common_step(function);
        (bits + 16 + 2 * (highest + 1).ilog2()).next_multiple_of(32)
    }

    /// About what one value takes, with the sines that it needs.
    pub(super) fn seconds(function: &TrigPolynomial, bits: u32) -> f64 {
        let acute = |degrees: &Rational| (degrees.clone() / 90u32).rem_floor();
        let mut phases = Vec::from_iter(function.terms().map(|(_, degrees, _)| acute(degrees)));
        phases.sort();
        phases.dedup();
        let sines = phases.iter().filter(|share| **share != 0).count() as f64;
        let step = common_step(function);
        let rising =
            Vec::from_iter([0].into_iter().chain(function.frequencies().filter(|&f| f > 0)));
        let gaps = rising.array_windows().map(|[low, high]| high.abs_diff(*low) / step);
        let products = function.count() / 2.0 + gaps.map(products_for).sum::<f64>();
        sines * Phasor::seconds(bits.into()) + products * Phasor::product_seconds(bits.into())
    }

    /// Each term where t has so many degrees.
    pub(super) fn harmonics(&self, t: &Rational, work: Work) -> Budgeted<Vec<Harmonic>> {
        let base = work.phasors.of(t.clone() * self.step, self.precision, work.budget)?;
        let mut harmonics = Vec::new();
        let mut last: Option<(u128, Phasor)> = None;
        for (k, coefficient) in &self.terms {
            let mut value = coefficient.clone();
            if *k > 0 {
                let gap = k - last.as_ref().map_or(0, |(earlier, _)| *earlier);
                pay(
                    work,
                    self.precision,
                    products_for(gap) * Phasor::product_seconds(self.precision.into()),
                )?;
                let rise = base.power(gap);
                let power = last.map_or_else(|| rise.clone(), |(_, power)| power.times(&rise));
                value = value.times(&power);
                last = Some((*k, power));
            }
            harmonics.push(Harmonic { frequency: k * self.step, value });
        }
        Ok(harmonics)
    }

    pub(super) fn value(&self, t: &Rational, work: Work) -> Budgeted<Interval> {
        let zero = Interval::integer(self.precision, 0);
        Ok(self.harmonics(t, work)?.iter().fold(zero, |sum, term| sum.add(&term.value.re)))
    }

    /// All its values from `low` to `high`.
    pub(super) fn between(&self, [low, high]: &[Rational; 2], work: Work) -> Budgeted<Interval> {
        let width = Rational::from(high - low);
        let radians = Interval::new(ROUGH_BITS, &width, &width).mul(&Interval::degree(ROUGH_BITS));
        Ok(self.value(low, work)?.widened(&self.bound(1).mul(&radians).high))
    }

    /// The upper end bounds this derivative everywhere.
    pub(super) fn bound(&self, derivative: u32) -> Interval {
        let mut sum = Interval::integer(ROUGH_BITS, 0);
        for (k, Phasor { re, im }) in &self.terms {
            let factor = Interval::integer(ROUGH_BITS, k * self.step).pow(derivative);
            sum = sum.add(&re.size().add(&im.size()).mul(&factor));
        }
        sum
    }
}

/// The greatest common divisor of the frequencies, or 1.
fn common_step(function: &TrigPolynomial) -> u128 {
    let step = function.frequencies().fold(Integer::new(), |step, f| step.gcd(&f.into()));
    step.to_u128_wrapping().max(1)
}

/// Term by term, so that a long number costs no more than its leading bits.
fn enclosed(number: &Surd, precision: u32) -> Interval {
    let mut sum = Interval::integer(precision, 0);
    for (radicand, coefficient) in number.terms() {
        let term = Interval::new(precision, coefficient, coefficient);
        sum = sum.add(&match *radicand == 1 {
            true => term,
            false => term.mul(&Interval::new(precision, radicand, radicand).sqrt()),
        });
    }
    sum
}

fn pay(work: Work, precision: u32, seconds: f64) -> Budgeted<()> {
    work.budget.spend(format_args!("deciding this with {precision} bits"), Cost::seconds(seconds))
}

/// The power of 2 just above a positive number, or a very low one for zero.
pub(super) fn exponent(x: &Float) -> i64 {
    x.get_exp().unwrap_or(if x.is_zero() { i32::MIN } else { i32::MAX }).into()
}
