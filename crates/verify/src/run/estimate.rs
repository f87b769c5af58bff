//! How long a plan will take.

use pqtri_core::Ratio;

use super::catalogue::Scope;
use super::plan::{Fate, Plan};
use super::shard::Shard;
use crate::subject::Subject;

/// Up to this sum the cost of a sweep is added up. Past it, a few ratios stand for a stratum of sums.
const COUNTED_SWEEP: u32 = 60;

/// A stratum is wider by one for each time that this goes into its first sum.
const FINENESS: u32 = 50;

/// Reading the fixtures and the list of statements.
const SETUP_SECONDS: f64 = 4e-3;

/// The share of the fractions that are in lowest terms, 6/π².
const COPRIME_SHARE: f64 = 0.608;

impl Plan {
    /// Roughly how many seconds one thread needs, planning included. This is quick for any plan.
    pub fn estimated_seconds(&self) -> f64 {
        let (mut whole, mut costliest) = (0.0, 0f64);
        for (seconds, count) in self.tasks_on_ratios().chain(self.numbered_tasks()) {
            whole += seconds * count;
            costliest = costliest.max(seconds);
        }
        // However many the shards, one of them gets the costliest task.
        let own = |shard: Shard| costliest.min(whole).max(whole / shard.count as f64);
        self.planning_seconds() + self.shard.map_or(whole, own)
    }

    /// The part of that which goes before the first check: listing the ratios, and dealing them to the shards.
    pub fn planning_seconds(&self) -> f64 {
        let kept = self.sample.map_or(self.sweep_size(), |size| self.sweep_size().min(size as f64));
        let dealing = if self.shard.is_some() { 3e-7 * self.checks().count() as f64 } else { 0.0 };
        SETUP_SECONDS + 1e-7 * self.sweep_size() + (3e-7 + dealing) * kept
    }

    /// The seconds for a ratio, each with the number of ratios that cost about so much.
    fn tasks_on_ratios(&self) -> impl Iterator<Item = (f64, f64)> {
        let subject = Subject::real();
        let sampled = self.sample.map_or(1.0, |size| (size as f64 / self.sweep_size()).min(1.0));
        let swept = self.representatives().map(move |(ratio, count)| (ratio, count * sampled));
        let named = self.named.iter().map(|named| (named.ratio, 1.0));
        swept.chain(named).map(move |(ratio, count)| (self.seconds(ratio, &subject), count))
    }

    fn numbered_tasks(&self) -> impl Iterator<Item = (f64, f64)> {
        self.checks().flat_map(|check| match check.scope {
            Scope::General { seconds, .. } => {
                Vec::from_iter((0..self.general_cases(check)).map(|number| (seconds(number), 1.0)))
            }
            Scope::Ratios { .. } => Vec::new(),
        })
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
    /// The strata do not depend on the sweep, so a longer one never seems to cost less.
    fn representatives(&self) -> impl Iterator<Item = (Ratio, f64)> {
        let max_sum = self.max_sum.unwrap_or(0);
        let counted = Ratio::up_to(max_sum.min(COUNTED_SWEEP)).map(|ratio| (ratio, 1.0));
        let firsts =
            std::iter::successors(Some(COUNTED_SWEEP + 1), |sum| Some(sum + sum / FINENESS));
        counted.chain(firsts.take_while(move |&sum| sum <= max_sum).flat_map(move |sum| {
            let width = (sum / FINENESS).min(max_sum + 1 - sum);
            spread(sum).map(move |ratio| (ratio, COPRIME_SHARE * f64::from(sum * width) / 4.0))
        }))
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

#[test]
fn a_longer_sweep_is_never_estimated_as_quicker() {
    let sums = [2, 59, 60, 61, 149, 150, 151, 152, 300, 399, 400, 401, 600, 601, 10_000];
    let estimates = sums.map(|most| Plan::new(0).sweep(most).unwrap().estimated_seconds());
    assert!(estimates.is_sorted_by(|x, y| x < y), "{estimates:?}");
}
