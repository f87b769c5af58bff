//! Which checks run on which ratios.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::str::FromStr;

use pqtri_core::{Labelling, NamedRatio, Ratio};

use super::catalogue::{CHECKS, Check, Effort, Scope};
use crate::PlanError;
use crate::oracle::certificate::Key;
use crate::subject::Subject;

/// A run of checks, before it starts.
#[derive(Clone, Debug)]
pub struct Plan {
    pub(crate) seed: u64,
    pub(crate) key: Key,
    pub(super) max_sum: Option<u32>,
    pub(super) sample: Option<usize>,
    pub(crate) named: Vec<NamedRatio>,
    pub(super) shard: Option<Shard>,
    only: Vec<&'static str>,
    /// The folder for compiled proofs, if Coq is to check them.
    pub(super) proofs: Option<PathBuf>,
    /// Whether a check skips the cases after one that failed. The tests of planted faults need no others.
    pub(crate) stops_at_failure: bool,
}

/// Part I of N. The N parts are disjoint, cover the run, and have like costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    /// From 0.
    index: usize,
    pub(super) count: usize,
}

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
    Runs(Effort),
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
            proofs: None,
            stops_at_failure: false,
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
        (2..=PlanError::MAX_SWEEP)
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
    pub fn relation(mut self, relation: NamedRatio) -> Self {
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

    /// Also has Coq check the proofs. What it compiles is kept for the next run, under the folder
    /// that `PQTRI_CACHE` names, or else under `pqtri` in the user's cache.
    pub fn proofs(self) -> Self {
        self.proofs_in(super::proofs::cache())
    }

    /// The same, with the compiled files in a folder of their own under this one.
    pub fn proofs_in(self, folder: impl Into<PathBuf>) -> Self {
        Self { proofs: Some(folder.into()), ..self }
    }

    /// Whether it is only a part of the whole, and so has little to say of the statements.
    pub(super) fn is_part(&self) -> bool {
        !self.only.is_empty() || !self.named.is_empty() || self.shard.is_some()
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

    /// The large cases take longer than a small sweep, so they wait for a full one, or to be named.
    pub(crate) fn postpones(&self, check: &Check) -> bool {
        check.is_large()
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
