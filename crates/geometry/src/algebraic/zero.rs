//! Whether a function is zero at a root of another. Two exact methods take turns.
//!
//! Euclid's algorithm is quick when the degrees are low, or when one function divides the other, whatever
//! the angle. Liouville's inequality is quick when the order of the angle is low, whatever the degrees.

use std::cmp::Ordering;

use pqtri_core::internal::Budgeted;
use pqtri_core::{Budget, OverBudget};
use rug::Rational;

use super::approximation::exponent;
use super::height::{SAFETY, field_degree, norm_bits};
use super::point::{Point, Root};
use super::refine::signed_values;
use super::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, until_certain};
use crate::trig::polynomial::TrigPolynomial;

/// The most time for one sign, unless the limits are lifted.
const SIGN_SECONDS: f64 = 3.0;

/// Euclid's algorithm is not tried where so many bits settle the matter.
const FEW_BITS: f64 = 1500.0;

/// Its first turn is this long.
const FIRST_TURN_SECONDS: f64 = 0.01;

impl Point {
    /// The sign of a real function at this point, which is `root`.
    pub(super) fn sign_at_root(
        &self,
        root: &Root,
        function: &TrigPolynomial,
        work: Work,
    ) -> Budgeted<Ordering> {
        if *function == root.function || function.scaled(-1) == root.function {
            return Ok(Ordering::Equal);
        }
        if let Some(sign) = self.value(function, FIRST_BITS, work)?.sign() {
            return Ok(sign);
        }
        let decided = work.within(SIGN_SECONDS, |work| self.sign_near_zero(root, function, work));
        decided.map_err(|over| OverBudget::undecided("two values", Some(over)))
    }

    /// The digits double until they show a sign, or one of the tests shows a zero.
    fn sign_near_zero(
        &self,
        root: &Root,
        function: &TrigPolynomial,
        work: Work,
    ) -> Budgeted<Ordering> {
        let liouville = Liouville::new(function, root, self.height(work)?);
        let mut euclid = Euclid { turn_seconds: None };
        if liouville.gap_bits > FEW_BITS {
            if let Some(cosine) = self.rational_cosine(work)?
                && cosine.is_root_of(function, work)?
            {
                return Ok(Ordering::Equal);
            }
            euclid.turn_seconds = Some(FIRST_TURN_SECONDS);
        }
        let round = |bits: u32| {
            let bits = bits.max(liouville.bits_if_few());
            let value = self.value(function, bits, work)?;
            if let Some(sign) = value.sign() {
                return Ok(Some(sign));
            }
            let is_zero = liouville.shows_zero(&value)
                || euclid.shows_zero(function, root, self.seconds(2 * bits), work)?;
            Ok(is_zero.then_some(Ordering::Equal))
        };
        until_certain(work.budget, 2 * FIRST_BITS, |_| 0.0, round)
    }
}

/// Liouville's inequality: over its `content`, a value of this `height` is zero or at least 2^−`gap_bits`.
struct Liouville {
    content: Rational,
    height: f64,
    gap_bits: f64,
}

impl Liouville {
    fn new(function: &TrigPolynomial, root: &Root, height_of_root: f64) -> Self {
        let height = norm_bits(&[function]) + function.span() as f64 * height_of_root;
        let gap_bits = SAFETY * field_degree(&root.function, function) * height + 1.0;
        Self { content: function.content(), height, gap_bits }
    }

    /// The precision that settles the matter at once, or 0 if that would be high.
    fn bits_if_few(&self) -> u32 {
        if self.gap_bits < FEW_BITS { (self.gap_bits + self.height) as u32 + 8 } else { 0 }
    }

    fn shows_zero(&self, value: &Interval) -> bool {
        let size = value.size().div(&Interval::new(64, &self.content, &self.content)).high;
        exponent(&size) as f64 <= -self.gap_bits
    }
}

/// The turns of Euclid's algorithm. Each is as long as the next round of digits, and twice as long as the last at least.
struct Euclid {
    /// It is `None` if no turn is needed.
    turn_seconds: Option<f64>,
}

impl Euclid {
    fn shows_zero(
        &mut self,
        function: &TrigPolynomial,
        root: &Root,
        next_round: f64,
        work: Work,
    ) -> Budgeted<bool> {
        let is_due = |seconds: &f64| *seconds <= next_round.max(FIRST_TURN_SECONDS);
        let Some(seconds) = self.turn_seconds.filter(is_due) else { return Ok(false) };
        let seconds = seconds.max(next_round);
        let turn = |work: Work| has_common_root(&root.function, &root.isolating, function, work);
        let verdict = work.attempt(seconds, turn)?;
        self.turn_seconds = verdict.is_none().then_some(2.0 * seconds);
        Ok(verdict == Some(true))
    }
}

/// Whether `function` is zero at the only root that `other` has between the ends, which is simple.
/// Their greatest common divisor changes its sign there exactly if it is.
pub(super) fn has_common_root(
    other: &TrigPolynomial,
    ends: &[Rational; 2],
    function: &TrigPolynomial,
    work: Work,
) -> Budgeted<bool> {
    let (mut f, mut g) = (function.clone(), other.clone());
    while !g.is_zero() {
        let rest = remainder(f, &g, work.budget)?;
        (f, g) = (g, rest);
    }
    let halves = ends.clone().map(|t| t / 2u32);
    let [low, high] = signed_values(&f.centred(work.budget)?, &halves, FIRST_BITS, work)?;
    Ok(low.sign() != high.sign())
}

/// As Laurent polynomials in e^(it), and up to a constant that is not zero.
fn remainder(
    mut f: TrigPolynomial,
    divisor: &TrigPolynomial,
    budget: &Budget,
) -> Budgeted<TrigPolynomial> {
    if divisor.span() == 0 {
        return Ok(TrigPolynomial::default());
    }
    let lead = divisor.top_term([0, 0]);
    while f.span() >= divisor.span() {
        let multiple = divisor.times(&f.top_term([f.top() - divisor.top(), 0]), budget)?;
        f = f.times(&lead, budget)?.minus(&multiple, budget)?;
    }
    Ok(if f.is_zero() { f } else { f.scaled(f.content().recip()) })
}
