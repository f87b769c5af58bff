//! Where the triangles of a relation come from: pairs of integers, each with a height.

use rug::Integer;

use super::runs::CoprimeRuns;

/// Floating point only narrows the search, and errs by far less than this. Exact signs decide.
pub(super) const SLACK: f64 = 1e-12;

/// Two coprime integers that stand for one θ.
#[derive(Clone, Copy, Debug)]
pub(super) struct Seed {
    pub(super) height: u64,
    pub(super) pair: [i64; 2],
}

pub(super) trait Source {
    /// The power of the height that the sides grow as.
    fn exponent(&self) -> u32;

    /// Adds the seed of each θ on or very near the arc with a height in this range.
    fn gather(&self, heights: [u64; 2], runs: &mut CoprimeRuns, seeds: &mut Vec<Seed>);

    /// The sides in the paper's labels, with no common factor. They are all positive just on the arc.
    fn sides(&self, seed: Seed) -> [Integer; 3];

    /// The same in machine integers, where they suffice.
    fn small_sides(&self, seed: Seed) -> Option<[i128; 3]>;
}
