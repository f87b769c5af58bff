//! The primitive integer triangles with a given ratio, by perimeter.
//!
//! Each arises from exactly one fraction s = m/n in (2 cos(π/(p+q)), 2). There
//! V_p and V_q are at least 1 and V_{p+q} is positive, and none of them falls as s
//! grows. So for one n the perimeters rise with m, and all exceed 2 n^(p+q−1).
//! Merging those sequences, and opening each before its bound is passed, misses none.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;
use std::fmt;

use pqtri_core::{Cost, Relation};
use rug::Integer;
use rug::ops::Pow;

use crate::chebyshev::{is_below_pi, scaled_point};

/// An ordinary triangle with integer sides. They compare by perimeter, then by a.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct IntegerTriangle {
    /// a + b + c.
    pub perimeter: Integer,
    /// a, b and c.
    pub sides: [Integer; 3],
}

/// A triangle by its largest angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Below 90°.
    Acute,
    /// Exactly 90°.
    Right,
    /// Above 90°.
    Obtuse,
}

impl IntegerTriangle {
    pub(crate) fn new(sides: [Integer; 3]) -> Self {
        Self { perimeter: sides.iter().sum(), sides }
    }

    /// Acute, right or obtuse.
    pub fn shape(&self) -> Shape {
        let mut sides = self.sides.each_ref();
        sides.sort();
        let [x, y, longest] = sides;
        match (Integer::from(longest * longest) - x * x - y * y).cmp0() {
            Ordering::Less => Shape::Acute,
            Ordering::Equal => Shape::Right,
            Ordering::Greater => Shape::Obtuse,
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Acute => "acute",
            Self::Right => "right",
            Self::Obtuse => "obtuse",
        })
    }
}

/// Every primitive integer triangle with this relation, by perimeter and then by a. It never ends.
pub fn triples(relation: Relation) -> impl Iterator<Item = IntegerTriangle> {
    let mut merge =
        Merge { relation, heap: BinaryHeap::new(), denominator: 0, bound: Integer::new(), gap: 1 };
    merge.denominator = merge.first_denominator();
    merge
}

/// What the first few triangles cost when p + q is `sum`, by a fit to measured times.
/// Their denominators are near (p + q)², so many are opened, each with long sides.
pub(crate) fn first_triples_cost(sum: u32) -> Cost {
    let sum = f64::from(sum);
    Cost::seconds(2e-5 + 1.999 * (sum / 3000.0).powf(2.6)).with_memory(4.0 * sum * sum)
}

struct Merge {
    relation: Relation,
    /// The next triangle of each open denominator.
    heap: BinaryHeap<Reverse<Candidate>>,
    /// The least denominator that is not open yet.
    denominator: u64,
    /// No triangle of that or a later denominator has a perimeter this small.
    bound: Integer,
    /// 2n − m for the least m in range at the last denominator. It never falls.
    gap: u64,
}

/// The triangle of s = m/n.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    triangle: IntegerTriangle,
    m: u64,
    n: u64,
}

impl Merge {
    /// The least n for which 2 − 1/n is in range, by bisection. It is below (p+q)².
    fn first_denominator(&self) -> u64 {
        let (mut too_small, mut enough) = (0, u64::from(self.relation.ratio.sum()).pow(2));
        while enough - too_small > 1 {
            let middle = too_small.midpoint(enough);
            if self.in_range(2 * middle - 1, middle) {
                enough = middle;
            } else {
                too_small = middle;
            }
        }
        enough
    }

    fn in_range(&self, m: u64, n: u64) -> bool {
        is_below_pi(self.relation.ratio.sum(), &m.into(), &n.into())
    }

    fn open(&mut self) {
        let n = self.denominator;
        while self.in_range(2 * n - self.gap - 1, n) {
            self.gap += 1;
        }
        self.push(2 * n - self.gap, n);
        self.denominator += 1;
        self.bound = Integer::from(self.denominator).pow(self.relation.ratio.degree()) * 2;
    }

    /// Queues the first fraction in lowest terms from `first`/n on, if one is below 2.
    fn push(&mut self, first: u64, n: u64) {
        let Relation { ratio, labelling } = self.relation;
        let denominator = Integer::from(n);
        let is_lowest = |m: &u64| Integer::from(*m).gcd(&denominator) == 1;
        if let Some(m) = (first..2 * n).find(is_lowest) {
            let sides = labelling.apply(scaled_point(ratio, &m.into(), &denominator));
            self.heap.push(Reverse(Candidate { triangle: IntegerTriangle::new(sides), m, n }));
        }
    }

    /// Whether no denominator that is still closed can have a smaller triangle than the least one queued.
    fn least_is_certain(&self) -> bool {
        self.heap.peek().is_some_and(|Reverse(least)| least.triangle.perimeter <= self.bound)
    }
}

impl Iterator for Merge {
    type Item = IntegerTriangle;

    fn next(&mut self) -> Option<IntegerTriangle> {
        while !self.least_is_certain() {
            self.open();
        }
        let Reverse(Candidate { triangle, m, n }) = self.heap.pop()?;
        self.push(m + 1, n);
        Some(triangle)
    }
}
