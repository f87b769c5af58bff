//! The arguments of `pqtri verify`, which make a plan of checks.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Once;
use std::{env, panic};

use pqtri_verify::internal::{NESTED, Origin, statement_ids};

use crate::choices::origin;
use crate::internal::{PlanChoices, Reply, shell_line};
use crate::{Plan, Settings, Shard};

use super::input::one_of;
use super::outcome::Outcome;
use super::output::{StyleArg, note, print};
use super::{Invocation, file};

/// Check the statements of Koshkin's paper, our ways to compute its polynomials, and the answer of every command
#[derive(clap::Args)]
#[command(args_override_self = true, after_help = "Example:\n  pqtri verify --ratio 5:8")]
pub(crate) struct Args {
    /// Check every ratio p:q with p + q up to N [default: 60, unless --ratio is given]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    max_sum: Option<u32>,
    /// Check this ratio. It may be given more than once
    #[arg(long, allow_hyphen_values = true)]
    ratio: Vec<String>,
    /// The seed of all random choices [default: a fresh one, which is reported]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Run part I of N, for I from 1. The parts share no case, and take about equally long
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Take only N of those ratios, at random
    #[arg(long, value_name = "N", conflicts_with = "ratio")]
    sample: Option<NonZeroUsize>,
    /// Run only these checks, as --rows names them, or those of a statement such as theorem-5
    #[arg(long, value_name = "ID", value_delimiter = ',', hide_possible_values = true, value_parser = one_of(ids()))]
    only: Vec<&'static str>,
    /// Show the polynomials that the checks engines and heron-identity compare on each --ratio
    #[arg(long, requires = "ratio")]
    show: bool,
    /// Show a row for each check, and the slips in the paper, in place of the paper's statements
    #[arg(long)]
    rows: bool,
    /// Also have Coq check the proofs. What it compiles is kept for the next run
    #[arg(long)]
    proofs: bool,
    /// Also write the report as one page, which needs no network
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    style: StyleArg,
}

/// Every check, and then every statement that has no check's name.
fn ids() -> impl Iterator<Item = (&'static str, &'static str)> {
    let is_free = |id: &&str| Plan::check_ids().all(|check| check != *id);
    Plan::check_ids().chain(statement_ids().filter(is_free)).map(|id| (id, id))
}

impl Args {
    pub(crate) fn run(
        self,
        settings: Settings,
        Invocation { arguments, itself, .. }: Invocation,
    ) -> Outcome {
        let typed = shell_line(arguments.iter().map(|word| word.to_string_lossy()));
        let program = itself.filter(|_| env::var_os(NESTED).is_none());
        let origin = Origin { command: Some(format!("pqtri {typed}")), program, ..origin() };
        let plan = self.plan(&settings)?.origin(origin);
        show_only_the_first_panic();
        let report = match &self.html {
            // The file is opened first, so that a wrong path costs no run.
            Some(path) => file::replace(path, |out| {
                let report = settings.verify(&plan)?;
                out.write_all(report.to_html().as_bytes())?;
                Ok(report)
            })?,
            None => settings.verify(&plan)?,
        };
        let report = if self.rows { report.with_rows() } else { report };
        print(Reply::of(report.ok, report, self.style.read()))
    }

    fn plan(&self, settings: &Settings) -> Outcome<Plan> {
        let choices = PlanChoices {
            max_sum: self.max_sum,
            ratios: self.ratio.clone(),
            seed: self.seed,
            shard: self.shard,
            sample: self.sample.map(NonZeroUsize::get),
            only: self.only.iter().map(ToString::to_string).collect(),
            proofs: self.proofs,
            show: self.show,
        };
        let (plan, notes) = choices.plan(settings)?;
        notes.iter().for_each(note);
        Ok(plan)
    }
}

/// It tells the place in the source. The report has the others, which may be thousands.
fn show_only_the_first_panic() {
    let (usual, once) = (panic::take_hook(), Once::new());
    panic::set_hook(Box::new(move |panic| once.call_once(|| usual(panic))));
}
