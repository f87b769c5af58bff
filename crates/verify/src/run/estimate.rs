//! How long a plan will take.

use pqtri_core::Ratio;

use super::catalogue::Check;
use super::plan::{Fate, Plan};
use crate::subject::Subject;

/// Up to this sum the cost of a sweep is added up. Past it, so many sums stand for the rest.
const COUNTED_SWEEP: u32 = 60;
const STRATA: u32 = 40;

/// Reading the fixtures and the list of statements.
const SETUP_SECONDS: f64 = 4e-3;

/// The share of the fractions that are in lowest terms, 6/π².
const COPRIME_SHARE: f64 = 0.608;

impl Plan {
    /// Roughly how many seconds one thread needs, planning included. This is quick for any plan.
    pub fn estimated_seconds(&self) -> f64 {
        let general =
            self.checks().filter(|check| self.runs_general_checks() && !self.postpones(check));
        self.planning_seconds()
            + self.seconds_on_ratios()
            + general.map(Check::general_seconds).sum::<f64>()
    }

    /// The part of that which goes before the first check: listing the ratios, and dealing them to the shards.
    pub fn planning_seconds(&self) -> f64 {
        let kept = self.sample.map_or(self.sweep_size(), |size| self.sweep_size().min(size as f64));
        let dealing = if self.shard.is_some() { 3e-7 * self.checks().count() as f64 } else { 0.0 };
        SETUP_SECONDS + 1e-7 * self.sweep_size() + (3e-7 + dealing) * kept
    }

    fn seconds_on_ratios(&self) -> f64 {
        let subject = Subject::real();
        let sampled = self.sample.map_or(1.0, |size| (size as f64 / self.sweep_size()).min(1.0));
        let swept = self.representatives().map(|(ratio, count)| (ratio, count * sampled));
        let named = self.named.iter().map(|named| (named.ratio, 1.0));
        let mut whole = 0.0;
        let mut costliest = 0f64;
        for (ratio, count) in swept.chain(named) {
            let seconds = self.seconds(ratio, &subject);
            whole += seconds * count;
            costliest = costliest.max(seconds);
        }
        // However many the shards, one of them gets the costliest ratio.
        self.shard.map_or(whole, |shard| costliest.min(whole).max(whole / shard.count as f64))
    }

    /// For all the checks on one ratio.
    pub(super) fn seconds(&self, ratio: Ratio, subject: &Subject) -> f64 {
        let seconds = |check| match self.fate(check, ratio, subject) {
            Fate::Runs(cost) => cost.seconds(ratio),
            _ => 0.0,
        };
        self.checks().map(seconds).sum()
    }

    fn sweep_size(&self) -> f64 {
        1.0 + COPRIME_SHARE * f64::from(self.max_sum.unwrap_or(0)).powi(2) / 2.0
    }

    /// Some ratios of the sweep, each with the number of ratios that it stands for.
    fn representatives(&self) -> impl Iterator<Item = (Ratio, f64)> {
        let max_sum = self.max_sum.unwrap_or(0);
        let step = max_sum.saturating_sub(COUNTED_SWEEP).div_ceil(STRATA).max(1);
        let counted = Ratio::up_to(max_sum.min(COUNTED_SWEEP)).map(|ratio| (ratio, 1.0));
        let sums = (COUNTED_SWEEP + 1..=max_sum).rev().step_by(step as usize);
        let count = move |ratio: Ratio| COPRIME_SHARE * f64::from(ratio.sum() * step) / 4.0;
        counted.chain(sums.flat_map(spread).map(move |ratio| (ratio, count(ratio))))
    }
}

/// Four ratios with this sum, at about even distances.
fn spread(sum: u32) -> impl Iterator<Item = Ratio> {
    [1, 3, 5, 7].into_iter().filter_map(move |eighths| {
        let mut ratios =
            (sum * eighths / 8..sum).flat_map(|p| Ratio::new(p.into(), (sum - p).into()));
        ratios.find(|ratio| ratio.sum() == sum)
    })
}
