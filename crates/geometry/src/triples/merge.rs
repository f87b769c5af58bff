//! The primitive integer triangles with a given ratio, by perimeter.
//!
//! Each arises from exactly one fraction s = m/n in (2 cos(π/(p+q)), 2). There
//! V_p and V_q are at least 1 and V_{p+q} is positive, and none of them falls as s
//! grows. So for one n the perimeters rise with m, and all exceed 2 n^(p+q−1).
//! Merging those sequences, and opening each before its bound is passed, misses none.

use pqtri_core::{NamedRatio, Watch};
use rug::Integer;
use rug::ops::Pow;

use super::coprime::Coprime;
use super::queue::Queue;
use super::triple::{Triple, Words};
use crate::chebyshev::{is_below_pi, scaled_point, small_point};

/// One step opens at most so many denominators. More would hold more triangles in memory, for little speed.
const MOST_OPENED: u64 = 2;

#[derive(Clone, Debug)]
pub(super) struct Merge {
    named: NamedRatio,
    open: Vec<Sequence>,
    /// The least denominator that is not open yet.
    denominator: u64,
    /// 2n − m for the least m in range at the last denominator. It never falls.
    gap: u64,
}

/// The triangles of one denominator that are still to come.
#[derive(Clone, Debug)]
struct Sequence {
    n: u64,
    coprime: Coprime,
    /// The next triangle, and the least m after it.
    next: Option<Triple>,
    m: u64,
}

impl Sequence {
    /// Gives the next triangle, and finds the one after it.
    #[inline(always)]
    fn step(&mut self, NamedRatio { ratio, labelling }: NamedRatio) -> Option<Triple> {
        let n = self.n;
        let following = (self.m..2 * n).find(|&m| self.coprime.is(m)).and_then(|m| {
            self.m = m + 1;
            let small = small_point(ratio, m as i64, n as i64);
            match small.and_then(|sides| Words::of(labelling.apply(sides))) {
                Some(words) => Some(Triple::Small(words)),
                None => Triple::of(labelling.apply(scaled_point(ratio, &m.into(), &n.into()))),
            }
        });
        std::mem::replace(&mut self.next, following)
    }
}

impl Merge {
    pub(super) fn new(named: NamedRatio) -> Self {
        let mut merge = Self { named, open: Vec::new(), denominator: 0, gap: 1 };
        merge.denominator = merge.first_denominator();
        merge
    }

    /// Opens some more denominators, and releases all that no later one can undercut, unless the search is cancelled.
    pub(super) fn advance(&mut self, queue: &mut Queue, watch: &Watch) -> Option<()> {
        let degree = self.named.ratio.degree();
        for _ in 0..(self.denominator / (32 * u64::from(degree))).clamp(1, MOST_OPENED) {
            self.open_next();
        }
        let bound = Integer::from(self.denominator).pow(degree) * 2;
        for sequence in &mut self.open {
            watch.proceed().ok()?;
            while sequence.next.as_ref().is_some_and(|next| next.is_within(&bound)) {
                queue.hold(sequence.step(self.named));
            }
        }
        self.open.retain(|sequence| sequence.next.is_some());
        queue.release_up_to(&bound);
        Some(())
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

    fn open_next(&mut self) {
        let n = self.denominator;
        while self.in_range(2 * n - self.gap - 1, n) {
            self.gap += 1;
        }
        let mut sequence = Sequence { n, coprime: Coprime::to(n), next: None, m: 2 * n - self.gap };
        sequence.step(self.named);
        self.open.push(sequence);
        self.denominator += 1;
    }
}
