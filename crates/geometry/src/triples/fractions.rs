//! Integer triangles where φ is a multiple of 180°.
//!
//! 2 cos θ is any fraction, and the height is its denominator. The sides are those of the Chebyshev
//! curve, with the signs that sin θ and the offsets give them.

use pqtri_core::Ratio;
use rug::{Integer, Rational};

use super::runs::{Block, CoprimeRuns};
use super::source::{SLACK, Seed, Source};
use crate::chebyshev::{scaled_point, small_point};
use crate::family::arc::FamilyArc;

#[derive(Clone, Debug)]
pub(super) struct Fractions {
    ratio: Ratio,
    signs: [i32; 3],
    /// The least and the greatest 2 cos θ. No multiple of 180° lies on the arc, so they are at its ends.
    range: [f64; 2],
}

impl Fractions {
    pub(super) fn new(arc: &FamilyArc, ratio: Ratio) -> Self {
        let is_odd = |degrees: &Rational| (degrees.clone() / 180u32).floor().numer().is_odd();
        let [alpha, beta] = arc.offsets.each_ref().map(is_odd);
        let sign = |odd: bool| if odd == is_odd(&arc.ends[0]) { 1 } else { -1 };
        let [x, y] = arc.ends_in_radians().map(|theta| 2.0 * theta.cos());
        let range = [x.min(y) - SLACK, x.max(y) + SLACK];
        Self { ratio, signs: [alpha, beta, alpha != beta].map(sign), range }
    }
}

impl Source for Fractions {
    fn exponent(&self) -> u32 {
        self.ratio.degree()
    }

    fn gather(&self, [first, last]: [u64; 2], runs: &mut CoprimeRuns, seeds: &mut Vec<Seed>) {
        for n in first..=last {
            let [low, high] = self.range.map(|s| s * n as f64);
            runs.visit(
                n,
                [low.ceil() as i64, high.floor() as i64],
                |_| Block::MAX,
                |m| seeds.push(Seed { height: n, pair: [m, n as i64] }),
            );
        }
    }

    fn sides(&self, Seed { pair: [m, n], .. }: Seed) -> [Integer; 3] {
        let [a, b, c] = scaled_point(self.ratio, &m.into(), &n.into());
        [a * self.signs[0], b * self.signs[1], c * self.signs[2]]
    }

    fn small_sides(&self, Seed { pair: [m, n], .. }: Seed) -> Option<[i128; 3]> {
        let point = small_point(self.ratio, m, n)?;
        Some([0, 1, 2].map(|side| point[side] * i128::from(self.signs[side])))
    }
}
