//! Which checks run on which ratios.

use std::collections::BTreeSet;
use std::str::FromStr;

use pqtri_core::{Labelling, Ratio, Relation};

use crate::catalogue::{CHECKS, Check, Cost, LARGE_RATIOS, Scope};
use crate::certificate::Key;
use crate::subject::Subject;

/// A run of checks, before it starts.
#[derive(Clone, Debug)]
pub struct Plan {
    pub(crate) seed: u64,
    pub(crate) key: Key,
    max_sum: Option<u32>,
    sample: Option<usize>,
    pub(crate) named: Vec<Relation>,
    shard: Option<Shard>,
    only: Vec<&'static str>,
}

/// Part I of N. The N parts are disjoint, cover the run, and have like costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    /// From 0.
    index: usize,
    count: usize,
}

/// Why a [`Plan`] makes no sense.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanError {
    /// The sum is too small for any ratio, or too large to list them.
    #[error("a sweep's largest p + q must be from 2 to {MAX_SWEEP}")]
    Sweep,
    /// No check has this name.
    #[error("no check is called {0:?}; the checks are {names}", names = Plan::check_ids().collect::<Vec<_>>().join(", "))]
    UnknownCheck(String),
    /// The text is not a shard.
    #[error("write a shard as I/N, with I from 1 to N")]
    Shard,
    /// No ratio is left.
    #[error("the run has no ratio to check")]
    Empty,
}

/// This sweep has 30 million ratios.
const MAX_SWEEP: u32 = 10_000;

/// Up to this sum the cost of a sweep is added up. Past it, so many sums stand for the rest.
const COUNTED_SWEEP: u32 = 60;
const STRATA: u32 = 40;

/// Reading the fixtures and the list of statements.
const SETUP_SECONDS: f64 = 4e-3;

/// The share of the fractions that are in lowest terms, 6/π².
const COPRIME_SHARE: f64 = 0.608;

impl FromStr for Shard {
    type Err = PlanError;

    fn from_str(text: &str) -> Result<Self, PlanError> {
        match text.split_once('/').map(|(part, count)| (part.parse::<u32>(), count.parse::<u32>()))
        {
            Some((Ok(part @ 1..), Ok(count))) if part <= count => {
                Ok(Self { index: part as usize - 1, count: count as usize })
            }
            _ => Err(PlanError::Shard),
        }
    }
}

/// What a check does with a ratio.
#[derive(PartialEq)]
pub(crate) enum Fate {
    Runs(Cost),
    TooCostly,
    NotApplicable,
}

impl Plan {
    /// The largest p + q in the sweep of a full run.
    pub const FULL_SWEEP: u32 = 60;

    /// A plan with no ratio yet. The seed fixes every random choice, so the certificate
    /// claims no better bound than 64 bits can bear.
    pub fn new(seed: u64) -> Self {
        Self {
            seed,
            key: Key::from_seed(seed),
            max_sum: None,
            sample: None,
            named: Vec::new(),
            shard: None,
            only: Vec::new(),
        }
    }

    /// A plan with no ratio yet, and a seed of its own. The certificate has its own
    /// entropy from the system, and so its full bound.
    pub fn unseeded() -> Self {
        let plan = Self::new(fastrand::u64(..));
        Self { key: Key::from_system().unwrap_or(plan.key), ..plan }
    }

