//! The options that the program and the Python package share.

use pqtri_verify::internal::Origin;

use crate::internal::read_ratio;
use crate::{Engine, Error, Plan, PlanError, Settings, Shard, View};

/// What `solve --all` finds.
pub const ALL_MEASURES: &str = "A, B, C, area, R, r";

/// Each view of a plot, with its name.
pub const VIEWS: [(&str, View); 2] = [("affine", View::Affine), ("projective", View::Projective)];

/// Each name of an engine.
pub fn engines() -> Vec<(&'static str, Engine)> {
    let named = Engine::ALL.iter().map(|&engine| (engine.name(), engine));
    [("auto", Engine::FASTEST)].into_iter().chain(named).collect()
}

/// That of a run which the library is asked for.
pub(crate) fn origin() -> Origin {
    let commit = Some(env!("PQTRI_COMMIT")).filter(|commit| !commit.is_empty());
    Origin { commit, ..Origin::default() }
}

/// The flags of `pqtri verify` that make its plan.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct PlanChoices {
    pub max_sum: Option<u32>,
    pub ratios: Vec<String>,
    pub seed: Option<u64>,
    pub shard: Option<Shard>,
    pub sample: Option<usize>,
    pub only: Vec<String>,
    pub proofs: bool,
    pub show: bool,
}

impl PlanChoices {
    /// The plan, and the notes on how its ratios were read.
    pub fn plan(&self, settings: &Settings) -> Result<(Plan, Vec<String>), Error> {
        if self.sample.is_some() && self.shard.is_some() && self.seed.is_none() {
            return Err(PlanError::UnseededShards.into());
        }
        let mut plan = self.seed.map_or_else(Plan::unseeded, Plan::new).origin(origin());
        if self.show {
            plan = plan.show();
        }
        if let Some(max_sum) = self.max_sum.or(self.ratios.is_empty().then_some(Plan::FULL_SWEEP)) {
            plan = plan.sweep(max_sum)?;
        }
        let mut notes = Vec::new();
        for text in &self.ratios {
            let (ratio, its_notes) = read_ratio(text, settings)?;
            plan = plan.relation(ratio);
            notes.extend(its_notes);
        }
        if let Some(size) = self.sample {
            plan = plan.sample(size);
        }
        if let Some(shard) = self.shard {
            plan = plan.shard(shard);
        }
        for id in &self.only {
            plan = plan.only(id)?;
        }
        Ok((if self.proofs { plan.proofs() } else { plan }, notes))
    }
}
