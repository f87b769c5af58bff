mod text;

use std::num::NonZeroUsize;

use pqtri_verify::{Plan, Shard};

use crate::input::{one_of, relation};
use crate::limit::Limit;
use crate::outcome::{Answer, Failure, Outcome};
use crate::output;
use text::{Layout, text};

const MOST_SECONDS: f64 = 1800.0;

/// Check the statements of Koshkin's paper, and the engines against each other
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri verify --max-sum 12")]
pub(crate) struct Args {
    /// Sweep every ratio with p + q up to N [default: 60, unless --ratio is given]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    max_sum: Option<u32>,
    /// Check this ratio. It may be given more than once
    #[arg(long, allow_hyphen_values = true)]
    ratio: Vec<String>,
    /// The seed of all random choices [default: a fresh one, which is reported]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Run part I of N, for I from 1. The parts are disjoint and cost alike
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Take only N random ratios of the sweep
    #[arg(long, value_name = "N", conflicts_with = "ratio")]
    sample: Option<NonZeroUsize>,
    /// Run only these checks, as --rows names them, however large the ratios
    #[arg(long, value_name = "CHECK", value_delimiter = ',', hide_possible_values = true,
          value_parser = one_of(Plan::check_ids().map(|id| (id, id))))]
    only: Vec<&'static str>,
    /// Show a row for each check, and the errata, in place of the paper's statements
    #[arg(long)]
    rows: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let plan = self.plan()?;
        limit.seconds("this run", plan.estimated_seconds(), MOST_SECONDS)?;
        let bar = output::progress(0, "cases");
        let report = plan.run(|_, total| {
            bar.set_length(total);
            bar.inc(1);
        });
        bar.finish_and_clear();
        let report = report.map_err(Failure::refused)?;
        let answer = if report.ok { Answer::Yes } else { Answer::No };
        match self.json {
            true => {
                output::json(answer, serde_json::to_value(&report).map_err(std::io::Error::from)?)
            }
            false => output::text(answer, text(&report, self.layout())),
        }
    }

    /// A run that is only a part of the whole has little to say of the statements.
    fn layout(&self) -> Layout {
        let is_part = !self.only.is_empty() || !self.ratio.is_empty() || self.shard.is_some();
        if self.rows || is_part { Layout::Rows } else { Layout::Statements }
    }

    fn plan(&self) -> Outcome<Plan> {
        if self.sample.is_some() && self.shard.is_some() && self.seed.is_none() {
            return Err(Failure::refused(
                "the shards of a sample need one --seed, or they would overlap",
            ));
        }
        let mut plan = self.seed.map_or_else(Plan::unseeded, Plan::new);
        if let Some(max_sum) = self.max_sum.or(self.ratio.is_empty().then_some(Plan::FULL_SWEEP)) {
            plan = plan.sweep(max_sum).map_err(Failure::refused)?;
        }
        for text in &self.ratio {
            plan = plan.relation(relation(text)?);
        }
        plan = self.sample.into_iter().map(NonZeroUsize::get).fold(plan, Plan::sample);
        plan = self.shard.into_iter().fold(plan, Plan::shard);
        self.only.iter().copied().try_fold(plan, Plan::only).map_err(Failure::refused)
    }
}
