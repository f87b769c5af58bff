//! Enclosures of complex numbers, and of e^(iφ) for an angle that is rational in degrees.

use std::cell::RefCell;
use std::collections::BTreeMap;

use pqtri_algebra::cost;
use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, Cost};
use rug::{Float, Integer, Rational};

use super::interval::{Interval, function_seconds};

/// A rectangle that holds some complex number.
#[derive(Clone, Debug)]
pub(crate) struct Phasor {
    pub(crate) re: Interval,
    pub(crate) im: Interval,
}

/// The values of e^(iφ) that one question has needed. At many digits they are most of its work.
#[derive(Default)]
pub(crate) struct Phasors(RefCell<BTreeMap<Rational, Phasor>>);

/// The store starts afresh at this size.
const MOST_KEPT: usize = 256;

/// No value is stored with fewer bits, so that the first few precisions share one.
const LEAST_BITS: u32 = 256;

impl Phasor {
    /// e^(i · `degrees`), from one call of MPFR.
    fn new(degrees: &Rational, precision: u32) -> Self {
        let radians = Interval::new(precision, degrees, degrees).mul(&Interval::degree(precision));
        let (sine, cosine) = radians.low.clone().sin_cos(Float::new(precision));
        // Both are rounded within 2^−precision, and neither changes faster than the angle.
        let error = radians.width() * 2u32 + (Float::with_val(8, 2) >> precision);
        let around = |value: Float| Interval { low: value.clone(), high: value }.widened(&error);
        Self { re: around(cosine), im: around(sine) }
    }

    pub(crate) fn real(re: Interval) -> Self {
        Self { im: Interval::integer(re.precision(), 0), re }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self {
            re: self.re.mul(&other.re).sub(&self.im.mul(&other.im)),
            im: self.re.mul(&other.im).add(&self.im.mul(&other.re)),
        }
    }

    /// A positive power, by squaring.
    pub(crate) fn power(&self, exponent: u128) -> Self {
        if exponent <= 1 {
            return self.clone();
        }
        let half = self.power(exponent / 2);
        let square = half.times(&half);
        if exponent % 2 == 1 { square.times(self) } else { square }
    }

    /// This times i.
    pub(crate) fn quarter_turned(self) -> Self {
        Self { re: self.im.neg(), im: self.re }
    }

    /// The seconds for one product.
    pub(crate) fn product_seconds(bits: f64) -> f64 {
        1.2e-6 + 8.0 * cost::product(bits, bits)
    }

    /// The seconds for one e^(iφ) that is not at hand.
    pub(crate) fn seconds(bits: f64) -> f64 {
        function_seconds(bits) / 2.0
    }

    fn rounded(&self, precision: u32) -> Self {
        let [re, im] = [&self.re, &self.im].map(|x| Interval::new(precision, &x.low, &x.high));
        Self { re, im }
    }
}

impl Phasors {
    /// e^(i · `degrees`), with an error of about 2^−`precision`.
    pub(crate) fn of(
        &self,
        degrees: Rational,
        precision: u32,
        budget: &Budget,
    ) -> Budgeted<Phasor> {
        let (share, quarters) = (degrees / 90u32).fract_floor(Integer::new());
        let acute = match share == 0 {
            true => Phasor::real(Interval::integer(precision, 1)),
            false => self.of_acute(share * 90u32, precision, budget)?,
        };
        Ok((0..quarters.mod_u(4)).fold(acute, |phasor, _| phasor.quarter_turned()))
    }

    /// While a root is narrowed, each angle is very near the one before. MPFR is quick on the difference.
    fn of_acute(&self, degrees: Rational, precision: u32, budget: &Budget) -> Budgeted<Phasor> {
        let mut kept = self.0.borrow_mut();
        let bits = precision.max(LEAST_BITS);
        let before = kept.range(..=&degrees).next_back();
        let near = before
            .filter(|(_, phasor)| phasor.re.precision() >= bits)
            .map(|(angle, phasor)| (Rational::from(&degrees - angle), phasor))
            .filter(|(gap, _)| *gap < Rational::from(1) >> (bits / 3));
        let seconds = match &near {
            Some((gap, phasor)) if *gap == 0 => return Ok(phasor.rounded(precision)),
            Some(_) => 3.0 * Phasor::product_seconds(bits.into()),
            None => Phasor::seconds(bits.into()),
        };
        budget.spend(format_args!("deciding this with {bits} bits"), Cost::seconds(seconds))?;
        let phasor = match near {
            Some((gap, phasor)) => Phasor::new(&gap, bits).times(phasor),
            None => Phasor::new(&degrees, bits),
        };
        let result = phasor.rounded(precision);
        if kept.len() == MOST_KEPT {
            kept.clear();
        }
        kept.insert(degrees, phasor);
        Ok(result)
    }
}
