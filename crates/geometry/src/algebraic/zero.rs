//! Whether a function is zero at a root of another. Two exact methods take turns.
//!
//! Euclid's algorithm is quick when the degrees are low, or when one function divides the other, whatever
//! the angle. Liouville's inequality is quick when the order of the angle is low, whatever the degrees.

use std::cmp::Ordering;

use pqtri_core::Budget;
use pqtri_core::internal::Budgeted;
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
        decided.map_err(|over| {
            over.because(
                "two values agree to many digits, and whether they are equal was not decided",
            )
        })
    }

    fn sign_near_zero(
        &self,
        root: &Root,
        function: &TrigPolynomial,
        work: Work,
    ) -> Budgeted<Ordering> {
        // Over its content, the value has at most this height. So unless it is zero, it is at least 2^−gap_bits.
        let height = norm_bits(&[function]) + function.span() as f64 * self.height(work)?;
        let gap_bits = SAFETY * field_degree(&root.function, function) * height + 1.0;
        let content = function.content();

        if gap_bits > FEW_BITS
            && let Some(cosine) = self.rational_cosine(work)?
            && cosine.is_root_of(function, work)?
        {
            return Ok(Ordering::Equal);
        }
        let mut turn_seconds = (gap_bits > FEW_BITS).then_some(FIRST_TURN_SECONDS);
        until_certain(
            work.budget,
            2 * FIRST_BITS,
            |_| 0.0,
            |bits| {
                let bits = if gap_bits < FEW_BITS {
                    bits.max((gap_bits + height) as u32 + 8)
                } else {
                    bits
                };
                let value = self.value(function, bits, work)?;
                let size = value.size().div(&Interval::new(64, &content, &content)).high;
                if value.sign().is_some() || exponent(&size) as f64 <= -gap_bits {
                    return Ok(Some(value.sign().unwrap_or(Ordering::Equal)));
                }
                // A turn of Euclid's is as long as the next round of digits, once that is longer than the last turn.
                let next_round = self.seconds(2 * bits);
                if let Some(seconds) =
                    turn_seconds.filter(|&seconds| seconds <= next_round.max(FIRST_TURN_SECONDS))
                {
                    match work.attempt(seconds.max(next_round), |work| {
                        has_common_root(&root.function, &root.isolating, function, work)
                    })? {
                        Some(true) => return Ok(Some(Ordering::Equal)),
                        Some(false) => turn_seconds = None,
                        None => turn_seconds = Some(2.0 * seconds.max(next_round)),
                    }
                }
                Ok(None)
            },
        )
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
