//! One value of the parameter t: a rational number of degrees, or a root of a trigonometric polynomial.

use std::cell::{OnceCell, RefCell};
use std::cmp::Ordering;
use std::rc::Rc;

use pqtri_algebra::internal::common_denominator;
use pqtri_core::internal::Budgeted;
use rug::{Integer, Rational};

use super::approximation::Approximation;
use super::cosine::RationalCosine;
use super::refine::{Enclosure, signed_values};
use super::{FIRST_BITS, Work};
use crate::numeric::interval::{Interval, until_certain};
use crate::numeric::phasor::Phasor;
use crate::trig::polynomial::TrigPolynomial;

/// A value of t. Its clones share what is learnt of it.
#[derive(Clone, Debug)]
pub(crate) enum Point {
    /// So many degrees.
    Rational(Rational),
    Root(Rc<Root>),
}

/// The only root of a real function between two rational ends. It is simple, and at neither end.
#[derive(Debug)]
pub(crate) struct Root {
    pub(super) function: TrigPolynomial,
    pub(super) isolating: [Rational; 2],
    enclosure: RefCell<Enclosure>,
    pub(super) height: OnceCell<f64>,
    pub(super) cosine: OnceCell<Option<RationalCosine>>,
}

/// A function near a point, on one side of it: `lead` · distance^`order`, and higher powers.
pub(crate) struct Germ {
    pub(crate) order: u32,
    /// Its value at the point is not zero.
    pub(crate) lead: TrigPolynomial,
    /// The sign of that value.
    pub(crate) sign: Ordering,
}

impl Point {
    /// The [`Root`] of a function between these ends. If it is rational in degrees, that is found out.
    pub(crate) fn root(
        function: TrigPolynomial,
        isolating: [Rational; 2],
        work: Work,
    ) -> Budgeted<Self> {
        let bits = rational_bits(&function);
        let enclosure = Enclosure::new(&function, isolating.clone(), work)?;
        let enclosure = enclosure.narrowed(&function, 2 * bits + 8, work)?;
        let [low, high] = &enclosure.ends;
        let whole_bits = low.clone().abs().ceil().numer().significant_bits();
        let near = Interval::between(2 * bits + whole_bits + 16, &enclosure.ends);
        let guess = near.fraction(&(Integer::from(1) << bits)).filter(|t| low <= t && t <= high);
        if let Some(t) = guess.or_else(|| (low == high).then(|| low.clone()))
            && function.at(&t, work.budget)?.is_zero()
        {
            return Ok(Self::Rational(t));
        }
        let enclosure = RefCell::new(enclosure);
        Ok(Self::Root(Rc::new(Root {
            function,
            isolating,
            enclosure,
            height: OnceCell::new(),
            cosine: OnceCell::new(),
        })))
    }

    /// The closest bounds so far.
    pub(crate) fn bounds(&self) -> [Rational; 2] {
        match self {
            Self::Rational(t) => [t.clone(), t.clone()],
            Self::Root(root) => root.enclosure.borrow().ends.clone(),
        }
    }

    /// Bounds that are within 2^−`bits` of each other.
    pub(crate) fn close_bounds(&self, bits: u32, work: Work) -> Budgeted<[Rational; 2]> {
        if let Self::Root(root) = self
            && root.enclosure.borrow().bits() < i64::from(bits)
        {
            let wide = root.enclosure.borrow().clone();
            root.enclosure.replace(wide.narrowed(&root.function, bits, work)?);
        }
        Ok(self.bounds())
    }

