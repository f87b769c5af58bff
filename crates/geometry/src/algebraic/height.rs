//! Bounds on Weil heights, in bits. They limit how small a number can be, and how long its equation.
//!
//! A root of unity has the height 0, so the order of an angle plays no part in them.

use pqtri_algebra::Surd;
use pqtri_algebra::internal::common_denominator;
use pqtri_core::internal::Budgeted;
use rug::{Float, Integer, Rational};

use super::point::Point;
use super::{FIRST_BITS, Work};
use crate::trig::polynomial::{TrigPolynomial, common_measure};

/// Heights are added up in floating point, and then raised by this factor.
pub(super) const SAFETY: f64 = 1.001;

/// The greatest fraction by which all these can be divided, so that their coefficients are algebraic integers.
pub(super) fn content<'a>(functions: impl IntoIterator<Item = &'a TrigPolynomial>) -> Rational {
    common_measure(&Vec::from_iter(functions.into_iter().map(TrigPolynomial::content)))
}

/// The bits of the sum of the sizes of all their terms, over their [`content`].
/// It bounds the conjugates of their coefficients too.
pub(super) fn norm_bits(functions: &[&TrigPolynomial]) -> f64 {
    let mut sum = Float::new(64);
    for (.., surd) in functions.iter().flat_map(|function| function.terms()) {
        for (radicand, coefficient) in surd.terms() {
            sum += Float::with_val(64, radicand).sqrt() * Float::with_val(64, coefficient).abs();
        }
    }
    (sum / Float::with_val(64, content(functions.iter().copied()))).log2().to_f64().max(0.0)
}

/// The highest frequency among real functions, less the lowest.
pub(super) fn span(functions: &[&TrigPolynomial]) -> f64 {
    functions.iter().map(|function| function.span()).max().unwrap_or(0) as f64
}

/// A bound on the degree of the field that a root of `function` generates, with the coefficients of both.
/// The root is taken as e^(i k t), for the greatest k that serves both.
pub(super) fn field_degree(function: &TrigPolynomial, other: &TrigPolynomial) -> f64 {
    let terms = || function.terms().chain(other.terms());
    let half_turns = Vec::from_iter(terms().map(|(_, degrees, _)| degrees.clone() / 180u32));
    let mut step = Integer::new();
    for one in [function, other] {
        one.frequencies().for_each(|f| step.gcd_mut(&(one.top() - f).into()));
    }
    // The 2n-th roots of unity have a degree of at most n.
    common_denominator(&half_turns).to_f64()
        * Surd::field_degree(terms().map(|(.., surd)| surd))
        * (function.span() as f64 / step.to_f64())
}

impl Point {
    /// A bound on the height of z = e^(it).
    ///
    /// Cut the function at a gap between two frequencies. If the upper part is not zero at z, the product
    /// formula gives gap · h(z) ≤ [`norm_bits`] (Lenstra, "Finding small degree factors of lacunary
    /// polynomials", 1999). The top term alone is never zero. With few terms, some gap is wide.
    pub(super) fn height(&self, work: Work) -> Budgeted<f64> {
        let Self::Root(root) = self else { return Ok(0.0) };
        if let Some(known) = root.height.get() {
            return Ok(*known);
        }
        let frequencies = Vec::from_iter(root.function.frequencies());
        let gaps = Vec::from_iter(frequencies.windows(2).map(|pair| (pair[1] - pair[0], pair[1])));
        let mut gap = gaps.last().map_or(1, |(gap, _)| *gap);
        if let Some(&(widest, start)) = gaps.iter().max().filter(|(widest, _)| *widest > gap) {
            let upper =
                root.function.remapped(|frequency| (frequency[0] >= start).then_some(frequency));
            let value = self.value(&upper.real_part(90, work.budget)?, FIRST_BITS, work)?;
            if value.sign().is_some_and(|sign| sign.is_ne()) {
                gap = widest;
            }
        }
        Ok(*root.height.get_or_init(|| norm_bits(&[&root.function]) / gap as f64))
    }
}
