//! Puts the triangles of a relation that is no ratio in order.
//!
//! Each has a *height* N, and its perimeter is at least N^e times the sum of its sines. That sum is
//! concave along the arc, so it is least at an end, and for φ ≠ 0 it is positive there. Taking the
//! heights in shells, and holding each triangle back until that bound has passed it, misses none.

use pqtri_core::{Labelling, Watch};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::queue::Queue;
use super::runs::CoprimeRuns;
use super::source::{Seed, Source};
use super::triple::{Triple, Words};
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
    /// Those that no shell has taken yet.
    seeds: Vec<Seed>,
    runs: CoprimeRuns,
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
            runs: CoprimeRuns::default(),
        }
    }

    /// Takes one step further, unless the search is cancelled.
    pub(super) fn advance(&mut self, queue: &mut Queue, watch: &Watch) -> Option<()> {
        match self.seeds.iter().map(|seed| seed.height).min() {
            Some(lowest) => self.open_shell(lowest, queue, watch)?,
            None => self.gather_ring(),
        }
        Some(())
    }

    #[inline]
    fn in_words(&self, seed: Seed) -> Option<Words> {
        Words::of(self.labelling.apply(self.source.small_sides(seed)?))
    }

    /// Seeds cost little, so a ring is wide. On a narrow arc, millions of heights have none.
    fn gather_ring(&mut self) {
        let first = self.gathered + 1;
        self.gathered = first + first / 12;
        self.source.gather([first, self.gathered], &mut self.runs, &mut self.seeds);
    }

    /// Triangles cost much, so a shell is thin: over one, the perimeters grow by about a quarter.
    fn open_shell(&mut self, first: u64, queue: &mut Queue, watch: &Watch) -> Option<()> {
        let exponent = self.source.exponent();
        let last = self.gathered.min(first + first / (4 * u64::from(exponent) + 4));
        let mut kept = 0;
        for place in 0..self.seeds.len() {
            let seed = self.seeds[place];
            if seed.height > last {
                self.seeds[kept] = seed;
                kept += 1;
            } else if let Some(words) = self.in_words(seed) {
                queue.hold_words(words);
            } else {
                watch.proceed().ok()?;
                queue.hold(Triple::of(self.labelling.apply(self.source.sides(seed))));
            }
        }
        self.seeds.truncate(kept);
        let power = Integer::from(last + 1).pow(exponent);
        queue.release_up_to(&(power * self.least_sines.numer() / self.least_sines.denom()));
        Some(())
    }
}
