//! Puts the triangles of a relation that is no ratio in order.
//!
//! Each has a *height* N, and its perimeter is at least N^e times the sum of its sines. That sum is
//! concave along the arc, so it is least at an end, and for φ ≠ 0 it is positive there. Taking the
//! heights in shells, and holding each triangle back until that bound has passed it, misses none.

use std::cmp::Reverse;

use pqtri_core::{Labelling, Watch};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::IntegerTriangle;
use super::source::{Seed, Source};
use crate::family::arc::FamilyArc;

/// The least sum of sines is found in floating point, and this share of it is surely below the true one.
const SAFE_SHARE: f64 = 0.999;

#[derive(Clone, Debug)]
pub(super) struct Shells<S> {
    source: S,
    labelling: Labelling,
    least_sines: Rational,
    /// All seeds up to this height are gathered.
    gathered: u64,
    /// Those that no shell has taken yet, with the lowest at the end.
    seeds: Vec<Seed>,
    /// The triangles that a later shell may still undercut.
    held: Vec<IntegerTriangle>,
    /// The next ones, with the first at the end.
    ready: Vec<IntegerTriangle>,
}

impl<S: Source> Shells<S> {
    pub(super) fn new(arc: &FamilyArc, source: S) -> Self {
        let sum_of_sines = |theta: &Rational| {
            arc.angles(theta).iter().map(|angle| angle.to_f64().to_radians().sin()).sum::<f64>()
        };
        let least = sum_of_sines(&arc.ends[0]).min(sum_of_sines(&arc.ends[1])) * SAFE_SHARE;
        Self {
            source,
            labelling: arc.relation.labelling(),
            least_sines: Rational::from_f64(least).unwrap_or_default(),
            gathered: 0,
            seeds: Vec::new(),
            held: Vec::new(),
            ready: Vec::new(),
        }
    }

    /// The next triangle, unless the search is cancelled.
    pub(super) fn next(&mut self, watch: &Watch) -> Option<IntegerTriangle> {
        while self.ready.is_empty() {
            watch.proceed().ok()?;
            match self.seeds.last() {
                Some(lowest) => self.open_shell(lowest.height, watch)?,
                None => self.gather_ring(),
            }
        }
        self.ready.pop()
    }

    /// Seeds cost little, so a ring is wide. On a narrow arc, millions of heights have none.
    fn gather_ring(&mut self) {
        let first = self.gathered + 1;
        self.gathered = first + first / 8;
        self.source.gather([first, self.gathered], &mut self.seeds);
        self.seeds.sort_unstable_by_key(|seed| Reverse(seed.height));
    }

    /// Triangles cost much, so a shell is thin: over one, the perimeters grow by about a quarter.
    fn open_shell(&mut self, first: u64, watch: &Watch) -> Option<()> {
        let exponent = self.source.exponent();
        let last = self.gathered.min(first + first / (4 * u64::from(exponent) + 4));
        while let Some(seed) = self.seeds.pop_if(|seed| seed.height <= last) {
            watch.proceed().ok()?;
            let sides = self.source.sides(seed);
            if sides.iter().all(Integer::is_positive) {
                self.held.push(IntegerTriangle::new(self.labelling.apply(sides)));
            }
        }
        let power = Integer::from(last + 1).pow(exponent);
        self.release_up_to(&(power * self.least_sines.numer() / self.least_sines.denom()));
        Some(())
    }

    fn release_up_to(&mut self, bound: &Integer) {
        self.ready.extend(self.held.extract_if(.., |triangle| triangle.perimeter <= *bound));
        // Words compare without a look at the heap. They order all but the ties and the giants.
        let perimeter =
            |triangle: &IntegerTriangle| triangle.perimeter.to_u64().unwrap_or(u64::MAX);
        self.ready.sort_by_cached_key(|triangle| Reverse(perimeter(triangle)));
        for ties in self.ready.chunk_by_mut(|x, y| perimeter(x) == perimeter(y)) {
            ties.sort_unstable_by(|x, y| y.cmp(x));
        }
    }
}