    /// The name of every check, in the order of the report.
    pub fn check_ids() -> impl Iterator<Item = &'static str> {
        CHECKS.iter().map(|check| check.id)
    }

    /// Adds every ratio with p + q ≤ `max_sum`, and the checks that depend on no ratio.
    ///
    /// # Errors
    /// The sum is below 2 or above 10,000.
    pub fn sweep(self, max_sum: u32) -> Result<Self, PlanError> {
        (2..=MAX_SWEEP)
            .contains(&max_sum)
            .then_some(Self { max_sum: Some(max_sum), ..self })
            .ok_or(PlanError::Sweep)
    }

    /// Keeps only this many ratios of the sweep, drawn by the seed.
    pub fn sample(self, size: usize) -> Self {
        Self { sample: Some(size), ..self }
    }

    /// Adds one ratio.
    pub fn ratio(self, ratio: Ratio) -> Self {
        self.relation(ratio.into())
    }

    /// Adds one ratio. The checks on what is printed or answered use its labelling.
    pub fn relation(mut self, relation: Relation) -> Self {
        if !self.named.contains(&relation) {
            self.named.push(relation);
        }
        self
    }

    /// Keeps one part of the run. The checks that depend on no ratio go to the first part.
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard: Some(shard), ..self }
    }

    /// Names a check. If any are named, just those run, and on ratios of any size.
    ///
    /// # Errors
    /// No check has that name.
    pub fn only(mut self, id: &str) -> Result<Self, PlanError> {
        self.only.push(
            Self::check_ids()
                .find(|known| *known == id)
                .ok_or_else(|| PlanError::UnknownCheck(id.into()))?,
        );
        Ok(self)
    }

    /// Roughly how many seconds one thread needs, planning included. This is quick for any plan.
    pub fn estimated_seconds(&self) -> f64 {
        let subject = Subject::real();
        let swept: Vec<(f64, f64)> = self
            .representatives()
            .map(|(ratio, weight)| (self.seconds(ratio, &subject), weight))
            .collect();
        let share = self.sample.map_or(1.0, |size| (size as f64 / self.sweep_size()).min(1.0));
        let sweep: f64 = swept.iter().map(|(seconds, weight)| seconds * weight * share).sum();
        let named: Vec<f64> =
            self.named.iter().map(|relation| self.seconds(relation.ratio, &subject)).collect();
        let whole = sweep + named.iter().sum::<f64>();
        // However many the shards, one of them gets the costliest ratio.
        let costliest =
            swept.iter().map(|(seconds, _)| *seconds).chain(named).fold(0.0, f64::max).min(whole);
        let cases = self.shard.map_or(whole, |shard| costliest.max(whole / shard.count as f64));
        let general = self
            .checks()
            .filter(|check| self.runs_general_checks() && !self.postpones(check))
            .map(Check::general_seconds);
        self.planning_seconds() + cases + general.sum::<f64>()
    }

    /// The part of that which goes before the first check: listing the ratios, and dealing them to the shards.
    pub fn planning_seconds(&self) -> f64 {
        let kept = self.sample.map_or(self.sweep_size(), |size| self.sweep_size().min(size as f64));
        let dealing = if self.shard.is_some() { 3e-7 * self.checks().count() as f64 } else { 0.0 };
        SETUP_SECONDS + 1e-7 * self.sweep_size() + (3e-7 + dealing) * kept
    }

    fn sweep_size(&self) -> f64 {
        1.0 + COPRIME_SHARE * f64::from(self.max_sum.unwrap_or(0)).powi(2) / 2.0
    }

    /// Some ratios of the sweep, each with the number of ratios that it stands for.
    fn representatives(&self) -> impl Iterator<Item = (Ratio, f64)> {
        let max_sum = self.max_sum.unwrap_or(0);
        let step = max_sum.saturating_sub(COUNTED_SWEEP).div_ceil(STRATA).max(1);
        let of_sum = move |sum: u32| {
            let from = |start: u32| {
                (start..sum)
                    .filter_map(|p| Ratio::new(p.into(), (sum - p).into()).ok())
                    .find(|ratio| ratio.sum() == sum)
            };
            let spread = [1, 3, 5, 7].map(|eighths| from(sum * eighths / 8));
            spread
                .into_iter()
                .flatten()
                .map(move |ratio| (ratio, COPRIME_SHARE * f64::from(sum) * f64::from(step) / 4.0))
        };
        let counted = Ratio::up_to(max_sum.min(COUNTED_SWEEP)).map(|ratio| (ratio, 1.0));
        counted.chain((COUNTED_SWEEP + 1..=max_sum).rev().step_by(step as usize).flat_map(of_sum))
    }

    pub(crate) fn checks(&self) -> impl Iterator<Item = &'static Check> {
        CHECKS.iter().filter(|check| self.only.is_empty() || self.only.contains(&check.id))
    }

    /// The ratios of this run, by rising sum.
    pub(crate) fn ratios(&self, subject: &Subject) -> Vec<Ratio> {
        let mut swept: Vec<Ratio> = Ratio::up_to(self.max_sum.unwrap_or(0)).collect();
        if let Some(size) = self.sample {
            fastrand::Rng::with_seed(self.seed).shuffle(&mut swept);
            swept.truncate(size);
        }
        let mut ratios = Vec::from_iter(BTreeSet::from_iter(
            swept.into_iter().chain(self.named.iter().map(|relation| relation.ratio)),
        ));
        if let Some(Shard { index, count }) = self.shard {
            // Deal from the costliest down, back and forth across the parts.
            // The bits of positive floats are in their order.
            ratios.sort_by_cached_key(|&ratio| {
                std::cmp::Reverse(self.seconds(ratio, subject).to_bits())
            });
            let dealt = ratios.into_iter().enumerate();
            let mine = |place: usize| place == index || place == 2 * count - 1 - index;
            ratios = dealt
                .filter(|(turn, _)| mine(turn % (2 * count)))
                .map(|(_, ratio)| ratio)
                .collect();
        }
        ratios.sort_by_key(|ratio| (ratio.sum(), ratio.p()));
        ratios
    }

    /// The labellings in which a ratio of the run was asked for.
    pub(crate) fn labellings(&self, ratio: Ratio) -> Vec<Labelling> {
        let named = self.named.iter().filter(|relation| relation.ratio == ratio);
        let mut labellings: Vec<Labelling> = named.map(|relation| relation.labelling).collect();
        let swept = self.max_sum.is_some_and(|most| ratio.sum() <= most);
        if swept && !labellings.contains(&Labelling::STANDARD) {
            labellings.push(Labelling::STANDARD);
        }
        labellings
    }

    /// The large ratios take longer than a small sweep, so they wait for a full one, or to be named.
    pub(crate) fn postpones(&self, check: &Check) -> bool {
        check.id == LARGE_RATIOS
            && self.only.is_empty()
            && self.max_sum.is_some_and(|most| most < Self::FULL_SWEEP)
    }

    pub(crate) fn fate(&self, check: &Check, ratio: Ratio, subject: &Subject) -> Fate {
        match check.scope {
            Scope::Ratios { domain, .. } if !domain.contains(ratio, subject) => Fate::NotApplicable,
            Scope::Ratios { cost, .. } if self.only.is_empty() && ratio.sum() > cost.reach() => {
                Fate::TooCostly
            }
            Scope::Ratios { cost, .. } => Fate::Runs(cost),
            Scope::General { .. } => Fate::NotApplicable,
        }
    }

    pub(crate) fn runs_general_checks(&self) -> bool {
        (self.max_sum.is_some() || !self.only.is_empty())
            && self.shard.is_none_or(|shard| shard.index == 0)
    }

    /// Whether a check with no case fails the run. A shard, a sample or a few
    /// chosen ratios cannot be expected to have a case for every check.
    pub(crate) fn demands_cases(&self) -> bool {
        self.shard.is_none()
            && (!self.only.is_empty() || (self.max_sum.is_some() && self.sample.is_none()))
    }

    fn seconds(&self, ratio: Ratio, subject: &Subject) -> f64 {
        let seconds = |check| match self.fate(check, ratio, subject) {
            Fate::Runs(cost) => cost.seconds(ratio),
            _ => 0.0,
        };
        self.checks().map(seconds).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_are_disjoint_complete_and_alike_in_cost() {
        let (whole, subject) =
            (Plan::new(0).sweep(60).unwrap().only("engines").unwrap(), Subject::real());
        for count in [1, 2, 7] {
            let shards: Vec<Plan> = (1..=count)
                .map(|i| whole.clone().shard(format!("{i}/{count}").parse().unwrap()))
                .collect();
            let mut all: Vec<Ratio> =
                shards.iter().flat_map(|shard| shard.ratios(&subject)).collect();
            all.sort_by_key(|ratio| (ratio.sum(), ratio.p()));
            assert_eq!(all, whole.ratios(&subject));
            assert_eq!(shards.iter().filter(|shard| shard.runs_general_checks()).count(), 1);
            for shard in shards {
                let cost: f64 = shard
                    .ratios(&subject)
                    .into_iter()
                    .map(|ratio| shard.seconds(ratio, &subject))
                    .sum();
                assert!((cost / shard.estimated_seconds() - 1.0).abs() < 0.02, "{shard:?}");
            }
        }
        for text in ["0/2", "3/2", "1", "1/0", "a/b"] {
            assert_eq!(text.parse::<Shard>(), Err(PlanError::Shard));
        }
    }

    #[test]
    fn a_sample_depends_on_its_seed_alone() {
        let sample = |seed| Plan::new(seed).sweep(60).unwrap().sample(20).ratios(&Subject::real());
        assert_eq!((sample(1).len(), sample(1)), (20, sample(1)));
        assert_ne!(sample(1), sample(2));
    }
}