    /// Whether the two are known to be one without any work.
    pub(super) fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Rational(t), Self::Rational(u)) => t == u,
            (Self::Root(root), Self::Root(other)) => Rc::ptr_eq(root, other),
            _ => false,
        }
    }

    /// The value of a real function, within about 2^−`bits` times the sizes of its coefficients.
    /// The interval holds its values on all of the [`bounds`](Self::bounds).
    pub(crate) fn value(
        &self,
        function: &TrigPolynomial,
        bits: u32,
        work: Work,
    ) -> Budgeted<Interval> {
        let bounds = match function.top().unsigned_abs().checked_ilog2() {
            Some(steepness) => self.close_bounds(bits + steepness.next_multiple_of(16), work)?,
            None => Default::default(),
        };
        Approximation::new(function, bits, work)?.between(&bounds, work)
    }

    /// The most that it takes to know the point to so many bits. The last two steps may both need them all.
    pub(crate) fn seconds(&self, bits: u32) -> f64 {
        match self {
            Self::Rational(_) => 0.0,
            Self::Root(root) => {
                5.0 * Phasor::seconds(bits.into())
                    + 6.0 * Approximation::seconds(&root.function, bits)
            }
        }
    }

    /// The exact sign of a real function. If it is not zero, the function has it on all of the bounds.
    pub(crate) fn sign(&self, function: &TrigPolynomial, work: Work) -> Budgeted<Ordering> {
        match self {
            _ if function.is_zero() => Ok(Ordering::Equal),
            Self::Root(root) if function.span() > 0 => self.sign_at_root(root, function, work),
            _ => {
                let [t, _] = self.bounds();
                let [value] = signed_values(function, &[t], FIRST_BITS, work)?;
                Ok(value.sign().unwrap_or(Ordering::Equal))
            }
        }
    }

    /// How a real function that is not zero behaves on one `side` of the point.
    pub(crate) fn germ(
        &self,
        function: &TrigPolynomial,
        side: Ordering,
        work: Work,
    ) -> Budgeted<Germ> {
        let mut germ = Germ { order: 0, lead: function.clone(), sign: self.sign(function, work)? };
        while germ.sign.is_eq() {
            germ.order += 1;
            germ.lead = germ.lead.derivative().scaled((side as i32, germ.order));
            germ.sign = self.sign(&germ.lead, work)?;
        }
        Ok(germ)
    }

    /// The exact order of two points. If they differ, their bounds are then apart.
    pub(crate) fn compare(&self, other: &Self, work: Work) -> Budgeted<Ordering> {
        let root = match (self, other) {
            _ if self.is(other) => return Ok(Ordering::Equal),
            (Self::Rational(t), Self::Rational(u)) => return Ok(t.cmp(u)),
            (_, Self::Rational(_)) => return other.compare(self, work).map(Ordering::reverse),
            (_, Self::Root(root)) => root,
        };
        let mut is_also_a_root = None;
        until_certain(
            work.budget,
            48,
            |_| 0.0,
            |bits| {
                let ([low, high], [other_low, other_high]) =
                    (self.close_bounds(bits, work)?, other.close_bounds(bits, work)?);
                if high < other_low || other_high < low {
                    return Ok(Some(low.cmp(&other_low)));
                }
                if is_also_a_root.is_none() {
                    is_also_a_root = Some(self.sign(&root.function, work)?.is_eq());
                }
                let is_within = root.isolating[0] <= low && high <= root.isolating[1];
                Ok((is_within && is_also_a_root == Some(true)).then_some(Ordering::Equal))
            },
        )
    }

    /// A rational point between this one and a later one that it was compared with.
    pub(crate) fn towards(&self, later: &Self) -> Self {
        let ([_, low], [high, _]) = (self.bounds(), later.bounds());
        Self::Rational((low + high) / 2u32)
    }
}

/// The most bits in the denominator of a root that is rational in degrees.
///
/// At such a root the terms fall into vanishing parts. By Conway and Jones (Acta Arithmetica 30, 1976),
/// two terms of one part differ by a root of unity whose order is a product of distinct primes, with
/// Σ (ℓ − 2) below the number of terms. That product has fewer bits than are added here for it.
fn rational_bits(function: &TrigPolynomial) -> u32 {
    let phases = common_denominator(function.terms().map(|(_, degrees, _)| degrees));
    let radicands =
        function.terms().flat_map(|(.., surd)| surd.terms().map(|(radicand, _)| radicand));
    let of_roots = radicands.fold(Integer::from(1), Integer::lcm).significant_bits();
    let of_primes = 12 + (2.0 * (function.count() * (function.count() + 1.0).log2()).sqrt()) as u32;
    (function.span().unsigned_abs() + 1).ilog2()
        + 1
        + phases.significant_bits()
        + of_roots
        + of_primes
}
