//! Which checks run on which ratios.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use pqtri_core::{Labelling, NamedRatio, Ratio};
use pqtri_differential::internal::{in_order, sample};

use super::catalogue::{CHECKS, Check, Effort, FLAGS, Scope};
use super::shard::Shard;
use crate::oracle::certificate::Key;
use crate::subject::Subject;
use crate::{PlanError, Statement, statements};

/// A run of checks, before it starts.
#[derive(Clone, Debug)]
pub struct Plan {
    pub(crate) seed: u64,
    pub(crate) key: Key,
    pub(super) max_sum: Option<u32>,
    pub(super) sample: Option<usize>,
    pub(crate) named: Vec<NamedRatio>,
    pub(super) shard: Option<Shard>,
    /// The checks that are asked for by name.
    only: Vec<&'static str>,
    /// The statements whose checks are asked for.
    pub(super) statements: Vec<&'static Statement>,
    /// Whether the report has what was compared on the named ratios.
    pub(crate) shows: bool,
    pub(super) origin: Origin,
    /// The folder for compiled proofs, if Coq is to check them.
    pub(super) proofs: Option<PathBuf>,
    /// Whether no case starts after one has failed. The tests of planted faults need no others.
    pub(crate) stops_at_failure: bool,
    /// The time that any case may take, however quick it should be.
    pub(crate) least_patience: Duration,
}

/// Who asks for a run.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// The commit of our sources.
    pub commit: Option<&'static str>,
    /// The command line, as it was typed.
    pub command: Option<String>,
    /// The words that start the program, whose flags are then checked.
    pub program: Option<Vec<OsString>>,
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
    pub const FULL_SWEEP: u32 = crate::case::FULL_SWEEP;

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
            statements: Vec::new(),
            shows: false,
            origin: Origin::default(),
            proofs: None,
            stops_at_failure: false,
            least_patience: Duration::from_secs(60),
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

    /// Keeps one part of the run.
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard: Some(shard), ..self }
    }

    /// Names a check, or else a statement and so all its checks. If any are named, just those run,
    /// and on added ratios of any size.
    ///
    /// # Errors
    /// Nothing has that name, or the statement has no check.
    pub fn only(mut self, id: &str) -> Result<Self, PlanError> {
        if let Some(check) = Self::check_ids().find(|known| *known == id) {
            self.only.push(check);
            return Ok(self);
        }
        match statements().iter().find(|statement| statement.id == id) {
            None => return Err(PlanError::UnknownCheck(id.into())),
            Some(statement) if statement.checks.is_empty() => {
                return Err(PlanError::NoCheck(id.into()));
            }
            Some(statement) => self.statements.push(statement),
        }
        Ok(self)
    }

    /// Has the report show what `engines` and `heron-identity` compare on the added ratios.
    pub fn show(self) -> Self {
        Self { shows: true, ..self }
    }

    /// Tells who asks. It is not offered.
    #[doc(hidden)]
    pub fn origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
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

    /// Whether it has little to say of the statements: it is only a part of the whole, and not chosen by statements alone.
    pub(super) fn is_told_by_rows(&self) -> bool {
        let is_part = !self.named.is_empty() || self.shard.is_some();
        !self.only.is_empty() || (is_part && self.statements.is_empty())
    }

    /// Whether some checks or statements are named.
    fn has_a_choice(&self) -> bool {
        !self.only.is_empty() || !self.statements.is_empty()
    }

    pub(crate) fn names(&self, ratio: Ratio) -> bool {
        self.named.iter().any(|relation| relation.ratio == ratio)
    }

    pub(crate) fn checks(&self) -> impl Iterator<Item = &'static Check> {
        let serves = |check: &Check| {
            self.statements.iter().flat_map(|statement| &statement.checks).any(|id| id == check.id)
        };
        let is_chosen = move |check: &&Check| self.only.contains(&check.id) || serves(check);
        CHECKS.iter().filter(move |check| !self.has_a_choice() || is_chosen(check))
    }

    /// The ratios of all the shards together, by rising sum.
    pub(super) fn all_ratios(&self) -> Vec<Ratio> {
        let max_sum = self.max_sum.unwrap_or(0);
        let mut ratios = match self.sample {
            Some(size) => sample(2..=max_sum, size, self.seed),
            None => Ratio::up_to(max_sum).collect(),
        };
        ratios.extend(self.named.iter().map(|relation| relation.ratio));
        ratios.sort_by_key(in_order);
        ratios.dedup();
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
            && !self.has_a_choice()
            && self.max_sum.is_some_and(|most| most < Self::FULL_SWEEP)
    }

    pub(crate) fn fate(&self, check: &Check, ratio: Ratio, subject: &Subject) -> Fate {
        let Scope::Ratios { domain, cost, .. } = check.scope else { return Fate::NotApplicable };
        let is_asked_for = || self.has_a_choice() && self.names(ratio);
        let sweeps_on = || self.only.contains(&check.id) && !matches!(cost, Effort::Relations(_));
        if !domain.contains(ratio, subject) {
            Fate::NotApplicable
        } else if ratio.sum() <= cost.reach() || is_asked_for() || sweeps_on() {
            Fate::Runs(cost)
        } else {
            Fate::TooCostly
        }
    }

    /// How many cases of a check depend on no ratio, in all the shards together.
    pub(super) fn general_cases(&self, check: &Check) -> usize {
        let Scope::General { cases, .. } = check.scope else { return 0 };
        let is_wanted = (self.max_sum.is_some() || self.has_a_choice()) && !self.postpones(check);
        if is_wanted && !self.lacks_the_program(check) { cases } else { 0 }
    }

    fn lacks_the_program(&self, check: &Check) -> bool {
        check.id == FLAGS && self.origin.program.is_none()
    }

    /// Whether a check fails the run if it has no case. That holds if it is named, and for a whole sweep.
    /// A sample, a few ratios or a statement cannot be expected to have a case for every check.
    pub(super) fn demands_a_case(&self, check: &Check) -> bool {
        let is_whole_sweep = self.max_sum.is_some() && self.sample.is_none();
        self.only.contains(&check.id)
            || (is_whole_sweep && !self.postpones(check) && !self.lacks_the_program(check))
    }

    /// The command line that asks for this plan.
    pub(super) fn command(&self) -> String {
        let mut words = vec!["pqtri verify".to_owned()];
        words.extend(self.max_sum.map(|most| format!("--max-sum {most}")));
        words.extend(self.named.iter().map(|&named| ratio_flag(named)));
        words.extend(self.sample.map(|size| format!("--sample {size}")));
        words.extend(self.shard.map(|shard| format!("--shard {shard}")));
        let statements = self.statements.iter().map(|statement| statement.id.as_str());
        words.extend(self.only.iter().copied().chain(statements).map(|id| format!("--only {id}")));
        words.extend(self.shows.then(|| "--show".into()));
        words.extend(self.proofs.as_ref().map(|_| "--proofs".into()));
        format!("{} --seed {}", words.join(" "), self.seed)
    }
}

pub(super) fn ratio_flag(NamedRatio { ratio, labelling }: NamedRatio) -> String {
    match labelling {
        Labelling::STANDARD => format!("--ratio {ratio}"),
        _ => format!("--ratio {labelling}={ratio}"),
    }
}

#[test]
fn a_sample_depends_on_its_seed_alone() {
    let sample = |seed| Plan::new(seed).sweep(60).unwrap().sample(20).all_ratios();
    assert_eq!((sample(1).len(), sample(1)), (20, sample(1)));
    assert_ne!(sample(1), sample(2));
}
