mod text;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use pqtri::Settings;
use pqtri_prove::Coq;
use pqtri_verify::{Plan, Report, Shard};

use crate::input::{angles, one_of};
use crate::outcome::{Outcome, refused};
use crate::{file, output, progress};
use text::{Layout, text};

/// Check the statements of Koshkin's paper, and the engines against each other
#[derive(clap::Args)]
#[command(args_override_self = true, after_help = "Example:\n  pqtri verify --max-sum 12")]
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
    /// Also have Coq check the proofs. What it compiles is kept for the next run
    #[arg(long)]
    proofs: bool,
    /// Also write the report as one page, which needs no network
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, settings: Settings) -> Outcome {
        let plan = self.plan()?;
        let coq = self.proofs.then(Coq::find).transpose().map_err(refused)?;
        let report = match &self.html {
            // The file is opened first, so that a wrong path costs no run.
            Some(path) => file::replace(path, |out| {
                let report = check(&settings, &plan, coq.as_ref())?;
                out.write_all(report.to_html().as_bytes())?;
                Ok(report)
            })?,
            None => check(&settings, &plan, coq.as_ref())?,
        };
        match self.json {
            true => output::json(report.ok.into(), &report),
            false => output::text(report.ok.into(), text(&report, self.layout())),
        }
    }

    /// A run that is only a part of the whole has little to say of the statements.
    fn layout(&self) -> Layout {
        let is_part = !self.only.is_empty() || !self.ratio.is_empty() || self.shard.is_some();
        if self.rows || is_part { Layout::Rows } else { Layout::Statements }
    }

    fn plan(&self) -> Outcome<Plan> {
        if self.sample.is_some() && self.shard.is_some() && self.seed.is_none() {
            return Err(refused("the shards of a sample need one --seed, or they would overlap"));
        }
        let mut plan = self.seed.map_or_else(Plan::unseeded, Plan::new);
        if let Some(max_sum) = self.max_sum.or(self.ratio.is_empty().then_some(Plan::FULL_SWEEP)) {
            plan = plan.sweep(max_sum).map_err(refused)?;
        }
        for text in &self.ratio {
            plan = plan.relation(angles(text)?.ratio()?);
        }
        plan = self.sample.into_iter().map(NonZeroUsize::get).fold(plan, Plan::sample);
        plan = self.shard.into_iter().fold(plan, Plan::shard);
        self.only.iter().copied().try_fold(plan, Plan::only).map_err(refused)
    }
}

fn check(settings: &Settings, plan: &Plan, coq: Option<&Coq>) -> Outcome<Report> {
    let mut report = settings.verify(plan)?;
    if let Some(coq) = coq {
        let count = |done, total| progress::count(done, total, "Coq files");
        report.check_proofs(coq, &cache().join("proofs"), count).map_err(refused)?;
    }
    Ok(report)
}

/// The folder for what may be kept between runs.
fn cache() -> PathBuf {
    let folder = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let home = || std::env::home_dir().unwrap_or_default().join(".cache");
    folder("PQTRI_CACHE")
        .unwrap_or_else(|| folder("XDG_CACHE_HOME").unwrap_or_else(home).join("pqtri"))
}
