//! The primitive integer triangles with a given ratio, by perimeter.
//!
//! Each arises from exactly one fraction s = m/n in (2 cos(π/(p+q)), 2). There
//! V_p and V_q are at least 1 and V_{p+q} is positive, and none of them falls as s
//! grows. So for one n the perimeters rise with m, and all exceed 2 n^(p+q−1).
//! Merging those sequences, and opening each before its bound is passed, misses none.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use pqtri_core::internal::gcd;
use pqtri_core::{NamedRatio, Watch};
use rug::Integer;
use rug::ops::Pow;

use super::IntegerTriangle;
use crate::chebyshev::{is_below_pi, scaled_point};

#[derive(Clone, Debug)]
pub(super) struct Merge {
    named: NamedRatio,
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
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    triangle: IntegerTriangle,
    m: u64,
    n: u64,
}

impl Merge {
    pub(super) fn new(named: NamedRatio) -> Self {
        let mut merge =
            Self { named, heap: BinaryHeap::new(), denominator: 0, bound: Integer::new(), gap: 1 };
        merge.denominator = merge.first_denominator();
        merge
    }

    /// The next triangle, unless the search is cancelled.
    pub(super) fn next(&mut self, watch: &Watch) -> Option<IntegerTriangle> {
        while !self.least_is_certain() {
            watch.proceed().ok()?;
            self.open();
        }
        let Reverse(Candidate { triangle, m, n }) = self.heap.pop()?;
        self.push(m + 1, n);
        Some(triangle)
    }

    /// The least n for which 2 − 1/n is in range, by bisection. It is below (p+q)².
    fn first_denominator(&self) -> u64 {
        let (mut too_small, mut enough) = (0, u64::from(self.named.ratio.sum()).pow(2));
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
        is_below_pi(self.named.ratio.sum(), &m.into(), &n.into())
    }

    fn open(&mut self) {
        let n = self.denominator;
        while self.in_range(2 * n - self.gap - 1, n) {
            self.gap += 1;
        }
        self.push(2 * n - self.gap, n);
        self.denominator += 1;
        self.bound = Integer::from(self.denominator).pow(self.named.ratio.degree()) * 2;
    }

    /// Queues the first fraction in lowest terms from `first`/n on, if one is below 2.
    fn push(&mut self, first: u64, n: u64) {
        let NamedRatio { ratio, labelling } = self.named;
        if let Some(m) = (first..2 * n).find(|&m| gcd(m, n) == 1) {
            let sides = labelling.apply(scaled_point(ratio, &m.into(), &n.into()));
            self.heap.push(Reverse(Candidate { triangle: IntegerTriangle::new(sides), m, n }));
        }
    }

    /// Whether no denominator that is still closed can have a smaller triangle than the least one queued.
    fn least_is_certain(&self) -> bool {
        self.heap.peek().is_some_and(|Reverse(least)| least.triangle.perimeter <= self.bound)
    }
}
