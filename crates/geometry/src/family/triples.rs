//! The primitive integer triangles with any relation, by perimeter.
//!
//! All three cosines are rational, so cos φ is, and φ is a multiple of 60° or 90° by Niven's
//! theorem. Each triangle then has a *height* N, and its perimeter is at least N^e times
//! the sum of its sines. That sum is concave along the arc, so it is least at an end, and for φ ≠ 0
//! it is positive there. Taking the heights in shells, and holding each triangle back until that
//! bound has passed it, misses none.

use std::cmp::Reverse;

use pqtri_core::{Budget, LinearRelation, OverBudget, Ratio};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::Arc;
use super::lattice::Lattice;
use crate::chebyshev::scaled_point;
use crate::triples::first_triples_cost;
use crate::{IntegerTriangle, triples};

/// Floating point only narrows the search, and errs by far less than this. Exact signs decide.
pub(super) const SLACK: f64 = 1e-12;

/// An endless list of triangles.
type Triangles = Box<dyn Iterator<Item = IntegerTriangle> + Send>;

/// Every primitive integer triangle with this relation, by perimeter and then by a.
/// The list never ends. It is `None` if cos φ is irrational, so that there is no such triangle.
///
/// # Errors
/// Finding the first ones is past the budget.
pub fn relation_triples(
    relation: LinearRelation,
    budget: &Budget,
) -> Result<Option<Triangles>, OverBudget> {
    let (arc, sum) = (Arc::new(relation), relation.p() + relation.q());
    let (source, exponent) =
        match (relation.order(), Ratio::new(relation.p().into(), relation.q().into())) {
            (1 | 2, Ok(ratio)) => (Source::Fractions(ratio), sum - 1),
            (4, _) => (Source::Lattice(Lattice::GAUSSIAN), sum),
            (3 | 6, _) => (Source::Lattice(Lattice::EISENSTEIN), sum),
            _ => return Ok(None),
        };
    budget.spend(
        format_args!("finding the first integer triangles with {relation}"),
        first_triples_cost(sum),
    )?;
    if let Some(ratio) = relation.as_ratio() {
        return Ok(Some(Box::new(triples(ratio))));
    }
    let sum_of_sines = |theta: &Rational| {
        arc.angles(theta).iter().map(|angle| angle.to_f64().to_radians().sin()).sum::<f64>()
    };
    let least = sum_of_sines(&arc.ends[0]).min(sum_of_sines(&arc.ends[1])) * 0.999;
    let least_sines = Rational::from_f64(least).unwrap_or_default();
    Ok(Some(Box::new(Shells {
        arc,
        source,
        exponent,
        least_sines,
        height: 0,
        held: Vec::new(),
        ready: Vec::new(),
    })))
}

enum Source {
    /// For φ a multiple of 180°: 2 cos θ is any fraction, and the height is its denominator.
    Fractions(Ratio),
    /// Otherwise e^(iθ) is w / w̄ for a lattice point w, and the height is its norm.
    Lattice(Lattice),
}

struct Shells {
    arc: Arc,
    source: Source,
    /// The power of the height that the sides grow as.
    exponent: u32,
    least_sines: Rational,
    /// All triangles up to this height are found.
    height: u64,
    /// Those that a later shell may still undercut.
    held: Vec<IntegerTriangle>,
    /// The next ones, with the first at the end.
    ready: Vec<IntegerTriangle>,
}

impl Shells {
    /// Over one shell the perimeters grow by about a quarter.
    fn open_shell(&mut self) {
        let heights =
            [self.height + 1, self.height + 1 + self.height / (4 * u64::from(self.exponent) + 4)];
        self.height = heights[1];
        let labelling = self.arc.relation.labelling();
        let mut keep = |sides: [Integer; 3]| {
            if sides.iter().all(Integer::is_positive) {
                self.held.push(IntegerTriangle::new(labelling.apply(sides)));
            }
        };
        match self.source {
            Source::Fractions(ratio) => from_fractions(&self.arc, ratio, heights, &mut keep),
            Source::Lattice(lattice) => lattice.triangles(&self.arc, heights, &mut keep),
        }
        if !self.held.is_empty() {
            let power = Integer::from(self.height + 1).pow(self.exponent);
            let bound = power * self.least_sines.numer() / self.least_sines.denom();
            self.ready.extend(self.held.extract_if(.., |triangle| triangle.perimeter <= bound));
            // Words compare without a look at the heap. They order all but the ties and the giants.
            let perimeter =
                |triangle: &IntegerTriangle| triangle.perimeter.to_u64().unwrap_or(u64::MAX);
            self.ready.sort_by_cached_key(|triangle| Reverse(perimeter(triangle)));
            for ties in self.ready.chunk_by_mut(|x, y| perimeter(x) == perimeter(y)) {
                ties.sort_unstable_by(|x, y| y.cmp(x));
            }
        }
    }
}

impl Iterator for Shells {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        while self.ready.is_empty() {
            self.open_shell();
        }
        self.ready.pop()
    }
}

/// The sides are those of the Chebyshev curve, with the signs that sin θ and the offsets give them.
/// No multiple of 180° lies on the arc, so 2 cos θ is monotone on it.
fn from_fractions(
    arc: &Arc,
    ratio: Ratio,
    [first, last]: [u64; 2],
    keep: &mut impl FnMut([Integer; 3]),
) {
    let is_odd = |degrees: &Rational| (degrees.clone() / 180u32).floor().numer().is_odd();
    let [alpha, beta] = arc.offsets.each_ref().map(is_odd);
    let negated = [alpha, beta, alpha != beta].map(|odd| odd != is_odd(&arc.ends[0]));
    let mut ends = arc.ends.each_ref().map(|theta| 2.0 * radians(theta).cos());
    ends.sort_by(f64::total_cmp);
    for n in first..=last {
        let [low, high] = [ends[0] - SLACK, ends[1] + SLACK].map(|s| s * n as f64);
        for m in (low.ceil() as i64..=high.floor() as i64).map(Integer::from) {
            if m.clone().gcd(&n.into()) == 1 {
                let mut sides = scaled_point(ratio, &m, &n.into());
                sides
                    .iter_mut()
                    .zip(negated)
                    .filter(|(_, negated)| *negated)
                    .for_each(|(side, _)| *side *= -1);
                keep(sides);
            }
        }
    }
}

/// An angle, without its whole turns.
pub(super) fn radians(degrees: &Rational) -> f64 {
    (degrees.clone() / 360u32).rem_floor().to_f64() * std::f64::consts::TAU
}
